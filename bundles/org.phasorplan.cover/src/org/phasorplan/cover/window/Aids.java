package org.phasorplan.cover.window;

import java.util.Arrays;
import java.util.List;

/**
 * Rows that each need one column or one <i>helper</i>, where a helper serves one row at most. They
 * say at once what would else take countless rows: that any set of them with too few helpers needs
 * a column.
 */
public final class Aids {
  public static final Aids NONE = new Aids(List.of(), List.of());

  final int[][] columnsOf;

  /** The rows that each helper can serve, and the other way round. */
  final int[][] served;

  final int[][] helpersOf;

  /**
   * @param helpers for each, the indices of its rows
   */
  public Aids(List<int[]> rows, List<int[]> helpers) {
    columnsOf = rows.stream().map(int[]::clone).toArray(int[][]::new);
    served = helpers.stream().map(int[]::clone).toArray(int[][]::new);
    helpersOf = transposed(served, columnsOf.length);
  }

  public boolean isEmpty() {
    return served.length == 0;
  }

  static int[][] transposed(int[][] lists, int count) {
    int[] sizes = new int[count];
    for (int[] list : lists) {
      for (int member : list) {
        sizes[member]++;
      }
    }
    int[][] holders = new int[count][];
    Arrays.setAll(holders, member -> new int[sizes[member]]);
    for (int list = lists.length - 1; list >= 0; list--) {
      for (int member : lists[list]) {
        holders[member][--sizes[member]] = list;
      }
    }
    return holders;
  }
}
