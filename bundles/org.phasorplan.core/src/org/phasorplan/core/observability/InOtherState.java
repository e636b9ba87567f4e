package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.OtherState;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;

/** Demands something of a plan as it stands in another state, in rows of the main network. */
final class InOtherState implements Requirement {
  private final Graph graph;
  private final OtherState state;
  private final Requirement demand;

  InOtherState(Study main, OtherState state, Requirement demand) {
    graph = main.network().graph();
    this.state = state;
    this.demand = demand;
  }

  @Override
  public List<BlindSpot> violatedBy(Plan plan) {
    return demand.violatedBy(state.plan(plan)).stream().map(this::row).toList();
  }

  List<BlindSpot> rowsOfSingleBuses() {
    return new Observability(state.study())
        .knownSpots().ofSingleBuses().stream().map(this::row).toList();
  }

  private int[] origins(int[] buses) {
    return Arrays.stream(buses)
        .flatMap(bus -> state.origins(bus).stream().mapToInt(Integer::intValue))
        .sorted()
        .toArray();
  }

  BlindSpot row(BlindSpot spot) {
    Network there = state.study().network();
    int[] observers =
        IntList.filter(origins(spot.observers()), bus -> !there.isStar(state.bus(bus)));
    IntUnaryOperator stands =
        bus ->
            spot.timesAt(state.bus(bus))
                + (int)
                    state
                        .measuredAnyway(state.bus(bus))
                        .filter(
                            circuit -> spot.isSeenThrough(there.graph(), circuit, state.bus(bus)))
                        .count();
    BiPredicate<Integer, Integer> through =
        (circuit, end) ->
            state.circuit(circuit, end) >= 0
                && spot.isSeenThrough(there.graph(), state.circuit(circuit, end), state.bus(end));
    String subject = spot.subject(state.study());
    Occasion occasion = spot.occasion(there).in(state);
    return new BlindSpot(
        origins(spot.buses()),
        spot.demand(),
        spot.countsPhasors()
            ? Sight.ofPhasors(graph, observers, stands, through, subject, occasion)
            : new Sight(
                graph,
                observers,
                bus -> stands.applyAsInt(bus) > 0,
                through,
                subject,
                occasion,
                !spot.countsInstalled()));
  }
}
