package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** What a study lets be bought, where, and at what price, and what is there already. */
public final class Hardware {
  private final Study study;
  private final Graph graph;
  private final List<DeviceType> types;
  private final BitSet unusable;
  private final BitSet candidates;
  private final List<Device> installed = new ArrayList<>();
  private final List<Device> upgrades;
  private final int[] installedCount;
  private final int perBus;
  private final Substations substations;
  private final Map<Integer, BigDecimal> siteCosts = new HashMap<>();

  // Searches ask for these at every bus.
  private final boolean hasCosts;
  private final BigDecimal currentCost;
  private final BigDecimal usualSiteCost;

  Hardware(Study study, BitSet allowed) {
    this.study = study;
    Network network = study.network();
    graph = network.graph();
    hasCosts = study.has(Settings.COSTS);
    currentCost = study.get(DeviceSettings.CURRENT_COST);
    usualSiteCost = study.get(DeviceSettings.SITE_COST);
    if (study.has(DeviceSettings.CHANNELS) && study.has(DeviceSettings.DEVICES)) {
      throw new InputException("channels and a catalogue of devices exclude each other");
    }
    types =
        study.has(DeviceSettings.DEVICES)
            ? study.get(DeviceSettings.DEVICES)
            : List.of(
                study.has(DeviceSettings.CHANNELS)
                    ? new DeviceType(
                        "PMU",
                        study.get(DeviceSettings.CHANNELS),
                        BigDecimal.ONE,
                        OptionalDouble.empty())
                    : DeviceType.IDEAL);
    perBus =
        study.has(DeviceSettings.PER_BUS)
            ? study.get(DeviceSettings.PER_BUS)
            : study.has(DeviceSettings.CHANNELS) || study.has(DeviceSettings.DEVICES)
                ? Integer.MAX_VALUE
                : 1;
    unusable = study.get(DeviceSettings.NO_CURRENT);
    study.measurements().stream()
        .filter(meter -> meter.kind() == Measurement.Kind.PMU)
        .forEach(
            pmu ->
                installed.add(
                    new Device(
                        pmu.bus(), DeviceType.installed(pmu.sigma()), circuits(pmu.bus()), 0)));
    study.get(DeviceSettings.INSTALLED_DEVICES).forEach(device -> installed.add(checked(device)));
    upgrades =
        study.get(DeviceSettings.UPGRADES).stream()
            .sorted(Comparator.comparing(upgrade -> upgrade.type().cost()))
            .toList();
    upgrades.forEach(this::checkUpgrade);
    substations = new Substations(network, study.get(DeviceSettings.SUBSTATIONS));
    BitSet priced = new BitSet();
    study
        .get(DeviceSettings.SITE_COSTS)
        .forEach(
            (name, cost) -> {
              substations.checkCost(name, cost, priced);
              siteCosts.put(substations.find(name), cost);
            });
    installedCount = new int[network.busCount()];
    candidates = (BitSet) allowed.clone();
    for (Device device : installed) {
      siteCosts.put(substations.of(device.bus()), BigDecimal.ZERO);
      candidates.set(
          device.bus(), ++installedCount[device.bus()] < perBus && allowed.get(device.bus()));
    }
  }

  private void checkUpgrade(Device upgrade) {
    String name = checked(upgrade).type().name();
    if (!upgrade.type().isUpgrade()) {
      throw new InputException("the type " + name + " is that of no upgrade");
    }
    if (types.stream().anyMatch(type -> type.name().equalsIgnoreCase(name))) {
      throw new InputException("an upgrade and a type of the catalogue are both called " + name);
    }
  }

  /**
   * Each can be bought once, as it is. The cheapest comes first.
   *
   * @since 0.2
   */
  public List<Device> upgrades() {
    return List.copyOf(upgrades);
  }

  /**
   * The upgrades among these devices that are not on offer, or not so often.
   *
   * @since 0.2
   */
  public List<Device> unoffered(List<Device> devices) {
    List<Device> left = new ArrayList<>(upgrades);
    List<Device> others = new ArrayList<>();
    for (Device device : devices) {
      if (device.type().isUpgrade() && !left.remove(device.inStage(0))) {
        others.add(device);
      }
    }
    return others;
  }

  /**
   * Whether no new device can measure a current.
   *
   * @since 0.2
   */
  public boolean hasNoChannel() {
    return mostChannels() == 0 && upgrades.stream().allMatch(each -> each.circuits().isEmpty());
  }

  /**
   * @throws InputException if the device is at a star point, or measures what it cannot
   */
  public Device checked(Device device) {
    Network network = study.network();
    network.checkHoldsPmu(device.bus());
    Supplier<String> where = () -> "a device at bus " + network.label(device.bus());
    if (device.circuits().size() > device.type().channels()) {
      throw new InputException(
          where.get()
              + " measures "
              + Phrases.count(device.circuits().size(), "current")
              + ", but its type "
              + device.type().name()
              + " has "
              + Phrases.count(device.type().channels(), "channel"));
    }
    for (int branch : device.circuits()) {
      if (unusable.get(branch)
          || graph.from(branch) != device.bus() && graph.to(branch) != device.bus()) {
        throw new InputException(
            where.get()
                + " cannot measure "
                + network.branchLabel(branch)
                + (unusable.get(branch)
                    ? ", whose current the study forbids"
                    : ", which does not end there"));
      }
    }
    return device;
  }

  public List<DeviceType> types() {
    return List.copyOf(types);
  }

  /** The cheapest type that has so many channels or, if there is none, one that has most. */
  public DeviceType typeFor(int currents) {
    DeviceType best = types.get(0);
    for (DeviceType type : types) {
      int more = Math.min(currents, type.channels()) - Math.min(currents, best.channels());
      best = more > 0 || more == 0 && type.cost().compareTo(best.cost()) < 0 ? type : best;
    }
    return best;
  }

  public int mostChannels() {
    return typeFor(DeviceType.ANY).channels();
  }

  /** Those at the bus whose current may be measured. */
  public List<Integer> circuits(int bus) {
    List<Integer> circuits = new ArrayList<>(graph.branchDegree(bus));
    for (int i = 0; i < graph.branchDegree(bus); i++) {
      if (!unusable.get(graph.branchAt(bus, i))) {
        circuits.add(graph.branchAt(bus, i));
      }
    }
    return circuits;
  }

  /** As few devices as measure all of those. */
  public List<Device> equipping(int bus) {
    List<Integer> left = mostChannels() == 0 ? List.of() : circuits(bus);
    List<Device> devices = new ArrayList<>();
    do {
      DeviceType type = typeFor(left.size());
      int taken = Math.min(left.size(), type.channels());
      devices.add(new Device(bus, type, left.subList(0, taken), 0));
      left = left.subList(taken, left.size());
    } while (!left.isEmpty());
    return devices;
  }

  public List<Device> installed() {
    return List.copyOf(installed);
  }

  BitSet candidates() {
    return (BitSet) candidates.clone();
  }

  /** The most devices at a bus, installed ones included. */
  public int perBus() {
    return perBus;
  }

  /** How many new devices the limit for each bus leaves room for, forbidden or not. */
  public int spaceAt(int bus) {
    return Math.max(0, perBus - installedCount[bus]);
  }

  /** How many new devices the bus may get. */
  public int room(int bus) {
    return candidates.get(bus) ? spaceAt(bus) : 0;
  }

  /**
   * Without its currents. A bus's cost multiplies the price of each device there, but not of an
   * upgrade.
   */
  public BigDecimal price(int bus, DeviceType type) {
    return hasCosts && !type.isUpgrade() ? study.cost(bus).multiply(type.cost()) : type.cost();
  }

  public BigDecimal currentCost() {
    return currentCost;
  }

  public Substations substations() {
    return substations;
  }

  /** What the bus's substation pays once if it gets a new device. */
  public BigDecimal siteCost(int bus) {
    return siteCosts.getOrDefault(substations.of(bus), usualSiteCost);
  }

  /**
   * At each bus that may get any, devices that measure all its circuits, whatever their channels,
   * or the upgrades if no type has any. No plan sees more, as far as so many devices for one bus
   * count.
   */
  public Plan utmost(int copies) {
    List<Device> devices = new ArrayList<>();
    candidates.stream()
        .forEach(
            bus ->
                devices.addAll(
                    Collections.nCopies(
                        Math.min(copies, room(bus)),
                        new Device(
                            bus,
                            typeFor(DeviceType.ANY),
                            mostChannels() == 0 ? List.of() : circuits(bus),
                            0))));
    upgrades.stream()
        .filter(upgrade -> mostChannels() == 0 && room(upgrade.bus()) > 0)
        .forEach(devices::add);
    return Plan.unchecked(study, devices);
  }

  /** The buses that have room for some of their upgrades, but not for all. */
  BitSet crowded() {
    BitSet crowded = new BitSet();
    Map<Integer, Integer> offered = new HashMap<>();
    for (Device upgrade : upgrades) {
      int bus = upgrade.bus();
      crowded.set(bus, offered.merge(bus, 1, Integer::sum) > room(bus) && room(bus) > 0);
    }
    return crowded;
  }
}
