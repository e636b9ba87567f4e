package org.phasorplan.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable multi-cover problem that has a solution: no row demands more columns than it has.
 */
public final class CoverProblem {
  /** The weights may add up to this, which leaves room for sums of two totals. */
  public static final long MAX_TOTAL_WEIGHT = Long.MAX_VALUE / 8;

  final long[] weights;
  final List<Row> rows;

  /**
   * @param weights one positive weight for each column
   */
  public CoverProblem(long[] weights, Collection<Row> rows) {
    this.weights = weights.clone();
    this.rows = List.copyOf(rows);
    long total = 0;
    for (long weight : weights) {
      if (weight <= 0 || weight > MAX_TOTAL_WEIGHT - total) {
        throw new IllegalArgumentException(
            "weights must be positive and add up to at most " + MAX_TOTAL_WEIGHT);
      }
      total += weight;
    }
    for (Row row : this.rows) {
      if (row.demand() > row.columns.length) {
        throw new IllegalArgumentException("no choice meets the row " + row);
      }
    }
  }

  public int columnCount() {
    return weights.length;
  }

  public long weight(int column) {
    return weights[column];
  }

  public long weight(BitSet chosen) {
    long total = 0;
    for (int column = chosen.nextSetBit(0); column >= 0; column = chosen.nextSetBit(column + 1)) {
      total += weights[column];
    }
    return total;
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  public boolean isCoveredBy(BitSet chosen) {
    return chosen.length() <= weights.length
        && rows.stream().allMatch(row -> row.shortfall(chosen) <= 0);
  }

  int[] lightestFirst(BitSet columns) {
    return columns.stream()
        .boxed()
        .sorted(Comparator.comparingLong(this::weight))
        .mapToInt(column -> column)
        .toArray();
  }

  /** For each column, the indices of its rows, ascending. */
  int[][] rowsByColumn() {
    int[] count = new int[weights.length];
    for (Row row : rows) {
      for (int column : row.columns) {
        count[column]++;
      }
    }
    int[][] result = new int[weights.length][];
    for (int column = 0; column < count.length; column++) {
      result[column] = new int[count[column]];
    }
    for (int row = rows.size() - 1; row >= 0; row--) {
      for (int column : rows.get(row).columns) {
        result[column][--count[column]] = row;
      }
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CoverProblem problem
        && Arrays.equals(weights, problem.weights)
        && rows.equals(problem.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(weights) + rows.hashCode();
  }
}
