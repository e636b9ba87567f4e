package org.phasorplan.analysis.rollout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.planning.Limits;
import org.phasorplan.core.planning.StagePlanning;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.Budget;
import org.phasorplan.extensions.Proof;

/**
 * The greatest weight of observed buses that each budget buys at once.
 *
 * @param status optimal if every point meets its bound
 * @param points by rising cost; none if the required PMUs cannot be placed
 */
public record CoverageCurve(
    Status status, List<Point> points, Optional<Proof> proof, List<String> notes) {
  /** Without a time limit, the budgets that the pass leaves open get so many seconds in all. */
  private static final int CLOSING_SECONDS = 10;

  /**
   * The best plan for the budgets from its cost up to the next point's, and a bound on the weight
   * for all of them.
   */
  public record Point(Plan plan, BigDecimal cost, BigDecimal weight, BigDecimal bound) {
    public Status status() {
      return weight.compareTo(bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }
  }

  public CoverageCurve {
    points = List.copyOf(points);
    notes = List.copyOf(notes);
  }

  /**
   * @throws InputException if the study or the options are not supported
   */
  public static CoverageCurve of(
      Study study, BusWeights weights, SolveOptions options, Progress progress) {
    new InstalledAnalyses().get("rollout").checkSupports(study, options);

    Rollout.checkLimit(study, false);
    Limits limits = new Limits(options, progress);
    Obligations obligations = Obligations.atEnd(study, false, 0, Optional.empty(), options, limits);
    if (obligations.plan.isEmpty()) {
      return new CoverageCurve(
          obligations.status, List.of(), obligations.proof, obligations.reasons);
    }
    StagePlanning.Curve found =
        new StagePlanning(study, weights.values(), 1, false, limits)
            .curve(
                obligations.plan.get(),
                () ->
                    new Limits(
                        options,
                        progress,
                        options.timeLimit().isPresent()
                            ? limits.budget
                            : new Budget(
                                options.withTimeLimit(CLOSING_SECONDS).clock(progress),
                                limits.budget.notes())));
    List<Point> points =
        found.points().stream()
            .map(point -> new Point(point.plan(), point.cost(), point.weight(), point.bound()))
            .toList();
    long open = points.stream().filter(point -> point.status() != Status.OPTIMAL).count();
    List<String> notes = new ArrayList<>(weights.notes(study));
    notes.addAll(Duties.notes(study, 0));
    notes.addAll(limits.troubles());
    if (open > 0) {
      notes.add(
          open
              + " of "
              + points.size()
              + " rows are not proven; a longer time limit closes more, and a roll-out of one stage any one of them");
    }
    return new CoverageCurve(
        points.isEmpty()
            ? Status.UNKNOWN
            : open == 0 && obligations.status == Status.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE,
        points,
        Optional.of(obligations.proof.map(found.proof()::and).orElse(found.proof())),
        notes);
  }
}
