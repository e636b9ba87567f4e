package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.phasorplan.core.Device;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;

/** Uses the channels that a plan has left over, where that costs nothing and is no change. */
final class SpareChannels {
  private SpareChannels() {}

  /**
   * Each goes to a bus that the device does not see yet, the least watched first, and then to
   * parallel circuits.
   */
  static Plan filled(Plan plan) {
    Hardware hardware = plan.study().hardware();
    if (hardware.currentCost().signum() > 0) {
      return plan;
    }
    Graph graph = plan.study().network().graph();
    Placement before = Placement.of(plan);
    int[] added = new int[graph.busCount()];
    List<Device> devices = new ArrayList<>();
    Set<Device> approved = new HashSet<>(plan.study().baseline());
    for (Device device : plan.devices()) {
      if (device.type().isUpgrade() || approved.contains(device)) {
        devices.add(device);
        continue;
      }
      List<Integer> wired = new ArrayList<>(device.circuits());
      List<Integer> free = hardware.circuits(device.bus());
      free.removeAll(wired);
      IntUnaryOperator far = circuit -> graph.farEnd(circuit, device.bus());
      while (wired.size() < device.type().channels() && !free.isEmpty()) {
        Integer next =
            Collections.min(
                free,
                Comparator.<Integer, Boolean>comparing(
                        circuit ->
                            wired.stream()
                                .anyMatch(
                                    other -> far.applyAsInt(other) == far.applyAsInt(circuit)))
                    .thenComparingInt(
                        circuit ->
                            before.boi(far.applyAsInt(circuit)) + added[far.applyAsInt(circuit)]));
        free.remove(next);
        wired.add(next);
        added[far.applyAsInt(next)]++;
      }
      devices.add(device.measuring(wired));
    }
    return Plan.of(plan.study(), devices);
  }
}
