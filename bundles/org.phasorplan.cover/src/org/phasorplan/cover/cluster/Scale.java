package org.phasorplan.cover.cluster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Row;

/**
 * A problem in fine units of weight. That leaves room for fractional prices, and for a little noise
 * which breaks ties.
 *
 * <p><b>Argument:</b> a cover of weight {@code w} has a fine weight from {@code w / divisor * unit}
 * to that plus {@code noise}, the sum over all columns, and {@code noise < unit}. So a lighter
 * cover is always lighter in fine units too, {@link #below} excludes none that is lighter, and
 * {@link #atLeast} rounds a fine bound to a true one. All of it is whole-number arithmetic: {@link
 * #maxPrice} keeps the sum of a price for every entry of every row far below 2<sup>63</sup>.
 *
 * <p>A column that is in one row alone is that row's <i>fine</i>. It joins no cluster, and is paid
 * when the row closes unmet. Until then it is a cheap repair, which beats many choices.
 */
final class Scale {
  static final int MAX_DEMAND = 16;

  private static final long FINEST = 1 << 30;
  private static final long MAX_TOTAL = 1L << 52;
  private static final int MAX_NOISE = 255;

  final int[] demands;
  final long[] weights;

  /** Each column's rows, as {@link Boundary} has them. */
  final long[][] columns;

  /** The fine units in the greatest common divisor of the weights. */
  final long unit;

  /** For each row, its fine; 0 if it must be met. */
  final long[] fines;

  /** The columns that are fines. */
  final BitSet fineColumns = new BitSet();

  final int greatestDemand;

  private final long maxPrice;
  private final List<Row> rows;
  private final int[] fineOf;
  private final long divisor;
  private final long noise;
  private final int[] rowStart;

  /** Row by row, the weights of its columns, ascending. */
  private final long[] rowWeights;

  /**
   * @param preferred the columns that win ties
   */
  Scale(CoverProblem problem, BitSet preferred) {
    int count = problem.columnCount();
    long total = 0;
    long common = 0;
    for (int column = 0; column < count; column++) {
      total += problem.weight(column);
      common = divisor(common, problem.weight(column));
    }
    divisor = common;
    unit = Math.max(1, Math.min(FINEST, MAX_TOTAL / (total / divisor)));
    rows = problem.rows();
    demands = new int[rows.size()];
    rowStart = new int[rows.size() + 1];
    int[] lengths = new int[count];
    int greatest = 1;
    for (int row = 0; row < demands.length; row++) {
      Row members = rows.get(row);
      demands[row] = members.demand();
      greatest = Math.max(greatest, demands[row]);

      for (int i = 0; i < members.size(); i++) {
        lengths[members.column(i)]++;
      }
    }
    greatestDemand = greatest;
    fineOf = new int[demands.length];
    for (int row = 0; row < demands.length; row++) {
      fineOf[row] = fine(rows.get(row), lengths);
      rowStart[row + 1] = rowStart[row] + rows.get(row).size() - (fineOf[row] < 0 ? 0 : 1);
    }
    weights = new long[count];
    columns = new long[count][];
    boolean noisy = unit > (long) MAX_NOISE * count;
    long added = 0;
    for (int column = 0; column < count; column++) {
      long extra =
          noisy && !fineColumns.get(column)
              ? noise(column, lengths[column], preferred.get(column))
              : 0;
      weights[column] = problem.weight(column) / divisor * unit + extra;
      added += extra;
      columns[column] = new long[lengths[column]];
    }
    noise = added;
    rowWeights = new long[rowStart[demands.length]];
    maxPrice = Long.MAX_VALUE / 16 / (rowWeights.length + 1L);
    fines = new long[demands.length];
    for (int row = demands.length - 1; row >= 0; row--) {
      fines[row] = fineOf[row] < 0 ? 0 : weights[fineOf[row]];
      rank(row, rows.get(row), lengths);
    }
  }

  /** A row keeps two columns at least, so that some merge closes it. */
  private int fine(Row row, int[] lengths) {
    for (int i = 0; row.demand() == 1 && row.size() > 2 && i < row.size(); i++) {
      if (lengths[row.column(i)] == 1) {
        fineColumns.set(row.column(i));
        return row.column(i);
      }
    }
    return -1;
  }

  /** Adds the fines of the rows that these columns leave unmet. */
  BitSet withFines(BitSet chosen) {
    for (int row = 0; row < fineOf.length; row++) {
      if (fineOf[row] >= 0 && rows.get(row).shortfall(chosen) > 0) {
        chosen.set(fineOf[row]);
      }
    }
    return chosen;
  }

  /** No price passes its row's fine, so that paying that never lowers a bound. */
  long maxPrice(int row) {
    return fines[row] == 0 ? maxPrice : Math.min(maxPrice, fines[row]);
  }

  /** Whether the rows' sizes and demands have room in a {@link Boundary}. */
  static boolean fits(CoverProblem problem) {
    for (Row row : problem.rows()) {
      if (row.demand() > MAX_DEMAND || row.size() > Boundary.MAX_LENGTH) {
        return false;
      }
    }
    return Math.max(problem.rows().size(), problem.columnCount()) < Boundary.MAX_ROWS;
  }

  private static long divisor(long first, long second) {
    long a = first;
    long b = second;
    while (b != 0 && a != b) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  // A column with many rows stays outside most clusters, and as a cheap repair it beats many
  // choices.
  private static long noise(int column, int rows, boolean preferred) {
    return (preferred ? 0 : 128) + Math.max(0, 64 - 4 * rows) + (column * 0x9E3779B9 >>> 28);
  }

  private void rank(int row, Row members, int[] unfilled) {
    int start = rowStart[row];
    int end = rowStart[row + 1];
    for (int i = 0, at = start; at < end; i++) {
      if (members.column(i) != fineOf[row]) {
        rowWeights[at++] = weights[members.column(i)];
      }
    }
    Arrays.sort(rowWeights, start, end);
    int taken = 0;
    for (int i = 0; i < members.size(); i++) {
      int column = members.column(i);
      if (column == fineOf[row]) {
        continue;
      }
      int rank = 0;
      while (rank < Boundary.LIGHTEST
          && (rowWeights[start + rank] != weights[column] || (taken >> rank & 1) != 0)) {
        rank++;
      }
      taken |= 1 << rank;
      columns[column][--unfilled[column]] = Boundary.ofColumn(row, rank);
    }
  }

  int length(int row) {
    return rowStart[row + 1] - rowStart[row];
  }

  long lightest(int row) {
    return rowWeights[rowStart[row]];
  }

  /**
   * The most that one more column for this row costs outside the cluster, while the row can be met
   * at all.
   */
  long repair(long edge) {
    int row = Boundary.row(edge);
    int outside = length(row) - Boundary.inside(edge);
    int rank = Boundary.rankOutside(edge, Math.min(demands[row], outside));
    long column =
        rowWeights[rank < Boundary.LIGHTEST ? rowStart[row] + rank : rowStart[row + 1] - 1];
    return fines[row] == 0 ? column : Math.min(column, fines[row]);
  }

  /** The greatest fine weight of a cover that is lighter than {@code weight}. */
  long below(long weight) {
    return (weight / divisor - 1) * unit + noise;
  }

  /** The least weight of a cover that has at least this fine weight. */
  long atLeast(long fine) {
    return Math.max(0, -Math.floorDiv(noise - fine, unit)) * divisor;
  }
}
