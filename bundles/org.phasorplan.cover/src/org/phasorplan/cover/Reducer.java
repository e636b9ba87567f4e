package org.phasorplan.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Shrinks a problem by rules that keep at least one optimum, and splits what is left into parts.
 *
 * <ul>
 *   <li>A row that needs all its columns forces them.
 *   <li>A row is dropped if another row's demand implies it.
 *   <li>A column is dropped if as many others as its rows demand each cover all its rows at no
 *       greater weight: one of them can take its place, or it is not needed.
 * </ul>
 *
 * The rules run from work lists, so only what a change touches is looked at again.
 */
final class Reducer {
  /** What the dropping of columns must leave. */
  enum Keep {
    ONE_OPTIMUM,
    EVERY_OPTIMUM,
    EVERY_COVER
  }

  private final Keep keep;
  private final CoverProblem problem;
  private final Incidence rows;
  private final Incidence columns;
  private final int[] demand;
  private final BitSet forced = new BitSet();
  private final BitSet carried = new BitSet();
  private final WorkList rowsToForce;
  private final WorkList rowsToCompare;
  private final WorkList columnsToCompare;

  Reducer(CoverProblem problem) {
    this(problem, Keep.ONE_OPTIMUM);
  }

  Reducer(CoverProblem problem, Keep keep) {
    this.keep = keep;
    this.problem = problem;
    int rowCount = problem.rows.size();
    demand = new int[rowCount];
    int[][] members = new int[rowCount][];
    for (int row = 0; row < rowCount; row++) {
      members[row] = problem.rows.get(row).columns.clone();
      demand[row] = problem.rows.get(row).demand();
    }
    rows = new Incidence(members);
    columns = new Incidence(problem.rowsByColumn());
    rowsToForce = WorkList.full(rowCount);
    rowsToCompare = WorkList.full(rowCount);
    columnsToCompare = WorkList.full(problem.columnCount());
  }

  /** Applies the rules until none fits, the cheapest first. */
  Reducer reduce() {
    while (true) {
      if (!rowsToForce.isEmpty()) {
        force(rowsToForce.take());
      } else if (!columnsToCompare.isEmpty()) {
        dropIfDominated(columnsToCompare.take());
      } else if (!rowsToCompare.isEmpty()) {
        dropRowsImpliedBy(rowsToCompare.take());
      } else {
        return this;
      }
    }
  }

  /**
   * Takes columns along, and swaps each that is dropped for one as good, so that a cover stays one.
   */
  Reducer carrying(BitSet start) {
    carried.or(start);
    return this;
  }

  /** The carried columns that are in the part, as it numbers them. */
  BitSet carried(Part part) {
    BitSet local = new BitSet();
    for (int column = 0; column < part.origin().length; column++) {
      local.set(column, carried.get(part.origin()[column]));
    }
    return local;
  }

  BitSet forced() {
    return (BitSet) forced.clone();
  }

  void choose(int column) {
    forced.set(column);
    for (int i = columns.size[column] - 1; i >= 0; i--) {
      demand[columns.items[column][i]]--;
    }
    dropColumn(column);
  }

  /** No row of the column may need all of its columns. */
  void dropColumn(int column) {
    for (int i = columns.size[column] - 1; i >= 0; i--) {
      int row = columns.items[column][i];
      rows.remove(row, column);
      rowsToForce.add(row);
      rowsToCompare.add(row);
    }
    columns.size[column] = 0;
  }

  private void dropRow(int row) {
    for (int i = rows.size[row] - 1; i >= 0; i--) {
      int column = rows.items[row][i];
      columns.remove(column, row);
      columnsToCompare.add(column);
    }
    rows.size[row] = 0;
  }

  private void force(int row) {
    if (demand[row] <= 0) {
      dropRow(row);
    } else if (demand[row] == rows.size[row]) {
      while (rows.size[row] > 0) {
        choose(rows.items[row][0]);
      }
    }
  }

  private void dropIfDominated(int column) {
    int size = columns.size[column];
    if (size == 0 || keep == Keep.EVERY_COVER) {
      return;
    }
    int needed = 0;
    int shortest = columns.items[column][0];
    for (int i = 0; i < size; i++) {
      int row = columns.items[column][i];
      needed = Math.max(needed, demand[row]);
      if (rows.size[row] < rows.size[shortest]) {
        shortest = row;
      }
    }
    int substitute = column;
    for (int i = 0; i < rows.size[shortest]; i++) {
      int other = rows.items[shortest][i];
      if (other != column
          && problem.weights[other]
              <= problem.weights[column] - (keep == Keep.EVERY_OPTIMUM ? 1 : 0)
          && columns.lacksAtMost(other, column, 0)) {
        substitute = carried.get(other) ? substitute : other;
        if (--needed == 0) {
          if (carried.get(column)) {
            carried.set(substitute);
          }
          dropColumn(column);
          return;
        }
      }
    }
  }

  private void dropRowsImpliedBy(int row) {
    if (rows.size[row] == 0) {
      return;
    }
    int rarest = rows.items[row][0];
    for (int i = 1; i < rows.size[row]; i++) {
      int column = rows.items[row][i];
      if (columns.size[column] < columns.size[rarest]) {
        rarest = column;
      }
    }
    // Backwards, since dropping a row moves the later entries of this list.
    for (int i = columns.size[rarest] - 1; i >= 0; i--) {
      int other = columns.items[rarest][i];
      if (other != row && rows.lacksAtMost(other, row, demand[row] - demand[other])) {
        dropRow(other);
      }
    }
  }

  /** The connected pieces that are left. Equal pieces come out equal, whatever the rows' order. */
  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    boolean[] rowSeen = new boolean[demand.length];
    boolean[] columnSeen = new boolean[problem.columnCount()];
    int[] queue = new int[columnSeen.length];
    int[] local = new int[columnSeen.length];
    for (int start = 0; start < columnSeen.length; start++) {
      if (columnSeen[start] || columns.size[start] == 0) {
        continue;
      }
      List<Integer> partRows = new ArrayList<>();
      int count = 0;
      queue[count++] = start;
      columnSeen[start] = true;
      for (int next = 0; next < count; next++) {
        for (int i = 0; i < columns.size[queue[next]]; i++) {
          int row = columns.items[queue[next]][i];
          if (rowSeen[row]) {
            continue;
          }
          rowSeen[row] = true;
          partRows.add(row);
          for (int j = 0; j < rows.size[row]; j++) {
            int column = rows.items[row][j];
            if (!columnSeen[column]) {
              columnSeen[column] = true;
              queue[count++] = column;
            }
          }
        }
      }
      parts.add(part(Arrays.copyOf(queue, count), partRows, local));
    }
    return parts;
  }

  private Part part(int[] origin, List<Integer> partRows, int[] local) {
    Arrays.sort(origin);
    long[] weights = new long[origin.length];
    for (int column = 0; column < origin.length; column++) {
      local[origin[column]] = column;
      weights[column] = problem.weights[origin[column]];
    }
    List<Row> renumbered = new ArrayList<>();
    for (int row : partRows) {
      int[] members = new int[rows.size[row]];
      for (int i = 0; i < members.length; i++) {
        members[i] = local[rows.items[row][i]];
      }
      renumbered.add(new Row(members, demand[row]));
    }
    renumbered.sort((a, b) -> Arrays.compare(a.columns, b.columns));
    return new Part(new CoverProblem(weights, renumbered), origin);
  }
}
