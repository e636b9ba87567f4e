package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.phasorplan.core.leash.Leash;

/**
 * Spends what a schedule leaves, stage by stage, on what gains most for its price: a further device
 * or current, or a purchase that is brought forward.
 */
final class GreedyFill {
  private final Schedule schedule;
  private final Purchases purchases;
  private final Sites sites;
  private final long[] funds;
  private final long[] weights;
  private final boolean partly;
  private int stage;

  private record Step(int bus, double rate, Runnable change) {}

  /**
   * @param partly whether a part of a row's demand is a gain too, without which a first purchase
   *     might gain nothing
   */
  GreedyFill(Schedule schedule, Stages goal, boolean partly) {
    this.schedule = schedule;
    this.partly = partly;
    purchases = schedule.purchases;
    sites = purchases.formulation.sites;
    funds = goal.funds;
    weights = goal.weights;
  }

  /** Returns for each stage what its last unit of money has gained in it; 0 if money is left. */
  double[] run() {
    return run(() -> false);
  }

  /** The same, which may end early with a schedule that is within the funds. */
  double[] run(BooleanSupplier hurried) {
    double[] margins = new double[funds.length];
    for (stage = 0; stage < funds.length; stage++) {
      for (boolean bought = true; bought && !hurried.getAsBoolean(); ) {
        Leash.checkInterrupt();
        PriorityQueue<Step> steps =
            new PriorityQueue<>(Comparator.comparingDouble(step -> -step.rate));
        purchases.study.candidates().stream().forEach(bus -> best(bus).ifPresent(steps::add));
        bought = !steps.isEmpty();
        while (!steps.isEmpty()) {
          Optional<Step> step = best(steps.remove().bus);
          if (step.isPresent() && !steps.isEmpty() && step.get().rate < steps.element().rate) {
            steps.add(step.get());
          } else if (step.isPresent()) {
            margins[stage] = take(step.get(), margins[stage]);
            sites.buses(sites.of(step.get().bus)).forEach(bus -> best(bus).ifPresent(steps::add));
          }
        }
      }
      margins[stage] = schedule.tally(stage).loss() == 0 ? 0 : margins[stage];
    }
    return margins;
  }

  /** Returns the margin. It is the mean of the last few steps, since one may be just a current. */
  private double take(Step step, double margin) {
    Tally tally = schedule.tally(stage);
    long dark = tally.loss();
    long spent = schedule.spent(stage);
    step.change.run();
    schedule.commit();
    double money = schedule.spent(stage) - spent;
    double span =
        Math.max(
            money, Math.min(schedule.spent(stage), 2.0 * sites.leastUnits(sites.of(step.bus))));
    return money <= 0 ? margin : (margin * (span - money) + dark - tally.loss()) / span;
  }

  private Optional<Step> best(int bus) {
    Optional<Step> best = Optional.empty();
    long dark = schedule.loss();
    long deficit = schedule.tally(stage).deficit();
    long spent = schedule.spent(stage);
    for (Runnable change : changes(bus)) {
      int mark = schedule.mark();
      change.run();
      long gain = dark - schedule.loss() + (partly ? deficit - schedule.tally(stage).deficit() : 0);
      double rate = gain / (Math.max(0, schedule.spent(stage) - spent) + 1e-3);
      if (gain > 0 && schedule.slack(funds, 0) >= 0 && (best.isEmpty() || rate > best.get().rate)) {
        best = Optional.of(new Step(bus, rate, change));
      }
      schedule.undo(mark);
    }
    return best;
  }

  private List<Runnable> changes(int bus) {
    Offers offers = purchases.formulation.offers;
    List<Runnable> changes = new ArrayList<>();
    int site = sites.of(bus);
    for (Schedule.Purchase own : schedule.at(bus)) {
      if (own.stage > stage) {
        changes.add(() -> schedule.move(own, stage));
        List<Schedule.Purchase> later =
            schedule.atSite(site).stream().filter(other -> other.stage > stage).toList();
        if (later.size() > 1) {
          changes.add(() -> later.forEach(other -> schedule.move(other, stage)));
        }
      } else if (own.stage == stage
          && !offers.isGiven
          && purchases.study.usesDevices()
          && own.column.circuits().size() < purchases.channels) {
        useful(bus).stream()
            .filter(circuit -> !own.column.circuits().contains(circuit))
            .forEach(circuit -> changes.add(() -> schedule.rewire(own, circuit)));
      }
    }
    if (offers.isGiven
        || !schedule.hasRoom(bus)
        || schedule.slack(funds, stage)
            < sites.leastUnits(site)
                - (schedule.isReady(site, funds.length - 1) ? sites.weight(site) : 0)) {
      return changes;
    }
    if (!purchases.study.usesDevices()) {
      changes.add(() -> schedule.buy(purchases.ofSite(site), stage));
      return changes;
    }
    List<Purchases.Column> upgrades =
        new ArrayList<>(
            offers.fixed(bus).stream().map(offer -> purchases.of(offer.device())).toList());
    schedule.at(bus).forEach(own -> upgrades.remove(own.column));
    upgrades.forEach(column -> changes.add(() -> schedule.buy(column, stage)));
    List<Integer> useful = useful(bus);
    int copies =
        Math.min(offers.demand, purchases.study.hardware().room(bus) - schedule.at(bus).size());
    List<List<Integer>> wirings = new ArrayList<>();
    IntStream.rangeClosed(0, Math.min(useful.size(), purchases.channels))
        .forEach(size -> wirings.add(useful.subList(0, size)));
    useful.stream()
        .skip(1)
        .filter(circuit -> !partly)
        .forEach(circuit -> wirings.add(List.of(circuit)));
    for (List<Integer> measured : wirings) {
      Purchases.Column column = purchases.wired(bus, measured);
      changes.add(() -> schedule.buy(column, stage));
      if (copies > 1) {
        changes.add(() -> IntStream.range(0, copies).forEach(copy -> schedule.buy(column, stage)));
      }
    }
    return changes;
  }

  /** The circuits to buses that lack something, the weightiest first. */
  private List<Integer> useful(int bus) {
    return purchases.circuits(bus).stream()
        .filter(circuit -> schedule.tally(stage).lacks(purchases.graph.farEnd(circuit, bus)))
        .sorted(Comparator.comparingLong(circuit -> -weights[purchases.graph.farEnd(circuit, bus)]))
        .toList();
  }
}
