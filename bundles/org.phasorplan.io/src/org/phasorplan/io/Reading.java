package org.phasorplan.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phasorplan.core.Phrases;

/**
 * What was made of one table: of a file, or of a sheet of a workbook.
 *
 * @param sheet the empty string for a text
 * @param role such as {@code branches} or {@code costs}; the empty string if it was not read
 * @param rows how many were taken
 * @param leftOut the rows that were not, with the reason; or why the table was not read
 * @since 0.2
 */
public record Reading(
    Path file, String sheet, String role, int rows, List<Column> columns, List<String> leftOut) {
  /**
   * @param meaning the empty string if it is not used
   */
  public record Column(String title, String meaning) {}

  public Reading {
    columns = List.copyOf(columns);
    leftOut = List.copyOf(leftOut);
  }

  /** For people: a line that names the table, and indented ones with its details. */
  public List<String> lines() {
    String name = file.getFileName() + (sheet.isEmpty() ? "" : ", sheet " + sheet);
    if (role.isEmpty()) {
      return List.of(name + ": not read, since " + String.join("; ", leftOut));
    }
    List<String> lines =
        new ArrayList<>(List.of(name + ": " + role + ", " + Phrases.count(rows, "row")));
    add(
        lines,
        "",
        columns.stream()
            .filter(column -> !column.meaning.isEmpty())
            .map(
                column ->
                    column.meaning.equalsIgnoreCase(column.title)
                        ? column.meaning
                        : column.meaning + " = " + column.title)
            .toList());
    add(
        lines,
        "not used: ",
        columns.stream().filter(column -> column.meaning.isEmpty()).map(Column::title).toList());
    if (!leftOut.isEmpty()) {
      lines.add("  left out: " + Phrases.some(leftOut));
    }
    return lines;
  }

  private static void add(List<String> lines, String start, List<String> items) {
    if (!items.isEmpty()) {
      lines.add("  " + start + String.join(", ", items).replaceAll("\\s+", " "));
    }
  }
}
