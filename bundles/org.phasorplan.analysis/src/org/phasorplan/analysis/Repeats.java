package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Result;

/**
 * How one solver fares over several seeds.
 *
 * @since 0.2
 */
public record Repeats(String solver, List<Trial> trials) {
  /**
   * The best cost so far, from this time on.
   *
   * @since 0.2
   */
  public record Step(double seconds, double cost) {}

  /**
   * One run.
   *
   * @param cost with whatever else counts against the plan; empty without one
   * @param steps those that the solver reported, and the checked end
   */
  public record Trial(long seed, Optional<BigDecimal> cost, double seconds, List<Step> steps) {
    public Trial {
      steps = List.copyOf(steps);
    }

    /** A reported cost is unchecked, so none counts that is below the checked one. */
    static Trial of(long seed, Result result, List<Step> reported) {
      Optional<BigDecimal> cost = result.best().map(Assessment::objective);
      double seconds = result.time().toNanos() / 1e9;
      return new Trial(
          seed,
          cost,
          seconds,
          cost.stream()
              .map(BigDecimal::doubleValue)
              .flatMap(
                  last ->
                      Stream.concat(
                          reported.stream()
                              .filter(step -> step.cost >= last && step.seconds < seconds),
                          Stream.of(new Step(seconds, last))))
              .toList());
    }

    private double costAt(double time) {
      return steps.stream()
          .filter(step -> step.seconds <= time)
          .mapToDouble(Step::cost)
          .min()
          .orElse(Double.NaN);
    }
  }

  private static final int POINTS = 40;

  public Repeats {
    trials = List.copyOf(trials);
  }

  /** Of the runs with a plan. */
  public List<BigDecimal> costs() {
    return trials.stream().flatMap(trial -> trial.cost.stream()).sorted().toList();
  }

  public OptionalDouble mean() {
    return costs().stream().mapToDouble(BigDecimal::doubleValue).average();
  }

  /** The sample standard deviation, which needs two plans. */
  public OptionalDouble spread() {
    double mean = mean().orElse(0);
    List<BigDecimal> costs = costs();
    return costs.size() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Math.sqrt(
                costs.stream().mapToDouble(cost -> Math.pow(cost.doubleValue() - mean, 2)).sum()
                    / (costs.size() - 1)));
  }

  public int hits(BigDecimal optimum) {
    return (int) costs().stream().filter(cost -> cost.compareTo(optimum) == 0).count();
  }

  public double meanSeconds() {
    return trials.stream().mapToDouble(Trial::seconds).average().orElse(0);
  }

  /** The mean of the best costs so far, from when each run that ends with a plan has one. */
  public List<Step> curve() {
    List<Trial> found = trials.stream().filter(trial -> trial.cost.isPresent()).toList();
    double first = found.stream().mapToDouble(trial -> trial.steps.get(0).seconds).max().orElse(0);
    double last = found.stream().mapToDouble(Trial::seconds).max().orElse(0);
    // On a scale of ratios, since most is gained early.
    return IntStream.rangeClosed(0, found.isEmpty() ? -1 : POINTS)
        .mapToDouble(i -> i == POINTS ? last : first * Math.pow(last / first, (double) i / POINTS))
        .distinct()
        .mapToObj(
            time ->
                new Step(
                    time,
                    found.stream()
                        .mapToDouble(trial -> trial.costAt(time))
                        .average()
                        .orElseThrow()))
        .toList();
  }
}
