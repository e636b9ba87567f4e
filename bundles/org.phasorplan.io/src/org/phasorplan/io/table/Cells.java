package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Sheet;

/** One row of a table, by its columns. */
final class Cells {
  private static final Pattern NONE =
      Pattern.compile("(?i)[-\u2010-\u2015\u2212]*|n/?a|#n/a|none|nan|null");
  private static final Pattern IN_PERCENT = Pattern.compile("(?i)%|per ?cent|pct");
  private static final Pattern LIST = Pattern.compile("\\s*(?:[,;\\n|]|\\s(?:and|&|\\+|/)\\s)\\s*");

  private final Table table;
  private final Row row;
  private final Heading heading;

  Cells(Table table, Row row, Heading heading) {
    this.table = table;
    this.row = row;
    this.heading = heading;
  }

  /** An unquoted decimal comma would otherwise turn 2,5 into 2. */
  Cells checked() {
    if (!table.sheet().name().isEmpty() || heading.isChosen() && heading.titles().isEmpty()) {
      return this;
    }
    int width = heading.titles().isEmpty() ? heading.meanings().size() : heading.titles().size();
    for (int i = 1; i < row.cells().size(); i++) {
      if ((i >= width
              || heading.title(i).isEmpty()
                  && !heading.title(i - 1).isEmpty()
                  && !heading.isChosen())
          && !row.cell(i).isEmpty()) {
        throw new InputException(
            "the value '" + row.cell(i) + "' is under no column of the header");
      }
    }
    return this;
  }

  /** Whether all that is read of it is merged with the row above, which so is only drawn taller. */
  boolean onlyRepeats() {
    return row.isMerged(heading.position(table.schema().required().get(0)))
        && table.schema().columns().stream()
            .map(heading::position)
            .allMatch(i -> row.isMerged(i) || row.cell(i).isEmpty());
  }

  Row typed() {
    return row;
  }

  Heading heading() {
    return heading;
  }

  Sheet sheet() {
    return table.sheet();
  }

  void warn(String message) {
    table.sheet().warn(row.line(), message);
  }

  void leaveOut(String reason) {
    table.leaveOut(this, reason);
  }

  String title(Column column) {
    return heading.title(column);
  }

  List<String> labels() {
    return table.schema().labels().stream()
        .map(this::typed)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  String typed(Column column) {
    String cell = row.cell(heading.position(column));
    List<Integer> further = heading.further(column);
    return further.isEmpty()
        ? cell
        : Stream.concat(Stream.of(cell), further.stream().map(row::cell))
            .filter(each -> !NONE.matcher(each).matches())
            .collect(Collectors.joining(", "));
  }

  /** Whether a workbook holds the cell as a number. */
  boolean isTyped(Column column) {
    return row.isTyped(heading.position(column));
  }

  /** The cell with all its blanks. */
  String exact(Column column) {
    return heading.further(column).isEmpty() ? row.exact(heading.position(column)) : typed(column);
  }

  /** The cell, or the empty string if it says "none" in any of the usual ways. */
  String optional(Column column) {
    String cell = typed(column);
    return NONE.matcher(cell).matches() ? "" : cell;
  }

  String text(Column column) {
    String cell = typed(column);
    if (cell.isEmpty()) {
      throw new InputException("the column '" + column.name() + "' is empty");
    }
    return cell;
  }

  /**
   * What a cell lists. Blanks and slashes part it only where all the parts are known.
   *
   * @param isOne whether a text is one item as it stands
   */
  static List<String> items(String cell, Predicate<String> isOne) {
    if (isOne.test(cell)) {
      return List.of(cell);
    }
    List<String> items = new ArrayList<>();
    for (String item : LIST.split(cell.replaceFirst("(?s)^[\\[{](.*)[\\]}]$", "$1").strip())) {
      List<String> words = List.of(item.split("[\\s/]+"));
      if (!item.isEmpty()) {
        items.addAll(!isOne.test(item) && words.stream().allMatch(isOne) ? words : List.of(item));
      }
    }
    return items.stream().anyMatch(isOne) ? items : List.of(cell);
  }

  int bus(Column column, Network network) {
    return network.indexOf(Spelling.in(network, text(column)));
  }

  /** The labels of the one or more buses in a cell. */
  List<String> buses(Column column, Network network) {
    return items(text(column), Spelling.busOf(network)).stream()
        .map(typed -> Spelling.in(network, typed))
        .toList();
  }

  /** For a value in per unit or the like, in which no thousands are marked. */
  double small(Column column) {
    return optional(column).isEmpty()
        ? 0
        : Numbers.small(column.name(), text(column)).doubleValue();
  }

  /** The same for one that may be in per cent, as the cell or its title says. */
  double fraction(Column column) {
    String cell = optional(column);
    return !cell.isEmpty() && (cell.endsWith("%") || IN_PERCENT.matcher(title(column)).find())
        ? Numbers.small(column.name(), cell.replaceFirst("(?<=.)\\s*%$", ""))
            .movePointLeft(2)
            .doubleValue()
        : small(column);
  }

  /** For money or power. */
  BigDecimal amount(Column column) {
    return amount(column, text(column));
  }

  /** The same for a part of the cell. */
  BigDecimal amount(Column column, String cell) {
    if (cell.length() > 1 && cell.endsWith("%")) {
      return Numbers.small(column.name(), cell.substring(0, cell.length() - 1).strip())
          .movePointLeft(2);
    }
    return isTyped(column) ? new BigDecimal(cell) : table.numbers(column, this::warn).read(cell);
  }

  /** True unless the cell says no, or is empty where others are ticked. */
  boolean isOn(Column column) {
    if (!optional(column).isEmpty()) {
      return presence(column) == Presence.THERE;
    }
    Set<String> marks = marksBesideBlanks(column);
    boolean ticked = marks.stream().anyMatch(mark -> mark.matches("[x\u2713\u2714]"));
    if (!marks.isEmpty()) {
      warn(
          "the "
              + column.name()
              + " is empty where others say '"
              + marks.iterator().next()
              + "', and is taken for "
              + (ticked ? "no" : "yes"));
    }
    return !ticked;
  }

  /** What the column holds if all of it says yes, so that an empty cell may well say no. */
  Set<String> marksBesideBlanks(Column column) {
    return heading.position(column) < 0 ? Set.of() : table.onlyYes(column);
  }

  /**
   * @throws InputException if the cell has no word that says it
   */
  Presence presence(Column column) {
    return Presence.of(optional(column))
        .orElseThrow(
            () ->
                new InputException(
                    "the "
                        + column.name()
                        + " '"
                        + optional(column)
                        + "' is neither 1 nor 0, nor a word such as 'in service' or 'retired'; "
                        + sheet().option(column.meaning() + "=none")
                        + " leaves the column out"));
  }
}
