package org.phasorplan.analysis;

import java.util.EnumSet;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Capability;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solver;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;

/**
 * Runs an analysis as the exact solver is run: on a thread of its own, within the time limit, and
 * with its placement checked.
 */
final class Exactly {
  private Exactly() {}

  /**
   * @throws InputException if the options name another solver
   */
  static Result run(
      String analysis, Study study, SolveOptions options, Progress progress, Solver work) {
    options.checkDefaultSolver(analysis);
    return Planner.place(
        study,
        new SolverDescriptor(
            Solvers.DEFAULT, "", true, EnumSet.allOf(Capability.class), () -> work),
        options,
        progress);
  }
}
