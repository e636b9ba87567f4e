package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Source;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Sheet;

/** The refusal of a file without the wanted heading, with the choice that would settle it. */
final class MissingColumns {
  private static final int SAMPLE = 200;

  private final Sheet sheet;
  private final Schema schema;
  private final Heading heading;
  private final List<Row> data;

  private MissingColumns(Sheet sheet, Row titles, Schema schema) {
    this.sheet = sheet;
    this.schema = schema;
    heading = new Heading(titles.line(), titles.cells(), schema, sheet.choices(), Map.of());
    data = sheet.rows().stream().filter(row -> row.line() > titles.line()).limit(SAMPLE).toList();
  }

  /** Shows the headings that there are. */
  static InputException error(Source source, Iterable<Sheet> sheets, Schema schema) {
    Map<String, Map.Entry<Sheet, Row>> widest = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      sheet.rows().stream()
          .limit(HeadingSearch.MAX_TITLE_ROWS)
          .forEach(
              row ->
                  widest.merge(
                      sheet.name(),
                      Map.entry(sheet, row),
                      (old, next) -> isBetter(row, old.getValue(), sheet) ? next : old));
    }
    if (widest.isEmpty()) {
      return source.error(1, 0, "the file is empty");
    }
    Map.Entry<Sheet, Row> likeliest =
        widest.values().stream()
            .filter(entry -> schema.names(entry.getKey()))
            .findFirst()
            .orElse(widest.values().iterator().next());
    return source.error(
        widest.containsKey("") ? likeliest.getValue().line() : 0,
        0,
        "there is no header with the columns "
            + schema.required().stream().map(Column::name).collect(Collectors.joining(" and "))
            + "; found: "
            + widest.values().stream()
                .map(
                    entry ->
                        entry.getValue()
                            + (entry.getKey().name().isEmpty()
                                ? ""
                                : " in the sheet " + entry.getKey().name()))
                .collect(Collectors.joining("; "))
            + new MissingColumns(likeliest.getKey(), likeliest.getValue(), schema).advice());
  }

  /** The same advice for one sheet, starting with a semicolon; or nothing. */
  static String advice(Sheet sheet, Schema schema) {
    Row titles =
        sheet.rows().stream()
            .limit(HeadingSearch.MAX_TITLE_ROWS)
            .reduce((old, next) -> isBetter(next, old, sheet) ? next : old)
            .orElseThrow();
    return new MissingColumns(sheet, titles, schema).advice();
  }

  private static boolean isBetter(Row row, Row old, Sheet sheet) {
    return row.filled().size() > old.filled().size()
        && (old.filled().size() < 2 || sheet.separator() != ' ' && row.line() <= old.line());
  }

  private String advice() {
    List<Column> missing = heading.missing().isEmpty() ? schema.required() : heading.missing();
    List<Integer> free =
        new ArrayList<>(
            IntStream.range(0, heading.titles().size())
                .filter(
                    position ->
                        schema.required().stream()
                            .noneMatch(
                                column ->
                                    !missing.contains(column)
                                        && heading.position(column) == position))
                .boxed()
                .toList());
    if (free.size() < missing.size()) {
      return "";
    }
    List<Integer> ends =
        missing.containsAll(List.of(Column.FROM, Column.TO)) ? likeliestEnds() : List.of();
    free.removeAll(ends);
    List<String> items = new ArrayList<>();
    for (Column column : missing) {
      Integer position =
          !ends.isEmpty() && schema.labels().contains(column)
              ? ends.get(column.equals(Column.FROM) ? 0 : 1)
              : Collections.max(free, Comparator.comparingLong(each -> fit(column, each)));
      free.remove(position);
      items.add(column.meaning() + "=" + heading.nameOf(position));
    }
    return "; say which "
        + (items.size() == 1 ? "it is" : "they are")
        + ", as in "
        + sheet.option(String.join(",", items));
  }

  /**
   * A column of buses holds known ones. The other end of a branch shares some, and does not just
   * count the rows.
   */
  private long fit(Column column, int position) {
    Set<String> cells = distinct(position);
    if (schema.labels().containsAll(List.of(Column.FROM, Column.TO))
        && schema.labels().contains(column)) {
      int other = heading.position(column.equals(Column.FROM) ? Column.TO : Column.FROM);
      return Collections.disjoint(cells, distinct(other))
              || data.stream().anyMatch(row -> row.cell(position).equals(row.cell(other)))
          ? 0
          : position == other + 1 ? 2 : 1;
    }
    return cells.stream().anyMatch(schema.labels().contains(column) ? schema.isBus() : cell -> true)
        ? 1
        : 0;
  }

  private Set<String> distinct(int position) {
    return data.stream()
        .map(row -> row.cell(position))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Two columns side by side that share values, and have the most alike titles. */
  private List<Integer> likeliestEnds() {
    int first =
        IntStream.range(0, heading.titles().size() - 1)
            .boxed()
            .max(
                Comparator.<Integer, Boolean>comparing(
                        i ->
                            !Collections.disjoint(distinct(i), distinct(i + 1))
                                && data.stream()
                                            .filter(row -> row.cell(i).equals(row.cell(i + 1)))
                                            .count()
                                        * 4
                                    <= data.size())
                    .thenComparingInt(i -> likeness(heading.title(i), heading.title(i + 1))))
            .orElse(0);
    return List.of(first, first + 1);
  }

  private static int likeness(String one, String other) {
    return (int)
            one.toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> other.toLowerCase(Locale.ROOT).indexOf(c) >= 0)
                .count()
        * 4
        / Math.max(1, Math.max(one.length(), other.length()));
  }
}
