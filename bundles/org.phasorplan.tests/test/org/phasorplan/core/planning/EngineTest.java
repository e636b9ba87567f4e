package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.AccuracyLimit;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** What holds for every study, since the one engine decides it. */
class EngineTest {
  private static final String PRICES =
      "--devices "
          + Shared.project("examples/devices.csv")
          + " --current-cost 1500 --substations transformers --site-cost 120000";

  private static Study priced(SplittableRandom random, int buses) {
    StudyBuilder study = RandomStudies.measured(random, buses, Model.DC).pmuLoss(random.nextInt(2));
    return study
        .set(DeviceSettings.DEVICES, List.of(type("small", 1, 6), type("large", 3, 10)))
        .parse(DeviceSettings.CURRENT_COST, "2")
        .parse(DeviceSettings.SITE_COST, "40")
        .build();
  }

  private static DeviceType type(String name, int channels, int price) {
    return new DeviceType(name, channels, BigDecimal.valueOf(price), OptionalDouble.empty());
  }

  private static List<Device> devices(Result result) {
    return result.best().map(best -> best.placement().plan().devices()).orElse(List.of());
  }

  @BeforeEach
  void needScip() {
    assumeTrue(ScipBackend.isAvailable() || Shared.isGiven());
  }

  @Test
  void aGapEndsTheSearchWithTheSamePlanOnEveryRun() {
    AtomicInteger open = new AtomicInteger();
    Seeds.forEach(
        12,
        random -> {
          Study study = priced(random, 16);
          SolveOptions options = SolveOptions.DEFAULT.withGap(10);
          Result first = Routes.WINDOWS.place(study, options);
          Result second = Routes.WINDOWS.place(study, options);
          assertEquals(
              List.of(devices(first), first.lowerBound()),
              List.of(devices(second), second.lowerBound()));
          first
              .best()
              .ifPresent(
                  best ->
                      assertTrue(options.isWithinGap(best.placement().cost(), first.lowerBound())));
          open.addAndGet(first.status() == Status.FEASIBLE ? 1 : 0);
        });
    assertTrue(open.get() > 3, open + " ended by the gap");
  }

  @Test
  void theSecondThreadChangesNoProvenPlan() {
    Seeds.forEach(
        25,
        random -> {
          Study study = priced(random, 8);
          assertEquals(devices(Routes.WINDOWS.place(study)), devices(Routes.WINDOWS.place(study)));
        });
  }

  /**
   * A gap too small to matter puts the relaxations on the first thread, so that each surely gets
   * its turns.
   */
  @Test
  void everyRouteProvesTheSameOnStudiesWithAllSettings() {
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 70),
        random -> {
          StudyBuilder measured =
              RandomStudies.measured(
                      random,
                      4 + random.nextInt(5),
                      Model.values()[random.nextInt(Model.values().length)])
                  .pmuLoss(random.nextInt(3) / 2);
          Study study =
              RandomStudies.withDevices(
                  random,
                  RandomStudies.constrained(
                      random,
                      RandomStudies.withStates(
                          random, RandomStudies.withTargets(random, measured))));
          if (study.has(Settings.MAX_DEVIATION) && !AccuracyLimit.isExact(study)) {
            return;
          }
          Result usual = Planner.place(study);
          for (Routes route : Routes.values()) {
            Result other =
                route.place(
                    study,
                    study.maxSori() ? SolveOptions.DEFAULT : SolveOptions.DEFAULT.withGap(1e-9));
            assertEquals(
                List.of(usual.status(), Phrases.number(usual.lowerBound())),
                List.of(other.status(), Phrases.number(other.lowerBound())),
                route.name());
          }
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "case300|--pmu-loss 1",
        "case300|--zero-injection auto --model dc --pmu-loss 1",
        "case118|--zero-injection auto --model dc --max-deviation 0.001"
      })
  void aPlannersStudyEndsAtItsGap(String name, String options) {
    Cli run = Cli.json("place", Shared.matpower(name), PRICES + " --gap 3 " + options);
    assertTrue(
        run.get("lowerBound").getAsDouble() >= 0.97 * run.get("cost").getAsDouble(), run.out());
  }

  @Test
  void aUtilitysDutyIsProven() {
    Cli run = Cli.json("place", Shared.file("benchmarks/utility/duty.grid"), "--time-limit 120");
    assertEquals(List.of("optimal", "1622500"), List.of(run.value("status"), run.value("cost")));
  }

  @Test
  void cancellingAtTheFirstPlanKeepsIt() {
    AtomicReference<BigDecimal> first = new AtomicReference<>();
    Result result =
        Planner.place(
            priced(new SplittableRandom(1), 300),
            SolveOptions.DEFAULT,
            new Progress() {
              @Override
              public boolean isCancelled() {
                return first.get() != null;
              }

              @Override
              public void improved(BigDecimal cost, BigDecimal lowerBound) {
                first.compareAndSet(null, cost);
              }
            });
    assertTrue(result.best().orElseThrow().placement().cost().compareTo(first.get()) <= 0);
    assertTrue(result.notes().toString().contains("cancelled"), result.notes().toString());
  }

  @Test
  void aLaneGivesTheTurnsToWhoGains() {
    List<String> turns = new ArrayList<>();
    Lane lane = new Lane();
    for (String name : List.of("gaining", "idle", "resting")) {
      lane.add(
          new Worker() {
            @Override
            public double work() {
              return name.equals("resting") ? NONE : 1;
            }

            @Override
            public boolean turn() {
              turns.add(name);
              return name.equals("gaining");
            }
          },
          0);
    }
    IntStream.range(0, 100).forEach(turn -> lane.turn());
    assertEquals(
        List.of(86, 14, 0),
        Stream.of("gaining", "idle", "resting")
            .map(name -> Collections.frequency(turns, name))
            .toList());
    assertTrue(new Lane().turn().isEmpty());
  }

  /** The second device can stand at a site that no blind spot names, and the floor counts on it. */
  @ParameterizedTest
  @EnumSource(Routes.class)
  void theFloorHoldsWhereOnlyAccuracyNeedsASite(Routes route) {
    Network chain =
        Network.builder("chain")
            .add(Bus.of("t"))
            .add(Bus.of("n"))
            .add(Bus.of("r"))
            .add(Branch.line("t", "n", 0.01))
            .add(Branch.line("n", "r", 0.01))
            .build();
    BitSet first = new BitSet();
    first.set(0);
    Study study =
        Study.on(chain)
            .model(Model.DC)
            .set(Settings.OBSERVE, first)
            .set(
                DeviceSettings.SITE_COSTS,
                Map.of(
                    "t",
                    BigDecimal.valueOf(100),
                    "n",
                    BigDecimal.valueOf(100),
                    "r",
                    BigDecimal.ONE))
            .parse(Settings.MAX_DEVIATION, "0.00008")
            .build();
    Result result = route.place(study);
    assertEquals(
        List.of(Status.OPTIMAL, "103", List.of()),
        List.of(result.status(), Phrases.number(result.lowerBound()), result.troubles()));
  }

  @Test
  void soriOutweighsNoDeviceThatAccuracyNeeds() {
    Network two =
        Network.builder("two")
            .add(Bus.of("a"))
            .add(Bus.of("b"))
            .add(Branch.line("a", "b", 0.01))
            .build();
    Study study =
        Study.on(two)
            .model(Model.DC)
            .forbid(1)
            .maxSori(true)
            .set(DeviceSettings.CHANNELS, 1)
            .parse(Settings.MAX_DEVIATION, "0.000051")
            .build();
    assertEquals(4, devices(Planner.place(study)).size());
  }
}
