package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.AccuracyLimit;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Effort;
import org.phasorplan.extensions.Proof;

/** Chooses the workers that search for the best schedule. */
final class StagedCrew {
  private static final int DUAL_ITERATIONS = 480;

  /**
   * The work that the Lagrangian covers get before the others, since they mostly end the search.
   */
  private static final double HEAD_START = 1e5;

  private final Scheduling scheduling;

  /** The ways of counting under which schedules are annealed, the quickest first. */
  private final List<Scheduling> annealed = new ArrayList<>();

  private final Board board;
  private final Formulation formulation;
  private final List<BlindSpot> first;
  private final Floor floor;

  /**
   * Puts the first plan in a good order at once.
   *
   * @param start is on the board, unless it misses a deadline
   */
  StagedCrew(
      Board board, Stages goal, Purchases purchases, List<BlindSpot> first, long seed, Plan start) {
    this.board = board;
    this.first = first;
    scheduling = new Scheduling(board, goal, purchases, seed, false, start);
    if (Scheduling.isWorthEstimating(board.study, purchases.formulation.thresholds)) {
      annealed.add(new Scheduling(board, goal, purchases, seed, true, start));
    }
    boolean estimateFails =
        annealed.isEmpty() || goal.complete && annealed.get(0).ofBest().overdue() > 0;
    if (estimateFails || !goal.deadlines.isEmpty() || board.study.hasContingencies()) {
      annealed.add(scheduling);
    }
    annealed.get(0).begin();
    scheduling.multipliers = annealed.get(0).multipliers;
    formulation =
        scheduling.purchases.formulation.transformed(
            scope -> new StagedEncoding(scope, scheduling.goal));
    floor = scheduling.goal.complete && formulation.sites.anyCosts() ? floor() : Floor.ZERO;
  }

  /** Of the sites of the last stage, by the rows that are known. */
  private Floor floor() {
    CoverProblem problem =
        new BlindSpotRows(
                new SiteColumns(formulation.offers, formulation.sites, formulation.weights),
                board.rowsFrom(0))
            .problem();
    Cover cover = new CoverSolver().solve(problem, new BitSet(), Effort.PATIENT, board.budget);
    return new Floor(cover.lowerBound(), cover.proof());
  }

  void join(Engine engine) {
    Study study = board.study;
    Stages goal = scheduling.goal;
    Thresholds thresholds = formulation.thresholds;
    Sites sites = formulation.sites;
    int stages = goal.funds.length;
    boolean given = formulation.offers.isGiven;
    Optional<AccuracyRows> accuracy =
        study.limitsDeviation() && !given
            ? Optional.of(
                new AccuracyRows(
                    study, () -> sites.mostDevices(goal.funds[stages - 1] - floor.weight())))
            : Optional.empty();
    accuracy.filter(rows -> !rows.isExact).ifPresent(rows -> board.excuse(AccuracyRows.INEXACT));
    Lazy<LagrangianWorker> covers =
        new Lazy<>(
            1,
            () ->
                scheduling.hasHiddenRows || given || thresholds.exactDelay() < 0
                    ? Optional.empty()
                    : scheduling
                        .purchases
                        .every()
                        .map(columns -> new LagrangianWorker(scheduling, columns, duals())));
    // Contingencies make the covers hard and their bound weak.
    boolean coversLead = !study.hasContingencies();
    engine.add(
        covers.unless(() -> board.best().isEmpty()),
        coversLead ? -HEAD_START : study.network().busCount() * stages);
    for (Scheduling each : annealed) {
      double delay = annealed.indexOf(each) * Math.pow(study.network().busCount(), 1.5) / 100;
      if ((goal.complete || given) && stages > 1) {
        engine.add(new AnnealingWorker(each, AnnealingWorker.Reach.ORDER), delay);
      }
      if (!given && (!study.usesDevices() || sites.anyCosts())) {
        engine.add(new AnnealingWorker(each, AnnealingWorker.Reach.SITES), delay);
      }
      if (!given && study.usesDevices()) {
        engine.add(new AnnealingWorker(each, AnnealingWorker.Reach.DEVICES), delay);
      }
    }
    // The annealing knows nothing of accuracy, and takes upgrades only as it fills up.
    if (accuracy.isPresent() || study.has(DeviceSettings.UPGRADES) && !given) {
      engine.add(
          new Lazy<>(
              stages * WindowWorker.work(formulation, thresholds.windowSites()),
              () ->
                  Optional.of(
                      new WindowWorker(
                          board,
                          formulation,
                          accuracy.isPresent()
                              ? Separator.hinting(board, AccuracyLimit.atWorst(study))
                              : Separator.valid(board, accuracy)))),
          0);
    }
    double scale = stages * stages;
    engine.add(
        new Lazy<>(
            scale * ExactWorker.work(sites),
            () ->
                Optional.of(
                    new ExactWorker(
                        board,
                        formulation,
                        Separator.valid(board, accuracy),
                        scale,
                        () -> floor,
                        this::offer))),
        thresholds.exactDelay());
    if ((long) study.network().busCount() * stages <= 5L * LinearWorker.MAX_BUSES) {
      engine.addBounding(
          new Lazy<>(LinearWorker.work(study), () -> Optional.of(linear()))
              .unless(
                  () ->
                      coversLead
                          && board.best().isPresent()
                          && covers.made().map(made -> !made.isDone()).orElse(covers.isPending())));
    }
    engine.finishWith(
        () -> annealed.stream().limit(board.isLate() ? 1 : 2).forEach(Scheduling::topUp));
  }

  private LinearWorker linear() {
    return new LinearWorker(board, formulation, () -> floor, first);
  }

  /**
   * Where each purchase gains by itself, the greedy margins are about as good as the relaxation's
   * dual values.
   */
  private double[] duals() {
    if (!scheduling.goal.complete && !board.study.hasContingencies()) {
      return scheduling.multipliers;
    }
    LinearWorker linear = linear();
    board.raise(linear.iterate(DUAL_ITERATIONS), Proof.WHOLE_NUMBERS);
    return IntStream.range(0, scheduling.multipliers.length)
        .mapToDouble(
            stage -> linear.relaxation.dual(((StagedEncoding) linear.model).budgetRow(stage)))
        .toArray();
  }

  private void offer(List<Device> devices) {
    Plan plan = Plan.of(board.study, devices);
    if (!scheduling.offer(plan) && scheduling.hasHiddenRows) {
      scheduling.settle(scheduling.annealing(scheduling.of(plan), scheduling.multipliers));
    }
  }
}
