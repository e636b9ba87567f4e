package org.phasorplan.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The buses whose angle is 0 by definition. Meters give only differences of angles, so an island
 * without a PMU needs one.
 *
 * @since 0.2
 */
public final class References {
  /** In place of labels: the network's slack buses. */
  public static final String SLACK = "auto";

  /** No search supports it, since any PMU would take its place. */
  static final Need NEED =
      new Need("reference", "a reference bus", study -> !study.references().isEmpty());

  private References() {}

  /**
   * The same study with these references, in place of any that it has.
   *
   * @param labels those of buses, or just {@link #SLACK}
   * @throws InputException if an island would have two, or has an installed PMU
   */
  public static Study given(Study study, List<String> labels) {
    Network network = study.network();
    BitSet buses =
        labels.equals(List.of(SLACK))
            ? slackBuses(network)
            : network.buses(labels.toArray(String[]::new));
    return buses.equals(study.references()) ? study : study.toBuilder().references(buses).build();
  }

  private static BitSet slackBuses(Network network) {
    BitSet buses = new BitSet();
    for (int bus = 0; bus < network.busCount(); bus++) {
      buses.set(
          bus,
          network.members(bus).stream().anyMatch(member -> member.control() == Bus.Control.SLACK));
    }
    if (buses.isEmpty()) {
      throw new InputException(
          "no slack bus is known in network " + network.name() + "; name a reference bus");
    }
    return buses;
  }

  /** The study without the references of the islands that hold these PMUs. */
  static Study yieldingTo(BitSet pmus, Study study) {
    BitSet left = study.references();
    if (left.isEmpty()) {
      return study;
    }
    int[] references = ofEachBus(study);
    pmus.stream().map(pmu -> references[pmu]).filter(bus -> bus >= 0).forEach(left::clear);
    return study.toBuilder().references(left).build();
  }

  /** Refuses two references in one island, and a PMU beside one. */
  static void check(Study study, BitSet pmus) {
    if (study.references().isEmpty()) {
      return;
    }
    Network network = study.network();
    int[] references = ofEachBus(study);
    int pmu = pmus.stream().filter(bus -> references[bus] >= 0).findFirst().orElse(-1);
    if (pmu >= 0) {
      throw new InputException(
          "bus "
              + network.label(references[pmu])
              + " cannot be a reference, since its island in network "
              + network.name()
              + " has a PMU at bus "
              + network.label(pmu)
              + ", whose clock is the reference");
    }
  }

  /** For each bus, the reference of its island, or -1. */
  public static int[] ofEachBus(Study study) {
    Network network = study.network();
    int[] islands = network.graph().islands();
    int[] byIsland = new int[islands.length];
    Arrays.fill(byIsland, -1);
    for (int bus : study.references().stream().toArray()) {
      if (byIsland[islands[bus]] >= 0) {
        throw new InputException(
            "buses "
                + network.label(byIsland[islands[bus]])
                + " and "
                + network.label(bus)
                + " are in one island of network "
                + network.name()
                + ", which has one reference at most; name one of them");
      }
      byIsland[islands[bus]] = bus;
    }
    return Arrays.stream(islands).map(island -> byIsland[island]).toArray();
  }
}
