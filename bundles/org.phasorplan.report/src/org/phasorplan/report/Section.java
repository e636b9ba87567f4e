package org.phasorplan.report;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.report.diagram.Diagram;

/**
 * One table of findings, beyond the answer and the buses.
 *
 * @param note what the table means, in a sentence or two
 * @param kinds one for each column; any that is lacking is text (since 0.2)
 */
public record Section(
    String title,
    String note,
    List<String> columns,
    List<Row> rows,
    Optional<Chart> chart,
    List<Kind> kinds) {
  /**
   * @param picture changes the answer's diagram to show this row
   */
  public record Row(List<String> cells, UnaryOperator<Diagram> picture) {
    public Row {
      cells = List.copyOf(cells);
    }
  }

  public Section {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    kinds =
        List.copyOf(
            Stream.concat(kinds.stream(), Stream.generate(() -> Kind.TEXT))
                .limit(columns.size())
                .toList());
  }

  public Section(
      String title, String note, List<String> columns, List<Row> rows, Optional<Chart> chart) {
    this(title, note, columns, rows, chart, List.of());
  }

  /**
   * With columns of any kind.
   *
   * @since 0.2
   */
  public Section(String title, String note, Columns columns, List<Row> rows) {
    this(title, note, columns.names(), rows, Optional.empty(), columns.kinds());
  }

  /**
   * The same table under another title and note.
   *
   * @since 0.2
   */
  public Section retitled(String otherTitle, String otherNote) {
    return new Section(otherTitle, otherNote, columns, rows, chart, kinds);
  }

  /** A report's main table. */
  static Section ofBuses(StudyReport report) {
    List<List<String>> table = report.table();
    return new Section(
        "Buses",
        "Every bus, in the state that the diagram shows.",
        table.get(0),
        table.stream().skip(1).map(cells -> new Row(cells, UnaryOperator.identity())).toList(),
        Optional.empty(),
        report.tableKinds());
  }

  public Section(String title, String note, List<String> columns, List<Row> rows) {
    this(title, note, columns, rows, Optional.empty());
  }

  Section charted(Chart value) {
    return new Section(title, note, columns, rows, Optional.of(value), kinds);
  }

  /** With each row shown on this diagram, in place of the answer's. */
  Section drawnOn(Diagram base) {
    return new Section(
        title,
        note,
        columns,
        rows.stream().map(row -> new Row(row.cells, diagram -> row.picture.apply(base))).toList(),
        chart,
        kinds);
  }

  /**
   * A cell for people, with commas between the thousands of money.
   *
   * @since 0.2
   */
  public static String readable(Kind kind, String cell) {
    return kind == Kind.MONEY ? Figures.grouped(cell) : cell;
  }

  /** The {@link #table} for people. */
  List<List<String>> readable() {
    return table().stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(i -> readable(kinds.get(i), row.get(i)))
                    .toList())
        .toList();
  }

  /** The header, then the rows. */
  public List<List<String>> table() {
    return Stream.concat(Stream.of(columns), rows.stream().map(Row::cells)).toList();
  }
}
