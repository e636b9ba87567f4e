package org.phasorplan.core.review;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Location;
import org.phasorplan.core.Network;
import org.phasorplan.core.Substations;

/**
 * Finds the substations whose buses lie far apart. Each method gives a message by the first bus.
 *
 * @param located wins over the buses' own locations
 */
record Spread(Network network, Map<Integer, Location> located) {
  private static final double MOST_KM = 5;
  private static final double EARTH_KM = 6_371;

  /** The yards of one substation may be joined through a neighbour or two. */
  private static final int MOST_LINES = 3;

  Map<Integer, String> onTheMap(Substations substations) {
    Map<Integer, String> spread = new TreeMap<>();
    for (List<Integer> buses : substations.all()) {
      List<Integer> known = buses.stream().filter(bus -> location(bus).isPresent()).toList();
      known.stream()
          .skip(1)
          .filter(bus -> km(known.get(0), bus) > MOST_KM)
          .findFirst()
          .ifPresent(
              far ->
                  spread.put(
                      buses.get(0),
                      message(
                          substations,
                          known.get(0),
                          far,
                          Math.round(km(known.get(0), far)) + " km")));
    }
    return spread;
  }

  /** Only where the map does not tell. */
  Map<Integer, String> inTheNetwork(Substations substations) {
    Map<Integer, String> spread = new TreeMap<>();
    for (List<Integer> buses : substations.all()) {
      if (buses.size() > 1 && buses.stream().anyMatch(bus -> location(bus).isEmpty())) {
        Set<Integer> near = near(buses.get(0));
        buses.stream()
            .filter(bus -> !near.contains(bus))
            .findFirst()
            .ifPresent(
                far ->
                    spread.put(
                        buses.get(0),
                        message(
                            substations, buses.get(0), far, "more than " + MOST_LINES + " lines")));
      }
    }
    return spread;
  }

  private String message(Substations substations, int one, int other, String distance) {
    return "the buses "
        + network.label(one)
        + " and "
        + network.label(other)
        + " of the substation "
        + substations.name(one)
        + " lie "
        + distance
        + " apart";
  }

  private Set<Integer> near(int start) {
    Graph graph = network.graph();
    Set<Integer> reached = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    for (int lines = 0; lines <= MOST_LINES; lines++) {
      Deque<Integer> beyond = new ArrayDeque<>();
      while (!open.isEmpty()) {
        int bus = open.pop();
        for (int i = reached.add(bus) ? graph.branchDegree(bus) - 1 : -1; i >= 0; i--) {
          int branch = graph.branchAt(bus, i);
          (network.branch(branch).kind() == Branch.Kind.LINE ? beyond : open)
              .add(graph.farEnd(branch, bus));
        }
      }
      open = beyond;
    }
    return reached;
  }

  private Optional<Location> location(int bus) {
    return located.containsKey(bus) ? Optional.of(located.get(bus)) : network.bus(bus).location();
  }

  /** By the haversine formula. */
  private double km(int one, int other) {
    Location a = location(one).orElseThrow();
    Location b = location(other).orElseThrow();
    double north = Math.sin(Math.toRadians(a.latitude() - b.latitude()) / 2);
    double east = Math.sin(Math.toRadians(a.longitude() - b.longitude()) / 2);
    return 2
        * EARTH_KM
        * Math.asin(
            Math.min(
                1,
                Math.sqrt(
                    north * north
                        + Math.cos(Math.toRadians(a.latitude()))
                            * Math.cos(Math.toRadians(b.latitude()))
                            * east
                            * east)));
  }
}
