package org.phasorplan.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.phasorplan.core.Phrases;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Markup;
import org.phasorplan.report.diagram.Svg;

/**
 * One self-contained page with the answer, the assumptions, the diagram and the tables of each
 * report.
 */
public final class HtmlPage {
  private static final int LEGEND_WIDTH = 1000;
  private static final int OPEN_ROWS = 40;
  private static final int CHART_WIDTH = 600;

  private final StringBuilder out = new StringBuilder();

  private HtmlPage() {}

  /**
   * @param source the name of the file that the studies came from
   */
  public static String of(String source, List<? extends StudyReport> reports) {
    HtmlPage page = new HtmlPage();
    page.out.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """);
    page.element("title", "PMU placement: " + source);
    page.out.append("<style>\n").append(resource("page.css")).append("</style>\n</head>\n<body>\n");
    page.element("header", "PhasorPlan report on " + source);
    reports.forEach(page::article);
    return page.out
        .append("<script>\n")
        .append(resource("page.js"))
        .append("</script>\n</body>\n</html>\n")
        .toString();
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void element(String tag, String text) {
    out.append('<')
        .append(tag)
        .append('>')
        .append(Markup.escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }

  private void article(StudyReport report) {
    out.append("\n<article class=\"").append(report.isYes() ? "yes" : "no").append("\">");
    element("h1", RunReport.title(report));
    out.append("\n<div class=\"columns\">");
    facts("Answer", report.answer());
    facts("Assumptions", report.assumptions());
    out.append("</div>\n");
    element("h2", "Diagram");
    Diagram own = report.diagram();
    if (report.frames().isEmpty()) {
      figure(own);
    } else {
      out.append("<div class=\"frames\">");
      for (Frame frame : report.frames()) {
        out.append(frame.diagram() == own ? "<div class=\"first\">" : "<div>");
        element("h3", frame.caption());
        figure(frame.diagram());
        out.append("</div>");
      }
      out.append("</div>\n");
    }
    report
        .sections()
        .forEach(
            section -> {
              table(section.title(), section.note(), section.table());
              section
                  .chart()
                  .ifPresent(chart -> out.append(Svg.chart(chart, CHART_WIDTH, CHART_WIDTH / 2)));
            });
    table(
        "Buses",
        "BOI is the number of PMUs on or beside a bus, and SORI is its sum over all buses.",
        report.table());
    out.append("</article>\n");
  }

  private void figure(Diagram diagram) {
    out.append("<figure><div class=\"network\">")
        .append(Svg.network(diagram))
        .append("</div><figcaption>")
        .append(Svg.legend(diagram, LEGEND_WIDTH))
        .append("</figcaption></figure>\n");
  }

  private void facts(String title, List<Fact> facts) {
    out.append("<section>");
    element("h2", title);
    out.append("<dl>");
    for (Fact fact : facts) {
      element("dt", fact.label());
      element("dd", fact.value());
    }
    out.append("</dl></section>\n");
  }

  private void table(String title, String note, List<List<String>> rows) {
    if (rows.size() < 2) {
      return;
    }
    element("h2", title + " (" + (rows.size() - 1) + ")");
    element("p", note);
    out.append("<div class=\"table")
        .append(rows.size() > OPEN_ROWS ? " long" : "")
        .append("\"><table><thead><tr>");
    rows.get(0).forEach(column -> element("th", Phrases.heading(column)));
    out.append("</tr></thead><tbody>\n");
    for (List<String> row : rows.subList(1, rows.size())) {
      out.append("<tr>");
      row.forEach(cell -> element("td", cell));
      out.append("</tr>\n");
    }
    out.append("</tbody></table></div>\n");
  }
}
