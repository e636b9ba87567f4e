package org.phasorplan.cover;

import java.util.BitSet;
import java.util.Optional;
import org.phasorplan.extensions.Proof;

/**
 * A 0-1 program solver, contributed through the {@code org.phasorplan.cover.backends} extension
 * point. One instance may be given several problems at once, on different threads.
 */
public interface Backend {

  /**
   * Solves the problem, and returns soon after the budget is spent.
   *
   * @return the best cover found with a true bound; empty if there is none, or if this back end
   *     cannot run on this machine or cannot be trusted with these weights
   */
  Optional<Cover> solve(CoverProblem problem, Budget budget);

  /**
   * The same, given a cover that is often the lightest already, so that the work is mostly proof.
   */
  default Optional<Cover> improve(CoverProblem problem, BitSet start, Budget budget) {
    return solve(problem, budget);
  }

  /**
   * The same, but it gives up after some work, which must be counted and not timed. It takes turns
   * with the solver's own search. A back end need not support that.
   *
   * @param nodes the work, in nodes of a branch and bound
   */
  default Optional<Cover> attempt(CoverProblem problem, BitSet start, int nodes, Budget budget) {
    return Optional.empty();
  }

  /** The same among the covers that meet a quota. A back end need not support that. */
  default Optional<Cover> solve(CoverProblem problem, Quota quota, Budget budget) {
    return Optional.empty();
  }

  /** What its bounds rest on. Results tell the user. */
  default Proof proof() {
    return Proof.PLUG_IN;
  }

  /** Why it cannot run on this machine, for a result's notes. */
  default Optional<String> whyUnavailable() {
    return Optional.empty();
  }
}
