package org.phasorplan.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A plan against an earlier one. A device with another type or other circuits is both dropped and
 * added. Ideal PMUs differ only in their buses.
 *
 * @since 0.2
 */
public record Changes(List<Device> kept, List<Device> dropped, List<Device> added) {
  public Changes {
    kept = List.copyOf(kept);
    dropped = List.copyOf(dropped);
    added = List.copyOf(added);
  }

  /** Against the study's baseline. */
  public static Changes of(Plan plan) {
    return between(plan.study(), plan.study().baseline(), plan.devices());
  }

  public static Changes between(Study study, List<Device> earlier, List<Device> later) {
    Map<List<Object>, Integer> left = new HashMap<>();
    earlier.forEach(device -> left.merge(key(study, device), 1, Integer::sum));
    List<Device> kept = new ArrayList<>();
    List<Device> added = new ArrayList<>();
    for (Device device : later) {
      (left.merge(key(study, device), -1, Integer::sum) >= 0 ? kept : added).add(device);
    }
    List<Device> dropped = new ArrayList<>();
    for (Device device : earlier) {
      if (left.merge(key(study, device), -1, Integer::sum) >= 0) {
        dropped.add(device);
      }
    }
    return new Changes(kept, dropped, added);
  }

  private static List<Object> key(Study study, Device device) {
    return study.usesDevices()
        ? List.of(device.bus(), device.type().name(), device.circuits())
        : List.of(device.bus());
  }

  public int count() {
    return dropped.size() + added.size();
  }
}
