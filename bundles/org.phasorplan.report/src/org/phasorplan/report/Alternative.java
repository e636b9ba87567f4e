package org.phasorplan.report;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.phasorplan.analysis.why.Reasons;
import org.phasorplan.core.Changes;
import org.phasorplan.core.Device;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Status;
import org.phasorplan.report.diagram.Diagram;

/**
 * The cheapest plan of a changed study, beside the plan that {@code why} explains.
 *
 * @param found empty if the study rules the change out
 */
record Alternative(Optional<Result> found, Assessment plan) {
  static Columns columns(Study study) {
    return Columns.of(
            Kind.MONEY, study.hasObjective() ? "objective" : "cost", "bound", "difference")
        .and(Kind.TEXT, "status");
  }

  private Optional<Assessment> best() {
    return found.flatMap(Result::best);
  }

  /** Optimal speaks of the money alone. */
  private Status status() {
    return found
        .map(result -> Reasons.isSettled(result) ? Status.OPTIMAL : result.status())
        .orElse(Status.INFEASIBLE);
  }

  private Optional<Result> bounded() {
    return found.filter(result -> status() != Status.INFEASIBLE);
  }

  /** Under {@link #columns}. */
  List<String> cells() {
    return List.of(
        best().map(best -> Phrases.number(best.objective())).orElse(""),
        bounded().map(result -> Phrases.number(result.objectiveBound())).orElse(""),
        best().map(best -> Phrases.number(best.objective().subtract(plan.objective()))).orElse(""),
        switch (status()) {
          case OPTIMAL -> "optimal";
          case FEASIBLE -> "not proven";
          case INFEASIBLE -> "no plan exists";
          case UNKNOWN -> "no plan found in time";
        });
  }

  /**
   * @param cost the key of its cost
   */
  Map<String, Object> addTo(Map<String, Object> data, String cost) {
    data.put("status", status().keyword());
    best().ifPresent(best -> data.put(cost, best.placement().cost()));
    bounded().ifPresent(result -> data.put("bound", result.lowerBound()));
    if (plan.placement().study().hasObjective()) {
      best().ifPresent(best -> data.put("objective", best.objective()));
      bounded().ifPresent(result -> data.put("objectiveBound", result.objectiveBound()));
    }
    if (status() == Status.INFEASIBLE) {
      data.put("reasons", reasons());
    }
    return data;
  }

  List<String> reasons() {
    return found
        .map(result -> result.obstacles().stream().map(Obstacle::describe).toList())
        .orElse(List.of("the study requires a PMU there"));
  }

  Optional<Changes> changes() {
    Plan own = plan.placement().plan();
    return best()
        .map(
            best -> Changes.between(own.study(), own.devices(), best.placement().plan().devices()));
  }

  UnaryOperator<Diagram> picture() {
    BitSet changed =
        Pictures.set(
            changes().stream()
                .flatMap(all -> Facts.joined(all.dropped(), all.added()).stream())
                .map(Device::bus)
                .toList());
    return diagram -> best().map(best -> Diagram.of(best).emphasising(changed)).orElse(diagram);
  }
}
