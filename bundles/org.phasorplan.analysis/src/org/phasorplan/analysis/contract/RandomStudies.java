package org.phasorplan.analysis.contract;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Grouping;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.NamedOutage;
import org.phasorplan.core.Network;
import org.phasorplan.core.Power;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;

/**
 * Small random studies, rich in parallel circuits, islands, bridges, star points and reactances
 * that cancel.
 */
public final class RandomStudies {
  private static final double[] REACTANCES = {0.1, 0.1, 0.1, 0.2, 0.2, 0.3, 0.6, -0.1, -0.2};
  private static final String[] COSTS = {"0.1", "0.2", "0.3", "1", "2", "2.5"};

  private static final String[] LIMITS = {"0.01", "0.001", "0.0002", "0.00011"};

  private RandomStudies() {}

  public static Network network(SplittableRandom random, int buses, boolean zeroReactances) {
    Network.Builder network = Network.builder("random");
    boolean lossy = random.nextBoolean();
    for (int bus = 0; bus < buses; bus++) {
      network.add(
          Bus.of("b" + bus)
              .withStar(bus > 0 && random.nextInt(15) == 0)
              .withShunt(lossy && random.nextInt(5) == 0 ? new Power(10, 30) : Power.ZERO));
    }
    int extra = random.nextInt(buses + 1);
    for (int i = 1; i < buses + extra; i++) {
      int to = i < buses ? i : random.nextInt(buses);
      int from = random.nextInt(Math.min(i, buses));
      double x =
          zeroReactances && i > 1 && random.nextInt(20) == 0
              ? 0
              : REACTANCES[random.nextInt(REACTANCES.length)];
      IntPredicate oneIn = odds -> lossy && random.nextInt(odds) == 0;
      network.add(
          new Branch(
              Branch.Kind.LINE,
              "b" + from,
              "b" + to,
              oneIn.test(3) ? 0.05 : 0,
              x,
              oneIn.test(4) ? 0.4 : 0,
              oneIn.test(5) ? 1.25 : 1,
              oneIn.test(8) ? 17 + 90 * random.nextInt(-2, 2) : 0,
              "",
              i == 1 || random.nextInt(12) > 0));
    }
    return network.build();
  }

  public static StudyBuilder measured(SplittableRandom random, int buses, Model model) {
    Network network = network(random, buses, model != Model.AC);
    StudyBuilder study = Study.on(network).model(model);
    double injections = random.nextDouble() * 0.7;
    double flows = random.nextDouble() * 0.3;
    for (int bus = 0; bus < buses; bus++) {
      if (random.nextDouble() < injections) {
        study.measure(
            Measurement.at(
                random.nextBoolean() ? Measurement.Kind.INJECTION : Measurement.Kind.ZERO_INJECTION,
                bus));
      }
      if (random.nextInt(6) == 0) {
        study.measure(Measurement.at(Measurement.Kind.VOLTAGE, bus));
      }
    }
    for (int branch = 0; branch < network.branchCount(); branch++) {
      if (random.nextDouble() < flows) {
        study.measure(
            Measurement.flow(
                random.nextBoolean() ? network.graph().from(branch) : network.graph().to(branch),
                branch));
      }
    }
    return study;
  }

  public static StudyBuilder withContingencies(SplittableRandom random, StudyBuilder study) {
    return study
        .pmuLoss(new int[] {0, 0, 1, 1, 2}[random.nextInt(5)])
        .lineOutage(LineOutage.values()[random.nextInt(3)]);
  }

  public static Study constrained(SplittableRandom random, StudyBuilder study) {
    Network network = study.build().network();
    boolean costs = random.nextBoolean();
    for (int bus = 0; bus < network.busCount(); bus++) {
      int role = network.isStar(bus) ? -1 : random.nextInt(16);
      if (role == 0) {
        study.measure(Measurement.at(Measurement.Kind.PMU, bus));
      } else if (role == 1) {
        study.require(bus);
      } else if (role == 2 || role == 3) {
        study.forbid(bus);
      }
      if (costs) {
        study.cost(bus, new BigDecimal(COSTS[random.nextInt(COSTS.length)]));
      }
    }
    Study plain = study.maxSori(random.nextBoolean()).build();
    return study
        .forbidZeroInjection(
            random.nextInt(8) == 0
                && !plain.required().intersects(plain.buses(Measurement.Kind.ZERO_INJECTION)))
        .build();
  }

  public static BitSet pmus(SplittableRandom random, Network network, double share) {
    BitSet pmus = new BitSet();
    for (int bus = 0; bus < network.busCount(); bus++) {
      pmus.set(bus, !network.isStar(bus) && random.nextDouble() < share);
    }
    return pmus;
  }

  /** Some buses to observe and to secure. */
  public static StudyBuilder withTargets(SplittableRandom random, StudyBuilder study) {
    for (Setting<BitSet> setting : List.of(Settings.OBSERVE, Settings.SECURE)) {
      if (random.nextInt(3) == 0) {
        study.set(setting, pmus(random, study.network(), 0.6));
      }
    }
    return study;
  }

  /** Each setting of devices and substations, about one time in three. */
  public static Study withDevices(SplittableRandom random, Study plain) {
    Network network = plain.network();
    StudyBuilder study = plain.toBuilder();
    BooleanSupplier sometimes = () -> random.nextInt(3) == 0;
    Supplier<BigDecimal> price = () -> new BigDecimal(COSTS[random.nextInt(COSTS.length)]);
    if (sometimes.getAsBoolean()) {
      study.set(
          DeviceSettings.DEVICES,
          Stream.of("a", "b")
              .map(
                  name ->
                      new DeviceType(
                          name,
                          random.nextInt(5) == 0 ? DeviceType.ANY : random.nextInt(4),
                          price.get(),
                          OptionalDouble.empty()))
              .toList());
    } else if (!sometimes.getAsBoolean()) {
      study.set(DeviceSettings.CHANNELS, random.nextInt(4));
    }
    Stream.of(DeviceSettings.CURRENT_COST, DeviceSettings.SITE_COST)
        .filter(setting -> sometimes.getAsBoolean())
        .forEach(setting -> study.set(setting, price.get()));
    if (random.nextBoolean()) {
      study.set(DeviceSettings.PER_BUS, 1 + random.nextInt(2));
    }
    Stream.of(DeviceSettings.MEASURE, DeviceSettings.NO_CURRENT)
        .filter(setting -> sometimes.getAsBoolean() && network.branchCount() > 0)
        .forEach(setting -> study.add(setting, random.nextInt(network.branchCount())));
    if (random.nextBoolean()) {
      study.set(
          DeviceSettings.SUBSTATIONS,
          Grouping.listed(
              pmus(random, network, 0.7).stream()
                  .boxed()
                  .collect(Collectors.toMap(bus -> bus, bus -> "s" + random.nextInt(2)))));
    }
    if (sometimes.getAsBoolean()) {
      study.set(
          DeviceSettings.SITE_COSTS,
          Map.of(network.label(random.nextInt(network.busCount())), price.get()));
    }
    if (sometimes.getAsBoolean() && !plain.required().get(0)) {
      study.set(
          DeviceSettings.INSTALLED_DEVICES,
          List.of(
              new Device(
                  0,
                  DeviceType.installed(OptionalDouble.empty()),
                  study.build().hardware().circuits(0).stream()
                      .filter(circuit -> random.nextBoolean())
                      .toList(),
                  0)));
    }
    return study.build();
  }

  /**
   * Listed outages, other states, the loss of a site or of a measurement, and a limit on accuracy,
   * each at times.
   */
  public static StudyBuilder withStates(SplittableRandom random, StudyBuilder study) {
    Network network = study.network();
    if (random.nextInt(3) == 0 && network.branchCount() > 0) {
      study.set(
          Settings.OUTAGES,
          IntStream.range(0, 1 + random.nextInt(3))
              .mapToObj(
                  i ->
                      NamedOutage.of(
                              "c" + i,
                              network.graph(),
                              random
                                  .ints(random.nextInt(4), 0, network.branchCount())
                                  .boxed()
                                  .toList(),
                              random
                                  .ints(random.nextInt(4) / 3, 0, network.busCount())
                                  .boxed()
                                  .toList())
                          .withInjecting(
                              random
                                  .ints(random.nextInt(3), 0, network.busCount())
                                  .boxed()
                                  .toList()))
              .toList());
    }
    if (random.nextInt(3) == 0) {
      study.set(Settings.ALSO, List.of(otherState(random, network)));
    }
    int loss = random.nextInt(6);
    if (loss == 0) {
      study.set(DeviceSettings.SITE_LOSS, 1 + random.nextInt(4) / 3);
    } else if (loss == 1) {
      study.set(Settings.MEASUREMENT_LOSS, 1);
    }
    if (random.nextInt(3) == 0 && !network.lacksImpedances()) {
      study.parse(Settings.MAX_DEVIATION, LIMITS[random.nextInt(LIMITS.length)]);
    }
    return study;
  }

  /** Some branches are switched, some buses get a load, and one more bus may be built. */
  private static Network otherState(SplittableRandom random, Network network) {
    Network.Builder state = Network.builder("other");
    network
        .declaredBuses()
        .forEach(bus -> state.add(random.nextInt(4) == 0 ? bus.withLoad(new Power(1, 0)) : bus));
    network
        .declaredBranches()
        .forEach(
            branch ->
                state.add(branch.withInService(branch.inService() != (random.nextInt(6) == 0))));
    return state
        .add(Bus.of("new").withInService(random.nextBoolean()))
        .add(Branch.line("new", network.label(random.nextInt(network.busCount())), 0.1))
        .add(Branch.line(network.label(0), network.label(network.busCount() - 1), 0.3))
        .build();
  }
}
