package org.phasorplan.core.observability;

import java.util.HashMap;
import java.util.Map;

/**
 * The deviation of one variable when all outside a window are known exactly, which is a lower bound
 * on its true one. It is the last variable of a dense triangular factor, so its deviation is the
 * inverse of the last diagonal entry, and a further row takes a few rotations.
 */
final class LocalEstimate {
  private final double[][] factor;

  /** For each row of the factor, the column after its last entry. */
  private final int[] ends;

  /** The rows as they were at {@link #mark}, for those that have changed since. */
  private final Map<Integer, double[]> saved = new HashMap<>();

  private boolean marked;

  /**
   * @param prior the weight of a guess at each other variable. It keeps rounding errors from being
   *     taken for pivots, and as further knowledge leaves the bound true.
   */
  LocalEstimate(int variables, double prior) {
    factor = new double[variables][variables];
    ends = new int[variables];
    for (int i = 0; i < variables; i++) {
      factor[i][i] = i < variables - 1 ? prior : 0;
      ends[i] = i + 1;
    }
  }

  double deviation() {
    return 1 / factor[factor.length - 1][factor.length - 1];
  }

  /** Uses the row up. */
  void add(double[] row) {
    int end = row.length;
    while (end > 0 && row[end - 1] == 0) {
      end--;
    }
    for (int pivot = 0; pivot < end; pivot++) {
      if (row[pivot] != 0) {
        double[] own = factor[pivot];
        if (marked) {
          saved.computeIfAbsent(pivot, any -> own.clone());
        }
        double length = Math.sqrt(own[pivot] * own[pivot] + row[pivot] * row[pivot]);
        double cosine = length == 0 ? 1 : own[pivot] / length;
        double sine = length == 0 ? 0 : row[pivot] / length;
        end = Math.max(end, ends[pivot]);
        ends[pivot] = end;
        for (int i = pivot; i < end; i++) {
          double incoming = row[i];
          row[i] = cosine * incoming - sine * own[i];
          own[i] = cosine * own[i] + sine * incoming;
        }
      }
    }
  }

  void mark() {
    marked = true;
    saved.clear();
  }

  /** Takes back the rows since {@link #mark}. */
  void undo() {
    saved.forEach((pivot, row) -> factor[pivot] = row);
    saved.clear();
  }
}
