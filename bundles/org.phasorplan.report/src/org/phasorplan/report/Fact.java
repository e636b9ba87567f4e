package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;

/**
 * One labelled statement of a report. Two are equal if they say the same.
 *
 * @param kind how a front lays it out (since 0.2)
 */
public record Fact(String label, String value, Kind kind) {
  private static final int WIDTH = 100;

  public Fact(String label, String value) {
    this(label, value, Kind.TEXT);
  }

  static Fact money(String label, Study study, BigDecimal amount) {
    return new Fact(label, Phrases.money(study, amount), Kind.MONEY);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fact fact && label.equals(fact.label) && value.equals(fact.value);
  }

  @Override
  public int hashCode() {
    return 31 * label.hashCode() + value.hashCode();
  }

  /** A headline, and under it each group of facts in two columns. */
  static String layOut(String headline, List<List<Fact>> groups) {
    return layOut(headline, "", groups);
  }

  /** The same with some lines between. */
  static String layOut(String headline, String lines, List<List<Fact>> groups) {
    int indent =
        2
            + groups.stream()
                .flatMap(List::stream)
                .mapToInt(fact -> fact.label.length())
                .max()
                .orElse(0);
    StringBuilder text = new StringBuilder(printable(headline)).append('\n').append(lines);
    for (List<Fact> group : groups) {
      text.append(group.isEmpty() ? "" : "\n");
      group.forEach(fact -> fact.appendTo(text, indent));
    }
    return text.toString();
  }

  /** A header and its rows, in aligned columns. */
  static String columns(List<List<String>> table) {
    int[] widths =
        IntStream.range(0, table.get(0).size())
            .map(column -> table.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    return Stream.concat(
            Stream.of(table.get(0).stream().map(Phrases::heading).toList()), table.stream().skip(1))
        .map(
            row ->
                IntStream.range(0, widths.length)
                        .mapToObj(
                            column ->
                                printable(row.get(column))
                                    + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }

  private void appendTo(StringBuilder text, int indent) {
    text.append(printable(label)).append(" ".repeat(indent - label.length() - 1));
    int column = indent - 1;
    for (String word : printable(value).split(" ")) {
      if (column >= indent && column + 1 + word.length() > WIDTH) {
        column = indent - 1 + value.length() - value.stripLeading().length();
        text.append('\n').append(" ".repeat(column));
      }
      text.append(' ').append(word);
      column += 1 + word.length();
    }
    text.append('\n');
  }

  // A name must not be able to send commands to a terminal.
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
