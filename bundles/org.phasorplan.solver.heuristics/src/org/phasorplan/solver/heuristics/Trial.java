package org.phasorplan.solver.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Probe;

/**
 * A placement that is being changed, and what it leaves unobserved. Each change is rechecked
 * locally.
 */
final class Trial {
  private final Network network;
  private final Probe probe;
  private final BitSet pmus = new BitSet();
  private final int[] watchers;
  private final BitSet unobserved;

  Trial(Study study, BitSet start) {
    network = study.network();
    probe = new Probe(study);
    watchers = new int[network.busCount()];
    pmus.or(start);
    Placement.of(study, start).allPmus().stream()
        .flatMap(pmu -> Arrays.stream(network.graph().reach(pmu)))
        .forEach(bus -> watchers[bus]++);
    unobserved = new Observability(study).unobserved(start);
  }

  /** The new PMUs. */
  BitSet pmus() {
    return (BitSet) pmus.clone();
  }

  boolean has(int bus) {
    return pmus.get(bus);
  }

  BitSet unobserved() {
    return (BitSet) unobserved.clone();
  }

  int unobservedCount() {
    return unobserved.cardinality();
  }

  /** Adds a PMU at each of these buses that has none, and takes the others' away. */
  void flip(int... sites) {
    int[] reach = new int[0];
    for (int site : sites) {
      int[] watched = network.graph().reach(site);
      pmus.flip(site);
      for (int bus : watched) {
        watchers[bus] += pmus.get(site) ? 1 : -1;
        unobserved.clear(bus);
      }
      reach = Arrays.copyOf(reach, reach.length + watched.length);
      System.arraycopy(watched, 0, reach, reach.length - watched.length, watched.length);
    }
    int[] region = probe.region(probe.withPartners(reach), bus -> watchers[bus] == 0);
    for (int bus : region) {
      unobserved.clear(bus);
    }
    for (int bus : probe.unobserved(region, Probe.INTACT)) {
      unobserved.set(bus, !network.isStar(bus));
    }
  }

  /** Flips, and flips back unless all buses are observed then. Returns whether they were. */
  boolean tryFlip(int... sites) {
    flip(sites);
    boolean observable = unobserved.isEmpty();
    if (!observable) {
      flip(sites);
    }
    return observable;
  }
}
