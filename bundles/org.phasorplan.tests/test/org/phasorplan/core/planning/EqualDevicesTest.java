package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Result;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.tests.NaivePlans;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** The presolve of pendants and the relaxation of hubs, against searches that have neither. */
class EqualDevicesTest {
  /** A few meshed buses, on which the others hang. */
  private static Study study(SplittableRandom random, int buses) {
    Model model = Model.values()[random.nextInt(Model.values().length)];
    int core = 2 + random.nextInt(1 + buses / 3);
    Network.Builder network = Network.builder("hubs");
    for (int bus = 0; bus < buses; bus++) {
      network.add(Bus.of("b" + bus));
      int lines = bus == 0 ? 0 : bus < core ? 2 : 1 + random.nextInt(4) / 3;
      for (int line = 0; line < lines; line++) {
        double x = random.nextInt(6) == 0 ? -0.1 : 0.1;
        network.add(Branch.line("b" + random.nextInt(Math.min(bus, core)), "b" + bus, x));
      }
    }
    StudyBuilder study = Study.on(network.build()).model(model);
    boolean injections = random.nextBoolean();
    for (int bus = 0; bus < buses; bus++) {
      if (injections && random.nextInt(bus < core ? 2 : 6) == 0) {
        study.measure(Measurement.at(Measurement.Kind.ZERO_INJECTION, bus));
      }
      switch (random.nextInt(40)) {
        case 0 -> study.require(bus);
        case 1 -> study.forbid(bus);
        case 2 -> study.measure(Measurement.at(Measurement.Kind.PMU, bus));
        case 3 -> study.measure(Measurement.at(Measurement.Kind.VOLTAGE, bus));
        case 4 -> study.add(DeviceSettings.NO_CURRENT, random.nextInt(buses - 1));
        default -> {}
      }
    }
    if (random.nextBoolean()) {
      study.set(DeviceSettings.PER_BUS, 1 + random.nextInt(2));
    }
    return RandomStudies.withTargets(random, study)
        .set(DeviceSettings.CHANNELS, 1 + random.nextInt(4))
        .build();
  }

  private static List<BlindSpot> first(Study study) {
    return new Observability(study).knownSpots().ofSingleBuses();
  }

  private static boolean hasPendants(Study study) {
    Pendants pendants = Pendants.of(new Offers(study, 1), first(study)).orElseThrow();
    return IntStream.range(0, study.network().busCount()).anyMatch(pendants::isWired);
  }

  /** The bound of each cover in turn, for as long as the hubs can be tightened. */
  private static List<Long> bounds(Study study, int most) {
    Offers offers = new Offers(study, 1);
    Choices choices = new Choices(offers, first(study), most);
    Observability observability = new Observability(study);
    List<Long> bounds = new ArrayList<>();
    for (boolean tighter = true; tighter; ) {
      Columns columns = DeviceColumns.of(choices, new Weights(offers), false).orElseThrow();
      BlindSpotRows rows = new BlindSpotRows(columns, first(study));
      Cover lightest;
      do {
        lightest = new CoverSolver().solve(rows.problem(), Budget.UNLIMITED);
      } while (!rows.violatedBy(lightest.columns(), observability).isEmpty());
      bounds.add(columns.planWeight(lightest.weight()));
      tighter = choices.countMore(columns.plan(lightest.columns()));
    }
    return bounds;
  }

  private static Optional<Long> cost(Result result) {
    return result.best().map(best -> best.placement().cost().longValueExact());
  }

  @Test
  void bruteForceFindsNoCheaperPlan() {
    List<Boolean> presolved = new ArrayList<>();
    Seeds.forEach(
        150,
        random -> {
          Study study = study(random, 4 + random.nextInt(2));
          NaivePlans naive = new NaivePlans(study);
          Optional<Long> found = cost(Planner.place(study));
          assertEquals(
              naive
                  .best(BigDecimal.valueOf(found.orElse(10L)))
                  .map(devices -> naive.cost(devices).longValueExact()),
              found);
          presolved.add(hasPendants(study));
        });
    assertTrue(Collections.frequency(presolved, true) > 30, presolved.toString());
  }

  @Test
  void theCoversRiseToTheOptimumOfTheProgram() {
    assumeTrue(ScipBackend.isAvailable() || Shared.isGiven());
    List<Boolean> risen = new ArrayList<>();
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 150),
        random -> {
          Study study = study(random, 6 + random.nextInt(12));
          cost(Routes.POOLS.place(study))
              .ifPresent(
                  optimum -> {
                    List<Long> bounds = bounds(study, 1);
                    assertEquals(bounds.stream().sorted().toList(), bounds);
                    assertEquals(List.of(optimum), bounds(study, Offers.MAX_CHOICES));
                    assertEquals(optimum, bounds.get(bounds.size() - 1));
                    assertEquals(Optional.of(optimum), cost(Routes.HUBS.place(study)));
                    risen.add(bounds.get(0) < optimum);
                  });
        });
    assertTrue(Collections.frequency(risen, true) > 20, risen.toString());
  }
}
