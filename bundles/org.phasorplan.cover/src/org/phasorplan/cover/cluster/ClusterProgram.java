package org.phasorplan.cover.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;

/**
 * Solves one connected, reduced problem. It first merges clusters for as long as that is cheap,
 * which finishes a narrow problem. What is left is searched with prices, and with a limit on each
 * cluster's choices: a search that never meets its limit is a proof.
 *
 * <p><b>Argument:</b> a merge drops a choice only if another is as good whatever lies outside the
 * cluster, or if the {@link Pricing} bound puts it above the ceiling, or for the beam. The least
 * bound of any choice dropped for the beam is kept, and caps the bound that is returned.
 */
public final class ClusterProgram {
  /** A search with this beam is limited by its steps and its memory alone. */
  public static final int MAX_BEAM = Candidates.MAX_SIZE;

  /** Above so many pairs in one merge, prices pay for themselves. */
  private static final int CHEAP_PAIRS = 2000;

  private static final int FIRST_ROUNDS = 120;
  private static final int LATER_ROUNDS = 40;
  private static final double FIRST_PACE = 0.2;
  private static final double LATER_PACE = 0.04;
  private static final int MERGES_PER_CHECK = 256;

  /** All choices are kept for tracing the answer back; this many longs take 64 MB. */
  private static final long MAX_HELD = 1 << 23;

  private final CoverProblem problem;
  private final Scale scale;
  private Priced start;
  private long pricedFor = Long.MAX_VALUE;
  private long pricingSteps;
  private long stepsLeft;

  /** The bound of the last search that had steps enough. */
  private long reached;

  private boolean closing;

  private ClusterProgram(CoverProblem problem, BitSet preferred, double maxSteps) {
    this.problem = problem;
    scale = new Scale(problem, preferred);
    stepsLeft = (long) maxSteps;
    List<Cluster> columns = new ArrayList<>(problem.columnCount());
    for (int column = 0; column < problem.columnCount(); column++) {
      if (!scale.fineColumns.get(column)) {
        columns.add(new Cluster(scale, column));
      }
    }
    start = new Priced(columns, new long[scale.demands.length], 0);
  }

  /**
   * The program after its cheap merges; empty if the problem is out of its range.
   *
   * @param preferred of equally light covers, one with many of these columns is found
   * @param maxSteps the work that all of its searches may do together
   */
  public static Optional<ClusterProgram> of(
      CoverProblem problem, BitSet preferred, double maxSteps, Budget budget) {
    if (maxSteps <= 0 || budget.isSpent() || !Scale.fits(problem)) {
      return Optional.empty();
    }
    ClusterProgram program = new ClusterProgram(problem, preferred, maxSteps);
    program.mergeCheaply(budget);
    return Optional.of(program);
  }

  private void mergeCheaply(Budget budget) {
    MergeOrder order = new MergeOrder(scale, start.clusters());
    // Later searches build on these merges, so none may be cut short.
    Merger merger =
        new Merger(scale, start, Long.MAX_VALUE / 2, Integer.MAX_VALUE, Budget.UNLIMITED);
    for (int merges = 1; order.advance() && pairs(order) <= CHEAP_PAIRS; merges++) {
      if (merger.steps() + order.steps() > stepsLeft
          || merges % MERGES_PER_CHECK == 0 && budget.isSpent()) {
        break;
      }
      order.replace(merger.merge(order.first(), order.second(), Long.MAX_VALUE));
    }
    stepsLeft -= merger.steps() + order.steps();
    start = new Priced(order.clusters(), start.prices(), merger.bound());
  }

  private static long pairs(MergeOrder order) {
    return (long) order.first().size() * order.second().size();
  }

  /** The lightest cover, if the cheap merges have found it. */
  public Optional<Cover> solved() {
    return start.clusters().size() > 1
        ? Optional.empty()
        : Optional.of(Cover.optimal(problem, scale.withFines(start.clusters().get(0).columns())));
  }

  /** Replaces the steps that are left. */
  public void allow(double steps) {
    stepsLeft = (long) steps;
  }

  public boolean hasStepsLeft() {
    return stepsLeft > 0;
  }

  /** Whether two more searches would close the gap, if each gained as much as the last. */
  public boolean isClosing() {
    return closing;
  }

  /**
   * Looks for a cover that is lighter than {@code known}, and returns the better one with a bound.
   *
   * @param known no heavier than in an earlier call
   * @param beam the most choices that a cluster keeps
   */
  public Cover search(Cover known, int beam, Budget budget) {
    long ceiling = scale.below(known.weight());
    priceFor(ceiling, budget);
    MergeOrder order = new MergeOrder(scale, start.clusters());
    Merger merger = new Merger(scale, start, ceiling, Math.min(beam, MAX_BEAM), budget);
    long proven = mergeAll(order, merger, ceiling, budget);
    stepsLeft = merger.held() < MAX_HELD ? stepsLeft - merger.steps() - order.steps() : 0;
    // A search that ran out of steps might have gained more.
    closing = closing && !hasStepsLeft() || ceiling - proven <= 2 * (proven - reached);
    reached = hasStepsLeft() ? proven : reached;
    boolean found = merger.bound() <= ceiling && !order.advance();
    BitSet columns = found ? scale.withFines(order.clusters().get(0).columns()) : known.columns();
    long bound = Math.min(scale.atLeast(Math.min(proven, ceiling + 1)), problem.weight(columns));

    return new Cover(problem, columns, Math.max(known.lowerBound(), bound));
  }

  /** A bound from prices alone, in time that grows with the problem's size and not its width. */
  public long bound(Cover known, Budget budget) {
    long ceiling = scale.below(known.weight());
    priceFor(ceiling, budget);
    return Math.min(scale.atLeast(Math.min(start.bound(), ceiling + 1)), known.weight());
  }

  private void priceFor(long ceiling, Budget budget) {
    if (ceiling < pricedFor) {
      boolean first = pricedFor == Long.MAX_VALUE;
      start =
          first
              ? price(start.clusters(), firstPrices(), ceiling, FIRST_ROUNDS, FIRST_PACE, budget)
              : price(start.clusters(), start.prices(), ceiling, LATER_ROUNDS, LATER_PACE, budget);
      pricedFor = ceiling;
    }
  }

  /** Returns a bound on the fine weight of the covers below the ceiling. */
  private long mergeAll(MergeOrder order, Merger merger, long ceiling, Budget budget) {
    long pricedAt = 0;
    while (merger.bound() <= ceiling
        && order.advance()
        && merger.steps() < stepsLeft
        && merger.held() < MAX_HELD
        && !budget.isSpent()) {
      // Merged clusters allow better prices, which get a fixed share of the work.
      if (pairs(order) > CHEAP_PAIRS
          && merger.steps() + pairs(order) - pricedAt > pricingSteps / 2) {
        Priced priced =
            price(order.clusters(), merger.prices(), ceiling, LATER_ROUNDS, LATER_PACE, budget);
        order.exchange(priced.clusters());
        merger.reprice(priced);
        pricedAt = merger.steps();
      }
      if (merger.bound() <= ceiling) {
        order.replace(merger.merge(order.first(), order.second(), stepsLeft));
      }
    }
    return Math.min(merger.bound(), merger.leastCutOff());
  }

  private long[] firstPrices() {
    long[] prices = new long[scale.demands.length];
    Arrays.setAll(prices, row -> Math.min(scale.maxPrice(row), scale.lightest(row) / 4));
    return prices;
  }

  private Priced price(
      List<Cluster> clusters, long[] prices, long ceiling, int rounds, double pace, Budget budget) {
    Pricing pricing = new Pricing(scale, clusters, ceiling);
    Priced priced = pricing.raise(prices, rounds, pace, budget);
    stepsLeft -= pricing.steps();
    pricingSteps = pricing.steps() * LATER_ROUNDS / rounds;
    return priced;
  }
}
