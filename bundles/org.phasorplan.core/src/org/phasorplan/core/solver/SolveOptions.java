package org.phasorplan.core.solver;

import java.time.Duration;
import java.util.Optional;
import org.phasorplan.core.InputException;

/** How to solve, as opposed to what. Each {@code with} method returns a changed copy. */
public final class SolveOptions {
  /** The default solver, no time limit, and the seed 0. */
  public static final SolveOptions DEFAULT = new SolveOptions(Solvers.DEFAULT, Optional.empty(), 0);

  private static final double MAX_SECONDS = 1e9;

  private final String solver;
  private final Optional<Duration> timeLimit;
  private final long seed;

  private SolveOptions(String solver, Optional<Duration> timeLimit, long seed) {
    this.solver = solver;
    this.timeLimit = timeLimit;
    this.seed = seed;
  }

  /** The id of an installed solver. */
  public String solver() {
    return solver;
  }

  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  public long seed() {
    return seed;
  }

  public SolveOptions withSolver(String id) {
    return new SolveOptions(id, timeLimit, seed);
  }

  /**
   * @throws InputException unless {@code seconds} is positive
   */
  public SolveOptions withTimeLimit(double seconds) {
    if (!(seconds > 0)) {
      throw new InputException("a time limit must be a positive number of seconds");
    }
    return new SolveOptions(
        solver, Optional.of(Duration.ofNanos((long) (Math.min(seconds, MAX_SECONDS) * 1e9))), seed);
  }

  public SolveOptions withSeed(long value) {
    return new SolveOptions(solver, timeLimit, value);
  }
}
