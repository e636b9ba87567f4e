package org.phasorplan.cover;

import java.util.Optional;

/**
 * A 0-1 program solver, contributed through the {@code org.phasorplan.cover.backends} extension
 * point.
 */
public interface Backend {

  /**
   * Solves the problem, and returns soon after the budget is spent.
   *
   * @return the best cover found with a true bound; empty if there is none, or if this back end
   *     cannot run on this machine or cannot be trusted with these weights
   */
  Optional<Cover> solve(CoverProblem problem, Budget budget);

  /** The same among the covers that meet a quota. A back end need not support that. */
  default Optional<Cover> solve(CoverProblem problem, Quota quota, Budget budget) {
    return Optional.empty();
  }
}
