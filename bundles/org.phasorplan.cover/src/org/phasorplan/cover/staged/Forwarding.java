package org.phasorplan.cover.staged;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Buys the last stage's columns as early as the funds allow, the most gainful first. What is due
 * stays met, which annealing cannot promise when the funds hardly suffice for it.
 */
final class Forwarding {
  private record Offer(int column, double rate) {}

  private Forwarding() {}

  static void apply(Schedule schedule, long[] funds) {
    int last = funds.length - 1;
    for (int stage = 0; stage < last; stage++) {
      PriorityQueue<Offer> offers =
          new PriorityQueue<>(Comparator.comparingDouble(offer -> -offer.rate));
      schedule.columns(last).stream()
          .filter(column -> schedule.stage(column) == last)
          .forEach(column -> offers.add(new Offer(column, Double.MAX_VALUE)));
      while (!offers.isEmpty()) {
        Offer offer = offers.remove();
        long score = schedule.score();
        long spent = schedule.spent(stage);
        schedule.move(offer.column, stage);
        double rate = (schedule.score() - score) / (schedule.spent(stage) - spent + 0.5);
        boolean affordable =
            IntStream.range(stage, last).allMatch(later -> schedule.spent(later) <= funds[later]);
        boolean outdone = !offers.isEmpty() && rate < offers.element().rate && rate < offer.rate;
        if (!affordable || outdone) {
          schedule.move(offer.column, last);
        }
        if (affordable && outdone) {
          offers.add(new Offer(offer.column, rate));
        }
      }
    }
  }
}
