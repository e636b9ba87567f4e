package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.Device;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.cover.Budget;

/**
 * The least money that makes one more bus count. It is a best-first search: each choice grows by a
 * device or a current that its bus lacks, so the cheapest open choice bounds all others.
 */
final class NextBus {
  private static final int MAX_CHOICES = 200_000;
  private static final int MAX_SEPARATIONS = 500;

  /**
   * @param exact false for a lower bound, if the search was too long
   */
  record Price(long cost, boolean exact) {}

  private record Choice(int bus, List<Device> devices, long cost) {}

  private final Formulation formulation;
  private final Study study;
  private final Shortfalls shortfalls;
  private final Equipment installed;
  private final Ceilings ceilings;
  private final Map<Integer, List<Demand>> rows = new HashMap<>();
  private final Set<Choice> seen = new HashSet<>();
  private final Queue<Choice> open = new PriorityQueue<>(Comparator.comparingLong(Choice::cost));
  private int separations;

  NextBus(Formulation formulation, Shortfalls shortfalls) {
    this.formulation = formulation;
    this.shortfalls = shortfalls;
    study = formulation.offers.study;
    installed = Equipment.of(study, List.of());
    ceilings = new Ceilings(study);
  }

  private void know(List<Shortfalls.Shortfall> found) {
    Stages.rows(found)
        .forEach(
            spot ->
                Demand.of(spot, installed)
                    .ifPresent(
                        row ->
                            row.protects.forEach(
                                bus ->
                                    rows.computeIfAbsent(bus, key -> new ArrayList<>()).add(row))));
  }

  /** Empty if no money does. */
  Optional<Price> cheapest(long[] weights, Budget budget) {
    Plan nothing = Plan.at(study, new BitSet());
    BitSet dark = study.scored();
    dark.andNot(shortfalls.counted(nothing));
    know(shortfalls.known());
    know(shortfalls.of(nothing, dark));
    dark.stream()
        .filter(bus -> weights[bus] > 0)
        .forEach(bus -> open.add(new Choice(bus, List.of(), 0)));
    for (Choice choice = open.poll(); choice != null; choice = open.poll()) {
      if (choice.cost > 0
          && (seen.size() > MAX_CHOICES || separations > MAX_SEPARATIONS || budget.isSpent())) {
        return Optional.of(new Price(choice.cost, false));
      }
      Optional<Demand> lacking = lacking(choice);
      if (lacking.isEmpty()) {
        BitSet claimed = new BitSet();
        claimed.set(choice.bus);
        separations++;
        know(shortfalls.of(StudyCheck.asChecked(Plan.of(study, choice.devices)), claimed));
        lacking = lacking(choice);
      }
      if (lacking.isEmpty()) {
        return Optional.of(new Price(choice.cost, true));
      }
      for (Demand.Observer observer : lacking.get().observers) {
        grow(choice, observer);
      }
    }
    return Optional.empty();
  }

  private Optional<Demand> lacking(Choice choice) {
    return rows.getOrDefault(choice.bus, List.of()).stream()
        .filter(
            row ->
                row.observers.stream()
                        .mapToLong(
                            observer ->
                                choice.devices.stream()
                                    .filter(
                                        device ->
                                            device.bus() == observer.bus()
                                                && observer.counts(device))
                                    .count())
                        .sum()
                    < row.count)
        .min(Comparator.comparingInt(row -> row.observers.size()));
  }

  private void grow(Choice choice, Demand.Observer observer) {
    int bus = observer.bus();
    List<Device> there = choice.devices.stream().filter(device -> device.bus() == bus).toList();
    List<List<Integer>> wirings =
        !study.usesDevices()
            ? List.of(study.hardware().circuits(bus))
            : observer.circuits().isEmpty()
                ? List.of(List.of())
                : observer.circuits().stream().map(List::of).toList();
    List<Device> upgrades =
        new ArrayList<>(formulation.offers.fixed(bus).stream().map(Offers.Fixed::device).toList());
    there.forEach(upgrades::remove);
    upgrades.stream()
        .filter(upgrade -> observer.counts(upgrade) && there.size() < study.hardware().room(bus))
        .forEach(upgrade -> add(choice, choice.devices, upgrade));
    for (List<Integer> more : wirings) {
      if (there.size() < study.hardware().room(bus)) {
        add(choice, choice.devices, bus, more);
      }
      for (Device own : there) {
        if (!observer.counts(own) && !own.type().isUpgrade()) {
          List<Device> others = new ArrayList<>(choice.devices);
          others.remove(own);
          add(choice, others, bus, Stream.concat(own.circuits().stream(), more.stream()).toList());
        }
      }
    }
  }

  private void add(Choice choice, List<Device> others, int bus, List<Integer> circuits) {
    add(choice, others, new Device(bus, formulation.offers.typeFor(circuits.size()), circuits, 0));
  }

  private void add(Choice choice, List<Device> others, Device device) {
    List<Device> devices =
        Stream.concat(others.stream(), Stream.of(device))
            .sorted(
                Comparator.comparingInt(Device::bus)
                    .thenComparingInt(each -> each.circuits().hashCode()))
            .toList();
    Choice larger = new Choice(choice.bus, devices, formulation.weights.of(devices));
    BitSet buses = new BitSet();
    devices.forEach(each -> buses.set(each.bus()));
    if (device.circuits().size() <= device.type().channels()
        && ceilings.allow(buses)
        && seen.add(larger)) {
      open.add(larger);
    }
  }
}
