package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.phasorplan.core.Device;
import org.phasorplan.core.Plan;

/** A solution of the linear relaxation of a {@link DeviceProgram}. */
record Fractional(DeviceProgram model, IntToDoubleFunction value) {
  /** By how much it would miss the row of a demand. */
  double shortfall(Demand demand) {
    double lacking = demand.count;
    if (demand.countsBuses) {
      return lacking
          - demand
              .buses()
              .mapToDouble(
                  bus ->
                      Math.min(
                          1,
                          model.slots(bus).stream()
                              .mapToDouble(slot -> value.applyAsDouble(slot.count()))
                              .sum()))
              .sum();
    }
    Map<Integer, Double> ofSite = new HashMap<>();
    for (Demand.Observer observer : demand.observers) {
      Integer open = model.opened.get(model.formulation.sites.of(observer.bus()));
      for (Slot slot : model.slots(observer.bus())) {
        double count = value.applyAsDouble(slot.count());
        if (count > 0) {
          double seen = 0;
          for (int term : slot.terms(observer)) {
            seen += value.applyAsDouble(term);
          }
          if (open == null) {
            lacking -= Math.min(count, seen);
          } else {
            ofSite.merge(open, Math.min(count, seen), Double::sum);
          }
        }
      }
    }
    for (Map.Entry<Integer, Double> site : ofSite.entrySet()) {
      lacking -= Math.min(site.getValue(), demand.count * value.applyAsDouble(site.getKey()));
    }
    return lacking;
  }

  /**
   * Devices of any number of channels, each as likely as its value (Raghavan and Thompson, 1987).
   * One threshold for all buses would miss the rows that many small values fail to meet.
   */
  Plan rounded(SplittableRandom random) {
    List<Device> devices = new ArrayList<>();
    model.slots.forEach(
        (bus, own) -> {
          Map<Integer, Double> wired = new HashMap<>();
          double count = 0;
          for (Slot slot : own) {
            count += value.applyAsDouble(slot.count());
            if (count > 0) {
              slot.wires()
                  .forEach(
                      (circuit, wire) ->
                          wired.merge(circuit, value.applyAsDouble(wire), Double::sum));
            }
          }
          double threshold = random.nextDouble();
          for (int copy = 0; copy + threshold < Math.min(count, model.offers.demand); copy++) {
            double least = copy + threshold;
            wired.values().removeIf(times -> times <= least);
            devices.add(new Device(bus, model.offers.typeFor(0), List.copyOf(wired.keySet()), 0));
          }
        });
    return Fitting.unchecked(model.offers.study, devices);
  }
}
