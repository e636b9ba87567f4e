package org.phasorplan.io.powsybl.bridge;

import com.powsybl.iidm.network.Country;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.EnergySource;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.LineCharacteristics;
import com.powsybl.iidm.network.PhaseTapChangerHolder;
import com.powsybl.iidm.network.RatioTapChangerHolder;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.SubstationPosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.NamedElement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Position;
import org.phasorplan.core.Power;
import org.phasorplan.core.SourceName;
import org.phasorplan.core.Unit;

/** PowSyBl's network in the core's terms, from its bus-breaker view. */
final class IidmNetwork {
  private static final double UNLIMITED = 9999;

  private static final double BASE_MVA = 100;

  /**
   * @param name the empty string if it has none
   */
  record Station(String id, String name) {}

  private final Network.Builder network;
  private final Map<String, Station> stations;

  /** How many branches join two buses so far. */
  private final Map<Set<String>, Integer> parallels = new HashMap<>();

  private final Map<String, String> stationsByName = new HashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final Set<String> outOfService;
  private int leftOut;
  private int dangling;

  /**
   * @param outOfService the ids of equipment that counts as disconnected
   * @param stations those of the voltage levels with these ids, where the file knows better than
   *     PowSyBl
   */
  IidmNetwork(
      com.powsybl.iidm.network.Network source,
      String name,
      Set<String> outOfService,
      Map<String, Station> stations) {
    this.outOfService = outOfService;
    this.stations = stations;
    source
        .getSwitchStream()
        .filter(device -> outOfService.contains(device.getId()))
        .forEach(device -> device.setOpen(true));
    network = Network.builder(name).baseMva(BASE_MVA);
    List<com.powsybl.iidm.network.Bus> buses = source.getBusBreakerView().getBusStream().toList();
    Map<String, Long> uses =
        buses.stream().collect(Collectors.groupingBy(IidmNetwork::name, Collectors.counting()));
    buses.forEach(bus -> addBus(bus, uses.get(name(bus)) == 1 ? name(bus) : bus.getId()));
    source.getVoltageLevels().forEach(this::addSwitches);
    source.getVoltageLevels().forEach(this::addFictitious);
    source
        .getLoads()
        .forEach(
            load -> at(load.getTerminal(), bus -> bus.plusLoad(power(load.getP0(), load.getQ0()))));
    source
        .getGenerators()
        .forEach(
            unit ->
                at(
                    unit.getTerminal(),
                    bus ->
                        regulated(bus, unit)
                            .plusGeneration(power(unit.getTargetP(), unit.getTargetQ()))));
    source
        .getBatteries()
        .forEach(
            unit ->
                at(
                    unit.getTerminal(),
                    bus -> bus.plusGeneration(power(unit.getTargetP(), unit.getTargetQ()))));
    source
        .getGenerators()
        .forEach(
            unit ->
                addUnit(
                    unit.getTerminal(),
                    unit.getMaxP(),
                    unit.getRatedS(),
                    unit.getEnergySource() == EnergySource.OTHER
                        ? ""
                        : unit.getEnergySource().name().toLowerCase(Locale.ROOT)));
    source
        .getBatteries()
        .forEach(unit -> addUnit(unit.getTerminal(), unit.getMaxP(), Double.NaN, "storage"));
    source
        .getStaticVarCompensators()
        .forEach(unit -> at(unit.getTerminal(), bus -> bus.plusGeneration(Power.ZERO)));
    source
        .getHvdcConverterStations()
        .forEach(station -> at(station.getTerminal(), bus -> bus.withDcTerminal(true)));
    source
        .getShuntCompensatorStream()
        .filter(shunt -> shunt.getTerminal().isConnected())
        .forEach(
            shunt ->
                at(
                    shunt.getTerminal(),
                    bus ->
                        bus.plusShunt(
                            power(shunt.getG(), shunt.getB())
                                .times(Math.pow(kv(shunt.getTerminal()), 2)))));
    source.getDanglingLineStream().filter(line -> !line.isPaired()).forEach(this::addDangling);
    source.getLines().forEach(line -> identify(line, addLine(line, line)));
    source.getTieLines().forEach(line -> identify(line, addLine(line, line)));
    source.getTwoWindingsTransformers().forEach(unit -> identify(unit, addTransformer(unit)));
    source.getThreeWindingsTransformers().forEach(unit -> identify(unit, addThreeWindings(unit)));
    source
        .getConnectableStream()
        .filter(com.powsybl.iidm.network.Injection.class::isInstance)
        .filter(unit -> !(unit instanceof com.powsybl.iidm.network.BusbarSection))
        .forEach(unit -> identify(unit, List.of()));
  }

  /** Lists of contingencies name equipment by its id. */
  private void identify(Identifiable<?> equipment, List<NamedElement.Circuit> circuits) {
    network.identify(equipment.getId(), new NamedElement(circuits, List.of()));
  }

  /** A bus that the switches form has no name of its own, but its busbar has. */
  private static String name(com.powsybl.iidm.network.Bus bus) {
    Stream<String> busbars =
        bus.getVoltageLevel().getTopologyKind() == TopologyKind.BUS_BREAKER
            ? Stream.empty()
            : bus.getConnectedTerminalStream()
                .<Identifiable<?>>map(Terminal::getConnectable)
                .filter(com.powsybl.iidm.network.BusbarSection.class::isInstance)
                .map(Identifiable::getNameOrId)
                .sorted();
    return Stream.concat(busbars, Stream.of(bus.getNameOrId()))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(bus.getId());
  }

  private String free(String wanted) {
    return Stream.iterate(wanted, label -> label + "_")
        .filter(label -> !network.has(label))
        .findFirst()
        .orElseThrow();
  }

  /** Names repeat, and ids are seldom readable. */
  private String name(Station station) {
    String wanted = station.name.isEmpty() ? station.id : station.name;
    return stationsByName.computeIfAbsent(wanted, name -> station.id).equals(station.id)
        ? wanted
        : wanted + " " + station.id;
  }

  /**
   * The set point may be that of another bus, so a voltage that the file was solved to comes first.
   */
  private static Bus regulated(Bus bus, Generator unit) {
    return !unit.isVoltageRegulatorOn()
        ? bus
        : bus.controlled(
            Bus.Control.REGULATED,
            bus.magnitude()
                .orElse(
                    unit.getTargetV()
                        / unit.getRegulatingTerminal().getVoltageLevel().getNominalV()));
  }

  private void addBus(com.powsybl.iidm.network.Bus source, String label) {
    VoltageLevel level = source.getVoltageLevel();
    Optional<Substation> station = level.getSubstation();
    Optional<Station> own =
        stations.containsKey(level.getId())
            ? Optional.of(stations.get(level.getId()))
            : station.map(
                merged -> new Station(merged.getId(), merged.getOptionalName().orElse("")));
    boolean live = source.getConnectedTerminalStream().anyMatch(this::isLive);
    Bus bus =
        Bus.of(free(label))
            .withName(own.map(Station::name).orElse(""))
            .withSubstation(own.map(this::name).orElse(""))
            .withBaseKv(level.getNominalV())
            .withVoltage(source.getV() / level.getNominalV(), source.getAngle())
            .withInService(live)
            .withArea(station.flatMap(Substation::getCountry).map(Country::name).orElse(""));
    SubstationPosition position =
        station.isPresent() ? station.get().getExtensionByName(SubstationPosition.NAME) : null;
    network.add(
        position == null
            ? bus
            : bus.withGeographicPosition(
                new Position(
                    position.getCoordinate().getLongitude(),
                    position.getCoordinate().getLatitude())));
    labels.put(source.getId(), bus.label());
    Stream.concat(
            Stream.of(source.getId()),
            source
                .getConnectedTerminalStream()
                .<Identifiable<?>>map(Terminal::getConnectable)
                .filter(com.powsybl.iidm.network.BusbarSection.class::isInstance)
                .map(Identifiable::getId))
        .forEach(id -> network.identify(id, new NamedElement(List.of(), List.of(bus.label()))));
  }

  private void addSwitches(VoltageLevel level) {
    VoltageLevel.BusBreakerView view = level.getBusBreakerView();
    List<Branch> switches = new ArrayList<>();
    view.getSwitches()
        .forEach(
            device ->
                switches.add(
                    Branch.switchBetween(
                        labels.get(view.getBus1(device.getId()).getId()),
                        labels.get(view.getBus2(device.getId()).getId()),
                        !device.isOpen())));
    switches.forEach(network::add);
    // A node between switches has no equipment of its own, and is in service if a closed one leads
    // to it.
    for (boolean spreading = true; spreading; ) {
      List<Branch> edge =
          switches.stream()
              .filter(
                  device ->
                      device.inService()
                          && network.bus(device.from()).isInService()
                              != network.bus(device.to()).isInService())
              .toList();
      edge.forEach(
          device ->
              Stream.of(device.from(), device.to())
                  .forEach(label -> network.change(label, bus -> bus.withInService(true))));
      spreading = !edge.isEmpty();
    }
  }

  private boolean isLive(Terminal terminal) {
    return terminal.isConnected() && !outOfService.contains(terminal.getConnectable().getId());
  }

  /** What a state estimator has left at a bus or a node, to make its flows add up. */
  private void addFictitious(VoltageLevel level) {
    if (level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
      level
          .getBusBreakerView()
          .getBuses()
          .forEach(
              bus ->
                  addFictitious(
                      Optional.of(labels.get(bus.getId())),
                      power(bus.getFictitiousP0(), bus.getFictitiousQ0())));
      return;
    }
    VoltageLevel.NodeBreakerView view = level.getNodeBreakerView();
    for (int node : view.getNodes()) {
      Power power = power(view.getFictitiousP0(node), view.getFictitiousQ0(node));
      if (!power.isZero()) {
        addFictitious(
            Optional.ofNullable(
                    com.powsybl.iidm.network.util.Networks.getEquivalentTerminal(level, node))
                .flatMap(this::label),
            power);
      }
    }
  }

  private void addFictitious(Optional<String> label, Power power) {
    label
        .filter(found -> !power.isZero())
        .ifPresent(found -> network.change(found, bus -> bus.plusLoad(power)));
  }

  private Optional<String> label(Terminal terminal) {
    com.powsybl.iidm.network.Bus bus =
        isLive(terminal) ? terminal.getBusBreakerView().getBus() : null;
    return bus == null ? Optional.empty() : Optional.of(labels.get(bus.getId()));
  }

  private void at(Terminal terminal, UnaryOperator<Bus> change) {
    label(terminal).ifPresent(label -> network.change(label, change));
  }

  /**
   * One that is off belongs to the bus that it can be connected to. Importers write a vast number
   * for no limit.
   */
  private void addUnit(Terminal terminal, double most, double mva, String fuel) {
    com.powsybl.iidm.network.Bus bus = terminal.getBusBreakerView().getConnectableBus();
    Unit unit = Unit.of(most < UNLIMITED ? most : Double.NaN, mva, fuel);
    if (bus != null && labels.containsKey(bus.getId())) {
      network.change(labels.get(bus.getId()), own -> own.plusUnit(unit));
    }
  }

  /** A value that the file leaves open counts as 0. A load marks its bus even so. */
  private static Power power(double active, double reactive) {
    return new Power(
        Double.isNaN(active) ? 0 : active + 0.0, Double.isNaN(reactive) ? 0 : reactive + 0.0);
  }

  private static double kv(Terminal terminal) {
    return terminal.getVoltageLevel().getNominalV();
  }

  private void addDangling(DanglingLine line) {
    if (isLive(line.getTerminal())) {
      dangling++;
      at(
          line.getTerminal(),
          bus -> bus.plusGeneration(power(line.getP0(), line.getQ0()).times(-1)));
    }
  }

  /** Returns the branch, unless an end is disconnected. */
  private List<NamedElement.Circuit> add(
      SourceName name,
      Branch.Kind kind,
      Optional<String> from,
      Optional<String> to,
      double r,
      double x,
      double b,
      double ohms,
      double ratio,
      double shift) {
    if (from.isPresent() && to.isPresent()) {
      network.add(
          new Branch(
              kind,
              from.get(),
              to.get(),
              r / ohms,
              x / ohms,
              b * ohms,
              ratio,
              shift + 0.0,
              "",
              true),
          name);
      return List.of(
          new NamedElement.Circuit(
              from.get(),
              to.get(),
              parallels
                  .merge(Set.copyOf(List.of(from.get(), to.get())), 1, Integer::sum)
                  .toString()));
    }
    leftOut++;
    return List.of();
  }

  private List<NamedElement.Circuit> addLine(
      com.powsybl.iidm.network.Branch<?> ends, LineCharacteristics line) {
    Terminal from = ends.getTerminal1();
    Terminal to = ends.getTerminal2();
    return add(
        new SourceName(ends.getId(), "1", "2"),
        Branch.Kind.LINE,
        label(from),
        label(to),
        line.getR(),
        line.getX(),
        line.getB1() + line.getB2(),
        kv(to) * kv(to) / BASE_MVA,
        kv(to) / kv(from),
        0);
  }

  private static <T extends RatioTapChangerHolder & PhaseTapChangerHolder> double rho(T holder) {
    return holder.getOptionalRatioTapChanger().map(tap -> tap.getCurrentStep().getRho()).orElse(1.0)
        * holder.getOptionalPhaseTapChanger().map(tap -> tap.getCurrentStep().getRho()).orElse(1.0);
  }

  private static double shift(PhaseTapChangerHolder holder) {
    return -holder
        .getOptionalPhaseTapChanger()
        .map(tap -> tap.getCurrentStep().getAlpha())
        .orElse(0.0);
  }

  private List<NamedElement.Circuit> addTransformer(TwoWindingsTransformer unit) {
    double to = kv(unit.getTerminal2());
    return add(
        new SourceName(unit.getId(), "1", "2"),
        Branch.Kind.TRANSFORMER,
        label(unit.getTerminal1()),
        label(unit.getTerminal2()),
        unit.getR(),
        unit.getX(),
        0,
        to * to / BASE_MVA,
        unit.getRatedU1() / kv(unit.getTerminal1()) * to / unit.getRatedU2() / rho(unit),
        shift(unit));
  }

  private List<NamedElement.Circuit> addThreeWindings(ThreeWindingsTransformer unit) {
    String star = free("star_" + unit.getNameOrId());
    network.add(
        Bus.of(star)
            .withStar(true)
            .withInService(unit.getLegStream().anyMatch(leg -> isLive(leg.getTerminal()))));
    return unit.getLegStream()
        .flatMap(
            leg ->
                add(
                    SourceName.ofWinding(unit.getId(), Integer.toString(leg.getSide().getNum())),
                    Branch.Kind.TRANSFORMER,
                    label(leg.getTerminal()),
                    Optional.of(star),
                    leg.getR(),
                    leg.getX(),
                    0,
                    unit.getRatedU0() * unit.getRatedU0() / BASE_MVA,
                    leg.getRatedU() / kv(leg.getTerminal()) / rho(leg),
                    shift(leg))
                    .stream())
        .toList();
  }

  Network network() {
    return network.build();
  }

  List<String> notes() {
    return Stream.of(
            leftOut == 0 ? "" : "branches that are disconnected at an end, left out: " + leftOut,
            dangling == 0
                ? ""
                : "lines to the model's boundary, read as an injection at their near end: "
                    + dangling)
        .filter(note -> !note.isEmpty())
        .toList();
  }
}
