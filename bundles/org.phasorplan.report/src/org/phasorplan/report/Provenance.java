package org.phasorplan.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Where a report comes from, so that a reader can tell what it is about and repeat it. */
public final class Provenance {
  private Provenance() {}

  /**
   * @param command the words after {@code phasorplan}; none if no command repeats it
   */
  public static List<Fact> of(
      String name, byte[] input, LocalDate date, String version, List<String> command) {
    return new Origin(name, Map.of(name, input.length == 0 ? "" : Origin.checksum(input)), command)
        .facts(date, version);
  }
}
