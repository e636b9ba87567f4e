package org.phasorplan.cover.staged;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.phasorplan.cover.Budget;

/**
 * Improves a schedule by simulated annealing on its score less the price of its money. Money is
 * dearer beyond a stage's funds and cheaper below them, by a <i>pressure</i> that rises in the end
 * until the schedule fits.
 */
final class Annealing {
  /** Where measurements carry observation on, a gain mostly needs several purchases at once. */
  static final double HOT = 2;

  /** Too little to outweigh any loss, so that it only steers among equally good schedules. */
  private static final double LEAST_PRESSURE = 0.002;

  private static final double MAX_PRESSURE = 1e4;
  private static final double WARM_PRESSURE = 0.05;

  /** Cooling hurries so as to leave this share of the time. */
  private static final double RESERVE = 0.15;

  private static final int SWAPS = 3;
  private static final int QUIET_SWEEPS = 3;

  private final Catalogue catalogue;
  private final long[] funds;
  private final double[] prices;
  private final SplittableRandom random;
  private final Budget budget;

  /** The price that makes the cheaper of two equal scores the better. */
  private final double leastPrice;

  private final double usualPrice;
  private final double dearest;
  private final Schedule schedule;
  private double pressure;
  private double heat;
  private double worth;

  Annealing(
      Catalogue catalogue,
      long[] funds,
      double[] prices,
      Schedule schedule,
      SplittableRandom random,
      Budget budget) {
    this.catalogue = catalogue;
    this.funds = funds;
    this.prices = prices.clone();
    this.schedule = schedule;
    this.random = random;
    this.budget = budget;
    leastPrice = 0.1 / funds.length / (funds[funds.length - 1] + 1.0);
    dearest =
        IntStream.range(0, catalogue.columnCount()).mapToLong(catalogue::costAlone).max().orElse(1);
    usualPrice =
        Math.max(
            Arrays.stream(prices).average().orElseThrow(),
            0.1 * catalogue.totalWeight() / (catalogue.totalCost() + 1.0) + leastPrice);
  }

  /**
   * Cools evenly between two temperatures, at each of which a loss of so many usual weights is
   * accepted about one time in three. The prices follow the spending on the way.
   */
  void cool(double from, double to, int sweeps) {
    pressure = funds[0] < catalogue.totalCost() ? WARM_PRESSURE : 0;
    double unit = catalogue.usualWeight();
    double time = budget.millisLeft();
    for (int sweep = 0; sweep < sweeps && budget.millisLeft() > RESERVE * time; sweep++) {
      double done =
          Math.max((double) sweep / sweeps, (1 - budget.millisLeft() / time) / (1 - RESERVE));
      heat = unit * from * Math.pow(to / from, done);
      sweep();
      for (int stage = 0; stage < funds.length; stage++) {
        double beyond = (schedule.spent(stage) - funds[stage]) / (dearest + 0.02 * funds[stage]);
        prices[stage] =
            Math.max(0, prices[stage] + pressure * usualPrice * Math.max(-1, Math.min(1, beyond)));
      }
    }
  }

  /** Goes uphill under the prices alone. */
  void improve() {
    heat = 0;
    pressure = 0;
    rest();
  }

  /** Walks among the schedules that are as good under the prices, towards the funds. */
  void approach() {
    heat = 0;
    pressure = LEAST_PRESSURE;
    rest();
  }

  /**
   * Ends within the funds, unless what is due stands in the way. It needs a few sweeps even when
   * time is up.
   */
  void settle() {
    heat = 0;
    for (pressure = LEAST_PRESSURE; pressure < MAX_PRESSURE; pressure *= budget.isSpent() ? 8 : 2) {
      rest();
      if (schedule.isWithin(funds)
          && (pressure >= 1
              || IntStream.range(0, funds.length)
                  .allMatch(stage -> schedule.spent(stage) == funds[stage]))) {
        return;
      }
    }
  }

  private void rest() {
    for (int quiet = 0; quiet < QUIET_SWEEPS; ) {
      double before = worth();
      sweep();
      quiet = budget.isSpent() ? QUIET_SWEEPS : worth > before + tolerance() ? 0 : quiet + 1;
    }
  }

  private double tolerance() {
    return 1e-13 * (1 + schedule.score() + Math.abs(worth));
  }

  private double worth() {
    double total = schedule.score();
    double push = pressure * usualPrice;
    for (int stage = 0; stage < funds.length; stage++) {
      long beyond = schedule.spent(stage) - funds[stage];
      total -=
          beyond
              * (leastPrice
                  + (beyond > 0 ? prices[stage] + push : Math.max(0, prices[stage] - push)));
    }
    return total - schedule.overdue() * 2 * dearest * funds.length * (usualPrice + push);
  }

  private void sweep() {
    worth = worth();
    int never = funds.length;
    for (int column = 0; column < catalogue.columnCount(); column++) {
      int stage = schedule.stage(column);
      if (stage < never) {
        for (int swap = 0; swap < SWAPS && schedule.stage(column) == stage; swap++) {
          trySwap(column);
        }
        if (schedule.stage(column) == stage) {
          tryMove(
              column,
              random.nextInt(8) == 0
                  ? never
                  : stage == 0 || random.nextBoolean() ? stage + 1 : stage - 1);
        }
      } else if (schedule.canBuy(column)) {
        tryMove(column, random.nextBoolean() ? never - 1 : random.nextInt(never));
      }
    }
  }

  private void tryMove(int column, int to) {
    int from = schedule.stage(column);
    schedule.move(column, to);
    if (!accepts()) {
      schedule.move(column, from);
    }
  }

  /** Exchanges its stage with that of a column that shares a row. */
  private void trySwap(int column) {
    int[] rows = schedule.index.rowsOf[column];
    if (rows.length == 0) {
      return;
    }
    int[] near = schedule.index.columnsOf[rows[random.nextInt(rows.length)]];
    int other = near[random.nextInt(near.length)];
    int own = schedule.stage(column);
    int others = schedule.stage(other);
    if (own != others) {
      schedule.move(column, others);
      if (schedule.isBought(other) || schedule.canBuy(other)) {
        schedule.move(other, own);
        if (accepts()) {
          return;
        }
        schedule.move(other, others);
      }
      schedule.move(column, own);
    }
  }

  private boolean accepts() {
    double next = worth();
    double loss = worth - next;
    boolean taken =
        loss <= tolerance() || loss < 12 * heat && random.nextDouble() < Math.exp(-loss / heat);
    worth = taken ? next : worth;
    return taken;
  }
}
