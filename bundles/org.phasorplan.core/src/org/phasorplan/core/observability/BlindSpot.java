package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.Device;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;

/**
 * Buses of which none becomes observed even with every other bus known. A placement meets its study
 * exactly if each blind spot has {@link #demand} PMUs among its {@link #observers}.
 */
public final class BlindSpot {
  /**
   * The {@link #due} of a row that holds whenever its study does.
   *
   * @since 0.2
   */
  public static final int WITH_STUDY = -1;

  /**
   * That of a wish.
   *
   * @since 0.2
   */
  public static final int NEVER = Integer.MAX_VALUE;

  private final int due;
  private final int[] buses;
  private final int[] observers;
  private final int demand;
  private final int outage;
  private final Optional<Sight> sight;
  private final List<Integer> protects;

  BlindSpot(int[] buses, int[] observers, int demand, int outage) {
    this(buses, observers, demand, outage, Optional.empty());
  }

  BlindSpot(int[] buses, int demand, Sight sight) {
    this(buses, sight.observers, demand, Inference.INTACT, Optional.of(sight));
  }

  private BlindSpot(int[] buses, int[] observers, int demand, int outage, Optional<Sight> sight) {
    this(buses, observers, demand, outage, sight, List.of(), WITH_STUDY);
  }

  private BlindSpot(
      int[] buses,
      int[] observers,
      int demand,
      int outage,
      Optional<Sight> sight,
      List<Integer> protects,
      int due) {
    this.due = due;
    this.protects = protects;
    this.sight = sight;
    this.buses = buses;
    this.observers = observers;
    this.demand = demand;
    this.outage = outage;
  }

  /** The spot's buses, ascending. */
  public int[] buses() {
    return buses.clone();
  }

  /** The buses on or beside the spot, ascending, whether or not they may hold a PMU. */
  public int[] observers() {
    return observers.clone();
  }

  /**
   * This spot as a row that a plan may violate, at the expense of these buses.
   *
   * @since 0.2
   */
  public BlindSpot protecting(List<Integer> some) {
    return new BlindSpot(buses, observers, demand, outage, sight, List.copyOf(some), due);
  }

  /**
   * This spot as a row that must hold by a stage, counted from 0, or {@link #NEVER}.
   *
   * @since 0.2
   */
  public BlindSpot dueBy(int stage) {
    return new BlindSpot(buses, observers, demand, outage, sight, protects, stage);
  }

  /**
   * @since 0.2
   */
  public int due() {
    return due;
  }

  /**
   * Whether it is the row of a quota, for which several devices at one bus count once.
   *
   * @since 0.2
   */
  public boolean countsBuses() {
    return demand > 1 && !asks().isEmpty();
  }

  /**
   * Whether its demand is for phasors, so that one device may count twice.
   *
   * @since 0.2
   */
  public boolean countsPhasors() {
    return sight.isPresent() && sight.get().countsPhasors;
  }

  /**
   * How often a device at the bus counts whatever its circuits are.
   *
   * @since 0.2
   */
  public int timesAt(int bus) {
    return countsPhasors() ? sight.orElseThrow().timesAt(bus) : has(bus) ? 1 : 0;
  }

  /**
   * How often the device counts.
   *
   * @since 0.2
   */
  public int timesSeenBy(Graph graph, Device device) {
    if (!countsPhasors()) {
      return isSeenBy(graph, device) ? 1 : 0;
    }
    int times = timesAt(device.bus());
    for (int circuit : device.circuits()) {
      times += isSeenThrough(graph, circuit, device.bus()) ? 1 : 0;
    }
    return Math.min(demand, times);
  }

  /**
   * The {@link #observers}, each as often as an ideal PMU there counts.
   *
   * @since 0.2
   */
  public int[] observers(Graph graph) {
    return countsPhasors()
        ? Sight.repeated(observers, bus -> timesSeenBy(graph, Device.ideal(graph, bus)))
        : observers();
  }

  /** See {@link Sight#demand}. */
  String asks() {
    return sight.isPresent() ? sight.get().demand : "";
  }

  /**
   * The buses that suffer if a plan violates it; none if no plan may.
   *
   * @since 0.2
   */
  public List<Integer> protects() {
    return List.copyOf(protects);
  }

  /** This spot with at least such a demand. */
  public BlindSpot demanding(int pmus) {
    return new BlindSpot(buses, observers, Math.max(demand, pmus), outage, sight);
  }

  /** This spot with no more than the demand of its study. */
  BlindSpot asDemandedBy(SpotFinder finder) {
    int pmus = finder.demand(buses, outage);
    return pmus == demand ? this : new BlindSpot(buses, observers, pmus, outage);
  }

  /** Whether a device at the circuit's end sees the spot through it, from outside. */
  public boolean isSeenThrough(Graph graph, int circuit, int end) {

    return sight.isPresent()
        ? sight.get().countsThrough(graph, circuit, end)
        : circuit != outage && has(graph.farEnd(circuit, end));
  }

  /** Whether any device at the bus sees the spot. */
  public boolean has(int bus) {

    return sight.isPresent() ? sight.get().countsAt(bus) : Arrays.binarySearch(buses, bus) >= 0;
  }

  /** False if it demands a new device. */
  public boolean countsInstalled() {

    return sight.isEmpty() || !sight.get().newOnly;
  }

  /** Equal for two spots only if the same devices see both. */
  public String key() {

    return sight.isPresent() ? sight.get().key() : Arrays.toString(buses) + outage;
  }

  /** Whether its buses and its outage say which devices see it. */
  boolean isPlain() {
    return sight.isEmpty();
  }

  boolean isOfOtherState() {
    return sight.isPresent() && sight.get().occasion.inOtherState();
  }

  boolean isOfIntactNetwork() {
    return isPlain() && outage == Inference.INTACT;
  }

  /** Its buses that must be observed, for a message. */
  String subject(Study study) {

    return sight.isPresent() && !sight.get().subject.isEmpty()
        ? sight.get().subject
        : Phrases.allBuses(
            study.network(), IntList.toBitSet(IntList.filter(buses, study.targets()::get)));
  }

  Occasion occasion(Network network) {
    return sight.isPresent()
        ? sight.get().occasion
        : outage().map(event -> Occasion.after(event, network)).orElse(Occasion.ALWAYS);
  }

  /** Empty for a spot of the intact network. */
  Optional<Contingency> contingency() {
    return sight.isPresent()
        ? sight.get().occasion.contingency()
        : outage().map(Contingency.class::cast);
  }

  /** This spot with what it demands if no loss is to be survived. */
  public BlindSpot demandingOne() {
    return new BlindSpot(buses, observers, 1, outage, sight);
  }

  /** The numbers of the devices that see the spot, ascending, each as often as it counts. */
  public int[] seenBy(Equipment equipment) {
    Graph graph = equipment.study().network().graph();
    if (equipment.isIdeal()) {
      return observers(graph);
    }
    if (sight.isPresent()) {
      BitSet excluded = countsInstalled() ? new BitSet() : equipment.installed();
      return Sight.repeated(
          Arrays.stream(observers)
              .flatMap(
                  bus ->
                      Arrays.stream(equipment.seeing(bus))
                          .filter(device -> equipment.bus(device) == bus && !excluded.get(device)))
              .sorted()
              .toArray(),
          device -> timesSeenBy(graph, equipment.device(device)));
    }
    int[] devices =
        buses.length == 1
            ? equipment.seeing(buses[0])
            : Arrays.stream(buses)
                .flatMap(bus -> Arrays.stream(equipment.seeing(bus)))
                .sorted()
                .distinct()
                .toArray();
    return outage == Inference.INTACT
        ? devices
        : IntList.filter(devices, device -> isSeenBy(graph, equipment.device(device)));
  }

  public boolean isSeenBy(Graph graph, Device device) {
    return has(device.bus())
        || device.circuits().stream()
            .anyMatch(circuit -> isSeenThrough(graph, circuit, device.bus()));
  }

  int size() {
    return buses.length;
  }

  boolean touches(BitSet others) {
    for (int bus : buses) {
      if (others.get(bus)) {
        return true;
      }
    }
    return false;
  }

  public int demand() {
    return demand;
  }

  /** The outage in which this is a blind spot, if it is not one of the whole network. */
  public Optional<Contingency.Outage> outage() {
    return outage == Inference.INTACT
        ? Optional.empty()
        : Optional.of(new Contingency.Outage(outage));
  }

  /** This spot as a row of a contingency, which one device at these buses meets. */
  BlindSpot seenOnlyFrom(int[] some, Contingency event, Network network) {
    Graph graph = network.graph();
    return new BlindSpot(
        buses,
        1,
        new Sight(
            graph,
            some,
            this::has,
            (circuit, end) -> isSeenThrough(graph, circuit, end),
            "",
            Occasion.after(event, network),
            false));
  }
}
