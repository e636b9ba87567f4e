package org.phasorplan.core.planning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.cover.Program;

/**
 * Some buses of a study of devices, and rows for them, as a general program. A bus has {@link
 * Slot}s in one of three encodings:
 *
 * <ul>
 *   <li>one for each way to wire a device, if there are few;
 *   <li>else one for each type, which pools its devices;
 *   <li>or, if the bus is <i>split</i>, one for each device that it may get.
 * </ul>
 *
 * <p>Each {@link Offers.Fixed} device has one more.
 *
 * <p><b>Argument:</b> each plan of worthwhile devices is a solution of its own weight. The converse
 * holds too, but for a pooled bus in a row that counts devices by several of its circuits: there
 * the program is a relaxation, and the caller must check the plan.
 *
 * <p>What a site's devices do for a row counts only up to the demand times the site's own variable.
 * Without that, fractions of devices would meet the row and pay a fraction of their site.
 *
 * <p>A program may hold one of these for each stage, with the same variables in the same order.
 * They count all that is bought by then and only grow, and the channels limit what each stage adds.
 */
final class DeviceProgram {
  /** What each variable costs. */
  final Map<Integer, Long> costs = new LinkedHashMap<>();

  private final Program program;
  private final int stage;
  private final int stageCount;

  /** How far the variables of the stage before lie from these. */
  private final int offset;

  final Formulation formulation;
  final Offers offers;
  private final Study study;
  private final Hardware hardware;
  private final Weights weights;
  final Map<Integer, List<Slot>> slots = new LinkedHashMap<>();

  /** The variable of each site that is not paid for already. */
  final Map<Integer, Integer> opened = new LinkedHashMap<>();

  /** For each slot of the baseline, the variable that says that it is left out. */
  private final Map<Integer, Integer> dropped = new HashMap<>();

  private final Map<Integer, Integer> holding = new HashMap<>();
  private final Map<List<Object>, Integer> minima = new HashMap<>();
  private final Map<Integer, Supplier<String>> meanings = new HashMap<>();

  DeviceProgram(Formulation formulation, Program program, int stage, int stageCount) {
    this.program = program;
    this.stage = stage;
    this.stageCount = stageCount;
    offset = stage == 0 ? 0 : program.variables().size() / stage;
    this.formulation = formulation;
    offers = formulation.offers;
    study = offers.study;
    hardware = study.hardware();
    weights = formulation.weights;
  }

  private int variable(Supplier<String> meaning, long weight, long most) {
    int variable = program.add(weight, most);
    meanings.put(variable, meaning);
    costs.put(variable, weight);
    if (stage > 0) {
      program.implies(variable - offset, variable);
    }
    return variable;
  }

  /** Adds a term for what this stage adds to the variable. */
  private Program.Constraint added(Program.Constraint row, long factor, int variable) {
    return stage == 0
        ? row.plus(factor, variable)
        : row.plus(factor, variable).plus(-factor, variable - offset);
  }

  /**
   * Each stage may need as many devices as a whole plan, since those before it are wired for good.
   */
  private int mostDevices(int bus) {
    return Math.min(
        hardware.room(bus), Math.max(formulation.repeats, stageCount * offers.mostDevices(bus)));
  }

  /**
   * @param circuits those that are worth measuring
   * @param wirings see {@link Thresholds}
   */
  void addBus(int bus, List<Integer> circuits, int wirings, boolean split) {
    int most = mostDevices(bus);
    List<Slot> own = new ArrayList<>();
    offers.fixed(bus).forEach(offer -> own.add(fixed(offer)));
    Optional<List<Device>> few =
        offers.sellsAt(bus) ? offers.devices(bus, circuits, wirings) : Optional.of(List.of());
    few.ifPresent(
        devices ->
            devices.forEach(
                device ->
                    own.add(
                        wiring(
                            device,
                            weights.of(device),
                            Math.min(most, Math.max(formulation.repeats, offers.demand))))));
    for (DeviceType type :
        few.isPresent() ? List.<DeviceType>of() : offers.types(circuits.size())) {
      for (int i = 0; i < (split ? most : 1); i++) {
        own.add(pool(bus, type, circuits, split ? 1 : most));
        if (i > 0) {
          program.implies(own.get(own.size() - 1).count(), own.get(own.size() - 2).count());
        }
      }
    }
    if (own.size() > 1 && (long) own.size() * most > hardware.room(bus)) {
      Program.Constraint room = program.atLeast(-most);
      own.forEach(slot -> room.plus(-1, slot.count()));
    }
    slots.put(bus, own);
  }

  private Slot fixed(Offers.Fixed offer) {
    Slot slot = wiring(offer.device(), weights.of(offer), 1).fixedTo(offer.device());
    if (offer.kept()) {
      int drop =
          variable(() -> "dropping the baseline's " + meaning(slot.count()), weights.change, 1);
      program.atLeast(1).plus(1, slot.count()).plus(1, drop);
      dropped.put(slot.count(), drop);
    }
    if (offers.isGiven && stage == stageCount - 1) {
      program.atLeast(1).plus(1, slot.count());
    }
    return slot;
  }

  private Slot wiring(Device device, long weight, int most) {
    Network network = study.network();
    int count =
        variable(
            () ->
                device.type().name()
                    + where(device.bus())
                    + device.circuits().stream()
                        .map(circuit -> ", with " + network.branchLabel(circuit))
                        .collect(Collectors.joining()),
            weight,
            most);
    Map<Integer, Integer> wires = new LinkedHashMap<>();
    device.circuits().forEach(circuit -> wires.put(circuit, count));
    return new Slot(device.bus(), device.type(), count, wires);
  }

  private String where(int bus) {
    return " at bus " + study.network().label(bus);
  }

  private Slot pool(int bus, DeviceType type, List<Integer> circuits, int most) {
    int count =
        variable(
            () -> type.name() + where(bus),
            weights.of(hardware.price(bus, type)) - weights.reward(bus) + weights.change,
            most);
    Map<Integer, Integer> wires = new LinkedHashMap<>();
    for (int circuit : type.channels() == 0 ? List.<Integer>of() : circuits) {
      wires.put(
          circuit,
          variable(
              () ->
                  "the current of "
                      + study.network().branchLabel(circuit)
                      + " by "
                      + type.name()
                      + where(bus),
              weights.of(hardware.currentCost()),
              study.maxSori()
                  ? most
                  : Math.min(most, Math.max(formulation.repeats, offers.demand))));
      if (type.channels() > 1) {
        added(added(program.atLeast(0), 1, count), -1, wires.get(circuit));
      }
    }
    if (type.channels() < circuits.size() || type.channels() == 1) {
      Program.Constraint channels = added(program.atLeast(0), type.channels(), count);
      wires.values().forEach(wire -> added(channels, -1, wire));
    }
    if (study.maxSori()) {
      wires.keySet().stream()
          .collect(
              Collectors.groupingBy(
                  circuit -> study.network().graph().farEnd(circuit, bus),
                  TreeMap::new,
                  Collectors.mapping(wires::get, Collectors.toList())))
          .forEach(
              (far, parallel) ->
                  bound(variable(String::new, -weights.reward(far), most), parallel, 1, count));
    }
    return new Slot(bus, type, count, wires);
  }

  /** Lets the site's cost be decided too. Its buses must have been added. */
  void addSite(int site) {
    List<Integer> buses =
        formulation.sites.buses(site).stream().filter(slots::containsKey).toList();
    int open =
        variable(
            () -> "the site " + hardware.substations().name(buses.get(0)),
            formulation.sites.weight(site),
            1);
    opened.put(site, open);
    Program.Constraint used = program.atLeast(0).plus(-1, open);
    for (int bus : buses) {
      Program.Constraint ready = program.atLeast(0).plus(mostDevices(bus), open);
      for (Slot slot : slots.get(bus)) {
        used.plus(1, slot.count());
        ready.plus(-1, slot.count());
      }
    }
  }

  /**
   * Adds that the variable is no more than the sum of the terms, nor than a multiple of the cap.
   */
  private void bound(int variable, List<Integer> terms, int times, int cap) {
    Program.Constraint sum = program.atLeast(0).plus(-1, variable);
    terms.forEach(term -> sum.plus(1, term));
    program.atLeast(0).plus(-1, variable).plus(times, cap);
  }

  /** A variable that is no more than the sum of the terms, nor than a multiple of the cap. */
  int minimum(List<Integer> terms, int times, int cap, int most) {
    return minima.computeIfAbsent(
        List.of(terms, times, cap, most),
        key -> {
          int least = program.add(new Program.Variable(0, most, false));
          bound(least, terms, times, cap);
          return least;
        });
  }

  List<Slot> slots(int bus) {
    return slots.getOrDefault(bus, List.of());
  }

  Stream<Slot> slots() {
    return slots.values().stream().flatMap(List::stream);
  }

  /** Adds the row that so many of these buses' devices count for the demand. */
  Program.Constraint add(Demand demand, int devices) {
    if (demand.countsBuses) {
      Program.Constraint row = program.atLeast(devices);
      demand.buses().filter(bus -> !slots(bus).isEmpty()).forEach(bus -> row.plus(1, holding(bus)));
      return row;
    }
    Map<Integer, List<Integer>> ofSite = new LinkedHashMap<>();
    demand.observers.stream()
        .collect(
            Collectors.groupingBy(Demand.Observer::bus, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (bus, observers) -> {
              for (Slot slot : slots(bus)) {
                List<Integer> terms = terms(slot, observers, devices);
                if (!terms.isEmpty()) {
                  ofSite
                      .computeIfAbsent(formulation.sites.of(bus), site -> new ArrayList<>())
                      .addAll(terms);
                }
              }
            });
    List<Integer> sightings = new ArrayList<>();
    ofSite.forEach(
        (site, terms) ->
            sightings.addAll(
                opened.containsKey(site)
                    ? List.of(minimum(terms, devices, opened.get(site), devices))
                    : terms));
    Program.Constraint row = program.atLeast(devices);
    sightings.forEach(term -> row.plus(1, term));
    return row;
  }

  /** No device counts more than the demand, or a fraction of one with many phasors would do. */
  private List<Integer> terms(Slot slot, List<Demand.Observer> observers, int demand) {
    boolean single = slot.type().channels() == 1;
    List<Integer> all = new ArrayList<>();
    for (Demand.Observer observer : observers) {
      List<Integer> terms = slot.terms(observer);
      all.addAll(
          terms.size() <= 1 || single ? terms : List.of(minimum(terms, 1, slot.count(), demand)));
    }
    if (all.size() <= demand || single) {
      return all;
    }
    return Collections.frequency(all, slot.count()) >= demand
        ? Collections.nCopies(demand, slot.count())
        : List.of(minimum(all, demand, slot.count(), demand));
  }

  /** A variable that is 1 exactly if the bus gets a device. */
  private int holding(int bus) {
    List<Slot> own = slots(bus);
    if (own.size() == 1 && program.variables().get(own.get(0).count()).most() == 1) {
      return own.get(0).count();
    }
    return holding.computeIfAbsent(
        bus,
        first -> {
          int holds = program.add(0, 1);
          Program.Constraint used = program.atLeast(0).plus(-1, holds);
          Program.Constraint ready = program.atLeast(0).plus(mostDevices(bus), holds);
          for (Slot slot : own) {
            used.plus(1, slot.count());
            ready.plus(-1, slot.count());
          }
          Optional.ofNullable(opened.get(formulation.sites.of(bus)))
              .ifPresent(open -> program.implies(holds, open));
          return holds;
        });
  }

  /** Adds that at most so many of these buses get a device. */
  void addCeiling(BitSet buses, int most) {
    int[] open = buses.stream().filter(bus -> !slots(bus).isEmpty()).toArray();
    if (open.length > most) {
      Program.Constraint row = program.atLeast(-most);
      Arrays.stream(open).forEach(bus -> row.plus(-1, holding(bus)));
    }
  }

  /**
   * Adds that the sites in use weigh as much as the lightest cover of {@link SiteColumns}. Every
   * site must have been added.
   */
  void addFloor(long units) {
    Sites sites = formulation.sites;
    long divisor =
        opened.keySet().stream()
            .map(site -> BigInteger.valueOf(sites.leastUnits(site)))
            .reduce(BigInteger::gcd)
            .orElse(BigInteger.ONE)
            .longValue();
    Program.Constraint row = program.atLeast(-Math.floorDiv(-units, divisor));
    opened.forEach((site, open) -> row.plus(sites.leastUnits(site) / divisor, open));
  }

  /** Adds how many sites this money can pay for, which fractions of sites would else exceed. */
  void limitSites(long units) {
    Sites sites = formulation.sites;
    long divisor =
        opened.keySet().stream()
            .filter(site -> sites.weight(site) > 0)
            .mapToLong(sites::leastUnits)
            .min()
            .orElse(0);
    if (divisor > 0) {
      Program.Constraint row = program.atLeast(-(units / divisor));
      opened.forEach((site, open) -> row.plus(-(sites.leastUnits(site) / divisor), open));
    }
  }

  /** What the variable stands for; empty for one that only helps. */
  String meaning(int variable) {
    return meanings.getOrDefault(variable, String::new).get();
  }

  /** Enters devices into a start for a back end. One that fits no slot is left out. */
  void enter(List<Device> devices, long[] values) {
    for (Device device : devices) {
      List<Slot> own = slots.getOrDefault(device.bus(), List.of());
      List<Integer> wired =
          device.circuits().stream()
              .filter(circuit -> own.stream().anyMatch(slot -> slot.wires().containsKey(circuit)))
              .toList();
      own.stream()
          .filter(
              slot ->
                  slot.fixed()
                          .map(offer -> !study.usesDevices() || offer.equals(device.inStage(0)))
                          .orElse(
                              slot.type().channels() >= wired.size()
                                  && slot.wires().keySet().containsAll(wired))
                      && values[slot.count()] < program.variables().get(slot.count()).most())
          .min(
              Comparator.comparing((Slot slot) -> slot.fixed().isEmpty())
                  .thenComparingLong(slot -> costs.get(slot.count())))
          .ifPresent(
              slot -> {
                Stream.concat(
                        Stream.of(slot.count()),
                        wired.stream().filter(slot.wires()::containsKey).map(slot.wires()::get))
                    .distinct()
                    .forEach(variable -> values[variable]++);
                Optional.ofNullable(opened.get(formulation.sites.of(device.bus())))
                    .ifPresent(open -> values[open] = 1);
              });
    }
    dropped.forEach((kept, drop) -> values[drop] = 1 - values[kept]);
  }

  /** Those that this stage adds. */
  List<Device> devices(long[] values) {
    IntToLongFunction added =
        variable -> values[variable] - (stage == 0 ? 0 : values[variable - offset]);
    return slots().flatMap(slot -> slot.devices(added, offers, stage).stream()).toList();
  }

  /** The buses at which a slot pools several devices. */
  BitSet pooling(long[] values) {
    BitSet buses = new BitSet();
    slots()
        .filter(slot -> values[slot.count()] > 1 && !slot.wires().containsValue(slot.count()))
        .forEach(slot -> buses.set(slot.bus()));
    return buses;
  }
}
