package org.phasorplan.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.phasorplan.core.Suggestions;

/** How a report is printed. */
public enum Format {
  TEXT,
  JSON,
  CSV;

  private static final Pattern FORMULA =
      Pattern.compile("(?![+-]?[\\d.]+$)\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

  public static Format of(String keyword) {
    return Suggestions.choose(
        "format", keyword, values(), format -> format.name().toLowerCase(Locale.ROOT));
  }

  public String render(Report report) {
    return switch (this) {
      case TEXT -> report.text();
      case JSON -> Json.render(report.data());
      case CSV -> table(report.table(), ',');
    };
  }

  /** Rows for a spreadsheet. A cell that it would run as a formula gets a leading apostrophe. */
  public static String table(List<List<String>> rows, char separator) {
    StringWriter out = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).lineDelimiter(LineDelimiter.LF).build(out)) {
      rows.forEach(
          row ->
              csv.writeRecord(
                  row.stream()
                      .map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell)
                      .toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
