package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Row;
import org.phasorplan.extensions.Proof;

/**
 * Stages with a multiplier for each one's money in place of its funds, which is a cover. It has a
 * column for each purchase in each stage, and a slack for each bus that is dark in a stage.
 *
 * <p><b>Argument:</b> each schedule gives a cover, whose weight is the left side of a {@link
 * DualBound}. Room is ignored and a row may be weakened, which only makes covers lighter. A
 * purchase that cannot earn its price in a stage is as well put off.
 */
final class LagrangianCover {
  /** A row that demands several columns is spelt out in so many that demand one, at most. */
  private static final int MAX_SIMPLE = 20;

  final CoverProblem problem;
  private final List<Purchases.Column> offered;
  private final int stages;
  private final long[] multipliers;
  private final long scale;

  /** For each offered column and stage, its column in the cover or -1. */
  private final int[] columns;

  /** What the buses weigh that no purchase can serve. */
  private long certainSlack;

  /**
   * @param multipliers in units of one over the scale; positive for the last stage
   */
  LagrangianCover(
      List<Purchases.Column> offered, RowIndex index, Stages goal, long[] multipliers, long scale) {
    this.offered = offered;
    this.multipliers = multipliers;
    this.scale = scale;
    stages = multipliers.length;
    columns = new int[offered.size() * stages];
    List<Long> weights = new ArrayList<>();
    List<List<int[]>> simple = offer(index, goal, weights);
    List<Row> rows = new ArrayList<>();
    for (int stage = 0; stage < stages; stage++) {
      Map<Integer, List<int[]>> ofBuses = new LinkedHashMap<>();
      for (int row = 0; row < simple.size(); row++) {
        for (int[] members : simple.get(row)) {
          int[] serving = boughtBy(members, stage);
          if (index.isDue(row) && stage == stages - 1) {
            rows.add(Row.of(1, serving));
          } else {
            index
                .rows
                .get(row)
                .protects
                .forEach(
                    bus -> ofBuses.computeIfAbsent(bus, key -> new ArrayList<>(1)).add(serving));
          }
        }
      }
      ofBuses.forEach(
          (bus, servings) -> addSlack(goal.weights[bus] * scale, servings, weights, rows));
    }
    problem = new CoverProblem(weights.stream().mapToLong(Long::longValue).toArray(), rows);
  }

  /** The finest scale at which no sum overflows, if no multiplier is above this. */
  static long finestScale(List<Purchases.Column> offered, Stages goal, double dearest) {
    int stages = goal.funds.length;
    double total =
        stages
            * (goal.totalWeight
                + stages * dearest * offered.stream().mapToLong(column -> column.cost).sum());
    return (long) (CoverProblem.MAX_TOTAL_WEIGHT / 2.0 / (total + 1));
  }

  /** Returns for each row some that demand one of the offered columns, and follow from it. */
  private List<List<int[]>> offer(RowIndex index, Stages goal, List<Long> weights) {
    List<List<Integer>> members =
        Stream.<List<Integer>>generate(ArrayList::new).limit(index.demands.length).toList();
    int[] seenBy = new int[goal.weights.length];
    for (int column = 0; column < offered.size(); column++) {
      long gain = 0;
      boolean due = false;
      for (int row : offered.get(column).rowsIn(index)) {
        members.get(row).add(column);
        due |= index.isDue(row);
        for (int bus : index.protects[row]) {
          gain += seenBy[bus] == column + 1 ? 0 : goal.weights[bus];
          seenBy[bus] = column + 1;
        }
      }
      long weight = 0;
      for (int stage = stages - 1; stage >= 0; stage--) {
        long price = multipliers[stage] * offered.get(column).cost;
        weight += price;
        boolean earns = gain * scale > price || due && stage == stages - 1;
        columns[column * stages + stage] = earns ? weights.size() : -1;
        if (earns) {
          weights.add(weight);
        }
      }
    }
    return IntStream.range(0, members.size())
        .mapToObj(row -> simple(members.get(row), index.demands[row]))
        .toList();
  }

  /**
   * A column is among the members as often as it counts. As long as the rows are few, they say the
   * same as the one.
   */
  private static List<int[]> simple(List<Integer> members, int demand) {
    if (demand > members.size()) {
      return List.of(new int[0]);
    }
    int[] distinct = members.stream().mapToInt(Integer::intValue).distinct().toArray();
    List<int[]> rows = List.of(distinct);
    for (int spared = 1; spared < demand && distinct.length == members.size(); spared++) {
      Set<int[]> shorter = new TreeSet<>(Arrays::compare);
      for (int[] longer : rows) {
        for (int i = 0; i < longer.length && shorter.size() <= MAX_SIMPLE; i++) {
          int left = longer[i];
          shorter.add(Arrays.stream(longer).filter(column -> column != left).toArray());
        }
      }
      if (shorter.size() > MAX_SIMPLE) {
        break;
      }
      rows = List.copyOf(shorter);
    }
    return rows;
  }

  private void addSlack(long weight, List<int[]> servings, List<Long> weights, List<Row> rows) {
    if (servings.stream().anyMatch(serving -> serving.length == 0)) {
      certainSlack += weight;
    } else if (weight > 0) {
      for (int[] serving : servings) {
        int[] members = Arrays.copyOf(serving, serving.length + 1);
        members[serving.length] = weights.size();
        rows.add(Row.of(1, members));
      }
      weights.add(weight);
    }
  }

  private int[] boughtBy(int[] members, int stage) {
    int[] found = new int[members.length * (stage + 1)];
    int count = 0;
    for (int column : members) {
      for (int earlier = stage; earlier >= 0; earlier--) {
        found[count] = columns[column * stages + earlier];
        count += found[count] < 0 ? 0 : 1;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** A cover with the purchases of the schedule, as far as they are offered. */
  BitSet columns(Schedule schedule) {
    BitSet chosen = new BitSet();
    for (int column = 0; column < offered.size(); column++) {
      for (Schedule.Purchase purchase : schedule.at(offered.get(column).bus)) {
        if (purchase.column == offered.get(column)
            && columns[column * stages + purchase.stage] >= 0) {
          chosen.set(columns[column * stages + purchase.stage]);
        }
      }
    }
    problem.rows().stream()
        .filter(row -> row.shortfall(chosen) > 0)
        .forEach(row -> chosen.set(row.column(row.size() - 1)));
    return chosen;
  }

  /** Enters the purchases of a cover, as far as there is room. */
  Schedule schedule(BitSet chosen, Schedule empty) {
    for (int column = 0; column < offered.size(); column++) {
      for (int stage = 0; stage < stages; stage++) {
        int number = columns[column * stages + stage];
        if (number >= 0 && chosen.get(number) && empty.hasRoom(offered.get(column).bus)) {
          empty.buy(offered.get(column), stage);
          break;
        }
      }
    }
    return empty;
  }

  /** If no cover is lighter than this. */
  DualBound bound(long weight, Proof proof) {
    return new DualBound(weight + certainSlack, multipliers, scale, proof);
  }
}
