package org.phasorplan.core;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The sets of circuits that can be named at once. */
public final class CircuitGroups {
  public static final List<String> WORDS = List.of("ties", "transformers", "lines");

  private CircuitGroups() {}

  /** Those that one of {@link #WORDS} names. If there are none, a warning says so. */
  public static BitSet named(Network network, String word, Consumer<String> warn) {
    BitSet circuits =
        switch (Suggestions.choose(
            "group of circuits", word, WORDS.toArray(String[]::new), known -> known)) {
          case "ties" -> ties(network);
          case "transformers" -> transformers(network);
          default -> lines(network);
        };
    if (circuits.isEmpty()) {
      warn.accept("'" + word + "' matches no circuit of network " + network.name());
    }
    return circuits;
  }

  /**
   * The circuits with an end at one of the buses.
   *
   * @since 0.2
   */
  public static BitSet at(Network network, BitSet buses) {
    Graph graph = network.graph();
    BitSet circuits = new BitSet();
    IntStream.range(0, graph.branchCount())
        .filter(branch -> buses.get(graph.from(branch)) || buses.get(graph.to(branch)))
        .forEach(circuits::set);
    return circuits;
  }

  private static BitSet lines(Network network) {
    BitSet circuits = transformers(network);
    circuits.flip(0, network.branchCount());
    return circuits;
  }

  /** The branches between two areas. */
  static BitSet ties(Network network) {
    return where(
        network,
        (from, to) ->
            !from.area().isEmpty()
                && !to.area().isEmpty()
                && !from.area().equals(to.area())
                && !from.isStar()
                && !to.isStar());
  }

  /** Some files mark a transformer only by the voltages of its ends. */
  static BitSet transformers(Network network) {
    BitSet circuits =
        where(
            network,
            (from, to) ->
                from.baseKv() > 0
                    && to.baseKv() > 0
                    && Double.compare(from.baseKv(), to.baseKv()) != 0);
    IntStream.range(0, network.branchCount())
        .filter(branch -> network.branch(branch).kind() == Branch.Kind.TRANSFORMER)
        .forEach(circuits::set);
    return circuits;
  }

  private static BitSet where(Network network, BiPredicate<Bus, Bus> ends) {
    BitSet circuits = new BitSet();
    IntStream.range(0, network.branchCount())
        .filter(
            branch ->
                ends.test(
                    network.bus(network.graph().from(branch)),
                    network.bus(network.graph().to(branch))))
        .forEach(circuits::set);
    return circuits;
  }

  /**
   * @param circuit the empty string for all between the two buses
   * @throws InputException if there is none
   */
  public static BitSet between(Network network, int from, int to, String circuit) {
    BitSet circuits = new BitSet();
    circuits.set(network.branchBetween(from, to, circuit));
    Graph graph = network.graph();
    IntStream.range(0, graph.branchDegree(from))
        .map(i -> graph.branchAt(from, i))
        .filter(branch -> circuit.isEmpty() && graph.farEnd(branch, from) == to)
        .forEach(circuits::set);
    return circuits;
  }
}
