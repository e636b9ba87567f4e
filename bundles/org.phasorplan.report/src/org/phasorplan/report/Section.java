package org.phasorplan.report;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.report.diagram.Diagram;

/**
 * One table of findings, beyond the answer and the buses.
 *
 * @param note what the table means, in a sentence or two
 */
public record Section(
    String title, String note, List<String> columns, List<Row> rows, Optional<Chart> chart) {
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
  }

  public Section(String title, String note, List<String> columns, List<Row> rows) {
    this(title, note, columns, rows, Optional.empty());
  }

  Section charted(Chart value) {
    return new Section(title, note, columns, rows, Optional.of(value));
  }

  /** With each row shown on this diagram, in place of the answer's. */
  Section drawnOn(Diagram base) {
    return new Section(
        title,
        note,
        columns,
        rows.stream().map(row -> new Row(row.cells, diagram -> row.picture.apply(base))).toList(),
        chart);
  }

  /** The header, then the rows. */
  public List<List<String>> table() {
    return Stream.concat(Stream.of(columns), rows.stream().map(Row::cells)).toList();
  }
}
