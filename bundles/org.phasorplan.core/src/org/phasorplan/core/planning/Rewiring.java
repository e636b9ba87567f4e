package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasorplan.core.Device;

/**
 * Exchanges currents between the devices of a bus, so that rows are met by distinct devices. A
 * pooled {@link Slot} says only how often each current is measured. The cost stays the same.
 */
final class Rewiring {
  private final Offers offers;
  private final Fitting fitting;

  /** For each bus, the rows that tell its devices apart. */
  private final Map<Integer, List<Demand>> telling = new TreeMap<>();

  private final Map<Demand, Integer> wanted;

  private Rewiring(Offers offers, Fitting fitting, Map<Demand, Integer> wanted) {
    this.offers = offers;
    this.fitting = fitting;
    this.wanted = wanted;
    wanted.forEach(
        (row, devices) ->
            row.observers.stream()
                .filter(
                    observer ->
                        devices > 1
                            && observer.circuits().size() > 1
                            && fitting.at(observer.bus()).size() > 1)
                .forEach(
                    observer ->
                        telling
                            .computeIfAbsent(observer.bus(), bus -> new ArrayList<>())
                            .add(row)));
  }

  /**
   * @param wanted how many of these devices must count for each row
   */
  static List<Device> of(Offers offers, List<Device> devices, Map<Demand, Integer> wanted) {
    Rewiring rewiring = new Rewiring(offers, new Fitting(offers.study, devices), wanted);
    for (int bus : rewiring.telling.keySet()) {
      for (int lack = rewiring.lack(bus); lack > 0 && rewiring.exchange(bus, lack); ) {
        lack = rewiring.lack(bus);
      }
    }
    return rewiring.fitting.devices();
  }

  private int lack(int bus) {
    return telling.get(bus).stream()
        .mapToInt(
            row -> Math.max(0, wanted.get(row) - row.count + row.lacking(fitting, new BitSet())))
        .sum();
  }

  /** Makes the first exchange that lowers the lack, and returns whether there was one. */
  private boolean exchange(int bus, int lack) {
    List<Device> there = fitting.at(bus);
    for (int i = 0; i < there.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (there.get(i).stage() != there.get(j).stage()
            || offers.isFixed(there.get(i))
            || offers.isFixed(there.get(j))) {
          continue;
        }
        for (int one : only(there.get(i), there.get(j))) {
          for (int other : only(there.get(j), there.get(i))) {
            fitting.put(i, swapped(there.get(i), one, other));
            fitting.put(j, swapped(there.get(j), other, one));
            if (lack(bus) < lack) {
              return true;
            }
          }
        }
        fitting.put(i, there.get(i));
        fitting.put(j, there.get(j));
      }
    }
    return false;
  }

  private static List<Integer> only(Device device, Device besides) {
    return device.circuits().stream()
        .filter(circuit -> !besides.circuits().contains(circuit))
        .toList();
  }

  private static Device swapped(Device device, int out, int in) {
    return device.measuring(
        Stream.concat(device.circuits().stream().filter(circuit -> circuit != out), Stream.of(in))
            .toList());
  }
}
