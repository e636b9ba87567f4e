package org.phasorplan.io.opendss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.common.Impedance;

/**
 * Positive-sequence impedances in per unit. Each method throws an {@link InputException} that says
 * why one cannot be had.
 */
final class PerUnit {
  static final double BASE_MVA = 10;

  private static final Map<String, Double> METRES =
      Map.of(
          "mi", 1609.344, "kft", 304.8, "km", 1000.0, "m", 1.0, "me", 1.0, "ft", 0.3048, "in",
          0.0254, "cm", 0.01, "mm", 0.001);

  private final Script script;
  private final Map<String, Double> baseKv = new HashMap<>();

  /**
   * Carries the sources' voltages along the lines, and through the transformers by their ratings.
   */
  PerUnit(Script script, List<Element> series) {
    this.script = script;
    Map<String, List<Element>> at = new HashMap<>();
    series.forEach(
        element ->
            IntStream.rangeClosed(1, element.terminals())
                .forEach(
                    terminal ->
                        at.computeIfAbsent(element.bus(terminal), bus -> new ArrayList<>())
                            .add(element)));
    script.elements.values().stream()
        .filter(element -> element.type.equals("vsource"))
        .forEach(
            source ->
                source.at(
                    () ->
                        baseKv.putIfAbsent(
                            source.bus(1),
                            source.number("basekv", 115)
                                * (source.number("phases", 3) == 1 ? Math.sqrt(3) : 1))));
    for (Deque<String> open = new ArrayDeque<>(new TreeSet<>(baseKv.keySet())); !open.isEmpty(); ) {
      String bus = open.remove();
      at.getOrDefault(bus, List.of())
          .forEach(element -> element.at(() -> carry(element, bus, open)));
    }
  }

  private static double rated(Element element, int terminal) {
    return element.type.matches("transformer|autotrans")
        ? element.number("kv" + terminal, 12.47)
        : 1;
  }

  private void carry(Element element, String known, Deque<String> open) {
    int from =
        IntStream.rangeClosed(1, element.terminals())
            .filter(terminal -> element.bus(terminal).equals(known))
            .findFirst()
            .orElseThrow();
    for (int terminal = 1; terminal <= element.terminals(); terminal++) {
      double kv = baseKv.get(known) * rated(element, terminal) / rated(element, from);
      if (!baseKv.containsKey(element.bus(terminal)) && Double.isFinite(kv)) {
        baseKv.put(element.bus(terminal), Double.parseDouble(Phrases.rounded(kv, 4)));
        open.add(element.bus(terminal));
      }
    }
  }

  /** 0 for a bus that no source reaches. */
  double baseKv(String bus) {
    return baseKv.getOrDefault(bus, 0.0);
  }

  private double ohms(Element element) {
    if (baseKv(element.bus(1)) <= 0) {
      throw new InputException("no source gives its bus a base voltage");
    }
    return Math.pow(baseKv(element.bus(1)), 2) / BASE_MVA;
  }

  /** A line, or a reactor or capacitor in series. */
  Branch line(Element element, boolean inService) {
    double ohms = ohms(element);
    if (!element.type.equals("line")) {
      double own =
          Math.pow(element.number("kv", 12.47), 2)
              * 1000
              / element.number("kvar", element.type.equals("capacitor") ? 1200 : 100);
      if (!element.latest("rmatrix", "xmatrix", "cmatrix", "cuf", "z", "z1", "lmh").isEmpty()) {
        throw new InputException("its impedance is in a form that is not read");
      }
      return new Impedance(
              element.number("r", 0),
              element.type.equals("capacitor") ? -own : element.number("x", own))
          .times(1 / ohms)
          .line(element.bus(1), element.bus(2), 0, "", inService);
    }
    String decisive =
        element.latest("linecode", "r1", "x1", "rmatrix", "xmatrix", "geometry", "spacing");
    if (decisive.matches("geometry|spacing")) {
      throw new InputException("it is given by the geometry of its conductors");
    }
    Element code =
        element.has("linecode") ? script.find("linecode." + element.text("linecode")) : element;
    ToDoubleBiFunction<String, Double> perLength =
        (kind, usual) ->
            element.latest("linecode", kind + "1", kind + "matrix").matches("linecode|")
                ? positiveSequence(code, kind, usual) * conversion(element, code)
                : positiveSequence(element, kind, usual);
    double length = element.number("length", 1);
    return new Impedance(perLength.applyAsDouble("r", 0.058), perLength.applyAsDouble("x", 0.1206))
        .times(length / ohms)
        .line(
            element.bus(1),
            element.bus(2),
            2
                * Math.PI
                * script.frequency
                * 1e-9
                * perLength.applyAsDouble("c", 3.4)
                * length
                * ohms,
            "",
            inService);
  }

  private static double conversion(Element line, Element code) {
    List<String> units =
        Stream.of(line, code)
            .map(element -> element.text("units").toLowerCase(Locale.ROOT))
            .toList();
    return METRES.keySet().containsAll(units)
        ? METRES.get(units.get(0)) / METRES.get(units.get(1))
        : 1;
  }

  /** From a matrix, the mean of its diagonal less that of the rest. */
  private static double positiveSequence(Element element, String kind, double usual) {
    if (!element.latest(kind + "1", kind + "matrix").endsWith("matrix")) {
      return element.number(kind + "1", usual);
    }
    String matrix = element.text(kind + "matrix");
    double[] values = Argument.items(matrix).stream().mapToDouble(Argument::number).toArray();
    int order =
        matrix.contains("|")
            ? matrix.split("\\|").length
            : (int) element.number(element.type.equals("line") ? "phases" : "nphases", 3);
    boolean full = order > 1 && values.length == (long) order * order;
    if (order < 1 || !full && values.length != order * (order + 1L) / 2) {
      throw new InputException(
          "its " + kind + "matrix has " + values.length + " values for " + order + " phases");
    }
    double diagonal =
        IntStream.range(0, order)
            .mapToDouble(row -> values[full ? row * order + row : row * (row + 3) / 2])
            .sum();
    return diagonal / order
        - (order == 1 ? 0 : (Arrays.stream(values).sum() - diagonal) / (values.length - order));
  }

  /**
   * Between two of the first three windings. A single-phase unit counts as one of a bank of three.
   */
  static Impedance between(Element transformer, int a, int b) {
    if (Math.max(a, b) > 3 || transformer.has("xscarray")) {
      throw new InputException("it has more than three windings, or an xscarray");
    }
    double resistance =
        transformer.has("%loadloss")
                && transformer.latest("%loadloss", "%r1", "%r2").equals("%loadloss")
            ? transformer.number("%loadloss", 0)
            : transformer.number("%r" + a, 0.2) + transformer.number("%r" + b, 0.2);
    double reactance =
        a + b == 3
            ? transformer.number("xhl", 7)
            : a + b == 4 ? transformer.number("xht", 35) : transformer.number("xlt", 30);
    return new Impedance(resistance, reactance)
        .times(
            BASE_MVA
                * 1000
                / 100
                / (transformer.number("kva1", 1000)
                    * (transformer.number("phases", 3) == 1 ? 3 : 1)));
  }
}
