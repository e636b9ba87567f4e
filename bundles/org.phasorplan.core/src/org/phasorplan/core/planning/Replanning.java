package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.List;
import org.phasorplan.core.Baseline;
import org.phasorplan.core.Device;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Requirement;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.extensions.Proof;

/**
 * The cheapest plans of a study after small changes, each of which goes on from a first search.
 *
 * @since 0.2
 */
public final class Replanning {
  /** What a change leaves true of the first search. */
  public enum Change {
    /** A demand is gone. */
    FEWER_DEMANDS,
    /** The rows hold. */
    LOWER_PRICES,
    /** The rows and the bound hold, since no plan has got cheaper. */
    TIGHTER
  }

  private final Start first;
  private final Limits limits;
  private final List<Device> near;

  /**
   * @param near each search starts at this plan
   */
  public Replanning(Start first, Plan near, Limits limits) {
    this.first = first;
    this.limits = limits;
    this.near = near.devices();
  }

  /**
   * @param share of the time that is left
   */
  public Result place(Study changed, Change change, double share, Progress progress) {
    SolveOptions options =
        limits
            .options
            .withTimeLimit(Math.max(1, limits.budget.millisLeft() * share) / 1000.0)
            .following(first.result);
    return Start.place(
        changed, (posed, context) -> solve(posed, change, context), options, progress);
  }

  private Solution solve(Study study, Change change, SolveContext context) {
    if (!DevicePlanning.isNeededFor(study)) {
      return new PlanSearch(study).solve(context, limits.thresholds());
    }
    DevicePlanning planning =
        new DevicePlanning(study, Requirement.NONE, 1, context, limits.thresholds());
    if (change != Change.FEWER_DEMANDS) {
      planning.learn(
          first.check.rowsFrom(0),
          change == Change.TIGHTER ? first.result.objectiveBound() : BigDecimal.ZERO,
          first.result.proof().orElse(Proof.WHOLE_NUMBERS));
    }
    return planning.solve(Baseline.resolved(study, near), false);
  }
}
