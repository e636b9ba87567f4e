package org.phasorplan.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.phasorplan.core.Plan;

/** Tells the devices at one bus apart. */
final class DeviceNames {
  private DeviceNames() {}

  /** By its number in the plan, each device's bus; a second one at bus 4 is {@code 4 #2}. */
  static Map<Integer, String> of(Plan plan) {
    Map<Integer, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (int device : plan.all().stream().toArray()) {
      String label = plan.study().network().label(plan.equipment().bus(device));
      String name = label;
      for (int nth = 2; !taken.add(name); nth++) {
        name = label + " #" + nth;
      }
      names.put(device, name);
    }
    return names;
  }
}
