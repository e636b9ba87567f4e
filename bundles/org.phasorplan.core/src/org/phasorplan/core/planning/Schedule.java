package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.Device;
import org.phasorplan.core.Plan;

/** Purchases with their stages, under a {@link Tally} for each stage. Changes can be taken back. */
final class Schedule {
  /** One that is not bought has {@link #never} as its stage. */
  static final class Purchase {
    final Purchases.Column column;
    int stage;

    /** Tells it from the others of its schedule. */
    final int number;

    private Purchase(Purchases.Column column, int stage, int number) {
      this.number = number;
      this.column = column;
      this.stage = stage;
    }
  }

  /** The number of stages. */
  final int never;

  final Purchases purchases;
  private final Tally[] tallies;
  private final Ceilings ceilings;
  private final List<List<Purchase>> at;

  /** For each site and stage. */
  private final int[] siteUses;

  private final long[] spent;
  private final List<Purchase> changed = new ArrayList<>();
  private int[] earlier = new int[16];
  private long loss;
  private int made;

  Schedule(Purchases purchases, int stageCount, IntFunction<Tally> tally) {
    ceilings = new Ceilings(purchases.study);
    this.purchases = purchases;
    never = stageCount;
    tallies = IntStream.range(0, stageCount).mapToObj(tally).toArray(Tally[]::new);
    at =
        Stream.<List<Purchase>>generate(() -> new ArrayList<>(0))
            .limit(purchases.graph.busCount())
            .toList();
    siteUses = new int[purchases.formulation.sites.count() * stageCount];
    spent = new long[stageCount];
    loss = tallies[0].loss() * stageCount;
  }

  /** A view, which changes with the schedule. */
  List<Purchase> at(int bus) {
    return at.get(bus);
  }

  List<Purchase> atSite(int site) {
    List<Purchase> all = new ArrayList<>();
    purchases.formulation.sites.buses(site).forEach(bus -> all.addAll(at.get(bus)));
    return all;
  }

  List<Purchase> all() {
    return at.stream().flatMap(List::stream).toList();
  }

  boolean hasRoom(int bus) {
    return at.get(bus).size() < purchases.study.hardware().room(bus) && ceilings.admits(bus);
  }

  /** Whether a device in this stage would pay nothing for the site. */
  boolean isReady(int site, int stage) {
    return siteUses[site * never + stage] > 0 || purchases.formulation.sites.weight(site) == 0;
  }

  Tally tally(int stage) {
    return tallies[stage];
  }

  /** Summed over the stages. */
  long loss() {
    return loss;
  }

  /** In this stage and all before. */
  long spent(int stage) {
    return spent[stage];
  }

  Value value() {
    return new Value(loss, spent[never - 1]);
  }

  long overdue() {
    long overdue = ceilings.excess();
    for (Tally tally : tallies) {
      overdue += tally.overdue();
    }
    return overdue;
  }

  /** What is left to spend in the stage, if no later one is to exceed its funds. */
  long slack(long[] funds, int stage) {
    long slack = Long.MAX_VALUE;
    for (int later = stage; later < never; later++) {
      slack = Math.min(slack, funds[later] - spent[later]);
    }
    return slack;
  }

  boolean isWithin(long[] funds) {
    return slack(funds, 0) >= 0 && overdue() == 0;
  }

  /** Its devices may be those of a relaxation. */
  Plan plan() {
    List<Device> devices = new ArrayList<>();
    for (Purchase purchase : all()) {
      purchase.column.devices.forEach(
          device ->
              devices.add(
                  new Device(device.bus(), device.type(), device.circuits(), purchase.stage)));
    }
    return Fitting.unchecked(purchases.study, devices);
  }

  Purchase buy(Purchases.Column column, int stage) {
    Purchase purchase = new Purchase(column, never, made++);
    move(purchase, stage);
    return purchase;
  }

  /** Gives a device one circuit more or one less, and returns what is bought in its place. */
  Purchase rewire(Purchase purchase, Integer circuit) {
    Purchase other = buy(purchases.toggled(purchase.column, circuit), purchase.stage);
    move(purchase, never);
    return other;
  }

  void move(Purchase purchase, int stage) {
    earlier =
        changed.size() < earlier.length ? earlier : Arrays.copyOf(earlier, 2 * earlier.length);
    earlier[changed.size()] = purchase.stage;
    changed.add(purchase);
    shift(purchase, stage);
  }

  /** A state to which {@link #undo} can return. */
  int mark() {
    return changed.size();
  }

  void undo(int mark) {
    while (changed.size() > mark) {
      Purchase purchase = changed.remove(changed.size() - 1);
      shift(purchase, earlier[changed.size()]);
    }
  }

  /** Forgets all marks. */
  void commit() {
    changed.clear();
  }

  private void shift(Purchase purchase, int to) {
    Purchases.Column column = purchase.column;
    int from = purchase.stage;
    purchase.stage = to;
    if (from == never && to < never) {
      at.get(column.bus).add(purchase);
      ceilings.count(column.bus, 1);
    } else if (from < never && to == never) {
      at.get(column.bus).remove(purchase);
      ceilings.count(column.bus, -1);
    }
    for (int stage = to; stage < from; stage++) {
      spent[stage] +=
          column.cost + (siteUses[column.site * never + stage]++ == 0 ? column.siteCost : 0);
      loss -= tallies[stage].loss();
      tallies[stage].buy(purchase);
      loss += tallies[stage].loss();
    }
    for (int stage = from; stage < to; stage++) {
      spent[stage] -=
          column.cost + (--siteUses[column.site * never + stage] == 0 ? column.siteCost : 0);
      loss -= tallies[stage].loss();
      tallies[stage].sell(purchase);
      loss += tallies[stage].loss();
    }
  }
}
