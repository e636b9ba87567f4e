package org.phasorplan.ui.tests;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;

/** Reports a PMU at every bus, and then ignores being told to stop. */
public final class StubbornSolver implements Solver {
  @Override
  public Solution solve(Study study, SolveContext context) {
    context.report(Solution.of(study.candidates()));
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    throw new CancellationException();
  }
}
