package org.phasorplan.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The Lagrangian bound of some row prices, exact because the prices are first rounded to fractions.
 */
final class PricedBound {
  private final CoverProblem problem;

  /** Prices and weights are held in multiples of one over this. */
  private final long scale;

  private final long[] reduced;
  private final long scaledBound;

  private PricedBound(CoverProblem problem, double[] prices) {
    this.problem = problem;
    scale = Math.max(1, Math.min(1 << 24, (1L << 50) / Arrays.stream(problem.weights).sum()));
    reduced = Arrays.stream(problem.weights).map(weight -> weight * scale).toArray();
    long total = 0;
    for (int i = 0; i < prices.length; i++) {
      Row row = problem.rows.get(i);
      long price = Math.max(0, (long) (prices[i] * scale));
      total = Math.addExact(total, Math.multiplyExact(price, row.demand()));
      for (int column : row.columns) {
        reduced[column] = Math.subtractExact(reduced[column], price);
      }
    }
    scaledBound = Arrays.stream(reduced).filter(weight -> weight < 0).reduce(total, Math::addExact);
  }

  /** Empty if the prices are so wild that they overflow. */
  static Optional<PricedBound> of(CoverProblem problem, double[] prices) {
    try {
      return Optional.of(new PricedBound(problem, prices));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }

  long bound() {
    return roundUp(scaledBound);
  }

  /** A bound on the covers that hold the column. */
  long boundWith(int column) {
    return roundUp(scaledBound + Math.max(0, reduced[column]));
  }

  private long roundUp(long scaled) {
    return -Math.floorDiv(-scaled, scale);
  }

  /** A cover that prefers the columns which the prices have paid for. */
  BitSet cover() {
    long[] weights = new long[reduced.length];
    Arrays.setAll(
        weights,
        column -> 1 + Math.max(0, reduced[column]) / 2 + problem.weights[column] * scale / 16);
    return Greedy.cover(new CoverProblem(weights, problem.rows));
  }
}
