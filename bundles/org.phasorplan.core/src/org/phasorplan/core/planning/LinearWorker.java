package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.cover.linear.Relaxation;

/**
 * Raises the bound by the linear relaxation of a program, with the floor of the sites as one more
 * row. A known row joins once the relaxation violates it.
 *
 * <p>With flows or injections, a transform needs far more rows than the search for plans finds. So
 * there it separates its own solution, rounded at random, and drops the rows that have slack.
 */
final class LinearWorker implements Worker {
  /** The program of a larger network takes too much memory. */
  static final int MAX_BUSES = 40_000;

  private static final int ITERATIONS = 200;
  private static final int SEPARATING_ITERATIONS = 60;
  private static final double WORK_PER_BUS = 0.04;

  /** It rests after so many turns without a gain, until a row or the floor is new. */
  private static final int PATIENCE = 12;

  final Encoding model;
  final Relaxation relaxation = new Relaxation(new long[0]);
  private final Board board;
  private final Supplier<Floor> floor;
  private final boolean sitesCost;
  private final Demands demands;
  private final Optional<Shortfalls> separator;
  private final Equipment installed;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<Demand> waiting = new ArrayList<>();
  private final int firstRows;
  private Floor stated = Floor.ZERO;
  private int rowsSeen;
  private long reached;
  private int turns;
  private int idle;

  /** The bound of a program without any solution would rise without end. */
  private boolean unbounded;

  /**
   * @param floor of the sites
   */
  LinearWorker(Board board, Formulation formulation, Supplier<Floor> floor, List<BlindSpot> first) {
    this.board = board;
    this.floor = floor;
    Study study = board.study;
    sitesCost = formulation.sites.anyCosts();
    demands = new Demands(formulation.offers);
    installed = Equipment.of(study, List.of());
    separator =
        formulation.isTransformed() && study.dependsOnModel()
            ? Optional.of(new Shortfalls(study))
            : Optional.empty();
    model = formulation.relaxed();
    if (separator.isEmpty()) {
      model.add(new MatchingRows(study).whole());
    }
    demands.add(first);
    demands.all().forEach(model::add);
    firstRows = model.program.constraints().size();
  }

  static double work(Study study) {
    return 1 + WORK_PER_BUS * study.network().busCount();
  }

  @Override
  public double work() {
    return !unbounded && (idle < PATIENCE || board.rowCount() > rowsSeen || hasHigherFloor())
        ? work(board.study) * model.stages.size()
        : NONE;
  }

  private boolean hasHigherFloor() {
    return sitesCost && floor.get().weight() > stated.weight();
  }

  @Override
  public boolean turn() {
    if (hasHigherFloor()) {
      stated = floor.get();
      model.last().addFloor(stated.weight());
      idle = 0;
    }
    if (turns++ % 3 == 2 || idle >= PATIENCE) {
      rowsSeen = board.rowCount();
      waiting.addAll(demands.update(board));
      waiting.removeIf(row -> addIfViolated(row) && row.protects.isEmpty() && separator.isEmpty());
    }
    separator.filter(any -> turns > 1).ifPresent(this::separate);
    long bound = iterate(separator.isPresent() ? SEPARATING_ITERATIONS : ITERATIONS);
    boolean higher = bound > reached;
    idle = higher || relaxation.estimate() > 1.0002 * reached + 1 && turns < 1000 ? 0 : idle + 1;
    reached = Math.max(reached, bound);
    unbounded =
        bound
            > model.program.variables().stream()
                .mapToDouble(each -> Math.max(0.0, each.weight()) * each.most())
                .sum();
    board.raiseAside(unbounded ? 0 : bound, stated.proof());
    return idle == 0;
  }

  /** Returns the bound. */
  long iterate(int iterations) {
    relaxation.follow(model.program);
    relaxation.iterate(iterations, board.budget);
    return relaxation.bound();
  }

  private boolean addIfViolated(Demand row) {
    boolean violated = model.addIfViolated(row, relaxation::value);
    idle = violated && separator.isEmpty() ? 0 : idle;
    return violated;
  }

  private void separate(Shortfalls shortfalls) {
    relaxation.dropSlackRows(firstRows, Encoding.MARGIN);
    for (int stage = 0; stage < model.stages.size() && !board.budget.isSpent(); stage++) {
      Plan plan =
          StudyCheck.asChecked(
              new Fractional(model.stages.get(stage), relaxation::value).rounded(random));
      model
          .rows(shortfalls.of(plan, model.claims(stage, relaxation::value)))
          .forEach(spot -> Demand.of(spot, installed).ifPresent(this::addIfViolated));
    }
  }
}
