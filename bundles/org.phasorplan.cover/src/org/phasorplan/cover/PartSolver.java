package org.phasorplan.cover;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Solves one connected, reduced problem. The answer depends on the arguments alone, as long as the
 * budget lasts.
 */
record PartSolver(Supplier<List<Backend>> backends, double maxSteps, Budget budget) {
  /** A step of the local search takes about as long as so many of the dynamic program. */
  private static final double STEP_RATIO = 1000;

  /** Up to this many rows, the dynamic program is quicker than even mending. */
  private static final int FEW_ROWS = 40;

  Cover solve(CoverProblem part, BitSet start, Effort effort) {
    if (effort == Effort.PROOF) {
      return prove(part, start);
    }
    long patience = effort.patience(part.rows.size());
    boolean mend = effort == Effort.QUICK && part.rows.size() > FEW_ROWS && !start.isEmpty();
    BitSet mended =
        mend ? LocalSearch.improve(part, start, patience, part.weight(start), budget) : start;
    if (mend && part.weight(mended) <= part.weight(start)) {
      return new Cover(part, mended, 0);
    }
    return ifNarrow(part, Math.min(maxSteps, STEP_RATIO * patience))
        .orElseGet(() -> search(part, mended, patience));
  }

  private Cover prove(CoverProblem part, BitSet start) {
    Cover best = ifNarrow(part, maxSteps).orElseGet(() -> search(part, start, 0));
    for (Backend backend : best.isOptimal() ? List.<Backend>of() : backends.get()) {
      if (best.isOptimal() || budget.isSpent()) {
        break;
      }
      Optional<Cover> answer = backend.improve(part, best.columns(), budget);
      if (answer.isPresent()) {
        best = best.improvedBy(part, answer.get());
      }
    }
    return best.isOptimal()
        ? best
        : new Branching(part, best, PartSolver::prices, maxSteps, budget).solve();
  }

  private static Optional<double[]> prices(CoverProblem piece, Budget budget) {
    return Optional.of(Subgradient.prices(piece, piece.weight(Greedy.cover(piece)), budget));
  }

  private Optional<Cover> ifNarrow(CoverProblem part, double steps) {
    return budget.isSpent()
        ? Optional.empty()
        : DynamicProgram.plan(part, steps).flatMap(plan -> plan.solve(budget));
  }

  private Cover search(CoverProblem part, BitSet start, long patience) {
    BitSet first = LocalSearch.improve(part, start, 0, 0, budget);
    long bound =
        Math.max(
            0,
            PricedBound.of(part, Subgradient.prices(part, part.weight(first), budget))
                .map(PricedBound::bound)
                .orElse(0L));
    return new Cover(part, LocalSearch.improve(part, first, patience, bound, budget), bound);
  }
}
