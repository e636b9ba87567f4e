package org.phasorplan.cover;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The dynamic program with one more dimension: each table entry has the least weight for each
 * number of counted columns.
 */
final class QuotaProgram {
  private static final double MAX_CELLS = 1 << 25;

  /** For each entry, the fewest counted columns, and the weights from that number on. */
  private record Cells(int[] least, long[] weights, int length) {}

  private final DynamicProgram plan;
  private final IntPredicate counted;
  private final Map<Table, Integer> lengths = new IdentityHashMap<>();
  private final Map<Table, Cells> cells = new IdentityHashMap<>();
  private final Map<Table, Join> joins = new IdentityHashMap<>();
  private double steps;
  private double size;

  /**
   * @param window how many numbers from an entry's fewest on can matter
   */
  QuotaProgram(DynamicProgram plan, IntPredicate counted, int window) {
    this.plan = plan;
    this.counted = counted;
    for (Table table : plan.joins) {
      int left = length(table.sources.get(0));
      int right = length(table.sources.get(1));
      lengths.put(table, Math.min(window, left + right - 1));
      steps +=
          plan.steps(table.sources.get(0), table.sources.get(1)) * (4.0 + (double) left * right);
      size += plan.size(table) * (1 + length(table));
    }
  }

  private boolean isCountedLeaf(Table table) {
    return table.sources.isEmpty() && table.vertices.length == 1 && counted.test(table.vertices[0]);
  }

  private int length(Table table) {
    return lengths.getOrDefault(table, isCountedLeaf(table) ? 2 : 1);
  }

  boolean fits(double maxSteps) {
    return steps <= maxSteps && size <= MAX_CELLS;
  }

  private Cells cells(Table table) {
    return cells.computeIfAbsent(
        table,
        leaf -> {
          int[] least = new int[leaf.weights.length];
          Arrays.setAll(
              least,
              entry ->
                  leaf.weights[entry] >= Table.IMPOSSIBLE
                      ? Integer.MAX_VALUE / 2
                      : isCountedLeaf(leaf) ? entry : 0);
          return new Cells(least, leaf.weights, 1);
        });
  }

  /** Empty if the budget ran out. */
  Optional<Curve> run(Budget budget) {
    for (Table table : plan.joins) {
      if (table.vertices.length > 6 && budget.isSpent()) {
        return Optional.empty();
      }
      joins.put(table, plan.join(table));
      cells.put(table, fill(table));
    }
    Table root = plan.joins.get(plan.joins.size() - 1);
    return Optional.of(
        new Curve(
            cells(root).least[0],
            cells(root).weights,
            (count, chosen) -> trace(root, count, chosen)));
  }

  private Cells fill(Table table) {
    Cells left = cells(table.sources.get(0));
    Cells right = cells(table.sources.get(1));
    int length = length(table);
    int[] least = new int[(int) plan.size(table)];
    long[] weights = new long[least.length * length];
    Arrays.fill(least, Integer.MAX_VALUE / 2);
    Arrays.fill(weights, Table.IMPOSSIBLE);
    joins
        .get(table)
        .forEachWay((a, b, at) -> least[at] = Math.min(least[at], left.least[a] + right.least[b]));
    joins
        .get(table)
        .forEachWay(
            (a, b, at) -> {
              int shift = left.least[a] + right.least[b] - least[at];
              for (int i = 0; i < left.length && shift + i < length; i++) {
                long weight = left.weights[a * left.length + i];
                int end =
                    weight >= Table.IMPOSSIBLE ? 0 : Math.min(right.length, length - shift - i);
                for (int j = 0, target = at * length + shift + i, source = b * right.length;
                    j < end;
                    j++) {
                  weights[target + j] =
                      Math.min(weights[target + j], weight + right.weights[source + j]);
                }
              }
            });
    return new Cells(least, weights, length);
  }

  private record Step(Table table, int entry, int count) {}

  private long weight(Table table, int entry, int count) {
    Cells all = cells(table);
    int offset = count - all.least[entry];
    return offset < 0 || offset >= all.length
        ? Table.IMPOSSIBLE
        : all.weights[entry * all.length + offset];
  }

  private void trace(Table root, int count, BitSet chosen) {
    Deque<Step> open = new ArrayDeque<>(List.of(new Step(root, 0, count)));
    while (!open.isEmpty()) {
      Step step = open.pop();
      if (step.table.sources.isEmpty()) {
        if (step.table.vertices.length == 1 && step.entry == 1) {
          chosen.set(step.table.vertices[0]);
        }
        continue;
      }
      Table left = step.table.sources.get(0);
      Table right = step.table.sources.get(1);
      joins
          .get(step.table)
          .findWay(
              step.entry,
              (a, b) -> {
                for (int i = 0, share = cells(left).least[a];
                    i < cells(left).length;
                    i++, share++) {
                  if (weight(left, a, share) + weight(right, b, step.count - share)
                      == weight(step.table, step.entry, step.count)) {
                    open.push(new Step(left, a, share));
                    open.push(new Step(right, b, step.count - share));
                    return true;
                  }
                }
                return false;
              });
    }
  }
}
