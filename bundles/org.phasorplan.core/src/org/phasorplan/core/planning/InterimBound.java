package org.phasorplan.core.planning;

import java.time.Duration;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverSolver;

/**
 * The bound that a large search shows before it turns to proving. It is renewed by the clock, so
 * the search must not depend on it.
 */
final class InterimBound {
  private static final Duration FIRST = Duration.ofMillis(500);

  /**
   * With more columns, the relaxation of a {@link Contest} takes many seconds to pass this bound.
   */
  static final int MIN_COLUMNS = 50_000;

  private final Budget budget;
  private final long start = System.nanoTime();
  private long dueAfter = FIRST.toNanos();

  InterimBound(Budget budget) {
    this.budget = budget;
  }

  /**
   * The bound of the solver's last answer, which is priced each time the search is twice as old.
   */
  long after(CoverSolver solver, Cover answer) {
    long gain = 0;
    if (!answer.isOptimal() && System.nanoTime() - start >= dueAfter && !budget.isSpent()) {
      gain = solver.boundGain(budget);
      dueAfter = 2 * (System.nanoTime() - start);
    }
    return answer.lowerBound() + gain;
  }
}
