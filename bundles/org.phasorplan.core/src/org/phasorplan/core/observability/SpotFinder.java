package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;

/** Cuts unobserved buses into small blind spots, since a small spot says more than a large one. */
final class SpotFinder {

  /** The buses around one in which a spot is first looked for, and by how much they then grow. */
  private static final int SMALL = 4;

  private final Network network;
  private final Inference inference;
  private final Coupling coupling;
  private final int pmuLoss;
  final OutageNumbers outages;
  final BitSet targets;
  final BitSet secured;
  private final Marks unobserved;
  private final Marks explained;
  private final Marks scratch;

  SpotFinder(Study study, Inference inference, Coupling coupling) {
    network = study.network();
    pmuLoss = study.pmuLoss();
    outages = new OutageNumbers(study);
    targets = study.targets();
    secured = study.secured();
    this.inference = inference;
    this.coupling = coupling;
    unobserved = new Marks(network.busCount());
    explained = new Marks(network.busCount());
    scratch = new Marks(network.busCount());
  }

  /** Adds spots within {@code buses}, itself a blind spot, until each wanted bus is in one. */
  void split(int[] buses, BitSet wanted, int outage, List<BlindSpot> spots) {
    split(buses, wanted, outage, Integer.MAX_VALUE, spots);
  }

  /**
   * Only the smaller spots, but at least one if a target is among the buses. Large ones take long
   * to shrink, and mostly vanish when the small ones are mended.
   */
  List<BlindSpot> smallest(int[] buses) {
    List<BlindSpot> spots = new ArrayList<>();
    for (int most = SMALL; spots.isEmpty() && most / SMALL <= buses.length; most *= SMALL) {
      split(buses, targets, Inference.INTACT, most, spots);
    }
    return spots;
  }

  private void split(int[] buses, BitSet wanted, int outage, int most, List<BlindSpot> spots) {
    unobserved.set(buses);
    explained.clear();
    for (int bus : buses) {
      if (wanted.get(bus) && !explained.has(bus) && !outages.switchesOff(bus, outage)) {
        Leash.checkInterrupt();
        int[] spot = surround(bus, outage, most);
        for (int member : spot) {
          explained.add(member);
        }
        if (spot.length > 0) {
          spots.add(spot(spot, outage));
        }
      }
    }
  }

  /** A small spot around one of {@code buses}, which are a blind spot of the intact network. */
  BlindSpot around(int bus, int[] buses) {
    unobserved.set(buses);
    return spot(surround(bus, Inference.INTACT, Integer.MAX_VALUE), Inference.INTACT);
  }

  boolean isBlindAlone(int bus) {
    return inference.unobserved(new int[] {bus}, Inference.INTACT).length > 0;
  }

  /** Adds those of the buses that are a blind spot by themselves. */
  void addIfBlind(int[] buses, int outage, List<BlindSpot> spots) {
    int[] blind = inference.unobserved(buses, outage);
    for (int bus : blind) {
      if ((outage == Inference.INTACT ? targets : secured).get(bus)
          && !outages.switchesOff(bus, outage)) {
        spots.add(spot(blind, outage));
        return;
      }
    }
  }

  /**
   * A blind spot that holds the bus, from ever wider surroundings. If those of about {@code most}
   * buses have none, it is empty, and they count as explained.
   */
  private int[] surround(int bus, int outage, int most) {
    for (int limit = 2; ; limit *= 2) {
      int[] near = coupling.region(new int[] {bus}, unobserved::has, limit);
      int[] spot = inference.spotAround(near, outage);
      if (spot.length > 0) {
        return spot;
      }
      if (near.length < limit) {
        throw new IllegalStateException(
            "bus " + network.label(bus) + " is unobserved, but in no blind spot");
      }
      if (limit >= most) {
        Arrays.stream(near).forEach(explained::add);

        return spot;
      }
    }
  }

  /** The bus and its neighbours, ascending. */
  private static int[] around(Graph graph, int bus) {
    int[] buses = graph.reach(bus);
    for (int i = 1; i < buses.length && buses[i] < bus; i++) {
      buses[i - 1] = buses[i];
      buses[i] = bus;
    }
    return buses;
  }

  BlindSpot spot(int[] members, int outage) {
    Graph graph = network.graph();
    if (members.length == 1 && outage == Inference.INTACT) {
      return new BlindSpot(members, around(graph, members[0]), demand(members, outage), outage);
    }
    int[] buses = members.clone();
    Arrays.sort(buses);
    scratch.set(buses);
    IntList observers = new IntList();
    for (int bus : buses) {
      observers.add(bus);
      for (int i = 0; i < graph.branchDegree(bus); i++) {
        int branch = graph.branchAt(bus, i);
        if (!outages.isOut(branch, outage) && scratch.add(graph.farEnd(branch, bus))) {
          observers.add(graph.farEnd(branch, bus));
        }
      }
    }
    int[] ascending = observers.toArray();
    Arrays.sort(ascending);
    if (outages.isListed(outage)) {
      IntPredicate inside = bus -> Arrays.binarySearch(buses, bus) >= 0;
      return new BlindSpot(
          buses,
          1,
          new Sight(
              graph,
              ascending,
              inside,
              (circuit, end) ->
                  !outages.isOut(circuit, outage) && inside.test(graph.farEnd(circuit, end)),
              "",
              Occasion.after(outages.contingency(outage), network),
              false));
    }
    return new BlindSpot(buses, ascending, demand(buses, outage), outage);
  }

  /** What the study demands of a spot. */
  int demand(int[] buses, int outage) {
    for (int i = 0; outage == Inference.INTACT && pmuLoss > 0 && i < buses.length; i++) {
      if (secured.get(buses[i])) {
        return pmuLoss + 1;
      }
    }
    return 1;
  }
}
