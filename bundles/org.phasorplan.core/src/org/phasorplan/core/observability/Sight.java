package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.phasorplan.core.Graph;

/** Which devices count for a row, spelt out, where that does not follow from its buses alone. */
final class Sight {
  /** The buses at which some device counts, ascending. */
  final int[] observers;

  /** How a message names the buses; empty if the row's own say it. */
  final String subject;

  final Occasion occasion;

  /** A row of accuracy has taken the installed devices into account already. */
  final boolean newOnly;

  /** What a row asks for that is not about observing, for a message; else empty. */
  final String demand;

  /** Whether a device counts once for each of its phasors, and not just once. */
  final boolean countsPhasors;

  /** Each bus as often as any device there counts. */
  private final int[] standing;

  private final int[] ends;

  /**
   * @param stands whether any device at an observer counts
   * @param through whether one counts that measures a circuit, given first, at an observer
   */
  Sight(
      Graph graph,
      int[] observers,
      IntPredicate stands,
      BiPredicate<Integer, Integer> through,
      String subject,
      Occasion occasion,
      boolean newOnly) {
    this(graph, observers, stands, through, subject, occasion, newOnly, "");
  }

  Sight(
      Graph graph,
      int[] observers,
      IntPredicate stands,
      BiPredicate<Integer, Integer> through,
      String subject,
      Occasion occasion,
      boolean newOnly,
      String demand) {
    this(
        graph,
        observers,
        IntList.filter(observers, stands),
        through,
        subject,
        occasion,
        newOnly,
        demand,
        false);
  }

  /**
   * @param stands how many phasors count that any device at an observer has
   */
  static Sight ofPhasors(
      Graph graph,
      int[] observers,
      IntUnaryOperator stands,
      BiPredicate<Integer, Integer> through,
      String subject,
      Occasion occasion) {
    return new Sight(
        graph, observers, repeated(observers, stands), through, subject, occasion, false, "", true);
  }

  static int[] repeated(int[] numbers, IntUnaryOperator times) {
    IntList all = new IntList();
    for (int number : numbers) {
      for (int i = times.applyAsInt(number); i > 0; i--) {
        all.add(number);
      }
    }
    return all.toArray();
  }

  private Sight(
      Graph graph,
      int[] observers,
      int[] standing,
      BiPredicate<Integer, Integer> through,
      String subject,
      Occasion occasion,
      boolean newOnly,
      String demand,
      boolean countsPhasors) {
    this.countsPhasors = countsPhasors;
    this.demand = demand;
    this.newOnly = newOnly;
    this.observers = observers;
    this.subject = subject;
    this.occasion = occasion;
    this.standing = standing;
    IntList counted = new IntList();
    for (int bus : observers) {
      for (int i = 0; i < graph.branchDegree(bus); i++) {
        if (through.test(graph.branchAt(bus, i), bus)) {
          counted.add(end(graph, graph.branchAt(bus, i), bus));
        }
      }
    }
    ends = counted.toArray();
    Arrays.sort(ends);
  }

  private static int end(Graph graph, int circuit, int bus) {
    return 2 * circuit + (graph.from(circuit) == bus ? 0 : 1);
  }

  boolean countsAt(int bus) {
    return Arrays.binarySearch(standing, bus) >= 0;
  }

  int timesAt(int bus) {
    int at = Arrays.binarySearch(standing, bus);
    // No row asks for more than two.
    return at < 0
        ? 0
        : at > 0 && standing[at - 1] == bus || at + 1 < standing.length && standing[at + 1] == bus
            ? 2
            : 1;
  }

  boolean countsThrough(Graph graph, int circuit, int bus) {
    return Arrays.binarySearch(ends, end(graph, circuit, bus)) >= 0;
  }

  String key() {
    return Arrays.toString(standing) + Arrays.toString(ends) + newOnly + countsPhasors;
  }
}
