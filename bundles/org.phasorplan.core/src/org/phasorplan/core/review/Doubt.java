package org.phasorplan.core.review;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One thing that is probably a mistake.
 *
 * @param index which one it is about, in the list that the review names
 * @param meant the value that was probably meant, as the language writes it, or the empty string
 * @since 0.2
 */
public record Doubt(Check check, int index, String message, String meant) {
  Doubt(Check check, int index, String message) {
    this(check, index, message, "");
  }

  /** One message for each kind, with its count. */
  public static List<String> summaries(List<Doubt> doubts) {
    return doubts.stream()
        .collect(
            Collectors.groupingBy(
                Doubt::check,
                TreeMap::new,
                Collectors.mapping(Doubt::message, Collectors.toList())))
        .entrySet()
        .stream()
        .map(kind -> kind.getKey().tagged(kind.getKey().summary(kind.getValue())))
        .toList();
  }
}
