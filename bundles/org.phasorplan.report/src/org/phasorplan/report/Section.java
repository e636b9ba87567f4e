package org.phasorplan.report;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phasorplan.report.diagram.Diagram;

/**
 * One table of findings, beyond the answer and the buses.
 *
 * @param note what the table means, in a sentence or two
 */
public record Section(String title, String note, List<String> columns, List<Row> rows) {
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

  /** The header, then the rows. */
  public List<List<String>> table() {
    return Stream.concat(Stream.of(columns), rows.stream().map(Row::cells)).toList();
  }
}
