package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.BlindSpot;

/**
 * The devices that a cover offers at each bus. A <i>hub</i> is a bus with too many to list. Only
 * some of its circuits are <i>counted</i> against the channels, at first none, and each of its
 * devices gets the others for nothing. So the cover is a relaxation, which {@link #countMore}
 * tightens where a solution has used that.
 */
final class Choices {
  /** Presolve takes quadratic time in the choices of one bus. */
  private static final int MAX_COUNTED = 1500;

  final Offers offers;
  private final Graph graph;
  private final Optional<Pendants> pendants;
  private final int most;
  private final Map<Integer, List<Integer>> counted = new HashMap<>();
  private final Map<Integer, List<Integer>> uncounted = new HashMap<>();

  /**
   * @param first the blind spots of single buses
   * @param most a bus with more choices is a hub
   */
  Choices(Offers offers, List<BlindSpot> first, int most) {
    this.offers = offers;
    this.most = most;
    graph = offers.study.network().graph();
    pendants = Pendants.of(offers, first);
  }

  /** None if the bus has no room, or needs no device. */
  List<Device> at(int bus) {
    if (offers.study.hardware().room(bus) == 0
        || pendants.isPresent() && pendants.get().isWired(bus)) {
      return List.of();
    }
    List<Integer> circuits =
        pendants.isPresent() ? pendants.get().circuits(bus) : offers.circuits(bus);
    return listed(bus, circuits, most).orElseGet(() -> atHub(bus, circuits));
  }

  private Optional<List<Device>> listed(int bus, List<Integer> circuits, int limit) {
    return pendants.isPresent()
        ? pendants.get().devices(bus, circuits, limit)
        : offers.devices(bus, circuits, limit);
  }

  private List<Device> atHub(int bus, List<Integer> circuits) {
    List<Integer> few = counted.getOrDefault(bus, List.of());
    List<Integer> rest = circuits.stream().filter(circuit -> !few.contains(circuit)).toList();
    uncounted.put(bus, rest);
    return listed(bus, few, Integer.MAX_VALUE).orElseThrow().stream()
        .map(
            device ->
                pendants.isPresent() && pendants.get().fills(device)
                    ? device
                    : device.measuring(
                        Stream.concat(device.circuits().stream(), rest.stream()).toList()))
        .toList();
  }

  boolean hasHubs() {
    return !uncounted.isEmpty();
  }

  /** The circuits that the device has got for nothing. */
  List<Integer> gifts(Device device) {
    List<Integer> rest = uncounted.getOrDefault(device.bus(), List.of());
    return rest.isEmpty() ? rest : rest.stream().filter(device.circuits()::contains).toList();
  }

  /** The devices without those gifts that lead to a bus which enough others see. */
  List<Device> trimmed(Plan plan) {
    if (!hasHubs()) {
      return plan.devices();
    }
    int[] watchers = new int[graph.busCount()];
    Equipment equipment = plan.equipment();
    plan.all().stream()
        .forEach(
            device -> {
              for (int i = 0; i < equipment.seenCount(device); i++) {
                watchers[equipment.seen(device, i)]++;
              }
            });
    List<Device> devices = new ArrayList<>();
    for (Device device : plan.devices()) {
      List<Integer> kept = new ArrayList<>(device.circuits());
      for (Integer circuit : offers.isFixed(device) ? List.<Integer>of() : gifts(device)) {
        int far = graph.farEnd(circuit, device.bus());
        if (watchers[far] > offers.demand) {
          watchers[far]--;
          kept.remove(circuit);
        }
      }
      devices.add(kept.size() < device.circuits().size() ? device.measuring(kept) : device);
    }
    return devices;
  }

  /** Counts the gifts that overload the plan's devices, and returns whether it could count any. */
  boolean countMore(Plan plan) {
    boolean any = false;
    for (Device device : trimmed(plan)) {
      if (device.circuits().size() > device.type().channels()) {
        List<Integer> few = counted.computeIfAbsent(device.bus(), bus -> new ArrayList<>());
        for (int circuit : gifts(device)) {
          List<Integer> more = Stream.concat(few.stream(), Stream.of(circuit)).toList();
          if (!few.contains(circuit) && listed(device.bus(), more, MAX_COUNTED).isPresent()) {
            any = few.add(circuit);
          }
        }
      }
    }
    return any;
  }
}
