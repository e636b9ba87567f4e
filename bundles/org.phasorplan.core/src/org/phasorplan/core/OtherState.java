package org.phasorplan.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Another state of a study's grid, such as winter, as a study of its own. Buses are matched by
 * their labels, and circuits by their ends and their names.
 */
public final class OtherState {
  private final Study main;
  private final Network network;
  private final int[] buses;
  private final int[] circuits;
  private final List<List<Integer>> origins = new ArrayList<>();
  private final Map<List<String>, Integer> unmatched = new HashMap<>();

  /** The circuits that only this state has, and that any device at their ends measures. */
  private final BitSet measuredAnyway = new BitSet();

  private final Study study;

  OtherState(Study main, Network network) {
    this.main = main;
    this.network = network;
    Network own = main.network();
    buses = new int[own.busCount()];
    Arrays.setAll(buses, bus -> network.counterpart(own, bus));
    IntStream.range(0, network.busCount()).forEach(bus -> origins.add(new ArrayList<>(1)));
    IntStream.range(0, buses.length)
        .filter(bus -> buses[bus] >= 0)
        .forEach(bus -> origins.get(buses[bus]).add(bus));
    if (origins.stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "the state " + network.name() + " has no bus of network " + own.name());
    }

    IntStream.range(0, network.branchCount())
        .forEach(branch -> unmatched.putIfAbsent(key(network, branch), branch));
    circuits = new int[own.branchCount()];
    Arrays.setAll(
        circuits, branch -> Optional.ofNullable(unmatched.remove(key(own, branch))).orElse(-1));
    if (Stream.of(
            DeviceSettings.CHANNELS,
            DeviceSettings.DEVICES,
            DeviceSettings.CURRENT_COST,
            DeviceSettings.INSTALLED_DEVICES)
        .noneMatch(main::has)) {
      unmatched.values().stream()
          .filter(
              circuit ->
                  !main.has(DeviceSettings.NO_CURRENT)
                      || network.branch(circuit).kind() != Branch.Kind.TRANSFORMER)
          .forEach(measuredAnyway::set);
    }
    study = derived();
  }

  private static List<String> key(Network network, int branch) {
    return key(network.branch(branch).from(), network.branch(branch).to(), network.circuit(branch));
  }

  private static List<String> key(String from, String to, String circuit) {
    return from.compareTo(to) < 0 ? List.of(from, to, circuit) : List.of(to, from, circuit);
  }

  private NamedOutage outage(NamedOutage listed) {
    List<Integer> out = present(listed.branches(), circuits);
    List<Integer> off = present(listed.buses(), buses);
    for (NamedOutage.Idle idle : listed.idle()) {
      if (idle.to().isEmpty()) {
        network.find(idle.from()).ifPresent(off::add);
      } else {
        Optional.ofNullable(unmatched.get(key(idle.from(), idle.to(), idle.circuit())))
            .ifPresent(out::add);
      }
    }
    return NamedOutage.of(listed.name(), network.graph(), out, off)
        .withInjecting(
            listed.injecting().stream()
                .flatMap(bus -> main.network().members(bus).stream())
                .flatMap(member -> network.find(member.label()).stream().boxed())
                .toList());
  }

  /** Wishes and rules change what the study's lists come to. */
  private Optional<BitSet> named(Setting<BitSet> setting) {
    return main.has(ProgrammeSettings.WANTED) || main.has(ProgrammeSettings.RULES)
        ? Optional.of(setting == Settings.OBSERVE ? main.targets() : main.secured())
        : Optional.of(main.get(setting)).filter(list -> main.has(setting));
  }

  /** A list that names every bus of the main network means every bus of each state. */
  private boolean restricts(Setting<BitSet> setting) {
    return named(setting)
        .filter(
            named ->
                IntStream.range(0, buses.length)
                    .anyMatch(bus -> !named.get(bus) && !main.network().isStar(bus)))
        .isPresent();
  }

  /** Says which of its own buses the study's lists leave out. */
  Optional<String> note() {
    BitSet left = new BitSet();
    IntStream.range(0, network.busCount())
        .filter(bus -> origins.get(bus).isEmpty() && !network.isStar(bus))
        .forEach(left::set);
    return Stream.of(Settings.OBSERVE, Settings.SECURE)
        .filter(setting -> !left.isEmpty() && restricts(setting))
        .findFirst()
        .map(
            setting ->
                "'"
                    + setting.id()
                    + "' names buses of the main network, and so leaves out "
                    + Phrases.allBuses(network, left)
                    + " of the state "
                    + name()
                    + "; make that state the main network to name them");
  }

  /** The circuits at a bus of this state that no order names, and that a device there measures. */
  public IntStream measuredAnyway(int bus) {
    return IntStream.range(0, network.graph().branchDegree(bus))
        .map(i -> network.graph().branchAt(bus, i))
        .filter(measuredAnyway::get);
  }

  /** The circuits of this state whose current no new device can measure. */
  public BitSet unusable() {
    BitSet usable = (BitSet) measuredAnyway.clone();
    BitSet barred = main.get(DeviceSettings.NO_CURRENT);
    IntStream.range(0, circuits.length)
        .filter(circuit -> circuits[circuit] >= 0 && !barred.get(circuit))
        .forEach(circuit -> usable.set(circuits[circuit]));
    usable.flip(0, network.branchCount());
    return usable;
  }

  private Study derived() {
    StudyBuilder state =
        Study.on(network)
            .name(main.name())
            .model(main.model())
            .pmuLoss(main.pmuLoss())
            .lineOutage(main.lineOutage());
    addMeasurements(state);
    state.references(
        main.references().stream()
            .map(this::bus)
            .filter(bus -> bus >= 0)
            .collect(BitSet::new, BitSet::set, BitSet::or));
    for (Setting<BitSet> setting : List.of(Settings.OBSERVE, Settings.SECURE)) {
      if (restricts(setting)) {
        state.begin(setting);
        named(setting).orElseThrow().stream()
            .map(this::bus)
            .filter(bus -> bus >= 0)
            .forEach(bus -> state.add(setting, bus));
      }
    }
    if (main.hasOwnContingencies() && main.has(Settings.SECURE) && !restricts(Settings.SECURE)) {
      state.reset(Settings.OBSERVE);
    }
    Stream.concat(
            Stream.of(Settings.MEASUREMENT_LOSS, Settings.MAX_DEVIATION),
            AccuracySettings.ALL.stream())
        .filter(main::has)
        .forEach(setting -> inherit(setting, state));
    if (main.has(DeviceSettings.SITE_LOSS)) {
      Map<Integer, String> sites = new HashMap<>();
      IntStream.range(0, buses.length)
          .filter(bus -> buses[bus] >= 0 && !network.isStar(buses[bus]))
          .forEach(bus -> sites.putIfAbsent(buses[bus], main.hardware().substations().name(bus)));
      state
          .set(DeviceSettings.SUBSTATIONS, Grouping.listed(sites))
          .set(DeviceSettings.SITE_LOSS, main.get(DeviceSettings.SITE_LOSS));
    }
    // What may be bought is the main study's matter.
    return state
        .set(DeviceSettings.PER_BUS, DeviceSettings.MAX_COUNT)
        .set(
            DeviceSettings.INSTALLED_DEVICES,
            main.hardware().installed().stream()
                .flatMap(device -> device(device).stream())
                .toList())
        .set(Settings.OUTAGES, main.get(Settings.OUTAGES).stream().map(this::outage).toList())
        .build();
  }

  private <T> void inherit(Setting<T> setting, StudyBuilder state) {
    state.set(setting, main.get(setting));
  }

  private static List<Integer> present(List<Integer> numbers, int[] counterparts) {
    return numbers.stream()
        .map(number -> counterparts[number])
        .filter(number -> number >= 0)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void addMeasurements(StudyBuilder state) {
    BitSet passiveBefore = main.network().zeroInjectionBuses();
    BitSet passive = network.zeroInjectionBuses();
    for (Measurement meter : main.declaredMeasurements()) {
      if (!meter.member().isEmpty()
          || meter.kind() == Measurement.Kind.INJECTION
              && main.network().members(meter.bus()).size() == 1) {
        addByLabel(meter, state);
        continue;
      }
      int bus = bus(meter.bus());
      int branch = meter.branch() < 0 ? -1 : circuit(meter.branch(), meter.bus());
      if (bus >= 0
          && switch (meter.kind()) {
            case PMU -> false;
            case VOLTAGE -> true;
            case FLOW -> branch >= 0;
            case INJECTION -> hasSameMembers(meter.bus());
            case ZERO_INJECTION ->
                passive.get(bus) || !passiveBefore.get(meter.bus()) && hasSameMembers(meter.bus());
          }) {
        state.measure(new Measurement(meter.kind(), bus, branch, meter.sigma()));
      }
    }
    if (main.takesPassiveBuses) {
      state.autoZeroInjection();
    }
  }

  /** Whether it counts here depends on this state's own switches. */
  private void addByLabel(Measurement meter, StudyBuilder state) {
    String label = meter.label(main.network());
    if (network.find(label).isPresent()
        && (meter.kind() == Measurement.Kind.INJECTION
            || isPassive(network, label)
            || !isPassive(main.network(), label))) {
      Measurement here = Measurement.at(meter.kind(), network, label);
      state.measure(meter.sigma().isPresent() ? here.withSigma(meter.deviation()) : here);
    }
  }

  private static boolean isPassive(Network network, String label) {
    return network.members(network.indexOf(label)).stream()
        .anyMatch(member -> member.label().equals(label) && member.isPassive());
  }

  private boolean hasSameMembers(int bus) {
    return labels(main.network(), bus).equals(labels(network, buses[bus]));
  }

  private static Set<String> labels(Network network, int bus) {
    return network.members(bus).stream().map(Bus::label).collect(Collectors.toSet());
  }

  public String name() {
    return network.name();
  }

  /** The same demands, on this state's network. */
  public Study study() {
    return study;
  }

  /** This state's number for a bus of the main network, or -1. */
  public int bus(int mainBus) {
    return buses[mainBus];
  }

  /**
   * The main network's buses that are this one: none, one, or several that switches have joined.
   */
  public List<Integer> origins(int bus) {
    return List.copyOf(origins.get(bus));
  }

  /** This state's number for a circuit of the main network, or -1 if it is not at that end here. */
  public int circuit(int mainCircuit, int mainEnd) {
    int circuit = circuits[mainCircuit];
    return circuit >= 0
            && (network.graph().from(circuit) == buses[mainEnd]
                || network.graph().to(circuit) == buses[mainEnd])
        ? circuit
        : -1;
  }

  /**
   * An ideal PMU measures all that its bus has here; any other device, its named circuits and those
   * that come free.
   */
  private Optional<Device> device(Device device) {
    int bus = bus(device.bus());
    return bus < 0 || network.isStar(bus)
        ? Optional.empty()
        : Optional.of(
            new Device(
                bus,
                device.type(),
                main.usesDevices()
                    ? Stream.concat(
                            device.circuits().stream()
                                .map(circuit -> circuit(circuit, device.bus()))
                                .filter(circuit -> circuit >= 0),
                            measuredAnyway(bus).boxed())
                        .toList()
                    : Device.ideal(network.graph(), bus).circuits(),
                device.stage()));
  }

  /** A plan of the main study, as it stands in this state. */
  public Plan plan(Plan plan) {
    List<Device> devices =
        plan.devices().stream().flatMap(device -> device(device).stream()).toList();
    return Plan.unchecked(study, devices);
  }
}
