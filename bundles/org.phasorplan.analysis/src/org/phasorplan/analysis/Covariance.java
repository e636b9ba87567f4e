package org.phasorplan.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.qr.QrLeftLookingDecomposition_DSCC;
import org.ojalgo.matrix.decomposition.MinimumDegree;
import org.ojalgo.matrix.store.R064CSC;
import org.phasorplan.core.observability.Linearisation;

/**
 * The diagonal of the covariance of a least-squares estimate. It factors the weighted Jacobian
 * itself by sparse QR, since the gain matrix would square a condition that the weights alone make
 * 10^6.
 */
final class Covariance {
  /** Stands for a deviation that rounding has made infinite. */
  private static final double HUGE = 1e30;

  private final int[] columnOf;
  private final double[] norms;

  /** Column i holds row i of the factor R, from its diagonal on. */
  private final DMatrixSparseCSC factor;

  private final double[] work;

  /**
   * @param variables their columns must be independent; all others are left out
   */
  Covariance(List<Linearisation.Row> rows, BitSet variables) {
    int count = variables.cardinality();
    columnOf = new int[variables.length()];
    norms = new double[count];
    work = new double[count];
    factor = new DMatrixSparseCSC(count, count);
    if (count == 0) {
      return;
    }
    order(rows, variables);
    DMatrixSparseTriplet weighted = new DMatrixSparseTriplet(rows.size(), count, 4 * rows.size());
    // Householder's method is most accurate with the heavy rows first.
    List<Linearisation.Row> heavyFirst =
        rows.stream().sorted(Comparator.comparingDouble(row -> -weight(row))).toList();
    for (int i = 0; i < heavyFirst.size(); i++) {
      double sigma = Accuracy.sigma(heavyFirst.get(i).measurement());
      for (Map.Entry<Integer, Double> term : heavyFirst.get(i).factors().entrySet()) {
        if (variables.get(term.getKey())) {
          int column = columnOf[term.getKey()];
          weighted.addItem(i, column, term.getValue() / sigma);
          norms[column] = Math.hypot(norms[column], term.getValue() / sigma);
        }
      }
    }
    QrLeftLookingDecomposition_DSCC qr = new QrLeftLookingDecomposition_DSCC(null);
    if (!qr.decompose(DConvertMatrixStruct.convert(weighted, new DMatrixSparseCSC(0, 0)))) {
      throw new IllegalStateException("the Jacobian has lost its structural rank");
    }
    CommonOps_DSCC.transpose(qr.getR(), factor, null);
  }

  private static double weight(Linearisation.Row row) {
    return row.factors().values().stream().mapToDouble(Math::abs).max().orElse(0)
        / Accuracy.sigma(row.measurement());
  }

  /** Numbers the columns so that the factor stays sparse. */
  private void order(List<Linearisation.Row> rows, BitSet variables) {
    int[] used = variables.stream().toArray();
    R064CSC.Builder upper = R064CSC.newBuilder(used.length, used.length);
    for (Linearisation.Row row : rows) {
      int[] columns =
          row.factors().keySet().stream()
              .filter(variables::get)
              .mapToInt(variable -> Arrays.binarySearch(used, variable))
              .sorted()
              .toArray();
      for (int i = 0; i < columns.length; i++) {
        for (int j = i; j < columns.length; j++) {
          upper.set(columns[i], columns[j], 1);
        }
      }
    }
    MinimumDegree ordering = new MinimumDegree();
    ordering.approximate(upper.build());
    double[] order = new double[used.length];
    ordering.permute(order, Arrays.stream(used).asDoubleStream().toArray());
    for (int position = 0; position < order.length; position++) {
      columnOf[(int) order[position]] = position;
    }
  }

  /**
   * The length of a row of the inverse of R. The solve touches one path of the elimination tree.
   */
  double deviation(int variable) {
    double variance = 0;
    work[columnOf[variable]] = 1;
    for (int i = columnOf[variable], last = i; i <= last; i++) {
      if (work[i] != 0) {
        double value = work[i] / factor.nz_values[factor.col_idx[i]];
        work[i] = 0;
        variance += value * value;
        for (int entry = factor.col_idx[i] + 1; entry < factor.col_idx[i + 1]; entry++) {
          work[factor.nz_rows[entry]] -= factor.nz_values[entry] * value;
          last = Math.max(last, factor.nz_rows[entry]);
        }
      }
    }
    return Double.isFinite(variance) ? Math.sqrt(variance) : HUGE;
  }

  double columnNorm(int variable) {
    return norms[columnOf[variable]];
  }
}
