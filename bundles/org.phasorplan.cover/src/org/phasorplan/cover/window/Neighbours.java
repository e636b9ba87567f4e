package org.phasorplan.cover.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Row;

/** Which columns are near each other, by the short rows that they share. */
final class Neighbours {
  /** A longer row says little of where its columns are. */
  private static final int SHORT = 40;

  private final int[][] columnsOf;
  private final int[][] rowsOf;

  Neighbours(CoverProblem problem, Aids aids) {
    columnsOf =
        aids.isEmpty()
            ? problem.rows().stream()
                .filter(row -> row.size() <= SHORT)
                .map(Row::columns)
                .toArray(int[][]::new)
            : aids.columnsOf;
    rowsOf = Aids.transposed(columnsOf, problem.columnCount());
  }

  /**
   * Windows of about so many columns, in a random order, that together hold every column of a short
   * row and the further ones.
   */
  List<int[]> windows(int size, BitSet further, SplittableRandom random) {
    BitSet left = (BitSet) further.clone();
    IntStream.range(0, rowsOf.length)
        .filter(column -> rowsOf[column].length > 0)
        .forEach(left::set);
    List<int[]> windows = new ArrayList<>();
    while (!left.isEmpty()) {
      int drawn = left.nextSetBit(random.nextInt(rowsOf.length));
      int[] window = nearest(drawn < 0 ? left.nextSetBit(0) : drawn, size);
      Arrays.stream(window).forEach(left::clear);
      windows.add(window);
    }
    return windows;
  }

  /** About so many, the nearest first. */
  private int[] nearest(int centre, int count) {
    List<Integer> order = new ArrayList<>(List.of(centre));
    BitSet found = new BitSet(rowsOf.length);
    found.set(centre);
    for (int next = 0; next < order.size() && order.size() < count; next++) {
      for (int row : rowsOf[order.get(next)]) {
        for (int column : columnsOf[row]) {
          if (!found.get(column)) {
            found.set(column);
            order.add(column);
          }
        }
      }
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The windows in groups, such that no two of a group share a short row. */
  List<List<int[]>> apart(List<int[]> windows) {
    List<List<int[]>> groups = new ArrayList<>();
    List<BitSet> taken = new ArrayList<>();
    for (int[] window : windows) {
      BitSet rows = new BitSet(columnsOf.length);
      Arrays.stream(window).forEach(column -> Arrays.stream(rowsOf[column]).forEach(rows::set));
      int group = 0;
      while (group < groups.size() && taken.get(group).intersects(rows)) {
        group++;
      }
      if (group == groups.size()) {
        groups.add(new ArrayList<>());
        taken.add(new BitSet());
      }
      groups.get(group).add(window);
      taken.get(group).or(rows);
    }
    return groups;
  }
}
