package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.analysis.Attack;
import org.phasorplan.analysis.Hardening;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.AttackBudget;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.Budget;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.NaivePlans;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** Studies of devices, against brute force and the reference. */
class DevicesTest {
  private static Study small(SplittableRandom random) {
    StudyBuilder study =
        RandomStudies.measured(
            random, 3 + random.nextInt(2), Model.values()[random.nextInt(Model.values().length)]);
    study
        .pmuLoss(random.nextInt(4) / 3)
        .lineOutage(
            random.nextInt(3) == 0 ? LineOutage.values()[1 + random.nextInt(2)] : LineOutage.NONE);
    return RandomStudies.withDevices(
        random, RandomStudies.constrained(random, RandomStudies.withTargets(random, study)));
  }

  private static List<Object> outcome(Result result) {
    return List.of(
        result.status(),
        result
            .best()
            .map(
                best ->
                    List.of(
                        Phrases.number(best.placement().cost()),
                        result.study().maxSori() ? best.placement().sori() : 0)));
  }

  @Test
  void bruteForceAgreesOnStudiesThatMixAllSettings() {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 250),
        random -> {
          Study study = small(random);
          Result result = Planner.place(study);
          NaivePlans naive = new NaivePlans(study);
          Optional<List<Device>> plan =
              result.best().map(best -> best.placement().plan().devices());
          assertTrue(
              plan.stream()
                  .allMatch(devices -> naive.hasRoom(devices) && naive.lack(devices).isEmpty()));
          Optional<List<Device>> best =
              naive.best(plan.map(naive::cost).orElse(BigDecimal.valueOf(1000)));
          assertEquals(
              List.of(
                  best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL,
                  best.map(
                      devices ->
                          List.of(
                              Phrases.number(naive.cost(devices)),
                              study.maxSori() ? (int) naive.sori(devices) : 0))),
              outcome(result));
          assertEquals(best.isEmpty(), !result.obstacles().isEmpty());
          if (ScipBackend.isAvailable() || Shared.isGiven()) {
            Routes route = Routes.values()[random.nextInt(Routes.values().length)];
            Result other = route.place(study);
            assertEquals(outcome(result), outcome(other), route.name());
            assertEquals(best.isEmpty(), !other.obstacles().isEmpty());
          }
          counts.merge(result.status(), 1, Integer::sum);
        });
    assertTrue(
        counts.get(Status.OPTIMAL) > 200 && counts.get(Status.INFEASIBLE) > 20, counts.toString());
  }

  @Test
  void theCoverAndTheProgramAgree() {
    assumeTrue(ScipBackend.isAvailable() || Shared.isGiven());
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 120),
        random -> {
          StudyBuilder measured =
              RandomStudies.measured(
                      random,
                      4 + random.nextInt(9),
                      Model.values()[random.nextInt(Model.values().length)])
                  .pmuLoss(random.nextInt(5) / 4)
                  .lineOutage(random.nextInt(5) == 0 ? LineOutage.MESHED : LineOutage.NONE);
          Study study =
              RandomStudies.withDevices(
                  random,
                  RandomStudies.constrained(random, RandomStudies.withTargets(random, measured)));
          if (study.usesDevices()) {
            assertEquals(
                outcome(Routes.values()[random.nextInt(Routes.values().length)].place(study)),
                outcome(Planner.place(study)));
          }
        });
  }

  @Test
  void theCheckAndTheWorstAttackAgreeWithBruteForce() {
    Seeds.forEach(
        300,
        random -> {
          Study study = small(random);
          List<Device> devices =
              RandomStudies.pmus(random, study.network(), 0.6).stream()
                  .boxed()
                  .flatMap(bus -> study.hardware().equipping(bus).stream())
                  .map(
                      device ->
                          device.measuring(
                              device.circuits().stream()
                                  .filter(circuit -> random.nextInt(4) > 0)
                                  .toList()))
                  .toList();
          if (!study.usesDevices()) {
            return;
          }
          NaivePlans naive = new NaivePlans(study);
          Placement placement = Placement.of(Plan.of(study, devices));
          assertEquals(
              naive.lack(devices).isEmpty()
                  && naive.hasRoom(devices)
                  && !placement.pmus().intersects(study.forbidden()),
              Assessment.of(placement).meetsStudy());
          assertEquals(0, naive.cost(devices).compareTo(placement.cost()));
          List<Device> all = naive.withInstalled(devices);
          IntStream.range(0, all.size())
              .map(
                  lost -> {
                    BitSet dark =
                        naive.unobserved(
                            naive.seen(
                                IntStream.range(0, all.size())
                                    .filter(i -> i != lost)
                                    .mapToObj(all::get)
                                    .toList(),
                                BruteForce.INTACT),
                            BruteForce.INTACT);
                    dark.and(study.targets());
                    return dark.cardinality();
                  })
              .max()
              .ifPresent(
                  worst ->
                      assertEquals(
                          worst,
                          Attack.worst(placement, List.of(AttackBudget.of("1")), Budget.UNLIMITED)
                              .get(0)
                              .unobserved()
                              .cardinality()));
        });
  }

  @Test
  void hardeningAddsTheCheapestDevices() {
    Seeds.forEach(
        120,
        random -> {
          Study study =
              small(random).toBuilder()
                  .pmuLoss(0)
                  .lineOutage(LineOutage.NONE)
                  .reset(Settings.SECURE)
                  .build();
          Planner.place(study)
              .best()
              .map(Assessment::placement)
              .filter(placement -> study.usesDevices() && placement.total() > 0)
              .ifPresent(
                  placement -> {
                    BitSet critical = study.targets();
                    critical.and(RandomStudies.pmus(random, study.network(), 0.5));
                    Hardening round =
                        Hardening.rounds(
                                placement,
                                List.of(AttackBudget.of("1")),
                                Optional.of(critical),
                                1,
                                SolveOptions.DEFAULT,
                                Progress.NONE)
                            .get(0);
                    Result same =
                        Planner.place(
                            placement.plan().installing(placement.plan().allDevices()).toBuilder()
                                .pmuLoss(1)
                                .set(Settings.SECURE, critical)
                                .build());
                    assertEquals(
                        outcome(same), List.of(round.status(), outcome(round.result()).get(1)));
                  });
        });
  }

  @ParameterizedTest
  @CsvSource({"0,3", "1,13"})
  void aBusWithTooManyChoicesIsStillProven(int perBus, String cost) {
    assumeTrue(ScipBackend.isAvailable() || Shared.isGiven());
    Network.Builder star = Network.builder("star").add(Bus.of("hub"));
    IntStream.range(0, 20)
        .forEach(leaf -> star.add(Bus.of("l" + leaf)).add(Branch.line("hub", "l" + leaf, 0.1)));
    StudyBuilder study = Study.on(star.build()).set(DeviceSettings.CHANNELS, 8);
    assertEquals(
        List.of(Status.OPTIMAL, Optional.of(List.of(cost, 0))),
        outcome(
            Planner.place(
                (perBus > 0 ? study.set(DeviceSettings.PER_BUS, perBus) : study).build())));
  }

  private static DynamicTest proves(Path file, String options, String cost) {
    return DynamicTest.dynamicTest(
        file.getFileName() + " " + options,
        () -> {
          Cli run =
              Cli.json(
                  "place",
                  file,
                  options.replace("devices.csv", Shared.file("reference/devices.csv").toString()));
          assertEquals(List.of("optimal", cost), List.of(run.value("status"), run.value("cost")));
        });
  }

  @TestFactory
  Stream<DynamicTest> everyPlanOfTheReferenceIsProven() throws IOException {
    return Files.readAllLines(Shared.file("reference/plans.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> row[1].equals("place"))
        .map(row -> proves(Shared.file("cases/matpower/" + row[0]), row[2], row[3]));
  }

  @TestFactory
  Stream<DynamicTest> thePublishedOptimaOfTheSmallGraphsAreMatched() throws IOException {
    return Files.readAllLines(Shared.file("reference/channels.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> row[0].matches("case\\d{2,3}"))
        .map(
            row ->
                proves(
                    Shared.file("benchmarks/graphs/" + row[0] + ".graphml"),
                    "--zero-injection auto --model propagation --per-bus 1 --channels " + row[1],
                    row[3]));
  }
}
