package org.phasorplan.solver.exact;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Objective;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Greedy;

/**
 * Proves an optimum as an implicit hitting set. The lightest cover of the blind spots known so far
 * is a lower bound. It is repaired greedily into a placement, which is an upper bound, and every
 * blind spot met on the way joins the next round. The search ends when the two agree.
 */
public final class BlindSpotSearch {
  private final Study study;
  private final Objective objective;
  private final BlindSpotRows rows;
  private final Function<BitSet, List<BlindSpot>> unmet;

  public BlindSpotSearch(Study study) {
    this(study, pmus -> List.of());
  }

  /**
   * @param further the blind spots of any further demand that a placement misses, once it meets the
   *     study
   */
  public BlindSpotSearch(Study study, Function<BitSet, List<BlindSpot>> further) {
    this.study = study;
    objective = Objective.of(study);
    Observability observability = new Observability(study);
    rows = new BlindSpotRows(study, objective);
    rows.add(observability.singleBusBlindSpots());
    unmet =
        pmus -> {
          List<BlindSpot> spots = observability.blindSpots(pmus);
          return spots.isEmpty() ? further.apply(pmus) : spots;
        };
  }

  /** A PMU at every candidate must meet all demands. */
  public Solution solve(SolveContext context) {
    CoverSolver coverSolver = new CoverSolver();
    Budget budget = new Budget(context::timeLeft);
    BitSet best = study.candidates();
    long bound = 0;
    while (true) {
      CoverProblem problem = rows.problem();
      Cover cover = coverSolver.solve(problem, budget);
      bound = Math.max(bound, cover.lowerBound());
      if (bound < problem.weight(best)) {
        BitSet repaired = repair(cover.columns());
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

  /** Adds PMUs until all demands are met, and keeps the blind spots on the way. */
  public BitSet repair(BitSet start) {
    BitSet pmus = (BitSet) start.clone();
    for (List<BlindSpot> spots = unmet.apply(pmus); !spots.isEmpty(); spots = unmet.apply(pmus)) {
      pmus.or(Greedy.cover(rows.remainder(rows.add(spots), pmus)));
    }
    return pmus;
  }

  public void add(List<BlindSpot> spots) {
    rows.add(spots);
  }

  /** The blind spots known so far. Its columns are the buses. */
  public CoverProblem problem() {
    return rows.problem();
  }
}
