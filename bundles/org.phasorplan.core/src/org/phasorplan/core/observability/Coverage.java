package org.phasorplan.core.observability;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;

/**
 * One placement under contingencies. Each recheck looks only at the buses that the event can
 * affect.
 */
final class Coverage {
  /** Receives a contingency that blinds something, with all that is unobserved in its reach. */
  interface Listener {
    void failed(Contingency contingency, int[] unobserved);
  }

  private final Network network;
  private final Graph graph;
  private final Inference inference;
  private final Coupling coupling;
  private final BitSet pmus;

  /** For each bus, the PMUs on or beside it. A recheck changes these and puts them back. */
  private final int[] watchers;

  private final int[] unobserved;
  private final BitSet unobservedSet;

  Coverage(Network network, Inference inference, Coupling coupling, BitSet pmus) {
    this.network = network;
    this.inference = inference;
    this.coupling = coupling;
    this.pmus = pmus;
    graph = network.graph();
    watchers = new int[graph.busCount()];
    for (int pmu = pmus.nextSetBit(0); pmu >= 0; pmu = pmus.nextSetBit(pmu + 1)) {
      count(pmu, 1);
    }
    unobserved = inference.unobserved(unwatched(), Inference.INTACT);
    unobservedSet = IntList.toBitSet(unobserved);
  }

  /** Another placement, of which only what the difference can reach is looked at. */
  Coverage(Coverage earlier, BitSet pmus) {
    network = earlier.network;
    inference = earlier.inference;
    coupling = earlier.coupling;
    graph = earlier.graph;
    this.pmus = pmus;
    watchers = earlier.watchers.clone();
    BitSet changed = (BitSet) pmus.clone();
    changed.xor(earlier.pmus);
    IntList left = new IntList();
    for (int pmu = changed.nextSetBit(0); pmu >= 0; pmu = changed.nextSetBit(pmu + 1)) {
      count(pmu, pmus.get(pmu) ? 1 : -1);
      for (int bus : pmus.get(pmu) ? new int[0] : graph.reach(pmu)) {
        left.add(bus);
      }
    }
    BitSet doubtful = IntList.toBitSet(unwatchedRegion(left.toArray()));
    doubtful.or(earlier.unobservedSet);
    unobserved =
        inference.unobserved(
            IntList.filter(IntList.of(doubtful), bus -> watchers[bus] == 0), Inference.INTACT);
    unobservedSet = IntList.toBitSet(unobserved);
  }

  /** The buses with no PMU on or beside them. */
  int[] unwatched() {
    IntList unwatched = new IntList();
    for (int bus = 0; bus < watchers.length; bus++) {
      if (watchers[bus] == 0) {
        unwatched.add(bus);
      }
    }
    return unwatched.toArray();
  }

  /** The buses unobserved without any contingency, star points included. */
  int[] unobserved() {
    return unobserved;
  }

  /** Those of the buses that need observing, and are observed without any contingency. */
  int[] blinded(int[] buses) {
    return IntList.filter(buses, bus -> !network.isStar(bus) && !unobservedSet.get(bus));
  }

  private void count(int pmu, int change) {
    watchers[pmu] += change;
    for (int i = 0; i < graph.degree(pmu); i++) {
      watchers[graph.neighbour(pmu, i)] += change;
    }
  }

  int[] unwatchedRegion(int[] seeds) {
    return coupling.region(seeds, bus -> watchers[bus] == 0, Integer.MAX_VALUE);
  }

  /** The unwatched buses that the loss of these PMUs can affect. */
  private int[] regionWithout(List<Integer> lost) {
    IntList seeds = new IntList();
    for (int pmu : lost) {
      count(pmu, -1);
      for (int bus : graph.reach(pmu)) {
        seeds.add(bus);
      }
    }
    int[] region = unwatchedRegion(seeds.toArray());
    lost.forEach(pmu -> count(pmu, 1));
    return region;
  }

  int[] unobservedWithout(List<Integer> lost) {
    return inference.unobserved(regionWithout(lost), Inference.INTACT);
  }

  /**
   * Finds the losses of up to {@code most} PMUs that blind something. A blind spot hangs together,
   * so it is enough to start from the watchers of one bus and add those of a bus tied to what is
   * already unwatched. A loss that fails is not extended.
   */
  void scanLosses(int most, Listener listener) {
    Set<List<Integer>> tried = new HashSet<>();
    Deque<List<Integer>> open = new ArrayDeque<>();
    for (int bus = 0; most > 0 && bus < watchers.length; bus++) {
      extend(List.of(), bus, most, tried, open);
    }
    while (!open.isEmpty()) {
      Inference.checkInterrupt();
      List<Integer> lost = open.removeFirst();
      int[] region = regionWithout(lost);
      int[] left = inference.unobserved(region, Inference.INTACT);
      if (blinded(left).length > 0) {
        listener.failed(new Contingency.PmuLoss(lost), left);
      } else if (lost.size() < most) {
        for (int bus : region) {
          coupling.forEachPartner(bus, partner -> extend(lost, partner, most, tried, open));
        }
      }
    }
  }

  private void extend(
      List<Integer> lost, int bus, int most, Set<List<Integer>> tried, Deque<List<Integer>> open) {
    if (watchers[bus] == 0 || watchers[bus] > most) {
      return;
    }
    Set<Integer> union = new TreeSet<>(lost);
    for (int observer : graph.reach(bus)) {
      if (pmus.get(observer)) {
        union.add(observer);
      }
    }
    List<Integer> larger = List.copyOf(union);
    if (larger.size() <= most && tried.add(larger)) {
      open.addLast(larger);
    }
  }

  void scanOutages(BitSet branches, Listener listener) {
    for (int branch = branches.nextSetBit(0);
        branch >= 0;
        branch = branches.nextSetBit(branch + 1)) {
      Inference.checkInterrupt();
      int[] left = unobservedInOutage(branch);
      if (blinded(left).length > 0) {
        listener.failed(new Contingency.Outage(branch), left);
      }
    }
  }

  int[] unobservedInOutage(int branch) {
    IntList seeds = new IntList();
    for (int end : new int[] {graph.from(branch), graph.to(branch)}) {
      seeds.add(end);
      coupling.forEachPartner(end, seeds::add);
    }
    countAcross(branch, -1);
    int[] region = unwatchedRegion(seeds.toArray());
    countAcross(branch, 1);
    return region.length == 0 ? region : inference.unobserved(region, branch);
  }

  private void countAcross(int branch, int change) {
    if (!graph.hasParallel(branch)) {
      watchers[graph.from(branch)] += pmus.get(graph.to(branch)) ? change : 0;
      watchers[graph.to(branch)] += pmus.get(graph.from(branch)) ? change : 0;
    }
  }
}
