package org.phasorplan.core.planning;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Study;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Crossover;
import org.phasorplan.cover.Effort;
import org.phasorplan.cover.window.Polish;

/**
 * Solves a study's cover as an implicit hitting set. A light cover of the known rows is repaired
 * greedily, and every row that the separator gives on the way joins the next round. Only when no
 * lighter cover is found is the lightest proven.
 *
 * <p><b>Precondition:</b> all columns together pass the separator. <b>Argument:</b> each valid row
 * holds for every plan, so each plan gives a cover of the known rows, and the lightest cover bounds
 * them all. The work ends, since each round adds a row that was not known, of which there are
 * finitely many, or finds lighter columns, or raises the effort up to a proof. <b>Cost:</b>
 * exponential at worst.
 *
 * <p>Blind spots are the "forts" of B. Brimkov, C. C. Fast and I. V. Hicks, "Computational
 * approaches for zero forcing and related problems", European Journal of Operational Research
 * 273(3), 2019, pages 889-903, carried over to each of our models.
 */
final class CoverWorker implements Worker {
  /** From so many buses on, a repair takes long enough for a time limit to fall in it. */
  private static final int SLOW_REPAIR_BUSES = 30_000;

  private static final int SLOW_OUTAGE_BUSES = 5000;

  /**
   * With more columns, prices give the bound, since a {@link CutWorker} would take minutes to pass
   * it.
   */
  static final int PRICED_COLUMNS = 50_000;

  /**
   * A cover of a meshed grid is far from a plan if it is lighter by this share, and stays so down
   * to half of it. Any other needs the next.
   */
  private static final double FAR = 0.03;

  private static final double VERY_FAR = 0.2;

  /** While no open part has this share of the buses as rows, rounds soon come close to a plan. */
  private static final double MESHED = 0.1;

  private static final int FIRST_NODES = 100;
  private static final int FAVOURED_NODES = 10_000;
  private static final double FAVOURED_SHARE = 20;
  private static final double WORK_PER_ROW = 0.01;

  /** For each row of the widest open part, by effort. */
  private static final double[] WORK_PER_OPEN_ROW = {0.02, 0.2, 1, 2};

  final BlindSpotRows rows;

  private final Board board;
  private final Study study;
  private final Separator separator;
  private final CoverSolver solver;
  private final Consumer<BitSet> lift;
  private final Polishing polishing = new Polishing(this::polish);
  private final Effort least;
  private final boolean slowRepair;
  private Effort effort;
  private BitSet best;
  private long bestWeight;
  private BitSet latest = new BitSet();
  private long lifted = Long.MAX_VALUE;
  private long coverWeight;
  private int rounds;
  private int nextPricing = 1;
  private int nodes = FIRST_NODES;
  private double share = 1;
  private final Published published = new Published();

  /** What the thread of the bounds reads too. */
  private static final class Published {
    volatile Floor floor = Floor.ZERO;
    volatile boolean done;
  }

  /**
   * @param lift makes a plan of columns that have passed the separator, and offers it
   */
  CoverWorker(
      Board board,
      BlindSpotRows rows,
      Separator separator,
      CoverSolver solver,
      Consumer<BitSet> lift) {
    this.board = board;
    this.rows = rows;
    this.separator = separator;
    this.solver = solver;
    this.lift = lift;
    study = board.study;
    // Without flows and injections all rows are known, and no cover is thrown away.
    least = study.dependsOnModel() ? Effort.QUICK : Effort.PATIENT;
    effort = least;
    slowRepair =
        study.dependsOnModel()
            && rows.columns instanceof BusColumns
            && study.network().busCount()
                >= (study.lineOutage() == LineOutage.NONE ? SLOW_REPAIR_BUSES : SLOW_OUTAGE_BUSES);
    best = rows.columns.candidates();
    bestWeight = rows.weight(best);
  }

  /** Begins at what is left of an earlier answer. */
  void startFrom(BitSet earlier) {
    latest = earlier;
    keep(repair(earlier));
  }

  /** Begins the first round at these columns, which need not be a cover. */
  void prefer(BitSet columns) {
    latest = columns;
  }

  /** Takes columns from another worker, wherever they are lighter once they are repaired. */
  void adopt(BitSet columns) {
    BitSet before = best;
    BitSet repaired = repair(columns);
    take(repaired);
    BitSet worse = best.equals(repaired) ? before : repaired;
    take(repair(new Crossover(rows.problem()).improve(best, worse)));
    polishing.goOnFrom(best);
    if (isMeshed()) {
      polishing.urge();
    }
  }

  /** Whether many rounds are still to come. The first one knows too few rows to tell. */
  boolean isFarFromPlans() {
    return rounds > 1
        && (isMeshed() || !slowRepair)
        && coverWeight
            < (1 - (!isMeshed() ? VERY_FAR : polishing.isUrged() ? FAR / 2 : FAR)) * bestWeight;
  }

  private boolean isMeshed() {
    return solver.widestOpenPart() >= MESHED * study.network().busCount();
  }

  /** For a worker that nothing waits for, so that its proof needs no cap. */
  void uncap() {
    nodes = Integer.MAX_VALUE;
  }

  /** For a cover that is likely the quickest proof: it gets most of the turns, and long ones. */
  void favour() {
    share = FAVOURED_SHARE;
    nodes = FAVOURED_NODES;
  }

  BitSet best() {
    return best;
  }

  Floor floor() {
    return published.floor;
  }

  boolean isDone() {
    return published.done;
  }

  @Override
  public double work() {
    if (published.done) {
      return separator.canTighten() ? 1 + rows.size() * WORK_PER_ROW : NONE;
    }
    double open =
        solver.widestOpenPart()
            * WORK_PER_OPEN_ROW[(polishing.isRunning() ? Effort.PATIENT : effort).ordinal()];
    double proof =
        effort == Effort.PROOF && nodes < Integer.MAX_VALUE
            ? Math.sqrt((double) nodes / (share > 1 ? FAVOURED_NODES : FIRST_NODES))
            : 1;
    return (1 + rows.size() * WORK_PER_ROW + open * proof) / (polishing.isRunning() ? 1 : share);
  }

  @Override
  public boolean turn() {
    List<Long> before = List.of(bestWeight, published.floor.weight(), (long) rows.size());
    if (polishing.isRunning()) {
      polishing.sweep(board.budget, this::take);
      latest = best;
    } else if (!published.done) {
      round();
    }
    if (published.floor.weight() >= bestWeight && !board.budget.isSpent()) {
      tighten();
    }

    return !before.equals(List.of(bestWeight, published.floor.weight(), (long) rows.size()));
  }

  private void round() {
    Budget budget = board.budget;
    CoverProblem problem = rows.problem();
    Cover cover =
        effort != Effort.PROOF
            ? solver.solve(problem, latest, effort, budget)
            : solver.attempt(problem, best, nodes, budget);
    boolean afresh = rounds++ == 0 && latest.isEmpty();
    latest = cover.columns();
    coverWeight = cover.weight();
    long bound = cover.lowerBound();
    if (problem.columnCount() > PRICED_COLUMNS
        && rounds >= nextPricing
        && !cover.isOptimal()
        && !budget.isSpent()) {
      bound += solver.boundGain(budget);
      nextPricing = 3 * rounds;
    }
    published.floor = published.floor.max(new Floor(bound, cover.proof()));
    if (separator.isValid) {
      board.raise(rows.columns.planWeight(bound), cover.proof());
    }
    if (slowRepair && afresh) {
      take(repair(DirectCover.of(study, rows.columns.weights())));
    }
    if (cover.weight() < bestWeight && !(slowRepair && budget.isSpent())) {
      // What is no lighter in the cover than in the best is taken from that, and needs no repair.
      latest =
          study.dependsOnModel() ? new Crossover(rows.problem()).improve(best, latest) : latest;
      take(
          cover.isOptimal()
              ? repair(latest)
              : new WindowSearch(rows, this::repair, budget).repair(latest));
    }
    take(best);
    if (polishing.isDue(
            isMeshed() || effort != least ? solver.widestOpenPart() : 0,
            cover,
            effort != least,
            bestWeight,
            best.cardinality())
        && !budget.isSpent()) {
      polishing.begin(rows.problem(), best);
    }
    if (effort == Effort.PROOF && !cover.isOptimal()) {
      nodes = (int) Math.min(Integer.MAX_VALUE, 4L * nodes);
    }
    effort = cover.weight() >= bestWeight ? effort.harder() : least;
  }

  private void keep(BitSet columns) {
    best = columns;
    bestWeight = rows.weight(columns);
  }

  private void take(BitSet columns) {
    if (rows.weight(columns) <= bestWeight) {
      keep(columns);
    }
    if (bestWeight < lifted) {
      lifted = bestWeight;
      lift.accept(best);
    }
  }

  /** The best columns are proven lightest, so only further rows can give more work. */
  private void tighten() {
    BitSet more = separator.isProvisional() ? repair(best) : best;
    while (more.equals(best) && separator.tighten()) {
      more = repair(best);
    }
    published.done = more.equals(best);
    if (!published.done) {
      keep(more);
      lifted = Long.MAX_VALUE;
      effort = least;
      take(best);
    }
  }

  private BitSet repair(BitSet start) {
    return rows.repair(start, separator::demandedOf);
  }

  private Polish polish(CoverProblem problem, SplittableRandom random) {
    return new Polish(
        problem,
        EquationAids.of(study, rows.columns),
        random,
        chosen -> rows.violatedBy(chosen, separator::demandedOf));
  }
}
