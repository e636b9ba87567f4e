package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.observability.Probe;

/**
 * A row of the model: so many new devices must each stand at certain buses, or measure certain
 * circuits.
 */
final class Demand {
  final int count;
  final List<Observer> observers;

  /** See {@link BlindSpot#protects}. */
  final List<Integer> protects;

  /** See {@link BlindSpot#due}. */
  final int due;

  /** See {@link BlindSpot#countsBuses}. */
  final boolean countsBuses;

  /** The numbers of the installed devices that count for it. */
  final List<Integer> installed;

  /** Why the study is impossible if this row cannot be met. */
  final Supplier<Obstacle> reason;

  /**
   * A bus at which a new device counts. A row that counts phasors has one for each of them.
   *
   * @param circuits it must measure one of these; if there are none, any device counts
   */
  record Observer(int bus, List<Integer> circuits) {
    boolean counts(Device device) {
      return circuits.isEmpty() || !Collections.disjoint(circuits, device.circuits());
    }
  }

  private Demand(int count, List<Observer> observers, Supplier<Obstacle> reason) {
    this(count, observers, reason, List.of(), List.of(), BlindSpot.WITH_STUDY, false);
  }

  private Demand(
      int count,
      List<Observer> observers,
      Supplier<Obstacle> reason,
      List<Integer> protects,
      List<Integer> installed,
      int due,
      boolean countsBuses) {
    this.protects = protects;
    this.installed = installed;
    this.count = count;
    this.observers = observers;
    this.reason = reason;
    this.due = due;
    this.countsBuses = countsBuses;
  }

  /** Empty if the installed devices meet it. */
  static Optional<Demand> of(BlindSpot spot, Equipment installed) {
    Study study = installed.study();
    Hardware hardware = study.hardware();
    List<Integer> seeing =
        hardware.installed().isEmpty()
            ? List.of()
            : Arrays.stream(spot.seenBy(installed)).boxed().toList();
    int count = spot.demand() - seeing.size();
    List<Observer> observers = new ArrayList<>();
    for (int bus : count > 0 ? spot.observers() : new int[0]) {
      if (hardware.room(bus) > 0) {
        observers.addAll(observersAt(bus, spot, study));
      }
    }
    return count > 0
        ? Optional.of(
            new Demand(
                count,
                observers,
                () -> Obstacle.crowded(study, spot),
                spot.protects(),
                seeing,
                spot.due(),
                spot.countsBuses()))
        : Optional.empty();
  }

  private static List<Observer> observersAt(int bus, BlindSpot spot, Study study) {
    List<Observer> standing = Collections.nCopies(spot.timesAt(bus), new Observer(bus, List.of()));
    if (!spot.countsPhasors() && !standing.isEmpty()) {
      return standing;
    }
    List<Integer> circuits = study.hardware().circuits(bus);
    circuits.removeIf(circuit -> !spot.isSeenThrough(study.network().graph(), circuit, bus));
    if (!spot.countsPhasors()) {
      return circuits.isEmpty() ? List.of() : List.of(new Observer(bus, List.copyOf(circuits)));
    }
    // An ideal PMU has all its phasors, and more than the demand would only weaken a relaxation.
    return Stream.concat(
            standing.stream(),
            circuits.stream().map(circuit -> new Observer(bus, List.of(circuit))))
        .limit(study.usesDevices() ? Long.MAX_VALUE : spot.demand())
        .toList();
  }

  /** Those of the required buses, and of the circuits that must be measured. */
  static List<Demand> fixed(Offers offers) {
    Study study = offers.study;
    Graph graph = study.network().graph();
    List<Demand> demands = new ArrayList<>();
    study.required().stream()
        .forEach(
            bus ->
                demands.add(
                    new Demand(
                        1,
                        List.of(new Observer(bus, List.of())),
                        () -> Obstacle.crowded(study, new Probe(study).alone(bus)))));
    offers
        .mustMeasure()
        .forEach(
            circuit ->
                demands.add(
                    new Demand(
                        1,
                        IntStream.of(graph.from(circuit), graph.to(circuit))
                            .filter(end -> study.hardware().room(end) > 0)
                            .mapToObj(end -> new Observer(end, List.of(circuit)))
                            .toList(),
                        () -> Obstacle.crowded(study, circuit))));
    return demands;
  }

  /** The same row over all observers but one. */
  Demand without(Observer left) {
    List<Observer> others = new ArrayList<>(observers);
    others.remove(left);
    return new Demand(count, others, reason, protects, installed, due, countsBuses);
  }

  IntStream buses() {
    return observers.stream().mapToInt(Observer::bus);
  }

  /**
   * What it still demands of the free buses, if the others keep their devices. It may be negative.
   */
  int lacking(Fitting held, BitSet free) {
    return lacking(held, free, Integer.MAX_VALUE);
  }

  /** The same by the end of a stage. */
  int lacking(Fitting held, BitSet free, int stage) {
    int lacking = count;
    for (Observer observer : observers) {
      int there = 0;
      for (Device device : free.get(observer.bus) ? List.<Device>of() : held.at(observer.bus)) {
        there += device.stage() <= stage && observer.counts(device) ? 1 : 0;
      }
      lacking -= countsBuses ? Math.min(1, there) : there;
    }
    return lacking;
  }

  boolean isMetBy(Fitting fitting) {
    return lacking(fitting, new BitSet()) <= 0;
  }

  static boolean areMet(List<Demand> rows, Plan plan) {
    Fitting fitting = new Fitting(plan.study(), rows.isEmpty() ? List.of() : plan.devices());
    return rows.stream().allMatch(row -> row.isMetBy(fitting));
  }
}
