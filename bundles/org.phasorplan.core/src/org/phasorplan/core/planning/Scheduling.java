package org.phasorplan.core.planning;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.leash.Leash;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Holdings;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.core.observability.Spread;

/**
 * What the workers on schedules share: the board's rows as arrays, the multipliers so far, and the
 * way from a schedule to an offer.
 */
final class Scheduling {
  /** So long after the time limit the first order may still take. */
  private static final Duration GRACE = Duration.ofMillis(100);

  private static final int MAX_SEPARATIONS = 12;
  private static final int FEW_WINDOWS = 7;

  final Board board;
  final Stages goal;
  final Purchases purchases;
  final SplittableRandom random;

  /** Whether many rows show only when they are violated. */
  final boolean hasHiddenRows;

  /** What a unit of each stage's money gains in it. */
  double[] multipliers;

  /** Stands in for the best plan until there is one. It may miss a deadline. */
  private final Plan start;

  private final Demands demands;
  private Optional<RowIndex> index = Optional.empty();

  /** If present, these stand in for the board's. */
  private final Optional<RowIndex> plainRows;

  /**
   * @param estimates whether schedules go by the plainest rules of observability, and not by the
   *     board's rows
   */
  Scheduling(
      Board board, Stages goal, Purchases purchases, long seed, boolean estimates, Plan start) {
    this.start = start;
    this.board = board;
    this.goal = goal;
    this.purchases = purchases;
    Study study = purchases.study;
    random = new SplittableRandom(seed);
    multipliers = new double[goal.funds.length];
    hasHiddenRows =
        study.dependsOnModel()
            || study.states().stream().anyMatch(state -> state.study().dependsOnModel());
    demands = new Demands(purchases.formulation.offers);
    plainRows = estimates ? Optional.of(plainRows()) : Optional.empty();
  }

  /**
   * Whether an estimate suits the study. On few buses, annealing under the board's rows finds those
   * that a proof will need.
   */
  static boolean isWorthEstimating(Study study, Thresholds thresholds) {
    return study.dependsOnModel()
        && study.states().isEmpty()
        && study.network().busCount() > FEW_WINDOWS * thresholds.windowSites();
  }

  /**
   * What the study would demand without flows and injections. Without contingencies that is just to
   * be seen.
   */
  private RowIndex plainRows() {
    Demands plain = new Demands(purchases.formulation.offers);
    if (purchases.study.hasContingencies()) {
      StudyBuilder bare = purchases.study.toBuilder();
      Arrays.stream(Measurement.Kind.values())
          .filter(kind -> kind != Measurement.Kind.PMU)
          .forEach(bare::clear);
      plain.add(Stages.rows(new Shortfalls(bare.build()).known()));
    }
    plain.add(new Holdings(purchases.study).known());
    plain.add(goal.deadlines.known());
    return new RowIndex(
        plain.all(),
        row -> row.protects.isEmpty() || !spreads() ? goal.due(row) : BlindSpot.NEVER,
        goal.weights);
  }

  boolean estimates() {
    return plainRows.isPresent();
  }

  /** An outage may take away the very branch through which a bus is inferred. */
  private boolean spreads() {
    return !purchases.study.asks(Settings.LINE_OUTAGE) && !purchases.study.asks(Settings.OUTAGES);
  }

  RowIndex rows() {
    if (!demands.update(board).isEmpty() || index.isEmpty()) {
      index = Optional.of(new RowIndex(demands.all(), goal::due, goal.weights));
    }
    return index.orElseThrow();
  }

  Schedule empty() {
    RowIndex rows = plainRows.orElseGet(this::rows);
    return new Schedule(
        purchases,
        goal.funds.length,
        stage ->
            new DarkTally(
                rows,
                goal,
                stage,
                estimates() && spreads()
                    ? Optional.of(new Spread(purchases.study, goal.weights))
                    : Optional.empty()));
  }

  Schedule of(Plan plan) {
    Schedule schedule = empty();
    plan.devices().forEach(device -> schedule.buy(purchases.of(device), device.stage()));
    return schedule;
  }

  Schedule ofBest() {
    return of(board.best().orElse(start));
  }

  /** The same purchases under the rows that are known now. */
  Schedule renewed(Schedule old) {
    Schedule schedule = empty();
    old.all().forEach(purchase -> schedule.buy(purchase.column, purchase.stage));
    return schedule;
  }

  Moves moves(Schedule schedule) {
    return purchases.formulation.offers.isGiven
        ? new OrderMoves(schedule, random)
        : purchases.study.usesDevices()
            ? new DeviceMoves(schedule, random)
            : new SiteMoves(schedule, random);
  }

  Annealing annealing(Schedule schedule, double[] at) {
    return new Annealing(schedule, moves(schedule), goal, goal.funds, at, random, board.budget);
  }

  /** Devices for a schedule of whole sites. */
  Annealing equipped(Schedule ofSites, double[] at) {
    Schedule schedule = empty();
    DeviceMoves moves = new DeviceMoves(schedule, random);
    ofSites.all().stream()
        .sorted(Comparator.comparingInt(site -> site.stage))
        .forEach(site -> moves.equipSite(site.column.site, site.stage));
    Annealing annealing =
        new Annealing(schedule, moves, goal, goal.funds, at, random, board.budget);
    moves.prune(annealing::worth);
    return annealing;
  }

  /** Returns whether it has found rows that the schedule's tallies should know. */
  boolean separate(Schedule schedule) {
    return !estimates() && !board.violatedBy(schedule.plan()).isEmpty();
  }

  /** Puts the board's first plan in a good order, and spends the rest. */
  void begin() {
    if (hasHiddenRows && !estimates()) {
      board.violatedBy(board.best().orElse(start));
    }
    if (board.best().isEmpty()) {
      settle(annealing(ofBest(), multipliers));
    }
    Schedule schedule = ofBest();
    multipliers =
        new GreedyFill(schedule, goal, true).run(Leash.overdue(board.budget.timeLeft(), GRACE));
    board.offer(schedule.plan());
  }

  /**
   * Fits the schedule to the funds and offers it, again and again while it turns out to be worth
   * less than it seemed.
   */
  void settle(Annealing first) {
    Annealing annealing = first;
    for (int round = 0; round < MAX_SEPARATIONS; round++) {
      Schedule schedule = annealing.schedule;
      annealing.settle();
      if (!schedule.isWithin(goal.funds)) {
        return;
      }
      new GreedyFill(schedule, goal, false).run();
      if (!estimates() && !schedule.value().beats(board.value())) {
        return;
      }
      offer(schedule.plan());
      if (board.value().equals(schedule.value()) || board.budget.isSpent() || !separate(schedule)) {
        return;
      }
      annealing = annealing(renewed(schedule), annealing.multipliers);
    }
  }

  /** One that misses a limit on accuracy gets more in its last stage. */
  boolean offer(Plan plan) {
    return board.offer(plan)
        || purchases.study.limitsDeviation()
            && purchases.study.usesDevices()
            && Reinforcement.of(plan, board, goal.funds.length - 1)
                .filter(board::offer)
                .isPresent();
  }

  /** Ends when no device that the best plan can afford would raise its score. */
  void topUp() {
    for (boolean open = !board.isProven() && board.best().isPresent(); open; ) {
      Schedule schedule = ofBest();
      schedule = separate(schedule) ? renewed(schedule) : schedule;
      Value before = schedule.value();
      new GreedyFill(schedule, goal, false).run();
      open = schedule.value().beats(before) && (board.offer(schedule.plan()) || separate(schedule));
    }
  }
}
