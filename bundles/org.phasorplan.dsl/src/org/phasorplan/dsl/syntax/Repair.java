package org.phasorplan.dsl.syntax;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Issue;

/** A quick fix that replaces one stretch of the text. An issue carries its repairs as its data. */
public record Repair(String label, int offset, int length, String replacement) {
  private static final int FIELDS = 4;

  public static String[] toData(List<Repair> repairs) {
    return repairs.stream()
        .flatMap(
            each ->
                Stream.of(
                    each.label,
                    Integer.toString(each.offset),
                    Integer.toString(each.length),
                    each.replacement))
        .toArray(String[]::new);
  }

  public static List<Repair> of(Issue issue) {
    String[] data = Objects.requireNonNullElse(issue.getData(), new String[0]);
    return IntStream.iterate(0, at -> at + FIELDS <= data.length, at -> at + FIELDS)
        .mapToObj(
            at ->
                new Repair(
                    data[at],
                    Integer.parseInt(data[at + 1]),
                    Integer.parseInt(data[at + 2]),
                    data[at + 3]))
        .toList();
  }
}
