package org.phasorplan.cover.staged;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.phasorplan.cover.Budget;

/** The choices of one stage that lie between a cheaper and a dearer one. */
final class Fillings {
  /**
   * A larger patch is left half done at so many places at most, each of which costs a look at all
   * of it.
   */
  private static final int MAX_LOOKS = 200_000;

  private final Schedule schedule;
  private final Consumer<Schedule> listener;
  private final Budget budget;

  private Fillings(Schedule schedule, Consumer<Schedule> listener, Budget budget) {
    this.schedule = schedule;
    this.listener = listener;
    this.budget = budget;
  }

  /**
   * @param corners by rising cost
   */
  static void between(
      List<BitSet> corners,
      Function<BitSet, Schedule> scheduler,
      Consumer<Schedule> listener,
      Budget budget) {
    for (int i = 1; i < corners.size() && !budget.isSpent(); i++) {
      BitSet changes = (BitSet) corners.get(i).clone();
      changes.xor(corners.get(i - 1));
      new Fillings(scheduler.apply(corners.get(i - 1)), listener, budget).walk(changes);
    }
  }

  private void walk(BitSet changes) {
    List<Map.Entry<Double, List<Integer>>> patches = new ArrayList<>();
    for (List<Integer> patch : schedule.patches(changes)) {
      patches.add(Map.entry(rate(patch), patch));
    }
    patches.sort(Map.Entry.<Double, List<Integer>>comparingByKey().reversed());
    for (int i = 0; i < patches.size() && !budget.isSpent(); i++) {
      List<Integer> patch = patches.get(i).getValue();
      List<Integer> gained = patch.stream().filter(column -> !schedule.isBought(column)).toList();
      int growth = 2 * gained.size() - patch.size();
      wander(gained, growth - 1, 1);
      flip(patch);
      listener.accept(schedule);
      wander(gained, growth - 1, -1);
    }
  }

  /** What flipping these gains for its money. */
  private double rate(List<Integer> columns) {
    long score = schedule.score();
    long cost = schedule.cost();
    flip(columns);
    double rate = (schedule.score() - score) / Math.max(0.5, Math.abs(schedule.cost() - cost));
    flip(columns);
    return rate;
  }

  /** Sales come first, since they make room. */
  private void flip(List<Integer> columns) {
    List<Integer> unbought = columns.stream().filter(column -> !schedule.isBought(column)).toList();
    columns.stream().filter(schedule::isBought).forEach(column -> schedule.move(column, 1));
    unbought.stream().filter(schedule::canBuy).forEach(column -> schedule.move(column, 0));
  }

  /** Buys the best of these columns or sells the worst, one at a time, and then takes that back. */
  private void wander(List<Integer> columns, int count, int direction) {
    List<Integer> flipped = new ArrayList<>();
    for (int left = Math.min(count, MAX_LOOKS / (columns.size() + 1));
        left > 0 && !budget.isSpent();
        left--) {
      columns.stream()
          .filter(
              column ->
                  direction > 0
                      ? !schedule.isBought(column) && schedule.canBuy(column)
                      : schedule.isBought(column))
          .map(column -> Map.entry(rate(List.of(column)), column))
          .max(Map.Entry.comparingByKey())
          .ifPresent(
              best -> {
                flipped.add(best.getValue());
                flip(List.of(best.getValue()));
                listener.accept(schedule);
              });
    }
    flip(flipped);
  }
}
