package org.phasorplan.report.diagram;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A diagram as SVG. */
public final class Svg implements Surface {
  private static final int MAX_SIDE = 10_000;

  /** From afar, all smaller shapes look alike. */
  private static final double TERSE_RADIUS = 3.9;

  private final StringBuilder out = new StringBuilder();

  /** Whether there are too many buses for an element and a tip each. */
  private final boolean terse;

  /** The attributes of the path that is still open, which takes all that looks alike. */
  private String open = "";

  private Svg(boolean terse) {
    this.terse = terse;
  }

  /** A file of its own, with the legend below the network. */
  public static String of(Diagram diagram) {
    return of(diagram, "");
  }

  /** The same, with words on what it shows. */
  public static String of(Diagram diagram, String caption) {
    Layout layout = Layout.of(diagram.study());
    Viewport page = page(diagram, layout);
    Svg svg = painted(diagram, layout, page);
    Legend legend =
        new Legend(
            diagram.seenAt(layout, page.scale()),
            (caption + " " + layout.caveat()).strip(),
            page.width(),
            svg);
    legend.paint(page.height());
    return svg.element(diagram.network().name(), page.width(), page.height() + legend.height());
  }

  private static boolean isLarge(Diagram diagram) {
    return diagram.focus().cardinality() > Springs.LARGE;
  }

  private static Viewport page(Diagram diagram, Layout layout) {
    return Viewport.page(diagram, layout, isLarge(diagram) ? MAX_SIDE / 3 : MAX_SIDE);
  }

  private static Svg painted(Diagram diagram, Layout layout, Viewport page) {
    Svg svg = new Svg(isLarge(diagram));
    Painter.paint(diagram, layout, page, svg);
    return svg;
  }

  /** The network alone, for a page that magnifies it. */
  public static String network(Diagram diagram) {
    Layout layout = Layout.of(diagram.study());
    Viewport page = page(diagram, layout);
    return painted(diagram, layout, page)
        .element(diagram.network().name(), page.width(), page.height());
  }

  /** That of {@link #network}. */
  public static String legend(Diagram diagram, int width) {
    Layout layout = Layout.of(diagram.study());
    Svg svg = new Svg(false);
    Legend legend =
        new Legend(
            diagram.seenAt(layout, page(diagram, layout).scale()), layout.caveat(), width, svg);
    legend.paint(0);
    return svg.element("Legend", width, legend.height());
  }

  public static String chart(Chart chart, int width, int height) {
    Svg svg = new Svg(false);
    chart.paint(svg, width, height);
    return svg.element(chart.yLabel(), width, height);
  }

  private String element(String title, int width, int height) {
    continuePath("");
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\""
        + Markup.escape(title)
        + "\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + "\" font-family=\"Arial, Helvetica, sans-serif\" font-size=\""
        + FONT_SIZE
        + "\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + out
        + "</svg>\n";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).toPlainString();
  }

  private void point(char command, double x, double y) {
    out.append(command);
    if (terse) {
      out.append(Math.round(x)).append(' ').append(Math.round(y));
    } else {
      out.append(number(x)).append(' ').append(number(y));
    }
  }

  /**
   * @param attributes empty to end the path
   */
  private void continuePath(String attributes) {
    if (!attributes.equals(open)) {
      out.append(open.isEmpty() ? "" : "\"/>\n")
          .append(attributes.isEmpty() ? "" : "<path" + attributes + " d=\"");
      open = attributes;
    }
  }

  private static String colour(int colour) {
    return "#" + Integer.toHexString(colour | 1 << 24).substring(1);
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, Stroke stroke) {
    continuePath(outline(stroke.colour(), stroke.width(), stroke.dashed()));
    point('M', x1, y1);
    point('L', x2, y2);
  }

  private static String outline(int colour, double width, boolean dashed) {
    return " stroke=\""
        + colour(colour)
        + "\" stroke-width=\""
        + number(width)
        + (dashed ? "\" stroke-dasharray=\"" + number(2 * width) + "\"" : "\"");
  }

  @Override
  public boolean showsTips() {
    return !terse;
  }

  @Override
  public void symbol(double x, double y, double radius, Symbol symbol, String tip) {
    double[] corners = symbol.shape().corners(x, y, radius);
    if (terse && radius < TERSE_RADIUS && !symbol.shape().isHollow()) {
      continuePath(
          outline(symbol.colour(), 2 * radius * symbol.shape().size(), false)
              + " stroke-linecap=\"square\"");
      point('M', x, y);
      out.append("h0");
      return;
    }
    continuePath("");
    String element = corners.length == 0 ? "circle" : "polygon";
    out.append('<').append(element);
    if (corners.length == 0) {
      attribute("cx", number(x));
      attribute("cy", number(y));
      attribute("r", number(radius * symbol.shape().size()));
    } else {
      attribute(
          "points", Arrays.stream(corners).mapToObj(Svg::number).collect(Collectors.joining(" ")));
    }
    attribute("fill", symbol.shape().isHollow() ? "none" : colour(symbol.colour()));
    if (symbol.shape().isHollow()) {
      out.append(outline(symbol.colour(), 1.2, symbol.shape() == Symbol.Shape.DASHED_RING));
    }
    out.append(
        tip.isEmpty() ? "/>\n" : "><title>" + Markup.escape(tip) + "</title></" + element + ">\n");
  }

  @Override
  public void text(double x, double y, String text) {
    continuePath("");
    out.append("<text");
    attribute("x", number(x));
    attribute("y", number(y + 0.36 * FONT_SIZE));
    out.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  /** An estimate on the wide side, since the reader's font is not known. */
  @Override
  public double textWidth(String text) {
    return FONT_SIZE
        * text.codePoints()
            .mapToDouble(
                c ->
                    c > 0x2E7F
                        ? 1
                        : Character.isUpperCase(c) ? 0.74 : Character.isDigit(c) ? 0.62 : 0.56)
            .sum();
  }
}
