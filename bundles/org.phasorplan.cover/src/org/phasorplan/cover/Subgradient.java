package org.phasorplan.cover;

import java.util.Arrays;

/**
 * Row prices by subgradient ascent on the Lagrangian bound, which needs no solver and is near that
 * of the relaxation.
 */
final class Subgradient {
  private static final int ROUNDS = 300;
  private static final int PATIENCE = 12;

  private Subgradient() {}

  /**
   * @param target the weight of a good cover
   */
  static double[] prices(CoverProblem problem, long target, Budget budget) {
    Row[] rows = problem.rows.toArray(Row[]::new);
    int[][] rowsOf = problem.rowsByColumn();
    double[] prices =
        Arrays.stream(rows)
            .mapToDouble(
                row ->
                    Arrays.stream(row.columns)
                        .mapToDouble(
                            column -> (double) problem.weights[column] / rowsOf[column].length)
                        .min()
                        .orElse(0))
            .toArray();
    double[] best = prices.clone();
    double[] direction = new double[rows.length];
    double[] slope = new double[rows.length];
    double highest = 0;
    double pace = 0.5;
    for (int round = 0, gained = 0;
        round < ROUNDS && highest <= target - 1 && (round % 16 > 0 || !budget.isSpent());
        round++) {
      double bound = evaluate(problem, rows, rowsOf, prices, slope);
      if (bound > highest) {
        highest = bound;
        best = prices.clone();
        gained = round;
      } else if (round - gained >= PATIENCE) {
        pace /= 2;
        gained = round;
      }
      double square = 1e-9;
      for (int row = 0; row < rows.length; row++) {
        // The mean of the last slopes zigzags less than the last one.
        direction[row] = 0.7 * direction[row] + 0.3 * slope[row];
        square += prices[row] > 0 || direction[row] > 0 ? direction[row] * direction[row] : 0;
      }
      double length = 0.3 * pace * (target - bound) / square;
      Arrays.setAll(prices, row -> Math.max(0, prices[row] + length * direction[row]));
    }
    return best;
  }

  private static double evaluate(
      CoverProblem problem, Row[] rows, int[][] rowsOf, double[] prices, double[] slope) {
    double bound = 0;
    for (int row = 0; row < rows.length; row++) {
      slope[row] = rows[row].demand();
      bound += prices[row] * slope[row];
    }
    for (int column = 0; column < rowsOf.length; column++) {
      double reduced = problem.weights[column];
      for (int row : rowsOf[column]) {
        reduced -= prices[row];
      }
      for (int i = 0; reduced < 0 && i < rowsOf[column].length; i++) {
        slope[rowsOf[column][i]]--;
      }
      bound += Math.min(0, reduced);
    }
    return bound;
  }
}
