package org.phasorplan.core.observability;

import java.util.List;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;

/**
 * The buses that each measurement involves, and the measurements that involve each bus. PMUs are
 * left out.
 */
final class Footprints {
  final int[][] buses;

  /** Those of a bus are from its start up to that of the next bus. */
  final int[] measurements;

  final int[] start;

  Footprints(Study study) {
    Graph graph = study.network().graph();
    List<Measurement> all = study.measurements();
    buses = new int[all.size()][];
    start = new int[graph.busCount() + 1];
    for (int i = 0; i < buses.length; i++) {
      buses[i] =
          all.get(i).kind() == Measurement.Kind.PMU
              ? new int[0]
              : Coupling.footprint(graph, all.get(i));
      for (int bus : buses[i]) {
        start[bus]++;
      }
    }
    for (int bus = 0; bus < graph.busCount(); bus++) {
      start[bus + 1] += start[bus];
    }
    measurements = new int[start[graph.busCount()]];
    for (int i = buses.length - 1; i >= 0; i--) {
      for (int bus : buses[i]) {
        measurements[--start[bus]] = i;
      }
    }
  }
}
