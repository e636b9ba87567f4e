package org.phasorplan.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Layout;
import org.phasorplan.report.diagram.Markup;
import org.phasorplan.report.diagram.Svg;

/**
 * One self-contained page with the answer, the assumptions, the diagram and the tables of each
 * report.
 */
public final class HtmlPage {
  private static final int LEGEND_WIDTH = 1000;

  private static final int CHART_WIDTH = 600;
  private static final int BAR_HEIGHT = 26;

  /** The rest of a longer text is a list, which has no terms. */
  private static final int LONGEST_PROSE = 2000;

  private final StringBuilder out = new StringBuilder();

  /** What comes before {@link #out}. A table is written only at the end, since it may be huge. */
  private final List<Consumer<Writer>> pieces = new ArrayList<>();

  private final StringBuilder contents = new StringBuilder();

  /** The text in which terms may need explaining. */
  private final StringBuilder words = new StringBuilder();

  private int anchors;
  private String currency = "";

  private HtmlPage() {}

  /**
   * @param source the name of the file that the studies came from
   */
  public static String of(String source, List<? extends StudyReport> reports) {
    return of(source, List.of(), reports);
  }

  /**
   * @param provenance see {@link Provenance}
   */
  public static String of(
      String source, List<Fact> provenance, List<? extends StudyReport> reports) {
    StringWriter out = new StringWriter();
    write(source, provenance, reports, false, out);
    return out.toString();
  }

  static void write(
      String source,
      List<Fact> provenance,
      List<? extends StudyReport> reports,
      boolean summarised,
      Writer out) {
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
    page.later(
        text ->
            Format.append(
                text,
                "<nav aria-label=\"Contents\""
                    + (reports.size() == 1 ? " class=\"one\">" : ">")
                    + page.contents
                    + "</nav>"));
    if (summarised && reports.stream().map(RunReport::name).distinct().count() > 1) {
      page.table(new SummaryReport(reports).section(), true);
    }
    reports.forEach(page::article);
    page.list("Terms", Glossary.in("PMU " + page.words));
    page.list("About this report", provenance);
    page.out
        .append("<script>\n")
        .append(resource("page.js"))
        .append("</script>\n</body>\n</html>\n");
    page.pieces.forEach(piece -> piece.accept(out));
    Format.append(out, page.out.toString());
  }

  private void later(Consumer<Writer> piece) {
    String before = out.toString();
    out.setLength(0);
    pieces.add(text -> Format.append(text, before));
    pieces.add(piece);
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void element(String tag, String text) {
    words.append(text, 0, Math.min(text.length(), LONGEST_PROSE)).append(' ');
    out.append('<')
        .append(tag)
        .append('>')
        .append(Markup.escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }

  private void article(StudyReport report) {
    currency = report.assessment().placement().study().get(ReportSettings.CURRENCY);
    out.append("\n<article class=\"").append(report.isYes() ? "yes" : "no").append("\">");
    anchor(RunReport.title(report), "title");
    element("h1", RunReport.title(report));
    new InstalledAnalyses()
        .find(report.analysis())
        .map(AnalysisDescriptor::question)
        .filter(question -> !question.isEmpty())
        .ifPresent(question -> element("p", question));
    out.append("\n<div class=\"figures\">");
    for (Fact figure : report.figures()) {
      out.append("<div>");
      element("strong", figure.value());
      element("span", figure.label());
      out.append("</div>");
    }
    out.append("</div>");
    report.notes().forEach(note -> element("aside", Phrases.heading(note) + "."));
    diagrams(report);
    Placement placement = report.assessment().placement();
    List<Section> keyTables = report.keyTables();
    List<Section> sites = Sites.withBill(placement, report.frames());
    keyTables.forEach(section -> section(section, false));
    sites.forEach(section -> section(section, true));
    Set<String> shown =
        Facts.joined(keyTables, sites).stream().map(Section::title).collect(Collectors.toSet());
    for (Section section : report.sections()) {
      if (!shown.contains(section.title())) {
        section(section, placement.study().usesDevices() && OrderPart.isOrder(section));
      }
    }
    table(Section.ofBuses(report), false);
    list("Further facts", report.particulars());
    list("Assumptions", report.assumptions());
    out.append("</article>\n");
  }

  private void diagrams(StudyReport report) {
    Diagram own = report.diagram();
    boolean isMap = Layout.of(own.study()).isMap();
    heading(isMap ? "Map" : "Diagram");
    if (isMap) {
      element(
          "p",
          "North is at the top. A point is a substation, and has the symbol of its most notable bus. Circuits are drawn straight.");
    }
    if (report.frames().isEmpty()) {
      figure(own);
      return;
    }
    out.append("<div class=\"frames\">");
    for (Frame frame : report.frames()) {
      out.append(frame.diagram() == own ? "<div class=\"first\">" : "<div>");
      element("h3", frame.caption());
      figure(frame.diagram());
      out.append("</div>");
    }
    out.append("</div>\n");
  }

  private void figure(Diagram diagram) {
    out.append(
        "<figure><div class=\"network" + (Layout.of(diagram.study()).isMap() ? " map\">" : "\">"));
    String network = Svg.network(diagram);
    later(text -> Format.append(text, network));
    out.append("</div><figcaption>")
        .append(Svg.legend(diagram, LEGEND_WIDTH))
        .append("</figcaption></figure>\n");
  }

  /** Enters what follows in the list of contents. */
  private void anchor(String title, String kind) {
    contents.append(
        "<a class=\""
            + kind
            + "\" href=\"#part"
            + ++anchors
            + "\">"
            + Markup.escape(title)
            + "</a>");
    out.append("<span id=\"part" + anchors + "\"></span>");
  }

  private void heading(String title) {
    anchor(title, "part");
    element("h2", title);
  }

  private void section(Section section, boolean printedWhole) {
    table(section, printedWhole);
    section
        .chart()
        .filter(chart -> section.rows().size() > 1)
        .ifPresent(
            chart ->
                out.append(
                    Svg.chart(
                        chart,
                        CHART_WIDTH,
                        chart.bars()
                            ? BAR_HEIGHT * (section.rows().size() + 1)
                            : CHART_WIDTH / 2)));
  }

  private void list(String title, List<Fact> facts) {
    if (facts.isEmpty()) {
      return;
    }
    heading(title);
    out.append("<dl>");
    for (Fact fact : facts) {

      element("dt", fact.label());
      element("dd", fact.value());
    }
    out.append("</dl>\n");
  }

  private void table(Section section, boolean printedWhole) {
    int rows = section.rows().size();
    if (rows > 0) {
      heading(section.title() + (rows > HtmlTable.OPEN_ROWS ? " (" + rows + " rows)" : ""));
      words.append(String.join(" ", section.columns())).append(' ');
      element("p", section.note());
      HtmlTable table = new HtmlTable(section, currency);
      later(text -> table.write(text, printedWhole));
    }
  }
}
