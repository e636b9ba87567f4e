package org.phasorplan.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.Study;
import org.phasorplan.core.planning.PlanSearch;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.cluster.ClusterProgram;
import org.phasorplan.tests.RandomCovers;
import org.phasorplan.tests.Seeds;

/**
 * Problems that the reductions leave whole, and whose clusters need prices, beams and long states.
 */
class WideCoverTest {
  private static long[] weights(SplittableRandom random, int columns) {
    int heaviest = new int[] {1, 1, 3, 40}[random.nextInt(4)];
    long scale = new long[] {1, 1, 6, 1L << 48}[random.nextInt(4)];
    boolean uneven = scale > 6;
    return random
        .longs(columns, 1, heaviest + 1)
        .map(weight -> weight * scale + (uneven ? random.nextInt(3) : 0))
        .toArray();
  }

  private static Row row(SplittableRandom random, int demand, IntStream columns) {
    int[] members = columns.distinct().toArray();
    return Row.of(
        random.nextInt(1, Math.max(1, Math.min(demand, members.length - 1)) + 1), members);
  }

  private static CoverProblem dense(SplittableRandom random) {
    int columns = random.nextInt(15, 20);
    int demand = random.nextInt(1, 5);
    int length = random.nextInt(3, 8) + 2 * demand;
    return new CoverProblem(
        weights(random, columns),
        IntStream.range(0, random.nextInt(30, 200))
            .mapToObj(i -> row(random, demand, random.ints(length, 0, columns)))
            .toList());
  }

  private static long lightest(CoverProblem problem) {
    int[] masks =
        problem.rows().stream()
            .mapToInt(row -> Arrays.stream(row.columns()).map(column -> 1 << column).sum())
            .toArray();
    int[] demands = problem.rows().stream().mapToInt(Row::demand).toArray();
    long least = Long.MAX_VALUE;
    for (int set = 0; set < 1 << problem.columnCount(); set++) {
      int row = 0;
      while (row < masks.length && Integer.bitCount(masks[row] & set) >= demands[row]) {
        row++;
      }
      if (row == masks.length) {
        least = Math.min(least, problem.weight(BitSet.valueOf(new long[] {set})));
      }
    }
    return least;
  }

  private static void assertEveryEffortIsTrue(
      CoverProblem problem, long lightest, BitSet start, double maxSteps) {
    CoverSolver solver = new CoverSolver(List::of, maxSteps);
    for (Effort effort : Effort.values()) {
      Cover cover = solver.solve(problem, start, effort, Budget.UNLIMITED);
      assertTrue(problem.isCoveredBy(cover.columns()));
      assertTrue(cover.lowerBound() <= lightest, effort + " claims " + cover.lowerBound());
      assertTrue(cover.lowerBound() + solver.boundGain(Budget.UNLIMITED) <= lightest);
      assertTrue(effort != Effort.PROOF || cover.isOptimal());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e5, 1e9})
  void denseProblemsAgreeWithBruteForce(double maxSteps) {
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 90),
        random -> {
          CoverProblem problem = dense(random);
          BitSet start = BitSet.valueOf(new long[] {random.nextLong(1L << problem.columnCount())});
          assertEveryEffortIsTrue(problem, lightest(problem), start, maxSteps);
        });
  }

  /** No local search helps here, so the program has to find the optimum as well as prove it. */
  @Test
  void everyBeamGivesATrueBoundAndTheWidestAProof() {
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 120),
        random -> {
          CoverProblem problem = dense(random);
          if (problem.rows().stream().anyMatch(row -> row.size() == row.demand())) {
            return;
          }
          long lightest = lightest(problem);
          BitSet all = new BitSet();
          all.set(0, problem.columnCount());
          ClusterProgram program =
              ClusterProgram.of(problem, new BitSet(), 1e12, Budget.UNLIMITED).orElseThrow();
          Cover cover = program.solved().orElse(new Cover(problem, all, 0));
          for (int beam : new int[] {1, 3, 20, ClusterProgram.MAX_BEAM}) {
            cover = cover.isOptimal() ? cover : program.search(cover, beam, Budget.UNLIMITED);
            assertTrue(problem.isCoveredBy(cover.columns()));
            assertTrue(cover.lowerBound() <= lightest);
          }
          assertTrue(cover.isOptimal());
        });
  }

  /** Weights this far apart leave no room for the noise that would else break every tie. */
  @Test
  void tiesWithoutNoiseAgreeWithBruteForce() {
    Seeds.forEach(
        400,
        random -> {
          long[] weights = new long[random.nextInt(8, 15)];
          Arrays.fill(weights, 1L << 50);
          weights[0]++;
          CoverProblem problem =
              new CoverProblem(
                  weights,
                  IntStream.range(0, random.nextInt(8, 30))
                      .mapToObj(i -> row(random, 2, random.ints(4, 0, weights.length)))
                      .toList());
          assertEveryEffortIsTrue(problem, lightest(problem), new BitSet(), 1e9);
        });
  }

  private static CoverProblem lattice(int side) {
    return new PlanSearch(Study.on(RandomCovers.lattice(side, side)).build()).problem();
  }

  /** A lattice of 30 by 30 needs 200, and its linear relaxation gives over 180. */
  @Test
  void pricingRaisesAQuickBoundAndChangesNoLaterAnswer() {
    CoverProblem problem = lattice(30);
    CoverSolver asked = new CoverSolver();
    CoverSolver unasked = new CoverSolver();
    unasked.solve(problem, new BitSet(), Effort.QUICK, Budget.UNLIMITED);
    long bound =
        asked.solve(problem, new BitSet(), Effort.QUICK, Budget.UNLIMITED).lowerBound()
            + asked.boundGain(Budget.UNLIMITED);
    assertTrue(bound >= 180 && bound <= 200, "the bound is " + bound);
    assertEquals(
        unasked.solve(problem, new BitSet(), Effort.PATIENT, Budget.UNLIMITED).columns(),
        asked.solve(problem, new BitSet(), Effort.PATIENT, Budget.UNLIMITED).columns());
  }

  @Test
  void aPartThatGetsNoTimeStillGetsABound() {
    Cover cover = new CoverSolver().solve(lattice(30), new Budget(() -> Duration.ZERO));
    assertTrue(
        cover.lowerBound() >= 100 && cover.lowerBound() <= 200,
        "the bound is " + cover.lowerBound());
  }

  @Test
  void problemsInAPlaneAgreeWithScip() {
    assumeTrue(ScipBackend.isAvailable());
    Seeds.forEach(
        30,
        random -> {
          int side = random.nextInt(8, 12);
          int demand = random.nextInt(1, 3);
          IntUnaryOperator near =
              column ->
                  Math.floorMod(
                      column + random.nextInt(-1, 2) + side * random.nextInt(-1, 2), side * side);
          CoverProblem problem =
              new CoverProblem(
                  random.longs(side * side, 1, random.nextBoolean() ? 2 : 5).toArray(),
                  IntStream.range(0, side * side * 3 / 2)
                      .mapToObj(
                          i ->
                              row(
                                  random,
                                  demand,
                                  IntStream.generate(() -> near.applyAsInt(i)).limit(4L + demand)))
                      .toList());
          Cover peer = new ScipBackend().solve(problem, Budget.UNLIMITED).orElseThrow();
          assertTrue(peer.isOptimal());
          assertEveryEffortIsTrue(problem, peer.weight(), new BitSet(), 3e7);
        });
  }

  @Test
  void rowsLongerAndHungrierThanAClusterHoldsAreStillSolved() {
    Seeds.forEach(
        20,
        random -> {
          long[] weights = random.longs(40, 1, 9).toArray();
          int demand = random.nextInt(1, 30);
          CoverProblem problem =
              new CoverProblem(weights, List.of(Row.of(demand, IntStream.range(0, 40).toArray())));
          assertEveryEffortIsTrue(
              problem, Arrays.stream(weights).sorted().limit(demand).sum(), new BitSet(), 3e7);
        });
  }

  /** The domination numbers of square lattices. */
  @ParameterizedTest
  @CsvSource({"8, 16", "10, 24", "11, 29", "12, 35", "13, 40"})
  void latticesNeedTheKnownNumbers(int side, int pmus) {
    Result result = Planner.place(Study.on(RandomCovers.lattice(side, side)).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(pmus, result.best().orElseThrow().placement().count());
  }

  @Test
  void aPartWithoutStepsForABeamHasABoundAllTheSame() {
    Seeds.forEach(
        20,
        random -> {
          CoverProblem problem =
              new CoverProblem(
                  random.longs(30, 50, 100).toArray(),
                  Stream.generate(() -> Row.of(1, random.ints(0, 30).distinct().limit(4).toArray()))
                      .limit(60)
                      .toList());
          long least = new CoverSolver().solve(problem, Budget.UNLIMITED).weight();
          long bound =
              new CoverSolver(List::of, 0)
                  .solve(problem, new BitSet(), Effort.PATIENT, Budget.UNLIMITED)
                  .lowerBound();
          assertTrue(bound <= least && bound > least / 2, bound + " for " + least);
        });
  }
}
