package org.phasorplan.cover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Solves a connected problem exactly by eliminating the vertices of its incidence graph one by one,
 * which is dynamic programming over a tree decomposition. All joins are planned first, so that the
 * time and memory are known before any is spent.
 */
final class DynamicProgram {
  /** All tables are kept for tracing the answer back; this many entries take 64 MB. */
  private static final double MAX_ENTRIES = 1 << 23;

  private final CoverProblem problem;
  private final int[] states;
  private final int[] turn;
  private final List<List<Table>> buckets = new ArrayList<>();
  private final List<Table> joins = new ArrayList<>();
  private double steps;
  private double entries;

  private DynamicProgram(CoverProblem problem, int[] order) {
    this.problem = problem;
    int columns = problem.columnCount();
    states = new int[order.length];
    turn = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      turn[order[i]] = i;
      states[i] = i < columns ? 2 : problem.rows.get(i - columns).demand() + 1;
      buckets.add(new ArrayList<>());
    }
    for (int vertex = 0; vertex < order.length; vertex++) {
      if (vertex < columns) {
        file(new Table(new int[] {vertex}, new long[] {0, problem.weights[vertex]}));
      } else {
        addEdges(vertex);
      }
    }
    for (int vertex : order) {
      eliminate(vertex);
    }
  }

  /** A plan of at most {@code maxSteps} additions, if the problem is narrow enough for one. */
  static Optional<DynamicProgram> plan(CoverProblem problem, double maxSteps) {
    return EliminationOrder.of(problem)
        .map(order -> new DynamicProgram(problem, order))
        .filter(plan -> plan.steps <= maxSteps && plan.entries <= MAX_ENTRIES);
  }

  // An edge supplies its row with one column, if that is chosen.
  private void addEdges(int row) {
    long[] supply = new long[2 * states[row]];
    Arrays.fill(supply, Table.IMPOSSIBLE);
    supply[0] = 0;
    supply[1] = 0;
    supply[3] = 0;
    for (int column : problem.rows.get(row - problem.columnCount()).columns) {
      file(new Table(new int[] {column, row}, supply));
    }
  }

  /** Puts a table in the bucket of its vertex that is eliminated first. */
  private void file(Table table) {
    int first = turn.length;
    for (int vertex : table.vertices) {
      first = Math.min(first, turn[vertex]);
    }
    if (first < turn.length) {
      buckets.get(first).add(table);
    }
  }

  private void eliminate(int vertex) {
    List<Table> tables = buckets.get(turn[vertex]);
    while (tables.size() > 2) {
      Table smallest = takeLeast(tables, table -> table.vertices.length);
      tables.add(join(smallest, takeLeast(tables, table -> steps(smallest, table)), -1));
    }
    Table second = tables.size() == 2 ? tables.get(1) : new Table(new int[0], new long[] {0});
    file(join(tables.get(0), second, vertex));
  }

  private static Table takeLeast(List<Table> tables, ToDoubleFunction<Table> measure) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < tables.size(); i++) {
      double value = measure.applyAsDouble(tables.get(i));
      if (value < least) {
        least = value;
        best = i;
      }
    }
    return tables.remove(best);
  }

  private Table join(Table left, Table right, int eliminated) {
    Table table = new Table(left, right, eliminated);
    double size = 1;
    for (int vertex : table.vertices) {
      size *= states[vertex];
    }
    entries += size;
    steps += steps(left, right);
    joins.add(table);
    return table;
  }

  private double steps(Table left, Table right) {
    double count = 1;
    for (int vertex : left.vertices) {
      count *= states[vertex];
    }
    for (int vertex : right.vertices) {
      if (!left.has(vertex)) {
        count *= states[vertex];
      } else if (vertex >= problem.columnCount()) {
        count *= (states[vertex] + 1) / 2.0;
      }
    }
    return count;
  }

  /** The lightest cover, or nothing if the budget ran out. */
  Optional<Cover> solve(Budget budget) {
    Map<Table, Join> computed = new IdentityHashMap<>(joins.size());
    for (Table table : joins) {
      if (table.vertices.length > 12 && budget.isSpent()) {
        return Optional.empty();
      }
      Join join = new Join(table, states, problem.columnCount());
      join.run();
      computed.put(table, join);
    }
    BitSet chosen = new BitSet();
    Deque<Map.Entry<Table, Integer>> open = new ArrayDeque<>();
    open.push(Map.entry(joins.get(joins.size() - 1), 0));
    while (!open.isEmpty()) {
      Table table = open.getFirst().getKey();
      int index = open.pop().getValue();
      if (!table.sources.isEmpty()) {
        int[] indices = computed.get(table).explain(index);
        open.push(Map.entry(table.sources.get(0), indices[0]));
        open.push(Map.entry(table.sources.get(1), indices[1]));
      } else if (table.vertices.length == 1 && index == 1) {
        chosen.set(table.vertices[0]);
      }
    }
    return Optional.of(Cover.optimal(problem, chosen));
  }
}
