package org.phasorplan.core.estimation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Plan;

/** For each measured phasor, the sum of the inverse variances of the devices that measure it. */
public final class Precisions {
  /** In place of a circuit. */
  public static final int VOLTAGE = -1;

  private final Map<Integer, Map<Integer, Double>> byBus = new TreeMap<>();

  public Precisions(ErrorModel errors, List<Device> devices) {
    for (Device device : devices) {
      Map<Integer, Double> there = byBus.computeIfAbsent(device.bus(), bus -> new TreeMap<>());
      double precision = errors.precision(device.type());
      there.merge(VOLTAGE, precision, Double::sum);
      device.circuits().forEach(circuit -> there.merge(circuit, precision, Double::sum));
    }
  }

  /** Those of its installed and its new devices. */
  public static Precisions of(Plan plan) {
    return new Precisions(
        ErrorModel.of(plan.study()),
        Stream.concat(plan.study().hardware().installed().stream(), plan.devices().stream())
            .toList());
  }

  public Set<Integer> buses() {
    return Collections.unmodifiableSet(byBus.keySet());
  }

  /** By the circuit, or {@link #VOLTAGE}. */
  public Map<Integer, Double> at(int bus) {
    return Collections.unmodifiableMap(byBus.getOrDefault(bus, Map.of()));
  }

  public double of(int bus, int phasor) {
    return at(bus).getOrDefault(phasor, 0.0);
  }
}
