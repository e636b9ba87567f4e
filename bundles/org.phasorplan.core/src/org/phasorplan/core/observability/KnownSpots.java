package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;

/** The blind spots that a search can start from, before it has tried any plan. Not thread-safe. */
public final class KnownSpots {
  private final Study study;
  private final Network network;
  private final SpotFinder finder;
  private final BitSet outages;

  private final UnaryOperator<List<BlindSpot>> further;

  /**
   * @param further gives the rows of the losses of sites, the other states, the rules and the
   *     quotas, from the others
   */
  KnownSpots(Study study, SpotFinder finder, UnaryOperator<List<BlindSpot>> further) {
    this.further = further;
    this.study = study;
    this.finder = finder;
    network = study.network();
    outages = OutageNumbers.demandedBy(study);
  }

  /** The study's blind spots of a single bus. Without flows and injections there are no others. */
  public List<BlindSpot> ofSingleBuses() {
    return ofSingleBuses(everyBus());
  }

  private BitSet everyBus() {
    BitSet buses = new BitSet();
    buses.set(0, network.busCount());
    return buses;
  }

  private List<BlindSpot> ofSingleBuses(BitSet buses) {
    List<BlindSpot> spots = new ArrayList<>();
    for (int bus = buses.nextSetBit(0); bus >= 0; bus = buses.nextSetBit(bus + 1)) {
      Leash.checkInterrupt();
      finder.addIfBlind(new int[] {bus}, Inference.INTACT, spots);
    }
    for (int outage : IntList.of(outages)) {
      for (int branch : finder.outages.branches(outage)) {
        for (int end : new int[] {network.graph().from(branch), network.graph().to(branch)}) {
          if (buses.get(end) || finder.outages.isListed(outage)) {
            finder.addIfBlind(new int[] {end}, outage, spots);
          }
        }
      }
    }
    spots.addAll(further.apply(spots));
    return spots;
  }

  /**
   * The blind spots of a single bus, and what is still blind of the larger spots of an earlier
   * study. Only those are looked at that the differences between the studies can reach.
   *
   * @param known spots of the earlier study, all those of a single bus among them
   */
  public List<BlindSpot> after(Study earlier, List<BlindSpot> known) {
    BitSet changed = Difference.between(earlier, study).orElseGet(this::everyBus);
    boolean sameNumbers = changed.cardinality() < network.busCount();
    List<BlindSpot> spots = ofSingleBuses(changed);
    List<BlindSpot> doubtful = new ArrayList<>();
    for (BlindSpot spot : known) {
      if (!spot.isPlain()) {
        continue;
      }
      if (sameNumbers && !spot.touches(changed)) {
        spots.add(spot.asDemandedBy(finder));
      } else if (spot.size() > 1) {
        doubtful.add(spot);
      }
    }
    spots.addAll(recall(doubtful, earlier.network()));
    return spots;
  }

  /**
   * What is still blind in this study of the spots of another, whose buses are matched by their
   * labels.
   */
  List<BlindSpot> recall(List<BlindSpot> earlier, Network earlierNetwork) {
    List<BlindSpot> spots = new ArrayList<>();
    for (BlindSpot spot : earlier) {
      Leash.checkInterrupt();
      int outage = spot.outage().map(Contingency.Outage::branch).orElse(Inference.INTACT);
      if (outage == Inference.INTACT || outages.get(outage) && !finder.outages.isListed(outage)) {
        finder.addIfBlind(
            Arrays.stream(spot.buses())
                .map(bus -> network.counterpart(earlierNetwork, bus))
                .filter(bus -> bus >= 0)
                .distinct()
                .toArray(),
            outage,
            spots);
      }
    }
    return spots;
  }
}
