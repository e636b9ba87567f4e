package org.phasorplan.cover.staged;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.phasorplan.cover.Row;

/** A row that must be met for some items to count. */
public record Condition(Row row, List<Integer> items) {
  /** A row that demands several columns is spelt out in so many that demand one, at most. */
  private static final int MAX_SIMPLE = 20;

  public Condition {
    items = List.copyOf(items);
  }

  /**
   * Rows that demand one column, and follow from this one. As long as they are few, they say the
   * same.
   */
  List<int[]> simple() {
    if (row.demand() > row.size()) {
      return List.of(new int[0]);
    }
    List<int[]> rows = List.of(row.columns());
    for (int spared = 1; spared < row.demand(); spared++) {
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
}
