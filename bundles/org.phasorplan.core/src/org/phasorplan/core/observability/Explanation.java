package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.References;

/** Why one bus is observed without any contingency, or why it is not. */
public final class Explanation {
  private final Survey survey;
  private final Network network;
  private final Placement placement;
  private final int bus;
  private final List<String> steps = new ArrayList<>();
  private final List<Measurement> needed = new ArrayList<>();
  private final BitSet blindSpot = new BitSet();
  private final BitSet menders = new BitSet();

  public Explanation(Placement placement, int bus) {
    this.placement = placement;
    this.bus = bus;
    survey = new Survey(placement);
    network = survey.network;
    int[] region = survey.coverage.unwatchedRegion(new int[] {bus});
    if (region.length == 0) {
      addWatchers(bus, Integer.MAX_VALUE);
    } else if (survey.unobserved.get(bus)) {
      explainBlindness(region);
    } else {
      explainInference(region);
    }
  }

  private void addWatchers(int watched, int most) {
    Arrays.stream(survey.coverage.watchersOf(watched))
        .map(placement.plan().equipment()::bus)
        .distinct()
        .limit(most)
        .forEach(
            pmu -> {
              steps.add(
                  pmu == watched
                      ? "the PMU at " + network.label(pmu) + " measures that bus's voltage"
                      : "the PMU at "
                          + network.label(pmu)
                          + " measures the current to "
                          + network.label(watched)
                          + ", and so its voltage");
              Measurement measurement = Measurement.at(Measurement.Kind.PMU, pmu);
              if (!needed.contains(measurement)) {
                needed.add(measurement);
              }
            });
  }

  private void explainInference(int[] region) {
    IntList kept = new IntList();
    dropUnneeded(survey.metersAt(region), region, kept);
    int[] meters = kept.toArray();
    BitSet unwatched = IntList.toBitSet(region);
    Arrays.stream(meters)
        .flatMap(meter -> Arrays.stream(survey.footprint(meter)))
        .filter(other -> !unwatched.get(other))
        .distinct()
        .sorted()
        .forEach(watched -> addWatchers(watched, 1));
    List<Measurement> used =
        Arrays.stream(meters).sorted().mapToObj(survey.measurements::get).toList();
    needed.addAll(used);
    Arrays.stream(region)
        .filter(survey.study.references()::get)
        .forEach(
            reference ->
                steps.add("the angle at " + network.label(reference) + " is 0 by definition"));
    if (survey.inference instanceof RuleInference) {
      used.stream()
          .filter(meter -> meter.kind() == Measurement.Kind.VOLTAGE)
          .forEach(
              meter ->
                  steps.add(
                      "the voltage meter at "
                          + meter.label(network)
                          + " gives a magnitude, from which that of the reference follows"));
    }
    if (used.isEmpty()
        || survey.inference instanceof RuleInference && survey.study.references().get(bus)) {
      return;
    }
    if (survey.inference instanceof RuleInference rules) {
      steps.addAll(new RuleChain(network, bus).follow(rules, region));
    } else {
      steps.add(
          "the equations of "
              + used.stream()
                  .map(meter -> meter.describe(network))
                  .collect(Collectors.joining(", "))
              + " determine the voltage at "
              + network.label(bus));
    }
  }

  /** Mutes for good what the bus can do without, the far meters first. */
  private void dropUnneeded(int[] meters, int[] region, IntList kept) {
    int[] left = survey.unobservedWithout(region, meters);
    if (left.length == 0 || left[0] != bus) {
      survey.mute(meters, true);
    } else if (meters.length == 1) {
      kept.add(meters[0]);
    } else {
      dropUnneeded(Arrays.copyOfRange(meters, meters.length / 2, meters.length), region, kept);
      dropUnneeded(Arrays.copyOf(meters, meters.length / 2), region, kept);
    }
  }

  private void explainBlindness(int[] region) {
    BlindSpot spot =
        new SpotFinder(survey.study, survey.inference, survey.coupling)
            .around(bus, survey.coverage.unobserved());
    blindSpot.or(IntList.toBitSet(spot.buses()));
    // A PMU would replace the reference, and so change what is observed everywhere.
    boolean referenced = References.ofEachBus(survey.study)[bus] >= 0;
    BitSet candidates = referenced ? new BitSet() : survey.study.candidates();
    // Only a PMU on or beside the spot can help.
    for (int site : IntList.filter(spot.observers(), candidates::get)) {
      menders.set(
          site,
          wirings(site).stream()
              .anyMatch(
                  reach -> {
                    int[] left =
                        survey.unobservedWithout(
                            IntList.filter(region, other -> !reach.get(other)));
                    return left.length == 0 || left[0] != bus;
                  }));
    }
    boolean limited =
        survey.study.usesDevices() && survey.study.hardware().mostChannels() != DeviceType.ANY;
    String unseen = survey.study.usesDevices() ? "no device sees " : "no PMU is on or beside ";
    steps.add(
        spot.buses().length == 1
            ? unseen + "it, and no measurement gives it even with every other bus known"
            : "it is in the blind spot of "
                + Phrases.allBuses(network, blindSpot)
                + ": "
                + unseen
                + "these, and the measurements give none of them even with every other bus known");
    if (referenced) {
      return;
    }
    steps.add(
        menders.isEmpty()
            ? "no single PMU that the study allows would observe it"
                + (limited ? ", with one current or with all those of its bus" : "")
            : "one PMU at "
                + (menders.cardinality() > 1 ? "any of " : "")
                + Phrases.allBuses(network, menders)
                + " would observe it");
  }

  /**
   * What one more device at the site can see. Where its channels are too few for all, each circuit
   * is tried alone.
   */
  private List<BitSet> wirings(int site) {
    Hardware hardware = survey.study.hardware();
    List<Integer> circuits = hardware.hasNoChannel() ? List.of() : hardware.circuits(site);
    return (circuits.size() <= hardware.mostChannels()
            ? Stream.of(circuits)
            : circuits.stream().map(List::of))
        .filter(
            wired ->
                placement.plan().chosen().stream()
                        .filter(device -> placement.plan().equipment().bus(device) == site)
                        .count()
                    < hardware.room(site))
        .map(
            wired ->
                IntList.toBitSet(
                    IntStream.concat(
                            IntStream.of(site),
                            wired.stream()
                                .mapToInt(circuit -> network.graph().farEnd(circuit, site)))
                        .toArray()))
        .toList();
  }

  public int bus() {
    return bus;
  }

  public boolean isObserved() {
    return blindSpot.isEmpty();
  }

  /** The reasoning in words, in order. */
  public List<String> steps() {
    return List.copyOf(steps);
  }

  /** The PMUs and meters that observe the bus. None of the meters can be left out of this set. */
  public List<Measurement> measurements() {
    return List.copyOf(needed);
  }

  /** A blind spot that holds the bus; empty if it is observed. */
  public BitSet blindSpot() {
    return (BitSet) blindSpot.clone();
  }

  /** Every allowed bus at which one more PMU would observe it. */
  public BitSet menders() {
    return (BitSet) menders.clone();
  }
}
