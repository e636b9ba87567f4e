package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.analysis.Accuracy;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.Simulation;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.ErrorSource;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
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
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.SolvedGrid;

/** The errors in the field, on random grids whose power flow is known. */
class FieldErrorsTest {
  private static final int SEEDS = Integer.getInteger("phasorplan.seeds", 40);

  private static StudyBuilder erring(Network network, double transformers, double impedances) {
    return Study.on(network)
        .autoZeroInjection()
        .parse(AccuracySettings.TRANSFORMER_ERROR, "" + transformers)
        .parse(AccuracySettings.IMPEDANCE_ERROR, "" + impedances);
  }

  private static StudyBuilder metered(SplittableRandom random, StudyBuilder study) {
    Network network = study.network();
    int branch = random.nextInt(network.branchCount());
    Stream.of(
            Measurement.flow(network.graph().to(branch), branch),
            Measurement.at(Measurement.Kind.INJECTION, random.nextInt(network.busCount()))
                .withSigma(0.02),
            Measurement.at(Measurement.Kind.VOLTAGE, random.nextInt(network.busCount())),
            Measurement.at(Measurement.Kind.PMU, random.nextInt(network.busCount()))
                .withSigma(0.004))
        .filter(meter -> random.nextBoolean())
        .forEach(study::measure);
    return study;
  }

  /** The cheapest one without the errors, and one more device that measures some phasors again. */
  private static Plan observing(Study study) {
    Study twice = study.toBuilder().set(DeviceSettings.PER_BUS, 3).build();
    List<Device> devices =
        new ArrayList<>(
            Planner.place(study.toBuilder().model(Model.PROPAGATION).build())
                .best()
                .orElseThrow()
                .placement()
                .plan()
                .devices());
    devices.add(Device.ideal(study.network().graph(), 1));
    return Plan.of(twice, devices);
  }

  @Test
  void deviationsAreThoseOfDenseAlgebra() {
    Seeds.forEach(
        SEEDS,
        random -> {
          SolvedGrid grid = new SolvedGrid(random, random.nextInt(4, 12));
          double transformers = 0.3 * random.nextInt(3);
          double impedances = 1.5 * random.nextInt(3);
          int loads = 20 * random.nextInt(2);
          StudyBuilder study =
              metered(random, erring(grid.network(100), transformers, impedances))
                  .model(Model.values()[random.nextInt(Model.values().length)])
                  .parse(AccuracySettings.SIGMA, "0.002");
          Plan plan =
              observing(
                  (loads == 0 ? study : study.parse(AccuracySettings.PSEUDO_LOADS, "" + loads))
                      .build());
          double[] expected =
              grid.deviations(plan, 0.002, transformers / 100, impedances / 100, loads / 100.0);
          Accuracy accuracy = new Accuracy(Placement.of(plan));
          assertFalse(accuracy.buses().isEmpty());
          accuracy.buses().stream()
              .forEach(
                  bus -> {
                    assertEquals(1, accuracy.angle(bus) / expected[2 * bus], 1e-3);
                    assertEquals(1, accuracy.magnitude(bus) / expected[2 * bus + 1], 1e-3);
                  });
        });
  }

  @Test
  void theBasePowerChangesNothing() {
    Seeds.forEach(
        SEEDS,
        random -> {
          SolvedGrid grid = new SolvedGrid(random, random.nextInt(4, 30));
          List<Accuracy> both =
              Stream.of(100, 1)
                  .map(
                      base ->
                          new Accuracy(
                              Placement.of(observing(erring(grid.network(base), 0.2, 1).build()))))
                  .toList();
          assertEquals(1, both.get(0).angles().getSum() / both.get(1).angles().getSum(), 1e-6);
          assertEquals(
              1, both.get(0).magnitudes().getSum() / both.get(1).magnitudes().getSum(), 1e-6);
        });
  }

  /** A source's share of a variance is the elasticity of the deviation in that source's error. */
  @Test
  void aShareSaysWhatABetterSourceGains() {
    Seeds.forEach(
        10,
        random -> {
          Network network = new SolvedGrid(random, 9).network(100);
          BiFunction<Double, Double, Accuracy> with =
              (transformers, impedances) ->
                  new Accuracy(
                      Placement.of(
                          observing(
                              erring(network, transformers, impedances)
                                  .parse(AccuracySettings.SIGMA, "0.002")
                                  .build())));
          Accuracy accuracy = with.apply(0.2, 2.0);
          int bus = accuracy.worst(0);
          Map<ErrorSource, Double> shares = accuracy.shares(bus, 0);
          assertEquals(
              1000 * (with.apply(0.2002, 2.0).angle(bus) / accuracy.angle(bus) - 1),
              shares.get(ErrorSource.TRANSFORMERS),
              0.003);
          assertEquals(
              1000 * (with.apply(0.2, 2.002).angle(bus) / accuracy.angle(bus) - 1),
              shares.get(ErrorSource.IMPEDANCES),
              0.003);
        });
  }

  @Test
  void theSimulationSeesWhatIsPredicted() {
    Seeds.forEach(
        12,
        random -> {
          StudyBuilder study =
              metered(
                  random,
                  erring(new SolvedGrid(random, random.nextInt(5, 20)).network(100), 0.2, 1));
          Examination examination =
              Examination.of(
                  Placement.of(
                      observing(
                          (random.nextBoolean()
                                  ? study
                                  : study.parse(AccuracySettings.PSEUDO_LOADS, "10"))
                              .build())));
          Simulation simulation =
              Simulation.of(examination, 1500, SolveOptions.DEFAULT, Progress.NONE);
          assertEquals(List.of(), simulation.notes());
          for (int bus : examination.accuracy().buses().stream().toArray()) {
            assertEquals(1, simulation.seen(bus, 0) / examination.accuracy().angle(bus), 0.09);
            assertEquals(1, simulation.seen(bus, 1) / examination.accuracy().magnitude(bus), 0.09);
          }
        });
  }

  /** Each way to equip one bus, nothing included. */
  private static List<List<Device>> ways(Study study, int bus) {
    List<Device> single = new ArrayList<>();
    for (DeviceType type : study.hardware().types()) {
      if (type.channels() == 1) {
        single.add(new Device(bus, type, List.of(), 0));
        study
            .hardware()
            .circuits(bus)
            .forEach(circuit -> single.add(new Device(bus, type, List.of(circuit), 0)));
      } else {
        single.add(new Device(bus, type, study.hardware().circuits(bus), 0));
      }
    }
    List<List<Device>> ways = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < single.size() && study.hardware().room(bus) > 0; i++) {
      ways.add(List.of(single.get(i)));
      for (int j = 0; j <= i && study.hardware().room(bus) > 1; j++) {
        ways.add(List.of(single.get(i), single.get(j)));
      }
    }
    return ways;
  }

  private static double cheapest(Study study, List<Device> before, int bus, double known) {
    Plan plan = Plan.of(study, before);
    if (plan.cost().doubleValue() >= known) {
      return known;
    }
    if (bus == study.network().busCount()) {
      return Assessment.of(Placement.of(plan)).meetsStudy() ? plan.cost().doubleValue() : known;
    }
    double best = known;
    for (List<Device> way : ways(study, bus)) {
      best = cheapest(study, Stream.concat(before.stream(), way.stream()).toList(), bus + 1, best);
    }
    return best;
  }

  private static Study limited(SplittableRandom random, boolean devices) {
    int buses = devices ? random.nextInt(3, 5) : random.nextInt(5, 9);
    long seed = random.nextLong();
    Network network = new SolvedGrid(new SplittableRandom(seed), buses).network(100);
    StudyBuilder study =
        metered(
                random,
                random.nextInt(5) == 0
                    ? Study.on(network).autoZeroInjection()
                    : erring(network, 0.1 * random.nextInt(3), 2 * random.nextInt(3)))
            .parse(AccuracySettings.SIGMA, "0.002")
            .pmuLoss(devices ? 0 : random.nextInt(4) / 3);
    if (random.nextInt(4) == 0) {
      study.parse(AccuracySettings.PSEUDO_LOADS, "10");
    }
    if (random.nextInt(4) == 0) {
      study.set(
          Settings.ALSO,
          List.of(new SolvedGrid(new SplittableRandom(seed + 1), buses).network(100)));
    }
    int limits = random.nextInt(1, 4);
    for (int variable = 0; variable < 2; variable++) {
      if ((limits >> variable & 1) == 1) {
        study.parse(DeviationLimit.settings().get(variable), "0.00" + random.nextInt(10, 30));
      }
    }
    if (devices) {
      study
          .set(DeviceSettings.PER_BUS, buses == 3 ? 2 : 1)
          .parse(DeviceSettings.CURRENT_COST, "1")
          .set(
              DeviceSettings.DEVICES,
              Stream.of(
                      new DeviceType("plain", 1, BigDecimal.valueOf(3), OptionalDouble.empty()),
                      new DeviceType("fine", 1, BigDecimal.valueOf(5), OptionalDouble.of(0.0005)))
                  .limit(random.nextInt(1, 3))
                  .toList());
    }
    return study.build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSearchAgreesWithBruteForce(boolean devices) {
    assumeTrue(ScipBackend.isAvailable() || Shared.isGiven());
    AtomicInteger proven = new AtomicInteger();
    Seeds.forEach(
        SEEDS,
        random -> {
          Study study = limited(random, devices);
          double best = cheapest(study, List.of(), 0, Double.POSITIVE_INFINITY);
          Result result = Routes.values()[random.nextInt(Routes.values().length)].place(study);
          assertTrue(result.lowerBound().doubleValue() <= best);
          assertEquals(Double.isFinite(best), result.best().isPresent());
          assertTrue(
              devices || result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE);
          if (result.status() == Status.OPTIMAL) {
            assertEquals(best, result.best().orElseThrow().placement().cost().doubleValue());
            proven.incrementAndGet();
          }
        });
    assertTrue(proven.get() > SEEDS / 4, proven + " were proven");
  }
}
