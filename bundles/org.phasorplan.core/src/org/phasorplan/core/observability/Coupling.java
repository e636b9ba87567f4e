package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;

/**
 * Which buses share a measurement. Sets of unknown buses that share none do not affect each other,
 * under any model, which is what keeps rechecks and searches local.
 */
final class Coupling {
  private final List<List<int[]>> footprints;
  private final Marks seen;

  Coupling(Study study) {
    Graph graph = study.network().graph();
    footprints = new ArrayList<>(Collections.nCopies(graph.busCount(), List.of()));
    seen = new Marks(graph.busCount());
    for (Measurement measurement : study.measurements()) {
      int[] footprint = footprint(graph, measurement);
      for (int i = 0; footprint.length > 1 && i < footprint.length; i++) {
        if (footprints.get(footprint[i]).isEmpty()) {
          footprints.set(footprint[i], new ArrayList<>());
        }
        footprints.get(footprint[i]).add(footprint);
      }
    }
  }

  /** The buses that a flow or an injection ties together; for the other kinds, the one bus. */
  static int[] footprint(Graph graph, Measurement measurement) {
    int bus = measurement.bus();
    if (measurement.kind() == Measurement.Kind.FLOW) {
      return new int[] {bus, graph.farEnd(measurement.branch(), bus)};
    }
    return measurement.kind().isInjection() ? graph.reach(bus) : new int[] {bus};
  }

  /** Visits the buses that share a measurement with {@code bus}, some of them more than once. */
  void forEachPartner(int bus, IntConsumer visit) {
    for (int[] footprint : footprints.get(bus)) {
      for (int partner : footprint) {
        visit.accept(partner);
      }
    }
  }

  /**
   * The unknown seeds and the unknown buses tied to them, nearest first, until about {@code limit}
   * are found.
   */
  int[] region(int[] seeds, IntPredicate unknown, int limit) {
    seen.clear();
    IntList region = new IntList();
    IntConsumer visit =
        bus -> {
          if (unknown.test(bus) && seen.add(bus)) {
            region.add(bus);
          }
        };
    for (int seed : seeds) {
      visit.accept(seed);
    }
    for (int next = 0; next < region.size() && region.size() < limit; next++) {
      forEachPartner(region.get(next), visit);
    }
    return region.toArray();
  }
}
