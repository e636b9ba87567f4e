package org.phasorplan.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * One entry of a list of contingencies: branches that are out together.
 *
 * @param branches ascending; none if the event changes only loads or generators
 * @param buses those that are switched off with all their branches, and so need not be observed
 * @param idle what it names that is out of service in this network, but may not be in another state
 * @param injecting the buses that get load or generation, and so are no zero injections meanwhile
 *     (since 0.2)
 */
public record NamedOutage(
    String name,
    List<Integer> branches,
    List<Integer> buses,
    List<Idle> idle,
    List<Integer> injecting) {
  /** A branch by its ends and its circuit, or a bus if the other two are empty. */
  public record Idle(String from, String to, String circuit) {}

  public NamedOutage {
    idle = List.copyOf(idle);
    branches = List.copyOf(new TreeSet<>(branches));
    buses = List.copyOf(new TreeSet<>(buses));
    injecting = List.copyOf(new TreeSet<>(injecting));
  }

  public NamedOutage(String name, List<Integer> branches, List<Integer> buses, List<Idle> idle) {
    this(name, branches, buses, idle, List.of());
  }

  /** With the branches of the buses among those that are out. */
  public static NamedOutage of(
      String name, Graph graph, Collection<Integer> branches, Collection<Integer> buses) {
    List<Integer> out = new ArrayList<>(branches);
    buses.forEach(
        bus ->
            IntStream.range(0, graph.branchDegree(bus))
                .forEach(i -> out.add(graph.branchAt(bus, i))));
    return new NamedOutage(name, out, List.copyOf(buses), List.of());
  }

  public NamedOutage withIdle(List<Idle> others) {
    return new NamedOutage(name, branches, buses, others, injecting);
  }

  /**
   * @since 0.2
   */
  public NamedOutage withInjecting(List<Integer> others) {
    return new NamedOutage(name, branches, buses, idle, others);
  }
}
