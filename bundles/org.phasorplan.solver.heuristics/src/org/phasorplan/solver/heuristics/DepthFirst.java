package org.phasorplan.solver.heuristics;

import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;

/** Section 4.1.1: the rule of {@link GraphTheoretic}, with only what PMUs see themselves. */
public final class DepthFirst implements Solver {
  @Override
  public Solution solve(Study study, SolveContext context) {
    return Sets.sayingWhatWentUnused(
        study, new GraphTheoretic().solve(Sets.withPmusOnly(study), context));
  }
}
