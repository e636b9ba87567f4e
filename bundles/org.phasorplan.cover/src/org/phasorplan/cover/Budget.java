package org.phasorplan.cover;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * How long a search may run.
 *
 * @param timeLeft the time left now, which is zero once the search is cancelled
 */
public record Budget(Supplier<Duration> timeLeft) {
  public static final Budget UNLIMITED = new Budget(() -> Duration.ofDays(36_500));

  /** A part of the time that is left now. */
  public Budget share(double part) {
    Duration reserve = Duration.ofMillis((long) (millisLeft() * (1 - part)));
    return new Budget(() -> timeLeft.get().minus(reserve));
  }

  public boolean isSpent() {
    return millisLeft() <= 0;
  }

  public long millisLeft() {
    return timeLeft.get().toMillis();
  }
}
