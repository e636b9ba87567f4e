package org.phasorplan.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.phasorplan.dsl.syntax.Automaton.State;

/** Says what the grammar wants in a user's words, and not in those of rules and token types. */
final class Wording {
  private static final int MAX_SHOWN = 40;
  private static final int MAX_KEYWORDS = 8;

  private Wording() {}

  static String quoted(String text) {
    String line = text.lines().findFirst().orElse("");
    return "'" + (line.length() > MAX_SHOWN ? line.substring(0, MAX_SHOWN) + "..." : line) + "'";
  }

  static String unexpected(String text) {
    return quoted(text) + " is unexpected here";
  }

  /** Such as {@code 'all' or 'meshed'}. */
  static String expected(State state) {
    List<String> choices =
        new ArrayList<>(state.values().stream().map(Wording::value).distinct().toList());
    List<String> keywords = state.keywords();
    if (keywords.contains("kv") && choices.contains("a bus")) {
      choices.add("a selector");
    } else if (keywords.size() <= MAX_KEYWORDS || choices.isEmpty()) {
      keywords.stream()
          .filter(keyword -> !keyword.equals(":"))
          .map(Wording::quoted)
          .forEach(choices::add);
    }
    String last = choices.remove(choices.size() - 1);
    return choices.isEmpty() ? last : String.join(", ", choices) + " or " + last;
  }

  private static String value(String rule) {
    return switch (rule) {
      case "Number", "Numeral", "Decimal", "Magnitude", "Budget", "Angle" -> "a number";
      case "Count", "Seed" -> "a whole number";
      case "Bus" -> "a bus";
      case "Network" -> "a network's name";
      case "MeasurementSet" -> "the name of a set of measurements";
      case "Rule" -> "a rule's name";
      case "FilePath" -> "a file's name in double quotes";
      case "STRING" -> "a text in double quotes";
      case "Value" -> "a value";
      default -> "a name";
    };
  }

  static String block(String keyword) {
    return keyword.equals("measurements") ? "a set of measurements" : "a " + keyword;
  }
}
