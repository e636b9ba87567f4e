package org.phasorplan.core.planning;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.phasorplan.core.Device;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Model;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.AccuracyLimit;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.cover.Backends;
import org.phasorplan.cover.CoverSolver;

/** Chooses the workers that search for the cheapest plan. Each is made only when its turn comes. */
final class Crew {
  /**
   * The work that a cover of costly sites gets before the others. One that is the study itself gets
   * twice as much.
   */
  private static final double HEAD_START = 400;

  private static final double WORK_PER_COLUMN = 0.01;
  private static final double WORK_PER_DRAFT_BUS = 0.05;

  /**
   * With so few channels, a bus has few choices, and blind spots come in countless small
   * variations. {@link MatchingRows} bound those at once, and most closely under {@code
   * propagation}.
   */
  private static final int FEW_CHANNELS = 2;

  /** On so few buses a cover is done before SCIP has loaded. */
  private static final int SMALL_BUSES = 100;

  private final Board board;
  private final Study study;
  private final Engine engine;
  private final List<BlindSpot> first;
  private final Optional<AccuracyRows> accuracy;

  /** Present if hints lead to an accurate plan. */
  private final Optional<AccuracyLimit> atWorst;

  /** See {@link AccuracyRows}. Ideal PMUs are one to a bus. */
  private IntSupplier affordable = () -> 1;

  /** Of the sites. */
  private volatile Supplier<Floor> floor = () -> Floor.ZERO;

  /**
   * @param first the rows that are known before any plan is tried
   */
  Crew(Board board, List<BlindSpot> first, Engine engine) {
    this.board = board;
    this.first = first;
    study = board.study;
    this.engine = engine;
    board.learn(first);
    accuracy =
        study.limitsDeviation()
            ? Optional.of(new AccuracyRows(study, () -> affordable.getAsInt()))
            : Optional.empty();
    atWorst = accuracy.flatMap(AccuracyRows::atWorst);
    if (!isExact()) {
      board.excuse(AccuracyRows.INEXACT);
    }
  }

  /**
   * @param start what is left of an earlier answer
   */
  void placeIdeal(BlindSpotRows rows, CoverSolver solver, Optional<BitSet> start) {
    Consumer<BitSet> lift = buses -> board.offer(rows.columns.plan(buses));
    addHinted(() -> Optional.of(rows.columns), lift, 1, 0);
    CoverWorker cover = new CoverWorker(board, rows, valid(), solver, lift);
    start.ifPresent(cover::startFrom);
    if (accuracy.isEmpty() && !engine.hasOneThread()) {
      cover.uncap();
    }
    add(new Lazy<>(1, () -> Optional.of(cover)), 0);
    if (study.dependsOnModel() && SpreadWorker.suits(study)) {
      engine.add(
          new Lazy<>(SpreadWorker.work(study), () -> annealing(cover))
              .unless(() -> !cover.isFarFromPlans()),
          -HEAD_START);
    }
    engine.run();
  }

  private Optional<SpreadWorker> annealing(CoverWorker cover) {
    Offers offers = new Offers(study, 1);
    try {
      return Optional.of(
          new SpreadWorker(
              board,
              new Formulation(offers, new Weights(offers), Thresholds.USUAL),
              devices -> cover.adopt(Fitting.unchecked(study, devices).buses())));
    } catch (InputException e) {
      // The cover takes costs of a few more digits.
      return Optional.empty();
    }
  }

  /** What no plan can cost less than, in {@link Weights#units}, whatever else counts against it. */
  long leastCost() {
    return accuracy.isPresent() ? 0 : floor.get().weight();
  }

  /**
   * @param start devices that are likely near the best plan
   * @param provesChanges false if few changes to the baseline will do in place of the fewest
   */
  void placeDevices(Formulation formulation, List<Device> start, boolean provesChanges) {
    Offers offers = formulation.offers;
    Sites sites = formulation.sites;
    Thresholds thresholds = formulation.thresholds;
    Consumer<Plan> reinforce = deferred(this::reinforce, 0);
    Consumer<List<Device>> lift =
        devices -> offerRepaired(offers, devices, new BitSet(), reinforce);
    if (!start.isEmpty()) {
      lift.accept(start);
    }
    addCovers(formulation, lift);
    Supplier<Optional<Columns>> relaxed =
        once(() -> Optional.of(new SiteColumns(offers, sites, formulation.weights)));
    double headStart = sites.anyCosts() ? -HEAD_START : 0;
    Consumer<BitSet> equip =
        deferred(
            chosen -> offerRepaired(offers, List.of(), sites.buses(chosen), this::reinforce),
            headStart);
    // Under a limit on accuracy, only hinted sites are worth equipping.
    Lazy<CoverWorker> ofSites =
        cover(relaxed, this::valid, atWorst.isPresent() ? chosen -> {} : equip, 1);
    CutWorker cuts = add(ofSites, headStart);
    addHinted(relaxed, equip, 1, headStart);
    engine.add(
        new Lazy<>(
            WindowWorker.work(formulation, thresholds.windowSites()),
            () ->
                Optional.of(
                    new WindowWorker(
                        board,
                        formulation,
                        accuracy.isEmpty()
                            ? valid()
                            : Separator.hinting(board, AccuracyLimit.atWorst(study))))),
        0);
    if (SpreadWorker.suits(study) && !sites.anyCosts()) {
      engine.add(
          new Lazy<>(
                  SpreadWorker.work(study),
                  () -> Optional.of(new SpreadWorker(board, formulation, lift)))
              .unless(() -> board.best().isEmpty()),
          0);
    }
    if (accuracy.isPresent()) {
      engine.add(new DowngradeWorker(board), 0);
      accuracy
          .get()
          .narrowed()
          .forEach(narrower -> addHintedWithin(narrower, formulation, reinforce));
    }
    floor = () -> ofSites.made().map(CoverWorker::floor).orElse(Floor.ZERO);
    affordable =
        () ->
            sites.mostDevices(
                board
                    .best()
                    .map(
                        best ->
                            formulation.weights.unitsAtLeast(board.weight()) - floor.get().weight())
                    .orElse(Long.MAX_VALUE));
    engine.add(
        new Lazy<>(
                ExactWorker.work(sites),
                () -> Optional.of(new ExactWorker(board, formulation, valid(), 1, floor, lift)))
            .then(provesChanges ? worker -> {} : ExactWorker::settleForMoney),
        thresholds.exactDelay());
    if (study.network().busCount() <= LinearWorker.MAX_BUSES) {
      engine.addBounding(
          new Lazy<>(
              LinearWorker.work(study),
              () -> Optional.of(new LinearWorker(board, formulation, cuts::floor, first))));
    }
    engine.run();
  }

  private void addCovers(Formulation formulation, Consumer<List<Device>> lift) {
    Offers offers = formulation.offers;
    // Where currents are free, few choices are worth a column.
    boolean compact = study.hardware().currentCost().signum() == 0 && accuracy.isEmpty();
    int most =
        compact && study.hardware().mostChannels() > FEW_CHANNELS
            ? formulation.thresholds.hubChoices()
            : Offers.MAX_CHOICES;
    long columns = offers.choices(most);
    if (columns > formulation.thresholds.coverColumns()) {
      return;
    }
    double delay = prefersProgram() ? 0 : -2 * HEAD_START;
    if (isExact()) {
      atWorst.ifPresent(
          limit ->
              engine.add(
                  hinted(offers, formulation.weights, () -> Separator.hinting(board, limit), lift),
                  delay));
    }
    if (study.hardware().perBus() > 1 && first.stream().anyMatch(BlindSpot::countsPhasors)) {
      // The valid cover learns its rows one device at a time there, and is slow to find a plan.
      engine.add(hinted(offers, formulation.weights, () -> Separator.hinting(board), lift), delay);
    }
    DeviceCovers covers =
        new DeviceCovers(
            board, formulation.weights, new Choices(offers, first, most), this::valid, lift);
    add(
        new Lazy<>(columns * WORK_PER_COLUMN, () -> covers.next(first))
            .onlyIf(() -> !prefersProgram() || !Backends.provesPrograms())
            .then(compact ? CoverWorker::favour : worker -> {})
            .renewedIf(cover -> compact && covers.outgrows(cover)),
        delay);
  }

  private Lazy<CoverWorker> hinted(
      Offers offers, Weights weights, Supplier<Separator> hints, Consumer<List<Device>> lift) {
    return new Lazy<>(
        offers.choices(Offers.MAX_CHOICES) * WORK_PER_COLUMN,
        () ->
            new DeviceCovers(
                    board, weights, new Choices(offers, first, Offers.MAX_CHOICES), hints, lift)
                .next(first));
  }

  private boolean isExact() {
    return accuracy.map(rows -> rows.isExact).orElse(true);
  }

  private Separator valid() {
    return Separator.valid(board, accuracy);
  }

  private boolean prefersProgram() {
    return study.dependsOnModel()
        && study.hardware().mostChannels()
            <= (study.model() == Model.PROPAGATION ? FEW_CHANNELS : 1)
        && !study.hasContingencies()
        && study.network().busCount() > SMALL_BUSES;
  }

  private CutWorker add(Lazy<CoverWorker> cover, double delay) {
    CutWorker cuts = new CutWorker(board, cover);
    engine.add(cover, delay);
    engine.addBounding(cuts);
    return cuts;
  }

  private void addHinted(
      Supplier<Optional<Columns>> columns, Consumer<BitSet> lift, double work, double delay) {
    atWorst.ifPresent(
        limit ->
            engine.add(cover(columns, () -> Separator.hinting(board, limit), lift, work), delay));
  }

  private Lazy<CoverWorker> cover(
      Supplier<Optional<Columns>> columns,
      Supplier<Separator> separator,
      Consumer<BitSet> lift,
      double work) {
    return new Lazy<>(
        work,
        () ->
            columns
                .get()
                .map(
                    made ->
                        new CoverWorker(
                            board,
                            new BlindSpotRows(made, first),
                            separator.get(),
                            new CoverSolver(),
                            lift)));
  }

  private static Supplier<Optional<Columns>> once(Supplier<Optional<Columns>> maker) {
    Map<Boolean, Optional<Columns>> made = new HashMap<>();
    return () -> made.computeIfAbsent(true, any -> maker.get());
  }

  /**
   * Hints assume the worst class of accuracy, so they get each catalogue that leaves out worse
   * ones.
   */
  private void addHintedWithin(Study narrower, Formulation formulation, Consumer<Plan> reinforce) {
    Offers offers = new Offers(narrower, formulation.offers.demand);
    AccuracyLimit limit = AccuracyLimit.atWorst(narrower);
    if (offers.choices(Offers.MAX_CHOICES) <= formulation.thresholds.coverColumns()) {
      engine.add(
          hinted(
                  offers,
                  formulation.weights,
                  () -> Separator.hinting(board, limit),
                  devices -> offerRepaired(offers, devices, new BitSet(), reinforce))
              .onlyIf(() -> Obstacle.of(narrower).isEmpty() && limit.obstacles().isEmpty()),
          0);
    }
  }

  private <T> Consumer<T> deferred(Consumer<T> finish, double delay) {
    Deferred<T> worker =
        new Deferred<>(board, WORK_PER_DRAFT_BUS * study.network().busCount(), finish);
    engine.add(worker, delay);
    return worker;
  }

  /**
   * @param ready buses whose sites count as paid for
   * @param inaccurate takes a plan that may miss the limit on accuracy
   */
  private void offerRepaired(
      Offers offers, List<Device> rough, BitSet ready, Consumer<Plan> inaccurate) {
    GreedyRepair.of(offers, rough, ready, board::demandedOf)
        .map(plan -> plan.in(study))
        .filter(plan -> !board.offer(plan) && accuracy.isPresent())
        .ifPresent(inaccurate);
  }

  private void reinforce(Plan plan) {
    Reinforcement.of(plan, board, 0).ifPresent(board::offer);
  }
}
