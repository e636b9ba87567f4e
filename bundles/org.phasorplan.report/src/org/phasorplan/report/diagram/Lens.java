package org.phasorplan.report.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.observability.Assessment;

/**
 * How a user wants to see any diagram.
 *
 * @param hidden the voltage levels and areas that are left out, as {@link Colouring#of} names them
 * @param names whether a bus's name stands in place of its label
 * @param moved by their labels, the buses that are not where the layout has them
 */
public record Lens(
    Colouring colouring, Set<String> hidden, boolean names, Map<String, Place> moved) {
  /** In the units of a {@link Layout}. */
  public record Place(double x, double y) {}

  /** What the colours of plain buses and branches tell. */
  public enum Colouring {
    OBSERVABILITY,
    VOLTAGE,
    AREA;

    /** The class of a bus; empty for observability, which is no property of the bus. */
    public String of(Bus bus) {
      return switch (this) {
        case OBSERVABILITY -> "";
        case VOLTAGE -> bus.baseKv() > 0 ? Phrases.number(bus.baseKv()) + " kV" : "unknown voltage";
        case AREA -> bus.area().isEmpty() ? "no area" : "area " + bus.area();
      };
    }

    /** Each bus's class. */
    String[] ofEach(Network network) {
      Map<Object, String> known = new HashMap<>();
      return IntStream.range(0, network.busCount())
          .mapToObj(network::bus)
          .map(
              bus ->
                  known.computeIfAbsent(
                      this == VOLTAGE ? bus.baseKv() : bus.area(), key -> of(bus)))
          .toArray(String[]::new);
    }

    /** The classes that occur: voltages from the highest, and areas in the network's order. */
    public List<String> classes(Network network) {
      String[] classes = ofEach(network);
      return IntStream.range(0, classes.length)
          .boxed()
          .sorted(
              Comparator.comparingDouble(bus -> this == VOLTAGE ? -network.bus(bus).baseKv() : 0))
          .map(bus -> classes[bus])
          .distinct()
          .toList();
    }
  }

  private static final List<Integer> COLOURS =
      List.of(
          Symbol.VERMILLION,
          Symbol.ORANGE,
          Symbol.GREEN,
          Symbol.BLUE,
          Symbol.SKY,
          Symbol.PURPLE,
          0x8C6D31,
          0x7A5CC6);

  public Lens {
    hidden = Set.copyOf(hidden);
    moved = Map.copyOf(moved);
  }

  BitSet hiddenBuses(Network network) {
    BitSet buses = new BitSet();
    for (Colouring kind :
        hidden.isEmpty() ? List.<Colouring>of() : List.of(Colouring.VOLTAGE, Colouring.AREA)) {
      String[] classes = kind.ofEach(network);
      IntStream.range(0, classes.length)
          .filter(bus -> hidden.contains(classes[bus]))
          .forEach(buses::set);
    }
    return buses;
  }

  /** PMUs and unobserved buses keep their shapes. Classes beyond the commonest eight are grey. */
  Diagram coloured(Diagram diagram) {
    if (colouring == Colouring.OBSERVABILITY) {
      return diagram;
    }
    String[] classes = colouring.ofEach(diagram.network());
    Map<String, Long> sizes =
        Arrays.stream(classes).collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<String> all = colouring.classes(diagram.network());
    List<String> common =
        all.stream()
            .sorted(Comparator.comparing(name -> -sizes.get(name)))
            .limit(COLOURS.size())
            .toList();
    Map<String, Symbol> symbols = new HashMap<>();
    all.stream()
        .filter(common::contains)
        .forEach(
            name ->
                symbols.put(
                    name, new Symbol(Symbol.Shape.CIRCLE, COLOURS.get(symbols.size()), name)));
    Symbol other =
        new Symbol(
            Symbol.Shape.CIRCLE,
            Symbol.GREY,
            colouring == Colouring.AREA ? "other areas" : "other voltages");
    Set<Symbol> plain =
        Set.of(
            Symbol.BUS,
            Symbol.of(Assessment.Observed.NEIGHBOUR),
            Symbol.of(Assessment.Observed.INFERRED));
    Graph graph = diagram.network().graph();
    return diagram
        .withSymbols(
            bus ->
                plain.contains(diagram.symbol(bus))
                    ? symbols.getOrDefault(classes[bus], other)
                    : diagram.symbol(bus).shape() == Symbol.Shape.SQUARE
                        ? new Symbol(
                            Symbol.Shape.SQUARE, Symbol.BLACK, diagram.symbol(bus).meaning())
                        : diagram.symbol(bus))
        .withStrokes(
            branch ->
                diagram.stroke(branch).width() > 2
                    ? diagram.stroke(branch)
                    : !classes[graph.from(branch)].equals(classes[graph.to(branch)])
                        ? Stroke.BRANCH
                        : new Stroke(
                            symbols.getOrDefault(classes[graph.from(branch)], other).colour(),
                            1,
                            false,
                            ""));
  }
}
