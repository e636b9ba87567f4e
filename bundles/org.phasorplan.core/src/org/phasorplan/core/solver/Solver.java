package org.phasorplan.core.solver;

import org.phasorplan.core.Study;

/**
 * A placement method, contributed through the {@code org.phasorplan.core.solvers} extension point.
 * Each run has an instance and a thread of its own.
 */
public interface Solver {

  /**
   * Places PMUs. The study can be met, and needs no capability that the solver has not declared.
   * The solver should return its best so far soon after {@link SolveContext#shouldStop}; a little
   * later its thread is interrupted, and what it last reported is used.
   *
   * @throws InputException to refuse the study, with the reason
   */
  Solution solve(Study study, SolveContext context);
}
