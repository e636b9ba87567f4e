package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.leash.Leash;

/**
 * The rows of the limits on deviations in one state. Those that are proven are kept for later
 * searches.
 */
final class UncertainSpots {
  private static final int FIRST_BUSES = 8;

  /** A window that is barely too uncertain gives a long row, so a wider one is tried. */
  private static final double AMPLE_EXCESS = 2;

  /** Errors are multiplied among buses that no device sees, so a window grows along those first. */
  private static final int SEEN_STEP = 3;

  /** A guess holds the phasors that help at least this share of what the best one does. */
  private static final double GUESS_SHARE = 0.7;

  private final Phasors phasors;
  private final Graph graph;

  private final boolean wholeBuses;
  private final List<Demand> proven = new ArrayList<>();

  /** For a variable of a bus, phasors of which one is to be measured. */
  private record Demand(int bus, DeviationLimit limit, Map<Integer, List<Integer>> phasors) {
    boolean isMetBy(Map<Integer, Set<Integer>> measured) {
      return phasors.entrySet().stream()
          .anyMatch(
              entry ->
                  !Collections.disjoint(
                      measured.getOrDefault(entry.getKey(), Set.of()), entry.getValue()));
    }
  }

  UncertainSpots(Phasors phasors, boolean wholeBuses) {
    this.phasors = phasors;
    this.wholeBuses = wholeBuses;
    graph = phasors.graph;
  }

  List<BlindSpot> violatedBy(Plan plan, int variables, AccuracyLimit.Rest rest) {
    Map<Integer, Set<Integer>> measured = Phasors.of(plan.devices());
    List<Demand> known = proven.stream().filter(demand -> !demand.isMetBy(measured)).toList();
    return (known.isEmpty()
            ? find(Placement.of(plan), measured, variables / phasors.variablesPerBus(), rest)
            : known)
        .stream().map(this::row).toList();
  }

  private List<Demand> find(
      Placement placement,
      Map<Integer, Set<Integer>> measured,
      int buses,
      AccuracyLimit.Rest rest) {
    Deviations deviations = new Deviations(placement);
    List<Deviations.Miss> beyond = deviations.misses();
    List<Demand> demands = new ArrayList<>();
    BitSet explained = new BitSet();
    for (Deviations.Miss miss : beyond) {
      int bus = miss.bus();
      if (!explained.get(bus)) {
        List<Integer> near = nearest(bus, placement, buses);
        Optional<Demand> found = prove(near, measured, miss);
        found.ifPresent(proven::add);
        if (found.isEmpty()
            && rest == AccuracyLimit.Rest.GUESSED
            && Double.isFinite(miss.excess())) {
          found = guess(near, measured, deviations, miss);
        }
        found.ifPresent(demands::add);
        found
            .<Collection<Integer>>map(demand -> demand.phasors.keySet())
            .orElse(near.subList(0, Math.min(FIRST_BUSES, near.size())))
            .forEach(explained::set);
      }
    }
    if (demands.isEmpty() && !beyond.isEmpty() && rest != AccuracyLimit.Rest.IGNORED) {
      demands.add(
          new Demand(
              beyond.get(0).bus(),
              beyond.get(0).limit(),
              IntStream.range(0, graph.busCount())
                  .boxed()
                  .collect(Collectors.toMap(bus -> bus, bus -> phasors.missing(bus, measured)))));
    }
    return demands;
  }

  private Optional<Demand> prove(
      List<Integer> near, Map<Integer, Set<Integer>> measured, Deviations.Miss miss) {
    for (int size = FIRST_BUSES; ; size *= 2) {
      Leash.checkInterrupt();
      UncertainWindow window =
          new UncertainWindow(
              phasors, near.subList(0, Math.min(size, near.size())), miss.limit(), measured);
      if (size >= near.size()
          || window.excess() > Math.min(AMPLE_EXCESS, Math.sqrt(miss.excess()))) {
        return window.excess() > 1
            ? Optional.of(new Demand(near.get(0), miss.limit(), window.needed(wholeBuses)))
            : Optional.empty();
      }
    }
  }

  /** The phasors that would each mend the variable in this plan, or else help it most. */
  private Optional<Demand> guess(
      List<Integer> near,
      Map<Integer, Set<Integer>> measured,
      Deviations deviations,
      Deviations.Miss miss) {
    record Gain(int bus, int phasor, double variance) {}
    ToDoubleBiFunction<Map<Integer, Double>, Double> gainOf = deviations.gainsAt(miss);
    List<Gain> gains =
        near.stream()
            .flatMap(
                bus ->
                    phasors.missing(bus, measured).stream()
                        .map(
                            phasor ->
                                new Gain(
                                    bus,
                                    phasor,
                                    phasors.rows(bus, phasor).stream()
                                        .mapToDouble(
                                            row ->
                                                gainOf.applyAsDouble(
                                                    row,
                                                    phasors.worth(
                                                        phasors.installed.of(bus, phasor),
                                                        phasors.sigma(bus))))
                                        .max()
                                        .orElseThrow())))
            .toList();
    double enough =
        Math.min(
            deviations.variance(miss) - Math.pow(miss.limit().value().doubleValue(), 2),
            GUESS_SHARE * gains.stream().mapToDouble(Gain::variance).max().orElse(0));
    return enough > 0
        ? Optional.of(
            new Demand(
                near.get(0),
                miss.limit(),
                gains.stream()
                    .filter(gain -> gain.variance >= enough)
                    .collect(
                        Collectors.groupingBy(
                            Gain::bus, Collectors.mapping(Gain::phasor, Collectors.toList())))))
        : Optional.empty();
  }

  private List<Integer> nearest(int centre, Placement placement, int count) {
    Set<Integer> order = new LinkedHashSet<>();
    PriorityQueue<Long> queue = new PriorityQueue<>(List.of((long) centre));
    while (!queue.isEmpty() && order.size() < count) {
      long next = queue.remove();
      int bus = (int) next;
      if (order.add(bus)) {
        for (int i = 0; i < graph.degree(bus); i++) {
          int far = graph.neighbour(bus, i);
          long distance =
              (next >> Integer.SIZE)
                  + (placement.boi(bus) > 0 && placement.boi(far) > 0 ? SEEN_STEP : 1);
          queue.add(distance << Integer.SIZE | far);
        }
      }
    }
    return List.copyOf(order);
  }

  private BlindSpot row(Demand demand) {
    Map<Integer, List<Integer>> needed = demand.phasors;
    int[] observers =
        needed.keySet().stream()
            .filter(at -> !needed.get(at).isEmpty())
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    return new BlindSpot(
        new int[] {demand.bus},
        1,
        new Sight(
            graph,
            observers,
            at -> needed.get(at).contains(Phasors.VOLTAGE),
            (circuit, end) -> needed.get(end).contains(circuit),
            "",
            new Occasion(Optional.empty(), false, " within " + demand.limit.describe()),
            true));
  }
}
