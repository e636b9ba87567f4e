package org.phasorplan.cover;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Solves multi-cover problems: reduces them, splits them into parts, and gives narrow parts to a
 * dynamic program and wide ones to a back end. It remembers the parts of the last problem, so that
 * one that has grown by a few rows costs only the parts that changed. Not thread-safe.
 */
public final class CoverSolver {
  /** A dynamic program of this many steps takes about as long as a back end on a small part. */
  private static final double DEFAULT_MAX_STEPS = 3e7;

  private final Supplier<List<Backend>> backends;
  private final double maxSteps;
  private Map<CoverProblem, Cover> earlier = new HashMap<>();
  private Map<CoverProblem, Cover> solved = new HashMap<>();

  /** A solver on the installed back ends. */
  public CoverSolver() {
    this(Backends::installed, DEFAULT_MAX_STEPS);
  }

  /**
   * @param backends tried in order on each wide part; if none proves it, the solver branches
   * @param maxSteps a part is wide if its dynamic program takes more additions than this
   */
  public CoverSolver(Supplier<List<Backend>> backends, double maxSteps) {
    this.backends = backends;
    this.maxSteps = maxSteps;
  }

  /** The lightest cover or, once the budget is spent, a good one with a true bound. */
  public Cover solve(CoverProblem problem, Budget budget) {
    earlier = solved;
    solved = new HashMap<>();
    Reducer reducer = new Reducer(problem).reduce();
    BitSet chosen = reducer.forced();
    long bound = problem.weight(chosen);
    for (Part part : reducer.parts()) {
      Cover cover = recallOrSolve(part.problem(), budget);
      part.lift(cover.columns(), chosen);
      bound += cover.lowerBound();
    }
    return new Cover(problem, chosen, bound);
  }

  private Cover recallOrSolve(CoverProblem part, Budget budget) {
    Map<CoverProblem, Cover> known = solved.containsKey(part) ? solved : earlier;
    Cover cover = known.containsKey(part) ? known.get(part) : solvePart(part, budget);
    if (cover.isOptimal()) {
      solved.put(part, cover);
    }
    return cover;
  }

  private Cover solvePart(CoverProblem part, Budget budget) {
    Optional<Cover> narrow =
        budget.isSpent()
            ? Optional.empty()
            : DynamicProgram.plan(part, maxSteps).flatMap(plan -> plan.solve(budget));
    if (narrow.isPresent()) {
      return narrow.get();
    }
    Cover best = Greedy.estimate(part);
    for (Backend backend : backends.get()) {
      if (best.isOptimal() || budget.isSpent()) {
        break;
      }
      Optional<Cover> answer = backend.solve(part, budget);
      if (answer.isPresent()) {
        best = best.improvedBy(part, answer.get());
      }
    }
    return best.isOptimal()
        ? best
        : new Branching(part, best, (piece, time) -> Optional.empty(), maxSteps, budget).solve();
  }
}
