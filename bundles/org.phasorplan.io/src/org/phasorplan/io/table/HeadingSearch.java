package org.phasorplan.io.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Sheet;

/** Finds the heading among the first rows of a sheet. */
final class HeadingSearch {
  static final int MAX_TITLE_ROWS = 20;
  private static final Pattern SEPARATOR = Pattern.compile("[;\t|]");

  private final Sheet sheet;
  private final Schema schema;
  private final List<Row> rows;

  /** Without titles, it has just the columns that the user has numbered. */
  private final Heading blank;

  HeadingSearch(Sheet sheet, Schema schema) {
    this.sheet = sheet;
    this.schema = schema;
    rows = sheet.rows();
    blank = new Heading(0, List.of(), schema, sheet.choices(), Map.of());
  }

  static boolean hasNoNumber(Row row) {
    return row.cells().stream().noneMatch(Spelling::isNumber);
  }

  Optional<Table> table() {
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
      Row row = rows.get(i);
      Heading alone = blank.of(row.line(), row.cells());
      if (alone.isWordy() || alone.isOne() && comesFirst(alone, i) && !recurs(alone)) {
        boolean second = i > 0 && rows.get(i - 1).filled().size() > 1;
        return table(second ? alone.with(rows.get(i - 1).cells(), row.cells()) : alone, i + 1);
      }
      if (i + 1 < rows.size()
          && hasNoNumber(rows.get(i + 1))
          && !blank.of(0, rows.get(i + 1).cells()).isOne()) {
        Heading twoRows =
            blank.of(row.line(), Heading.joined(row.cells(), rows.get(i + 1).cells()));
        if (twoRows.isWordy()) {
          return table(twoRows, i + 2);
        }
      }
    }
    return blank.missing().isEmpty() ? byNumbers() : Optional.empty();
  }

  private Optional<Table> table(Heading heading, int start) {
    return Optional.of(new Table(sheet, schema, fitted(heading, start), start));
  }

  /** A heading without a real word could be any row of data, unless none stands before it. */
  private boolean comesFirst(Heading heading, int index) {
    boolean numbersFollow =
        index + 1 < rows.size()
            && schema.labels().stream()
                .allMatch(
                    column ->
                        Spelling.isNumber(rows.get(index + 1).cell(heading.position(column))));
    return rows.subList(0, index).stream()
        .allMatch(above -> above.filled().size() < 2 || numbersFollow && hasNoNumber(above));
  }

  /** Whether a title is also a label further down, so that the row is data. */
  private boolean recurs(Heading heading) {
    List<String> titles =
        schema.labels().stream().map(heading::title).filter(title -> !title.isEmpty()).toList();
    return rows.stream()
        .filter(row -> row.line() > heading.line() && !row.cells().equals(heading.titles()))
        .anyMatch(row -> !Collections.disjoint(row.cells(), titles));
  }

  /**
   * Where the user has numbered all required columns, the heading is what stands above the data.
   */
  private Optional<Table> byNumbers() {
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
      if (isData(rows.get(i))) {
        List<Row> above =
            rows.subList(Math.max(0, i - 2), i).stream()
                .filter(row -> row.filled().size() > 1 || schema.required().size() == 1)
                .toList();
        if (above.isEmpty()) {
          return table(blank, i);
        }
        Heading last = blank.of(above.get(0).line(), above.get(above.size() - 1).cells());
        return table(above.size() == 1 ? last : last.with(above.get(0).cells(), last.titles()), i);
      }
    }
    return Optional.empty();
  }

  private boolean isData(Row row) {
    List<String> labels = labels(row);
    return schema.required().stream()
            .noneMatch(column -> row.cell(blank.position(column)).isEmpty())
        && (!sheet.name().isEmpty() || labels.stream().noneMatch(SEPARATOR.asPredicate()))
        && (!hasNoNumber(row)
            || labels.stream().anyMatch(schema.isBus())
            || new HashSet<>(labels).size() > 1
                && rows.stream()
                    .anyMatch(
                        other ->
                            !other.cells().equals(row.cells())
                                && !Collections.disjoint(labels(other), labels)));
  }

  private List<String> labels(Row row) {
    return schema.labels().stream().map(column -> row.cell(blank.position(column))).toList();
  }

  /** Of several columns that are called like one of buses, takes that which holds buses. */
  private Heading fitted(Heading heading, int start) {
    Heading fitted = heading;
    for (Column column : schema.labels()) {
      List<Integer> candidates = fitted.candidates(column);
      if (candidates.size() < 2) {
        continue;
      }
      Map<Integer, Long> buses = new HashMap<>();
      candidates.forEach(
          position ->
              buses.put(
                  position,
                  rows.stream()
                      .skip(start)
                      .map(row -> row.cell(position))
                      .distinct()
                      .filter(schema.isBus())
                      .count()));
      List<Integer> ranked =
          candidates.stream()
              .sorted(Comparator.comparingLong(position -> -buses.get(position)))
              .toList();
      long best = buses.get(ranked.get(0));
      if (fitted.hasRivals(column)
          ? best > 0 && best >= 2 * buses.get(ranked.get(1))
          : best > buses.getOrDefault(fitted.position(column), best)) {
        fitted = fitted.pinned(column, ranked.get(0));
      }
    }
    return fitted;
  }
}
