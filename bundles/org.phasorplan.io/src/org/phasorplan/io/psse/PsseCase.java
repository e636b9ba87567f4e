package org.phasorplan.io.psse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;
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
  private final Tally tally = new Tally();
  private final Set<String> absentBuses = new LinkedHashSet<>();

  PsseCase(String name, Fields header) {
    if (header.whole("ic", 0) != 0) {
      throw new InputException(
          "this file changes a working case (IC is not 0), and is no whole network");
    }
    baseMva = header.number("sbase", 100);
    network = Network.builder(name).baseMva(baseMva);
  }

  /**
   * @param table RAWX's name for the kind of record
   */
  void add(String table, Fields record) {
    switch (table) {
      case "bus" -> addBus(record);
      case "load" -> addLoad(record);
      case "fixshunt" ->
          addShunt(record, new Power(record.number("gl", 0), record.number("bl", 0)));
      case "swshunt" -> addShunt(record, new Power(0, record.number("binit", 0)));
      case "generator" ->
          change(
              record,
              "ibus",
              isOn(record),
              bus -> bus.plusGeneration(new Power(record.number("pg", 0), record.number("qg", 0))));
      case "indmach" ->
          attach(
              record,
              "ibus",
              isOn(record),
              bus -> bus.plusGeneration(new Power(-record.number("pset", 0), 0)));
      case "acline" -> addLine(record);
      case "sysswd" ->
          network.add(Branch.switchBetween(bus(record, "ibus"), bus(record, "jbus"), isOn(record)));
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
      case "msline" -> tally.add("multi-section lines, kept as their sections and dummy buses");
      case "sub" -> substations.addStation(record);
      case "subnode" -> substations.addNode(record, bus(record, "ibus"), network);
      case "subswd" -> substations.addSwitch(record);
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
            .withShunt(new Power(record.number("gl", 0), record.number("bl", 0)));
    network.add(bus);
    byExtendedName.merge(bus.name() + " " + bus.baseKv(), bus.label(), (first, second) -> "");
  }

  private void addLoad(Fields record) {
    Power load =
        new Power(
            record.number("pl", 0) + record.number("ip", 0) + record.number("yp", 0),
            record.number("ql", 0) + record.number("iq", 0) - record.number("yq", 0));
    Power generation = new Power(record.number("dgenp", 0), record.number("dgenq", 0));
    change(record, "ibus", isOn(record), bus -> bus.plusLoad(load));
    change(
        record,
        "ibus",
        isOn(record) && record.whole("dgenm", 0) != 0 && !generation.isZero(),
        bus -> bus.plusGeneration(generation));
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
    return record.has("ckt") ? record.text("ckt") : "1";
  }

  private void addLine(Fields record) {
    String from = bus(record, "ibus");
    String to = bus(record, "jbus");
    if (circuit(record).startsWith("@") || circuit(record).startsWith("*")) {
      network.add(Branch.switchBetween(from, to, isOn(record)));
      return;
    }
    network.add(
        new Impedance(record.number("rpu", 0), record.number("xpu"))
            .line(from, to, record.number("bpu", 0), circuit(record), isOn(record)));
    for (String end : List.of("i", "j")) {
      Power shunt =
          new Power(baseMva * record.number("g" + end, 0), baseMva * record.number("b" + end, 0));
      change(record, end + "bus", isOn(record) && !shunt.isZero(), bus -> bus.plusShunt(shunt));
    }
  }

  private void addTransformer(Fields record) {
    List<String> buses =
        Stream.of("ibus", "jbus", "kbus")
            .filter(end -> !end.equals("kbus") || namesBus(record, end))
            .map(end -> bus(record, end))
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
                  status != 0));
      return;
    }
    String star = "star_" + String.join("_", buses) + "_" + circuit(record);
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
                  status != 0 && status != outAt[i]));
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

  Document document(Source source, String format) {
    if (!absentBuses.isEmpty()) {
      source.warn(
          0,
          0,
          "converters, FACTS devices or induction machines are left out, since their buses are not declared: "
              + Phrases.some(List.copyOf(absentBuses)));
    }
    if (!substations.splitBuses().isEmpty()) {
      source.warn(
          0,
          0,
          "open substation switches split the buses "
              + Phrases.some(substations.splitBuses())
              + ", but the bus data has each as one, and so it is read");
    }
    return Document.of(network.build()).withNotes(List.of(format)).withNotes(tally.notes());
  }
}
