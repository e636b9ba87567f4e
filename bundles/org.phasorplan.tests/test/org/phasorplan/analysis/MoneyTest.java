package org.phasorplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.analysis.rollout.BusWeights;
import org.phasorplan.analysis.rollout.Rollout;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Model;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.planning.Routes;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.NaivePlans;
import org.phasorplan.tests.NaiveRollout;
import org.phasorplan.tests.Seeds;

/**
 * Prices from 1 to a billion that differ by one unit, and budgets at and beside their sums, against
 * brute force.
 */
class MoneyTest {
  private static final int SEEDS = Integer.getInteger("phasorplan.seeds", 30);

  /** Draws prices near a few multiples of one amount, in whole money or in cents. */
  private static Supplier<BigDecimal> prices(SplittableRandom random) {
    long amount = new long[] {2, 1000, 100_000, 10_000_000, 199_999_999}[random.nextInt(5)];
    int tiers = random.nextBoolean() ? 1 : 5;
    int scale = random.nextBoolean() ? 0 : 2;
    return () ->
        BigDecimal.valueOf(
            random.nextInt(30) == 0
                ? 1
                : amount * random.nextInt(1, tiers + 1) + random.nextInt(-1, 2),
            scale);
  }

  private static Study ideal(SplittableRandom random, int buses) {
    StudyBuilder study =
        random.nextBoolean()
            ? RandomStudies.measured(random, buses, Model.TOPOLOGICAL)
            : Study.on(RandomStudies.network(random, buses, false));
    Supplier<BigDecimal> prices = prices(random);
    IntStream.range(0, study.network().busCount()).forEach(bus -> study.cost(bus, prices.get()));
    return study.pmuLoss(random.nextInt(5) / 4).build();
  }

  private static Study withDevices(SplittableRandom random) {
    Supplier<BigDecimal> prices = prices(random);
    return RandomStudies.measured(random, 3 + random.nextInt(2), Model.TOPOLOGICAL)
        .set(
            DeviceSettings.DEVICES,
            IntStream.rangeClosed(1, 2)
                .mapToObj(
                    channels ->
                        new DeviceType(
                            "T" + channels, channels, prices.get(), OptionalDouble.empty()))
                .toList())
        .set(DeviceSettings.CURRENT_COST, random.nextBoolean() ? prices.get() : BigDecimal.ZERO)
        .set(DeviceSettings.SITE_COST, prices.get())
        .pmuLoss(random.nextInt(4) / 3)
        .build();
  }

  private static void assertSame(
      Optional<BigDecimal> expected, Optional<BigDecimal> actual, String what) {
    assertEquals(expected.map(Phrases::number), actual.map(Phrases::number), what);
  }

  private static void assertProven(Optional<BigDecimal> cheapest, Result result) {
    assertEquals(
        List.of(cheapest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, List.of()),
        List.of(result.status(), result.troubles()));
    assertSame(cheapest, result.best().map(best -> best.placement().cost()), "cost");
  }

  @Test
  void placeFindsTheCheapestPmus() {
    Seeds.forEach(
        SEEDS,
        random -> {
          Study study = ideal(random, 6 + random.nextInt(6));
          assertProven(new BruteForce(study).best().map(Placement::cost), Planner.place(study));
        });
  }

  @Test
  void placeFindsTheCheapestDevicesByEitherRoute() {

    Seeds.forEach(
        SEEDS,
        random -> {
          Study study = withDevices(random);
          Result result = Planner.place(study);
          NaivePlans naive = new NaivePlans(study);
          Optional<BigDecimal> cheapest =
              naive
                  .best(
                      result
                          .best()
                          .map(best -> best.placement().cost())
                          .orElse(BigDecimal.valueOf(1e11)))
                  .map(naive::cost);
          assertProven(cheapest, result);
          assertProven(
              cheapest, Routes.values()[random.nextInt(Routes.values().length)].place(study));
        });
  }

  @Test
  void aRolloutSpendsToTheCent() {
    AtomicInteger compared = new AtomicInteger();
    Seeds.forEach(
        SEEDS,
        random -> {
          Study study =
              random.nextInt(4) == 0 ? withDevices(random) : ideal(random, 10 + random.nextInt(7));
          NaivePlans plans = new NaivePlans(study);
          List<Device> offers = plans.offers();
          List<BigDecimal> budgets = new ArrayList<>();
          List<BigDecimal> funds = new ArrayList<>();
          for (int stage = random.nextInt(3); stage >= 0 && !offers.isEmpty(); stage--) {
            BigDecimal sum =
                plans.cost(
                    random
                        .ints(budgets.isEmpty() ? random.nextInt(1, 3) : 1, 0, offers.size())
                        .mapToObj(offers::get)
                        .toList());
            budgets.add(sum.add(sum.ulp().multiply(BigDecimal.valueOf(random.nextInt(-1, 2)))));
            funds.add(budgets.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
          }
          if (budgets.isEmpty()) {
            return;
          }
          BusWeights weights = BusWeights.equal(study.network());
          NaiveRollout naive =
              new NaiveRollout(
                  study, plan -> weights.of(plans.counted(plan)), funds.get(funds.size() - 1));
          if (naive.isSmall()) {
            compared.incrementAndGet();
            NaiveRollout.Best best = naive.best(funds, plan -> true).orElseThrow();
            Rollout found =
                Rollout.of(study, budgets, weights, false, SolveOptions.DEFAULT, Progress.NONE);
            assertEquals(
                Stream.of(best.score(), best.score(), best.cost()).map(Phrases::number).toList(),
                Stream.of(
                        found.score(),
                        found.scoreBound(),
                        found.stages().get(funds.size() - 1).assessment().placement().cost())
                    .map(Phrases::number)
                    .toList(),
                found.notes().toString());
            assertEquals(Status.OPTIMAL, found.status(), found.notes().toString());
          }
        });
    assertTrue(compared.get() > SEEDS / 2, compared + " studies were compared");
  }

  @Test
  void whatIsMissingIsTheLeastThatBuysOneMoreBus() {
    Seeds.forEach(
        2 * SEEDS,
        random -> {
          StudyBuilder builder =
              (random.nextInt(3) == 0 ? withDevices(random) : ideal(random, 4 + random.nextInt(5)))
                  .toBuilder();
          Study study =
              (builder.get(DeviceSettings.DEVICES).isEmpty()
                      ? RandomStudies.withContingencies(random, builder)
                      : builder)
                  .build();
          BusWeights weights = BusWeights.equal(study.network());
          Rollout found =
              Rollout.of(
                  study,
                  List.of(BigDecimal.ZERO),
                  weights,
                  false,
                  SolveOptions.DEFAULT,
                  Progress.NONE);
          NaivePlans plans = new NaivePlans(study);
          BigDecimal missing = found.missing().orElse(BigDecimal.valueOf(1e11));
          NaiveRollout naive =
              new NaiveRollout(study, plan -> weights.of(plans.counted(plan)), missing);
          if (naive.isSmall()) {
            Predicate<BigDecimal> gains =
                money ->
                    naive
                            .best(List.of(money), plan -> true)
                            .orElseThrow()
                            .score()
                            .compareTo(found.score())
                        > 0;
            assertEquals(
                List.of(found.missing().isPresent(), false),
                List.of(gains.test(missing), gains.test(missing.subtract(new BigDecimal("0.01")))));
          }
        });
  }

  @Test
  void sparesOfEqualExposureAreTheCheapest() {
    Seeds.forEach(
        SEEDS, random -> ResilienceTest.assertSparesAgree(ideal(random, 5 + random.nextInt(5))));
  }

  @Test
  void hardeningAddsTheCheapestSet() {
    Seeds.forEach(
        SEEDS,
        random ->
            ResilienceTest.assertHardeningAgrees(random, ideal(random, 5 + random.nextInt(5))));
  }
}
