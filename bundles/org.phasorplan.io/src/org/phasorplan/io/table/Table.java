package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.Suggestions;
import org.phasorplan.io.Reading;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Sheet;

/** A table as people type it. Every such table that PhasorPlan takes is read through here. */
final class Table {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|[-\u2013#%\u03A9\u2126]|[km]?\\p{Sc}|\\p{Sc} ?(k|m|'?000s?)|(in )?(p\\.? ?u\\.?|thousands|millions)|per.?unit|ohms?|deg(rees?)?|rad|kv|km|m(w|var|va)|bus|node|no\\.?|number|id|name|text|type|0/1|1/0|[kmt]?("
              + Numbers.CURRENCIES
              + ")|");

  private final Sheet sheet;
  private final Schema schema;
  private final int start;
  private final List<Cells> rows = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final Map<Column, Numbers> numbers = new HashMap<>();
  private final Map<Column, Set<String>> yes = new HashMap<>();
  private final List<String> leftOut = new ArrayList<>();

  /**
   * Follows any further heading, which may have its columns in another order.
   *
   * @param start the first row after the heading
   */
  Table(Sheet sheet, Schema schema, Heading first, int start) {
    this.sheet = sheet;
    this.schema = schema;
    this.start = start;
    headings.add(first);
    boolean underHeading = start > 0;
    List<Row> all = sheet.rows();
    for (int i = start; i < all.size(); i++) {
      Row row = all.get(i);
      Heading heading = heading();
      Optional<Heading> next =
          HeadingSearch.hasNoNumber(row) && mayHaveTitle(row)
              ? Optional.of(heading.of(row.line(), row.cells())).filter(Heading::isWordy)
              : Optional.empty();
      Cells cells = new Cells(this, row, heading);
      if (underHeading
          && (isMerged(row)
              || next.isEmpty() && continuesHeading(cells, all.subList(i + 1, all.size())))) {
        headings.set(headings.size() - 1, heading.with(heading.titles(), row.cells()));
      } else if (next.isPresent()) {
        headings.add(next.get());
        underHeading = true;
      } else if (start == 0 || !row.cells().equals(all.get(start - 1).cells())) {
        underHeading = false;
        if (!cells.onlyRepeats()) {
          rows.add(cells);
        }
      }
    }
  }

  /** A quick look, since a long table of names may have no number in any row. */
  private boolean mayHaveTitle(Row row) {
    Column first = schema.required().get(0);
    return heading().isChosen()
        || row.cells().stream()
            .map(Column::key)
            .anyMatch(key -> first.goesBy(key) || key.endsWith("0"));
  }

  private static boolean isMerged(Row row) {
    return IntStream.range(0, row.cells().size()).anyMatch(row::isMerged);
  }

  /** A row of units, or the second half of titles such as "From / Bus". */
  private boolean continuesHeading(Cells row, List<Row> below) {
    Predicate<String> isUnit = UNIT.asMatchPredicate();
    List<String> labels = row.labels();
    return row.typed().cells().stream().allMatch(isUnit)
        || HeadingSearch.hasNoNumber(row.typed())
            && (labels.size() > 1 && labels.stream().allMatch(isUnit)
                || (heading().isChosen() || labels.size() > 1 && Set.copyOf(labels).size() == 1)
                    && labels.stream().noneMatch(schema.isBus())
                    && below.stream()
                        .noneMatch(other -> !Collections.disjoint(other.cells(), labels))
                    && below.stream()
                        .limit(2)
                        .anyMatch(other -> !HeadingSearch.hasNoNumber(other)));
  }

  /** The sheet as such a table, if it has the heading. */
  static Optional<Table> in(Sheet sheet, Schema schema) {
    return new HeadingSearch(sheet, schema).table();
  }

  /** A table without a heading, whose first columns are these. */
  static Table headless(Sheet sheet, Schema schema, List<Column> columns) {
    Map<Column, Integer> positions = new HashMap<>();
    columns.forEach(column -> positions.put(column, positions.size()));
    return new Table(
        sheet, schema, new Heading(0, List.of(), schema, sheet.choices(), positions), 0);
  }

  /** The same table, in which what the cells hold has shown where a column is. */
  Table with(Column column, int position) {
    return new Table(sheet, schema, headings.get(0).pinned(column, position), start);
  }

  /** Takes it as the table that is read, and refuses a column that has two readings. */
  Table accept() {
    headings.forEach(heading -> heading.accept(sheet));
    return this;
  }

  void warnOfUnusedColumns() {
    List<String> known = schema.columns().stream().map(Column::name).toList();
    for (Heading heading : headings) {
      heading.unused().stream()
          .map(heading::title)
          .forEach(
              title ->
                  sheet.warn(
                      heading.line(),
                      "the column '"
                          + title
                          + "' is not used"
                          + Suggestions.hint(Column.key(title), known)));
    }
  }

  Sheet sheet() {
    return sheet;
  }

  Schema schema() {
    return schema;
  }

  /** The last one. */
  Heading heading() {
    return headings.get(headings.size() - 1);
  }

  List<Cells> rows() {
    return rows;
  }

  boolean has(Column column) {
    return headings.stream().allMatch(heading -> heading.position(column) >= 0);
  }

  List<String> column(Column column) {
    return rows.stream().map(row -> row.optional(column)).toList();
  }

  /** All that stands where a bus may be named, as often as it does. */
  List<String> labels() {
    return rows.stream().flatMap(row -> row.labels().stream()).toList();
  }

  /** The different cells of a column that are not empty, if all of them say yes. */
  Set<String> onlyYes(Column column) {
    return yes.computeIfAbsent(
        column,
        key -> {
          Set<String> marks =
              column(column).stream()
                  .filter(cell -> !cell.isEmpty())
                  .map(Spelling::folded)
                  .collect(Collectors.toCollection(TreeSet::new));
          return marks.stream()
                  .allMatch(mark -> Presence.of(mark).equals(Optional.of(Presence.THERE)))
              ? marks
              : Set.of();
        });
  }

  /** The marks in a column of money or power are read as all its cells use them. */
  Numbers numbers(Column column, Consumer<String> warn) {
    return numbers.computeIfAbsent(
        column,
        key ->
            new Numbers(
                column.name(),
                rows.stream()
                    .filter(row -> !row.isTyped(column))
                    .map(row -> row.optional(column))
                    .toList(),
                sheet.separator(),
                warn));
  }

  /**
   * Leaves out totals and notes, with a warning. Gives each error that {@code visit} throws the
   * row's line.
   *
   * @param isBus whether a label is known from elsewhere than its own row
   */
  void forEachRow(Predicate<String> isBus, Consumer<Cells> visit) {
    Asides asides = new Asides(this, isBus);
    for (int i = 0; i < rows.size(); i++) {
      Cells row = rows.get(i);
      int index = i;
      sheet.at(
          row.typed(),
          () ->
              asides
                  .kindOf(index)
                  .ifPresentOrElse(
                      kind -> {
                        row.warn(
                            "the row '"
                                + row.typed()
                                + "' is taken for "
                                + kind
                                + ", and left out");
                        leaveOut(row, kind);
                      },
                      () -> visit.accept(row.checked())));
    }
  }

  void leaveOut(Cells row, String reason) {
    leftOut.add("row " + row.typed().line() + " (" + reason + ")");
  }

  Reading reading() {
    return reading(schema.role());
  }

  Reading reading(String role) {
    return new Reading(
        sheet.source().path(),
        sheet.name(),
        role,
        rows.size() - leftOut.size(),
        headings.stream().flatMap(heading -> heading.meanings().stream()).distinct().toList(),
        leftOut);
  }
}
