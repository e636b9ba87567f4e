package org.phasorplan.io.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts what a reader has merged or left out, for the notes of its document. */
public final class Tally {
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  /**
   * @param what in the plural, with the reason
   */
  public void add(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  public List<String> notes() {
    return counts.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + entry.getValue())
        .toList();
  }
}
