package org.phasorplan.report.diagram;

import java.util.BitSet;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;

/**
 * The part of a network that a study is about: a utility's own, in a case of its whole
 * interconnection.
 *
 * @since 0.2
 */
public final class OwnPart {
  private OwnPart() {}

  /**
   * The buses to observe, those with a device, and those that may get one unless most may. If the
   * study names none of these, it is all of them.
   */
  public static BitSet of(Study study) {
    Network network = study.network();
    BitSet own = study.scored();
    own.or(study.installed());
    own.or(study.required());
    if (2 * study.candidates().cardinality() <= network.busCount()) {
      own.or(study.candidates());
    }
    if (own.isEmpty()) {
      own.set(0, network.busCount());
    }
    Graph graph = network.graph();
    for (int bus = 0; bus < network.busCount(); bus++) {
      for (int i = 0; network.isStar(bus) && i < graph.degree(bus); i++) {
        own.set(bus, own.get(bus) || own.get(graph.neighbour(bus, i)));
      }
    }
    return own;
  }
}
