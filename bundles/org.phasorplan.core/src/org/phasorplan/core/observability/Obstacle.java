package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;

/** Why a study is impossible: some buses or a circuit that no allowed plan serves. */
public final class Obstacle {
  private static final String MORE_ROOM =
      "allow more devices at a bus, or devices with more channels";

  private final BitSet buses;
  private final BitSet forbidden;
  private final Optional<Contingency.Outage> outage;
  private final String description;

  private Obstacle(
      BitSet buses, BitSet forbidden, Optional<Contingency.Outage> outage, String description) {
    this.buses = buses;
    this.forbidden = forbidden;
    this.outage = outage;
    this.description = description;
  }

  /**
   * The obstacles of a study. There are none exactly if some plan meets it, unless a bus has room
   * for too few channels: only a search can tell whether that matters.
   */
  public static List<Obstacle> of(Study study) {
    Plan utmost =
        study.usesDevices()
            ? study.hardware().utmost(study.mostDemanded())
            : Plan.at(study, study.candidates());
    BitSet possible = utmost.all();
    Map<String, Obstacle> distinct = new LinkedHashMap<>();
    for (BlindSpot spot : new Observability(study).violatedBy(utmost)) {
      distinct.putIfAbsent(
          spot.isPlain() ? spot.key() : spot.asks() + spot.subject(study),
          spot.asks().isEmpty()
              ? of(
                  study,
                  spot,
                  IntList.filter(spot.seenBy(utmost.equipment()), possible::get).length)
              : unmet(study, spot, "too few allowed buses can take such a device"));
    }
    List<Obstacle> obstacles = new ArrayList<>(distinct.values());
    Ceilings.stated(study)
        .filter(quota -> quota.among(study.installed()) > quota.count())
        .forEach(
            quota ->
                obstacles.add(
                    of(
                        "the installed devices exceed the demand for "
                            + Lack.ceiling(quota, study.network()))));
    if (obstacles.isEmpty() && study.limitsDeviation()) {
      obstacles.addAll(AccuracyLimit.atBest(study).obstacles());
    }
    BitSet unmeasured = study.get(DeviceSettings.MEASURE);
    unmeasured.andNot(unmeasured.isEmpty() ? unmeasured : utmost.measured());
    unmeasured.stream()
        .forEach(
            circuit ->
                obstacles.add(
                    ofCircuit(
                        study,
                        circuit,
                        study.get(DeviceSettings.NO_CURRENT).get(circuit)
                            ? "its current is forbidden; allow it, or do not ask for it"
                            : study.hardware().hasNoChannel()
                                ? "no device has a channel; allow one that has"
                                : "neither end may get a device; allow one there")));
    return obstacles;
  }

  private static Obstacle of(String description) {
    return new Obstacle(new BitSet(), new BitSet(), Optional.empty(), description);
  }

  /** For a row that asks for devices, and not for buses to be observed. */
  private static Obstacle unmet(Study study, BlindSpot spot, String why) {
    BitSet forbidden = study.forbidden();
    forbidden.and(IntList.toBitSet(spot.observers()));
    return new Obstacle(
        new BitSet(),
        forbidden,
        Optional.empty(),
        spot.asks()
            + " cannot be met: "
            + why
            + "; ask for less"
            + (forbidden.isEmpty()
                ? ""
                : ", or allow the forbidden " + Phrases.allBuses(study.network(), forbidden)));
  }

  /**
   * For a study with {@code at-most} that a search has proven impossible.
   *
   * @since 0.2
   */
  public static Obstacle ofCeilings(Study study) {
    return of(
        "no plan meets the other demands with "
            + String.join(
                ", and ",
                Ceilings.stated(study)
                    .map(quota -> Lack.ceiling(quota, study.network()))
                    .toList()));
  }

  private static Obstacle of(Study study, BlindSpot spot, int sites) {
    Network network = study.network();
    BitSet forbidden = study.forbidden();
    forbidden.and(IntList.toBitSet(IntList.filter(spot.observers(), bus -> !network.isStar(bus))));
    forbidden.andNot(study.installed());
    Occasion occasion = spot.occasion(network);
    String event =
        occasion.words()
            + (sites == 0
                ? ""
                : " after the loss of "
                    + Phrases.count(sites, spot.countsPhasors() ? "phasor" : "PMU"));
    String cause =
        sites == 0
            ? spot.isPlain()
                ? "no bus that would observe it may have a PMU"
                : "no allowed PMU would then see it"
            : spot.countsPhasors()
                ? "no second one can see it"
                : study.usesDevices()
                    ? "only " + Phrases.count(sites, "device") + " can see it"
                    : "only " + Phrases.count(sites, "bus") + " on or beside it may have a PMU";
    List<String> remedies = new ArrayList<>();
    int lacking = spot.demand() - sites;
    if (lacking <= forbidden.cardinality()) {
      remedies.add(
          "allow "
              + (lacking < forbidden.cardinality() ? lacking + " of " : "")
              + "the forbidden "
              + Phrases.allBuses(network, forbidden));
    }
    BitSet unusable = study.get(DeviceSettings.NO_CURRENT);
    List<String> circuits =
        unusable.stream()
            .filter(
                circuit ->
                    spot.has(network.graph().from(circuit))
                        != spot.has(network.graph().to(circuit)))
            .mapToObj(network::branchLabel)
            .toList();
    if (!circuits.isEmpty()) {
      remedies.add("allow the current of " + Phrases.all(circuits));
    }
    if (study.usesDevices() && (sites > 0 || study.hardware().mostChannels() == 0)) {
      remedies.add(MORE_ROOM);
    }
    if (spot.countsPhasors()
        || occasion.contingency().filter(Contingency.MeterLoss.class::isInstance).isPresent()) {
      remedies.add("do without measurement-loss");
    } else if (sites > 0) {
      remedies.add("lower pmu-loss to " + (sites - 1));
    }
    if (occasion.contingency().filter(Contingency.SiteLoss.class::isInstance).isPresent()) {
      remedies.add("lower site-loss");
    }
    if (!spot.isPlain() && (occasion.contingency().isPresent() || sites > 0)) {
      remedies.add("leave it out of 'secure'");
    }
    if (occasion.inOtherState()) {
      remedies.add(
          "make that state the main network, whose buses and circuits alone can be ordered");
    }
    remedies.add("add a flow or injection measurement there");
    return new Obstacle(
        targetsIn(study, spot),
        forbidden,
        spot.outage(),
        spot.subject(study)
            + " cannot be observed"
            + event
            + ": "
            + cause
            + "; "
            + String.join(", or ", remedies));
  }

  /**
   * Buses that stay too uncertain even with all that can be bought.
   *
   * @param buses those of the main network
   */
  static Obstacle uncertain(Study study, BitSet buses, String fault) {
    BitSet near = new BitSet();
    buses.stream()
        .flatMap(bus -> Arrays.stream(study.network().graph().reach(bus)))
        .forEach(near::set);
    near.and(study.forbidden());
    return new Obstacle(
        buses,
        near,
        Optional.empty(),
        "the best that can be had, with "
            + (study.hardware().perBus() == 1
                ? "a PMU"
                : Math.min(study.hardware().perBus(), DeviceSettings.MAX_COUNT) + " PMUs")
            + " at every allowed bus, "
            + fault
            + "; raise "
            + DeviationLimit.of(study).stream()
                .map(limit -> DeviationLimit.settings().get(limit.variable()).id())
                .collect(Collectors.joining(" or "))
            + (near.isEmpty()
                ? ""
                : ", or allow the forbidden " + Phrases.allBuses(study.network(), near))
            + (study.hasFieldErrors()
                ? ", or lessen the errors that 'check' names for that bus"
                : ", or use more accurate devices"));
  }

  private static BitSet targetsIn(Study study, BlindSpot spot) {
    return IntList.toBitSet(IntList.filter(spot.buses(), study.targets()::get));
  }

  private static Obstacle ofCircuit(Study study, int circuit, String why) {
    return of(
        "the current of " + study.network().branchLabel(circuit) + " cannot be measured: " + why);
  }

  /**
   * A spot that could be served, but not together with all else that its neighbours' channels must
   * serve.
   */
  public static Obstacle crowded(Study study, BlindSpot spot) {
    if (!spot.asks().isEmpty()) {
      return unmet(study, spot, "the channels do not suffice for it and the rest");
    }
    BitSet forbidden = study.forbidden();
    forbidden.and(IntList.toBitSet(spot.observers()));
    return new Obstacle(
        targetsIn(study, spot),
        forbidden,
        spot.outage(),
        spot.subject(study)
            + " cannot be observed"
            + spot.occasion(study.network()).words()
            + " together with the rest: the channels around it do not suffice; "
            + MORE_ROOM
            + (forbidden.isEmpty()
                ? ""
                : ", or allow the forbidden " + Phrases.allBuses(study.network(), forbidden)));
  }

  /** The same for a circuit that must be measured. */
  public static Obstacle crowded(Study study, int circuit) {
    return ofCircuit(study, circuit, "the channels at its ends do not suffice; " + MORE_ROOM);
  }

  /** The buses that cannot be observed. */
  public BitSet buses() {
    return (BitSet) buses.clone();
  }

  /** The forbidden buses from which they could be. */
  public BitSet forbidden() {
    return (BitSet) forbidden.clone();
  }

  /** The outage in which they cannot be observed, if they can be without it. */
  public Optional<Contingency.Outage> outage() {
    return outage;
  }

  /** The buses, the contingency, the constraint, and what would mend it. */
  public String describe() {
    return description;
  }
}
