package org.phasorplan.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasorplan.core.Phrases;
import org.phasorplan.report.diagram.Markup;

/** One table of a page. It has no empty column, and its numbers stand under each other. */
final class HtmlTable {
  /** A longer table scrolls. The style sheet has the same number, for print. */
  static final int OPEN_ROWS = 40;

  private static final Pattern NUMBER = Pattern.compile("(-?\\d+(\\.\\d+)?(E-?\\d+)?)?");
  private static final Pattern MONEY = Pattern.compile(".*cost|spent|budget|bound");

  /** What is in these is a name, even if it is made of digits. */
  private static final Pattern NAMES =
      Pattern.compile("bus|buses|name|area|substation|to|circuit|attacked|alternatives|detaches");

  private final List<String> header;
  private final List<List<String>> rows;

  /**
   * @param table the header, then the rows
   */
  HtmlTable(List<List<String>> table) {
    header = table.get(0);
    rows = table.subList(1, table.size());
  }

  private boolean isNumeric(int column) {
    return !NAMES.matcher(header.get(column)).matches()
        && rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
  }

  void appendTo(StringBuilder out, boolean printedWhole) {
    int[] columns =
        IntStream.range(0, header.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    BitSet numeric = Pictures.set(Arrays.stream(columns).filter(this::isNumeric).boxed().toList());
    BitSet money =
        Pictures.set(
            numeric.stream()
                .filter(column -> MONEY.matcher(header.get(column)).matches())
                .boxed()
                .toList());
    boolean isLong = rows.size() > OPEN_ROWS;
    out.append("<div class=\"table")
        .append(!isLong ? "" : printedWhole ? " long" : " long cut")
        .append("\"><table><thead><tr>");
    for (int column : columns) {
      cell(out, "th", numeric.get(column), Phrases.heading(header.get(column)));
    }
    out.append("</tr></thead><tbody>\n");
    for (List<String> row : rows) {
      out.append("<tr>");
      for (int column : columns) {
        cell(
            out,
            "td",
            numeric.get(column),
            money.get(column) ? Figures.grouped(row.get(column)) : row.get(column));
      }
      out.append("</tr>\n");
    }
    out.append("</tbody></table></div>\n");
    if (isLong && !printedWhole) {
      out.append(
          "<p class=\"paper\">These are the first "
              + OPEN_ROWS
              + " of "
              + rows.size()
              + " rows. On a screen, this report has them all.</p>\n");
    }
  }

  private static void cell(StringBuilder out, String tag, boolean numeric, String text) {
    out.append('<')
        .append(tag)
        .append(numeric ? " class=\"n\">" : ">")
        .append(Markup.escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }
}
