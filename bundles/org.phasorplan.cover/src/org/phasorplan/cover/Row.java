package org.phasorplan.cover;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;

/** A constraint: at least {@link #demand} of its columns are chosen. */
public final class Row {
  final int[] columns;
  private final int demand;

  /** Takes over {@code columns}, which must ascend strictly. */
  Row(int[] columns, int demand) {
    this.columns = columns;
    this.demand = demand;
  }

  /** A row of distinct columns, in any order. */
  public static Row of(int demand, int... columns) {
    int[] sorted = columns.clone();
    if (!ascends(sorted)) {
      Arrays.sort(sorted);
    }
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw new IllegalArgumentException("column " + sorted[i] + " is in the row twice");
      }
    }
    return new Row(sorted, demand);
  }

  private static boolean ascends(int[] columns) {
    for (int i = 1; i < columns.length; i++) {
      if (columns[i] <= columns[i - 1]) {
        return false;
      }
    }
    return true;
  }

  public int demand() {
    return demand;
  }

  public int size() {
    return columns.length;
  }

  /** The {@code i}-th of its columns, which ascend. */
  public int column(int i) {
    return columns[i];
  }

  /** The columns, ascending. */
  public int[] columns() {
    return columns.clone();
  }

  /** How many more of its columns this row needs beyond {@code chosen}; negative for a surplus. */
  public int shortfall(BitSet chosen) {
    int missing = demand;
    for (int column : columns) {
      if (chosen.get(column)) {
        missing--;
      }
    }
    return missing;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row row && demand == row.demand && Arrays.equals(columns, row.columns);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + demand;
  }

  @Override
  public String toString() {
    return demand + " of " + Arrays.toString(columns);
  }
}
