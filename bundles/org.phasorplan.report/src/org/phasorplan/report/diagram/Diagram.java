package org.phasorplan.report.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;

/** What to draw of a study: a symbol for each bus, a stroke for each branch, and the meters. */
public final class Diagram {
  private final Object origin;
  private final Study study;
  private final List<Device> devices;
  private final List<Symbol> symbols;
  private final List<Stroke> strokes;
  private final BitSet emphasised;
  private Optional<Lens> lens = Optional.empty();
  private BitSet hidden = new BitSet();
  private boolean bySite;
  private volatile @Nullable BitSet own;

  private Diagram(
      Object origin,
      Study study,
      List<Device> devices,
      List<Symbol> symbols,
      List<Stroke> strokes,
      BitSet emphasised) {
    this.origin = origin;
    this.study = study;
    this.devices = devices;
    this.symbols = symbols;
    this.strokes = strokes;
    this.emphasised = emphasised;
  }

  /** Buses by how they are observed, and the branches whose current a PMU measures. */
  public static Diagram of(Assessment assessment) {
    Study study = assessment.placement().study();
    Graph graph = study.network().graph();
    List<Device> devices = assessment.placement().plan().allDevices();
    return new Diagram(
        new Object(),
        study,
        devices,
        IntStream.range(0, graph.busCount())
            .mapToObj(bus -> Symbol.of(assessment.observed(bus)))
            .toList(),
        strokes(graph, devices, List.of()),
        new BitSet());
  }

  /** What a study says before any run: its installed, required and forbidden buses. */
  public static Diagram of(Study study) {
    Graph graph = study.network().graph();
    List<Device> devices = Plan.at(study, new BitSet()).allDevices();
    List<Symbol> symbols = new ArrayList<>(Collections.nCopies(graph.busCount(), Symbol.BUS));
    IntStream.range(0, graph.busCount())
        .filter(study.network()::isStar)
        .forEach(bus -> symbols.set(bus, Symbol.of(Assessment.Observed.STAR)));
    study.forbidden().stream()
        .forEach(bus -> symbols.set(bus, new Symbol(Symbol.Shape.CROSS, Symbol.GREY, "forbidden")));
    study.required().stream()
        .forEach(
            bus -> symbols.set(bus, new Symbol(Symbol.Shape.SQUARE, Symbol.BLUE, "required PMU")));
    devices.forEach(
        device -> symbols.set(device.bus(), Symbol.of(Assessment.Observed.INSTALLED_PMU)));
    return new Diagram(
        new Object(), study, devices, symbols, strokes(graph, devices, List.of()), new BitSet());
  }

  /**
   * A copy as the user wants to see it, with transformers and generators. This is the last change,
   * since later copies lose it.
   */
  public Diagram through(Lens wanted) {
    Diagram copy = wanted.coloured(this).emphasising(emphasised);
    copy.lens = Optional.of(wanted);
    copy.hidden = wanted.hiddenBuses(network());
    return copy;
  }

  /**
   * A copy as it is drawn at a scale. On a map that is by substation, unless one is very near.
   *
   * @since 0.2
   */
  public Diagram seenAt(Layout layout, double scale) {
    Diagram copy = new Diagram(origin, study, devices, symbols, strokes, emphasised);
    copy.lens = lens;
    copy.hidden = hidden;
    copy.own = ownBuses();
    copy.bySite = layout.joinsSites(scale);
    return copy;
  }

  boolean isBySite() {
    return bySite;
  }

  /**
   * What a picture is fitted to: the study's {@link OwnPart}, and the buses with a device.
   *
   * @since 0.2
   */
  public BitSet focus() {
    BitSet buses = OwnPart.of(study);
    devices.forEach(device -> buses.set(device.bus()));
    return buses;
  }

  /** The focus, and what the devices see. The rest is drawn faint. */
  private BitSet ownBuses() {
    BitSet known = own;
    if (known == null) {
      BitSet found = focus();
      for (Device device : devices) {
        device
            .circuits()
            .forEach(circuit -> found.set(network().graph().farEnd(circuit, device.bus())));
      }
      known = found;
      own = known;
    }
    return known;
  }

  boolean isFaint(int bus) {
    return !ownBuses().get(bus) && !emphasised.get(bus);
  }

  /** What is drawn for the bus. */
  Symbol shown(int bus) {
    return isFaint(bus) ? Symbol.FAINT : symbol(bus);
  }

  /**
   * Whether the bus has a point of its own, or stands for its substation.
   *
   * @since 0.2
   */
  public boolean isDrawn(int bus, Layout layout) {
    return !isHidden(bus)
        && (!bySite
            || bus
                == layout.map().busesAt(bus).stream()
                    .filter(member -> !isHidden(member))
                    .min(Comparator.comparingInt(member -> shown(member).rank()))
                    .orElseThrow());
  }

  public boolean isHidden(int bus) {
    return hidden.get(bus);
  }

  /** Where the bus is drawn. */
  public Lens.Place place(int bus, Layout layout) {
    if (layout.isMap()) {
      return bySite ? layout.site(bus) : new Lens.Place(layout.x(bus), layout.y(bus));
    }
    return lens.map(Lens::moved)
        .filter(moved -> moved.containsKey(network().label(bus)))
        .map(moved -> moved.get(network().label(bus)))
        .orElseGet(() -> new Lens.Place(layout.x(bus), layout.y(bus)));
  }

  boolean prefersNames() {
    return lens.filter(Lens::names).isPresent();
  }

  boolean marksGenerator(int bus) {
    return lens.isPresent()
        && !bySite
        && !isFaint(bus)
        && network().members(bus).stream().anyMatch(member -> member.generation().isPresent());
  }

  boolean marksTransformer(int branch) {
    return lens.isPresent()
        && !bySite
        && network().branch(branch).kind() == Branch.Kind.TRANSFORMER
        && !isFaint(network().graph().from(branch));
  }

  private static List<Stroke> strokes(Graph graph, List<Device> devices, List<Integer> out) {
    BitSet measured = new BitSet();
    devices.forEach(device -> device.circuits().forEach(measured::set));
    return IntStream.range(0, graph.branchCount())
        .mapToObj(
            branch ->
                out.contains(branch)
                    ? Stroke.OUTAGE
                    : measured.get(branch) ? Stroke.PMU_CURRENT : Stroke.BRANCH)
        .toList();
  }

  /**
   * A copy that shows the loss of some devices or of a branch, and the buses that this blinds.
   *
   * @param out the branch, or -1
   */
  public Diagram after(List<Device> lost, List<Integer> out, BitSet blinded) {
    Graph graph = network().graph();
    List<Device> left = new ArrayList<>(devices);
    lost.forEach(left::remove);
    BitSet emptied = new BitSet();
    lost.forEach(device -> emptied.set(device.bus()));
    BitSet seen = new BitSet();
    for (Device device : left) {
      emptied.clear(device.bus());
      device.circuits().stream()
          .filter(circuit -> !out.contains(circuit))
          .forEach(circuit -> seen.set(graph.farEnd(circuit, device.bus())));
    }
    return new Diagram(
            origin, study, left, symbols, strokes(graph, left, out), (BitSet) blinded.clone())
        .withSymbols(
            bus ->
                emptied.get(bus)
                    ? Symbol.LOST_PMU
                    : blinded.get(bus)
                        ? Symbol.of(Assessment.Observed.UNOBSERVED)
                        : symbol(bus).equals(Symbol.of(Assessment.Observed.NEIGHBOUR))
                                && !seen.get(bus)
                            ? Symbol.of(Assessment.Observed.INFERRED)
                            : symbol(bus));
  }

  /**
   * The devices whose channels are marked. An ideal PMU has all, so that marks would say nothing.
   */
  List<Device> wired() {
    return study.usesDevices() && !bySite ? devices : List.of();
  }

  /** The substations that have several buses, and a device. */
  List<List<Integer>> groups() {
    return study.usesDevices() && !bySite
        ? study.hardware().substations().all().stream()
            .filter(
                buses -> buses.size() > 1 && buses.stream().anyMatch(bus -> symbol(bus).holdsPmu()))
            .toList()
        : List.of();
  }

  List<Measurement> meters() {
    return bySite
        ? List.of()
        : study.measurements().stream().filter(meter -> !isFaint(meter.bus())).toList();
  }

  /** A copy in which the buses are drawn otherwise. */
  public Diagram withSymbols(IntFunction<Symbol> symbol) {
    return new Diagram(
        origin,
        study,
        devices,
        IntStream.range(0, symbols.size()).mapToObj(symbol).toList(),
        strokes,
        emphasised);
  }

  /** A copy in which the branches are drawn otherwise. */
  public Diagram withStrokes(IntFunction<Stroke> stroke) {
    return new Diagram(
        origin,
        study,
        devices,
        symbols,
        IntStream.range(0, strokes.size()).mapToObj(stroke).toList(),
        emphasised);
  }

  /** A copy in which these buses stand out. */
  public Diagram emphasising(BitSet buses) {
    return new Diagram(origin, study, devices, symbols, strokes, (BitSet) buses.clone());
  }

  /** Whether both are copies of one diagram. */
  public boolean isDrawnFrom(Diagram other) {
    return origin == other.origin;
  }

  public Study study() {
    return study;
  }

  public Network network() {
    return study.network();
  }

  public Symbol symbol(int bus) {
    return symbols.get(bus);
  }

  public Stroke stroke(int branch) {
    return strokes.get(branch);
  }

  public BitSet emphasised() {
    return (BitSet) emphasised.clone();
  }

  /** The bus's label and name, and what its symbol means. */
  public String tip(int bus) {
    String name = network().bus(bus).name();
    return "Bus "
        + network().label(bus)
        + (name.isEmpty() ? "" : " " + name)
        + ": "
        + symbol(bus).meaning()
        + (study.has(DeviceSettings.SUBSTATIONS)
            ? "; substation " + study.hardware().substations().name(bus)
            : "");
  }

  /**
   * The same for all buses at its place on a map.
   *
   * @since 0.2
   */
  public String tip(int bus, Layout layout) {
    if (!bySite) {
      return tip(bus);
    }
    Map<String, List<String>> meanings = new LinkedHashMap<>();
    layout.map().busesAt(bus).stream()
        .sorted(Comparator.comparingInt(member -> symbol(member).rank()))
        .forEach(
            member ->
                meanings
                    .computeIfAbsent(symbol(member).meaning(), key -> new ArrayList<>())
                    .add(network().label(member)));
    return "Substation "
        + layout.map().name(bus)
        + ": "
        + meanings.entrySet().stream()
            .map(each -> String.join(", ", each.getValue()) + " (" + each.getKey() + ")")
            .collect(Collectors.joining("; "));
  }

  static Optional<Symbol> meter(Measurement measurement) {
    return switch (measurement.kind()) {
      case FLOW -> Optional.of(Symbol.FLOW);
      case INJECTION -> Optional.of(Symbol.INJECTION);
      case ZERO_INJECTION -> Optional.of(Symbol.ZERO_INJECTION);
      case VOLTAGE -> Optional.of(Symbol.VOLTAGE);
      case PMU -> Optional.empty();
    };
  }

  /** The symbols that occur, those of buses first. */
  List<Symbol> legendSymbols() {
    Stream<Symbol> meters = meters().stream().flatMap(measurement -> meter(measurement).stream());
    return Stream.of(
            IntStream.range(0, symbols.size())
                .mapToObj(this::shown)
                .distinct()
                .sorted(
                    Comparator.comparing((Symbol symbol) -> symbol.shape() != Symbol.Shape.SQUARE)
                        .thenComparingDouble(
                            symbol ->
                                symbol.meaning().matches("[\\d.]+ kV")
                                    ? -Double.parseDouble(symbol.meaning().replace(" kV", ""))
                                    : 0)
                        .thenComparing(Symbol::meaning)),
            meters.distinct().sorted(Comparator.comparing(Symbol::meaning)),
            Stream.of(Symbol.CHANNEL)
                .filter(
                    symbol -> wired().stream().anyMatch(device -> !device.circuits().isEmpty())),
            Stream.of(Symbol.GENERATOR)
                .filter(
                    symbol -> IntStream.range(0, symbols.size()).anyMatch(this::marksGenerator)),
            Stream.of(Symbol.TRANSFORMER)
                .filter(
                    symbol -> IntStream.range(0, strokes.size()).anyMatch(this::marksTransformer)),
            Stream.of(Symbol.EMPHASIS).filter(symbol -> !emphasised.isEmpty()))
        .flatMap(group -> group)
        .toList();
  }

  List<Stroke> legendStrokes() {
    return Stream.concat(
            strokes.stream()
                .distinct()
                .filter(stroke -> !stroke.equals(Stroke.BRANCH) && !stroke.meaning().isEmpty()),
            Stream.of(Stroke.SUBSTATION).limit(groups().size()))
        .toList();
  }
}
