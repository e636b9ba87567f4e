package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.AccuracyLimit;
import org.phasorplan.core.solver.SolveContext;

/**
 * Plans for a limit on accuracy that rows cannot give: from too many or too good devices,
 * downwards.
 */
final class Downgrades {
  private Downgrades() {}

  /** At every allowed bus, so many sets of the most accurate devices, as far as there is room. */
  static Plan everywhere(Study study, int copies) {
    Hardware hardware = study.hardware();
    DeviceType type =
        Collections.min(
            hardware.types(),
            Comparator.comparingDouble(AccuracyLimit::sigma)
                .thenComparingInt(each -> -each.channels()));
    List<Device> devices = new ArrayList<>();
    for (int bus : study.candidates().stream().toArray()) {
      List<Integer> circuits = hardware.circuits(bus);
      int each = Math.min(type.channels(), circuits.size());
      int count =
          Math.min(hardware.room(bus), copies * (each == 0 ? 1 : (circuits.size() - 1) / each + 1));
      for (int i = 0; i < count; i++) {
        devices.add(
            new Device(bus, cheapestLike(type, each, hardware), circuits.subList(0, each), 0));
        Collections.rotate(circuits, -each);
      }
    }
    return Plan.of(study, devices);
  }

  /**
   * Leaves out one device after another, or else gives it the cheapest type, while the plan passes.
   */
  static Plan cheapened(Plan plan, Predicate<Plan> passes, SolveContext time) {
    Study study = plan.study();
    List<Device> devices = plan.devices();
    List<DeviceType> types =
        study.hardware().types().stream().sorted(Comparator.comparing(DeviceType::cost)).toList();
    for (int i = devices.size() - 1; i >= 0 && !time.shouldStop(); i--) {
      Device own = devices.get(i);
      List<Device> before = devices.subList(0, i);
      List<Device> after = devices.subList(i + 1, devices.size());
      devices =
          Stream.concat(
                  Stream.of(List.<Device>of()),
                  types.stream()
                      .filter(
                          type ->
                              type.channels() >= own.circuits().size()
                                  && type.cost().compareTo(own.type().cost()) < 0)
                      .map(
                          type ->
                              List.of(new Device(own.bus(), type, own.circuits(), own.stage()))))
              .map(instead -> Stream.of(before, instead, after).flatMap(List::stream).toList())
              .filter(trial -> passes.test(Plan.of(study, trial)))
              .findFirst()
              .orElse(devices);
    }
    return Plan.of(study, devices);
  }

  private static DeviceType cheapestLike(DeviceType best, int currents, Hardware hardware) {
    return hardware.types().stream()
        .filter(
            type ->
                type.channels() >= currents
                    && AccuracyLimit.sigma(type) <= AccuracyLimit.sigma(best))
        .min(Comparator.comparing(DeviceType::cost))
        .orElseThrow();
  }
}
