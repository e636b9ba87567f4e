package org.phasorplan.io.opendss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;
import org.phasorplan.core.SourceName;
import org.phasorplan.core.Unit;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.common.Impedance;
import org.phasorplan.io.common.Tally;

/** Draws a circuit's phases as one line. */
final class SingleLine {
  private static final String SERIES = "line|transformer|autotrans";
  private static final String SOURCES =
      "vsource|isource|generator|pvsystem|storage|windgen|indmach012|vsconverter|upfc";

  /** With their fuels. */
  private static final Map<String, String> UNITS =
      Map.of("generator", "", "pvsystem", "solar", "windgen", "wind", "storage", "storage");

  private static final String SHUNT_OR_SERIES = "capacitor|reactor";

  private static final String KNOWN = SERIES + "|load|" + SOURCES + "|" + SHUNT_OR_SERIES;

  private final Script script;
  private final Network.Builder network;
  private final PerUnit perUnit;
  private final Tally tally = new Tally();

  /** The phases that the last branch between some buses has so far, by those buses and its kind. */
  private final Map<List<Object>, Set<String>> banks = new HashMap<>();

  private final List<String> gaps = new ArrayList<>();

  SingleLine(Script script, String name) {
    this.script = script;
    network = Network.builder(name).baseMva(PerUnit.BASE_MVA);
    List<Element> all = List.copyOf(script.elements.values());
    List<Element> connected =
        all.stream()
            .filter(element -> element.type.matches(KNOWN))
            .filter(
                element ->
                    element.isYes("enabled", true)
                        || element.has("bus1")
                            && (element.has("bus2") || !element.type.matches(SERIES)))
            .toList();
    List<Element> series = new ArrayList<>();
    connected.forEach(
        element ->
            element.at(
                () ->
                    Stream.of(element)
                        .filter(
                            each ->
                                buses(each).size() > 1
                                    && each.type.matches(SERIES + "|" + SHUNT_OR_SERIES))
                        .forEach(series::add)));
    perUnit = new PerUnit(script, series);
    connected.forEach(element -> element.at(() -> declareBuses(element)));
    connected.forEach(element -> element.at(() -> add(element)));
    markUnknown(all);
  }

  /** A regulator's control names the bus that it watches, and is not connected there. */
  private void markUnknown(List<Element> all) {
    Set<String> told = new HashSet<>();
    for (Element element : all) {
      List<String> buses =
          element.type.matches(KNOWN + "|regcontrol|xfmrcode") || !element.isYes("enabled", true)
              ? List.of()
              : element.namedBuses().stream().filter(network::has).toList();
      buses.forEach(label -> network.change(label, Bus::withUnknownInjection));
      if (!buses.isEmpty() && told.add(element.type)) {
        element.warn(
            "the class "
                + element.type
                + " is not known, so the buses of its elements are no zero injections");
      }
    }
  }

  private static List<String> buses(Element element) {
    return IntStream.rangeClosed(1, element.terminals()).mapToObj(element::bus).distinct().toList();
  }

  private static boolean isLive(Element element, String bus) {
    return element.isYes("enabled", true)
        && IntStream.rangeClosed(1, element.terminals())
            .anyMatch(terminal -> element.bus(terminal).equals(bus) && !element.isOpen(terminal));
  }

  /** A bus exists only through an element that is enabled. */
  private void declareBuses(Element element) {
    for (String label : buses(element)) {
      if (!network.has(label)) {
        Bus bus = Bus.of(label).withBaseKv(perUnit.baseKv(label)).withInService(false);
        network.add(
            script.positions.containsKey(label) ? script.positions.get(label).apply(bus) : bus);
      }
      network.change(
          label, bus -> bus.withInService(bus.isInService() || element.isYes("enabled", true)));
    }
  }

  /** A generator's kW is its base, which a load shape scales down. */
  private static Unit unit(Element element) {
    ToDoubleFunction<String> value =
        name -> Fields.parse(element.text(name)).orElse(Double.NaN) / 1000;
    return Unit.of(
        value.applyAsDouble(
            element.type.equals("pvsystem")
                ? "pmpp"
                : element.type.equals("storage") ? "kwrated" : "kw"),
        value.applyAsDouble("kva"),
        UNITS.get(element.type));
  }

  private static Bus held(Bus bus, Element source) {
    return source.type.equals("vsource")
        ? bus.controlled(Bus.Control.SLACK, Fields.parse(source.text("pu")).orElse(1))
        : bus;
  }

  private void add(Element element) {
    List<String> buses = buses(element);
    if (UNITS.containsKey(element.type) && !buses.isEmpty()) {
      network.change(buses.get(0), bus -> bus.plusUnit(unit(element)));
    }
    if (element.type.equals("load") || element.type.matches(SOURCES)) {
      buses.stream()
          .filter(bus -> isLive(element, bus))
          .forEach(
              label ->
                  network.change(
                      label,
                      bus ->
                          element.type.equals("load")
                              ? bus.plusLoad(load(element))
                              : held(bus, element)
                                  .plusGeneration(
                                      new Power(
                                          element.number(element.has("pmpp") ? "pmpp" : "kw", 0)
                                              / 1000,
                                          0))));
    } else if (buses.size() == 1) {
      double kvar =
          element.type.matches(SHUNT_OR_SERIES) && isLive(element, buses.get(0))
              ? Argument.items(element.text("kvar")).stream()
                  .flatMapToDouble(step -> Fields.parse(step).stream())
                  .sum()
              : 0;
      network.change(
          buses.get(0),
          bus ->
              bus.plusShunt(new Power(0, (element.type.equals("reactor") ? -kvar : kvar) / 1000)));
    } else if (joinsBank(element, buses)) {
      tally.add(
          "single-phase units and lines, joined with those on the other phases between the same buses");
    } else if (element.isYes("switch", false)) {
      network.add(
          Branch.switchBetween(
              buses.get(0), buses.get(1), buses.stream().allMatch(bus -> isLive(element, bus))));
    } else {
      addBranches(element, buses);
    }
  }

  private static Power load(Element load) {
    double factor = load.number("pf", 0.88);
    double kw =
        switch (load.latest("kw", "kva", "xfkva", "kwh")) {
          case "kva" -> load.number("kva", 0) * Math.abs(factor);
          case "xfkva" ->
              load.number("xfkva", 0) * load.number("allocationfactor", 0.5) * Math.abs(factor);
          case "kwh" ->
              load.number("kwh", 0)
                  / (24 * Math.max(1, load.number("kwhdays", 30)))
                  * load.number("cfactor", 4);
          default -> load.number("kw", 10);
        };
    return new Power(
        kw / 1000,
        (load.latest("pf", "kvar").equals("kvar")
                ? load.number("kvar", 0)
                : factor == 0 ? 0 : kw * Math.sqrt(Math.max(0, 1 - factor * factor)) / factor)
            / 1000);
  }

  private boolean joinsBank(Element element, List<String> buses) {
    List<Object> key =
        List.of(
            new TreeSet<>(buses),
            element.type,
            element.isYes("switch", false),
            buses.stream().allMatch(bus -> isLive(element, bus)));
    Set<String> phases = element.phases(1);
    if (banks.containsKey(key) && Collections.disjoint(banks.get(key), phases)) {
      return banks.get(key).addAll(phases);
    }
    banks.put(key, phases);
    return false;
  }

  private void addBranches(Element element, List<String> buses) {
    boolean wound = element.type.matches("transformer|autotrans");
    String star = "star_" + element.name;
    if (buses.size() > 2) {
      network.add(
          Bus.of(star)
              .withStar(true)
              .withInService(buses.stream().anyMatch(bus -> isLive(element, bus))));
    }
    for (int i = 0; i < (buses.size() > 2 ? buses.size() : 1); i++) {
      String from = buses.get(i);
      String to = buses.size() > 2 ? star : buses.get(1);
      boolean live = isLive(element, from) && (buses.size() > 2 || isLive(element, to));
      SourceName name =
          buses.size() > 2
              ? SourceName.ofWinding(element.toString(), Integer.toString(i + 1))
              : new SourceName(element.toString(), "1", "2");
      try {
        network.add(
            wound ? transformer(element, from, to, live) : perUnit.line(element, live), name);
      } catch (InputException e) {
        Stream.of(element + " has none, since " + e.problem().message())
            .filter(gap -> live)
            .forEach(gaps::add);
        network.add(
            new Branch(
                wound ? Branch.Kind.TRANSFORMER : Branch.Kind.LINE,
                from,
                to,
                0,
                0,
                0,
                1,
                0,
                "",
                live),
            name);
      }
    }
  }

  private static Branch transformer(Element element, String from, String to, boolean live) {
    ToIntFunction<String> winding =
        bus ->
            IntStream.rangeClosed(1, element.terminals())
                .filter(terminal -> element.bus(terminal).equals(bus))
                .findFirst()
                .orElse(0);
    int own = winding.applyAsInt(from);
    int other = winding.applyAsInt(to);
    Impedance series =
        other > 0
            ? PerUnit.between(element, own, other)
            : Impedance.star(
                    PerUnit.between(element, 1, 2),
                    PerUnit.between(element, 2, element.terminals()),
                    PerUnit.between(element, 3, 1))
                .get(own - 1);
    return series.transformer(
        from, to, element.number("tap" + own, 1) / element.number("tap" + other, 1), 0, "", live);
  }

  Network network() {
    return (gaps.isEmpty() ? network : network.withoutImpedances(gaps.get(0))).build();
  }

  List<String> notes() {
    return Stream.concat(
            tally.notes().stream(),
            Stream.of(
                gaps.isEmpty()
                    ? "impedances are positive-sequence values, in per unit of "
                        + Phrases.number(PerUnit.BASE_MVA)
                        + " MVA"
                    : "all impedances are left out: " + gaps.get(0)))
        .toList();
  }
}
