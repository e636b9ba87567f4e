package org.phasorplan.core.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The diagonal of the covariance of a least-squares estimate. It factors the weighted Jacobian
 * itself, since the gain matrix would square a condition that the weights alone make 10^6.
 *
 * <p>Rows are rotated into the triangular factor R one at a time (George and Heath, "Solution of
 * sparse linear least squares problems using Givens rotations", Linear Algebra Appl. 34, 1980).
 * EJML's sparse QR also stores Q, which fills in, and makes it too slow to run with every
 * placement.
 */
public final class Covariance {
  /** Stands for a deviation that rounding has made infinite. */
  private static final double HUGE = 1e30;

  private final FactorPattern pattern;
  private final double[] norms;
  private final double[] diagonal;

  /** For each variable, its row of R beyond the diagonal, at the variables of its pattern. */
  private final double[][] factor;

  private final double[] work;
  private final double[] solved;

  /**
   * @param variables their columns must be independent; all others are left out
   * @param prior the weight of a guess at each variable; with one, the columns may be dependent
   */
  public Covariance(List<Observation> rows, BitSet variables, double prior) {
    int count = variables.length();
    norms = new double[count];
    diagonal = new double[count];
    Arrays.fill(diagonal, prior);
    work = new double[count];
    solved = new double[count];
    List<int[]> columns = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    for (Observation row : rows) {
      int[] used = new int[row.factors().size()];
      double[] weighted = new double[used.length];
      int size = 0;

      for (Map.Entry<Integer, Double> term : row.factors().entrySet()) {
        if (variables.get(term.getKey())) {
          used[size] = term.getKey();
          weighted[size] = term.getValue() / row.sigma();
          norms[used[size]] += row.isExact() ? 0 : weighted[size] * weighted[size];
          size++;
        }
      }
      if (size > 0) {
        columns.add(Arrays.copyOf(used, size));
        values.add(weighted);
      }
    }
    pattern = new FactorPattern(count, columns);
    factor = new double[count][];
    Arrays.setAll(factor, variable -> new double[pattern.later(variable).length]);
    // In this order most rows soon meet a row of R that is still empty.
    long[] order = new long[columns.size()];
    Arrays.setAll(
        order,
        row -> (long) pattern.position(pattern.first(columns.get(row))) << Integer.SIZE | row);
    Arrays.sort(order);
    for (long key : order) {
      rotateIn(columns.get((int) key), values.get((int) key));
    }
  }

  private void rotateIn(int[] columns, double[] values) {
    for (int i = 0; i < columns.length; i++) {
      work[columns[i]] = values[i];
    }
    for (int pivot = pattern.first(columns); pivot >= 0; pivot = pattern.parent(pivot)) {
      if (work[pivot] != 0 && rotate(pivot)) {
        return;
      }
    }
  }

  /** Takes the pivot out of the row at work; returns whether nothing is left of that row. */
  private boolean rotate(int pivot) {
    double length = Math.sqrt(diagonal[pivot] * diagonal[pivot] + work[pivot] * work[pivot]);
    if (length == 0) {
      work[pivot] = 0;
      return false;
    }
    double cosine = diagonal[pivot] / length;
    double sine = work[pivot] / length;
    diagonal[pivot] = length;
    work[pivot] = 0;
    int[] later = pattern.later(pivot);
    double[] row = factor[pivot];
    for (int i = 0; i < later.length; i++) {
      double incoming = work[later[i]];
      work[later[i]] = cosine * incoming - sine * row[i];
      row[i] = cosine * row[i] + sine * incoming;
    }
    return cosine == 0;
  }

  /** The length of a row of the inverse of R. */
  public double deviation(int variable) {
    return deviation(Map.of(variable, 1.0));
  }

  /** That of a sum of variables with these factors. */
  public double deviation(Map<Integer, Double> factors) {
    factors.forEach(this::addInverseRow);
    double variance = 0;
    for (int variable : factors.keySet()) {
      for (int pivot = variable; pivot >= 0; pivot = pattern.parent(pivot)) {
        variance += solved[pivot] * solved[pivot];
        solved[pivot] = 0;
      }
    }
    return Double.isFinite(variance) ? Math.sqrt(variance) : HUGE;
  }

  /** The solve touches one path of the elimination tree. */
  private void addInverseRow(int variable, double times) {
    work[variable] = times;
    for (int pivot = variable; pivot >= 0; pivot = pattern.parent(pivot)) {
      if (work[pivot] != 0) {
        double value = work[pivot] / diagonal[pivot];
        work[pivot] = 0;
        solved[pivot] += value;
        int[] later = pattern.later(pivot);
        double[] row = factor[pivot];
        for (int i = 0; i < later.length; i++) {
          work[later[i]] -= row[i] * value;
        }
      }
    }
  }

  /** The covariance of this variable with each. */
  public double[] column(int variable) {
    addInverseRow(variable, 1);
    double[] column = solved.clone();
    Arrays.fill(solved, 0);
    return substituteBack(column);
  }

  /** The covariance times a vector, which is used up. */
  double[] times(double[] vector) {
    for (int position = 0; position < vector.length; position++) {
      int pivot = pattern.at(position);
      int[] later = pattern.later(pivot);
      vector[pivot] /= diagonal[pivot];
      for (int i = 0; i < later.length; i++) {
        vector[later[i]] -= factor[pivot][i] * vector[pivot];
      }
    }
    return substituteBack(vector);
  }

  private double[] substituteBack(double[] column) {
    for (int position = column.length - 1; position >= 0; position--) {
      int pivot = pattern.at(position);
      int[] later = pattern.later(pivot);
      for (int i = 0; i < later.length; i++) {
        column[pivot] -= factor[pivot][i] * column[later[i]];
      }
      column[pivot] = diagonal[pivot] == 0 ? 0 : column[pivot] / diagonal[pivot];
    }
    return column;
  }

  public double columnNorm(int variable) {
    return Math.sqrt(norms[variable]);
  }
}
