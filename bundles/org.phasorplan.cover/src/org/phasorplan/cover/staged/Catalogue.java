package org.phasorplan.cover.staged;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What can be bought, and what each item is worth. */
public final class Catalogue {
  /** The weights times the stages may add up to this, and so may the costs. */
  public static final long MAX_TOTAL = 1L << 50;

  /**
   * @param place the columns of one place share its room
   * @param site is paid for once, with the first of its columns
   * @param real false for one that stands in bounds for many that are not listed, and is never
   *     bought
   */
  public record Column(long cost, int place, int site, boolean real) {}

  final long[] costs;
  final int[] placeOf;
  final int[] siteOf;
  final BitSet unreal = new BitSet();
  final int[] rooms;
  final long[] siteCosts;
  final long[] weights;
  final BitSet due;

  /**
   * @param columns those of one place follow each other
   * @param due the items that must count in the last stage
   */
  public Catalogue(
      List<Column> columns, int[] rooms, long[] siteCosts, long[] weights, BitSet due) {
    costs = columns.stream().mapToLong(Column::cost).toArray();
    placeOf = columns.stream().mapToInt(Column::place).toArray();
    siteOf = columns.stream().mapToInt(Column::site).toArray();
    for (int column = 0; column < costs.length; column++) {
      unreal.set(column, !columns.get(column).real);
    }
    this.rooms = rooms.clone();
    this.siteCosts = siteCosts.clone();
    this.weights = weights.clone();
    this.due = (BitSet) due.clone();
  }

  int columnCount() {
    return costs.length;
  }

  long totalWeight() {
    return Arrays.stream(weights).sum();
  }

  /** Of the items that have any. */
  double usualWeight() {
    return Arrays.stream(weights).filter(weight -> weight > 0).average().orElse(1);
  }

  public long totalCost() {
    return Arrays.stream(costs).sum() + Arrays.stream(siteCosts).sum();
  }

  /** With its site. */
  long costAlone(int column) {
    return costs[column] + siteCosts[siteOf[column]];
  }

  /**
   * Each column's cost with a share of its site's, so that no choice costs less than the sum of
   * these.
   */
  long[] sharedCosts() {
    int[] counts = new int[rooms.length];
    int[] sharers = new int[siteCosts.length];
    for (int column = 0; column < costs.length; column++) {
      sharers[siteOf[column]] += ++counts[placeOf[column]] <= rooms[placeOf[column]] ? 1 : 0;
    }
    long[] shared = new long[costs.length];
    Arrays.setAll(
        shared, column -> costs[column] + siteCosts[siteOf[column]] / sharers[siteOf[column]]);
    return shared;
  }

  boolean matters(int item) {
    return weights[item] > 0 || due.get(item);
  }
}
