package org.phasorplan.core.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;

/** How to solve, as opposed to what. Each {@code with} method returns a changed copy. */
public final class SolveOptions {
  /** The default solver, no time limit, and the seed 0. */
  public static final SolveOptions DEFAULT =
      new SolveOptions(Solvers.DEFAULT, Optional.empty(), 0, Map.of(), Optional.empty(), 0);

  private static final double MAX_SECONDS = 1e9;
  private static final Duration NO_LIMIT = Duration.ofDays(36_500);

  private final String solver;
  private final Optional<Duration> timeLimit;
  private final double gap;
  private final long seed;
  private final Map<String, Double> values;
  private final Optional<Object> memory;

  private SolveOptions(
      String solver,
      Optional<Duration> timeLimit,
      long seed,
      Map<String, Double> values,
      Optional<Object> memory,
      double gap) {
    this.gap = gap;
    this.memory = memory;
    this.values = values;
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

  /** The gap in percent at which a search ends; 0 if it goes on to a proof. */
  public double gap() {
    return gap;
  }

  /**
   * @throws InputException unless {@code percent} is from 0 to below 100
   */
  public SolveOptions withGap(double percent) {
    if (!(percent >= 0 && percent < 100)) {
      throw new InputException("a gap must be a percentage from 0 to below 100");
    }
    return new SolveOptions(solver, timeLimit, seed, values, memory, percent);
  }

  /**
   * Whether a gap is given, and a value and its bound differ by no more than that share of the
   * greater.
   */
  public boolean isWithinGap(BigDecimal value, BigDecimal bound) {
    return gap > 0
        && value
                .subtract(bound)
                .abs()
                .movePointRight(2)
                .compareTo(value.max(bound).multiply(BigDecimal.valueOf(gap)))
            <= 0;
  }

  /**
   * @throws InputException if a gap is given
   */
  public void checkNoGap(String who) {
    if (gap > 0) {
      throw new InputException(who + " does not support a gap");
    }
  }

  /** What a result says of itself when the gap has ended its search. */
  public String gapNote() {
    return "stopped within the gap of " + Phrases.number(gap) + " %";
  }

  public long seed() {
    return seed;
  }

  /**
   * Starts a clock that tells the time left until the limit, which is zero once that has passed or
   * the user has cancelled.
   */
  public Supplier<Duration> clock(Progress progress) {
    long start = System.nanoTime();
    return () -> {
      Duration left = timeLimit.orElse(NO_LIMIT).minusNanos(System.nanoTime() - start);
      return left.toMillis() <= 0 || progress.isCancelled() ? Duration.ZERO : left;
    };
  }

  public SolveOptions withSolver(String id) {
    return new SolveOptions(id, timeLimit, seed, values, memory, gap);
  }

  /**
   * Lets the solver reuse the work behind an earlier result. The optimum stays the same, but among
   * equally good placements one near the earlier is returned.
   */
  public SolveOptions following(Result earlier) {
    return new SolveOptions(solver, timeLimit, seed, values, earlier.memory(), gap);
  }

  Optional<Object> memory() {
    return memory;
  }

  /**
   * @throws InputException unless {@code seconds} is positive
   */
  public SolveOptions withTimeLimit(double seconds) {
    if (!(seconds > 0)) {
      throw new InputException("a time limit must be a positive number of seconds");
    }
    return new SolveOptions(
        solver,
        Optional.of(Duration.ofNanos((long) (Math.min(seconds, MAX_SECONDS) * 1e9))),
        seed,
        values,
        memory,
        gap);
  }

  /** With what is left of the time limit after some of it is used. */
  public SolveOptions after(Duration used) {
    return timeLimit
        .map(limit -> withTimeLimit(Math.max(1e-9, limit.minus(used).toNanos() / 1e9)))
        .orElse(this);
  }

  /**
   * @throws InputException if another solver is named for an analysis that only the default one
   *     does
   */
  public void checkDefaultSolver(String analysis) {
    if (!solver.equals(Solvers.DEFAULT)) {
      throw new InputException(
          "the solver "
              + solver
              + " does not support "
              + analysis
              + "; only "
              + Solvers.DEFAULT
              + " does");
    }
    if (!values.isEmpty()) {
      throw new InputException(
          analysis + " has no option '" + values().keySet().iterator().next() + "'");
    }
  }

  public SolveOptions withSeed(long value) {
    return new SolveOptions(solver, timeLimit, value, values, memory, gap);
  }

  /** The values that are given for the solver's own options. */
  public Map<String, Double> values() {
    return new TreeMap<>(values);
  }

  public SolveOptions withOption(String key, double value) {
    Map<String, Double> more = values();
    more.put(key, value);
    return new SolveOptions(solver, timeLimit, seed, more, memory, gap);
  }

  /** For this solver, without the values of options that it does not declare. */
  public SolveOptions withOptionsOf(SolverDescriptor other) {
    Map<String, Double> kept = values();
    kept.keySet().removeIf(key -> other.option(key).isEmpty());
    return new SolveOptions(other.id(), timeLimit, seed, kept, memory, gap);
  }
}
