package org.phasorplan.core.observability;

import java.util.BitSet;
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
  private final Footprints footprints;
  private final Marks seen;
  private final Marks joining;

  Coupling(Study study) {
    footprints = new Footprints(study);
    joining = new Marks(study.measurements().size());
    seen = new Marks(study.network().busCount());
  }

  /** The buses that a flow or an injection ties together; for the other kinds, the one bus. */
  static int[] footprint(Graph graph, Measurement measurement) {
    int bus = measurement.bus();
    if (measurement.kind() == Measurement.Kind.FLOW) {
      return new int[] {bus, graph.farEnd(measurement.branch(), bus)};
    }
    return measurement.kind().isInjection() ? graph.reach(bus) : new int[] {bus};
  }

  /** The same for one of the study's, by its index. */
  int[] footprint(int measurement) {
    return footprints.buses[measurement];
  }

  /** Visits the buses that share a measurement with {@code bus}, some of them more than once. */
  void forEachPartner(int bus, IntConsumer visit) {
    for (int i = footprints.start[bus]; i < footprints.start[bus + 1]; i++) {
      for (int partner : footprints.buses[footprints.measurements[i]]) {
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
    addUnknown(seeds, unknown, region);
    for (int next = 0; next < region.size() && region.size() < limit; next++) {
      int bus = region.get(next);
      for (int i = footprints.start[bus]; i < footprints.start[bus + 1]; i++) {
        addUnknown(footprints.buses[footprints.measurements[i]], unknown, region);
      }
    }
    return region.toArray();
  }

  /** The measurements that hold one of the buses and one of the others, each once. */
  int[] measurementsJoining(int[] buses, BitSet others) {
    IntList found = new IntList();
    joining.clear();
    for (int bus : buses) {
      for (int i = footprints.start[bus]; i < footprints.start[bus + 1]; i++) {
        int measurement = footprints.measurements[i];
        if (joining.add(measurement)
            && IntList.filter(footprints.buses[measurement], others::get).length > 0) {
          found.add(measurement);
        }
      }
    }
    return found.toArray();
  }

  private void addUnknown(int[] buses, IntPredicate unknown, IntList region) {
    for (int bus : buses) {
      if (!seen.has(bus) && unknown.test(bus)) {
        seen.add(bus);
        region.add(bus);
      }
    }
  }
}
