package org.phasorplan.core;

import java.util.Locale;

/** Which single branch outages a placement must survive. */
public enum LineOutage {
  NONE,
  /** Those that do not split the network. */
  MESHED,
  ALL;

  public static LineOutage of(String keyword) {
    return Suggestions.choose("line outage", keyword, values(), LineOutage::keyword);
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
