package org.phasorplan.dsl;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Phrases;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.Bus;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.CircuitChoice;

/** The pieces that many statements are written from. */
final class Clauses {
  private Clauses() {}

  static String value(boolean needed, String keyword, double... numbers) {
    return needed
        ? " "
            + keyword
            + Arrays.stream(numbers)
                .mapToObj(number -> " " + Phrases.number(number))
                .collect(Collectors.joining())
        : "";
  }

  static String ends(Bus from, Bus to, @Nullable String circuit) {
    return label(from)
        + "-"
        + label(to)
        + (circuit == null ? "" : " circuit " + GridWords.label(circuit));
  }

  static String label(Bus bus) {
    return GridWords.label(bus.getLabel());
  }

  static <T> String list(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(", "));
  }

  static String clause(String keyword, String content) {
    return content.isEmpty() ? "" : (" " + keyword).stripTrailing() + " " + content;
  }

  static String end(BranchEnd end) {
    return ends(end.getFrom(), end.getTo(), end.getCircuit());
  }

  static String circuits(CircuitChoice choice) {
    return (choice.getEnd() != null
            ? end(choice.getEnd())
            : choice.getBuses() != null ? term(choice.getBuses()) : "all " + choice.getGroup())
        + choice.getNarrowings().stream()
            .map(
                narrowing ->
                    (narrowing.isExcept() ? " except " : " and ") + circuits(narrowing.getChoice()))
            .collect(Collectors.joining());
  }

  static String buses(List<BusRange> ranges) {
    return list(ranges, Clauses::range);
  }

  private static String range(BusRange range) {
    return term(range)
        + range.getNarrowings().stream()
            .map(
                narrowing ->
                    (narrowing.isExcept() ? " except " : " and ") + term(narrowing.getRange()))
            .collect(Collectors.joining());
  }

  private static String term(BusRange range) {
    if (range.getFirst() != null) {
      return label(range.getFirst())
          + (range.getLast() == null ? "" : ".." + label(range.getLast()));
    }
    return range.getCriterion()
        + switch (range.getCriterion()) {
          case "area" -> " " + GridWords.label(Objects.toString(range.getArea(), ""));
          case "zone", "owner", "fuel", "substation" ->
              " " + GridWords.label(Objects.toString(range.getValue(), ""));
          case "all", "none", "dc-terminal" -> value(range.isTies(), "ties");
          default ->
              " "
                  + Phrases.number(range.getLeast())
                  + (range.isSetMost()
                      ? ".." + Phrases.number(range.getMost())
                      : range.isRanging() ? ".." : "");
        };
  }
}
