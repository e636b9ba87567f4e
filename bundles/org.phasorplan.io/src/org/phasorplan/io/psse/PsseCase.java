package org.phasorplan.io.psse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.NamedElement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;
import org.phasorplan.core.SourceName;
import org.phasorplan.core.Unit;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.common.Impedance;
import org.phasorplan.io.common.Tally;

/** Builds a network from PSS/E records, with the format's defaults for omitted fields. */
final class PsseCase {
  private static final int ISOLATED = 4;

  private final Network.Builder network;
  private final double baseMva;
  private final Map<String, String> byExtendedName = new HashMap<>();
  private final Substations substations = new Substations();
  private final Set<String> blockedDcLines = new HashSet<>();
  private final Map<String, Bus.Control> controls = new HashMap<>();
  private final Tally tally = new Tally();
  private String format = "RAWX";
  private final Set<String> absentBuses = new LinkedHashSet<>();

  private final boolean isChange;
  private final List<Substations.Section> sections;
  private final Map<Substations.End, String> moved = new HashMap<>();

  /**
   * The substations come last in a file, and so a file in which they split a bus is read twice.
   *
   * @param reading reads all records, and is given the sections that are known to be cut off
   */
  static Document read(Source source, Function<List<Substations.Section>, PsseCase> reading) {
    PsseCase whole = reading.apply(List.of());
    List<Substations.Section> sections = whole.substations.sections();
    return (sections.isEmpty() ? whole : reading.apply(sections)).document(source);
  }

  PsseCase(String name, Fields header, List<Substations.Section> sections) {
    isChange = header.whole("ic", 0) != 0;
    this.sections = sections;
    sections.forEach(section -> section.ends().forEach(end -> moved.put(end, section.label())));
    baseMva = header.number("sbase", 100);
    network = Network.builder(name).baseMva(baseMva);
  }

  /**
   * @param table RAWX's name for the kind of record
   */
  void add(String table, Fields record) {
    try {
      addRecord(table, record);
    } catch (InputException e) {
      throw isChange && e.problem().message().endsWith("is not declared")
          ? noWholeCase(e.problem().message() + ": ")
          : e;
    }
  }

  private static InputException noWholeCase(String sign) {
    return new InputException(
        sign + "this file changes a working case (IC is not 0), and is no whole network");
  }

  void nameFormat(String name) {
    format = name;
  }

  private void addRecord(String table, Fields record) {
    switch (table) {
      case "bus" -> addBus(record);
      case "load" -> addLoad(record);
      case "fixshunt" ->
          addShunt(record, new Power(record.number("gl", 0), record.number("bl", 0)));
      case "swshunt" -> addShunt(record, new Power(0, record.number("binit", 0)));
      case "generator" -> addGenerator(record);
      case "indmach" ->
          attach(
              record,
              "ibus",
              isOn(record),
              bus -> bus.plusGeneration(new Power(-record.number("pset", 0), 0)));
      case "acline" -> addLine(record);
      case "sysswd" ->
          network.add(
              Branch.switchBetween(
                  at(record, "ibus", "B", circuit(record)),
                  at(record, "jbus", "B", circuit(record)),
                  isOn(record)));
      case "transformer" -> addTransformer(record);
      case "twotermdc" -> addConverters(record, record.whole("mdc", 0) != 0, "ipr", "ipi");
      case "vscdc" ->
          Stream.of("1", "2")
              .forEach(
                  end ->
                      addConverters(
                          record,
                          record.whole("mdc", 1) != 0 && record.whole("type" + end, 1) != 0,
                          "ibus" + end));
      case "ntermdc" ->
          Stream.of(record.text("name"))
              .filter(name -> record.whole("mdc", 0) == 0)
              .forEach(blockedDcLines::add);
      case "ntermdcconv" ->
          addConverters(record, !blockedDcLines.contains(record.text("name")), "ib");
      case "facts" -> addDevice(record, record.whole("mode", 1) != 0, "ibus", "jbus");
      case "gne" -> addDevice(record, isOn(record), "bus1", "bus2");
      case "msline" -> addSectioned(record);
      case "sub" -> substations.addStation(record);
      case "subnode" -> substations.addNode(record, bus(record, "ibus"), sections, network);
      case "subswd" -> substations.addSwitch(record);
      case "subterm" ->
          substations.addTerminal(
              record, end(record, "ibus", record.text("type"), id(record, "eqid")));
      default -> {}
    }
  }

  private static boolean isOn(Fields record) {
    return record.whole("stat", 1) != 0;
  }

  /** A sign marks the metered end. A name with the base voltage may stand for the number. */
  private String bus(Fields record, String field) {
    Matcher extended =
        Pattern.compile("(.*?\\S)\\s*?(\\d*\\.?\\d+\\.?)").matcher(record.text(field));
    if (Fields.parse(record.text(field)).isEmpty() && extended.matches()) {
      String number =
          byExtendedName.getOrDefault(
              extended.group(1) + " " + Fields.parse(extended.group(2)).orElse(0), "");
      if (!number.isEmpty()) {
        return number;
      }
    }
    record.number(field);
    return Integer.toString(Math.abs(record.whole(field, 0)));
  }

  private Substations.End end(Fields record, String field, String type, String id) {
    return new Substations.End(
        bus(record, field),
        type,
        Stream.of("ibus", "jbus", "kbus")
            .filter(other -> !other.equals(field) && namesBus(record, other))
            .map(other -> bus(record, other))
            .collect(Collectors.toSet()),
        id);
  }

  /**
   * The bus at one end of some equipment, or the section of it that the equipment is switched to.
   */
  private String at(Fields record, String field, String type, String id) {
    return moved.isEmpty()
        ? bus(record, field)
        : moved.getOrDefault(end(record, field, type, id), bus(record, field));
  }

  private static String id(Fields record, String field) {
    return record.has(field) ? record.text(field) : "1";
  }

  private static boolean namesBus(Fields record, String field) {
    return record.has(field) && Fields.parse(record.text(field)).orElse(1) != 0;
  }

  private void change(Fields record, String field, boolean inService, UnaryOperator<Bus> change) {
    network.change(bus(record, field), bus -> inService ? change.apply(bus) : bus);
  }

  private void addBus(Fields record) {
    Bus bus =
        Bus.of(bus(record, "ibus"))
            .withName(record.text("name"))
            .withBaseKv(record.number("baskv", 0))
            .withInService(record.whole("ide", 1) != ISOLATED)
            .withArea(Integer.toString(record.whole("area", 1)))
            .withZone(record.code("zone"))
            .withOwner(record.code("owner"))
            .withVoltage(record.optional("vm"), record.optional("va"))
            .withLoad(new Power(record.number("pl", 0), record.number("ql", 0)))
            .withShunt(new Power(record.number("gl", 0), record.number("bl", 0)));
    network.add(bus);
    controls.put(bus.label(), Bus.Control.ofType(record.whole("ide", 1)));
    for (Substations.Section section : sections) {
      if (section.bus().equals(bus.label())) {
        // Other equipment is not followed to its section, so it counts at both.
        boolean followed = section.ends().stream().allMatch(end -> end.type().matches("[LMB3FS]"));
        Bus part =
            Bus.of(section.label())
                .withName(bus.name())
                .withBaseKv(bus.baseKv())
                .withArea(bus.area())
                .withZone(bus.zone())
                .withOwner(bus.owner())
                .withVoltage(record.optional("vm"), record.optional("va"))
                .withInService(
                    bus.isInService()
                        && section.ends().size() > 1
                        && section.ends().stream().anyMatch(end -> end.type().matches("[B3]")));
        network.add(followed ? part : part.withUnknownInjection());
      }
    }
    byExtendedName.merge(bus.name() + " " + bus.baseKv(), bus.label(), (first, second) -> "");
  }

  private void addGenerator(Fields record) {
    double most = record.optional("pt");
    Unit unit = Unit.of(Unit.limited(most), record.optional("mbase"), "");
    // A machine may regulate another bus, or be at a limit, so its bus keeps the voltage that it
    // was solved to.
    Bus.Control control = controls.getOrDefault(bus(record, "ibus"), Bus.Control.NONE);
    network.change(
        at(record, "ibus", "M", id(record, "machid")),
        bus ->
            (isOn(record)
                    ? bus.plusGeneration(new Power(record.number("pg", 0), record.number("qg", 0)))
                        .controlled(control, Double.NaN)
                    : bus)
                .plusUnit(unit));
  }

  private void addLoad(Fields record) {
    Power load =
        new Power(
            record.number("pl", 0) + record.number("ip", 0) + record.number("yp", 0),
            record.number("ql", 0) + record.number("iq", 0) - record.number("yq", 0));
    Power generation = new Power(record.number("dgenp", 0), record.number("dgenq", 0));
    boolean generates = record.whole("dgenm", 0) != 0;
    network.change(
        at(record, "ibus", "L", id(record, "loadid")),
        bus ->
            !isOn(record)
                ? bus
                : generates && !generation.isZero()
                    ? bus.plusLoad(load).plusGeneration(generation)
                    : bus.plusLoad(load));
  }

  private void addShunt(Fields record, Power shunt) {
    change(record, "ibus", isOn(record), bus -> bus.plusShunt(shunt));
  }

  private void addConverters(Fields record, boolean inService, String... ends) {
    for (String end : ends) {
      attach(record, end, inService, bus -> bus.withDcTerminal(true));
    }
  }

  /** Files that are cut from a larger case keep devices at buses which they no longer have. */
  private void attach(Fields record, String end, boolean inService, UnaryOperator<Bus> change) {
    if (network.has(bus(record, end))) {
      change(record, end, inService, change);
    } else {
      absentBuses.add(bus(record, end));
    }
  }

  private void addDevice(Fields record, boolean inService, String from, String to) {
    Stream.of(from, to)
        .filter(end -> namesBus(record, end))
        .forEach(end -> attach(record, end, inService, bus -> bus.plusGeneration(Power.ZERO)));
    if (inService && namesBus(record, to)) {
      tally.add("series FACTS and GNE devices, read as a source at each end and not as a branch");
    }
  }

  private static String circuit(Fields record) {
    return id(record, "ckt");
  }

  /** By its buses, also where it ends at nodes of a substation. */
  private String element(Fields record, List<String> ends) {
    return ends.stream().map(end -> bus(record, end)).collect(Collectors.joining("-"))
        + " circuit "
        + circuit(record);
  }

  private void addLine(Fields record) {
    String from = at(record, "ibus", "B", circuit(record));
    String to = at(record, "jbus", "B", circuit(record));
    if (circuit(record).startsWith("@") || circuit(record).startsWith("*")) {
      network.add(Branch.switchBetween(from, to, isOn(record)));
      return;
    }
    double ratio = record.number("ratio", 0);
    double shift = record.number("angle", 0);
    network.add(
        new Branch(
            ratio == 0 && shift == 0 ? Branch.Kind.LINE : Branch.Kind.TRANSFORMER,
            from,
            to,
            record.number("rpu", 0),
            record.number("xpu"),
            record.number("bpu", 0),
            ratio == 0 ? 1 : ratio,
            shift,
            circuit(record),
            isOn(record)),
        SourceName.of(element(record, List.of("ibus", "jbus"))));
    for (String end : List.of("i", "j")) {
      Power shunt =
          new Power(baseMva * record.number("g" + end, 0), baseMva * record.number("b" + end, 0));
      change(record, end + "bus", isOn(record) && !shunt.isZero(), bus -> bus.plusShunt(shunt));
    }
  }

  /** A dummy bus has nothing but two sections, so the line is out when its dummy buses are. */
  private void addSectioned(Fields record) {
    tally.add("multi-section lines, kept as their sections and dummy buses");
    UnaryOperator<String> number =
        field -> Phrases.number(Math.abs(Fields.parse(record.text(field)).orElse(0)));
    List<String> dummies =
        IntStream.rangeClosed(1, 9)
            .mapToObj(i -> number.apply("dum" + i))
            .filter(network::has)
            .toList();
    if (!dummies.isEmpty()) {
      network.identify(
          NamedElement.sectioned(
              number.apply("ibus"),
              number.apply("jbus"),
              record.has("mslid") ? record.text("mslid") : "&1"),
          new NamedElement(List.of(), dummies));
    }
  }

  private void addTransformer(Fields record) {
    List<String> ends =
        namesBus(record, "kbus") ? List.of("ibus", "jbus", "kbus") : List.of("ibus", "jbus");
    List<String> buses =
        ends.stream()
            .map(end -> at(record, end, Integer.toString(ends.size()), circuit(record)))
            .toList();
    int status = record.whole("stat", 1);
    if (buses.size() == 2) {
      double second = ratio(record, 2, buses);
      network.add(
          impedance(record, "1_2")
              .times(second * second)
              .transformer(
                  buses.get(0),
                  buses.get(1),
                  ratio(record, 1, buses) / second,
                  record.number("ang1", 0),
                  circuit(record),
                  status != 0),
          SourceName.of(element(record, ends)));
      return;
    }
    String star =
        "star_"
            + ends.stream().map(end -> bus(record, end)).collect(Collectors.joining("_"))
            + "_"
            + circuit(record);
    List<Impedance> legs =
        Impedance.star(
            impedance(record, "1_2"), impedance(record, "2_3"), impedance(record, "3_1"));
    network.add(
        Bus.of(star)
            .withStar(true)
            .withName(record.text("name"))
            .withInService(
                status != 0 && buses.stream().anyMatch(bus -> network.bus(bus).isInService())));
    // The status names the one winding that is out: 4 the first, 2 the second and 3 the third.
    int[] outAt = {4, 2, 3};
    for (int i = 0; i < 3; i++) {
      network.add(
          legs.get(i)
              .transformer(
                  buses.get(i),
                  star,
                  ratio(record, i + 1, buses),
                  record.number("ang" + (i + 1), 0),
                  "",
                  status != 0 && status != outAt[i]),
          SourceName.ofWinding(element(record, ends), Integer.toString(i + 1)));
    }
  }

  /** In per unit of the bus's base voltage. */
  private double ratio(Fields record, int winding, List<String> buses) {
    double base = network.bus(buses.get(winding - 1)).baseKv();
    double nominal = record.number("nomv" + winding, 0);
    double ratio =
        switch (record.whole("cw", 1)) {
          case 2 -> base == 0 ? 1 : record.number("windv" + winding, base) / base;
          case 3 ->
              record.number("windv" + winding, 1)
                  * (base == 0 || nominal == 0 ? 1 : nominal / base);
          default -> record.number("windv" + winding, 1);
        };
    return ratio == 0 ? 1 : ratio;
  }

  private Impedance impedance(Fields record, String pair) {
    double r = record.number("r" + pair, 0);
    double x = record.number("x" + pair);
    double own = record.number("sbase" + pair, 0) > 0 ? record.number("sbase" + pair) : baseMva;
    return switch (record.whole("cz", 1)) {
      case 2 -> new Impedance(r, x).times(baseMva / own);
      case 3 -> Impedance.ofMagnitude(x, r / 1e6 / own).times(baseMva / own);
      default -> new Impedance(r, x);
    };
  }

  private Document document(Source source) {
    Network built = network.build();
    if (isChange && built.branchCount() == 0) {
      throw noWholeCase("").at(source.path().toString(), 1, 0);
    }
    if (isChange) {
      source.warn(
          1,
          0,
          "IC is not 0, which marks a change to a working case; it is read as a whole one, since it declares all its buses");
    }
    if (!absentBuses.isEmpty()) {
      source.warn(
          0,
          0,
          "converters, FACTS devices or induction machines are left out, since their buses are not declared: "
              + Phrases.some(List.copyOf(absentBuses)));
    }
    List<String> split =
        sections.stream()
            .map(Substations.Section::label)
            .filter(label -> network.has(label) && network.bus(label).isInService())
            .toList();
    if (!split.isEmpty()) {
      source.warn(
          0,
          0,
          "open substation switches split some buses, and the parts that they cut off are the buses "
              + Phrases.some(split));
    }
    IntStream.range(split.size(), sections.size())
        .forEach(
            section ->
                tally.add(
                    "parts of buses that open substation switches leave dead, with their equipment"));
    return Document.of(built).withNotes(List.of(format)).withNotes(tally.notes());
  }
}
