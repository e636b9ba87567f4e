package org.phasorplan.core.solver;

import java.math.BigDecimal;

/** The caller's side of a run: it hears of progress, and can cancel. Called from other threads. */
public interface Progress {
  /** Hears nothing and never cancels. */
  Progress NONE = () -> false;

  /** Once this is true, the run ends with the best placement so far. */
  boolean isCancelled();

  /** The solver's best cost so far, not yet checked, and its bound. */
  default void improved(BigDecimal cost, BigDecimal lowerBound) {}

  /** The same for a search that improves something other than a cost, such as a score. */
  default void improved(String measure, BigDecimal best, BigDecimal bound) {}
}
