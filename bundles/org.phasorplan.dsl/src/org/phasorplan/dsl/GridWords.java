package org.phasorplan.dsl;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Settings;

/** The language's keywords, and how to write users' text so that it stays text. */
public final class GridWords {
  /** The keywords that start a statement outside any block. */
  public static final List<String> FILE_STATEMENTS =
      List.of("import", "network", "measurements", "rule", "study");

  public static final List<String> NETWORK_STATEMENTS =
      List.of(
          "bus",
          "line",
          "transformer",
          "switch",
          "base-mva",
          "remove",
          "merge",
          "disconnect",
          "connect",
          "keep");

  public static final List<String> MEASUREMENT_STATEMENTS =
      List.of("flow", "injection", "zero-injection", "voltage", "pmu", "installed", "table");

  /** Those of a study, besides the measurement statements. */
  public static final List<String> STUDY_STATEMENTS =
      Stream.of(
              Stream.of(
                  "use",
                  "cost",
                  "device",
                  "substation",
                  "solver",
                  "time-limit",
                  "gap",
                  "seed",
                  "option"),
              Settings.ALL.stream().map(setting -> setting.statement().split(" ")[0]),
              Stream.of(
                  "place", "check", "optima", "spare", "attack", "harden", "compare", "analysis"))
          .flatMap(words -> words)
          .distinct()
          .toList();

  /**
   * The keywords that may be labels and names too, without quotes. The grammar's rules Word and
   * LeadingWord have them.
   */
  public static final Set<String> SOFT =
      Set.of(
          "encoding",
          "columns",
          "sheets",
          "gap",
          "analysis",
          "with",
          "and",
          "except",
          "ties",
          "transformers",
          "file",
          "channels",
          "device",
          "devices",
          "per",
          "current",
          "measure",
          "measures",
          "substation",
          "substations",
          "of",
          "observe",
          "secure",
          "plan",
          "outages",
          "loss",
          "also",
          "rule",
          "rules",
          "by",
          "stage",
          "wanted",
          "dark",
          "change",
          "upgrades",
          "baseline",
          "lines",
          "unit",
          "rating",
          "mva",
          "plant",
          "fuel",
          "zone",
          "owner",
          "regulated",
          "slack",
          "error",
          "impedance",
          "pseudo",
          "loads",
          "simulate",
          "deg",
          "rad",
          "latitude",
          "longitude",
          "coordinates",
          "currency",
          "connect",
          "constraint",
          "seeds",
          "measurement",
          "reference");

  /** The keywords that start a statement anywhere. */
  public static final Set<String> STATEMENTS =
      Stream.of(FILE_STATEMENTS, NETWORK_STATEMENTS, MEASUREMENT_STATEMENTS, STUDY_STATEMENTS)
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  /**
   * Every word that the grammar reserves. A test holds this to the grammar, which is slow to load.
   */
  public static final Set<String> KEYWORDS =
      Stream.of(
              FILE_STATEMENTS,
              NETWORK_STATEMENTS,
              MEASUREMENT_STATEMENTS,
              STUDY_STATEMENTS,
              List.copyOf(SOFT),
              Settings.ALL.stream()
                  .flatMap(setting -> Arrays.stream(setting.statement().split(" ")))
                  .toList(),
              List.of(
                  "as",
                  "as-placed",
                  "injection-unknown",
                  "on",
                  "name",
                  "kv",
                  "load",
                  "generation",
                  "shunt",
                  "at",
                  "dc-terminal",
                  "star",
                  "out-of-service",
                  "r",
                  "x",
                  "b",
                  "ratio",
                  "shift",
                  "circuit",
                  "open",
                  "closed",
                  "sigma",
                  "none",
                  "auto",
                  "topological",
                  "propagation",
                  "dc",
                  "dc-unit",
                  "ac",
                  "from",
                  "area",
                  "explain",
                  "any-sori",
                  "list",
                  "sample",
                  "rank-by",
                  "exposure",
                  "budget",
                  "critical",
                  "rounds",
                  "accuracy",
                  "meshed",
                  "all"))
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  /** Before a dash, the lexer would take these for the start of a keyword. */
  private static final Set<String> KEYWORD_STARTS =
      KEYWORDS.stream()
          .map(keyword -> keyword.replaceFirst("-.*", ""))
          .collect(Collectors.toUnmodifiableSet());

  private static final Pattern PLAIN = Pattern.compile("(?!\\d+[eE]\\d*$)\\w+");

  private GridWords() {}

  /** A label or name, quoted only where it must be. */
  public static String label(String label) {
    return PLAIN.matcher(label).matches() && !KEYWORD_STARTS.contains(label)
        ? label
        : quoted(label);
  }

  /**
   * The id of a plug-in's contribution or parameter, whose dashes need no quotes.
   *
   * @since 0.2
   */
  public static String id(String id) {
    return Arrays.stream(id.split("-", -1))
            .allMatch(word -> label(word).equals(word) && word.matches("[a-z].*"))
        ? id
        : quoted(id);
  }

  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (Character.isISOControl(c) || c >= '\uFFFE') {
        quoted.append(String.format("\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
