package org.phasorplan.report;

import java.io.Writer;
import java.util.stream.IntStream;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.report.diagram.Markup;

/** One table of a page. It has no empty column, and its numbers stand under each other. */
final class HtmlTable {
  /** A longer table scrolls. The style sheet has the same number, for print. */
  static final int OPEN_ROWS = 40;

  /** Of a longer table, a browser lays out only the first rows, until the reader comes to more. */
  private static final int EAGER_ROWS = 2500;

  private static final int FIRST_ROWS = 200;

  private final Section section;
  private final String currency;
  private final int[] columns;

  HtmlTable(Section section, String currency) {
    this.section = section;
    this.currency = currency;
    columns =
        IntStream.range(0, section.columns().size())
            .filter(
                column ->
                    section.rows().stream().anyMatch(row -> !row.cells().get(column).isEmpty()))
            .toArray();
  }

  void write(Writer out, boolean printedWhole) {
    int rows = section.rows().size();
    int first = rows > EAGER_ROWS ? FIRST_ROWS : rows;
    Format.append(
        out,
        "<div class=\"table"
            + (rows <= OPEN_ROWS ? "" : printedWhole ? " long" : " long cut")
            + "\">");
    write(out, 0, first);
    if (first < rows) {
      // With scripts this is mere text, from which the page's script takes the rows.
      Format.append(out, "<noscript>");
      write(out, first, rows);
      Format.append(out, "</noscript>");
    }
    Format.append(out, "</div>\n");
    if (rows > OPEN_ROWS && !printedWhole) {
      Format.append(
          out,
          "<p class=\"paper\">These are the first "
              + OPEN_ROWS
              + " of "
              + rows
              + " rows. On a screen, this report has them all.</p>\n");
    }
  }

  private void write(Writer out, int start, int end) {
    StringBuilder line = new StringBuilder("<table><thead><tr>");
    for (int column : columns) {
      Kind kind = section.kinds().get(column);
      cell(
          line,
          "th",
          kind,
          Phrases.heading(section.columns().get(column))
              + (kind == Kind.MONEY && !currency.isEmpty() ? " (" + currency + ")" : ""));
    }
    Format.append(out, line + "</tr></thead><tbody>\n");
    for (Section.Row row : section.rows().subList(start, end)) {
      line.setLength(0);
      for (int column : columns) {
        Kind kind = section.kinds().get(column);
        cell(line, "td", kind, Section.readable(kind, row.cells().get(column)));
      }
      Format.append(out, "<tr>" + line + "</tr>\n");
    }
    Format.append(out, "</tbody></table>");
  }

  private static void cell(StringBuilder out, String tag, Kind kind, String text) {
    out.append('<')
        .append(tag)
        .append(kind.isNumeric() ? " class=\"n\">" : ">")
        .append(Markup.escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }
}
