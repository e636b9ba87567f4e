package org.phasorplan.analysis.why;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.Clause;
import org.phasorplan.core.Device;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Lack;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;

/**
 * Why a plan is as it is: what fails without each device, and what the cheapest plan would cost
 * without each site and each demand, and at other prices.
 *
 * @param cheapest of the study as it is
 * @param plan the one that is explained
 * @param devices by substation, as in an order
 * @since 0.2
 */
public record Reasons(
    Result cheapest,
    Assessment plan,
    List<OfDevice> devices,
    List<OfSite> sites,
    List<OfClause> clauses,
    List<OfPrice> prices,
    List<String> notes,
    Duration time)
    implements Outcome {

  /**
   * @param needs what the plan gives only with it; empty if the time ended before it was looked at
   */
  public record OfDevice(Device device, Optional<List<Lack>> needs) {}

  /**
   * @param site one of its buses
   * @param without empty if the study requires a PMU there
   */
  public record OfSite(int site, Optional<Result> without) {}

  public record OfClause(Clause clause, Result without) {}

  /**
   * @param item {@code sites}, {@code devices} or {@code currents}
   * @param percent negative if they are cheaper
   * @param plan the explained one at those prices
   */
  public record OfPrice(String item, BigDecimal percent, Assessment plan, Result best) {}

  public Reasons {
    devices = List.copyOf(devices);
    sites = List.copyOf(sites);
    clauses = List.copyOf(clauses);
    prices = List.copyOf(prices);
    notes = List.copyOf(notes);
  }

  /**
   * @param plan empty for the cheapest
   * @param percent by which each price is changed both ways, or 0
   * @return a {@link Placed} if no plan is given and none is found
   * @throws InputException if the study or the options are not supported
   */
  public static Outcome of(
      Study study,
      Optional<Plan> plan,
      BigDecimal percent,
      SolveOptions options,
      Progress progress) {
    check(percent);
    return new Reasoning(study, options, progress).run(plan, percent);
  }

  /**
   * @throws InputException unless prices can be so much cheaper
   */
  public static void check(BigDecimal percent) {
    if (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) >= 0) {
      throw new InputException(
          "the change of the prices must be at least 0 and below 100 %, not "
              + Phrases.number(percent));
    }
  }

  /** Whether every figure is proven. */
  public boolean isProven() {
    return devices.stream().allMatch(each -> each.needs.isPresent())
        && results().allMatch(result -> result.status() == Status.INFEASIBLE || isSettled(result));
  }

  /** Whether no plan has a lower objective. It may not be the nearest of those. */
  public static boolean isSettled(Result result) {
    return result
        .best()
        .filter(best -> best.objective().compareTo(result.objectiveBound()) == 0)
        .isPresent();
  }

  public Stream<Result> results() {
    return Stream.of(
            Stream.of(cheapest),
            sites.stream().flatMap(each -> each.without.stream()),
            clauses.stream().map(OfClause::without),
            prices.stream().map(OfPrice::best))
        .flatMap(results -> results);
  }
}
