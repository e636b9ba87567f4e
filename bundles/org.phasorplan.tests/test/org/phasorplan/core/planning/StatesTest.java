package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.Accuracy;
import org.phasorplan.analysis.Hardening;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.AttackBudget;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Grouping;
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
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.NaiveStates;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** Listed outages, other states, lost sites and limits on accuracy, against brute force. */
class StatesTest {
  private static StudyBuilder any(SplittableRandom random, int buses) {
    StudyBuilder study =
        RandomStudies.measured(random, buses, Model.values()[random.nextInt(Model.values().length)])
            .pmuLoss(random.nextInt(6) / 5)
            .lineOutage(random.nextInt(8) == 0 ? LineOutage.ALL : LineOutage.NONE);
    if (!study.network().declaredBranches().stream().allMatch(Branch::hasImpedance)) {
      // The oracle could not build an outage that leaves no impedance.
      return any(random, buses);
    }
    StudyBuilder whole =
        RandomStudies.constrained(random, RandomStudies.withTargets(random, study)).toBuilder()
            .clearRequired()
            .maxSori(false);
    RandomStudies.withStates(random, whole);
    if (whole.get(DeviceSettings.SITE_LOSS) > 0) {
      whole.set(
          DeviceSettings.SUBSTATIONS,
          Grouping.listed(
              RandomStudies.pmus(random, study.network(), 0.5).stream()
                  .boxed()
                  .collect(Collectors.toMap(bus -> bus, bus -> "s" + random.nextInt(2)))));
    }
    return whole;
  }

  /** Every plan with at most one new device at a bus, the cheapest first. */
  private static List<Plan> plans(Study study) {
    List<List<Device>> plans = List.of(List.of());
    for (int bus : study.candidates().stream().toArray()) {
      BitSet circuits = new BitSet();
      study.hardware().circuits(bus).forEach(circuits::set);
      List<Device> choices =
          study.hardware().types().stream()
              .flatMap(
                  type ->
                      BruteForce.subsets(circuits)
                          .filter(
                              wired ->
                                  wired.cardinality()
                                      == Math.min(type.channels(), circuits.cardinality()))
                          .map(wired -> new Device(bus, type, wired.stream().boxed().toList(), 0)))
              .toList();
      plans =
          plans.stream()
              .flatMap(
                  plan ->
                      Stream.concat(
                          Stream.of(plan),
                          choices.stream()
                              .map(
                                  device ->
                                      Stream.concat(plan.stream(), Stream.of(device)).toList())))
              .toList();
    }
    return plans.stream()
        .map(plan -> Plan.of(study, plan))
        .map(plan -> Map.entry(plan.cost(), plan))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  private static Status agreeing(Study study, boolean exact) {
    NaiveStates naive = new NaiveStates(study);
    Optional<BigDecimal> least =
        plans(study).stream()
            .filter(plan -> naive.meets(plan.devices()))
            .findFirst()
            .map(Plan::cost);
    Result result = Planner.place(study);
    result.best().ifPresent(best -> assertTrue(naive.meets(best.placement().plan().devices())));
    least.ifPresent(
        cost -> assertTrue(result.best().isPresent() && result.lowerBound().compareTo(cost) <= 0));
    if (exact) {
      assertEquals(
          List.of(
              least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, least.map(Phrases::number)),
          List.of(
              result.status(), result.best().map(best -> Phrases.number(best.placement().cost()))));
    }
    return result.status();
  }

  private static void assertBothVerdictsOccur(int seeds, Function<SplittableRandom, Status> check) {
    List<Status> all = new ArrayList<>();
    Seeds.forEach(seeds, random -> all.add(check.apply(random)));
    assertTrue(all.containsAll(List.of(Status.OPTIMAL, Status.INFEASIBLE)));
  }

  @Test
  void bruteForceAgreesOnIdealPmus() {
    assertBothVerdictsOccur(
        500, random -> agreeing(any(random, 3 + random.nextInt(5)).build(), true));
  }

  @Test
  void bruteForceAgreesOnOneDeviceAtABus() {
    assertBothVerdictsOccur(
        300,
        random ->
            agreeing(
                any(random, 3 + random.nextInt(2))
                    .set(DeviceSettings.CHANNELS, random.nextInt(3))
                    .set(DeviceSettings.PER_BUS, 1)
                    .build(),
                true));
  }

  @Test
  void theBoundHoldsForAMixOfAccuracyClasses() {
    assertBothVerdictsOccur(
        Integer.getInteger("phasorplan.seeds", 40),
        random ->
            agreeing(
                any(random, 3)
                    .parse(Settings.MAX_DEVIATION, random.nextBoolean() ? "0.0003" : "0.00009")
                    .set(DeviceSettings.PER_BUS, 1 + random.nextInt(2))
                    .set(
                        DeviceSettings.DEVICES,
                        List.of(
                            new DeviceType("rough", 2, BigDecimal.ONE, OptionalDouble.of(0.0004)),
                            new DeviceType(
                                "fine", 1, BigDecimal.valueOf(3), OptionalDouble.of(0.00008))))
                    .build(),
                false));
  }

  @Test
  void theCheckAgreesWithTheNaiveOne() {
    Seeds.forEach(
        500,
        random -> {
          Study study = any(random, 3 + random.nextInt(9)).build();
          BitSet pmus = RandomStudies.pmus(random, study.network(), 0.75);
          pmus.and(study.candidates());
          Plan plan = Plan.at(study, pmus);
          assertEquals(
              new NaiveStates(study).meets(plan.devices()),
              Assessment.of(Placement.of(plan)).meetsStudy());
        });
  }

  @Test
  void theMemoryOfAnotherStudyChangesNoOptimum() {
    Seeds.forEach(
        150,
        random -> {
          Study first = any(random, 8).build();
          Study edited =
              RandomStudies.withStates(
                      random, first.toBuilder().reset(Settings.MAX_DEVIATION).clearCosts())
                  .build();
          assertEquals(
              0,
              Planner.place(edited)
                  .lowerBound()
                  .compareTo(
                      Planner.place(
                              edited,
                              SolveOptions.DEFAULT.following(Planner.place(first)),
                              Progress.NONE)
                          .lowerBound()));
        });
  }

  @Test
  void anAccurateDeviceIsBoughtOnlyWhereItIsNeeded() {
    // The long line turns the error of its current into a large one of the angle.
    Network two =
        Network.builder("two")
            .add(Bus.of("a"))
            .add(Bus.of("b"))
            .add(Bus.of("c"))
            .add(Bus.of("d"))
            .add(Branch.line("a", "b", 0.01))
            .add(Branch.line("c", "d", 2))
            .build();
    Study study =
        Study.on(two)
            .model(Model.DC)
            .forbid(3)
            .set(DeviceSettings.PER_BUS, 1)
            .parse(Settings.MAX_DEVIATION, "0.0005")
            .set(
                DeviceSettings.DEVICES,
                List.of(
                    new DeviceType("rough", 1, BigDecimal.ONE, OptionalDouble.of(0.0004)),
                    new DeviceType("fine", 1, BigDecimal.TEN, OptionalDouble.empty())))
            .build();
    assertEquals(
        List.of("rough", "fine"),
        Planner.place(study).best().orElseThrow().placement().plan().devices().stream()
            .map(device -> device.type().name())
            .toList());
  }

  /**
   * Four measurements halve a deviation, and each bus needs them of its own voltage or the other's.
   */
  @Test
  void aLimitBelowEveryDevicesIsMetByMeasuringSeveralTimes() {
    Network two =
        Network.builder("two")
            .add(Bus.of("a"))
            .add(Bus.of("b"))
            .add(Branch.line("a", "b", 0.1))
            .build();
    Study study =
        Study.on(two)
            .model(Model.DC)
            .set(
                DeviceSettings.DEVICES,
                List.of(
                    new DeviceType("wide", 8, BigDecimal.TEN, OptionalDouble.empty()),
                    new DeviceType("narrow", 1, BigDecimal.ONE, OptionalDouble.empty())))
            .parse(Settings.MAX_DEVIATION, "0.000051")
            .build();
    assertEquals(
        BigDecimal.valueOf(4), Planner.place(study).best().orElseThrow().placement().cost());
  }

  @Test
  void hardeningKeepsTheLimit() {
    Study study = Study.on(Shared.network("case57")).autoZeroInjection().model(Model.DC).build();
    Placement cheapest = Planner.place(study).best().orElseThrow().placement();
    Study limited = study.toBuilder().parse(Settings.MAX_DEVIATION, "0.00008").build();
    assertFalse(Assessment.of(Placement.of(limited, cheapest.pmus())).tooUncertain().isEmpty());
    Hardening round =
        Hardening.rounds(
                Placement.of(limited, cheapest.pmus()),
                List.of(AttackBudget.of("1")),
                Optional.empty(),
                1,
                SolveOptions.DEFAULT.withTimeLimit(20),
                Progress.NONE)
            .get(0);
    assertTrue(
        new Accuracy(round.result().best().orElseThrow().placement()).angles().getMax() <= 0.00008);
  }
}
