package org.phasorplan.core.solver;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.phasorplan.core.Device;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.extensions.Proof;

/** Runs a solver on a study, keeps it to its time limit, and checks its answer. */
public final class Planner {
  private final Study study;
  private final SolverDescriptor solver;
  private final Run run;

  private Planner(Study study, SolverDescriptor solver, Run run) {
    this.study = study;
    this.solver = solver;
    this.run = run;
  }

  /** The cheapest placement, by the default solver and without a time limit. */
  public static Result place(Study study) {
    return place(study, SolveOptions.DEFAULT, Progress.NONE);
  }

  /** Runs the installed solver that the options name. */
  public static Result place(Study study, SolveOptions options, Progress progress) {
    return place(study, Solvers.installed().get(options.solver()), options, progress);
  }

  /**
   * Runs the given solver, installed or not.
   *
   * @throws InputException if the solver does not support the study
   * @throws PluginException if the solver fails, or its answer does not pass the check
   */
  public static Result place(
      Study study, SolverDescriptor solver, SolveOptions options, Progress progress) {
    Result result = attempt(study, solver, options, progress);
    return result.status() == Status.INFEASIBLE && Conflict.canArise(study)
        ? new Conflict(result, options, progress).explained()
        : result;
  }

  /**
   * The same without the search for a {@link Result#conflict}.
   *
   * @since 0.2
   */
  public static Result attempt(
      Study study, SolverDescriptor solver, SolveOptions options, Progress progress) {
    solver.checkSupports(study);
    solver.checkOptions(options);
    return new Planner(study, solver, new Run(study, solver, options, progress)).place();
  }

  private Result place() {
    try {
      Optional<List<Obstacle>> obstacles =
          run.await("PhasorPlan feasibility", new FutureTask<>(() -> Obstacle.of(study)), () -> {});
      if (obstacles.isEmpty() || !obstacles.get().isEmpty()) {
        return withoutPlacement(obstacles.orElse(List.of()), List.of());
      }
      // If the solver is late, no time would be left after it to check what it has reported.
      FutureTask<Result> ofReported = new FutureTask<>(() -> checked(run.reported()));
      Optional<Result> result =
          run.await(
              "PhasorPlan solver " + solver.id(),
              new FutureTask<>(this::solveAndCheck),
              () -> Leash.start("PhasorPlan check", ofReported));
      if (result.isEmpty()) {
        run.beginCheck();
        result = run.await("PhasorPlan check", ofReported, () -> {});
      }
      return result.orElseGet(
          () ->
              withoutPlacement(
                  List.of(),
                  List.of("the time limit ended before the best placement was checked")));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException own
          && (own instanceof InputException
              || run.isChecking()
              || own instanceof PluginException
                  && String.valueOf(own.getMessage()).startsWith("the constraint "))) {
        throw own;
      }
      throw new PluginException(
          "the solver " + solver.id() + " failed: " + PluginException.describe(e), e);
    }
  }

  private Result solveAndCheck() {
    Solution solution = requireNonNull(solver.create().solve(study, run), "it returned null");
    run.beginCheck();
    return checked(solution);
  }

  private Result withoutPlacement(List<Obstacle> obstacles, List<String> notes) {
    return new Result(
        study,
        solver.id(),
        obstacles.isEmpty() ? Status.UNKNOWN : Status.INFEASIBLE,
        List.of(),
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        Proof.WHOLE_NUMBERS,
        obstacles,
        notes,
        List.of(),
        run.elapsed(),
        Optional.empty());
  }

  private Result checked(Solution solution) {
    List<Assessment> placements = new ArrayList<>();
    List<String> notes = new ArrayList<>(solution.notes());
    notes.addAll(study.notes());
    if (!study.wishes().isEmpty() && !study.has(ProgrammeSettings.WORTH)) {
      notes.add("the wanted buses have no worth, so nothing is bought for them");
    }
    List<String> troubles = run.troubles();
    notes.addAll(troubles);
    for (BitSet pmus : solution.placements()) {
      Assessment assessment =
          solution
              .plan()
              .filter(plan -> study.usesDevices())
              .map(this::checked)
              .orElseGet(() -> checked(pmus));
      if (assessment.meetsStudy()) {
        placements.add(assessment);
      } else if (solution.isGuaranteed()) {
        throw fault("a placement that " + Phrases.shortened(assessment.faults().get(0)));
      } else {
        notes.add(
            "its placement of "
                + Phrases.count(assessment.placement().count(), "PMU")
                + " fails the check, since it "
                + Phrases.shortened(assessment.faults().get(0)));
      }
    }
    BigDecimal bound = solution.lowerBound();
    List<Obstacle> obstacles = solver.isExact() ? solution.obstacles() : List.of();
    Status status = obstacles.isEmpty() ? Status.UNKNOWN : Status.INFEASIBLE;
    for (Assessment assessment : placements) {
      if (bound.compareTo(assessment.placement().cost()) > 0
          || solution.objectiveBound().compareTo(assessment.objective()) > 0) {
        throw fault("a lower bound above the cost of its own placement");
      }
    }
    if (!placements.isEmpty()) {
      // A bound speaks of money alone, and so cannot prove the fewest changes or the greatest SORI.
      boolean tight = solution.objectiveBound().compareTo(placements.get(0).objective()) == 0;
      boolean hasTies = study.maxSori() || study.has(ProgrammeSettings.BASELINE);
      status =
          solver.isExact() && tight && (solution.isProven() || !hasTies)
              ? Status.OPTIMAL
              : Status.FEASIBLE;
    }
    if (status != Status.OPTIMAL && obstacles.isEmpty() && run.shouldStop()) {
      notes.remove(run.reasonToStop());
      notes.add(run.reasonToStop());
    }
    return new Result(
        study,
        solver.id(),
        status,
        placements,
        bound,
        solution.objectiveBound(),
        solution.proof(),
        obstacles,
        notes,
        troubles,
        run.elapsed(),
        solution.memory());
  }

  private Assessment checked(BitSet pmus) {
    Network network = study.network();
    if (pmus.length() > network.busCount() || pmus.stream().anyMatch(network::isStar)) {
      throw fault("a PMU at a bus that does not exist or cannot hold one");
    }
    return Assessment.of(Placement.of(study, pmus));
  }

  private Assessment checked(Plan plan) {
    try {
      if (!new HashSet<>(study.hardware().types())
              .containsAll(
                  plan.devices().stream()
                      .map(Device::type)
                      .filter(type -> !type.isUpgrade())
                      .toList())
          || !study.hardware().unoffered(plan.devices()).isEmpty()) {
        throw fault("a device that is not in the catalogue");
      }
      return Assessment.of(Placement.of(Plan.of(study, plan.devices())));
    } catch (InputException e) {
      throw fault("a plan in which " + e.problem().message());
    }
  }

  private PluginException fault(String what) {
    return new PluginException("the solver " + solver.id() + " returned " + what);
  }
}
