package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Requirement;

/**
 * Makes a plan meet a requirement, by adding currents and devices where they help most for their
 * price.
 */
final class GreedyRepair {
  /**
   * A device counts so many times its price more, over the open spots around it, so that busy buses
   * are preferred.
   */
  private static final double QUIET_BUS = 2;

  private final Offers offers;
  private final Study study;
  private final Hardware hardware;
  private final Graph graph;

  private final Fitting fitting;

  private final Equipment installed;
  private final BitSet readySites = new BitSet();
  private final BitSet readyBuses;
  private final Ceilings ceilings;
  private final int reserve;

  /**
   * Devices beyond the room of their bus or a ceiling are left out, and one with too many currents
   * loses them all.
   *
   * @param ready buses whose sites count as paid for
   * @param reserve so many buses of each ceiling are used only where no other will do
   */
  private GreedyRepair(Offers offers, List<Device> start, BitSet ready, int reserve) {
    this.reserve = reserve;
    this.offers = offers;
    study = offers.study;
    hardware = study.hardware();
    graph = study.network().graph();
    installed = Equipment.of(study, List.of());
    fitting = new Fitting(study, List.of());
    ready.stream().forEach(bus -> readySites.set(hardware.substations().of(bus)));
    readyBuses = ready;
    ceilings = new Ceilings(study);
    study.required().stream().forEach(bus -> ceilings.count(bus, 1));
    for (Device device : start) {
      if (hasRoom(device.bus()) && ceilings.admits(device.bus(), reserve)) {
        put(
            new Step(
                -1,
                device.circuits().size() > device.type().channels()
                    ? device.measuring(List.of())
                    : device));
      }
    }
  }

  /** Empty if it runs out of room at some bus, however sparing it is with the ceilings. */
  static Optional<Plan> of(
      Offers offers, List<Device> start, BitSet ready, Requirement requirement) {
    int most = Ceilings.stated(offers.study).mapToInt(quota -> quota.count()).max().orElse(0);
    for (int reserve = 0; ; reserve = 2 * reserve + 2) {
      Optional<Plan> plan = new GreedyRepair(offers, start, ready, reserve).meeting(requirement);
      if (plan.isPresent() || reserve >= most) {
        return plan;
      }
    }
  }

  /** One more device, or one in place of that at an index of its bus. */
  private record Step(int index, Device device) {}

  private List<Device> at(int bus) {
    return fitting.at(bus);
  }

  private boolean hasRoom(int bus) {
    return at(bus).size() < hardware.room(bus) && ceilings.admits(bus);
  }

  private void put(Step step) {
    ceilings.count(step.device.bus(), step.index < 0 ? 1 : 0);
    fitting.put(
        step.index < 0 ? Integer.MAX_VALUE : step.index,
        study.usesDevices() ? step.device : Device.ideal(graph, step.device.bus()));
    readySites.set(hardware.substations().of(step.device.bus()));
  }

  private Plan plan() {
    return fitting.plan();
  }

  private Optional<Plan> meeting(Requirement requirement) {
    study.required().stream()
        .filter(bus -> at(bus).isEmpty())
        .forEach(
            bus ->
                put(
                    new Step(
                        -1,
                        new Device(
                            bus,
                            hardware.typeFor(hardware.room(bus) > 1 ? 0 : DeviceType.ANY),
                            List.of(),
                            0))));
    BitSet measured = plan().measured();
    boolean stuck =
        !offers
            .mustMeasure()
            .filter(circuit -> !measured.get(circuit))
            .allMatch(
                circuit ->
                    take(
                        IntStream.of(graph.from(circuit), graph.to(circuit))
                            .boxed()
                            .flatMap(end -> wiring(end, circuit, device -> true)),
                        bus -> 1));
    while (!stuck) {
      Plan plan = plan();
      List<BlindSpot> spots = requirement.violatedBy(plan);
      if (spots.isEmpty()) {
        return Optional.of(plan);
      }
      stuck = !serve(spots);
    }
    return Optional.empty();
  }

  private boolean serve(List<BlindSpot> spots) {
    int[] open = new int[graph.busCount()];
    spots.forEach(spot -> Arrays.stream(spot.observers()).forEach(bus -> open[bus]++));
    boolean served = true;
    // Those with the fewest ways to be served come first.
    Map<BlindSpot, Long> ways = new IdentityHashMap<>();
    spots.forEach(
        spot ->
            ways.put(
                spot,
                Arrays.stream(spot.observers())
                    .filter(bus -> readyBuses.isEmpty() || readyBuses.get(bus))
                    .count()));
    for (BlindSpot spot : spots.stream().sorted(Comparator.comparing(ways::get)).toList()) {
      for (long lacking = spot.demand() - watchers(spot);
          lacking > 0;
          lacking =
              Math.min(
                  lacking - 1, spot.countsPhasors() ? spot.demand() - watchers(spot) : lacking)) {
        served &=
            take(
                Arrays.stream(spot.observers()).boxed().flatMap(bus -> steps(spot, bus)),
                bus -> open[bus]);
      }
      Arrays.stream(spot.observers()).forEach(bus -> open[bus]--);
    }
    return served;
  }

  private long watchers(BlindSpot spot) {
    return spot.seenBy(installed).length
        + Arrays.stream(spot.observers())
            .boxed()
            .flatMap(bus -> at(bus).stream().limit(spot.countsBuses() ? 1 : Long.MAX_VALUE))
            .mapToInt(device -> spot.timesSeenBy(graph, device))
            .sum();
  }

  private Stream<Step> steps(BlindSpot spot, int bus) {
    return spot.countsBuses() && !at(bus).isEmpty()
        ? Stream.empty()
        : Stream.concat(
            upgrades(bus).filter(step -> spot.isSeenBy(graph, step.device)),
            ofCatalogue(spot, bus));
  }

  private Stream<Step> upgrades(int bus) {
    if (offers.fixed(bus).isEmpty() || !hasRoom(bus)) {
      return Stream.empty();
    }
    List<Device> left =
        new ArrayList<>(
            offers.fixed(bus).stream()
                .map(Offers.Fixed::device)
                .filter(device -> device.type().isUpgrade())
                .toList());
    at(bus).forEach(left::remove);
    return left.stream().map(device -> new Step(-1, device));
  }

  private Stream<Step> ofCatalogue(BlindSpot spot, int bus) {
    Stream<Step> bare =
        spot.has(bus) && hasRoom(bus)
            ? Stream.of(new Step(-1, new Device(bus, offers.typeFor(0), List.of(), 0)))
            : Stream.empty();
    if (spot.has(bus) && !spot.countsPhasors()) {
      return bare;
    }
    return Stream.concat(
        bare,
        hardware.circuits(bus).stream()
            .filter(circuit -> spot.isSeenThrough(graph, circuit, bus))
            .limit(spot.countsPhasors() ? 2 : 1)
            .flatMap(
                circuit ->
                    wiring(
                        bus,
                        circuit,
                        device ->
                            spot.countsPhasors()
                                ? !device.circuits().contains(circuit)
                                : !spot.isSeenBy(graph, device))));
  }

  /**
   * The ways to measure one more current: by a device that is there, as it is or enlarged, or by a
   * new one.
   */
  private Stream<Step> wiring(int bus, int circuit, Predicate<Device> eligible) {
    return IntStream.range(hasRoom(bus) ? -1 : 0, at(bus).size())
        .filter(index -> index < 0 || eligible.test(at(bus).get(index)))
        .mapToObj(
            index -> {
              List<Integer> circuits =
                  new ArrayList<>(index < 0 ? List.of() : at(bus).get(index).circuits());
              circuits.add(circuit);
              return new Step(index, new Device(bus, offers.typeFor(circuits.size()), circuits, 0));
            })
        .filter(step -> step.device.circuits().size() <= step.device.type().channels());
  }

  /**
   * @param open the spots that a bus could serve
   */
  private boolean take(Stream<Step> steps, IntUnaryOperator open) {
    Optional<Step> best =
        steps.min(
            Comparator.comparing((Step step) -> !ceilings.admits(step.device.bus(), reserve))
                .thenComparingDouble(
                    step -> share(step, Math.max(1, open.applyAsInt(step.device.bus())))));
    best.ifPresent(this::put);
    return best.isPresent();
  }

  /** What the step costs, with each price spread over the spots that it can serve. */
  private double share(Step step, int open) {
    int bus = step.device.bus();
    Optional<Device> replaced =
        step.index < 0 ? Optional.empty() : Optional.of(at(bus).get(step.index));
    int wired = replaced.map(device -> device.circuits().size()).orElse(0);
    double device =
        hardware.price(bus, step.device.type()).doubleValue()
            - replaced.map(old -> hardware.price(bus, old.type()).doubleValue()).orElse(0.0);
    double site =
        readySites.get(hardware.substations().of(bus)) ? 0 : hardware.siteCost(bus).doubleValue();
    // A new device may also serve a spot at its own bus, so only half of its current counts.
    return device
            / Math.min(open, step.device.type().channels() + (step.index < 0 ? 1.0 : -wired))
            * (1 + QUIET_BUS / open)
        + site / Math.min(open, hardware.mostChannels() + 1.0)
        + hardware.currentCost().doubleValue()
            * (step.device.newCurrents() - replaced.map(Device::newCurrents).orElse(0))
            * (step.index < 0 ? 0.5 : 1);
  }
}
