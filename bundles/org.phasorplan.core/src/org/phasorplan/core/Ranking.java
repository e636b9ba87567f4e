package org.phasorplan.core;

import java.util.Locale;

/** How to order equally cheap placements. */
public enum Ranking {
  /** By the worst standard deviation of an angle, then by the mean. */
  ACCURACY,
  /** By the sum, over the PMUs, of the buses that the loss of that one blinds. */
  EXPOSURE;

  public static Ranking of(String keyword) {
    return Suggestions.choose("ranking", keyword, values(), Ranking::keyword);
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
