package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The devices of an approved plan, in the terms of today's study.
 *
 * @since 0.2
 */
public final class Baseline {
  /** Stands for the cheapest type that fits, where a plan names none. */
  public static final DeviceType UNNAMED = named("?");

  private Baseline() {}

  /** The type of this name in whatever catalogue the study has. */
  public static DeviceType named(String name) {
    return new DeviceType(name, DeviceType.ANY, BigDecimal.ONE, OptionalDouble.empty());
  }

  /** The devices with the study's types of the same names, and so at its prices. */
  public static List<Device> resolved(Study study, List<Device> devices) {
    if (!study.usesDevices()) {
      return devices.stream()
          .map(device -> Device.ideal(study.network().graph(), device.bus()))
          .toList();
    }
    List<Device> upgrades = new ArrayList<>(study.hardware().upgrades());
    List<Device> resolved = new ArrayList<>();
    for (Device device : devices) {
      Optional<Device> upgrade =
          upgrades.stream()
              .filter(
                  each ->
                      each.bus() == device.bus()
                          && each.circuits().equals(device.circuits())
                          && each.type().name().equalsIgnoreCase(device.type().name()))
              .findFirst();
      upgrade.ifPresent(upgrades::remove);
      resolved.add(
          upgrade.orElseGet(
              () ->
                  new Device(device.bus(), type(study.hardware(), device), device.circuits(), 0)));
    }
    return List.copyOf(resolved);
  }

  private static DeviceType type(Hardware hardware, Device device) {
    String name = device.type().name();
    return device.type().equals(UNNAMED)
        ? hardware.typeFor(device.circuits().size())
        : Stream.concat(
                hardware.types().stream().filter(type -> type.name().equals(name)),
                hardware.types().stream().filter(type -> type.name().equalsIgnoreCase(name)))
            .findFirst()
            .orElse(named(name));
  }

  /** Those that the study would let be bought as they are, upgrades apart. */
  public static List<Device> inCatalogue(Study study) {
    Hardware hardware = study.hardware();
    return (study.usesDevices() ? study.baseline().stream() : study.baseline().stream().distinct())
        .filter(
            device ->
                hardware.room(device.bus()) > 0
                    && hardware.types().contains(device.type())
                    && device.circuits().size() <= device.type().channels()
                    && hardware.circuits(device.bus()).containsAll(device.circuits()))
        .toList();
  }

  /** Says which of its types are no longer on offer. */
  static Optional<String> note(Study study) {
    List<String> gone =
        study.baseline().stream()
            .map(Device::type)
            .filter(type -> !type.isUpgrade() && !study.hardware().types().contains(type))
            .map(DeviceType::name)
            .distinct()
            .toList();
    return gone.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the study does not offer the baseline's type "
                + Phrases.all(gone)
                + ", so those devices count as dropped");
  }
}
