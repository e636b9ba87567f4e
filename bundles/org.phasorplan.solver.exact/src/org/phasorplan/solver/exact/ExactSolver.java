package org.phasorplan.solver.exact;

import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Objective;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Greedy;

/**
 * Proves optima under every model and contingency, as an implicit hitting set. The lightest cover
 * of the blind spots known so far is a lower bound. It is repaired greedily into a placement, which
 * is an upper bound, and every blind spot met on the way joins the next round. The search ends when
 * the two agree.
 */
public final class ExactSolver implements Solver {

  @Override
  public Solution solve(Study study, SolveContext context) {
    Objective objective = Objective.of(study);
    Observability observability = new Observability(study);
    BlindSpotRows rows = new BlindSpotRows(study, objective);
    rows.add(observability.singleBusBlindSpots());
    CoverSolver coverSolver = new CoverSolver();
    Budget budget = new Budget(context::timeLeft);
    BitSet best = study.candidates();
    long bound = 0;
    while (true) {
      CoverProblem problem = rows.problem();
      Cover cover = coverSolver.solve(problem, budget);
      bound = Math.max(bound, cover.lowerBound());
      if (bound < problem.weight(best)) {
        BitSet repaired = repair(cover.columns(), observability, rows);
        best = problem.weight(repaired) <= problem.weight(best) ? repaired : best;
      }
      if (bound == problem.weight(best)) {
        return Solution.optimal(study, best);
      }
      Solution soFar = Solution.of(best).withLowerBound(objective.costAtLeast(bound));
      if (context.shouldStop()) {
        return soFar;
      }
      context.report(soFar);
    }
  }

  private static BitSet repair(BitSet pmus, Observability observability, BlindSpotRows rows) {
    for (List<BlindSpot> spots = observability.blindSpots(pmus);
        !spots.isEmpty();
        spots = observability.blindSpots(pmus)) {
      pmus.or(Greedy.cover(rows.remainder(rows.add(spots), pmus)));
    }
    return pmus;
  }
}
