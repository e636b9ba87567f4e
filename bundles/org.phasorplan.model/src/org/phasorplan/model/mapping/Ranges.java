package org.phasorplan.model.mapping;

import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.phasorplan.core.LabelRanges;
import org.phasorplan.core.Network;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.GridPackage;

/** The buses that the model's ranges stand for. */
final class Ranges {
  private Ranges() {}

  static BitSet buses(BusRange range, Network network) {
    String first = Findings.resolved(range.getFirst()).getLabel();
    return range.getLast() == null
        ? network.buses(first)
        : LabelRanges.buses(network, first, Findings.resolved(range.getLast()).getLabel());
  }

  /** Applies a step to each bus of each range, and records at the range what it refuses. */
  static void forEachBus(
      List<BusRange> ranges,
      Network network,
      Findings findings,
      ObjIntConsumer<Findings.Place> step) {
    for (BusRange range : ranges) {
      Findings.Place place = findings.at(range, GridPackage.Literals.BUS_RANGE__FIRST);
      place.attempt(() -> buses(range, network).stream().forEach(bus -> step.accept(place, bus)));
    }
  }
}
