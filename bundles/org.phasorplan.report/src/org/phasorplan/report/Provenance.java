package org.phasorplan.report;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Where a report comes from, so that a reader can tell what it is about and repeat it. */
public final class Provenance {
  private Provenance() {}

  /**
   * @param command the words after {@code phasorplan}; none if no command repeats it
   */
  public static List<Fact> of(
      String name, byte[] input, LocalDate date, String version, List<String> command) {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("Date", date.toString()),
                new Fact("Version", "PhasorPlan " + version),
                new Fact(
                    "Input", name + (input.length == 0 ? "" : ", SHA-256 " + checksum(input)))));
    if (!command.isEmpty()) {
      facts.add(
          new Fact(
              "Command",
              command.stream()
                  .map(Provenance::forShell)
                  .collect(Collectors.joining(" ", "phasorplan ", ""))));
    }
    return facts;
  }

  private static String forShell(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String checksum(byte[] input) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(input));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
