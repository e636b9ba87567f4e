package org.phasorplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.core.Device;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Substations;

/**
 * A new device, with the number that the order gives it.
 *
 * @param stage counted from 1; 0 if the answer has no stages
 */
record Purchase(int number, Device device, int stage) {
  /** By stage, and in a stage by substation. */
  static List<Purchase> of(Placement placement, List<Frame> frames) {
    Substations substations = placement.study().hardware().substations();
    List<Purchase> purchases = new ArrayList<>();
    Map<Device, Integer> taken = new HashMap<>();
    for (int stage = 0; purchases.size() < placement.count(); stage++) {
      List<Device> bought =
          new ArrayList<>(
              (frames.isEmpty() ? placement : frames.get(stage).bought()).plan().devices());
      bought.sort(Comparator.comparingInt(device -> substations.of(device.bus())));
      Map<Device, Integer> seen = new HashMap<>();
      for (Device device : bought) {
        if (seen.merge(device, 1, Integer::sum) > taken.getOrDefault(device, 0)) {
          purchases.add(
              new Purchase(purchases.size() + 1, device, frames.isEmpty() ? 0 : stage + 1));
        }
      }
      taken = seen;
    }
    return purchases;
  }

  /** None if the answer has no plan. */
  static List<Purchase> of(StudyReport report) {
    return report.placed().map(placement -> of(placement, report.frames())).orElse(List.of());
  }

  String stageCell() {
    return stage == 0 ? "" : Integer.toString(stage);
  }
}
