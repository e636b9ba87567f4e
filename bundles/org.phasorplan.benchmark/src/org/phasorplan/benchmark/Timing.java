package org.phasorplan.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The median time of some work, after warming it up.
 *
 * @param result that of the last run
 */
record Timing<T>(double millis, T result) {
  private static final long WARM_UP_NANOS = 4_000_000_000L;

  /** Slow work is warmed up for longer, until it has run so often or for three times as long. */
  private static final int WARM_UP_RUNS = 40;

  private static final long MEASURE_NANOS = 1_000_000_000L;
  private static final int MIN_RUNS = 3;

  /** Work that takes longer than this is run once: warming up would change nothing. */
  private static final double LONG_MILLIS = 3_000;

  static <T> Timing<T> once(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    return new Timing<>((System.nanoTime() - start) / 1e6, result);
  }

  static <T> Timing<T> of(Supplier<T> work) {
    return median(() -> once(work));
  }

  /** The best of five runs, or of fewer if they are long. */
  static <T> Timing<T> least(Supplier<T> work) {
    return least(() -> once(work), 2000);
  }

  /**
   * @param patience the milliseconds after which no further run starts
   */
  static <T> Timing<T> least(Supplier<Timing<T>> run, double patience) {
    Timing<T> best = run.get();
    double spent = best.millis;
    for (int runs = 1; runs < 5 && spent < patience; runs++) {
      Timing<T> next = run.get();
      spent += next.millis;
      best = next.millis < best.millis ? next : best;
    }
    return best;
  }

  /** With the time of an earlier step added. */
  Timing<T> after(Timing<?> earlier) {
    return new Timing<>(millis + earlier.millis, result);
  }

  /**
   * @param run does the work once, and times the part that counts
   */
  static <T> Timing<T> median(Supplier<Timing<T>> run) {
    long start = System.nanoTime();
    Timing<T> first = run.get();
    if (first.isLong()) {
      return first;
    }
    for (int runs = 1;
        System.nanoTime() - start < (runs < WARM_UP_RUNS ? 3 : 1) * WARM_UP_NANOS;
        runs++) {
      run.get();
    }
    List<Timing<T>> runs = new ArrayList<>();
    for (start = System.nanoTime();
        runs.size() < MIN_RUNS || System.nanoTime() - start < MEASURE_NANOS; ) {
      runs.add(run.get().keepingResultOf(first));
    }
    runs.sort(Comparator.comparingDouble(Timing::millis));
    return runs.get(runs.size() / 2);
  }

  // Thousands of results would not fit in the small heap.
  private Timing<T> keepingResultOf(Timing<T> other) {
    return new Timing<>(millis, other.result);
  }

  String text() {
    return String.format(Locale.ROOT, millis < 100 ? "%.1f ms" : "%.0f ms", millis);
  }

  boolean isLong() {
    return millis > LONG_MILLIS;
  }
}
