package org.phasorplan.cover.staged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Effort;

/**
 * Lowers the ceiling by solving {@link PricedStages}. It starts at the relaxation's prices, which
 * are mostly the best already, and then moves the price of the stage whose funds the cover misses
 * most.
 */
final class PriceSearch {
  /**
   * Where weights and costs are small whole numbers, so are the best prices, in halves, thirds or
   * quarters.
   */
  private static final int[] DENOMINATORS = {1, 2, 3, 4, 6, 12};

  private static final int COMMON_DENOMINATOR = 12;
  private static final double SNAP = 0.04;
  private static final int RESOLUTION = 256;
  private static final int MAX_LESSONS = 8;

  /** The prices stay below so many times the highest at the start. */
  private static final int HEADROOM = 64;

  private final Standing standing;
  private final Conditions conditions;
  private final long[] funds;
  private final SplittableRandom random;
  private final Budget budget;
  private final long scale;
  private final long dearest;
  private final List<Schedule> seen = new ArrayList<>();
  private long[] prices;

  PriceSearch(Standing standing, double[] rough, SplittableRandom random, Budget budget) {
    this.standing = standing;
    this.random = random;
    this.budget = budget;
    conditions = standing.conditions;
    funds = standing.funds;
    double highest =
        Math.max(Arrays.stream(rough).max().orElseThrow(), 1 / (funds[funds.length - 1] + 1.0));
    double wanted = Math.max(RESOLUTION / highest, funds[funds.length - 1] + 1.0);
    long finest =
        PricedStages.finestScale(conditions.catalogue, funds.length, HEADROOM * highest)
            / COMMON_DENOMINATOR;
    scale =
        COMMON_DENOMINATOR
            * Math.min(Long.highestOneBit(finest), 2 * Long.highestOneBit((long) wanted + 1));
    dearest = (long) (HEADROOM * highest * scale);
    prices = Arrays.stream(rough).mapToLong(price -> Math.round(snapped(price) * scale)).toArray();
  }

  private static double snapped(double price) {
    for (int denominator : DENOMINATORS) {
      double near = Math.rint(price * denominator) / denominator;
      if (Math.abs(near - price) <= SNAP * Math.min(1, price)) {
        return near;
      }
    }
    return price;
  }

  void run(int tries) {
    seen.add(standing.best());
    for (int left = dearest == 0 ? 0 : tries;
        left > 0 && !standing.isProven() && !budget.isSpent();
        left--) {
      // Any price at all makes the cheaper of two equal scores the better.
      prices[funds.length - 1] = Math.max(1, prices[funds.length - 1]);
      left = move(solve()) ? left : 0;
    }
  }

  /** Returns the best schedule under the prices that is nearest to the funds. */
  private Schedule solve() {
    CoverSolver solver = new CoverSolver();
    int[] stages = standing.best().stages();
    for (int lesson = 1; ; lesson++) {
      PricedStages priced = new PricedStages(conditions, funds, prices.clone(), scale);
      Cover cover = solver.solve(priced.problem(), priced.columns(stages), Effort.PATIENT, budget);
      standing.add(priced.ceiling(cover.lowerBound(), cover.proof()));
      stages = priced.stages(cover.columns());
      if (conditions.mostlyHidden
          && conditions.learnFrom(new Schedule(conditions, funds.length, stages))
          && lesson < MAX_LESSONS
          && !budget.isSpent()) {
        continue;
      }
      Schedule near = fit(stages);
      Ceiling hoped = priced.ceiling(cover.weight(), cover.proof());
      if (!cover.isOptimal()
          && !standing.isProven()
          && hoped.score() <= standing.score()
          && standing.proves(hoped)) {
        cover = solver.solve(priced.problem(), cover.columns(), Effort.PROOF, budget);
        standing.add(priced.ceiling(cover.lowerBound(), cover.proof()));
        near = standing.isProven() ? near : fit(priced.stages(cover.columns()));
      }
      return near;
    }
  }

  private Schedule fit(int[] stages) {
    Schedule schedule = new Schedule(conditions, funds.length, stages);
    Annealing walk =
        new Annealing(
            conditions.catalogue,
            funds,
            Arrays.stream(prices).mapToDouble(price -> (double) price / scale).toArray(),
            schedule,
            random,
            budget);
    walk.approach();
    Schedule near = new Schedule(conditions, funds.length, schedule.stages());
    walk.settle();
    standing.offer(schedule.stages());
    seen.add(near);
    return near;
  }

  /**
   * Moves one price to where the schedules seen so far promise the lowest ceiling; false if that is
   * no gain.
   */
  private boolean move(Schedule near) {
    long[] best = prices;
    double lowest = promise(prices) - 1e-6;
    for (int stage = 0; stage < funds.length; stage++) {
      long direction = Long.signum(near.spent(stage) - funds[stage]);
      long reach = Math.max(prices[stage] / 2, dearest / HEADROOM / 4);
      long step =
          Math.max(
              1,
              reach >= scale / 2 && reach < RESOLUTION * scale
                  ? scale / COMMON_DENOMINATOR
                  : reach / RESOLUTION);
      for (long moved = step; direction != 0 && moved <= reach; moved += step) {
        long[] trial = prices.clone();
        trial[stage] =
            Math.max(0, Math.min(dearest, prices[stage] / step * step + direction * moved));
        if (promise(trial) < lowest) {
          lowest = promise(trial) - 1e-6;
          best = trial;
        }
      }
    }
    boolean gains =
        best != prices && (lowest < standing.bound() || standing.score() < standing.bound());
    prices = best;
    return gains;
  }

  /** No ceiling at these prices is lower. */
  private double promise(long[] trial) {
    double highest = 0;
    for (Schedule schedule : seen) {
      double worth = schedule.score();
      for (int stage = 0; stage < funds.length; stage++) {
        worth += (double) trial[stage] / scale * (funds[stage] - schedule.spent(stage));
      }
      highest = Math.max(highest, worth);
    }
    return highest;
  }
}
