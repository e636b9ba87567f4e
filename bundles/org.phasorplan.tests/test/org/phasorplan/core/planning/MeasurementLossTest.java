package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Contingency;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Status;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.NaiveLosses;
import org.phasorplan.tests.NaiveProgramme;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/**
 * The loss of one phasor or meter, against the naive models. Other tests mix it with all settings.
 */
class MeasurementLossTest {
  private static StudyBuilder any(SplittableRandom random, int buses) {
    StudyBuilder study =
        RandomStudies.measured(
            random, buses, Model.values()[random.nextInt(Model.values().length)]);
    if (random.nextInt(4) == 0) {
      Arrays.stream(Measurement.Kind.values()).forEach(study::clear);
    }
    return RandomStudies.withTargets(random, study);
  }

  @Test
  void theCriticalPhasorsAreThoseOfTheNaiveModels() {
    Set<Boolean> voltages = new HashSet<>();
    Seeds.forEach(
        300,
        random -> {
          Study study =
              any(random, 3 + random.nextInt(random.nextInt(8) == 0 ? 20 : 7))
                  .set(DeviceSettings.PER_BUS, 2)
                  .build();
          List<Device> devices = new ArrayList<>();
          for (double share : new double[] {0.3, 0.05}) {
            RandomStudies.pmus(random, study.network(), share).stream()
                .forEach(
                    bus ->
                        devices.add(
                            new Device(
                                bus,
                                study.hardware().types().get(0),
                                study.hardware().circuits(bus).stream()
                                    .filter(circuit -> random.nextInt(4) > 0)
                                    .toList(),
                                0)));
          }
          NaiveLosses naive = new NaiveLosses(study);
          List<Measurement> phasors = NaiveLosses.phasors(devices);
          Map<Contingency, BitSet> expected = new HashMap<>();
          for (int lost = 0; lost < phasors.size(); lost++) {
            BitSet blinded = naive.unobserved(phasors, lost);
            blinded.andNot(naive.unobserved(phasors, -1));
            blinded.and(study.targets());
            if (!blinded.isEmpty()) {
              expected.put(
                  new Contingency.PhasorLoss(phasors.get(lost).bus(), phasors.get(lost).branch()),
                  blinded);
              voltages.add(phasors.get(lost).branch() < 0);
            }
          }
          Plan plan = Plan.of(study, devices);
          assertEquals(
              expected,
              new Observability(study)
                  .criticalPhasors(plan).stream()
                      .collect(Collectors.toMap(Failure::contingency, Failure::blinded)));
        });
    assertEquals(2, voltages.size());
  }

  private static void agree(
      int seeds, Function<SplittableRandom, StudyBuilder> draw, Function<Study, Result> search) {
    Set<Status> seen = new HashSet<>();
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", seeds),
        random -> {
          Study study = draw.apply(random).set(Settings.MEASUREMENT_LOSS, 1).build();
          NaiveProgramme naive = new NaiveProgramme(study);
          naive
              .plans()
              .ifPresent(
                  plans -> {
                    Result result = search.apply(study);
                    Optional<List<Device>> found =
                        result.best().map(best -> best.placement().plan().devices());
                    assertEquals(naive.best(plans), found.map(naive::rank));
                    assertEquals(
                        found.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
                    assertTrue(
                        found.stream().allMatch(naive::meets) && result.troubles().isEmpty());
                    seen.add(result.status());
                  });
        });
    assertEquals(Set.of(Status.OPTIMAL, Status.INFEASIBLE), seen);
  }

  private static StudyBuilder withDevices(SplittableRandom random) {
    return RandomStudies.withDevices(random, any(random, 3 + random.nextInt(2)).build()).toBuilder()
        .set(DeviceSettings.PER_BUS, 1 + random.nextInt(2));
  }

  @Test
  void bruteForceAgreesOnIdealPmus() {
    agree(
        120,
        random -> RandomStudies.constrained(random, any(random, 3 + random.nextInt(6))).toBuilder(),
        Planner::place);
  }

  @Test
  void bruteForceAgreesOnDevices() {
    agree(100, MeasurementLossTest::withDevices, Planner::place);
  }

  @ParameterizedTest
  @EnumSource(Routes.class)
  void everyRouteAgrees(Routes route) {
    agree(40, MeasurementLossTest::withDevices, route::place);
  }

  @TestFactory
  Stream<DynamicTest> theReferenceOptimaAreProven() throws IOException {
    return Files.readAllLines(Shared.file("reference/bad-data.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0] + " " + row[1],
                    () -> {
                      Cli answer =
                          Cli.json(
                              "check",
                              Shared.file("cases/matpower/" + row[0]),
                              "--as-placed --model dc --measurement-loss 1 --zero-injection "
                                  + row[1]);
                      Cli placed =
                          Cli.json(
                              "place",
                              Shared.file("cases/matpower/" + row[0]),
                              "--model dc --measurement-loss 1 --zero-injection " + row[1]);
                      assertEquals(
                          List.of("optimal", row[2], "[]"),
                          List.of(
                              placed.value("status"),
                              placed.value("count"),
                              answer.value("criticalPhasors")));
                    }));
  }

  @Test
  void theTextbookPlacementHasEightCriticalPhasors() {
    assertTrue(
        Cli.run("check", Shared.matpower("case14"), "--pmus", "2,6,7,9")
            .out()
            .contains("8 of 19: current 2-1, current 2-3,"));
  }
}
