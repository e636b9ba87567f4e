package org.phasorplan.cover;

import java.util.Optional;

/**
 * Prices for the rows of a problem, from its linear relaxation. Any prices give a true bound, which
 * is computed here in whole numbers, so a mistake in floating point costs time and never a proof.
 */
public interface RowPrices {

  /** A price for each row, the nearer to the dual optimum the better; empty if there are none. */
  Optional<double[]> of(CoverProblem problem, Budget budget);
}
