package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;

/**
 * The variables for some devices of one type at one bus.
 *
 * @param count the variable for their number
 * @param wires for each circuit, the variable for the number of them that measure it; that is
 *     {@code count} itself if all do
 * @param fixed the one device that it stands for, if that is bought as it is
 */
record Slot(
    int bus, DeviceType type, int count, Map<Integer, Integer> wires, Optional<Device> fixed) {
  Slot(int bus, DeviceType type, int count, Map<Integer, Integer> wires) {
    this(bus, type, count, wires, Optional.empty());
  }

  Slot fixedTo(Device device) {
    return new Slot(bus, type, count, wires, Optional.of(device));
  }

  /** The variables whose sum is positive if one of its devices counts for a row. */
  List<Integer> terms(Demand.Observer observer) {
    if (observer.circuits().isEmpty()) {
      return List.of(count);
    }
    List<Integer> terms = new ArrayList<>(2);
    for (int circuit : observer.circuits()) {
      Integer wire = wires.get(circuit);
      if (wire != null && !terms.contains(wire)) {
        terms.add(wire);
      }
    }
    return terms;
  }

  /**
   * Deals the currents out in turn, so that no device gets one twice or more than it has channels
   * for.
   */
  List<Device> devices(IntToLongFunction values, Offers offers, int stage) {
    if (fixed.isPresent()) {
      return values.applyAsLong(count) > 0 ? List.of(fixed.get().inStage(stage)) : List.of();
    }
    List<List<Integer>> wired =
        Stream.<List<Integer>>generate(ArrayList::new).limit(values.applyAsLong(count)).toList();
    int next = 0;
    for (Map.Entry<Integer, Integer> wire : wires.entrySet()) {
      for (long i = 0; i < values.applyAsLong(wire.getValue()); i++) {
        wired.get(next++ % wired.size()).add(wire.getKey());
      }
    }
    return wired.stream()
        .map(circuits -> new Device(bus, offers.typeFor(circuits.size()), circuits, stage))
        .toList();
  }
}
