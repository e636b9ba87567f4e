package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Baseline;
import org.phasorplan.core.Changes;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.Substations;
import org.phasorplan.core.Support;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;

/** The devices that are worth considering at each bus: some cheapest plan uses no others. */
final class Offers {
  /**
   * Beyond so many ways to wire one bus, a program with a variable for each circuit does better.
   */
  static final int MAX_CHOICES = 4096;

  /**
   * The settings under which it matters only whether a device sees a bus. One that is not listed is
   * safe.
   */
  private static final Support ONE_CIRCUIT_WILL_DO =
      Support.of(
          "propagation topological dc dc-unit ac installed require forbid costs pmu-loss max-sori observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs site-loss upgrades at-most wanted worth baseline change-cost");

  /**
   * A device that is bought as it is, or not at all: an upgrade, or one of the baseline or of a
   * given plan.
   *
   * @param kept whether leaving it out is a change
   */
  record Fixed(Device device, boolean kept) {}

  final Study study;

  /** The most devices that any row demands. */
  final int demand;

  private final Hardware hardware;
  private final Graph graph;
  private final int mostChannels;
  private final BitSet mustMeasure;
  private final boolean everyCircuitCounts;
  private final Map<Integer, DeviceType> cheapest = new ConcurrentHashMap<>();
  private final Map<Integer, List<DeviceType>> worthwhile = new ConcurrentHashMap<>();

  private final Map<Integer, List<Fixed>> fixed = new TreeMap<>();

  /** Whether all the fixed devices must be bought, and no others. */
  final boolean isGiven;

  Offers(Study study, int demand) {
    this(study, demand, false);
    List<Device> upgrades =
        hardware.upgrades().stream().filter(device -> hardware.room(device.bus()) > 0).toList();
    Changes changes = Changes.between(study, study.baseline(), upgrades);
    changes.added().forEach(device -> fix(device, false));
    changes.kept().forEach(device -> fix(device, true));
    Baseline.inCatalogue(study).forEach(device -> fix(device, true));
  }

  /** Exactly these devices, which the study must allow. */
  static Offers exactly(Study study, List<Device> devices) {
    Offers offers = new Offers(study, 1, true);
    devices.forEach(device -> offers.fix(device, false));
    return offers;
  }

  private void fix(Device device, boolean kept) {
    fixed.computeIfAbsent(device.bus(), bus -> new ArrayList<>()).add(new Fixed(device, kept));
  }

  List<Fixed> fixed(int bus) {
    return fixed.getOrDefault(bus, List.of());
  }

  Stream<Fixed> fixed() {
    return fixed.values().stream().flatMap(List::stream);
  }

  boolean hasFixed() {
    return isGiven || !fixed.isEmpty();
  }

  boolean isFixed(Device device) {
    return fixed(device.bus()).stream().anyMatch(offer -> offer.device.equals(device.inStage(0)));
  }

  /**
   * Whether the bus may get devices of the catalogue. An ideal PMU of the baseline is the only one
   * there is.
   */
  boolean sellsAt(int bus) {
    return !isGiven && (study.usesDevices() || fixed(bus).isEmpty());
  }

  private Offers(Study study, int demand, boolean isGiven) {
    this.isGiven = isGiven;
    this.study = study;
    this.demand = Math.max(demand, study.mostDemanded());
    hardware = study.hardware();
    graph = study.network().graph();
    mostChannels = hardware.mostChannels();
    everyCircuitCounts = !ONE_CIRCUIT_WILL_DO.lacking(study).isEmpty();
    mustMeasure = study.get(DeviceSettings.MEASURE);
    hardware.installed().forEach(device -> device.circuits().forEach(mustMeasure::clear));
  }

  /** The circuits that a new device must measure. */
  IntStream mustMeasure() {
    return mustMeasure.stream();
  }

  /** Whether it matters through which circuits, and how many, a bus is seen. */
  boolean everyCircuitCounts() {
    return everyCircuitCounts;
  }

  /**
   * Unless every circuit counts or one is asked for, one of several parallel ones stands for all.
   */
  List<Integer> circuits(int bus) {
    List<Integer> circuits = mostChannels == 0 ? List.of() : hardware.circuits(bus);
    if (everyCircuitCounts || graph.branchDegree(bus) == graph.degree(bus)) {
      return circuits;
    }
    Set<Integer> reached = new HashSet<>();
    circuits.stream()
        .filter(mustMeasure::get)
        .forEach(circuit -> reached.add(graph.farEnd(circuit, bus)));
    return circuits.stream()
        .filter(circuit -> mustMeasure.get(circuit) || reached.add(graph.farEnd(circuit, bus)))
        .toList();
  }

  /**
   * For a bus with so many circuits, without those that another serves as well for no more money.
   */
  List<DeviceType> types(int circuits) {
    return worthwhile.computeIfAbsent(
        circuits,
        most -> IntStream.rangeClosed(0, most).mapToObj(this::typeFor).distinct().toList());
  }

  /** See {@link Hardware#typeFor}. */
  DeviceType typeFor(int currents) {
    return cheapest.computeIfAbsent(currents, hardware::typeFor);
  }

  /**
   * So many devices of any types can see each circuit as often as any row demands. Where currents
   * cost money and rows hold several buses, it may pay to spread the currents over more.
   */
  int mostDevices(int bus) {
    return Math.min(hardware.room(bus), fixed(bus).size() + (isGiven ? 0 : mostOfCatalogue(bus)));
  }

  private int mostOfCatalogue(int bus) {
    if (hardware.room(bus) <= 1) {
      return hardware.room(bus);
    }
    int circuits = circuits(bus).size();
    int narrowest = Integer.MAX_VALUE;
    for (DeviceType type : types(circuits)) {
      narrowest = type.channels() > 0 ? Math.min(narrowest, type.channels()) : narrowest;
    }
    boolean spread = demand > 1 && study.dependsOnModel() && hardware.currentCost().signum() > 0;
    int rounds = circuits == 0 ? 1 : spread ? circuits : (circuits - 1) / narrowest + 1;
    return Math.min(hardware.room(bus), rounds * demand);
  }

  /**
   * Every device that is worth its price on these circuits; empty if there are too many. A free
   * current is never left out.
   */
  Optional<List<Device>> devices(int bus, List<Integer> circuits, int most) {
    List<Device> devices = new ArrayList<>();
    for (int size = 0; size <= Math.min(circuits.size(), mostChannels); size++) {
      DeviceType type = typeFor(size);
      if ((hardware.currentCost().signum() > 0
              || size == Math.min(circuits.size(), type.channels()))
          && !addSubsets(new Device(bus, type, List.of(), 0), circuits, size, most, devices)) {
        return Optional.empty();
      }
    }
    return Optional.of(devices);
  }

  /** Adds the device with each choice of so many further circuits, unless that makes too many. */
  static boolean addSubsets(
      Device bare, List<Integer> circuits, int size, int most, List<Device> devices) {
    int[] chosen = IntStream.range(0, size).toArray();
    for (int last = 0; last >= 0; ) {
      List<Integer> wired = new ArrayList<>(bare.circuits());
      for (int index : chosen) {
        wired.add(circuits.get(index));
      }
      devices.add(bare.measuring(wired));
      last = size - 1;
      while (last >= 0 && chosen[last] == circuits.size() - size + last) {
        last--;
      }
      for (int i = last; last >= 0 && i < size; i++) {
        chosen[i] = i == last ? chosen[i] + 1 : chosen[i - 1] + 1;
      }
      if (devices.size() > most) {
        return false;
      }
    }
    return true;
  }

  /**
   * The substations in which every plan has a new device, since nothing else can serve some bus.
   */
  BitSet certainSites() {
    BitSet sites = new BitSet();
    Substations substations = hardware.substations();
    study.required().stream().forEach(bus -> sites.set(substations.of(bus)));
    if (study.has(DeviceSettings.SITE_COST) || study.has(DeviceSettings.SITE_COSTS)) {
      Equipment installed = Equipment.of(study, List.of());
      for (BlindSpot spot : new Observability(study).knownSpots().ofSingleBuses()) {
        int[] serving =
            Arrays.stream(spot.observers())
                .filter(bus -> hardware.room(bus) > 0)
                .map(substations::of)
                .distinct()
                .toArray();
        if (serving.length == 1 && spot.seenBy(installed).length < spot.demand()) {
          sites.set(serving[0]);
        }
      }
    }
    return sites;
  }

  /**
   * About how many devices {@link #devices} gives at all buses, with a copy for each that a row may
   * demand.
   */
  long choices(int most) {
    boolean everySize = hardware.currentCost().signum() > 0;
    long total = 0;
    for (int bus : study.candidates().stream().toArray()) {
      int circuits = graph.degree(bus);
      double ways = 1;
      double all = 0;
      for (int size = 0; size <= Math.min(circuits, mostChannels); size++) {
        all += everySize || size == Math.min(circuits, typeFor(size).channels()) ? ways : 0;
        ways *= (double) (circuits - size) / (size + 1);
      }
      total += (long) (all > most ? 1 : all) * Math.min(demand, hardware.room(bus));
    }
    return total;
  }

  /**
   * Whether a row may demand several devices, each by any of several circuits of one bus. That
   * makes a program much harder.
   */
  boolean tellsDevicesApart() {
    return demand > 1 && (study.dependsOnModel() || study.has(Settings.ALSO));
  }
}
