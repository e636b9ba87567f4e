package org.phasorplan.core.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.window.Polish;
import org.phasorplan.extensions.Proof;

/** When a {@link PlanSearch} turns to windows, how wide they are, and for how long. */
final class Polishing {
  /** While no unproven part has so many rows, covers of the whole problem are the quicker way. */
  private static final int WIDE_ROWS = 1000;

  /** Covers are far from plans if a repair adds so many columns for each row of that part. */
  private static final double DEAR_REPAIR = 0.03;

  /** A gap of so many columns is seldom closed by a proof. */
  private static final int HOPELESS_GAP = 8;

  private static final int[] SIZES = {100, 130, 170, 220, 290};

  /** The sweeps without a gain that end a size. Each later turn has twice as many. */
  private static final int FIRST_PATIENCE = 6;

  /** Weights within this ratio are first taken as equal, since windows live on ties. */
  private static final double ALIKE = 1.5;

  private final BiFunction<CoverProblem, SplittableRandom, Polish> polishOf;
  private final Contest contest;
  private final SplittableRandom random = new SplittableRandom(0);
  private int patience = FIRST_PATIENCE;
  private long bound;
  private int rounds;
  private int nextRound;

  Polishing(BiFunction<CoverProblem, SplittableRandom, Polish> polishOf, Contest contest) {
    this.polishOf = polishOf;
    this.contest = contest;
  }

  /**
   * Is asked after each round. It says yes ever more seldom, so that a proof still gets its time.
   *
   * @param bounded whether the round worked on the cover's bound
   */
  boolean isDue(int openRows, Cover cover, boolean bounded, long weight, int count) {
    bound = bounded ? Math.max(bound, cover.lowerBound()) : bound;
    double column = (double) weight / Math.max(1, count);
    return ++rounds >= nextRound
        && openRows >= WIDE_ROWS
        && (weight - cover.weight() >= DEAR_REPAIR * openRows * column
            || bound > 0 && weight - bound >= HOPELESS_GAP * column);
  }

  /** Returns a solution that is no heavier. */
  BitSet run(CoverProblem problem, BitSet start) {
    Polish polish = polishOf.apply(problem, random.split());
    LongSummaryStatistics weights = start.stream().mapToLong(problem::weight).summaryStatistics();
    long[] own = IntStream.range(0, problem.columnCount()).mapToLong(problem::weight).toArray();
    long[] equalised =
        Arrays.stream(own)
            .map(weight -> Math.max(1, Math.round(weight / weights.getAverage())))
            .toArray();
    BitSet current = start;
    for (int size : SIZES) {
      if (weights.getMin() < weights.getMax() && weights.getMax() <= ALIKE * weights.getMin()) {
        current = descend(polish, equalised, current, size, patience);
        current = descend(polish, own, current, size, 2);
      } else {
        current = descend(polish, own, current, size, patience);
      }
    }
    patience *= 2;
    nextRound = 2 * rounds;
    return contest.standing().best();
  }

  private BitSet descend(Polish polish, long[] weights, BitSet start, int size, int sweeps) {
    BitSet current = start;
    for (int idle = 0; idle < sweeps && !contest.budget.isSpent(); ) {
      long before = current.stream().mapToLong(column -> weights[column]).sum();
      current =
          polish.sweep(
              current,
              weights,
              size,
              contest.budget,
              next -> contest.take(next, 0, Proof.WHOLE_NUMBERS));
      idle = current.stream().mapToLong(column -> weights[column]).sum() < before ? 0 : idle + 1;
    }
    return current;
  }
}
