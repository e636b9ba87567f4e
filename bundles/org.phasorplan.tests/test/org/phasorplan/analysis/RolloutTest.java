package org.phasorplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.analysis.rollout.BusWeights;
import org.phasorplan.analysis.rollout.CoverageCurve;
import org.phasorplan.analysis.rollout.Rollout;
import org.phasorplan.analysis.rollout.Stage;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.core.observability.Spread;
import org.phasorplan.core.planning.Routes;
import org.phasorplan.core.planning.StagePlanning;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.NaivePlans;
import org.phasorplan.tests.NaiveRollout;
import org.phasorplan.tests.NaiveStates;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

class RolloutTest {
  private static final int SEEDS = Integer.getInteger("phasorplan.seeds", 60);

  private static StudyBuilder measured(SplittableRandom random, int buses) {
    return RandomStudies.withTargets(
        random,
        RandomStudies.measured(
            random, buses, Model.values()[random.nextInt(Model.values().length)]));
  }

  private static Study ideal(SplittableRandom random, int buses) {
    StudyBuilder study = measured(random, buses);
    return RandomStudies.constrained(
            random, random.nextBoolean() ? study : RandomStudies.withContingencies(random, study))
        .toBuilder()
        .maxSori(false)
        .build();
  }

  private static BusWeights weights(SplittableRandom random, Network network) {
    return random.nextBoolean()
        ? BusWeights.equal(network)
        : new BusWeights(
            "drawn",
            random
                .ints(network.busCount(), 0, 12)
                .mapToObj(halves -> BigDecimal.valueOf(5L * halves, 1))
                .toList());
  }

  private static void assertSame(BigDecimal expected, BigDecimal actual, String what) {
    assertEquals(Phrases.number(expected), Phrases.number(actual), what);
  }

  /** Returns whether the study was small enough for brute force. */
  private static boolean agrees(
      SplittableRandom random,
      Study study,
      Function<List<Device>, BitSet> counted,
      Predicate<List<Device>> whole) {
    List<BigDecimal> budgets =
        random
            .ints(1 + random.nextInt(3), 0, 5)
            .mapToObj(halves -> BigDecimal.valueOf(5L * halves, 1))
            .toList();
    List<BigDecimal> funds =
        IntStream.rangeClosed(1, budgets.size())
            .mapToObj(
                count -> budgets.stream().limit(count).reduce(BigDecimal.ZERO, BigDecimal::add))
            .toList();
    BusWeights weights = weights(random, study.network());
    boolean complete = random.nextInt(4) == 0;
    NaiveRollout naive =
        new NaiveRollout(
            study, plan -> weights.of(counted.apply(plan)), funds.get(funds.size() - 1));
    Rollout found =
        Rollout.of(study, budgets, weights, complete, SolveOptions.DEFAULT, Progress.NONE);
    BigDecimal spent = BigDecimal.ZERO;
    for (Stage stage : found.stages()) {
      List<Device> devices = stage.assessment().placement().plan().devices();
      spent = spent.add(stage.order().cost());
      assertEquals(counted.apply(devices), stage.observed());
      assertSame(new NaivePlans(study).cost(devices), spent, "the stages' bills");
    }
    if (naive.isSmall()) {
      Optional<NaiveRollout.Best> best = naive.best(funds, complete ? whole : plan -> true);
      assertEquals(
          best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
          found.status(),
          found.notes().toString());
      if (best.isPresent()) {
        assertSame(best.get().score(), found.score(), "score");
        assertSame(best.get().score(), found.scoreBound(), "bound");
        assertSame(best.get().cost(), spent, "cost");
      }
    }
    return naive.isSmall();
  }

  private static void mostlyAgrees(Predicate<SplittableRandom> trial) {
    AtomicInteger compared = new AtomicInteger();
    Seeds.forEach(SEEDS, random -> compared.addAndGet(trial.test(random) ? 1 : 0));
    assertTrue(compared.get() > SEEDS / 2, compared + " studies were compared");
  }

  private static boolean agrees(SplittableRandom random, Study study) {
    NaivePlans naive = new NaivePlans(study);
    return agrees(random, study, naive::counted, plan -> naive.lack(plan).isEmpty());
  }

  @Test
  void idealPmusAgreeWithBruteForce() {
    mostlyAgrees(random -> agrees(random, ideal(random, 4 + random.nextInt(7))));
  }

  @Test
  void devicesAndSitesAgreeWithBruteForce() {
    mostlyAgrees(
        random ->
            agrees(
                random, RandomStudies.withDevices(random, ideal(random, 3 + random.nextInt(3)))));
  }

  @ParameterizedTest
  @EnumSource(Routes.class)
  void everyRouteOfTheEngineAgreesWithBruteForce(Routes route) {
    AtomicInteger compared = new AtomicInteger();
    Seeds.forEach(
        SEEDS / 3,
        random -> {
          Study drawn =
              random.nextBoolean()
                  ? ideal(random, 8 + random.nextInt(3))
                  : RandomStudies.withDevices(random, ideal(random, 3 + random.nextInt(3)));
          Study study =
              drawn.toBuilder()
                  .clearRequired()
                  .reset(DeviceSettings.MEASURE)
                  .maxSori(false)
                  .build();
          List<BigDecimal> funds =
              List.of(
                  BigDecimal.valueOf(5L * random.nextInt(4), 1),
                  BigDecimal.valueOf(15 + 5L * random.nextInt(4), 1));
          BusWeights weights = weights(random, study.network());
          NaivePlans plans = new NaivePlans(study);
          NaiveRollout naive =
              new NaiveRollout(study, plan -> weights.of(plans.counted(plan)), funds.get(1));
          if (naive.isSmall()) {
            compared.incrementAndGet();
            NaiveRollout.Best best = naive.best(funds, plan -> true).orElseThrow();
            StagePlanning.Found found =
                new StagePlanning(
                        study, weights.values(), 2, false, route.limits(SolveOptions.DEFAULT))
                    .solve(funds, Plan.at(study, new BitSet()))
                    .orElseThrow();
            assertEquals(List.of(), found.open());
            assertSame(best.score(), found.score(), "score");
            assertSame(best.cost(), plans.cost(found.plan().devices()), "cost");
          }
        });
    assertTrue(compared.get() > SEEDS / 6, compared + " studies were compared");
  }

  /** A wide gap ends the search at its first plan. */
  @Test
  void noDeviceThatIsStillAffordableWouldRaiseTheScoreAndAGapRepeats() {
    Seeds.forEach(
        SEEDS / 3,
        random -> {
          Study drawn = ideal(random, 9 + random.nextInt(4));
          Study study =
              (random.nextBoolean() ? drawn : RandomStudies.withDevices(random, drawn))
                  .toBuilder().maxSori(false).build();
          BusWeights weights = BusWeights.equal(study.network());
          List<BigDecimal> budgets =
              List.of(
                  BigDecimal.valueOf(random.nextInt(4)), BigDecimal.valueOf(2 + random.nextInt(4)));
          Supplier<Rollout> search =
              () ->
                  Rollout.of(
                      study,
                      budgets,
                      weights,
                      false,
                      SolveOptions.DEFAULT.withGap(60),
                      Progress.NONE);
          List<Stage> stages = search.get().stages();
          if (stages.isEmpty()) {
            return;
          }
          List<Device> bought = stages.get(1).assessment().placement().plan().devices();
          assertEquals(
              bought, search.get().stages().get(1).assessment().placement().plan().devices());
          NaivePlans naive = new NaivePlans(study);
          for (Device further : naive.offers()) {
            List<Device> more = Stream.concat(bought.stream(), Stream.of(further)).toList();
            if (further.circuits().size() < 2
                && naive.hasRoom(more)
                && naive.cost(more).compareTo(budgets.get(0).add(budgets.get(1))) <= 0) {
              assertEquals(stages.get(1).observed(), naive.counted(more), further.toString());
            }
          }
        });
  }

  /** Beside many unobserved buses, a contingency is judged in a neighbourhood. */
  @Test
  void whatASparsePlanKeepsInEachContingencyAgreesWithBruteForce() {
    Seeds.forEach(
        SEEDS,
        random -> {
          Study study =
              RandomStudies.withContingencies(random, measured(random, 22 + random.nextInt(12)))
                  .build();
          BitSet pmus = RandomStudies.pmus(random, study.network(), 0.12);
          pmus.or(study.installed());
          BruteForce naive = new BruteForce(study);
          BitSet lost = new BitSet();
          Arrays.stream(naive.outages())
              .forEach(outage -> lost.or(naive.unobserved(pmus, new BitSet(), outage)));
          BruteForce.subsets(pmus)
              .filter(gone -> gone.cardinality() <= study.pmuLoss())
              .forEach(
                  gone -> {
                    BitSet left = (BitSet) pmus.clone();
                    left.andNot(gone);
                    lost.or(naive.unobserved(left, new BitSet(), BruteForce.INTACT));
                  });
          lost.and(study.secured());
          lost.or(naive.unobserved(pmus, new BitSet(), BruteForce.INTACT));
          BitSet counted = study.targets();
          counted.andNot(lost);
          assertEquals(counted, new Shortfalls(study).counted(Plan.at(study, pmus)));
        });
  }

  @Test
  void listedOutagesLostSitesAndOtherStatesAgreeWithBruteForce() {
    mostlyAgrees(
        random -> {
          Study study =
              RandomStudies.withStates(
                      random,
                      measured(random, 4 + random.nextInt(3)).pmuLoss(random.nextInt(4) / 3))
                  .reset(Settings.MAX_DEVIATION)
                  .build();
          NaiveStates naive = new NaiveStates(study);
          return agrees(
              random,
              study,
              plan ->
                  study.targets().stream()
                      .filter(bus -> naive.meets(plan, other -> other == bus))
                      .collect(BitSet::new, BitSet::set, BitSet::or),
              naive::meets);
        });
  }

  @Test
  void underALimitTheLastStageIsAccurateAndTheBoundHoldsForAllAccuratePlans() {
    Set<Status> seen = new HashSet<>();
    Seeds.forEach(
        2 * SEEDS,
        random -> {
          Study plain = RandomStudies.measured(random, 4 + random.nextInt(3), Model.DC).build();
          if (!plain.allowsAccuracy()) {
            return;
          }
          StudyBuilder limited =
              plain.toBuilder()
                  .parse(Settings.MAX_DEVIATION, random.nextBoolean() ? "0.0003" : "0.00009");
          Study study =
              (random.nextInt(4) == 0
                      ? limited.set(DeviceSettings.CHANNELS, 2).set(DeviceSettings.PER_BUS, 1)
                      : limited)
                  .build();
          BusWeights weights = weights(random, study.network());
          NaiveStates accuracy = new NaiveStates(study);
          NaivePlans plans = new NaivePlans(study);
          BigDecimal first = BigDecimal.valueOf(1 + random.nextInt(2));
          BigDecimal second = BigDecimal.valueOf(random.nextInt(4));
          NaiveRollout naive =
              new NaiveRollout(study, plan -> weights.of(plans.counted(plan)), first.add(second));
          Rollout found =
              Rollout.of(
                  study,
                  List.of(first, second),
                  weights,
                  true,
                  SolveOptions.DEFAULT,
                  Progress.NONE);
          seen.add(found.status());
          if (!found.stages().isEmpty()) {
            assertTrue(
                accuracy.meets(found.stages().get(1).assessment().placement().plan().devices()));
          }
          if (naive.isSmall()) {
            Optional<NaiveRollout.Best> best =
                naive.best(List.of(first, first.add(second)), accuracy::meets);
            assertEquals(best.isEmpty(), found.status() == Status.INFEASIBLE);
            best.ifPresent(
                truth ->
                    assertTrue(
                        found.score().compareTo(truth.score()) <= 0
                            && truth.score().compareTo(found.scoreBound()) <= 0));
            if (found.status() == Status.OPTIMAL) {
              assertSame(best.orElseThrow().score(), found.score(), "score");
              assertSame(
                  best.orElseThrow().cost(),
                  found.stages().get(1).assessment().placement().cost(),
                  "cost");
            }
          }
        });
    assertEquals(Set.of(Status.OPTIMAL, Status.INFEASIBLE), seen);
  }

  @Test
  void theCurveHasTheOptimumOfEveryBudget() {
    Seeds.forEach(
        SEEDS / 2,
        random -> {
          Study study = ideal(random, 3 + random.nextInt(5));
          BusWeights weights = weights(random, study.network());
          NaivePlans plans = new NaivePlans(study);
          NaiveRollout naive =
              new NaiveRollout(
                  study, plan -> weights.of(plans.counted(plan)), BigDecimal.valueOf(99));
          CoverageCurve curve =
              CoverageCurve.of(study, weights, SolveOptions.DEFAULT, Progress.NONE);
          assertEquals(Status.OPTIMAL, curve.status());
          assertEquals(
              IntStream.range(0, 180)
                  .mapToObj(
                      tenths -> naive.best(List.of(BigDecimal.valueOf(tenths, 1)), plan -> true))
                  .flatMap(Optional::stream)
                  .map(best -> Phrases.number(best.cost()) + ":" + Phrases.number(best.score()))
                  .distinct()
                  .toList(),
              curve.points().stream()
                  .map(point -> Phrases.number(point.cost()) + ":" + Phrases.number(point.weight()))
                  .toList());
          curve
              .points()
              .forEach(
                  point ->
                      assertSame(
                          point.weight(),
                          weights.of(plans.counted(point.plan().devices())),
                          "a point's plan"));
        });
  }

  @Test
  void aHubWithTooManyWiringsToListIsProven() {
    Network.Builder star = Network.builder("star").add(Bus.of("hub"));
    IntStream.range(0, 24)
        .forEach(leaf -> star.add(Bus.of("b" + leaf)).add(Branch.line("hub", "b" + leaf, 0.1)));
    Network network = star.build();
    BusWeights weights =
        BusWeights.equal(network)
            .with("some", Map.of(1, BigDecimal.TEN, 9, BigDecimal.TEN, 17, BigDecimal.TEN));
    Rollout found =
        Rollout.of(
            Study.on(network).set(DeviceSettings.CHANNELS, 4).build(),
            List.of(BigDecimal.ONE),
            weights,
            false,
            SolveOptions.DEFAULT,
            Progress.NONE);
    assertEquals(List.of(32, Status.OPTIMAL), List.of(found.score().intValue(), found.status()));
  }

  @Test
  void aSpreadForgetsWhatARemovedDeviceGaveAndClaimsNothingFalse() {
    Seeds.forEach(
        SEEDS,
        random -> {
          Study study =
              RandomStudies.measured(
                      random,
                      5 + random.nextInt(30),
                      random.nextBoolean() ? Model.TOPOLOGICAL : Model.PROPAGATION)
                  .build();
          long[] bits =
              IntStream.range(0, study.network().busCount()).mapToLong(bus -> 1L << bus).toArray();
          Equipment equipment = Equipment.ideal(study);
          Spread spread = new Spread(study, bits);
          BitSet pmus = new BitSet();
          for (int bus : random.ints(40, 0, bits.length / 2).toArray()) {
            pmus.flip(bus);
            if (pmus.get(bus)) {
              spread.add(equipment, bus);
            } else {
              spread.remove(equipment, bus);
            }
            Spread fresh = new Spread(study, bits);
            pmus.stream().forEach(pmu -> fresh.add(equipment, pmu));
            assertEquals(fresh.darkWeight(), spread.darkWeight());
            assertTrue(
                new Observability(study)
                    .unobserved(pmus).stream()
                        .allMatch(dark -> (spread.darkWeight() & bits[dark]) != 0));
          }
        });
  }

  @Test
  void aCancelledSearchStillGivesACheckedRolloutAndATrueBound() {
    Study study = Study.on(Shared.network("case118")).build();
    Rollout found =
        Rollout.of(
            study,
            Collections.nCopies(3, BigDecimal.valueOf(8)),
            BusWeights.equal(study.network()),
            false,
            SolveOptions.DEFAULT,
            () -> true);
    assertEquals(Status.FEASIBLE, found.status());
    assertTrue(found.score().intValue() <= 255 && found.scoreBound().intValue() >= 255);
    assertEquals(List.of("stopped by the time limit, or cancelled"), found.notes());
  }
}
