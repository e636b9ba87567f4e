package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;

/** Why a study is impossible: a blind spot with fewer possible PMU sites than it needs. */
public final class Obstacle {
  private final Study study;
  private final BlindSpot spot;
  private final BitSet forbidden;
  private final int sites;

  private Obstacle(Study study, BlindSpot spot, BitSet allowed) {
    this.study = study;
    this.spot = spot;
    forbidden =
        IntList.toBitSet(
            IntList.filter(
                spot.observers(), bus -> !allowed.get(bus) && !study.network().isStar(bus)));
    sites = IntList.filter(spot.observers(), allowed::get).length;
  }

  /** The obstacles of a study; none exactly if some placement meets it. */
  public static List<Obstacle> of(Study study) {
    BitSet allowed = study.candidates();
    allowed.or(study.installed());
    Map<String, Obstacle> distinct = new LinkedHashMap<>();
    for (BlindSpot spot : new Observability(study).blindSpots(allowed)) {
      distinct.putIfAbsent(
          Arrays.toString(spot.buses()) + spot.outage(), new Obstacle(study, spot, allowed));
    }
    return List.copyOf(distinct.values());
  }

  /** The buses that cannot be observed. */
  public BitSet buses() {
    return IntList.toBitSet(IntList.filter(spot.buses(), bus -> !study.network().isStar(bus)));
  }

  /** The forbidden buses from which they could be. */
  public BitSet forbidden() {
    return (BitSet) forbidden.clone();
  }

  /** The outage in which they cannot be observed, if they can be without it. */
  public Optional<Contingency.Outage> outage() {
    return spot.outage();
  }

  /** The buses, the contingency, the constraint, and what would mend it. */
  public String describe() {
    Network network = study.network();
    String event =
        outage()
            .map(outage -> " after " + outage.describe(network))
            .orElse(sites == 0 ? "" : " after the loss of " + Phrases.count(sites, "PMU"));
    String cause =
        sites == 0
            ? "no bus that would observe it may have a PMU"
            : "only " + Phrases.count(sites, "bus") + " on or beside it may have a PMU";
    List<String> remedies = new ArrayList<>();
    int lacking = spot.demand() - sites;
    if (lacking <= forbidden.cardinality()) {
      remedies.add(
          "allow "
              + (lacking < forbidden.cardinality() ? lacking + " of " : "")
              + "the forbidden "
              + Phrases.buses(network, forbidden));
    }
    if (sites > 0) {
      remedies.add("lower pmu-loss to " + (sites - 1));
    }
    remedies.add("add a flow or injection measurement there");
    return Phrases.buses(network, buses())
        + " cannot be observed"
        + event
        + ": "
        + cause
        + "; "
        + String.join(", or ", remedies);
  }
}
