package org.phasorplan.analysis.contract;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.phasorplan.core.Baseline;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.NamedOutage;
import org.phasorplan.core.Network;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Quota;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;

/**
 * Adds quotas, wishes, rules, upgrades and a baseline to a small random study, each at times.
 *
 * @since 0.2
 */
public final class RandomProgrammes {
  private static final String[] AMOUNTS = {"0.1", "0.3", "0.5", "1", "1.5", "4"};

  private final SplittableRandom random;
  private final Network network;

  private RandomProgrammes(SplittableRandom random, Network network) {
    this.random = random;
    this.network = network;
  }

  /** A study of ideal PMUs stays one. */
  public static StudyBuilder of(SplittableRandom random, Study plain) {
    return new RandomProgrammes(random, plain.network()).addTo(plain);
  }

  private boolean sometimes() {
    return random.nextInt(3) == 0;
  }

  private BigDecimal amount() {
    return new BigDecimal(AMOUNTS[random.nextInt(AMOUNTS.length)]);
  }

  private BitSet buses(double share) {
    return RandomStudies.pmus(random, network, share);
  }

  private StudyBuilder addTo(Study plain) {
    StudyBuilder study = plain.toBuilder();
    addQuotas(study);
    if (sometimes()) {
      study.set(ProgrammeSettings.WANTED, buses(0.7)).set(ProgrammeSettings.WORTH, amount());
    }
    for (int i = 0; i < 2; i++) {
      if (sometimes()) {
        study.append(ProgrammeSettings.RULES, rule("r" + i, plain.usesDevices()));
      }
    }
    List<Device> upgrades =
        plain.usesDevices() && sometimes()
            ? devices(plain, () -> DeviceType.upgrade("u", amount(), OptionalDouble.empty()))
            : List.of();
    study.set(DeviceSettings.UPGRADES, upgrades);
    if (sometimes()) {
      List<DeviceType> types = plain.hardware().types();
      List<Device> approved =
          new ArrayList<>(
              devices(
                  plain,
                  () ->
                      random.nextInt(8) == 0
                          ? Baseline.named("gone")
                          : types.get(random.nextInt(types.size()))));
      upgrades.stream().filter(upgrade -> sometimes()).forEach(approved::add);
      study.set(ProgrammeSettings.BASELINE, Optional.of(approved));
      study.set(ProgrammeSettings.CHANGE_COST, amount());
      if (random.nextBoolean()) {
        study.reset(ProgrammeSettings.CHANGE_COST);
      }
    }
    return study;
  }

  private void addQuotas(StudyBuilder study) {
    for (Setting<List<Quota>> setting :
        List.of(ProgrammeSettings.AT_LEAST, ProgrammeSettings.AT_MOST)) {
      while (random.nextInt(4) == 0) {
        BitSet buses = buses(0.7);
        study.append(setting, new Quota(random.nextInt(buses.cardinality() + 1), buses));
      }
    }
  }

  private Rule rule(String name, boolean ofDevices) {
    StudyBuilder rule = Study.on(network).name(name).set(Settings.OBSERVE, buses(0.3));
    int branches = network.branchCount();
    switch (random.nextInt(ofDevices ? 6 : 5)) {
      case 0 -> rule.pmuLoss(1).set(Settings.SECURE, buses(0.3));
      case 1 -> rule.lineOutage(LineOutage.ALL);
      case 2 ->
          rule.set(
              Settings.OUTAGES,
              List.of(
                  NamedOutage.of(
                      "c",
                      network.graph(),
                      random.ints(Math.min(2, branches), 0, Math.max(1, branches)).boxed().toList(),
                      List.of())));
      case 3 -> rule.set(Settings.MEASUREMENT_LOSS, 1);
      case 5 -> rule.set(DeviceSettings.SITE_LOSS, 1);
      default -> addQuotas(rule);
    }
    if (random.nextInt(4) == 0) {
      rule.set(Settings.REQUIRE, buses(0.2));
    }
    if (ofDevices && branches > 0 && sometimes()) {
      rule.add(DeviceSettings.MEASURE, random.nextInt(branches));
    }
    return Rule.of(
        rule, random.nextBoolean() ? OptionalInt.of(1 + random.nextInt(3)) : OptionalInt.empty());
  }

  private List<Device> devices(Study plain, Supplier<DeviceType> type) {
    List<Device> devices = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      int bus = random.nextInt(network.busCount());
      if (!network.isStar(bus)) {
        devices.add(
            new Device(
                bus,
                type.get(),
                plain.hardware().circuits(bus).stream().filter(circuit -> !sometimes()).toList(),
                0));
      }
    }
    return devices;
  }
}
