package org.phasorplan.report.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Phrases;

/**
 * A small chart of a table.
 *
 * @param bars whether each point is a bar under its name; else the points of a series make a curve
 */
public record Chart(String xLabel, String yLabel, boolean bars, List<Series> series) {
  private static final int[] COLOURS = {
    Symbol.BLUE,
    Symbol.ORANGE,
    Symbol.GREEN,
    Symbol.PURPLE,
    Symbol.VERMILLION,
    Symbol.SKY,
    Symbol.GREY
  };
  private static final Symbol.Shape[] SHAPES = {
    Symbol.Shape.CIRCLE, Symbol.Shape.DIAMOND, Symbol.Shape.SQUARE, Symbol.Shape.TRIANGLE
  };

  /** Of a longer curve, and of stairs, only the end is marked. */
  private static final int MARKED_POINTS = 60;

  private static final Stroke GRID = new Stroke(0xE1E5E9, 1, false, "");

  /**
   * @param name for a bar
   */
  public record Point(String name, double x, double y) {}

  /**
   * @param name may be empty if it is the only one
   */
  public record Series(String name, List<Point> points) {
    public Series {
      points = List.copyOf(points);
    }
  }

  /** Round ticks that span some values, and their pixels. */
  private record Axis(double least, double step, int steps, double start, double end) {
    static Axis of(DoubleStream values, int room, double start, double end) {
      double[] each = values.toArray();
      DoubleSummaryStatistics all = Arrays.stream(each).summaryStatistics();
      boolean whole = Arrays.stream(each).allMatch(value -> value % 1 == 0);
      double range = all.getMax() - all.getMin();
      double rough = range / Math.max(1, Math.abs(end - start) / room);
      double step = roundStep(whole || range == 0 ? Math.max(1, rough) : rough);
      double least = Math.floor(all.getMin() / step) * step;
      return new Axis(
          least, step, Math.max(1, (int) Math.ceil((all.getMax() - least) / step)), start, end);
    }

    double pixel(double value) {
      return start + (end - start) * (value - least) / (step * steps);
    }

    DoubleStream ticks() {
      return IntStream.rangeClosed(0, steps).mapToDouble(i -> least + i * step);
    }
  }

  public Chart {
    series = List.copyOf(series);
  }

  /** The least of 1, 2 and 5 times a power of ten that is no less. */
  static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return power
        * DoubleStream.of(1, 2, 5, 10)
            .filter(factor -> factor * power >= rough)
            .findFirst()
            .orElse(10);
  }

  private static boolean isStairs(List<Point> points) {
    return points.stream().mapToDouble(Point::x).distinct().count() < points.size();
  }

  private static String label(double value) {
    return Phrases.grouped(BigDecimal.valueOf(value).round(new MathContext(12)));
  }

  private Stream<Point> points() {
    return series.stream().flatMap(one -> one.points.stream());
  }

  public void paint(Surface surface, int width, int height) {
    if (points().findAny().isEmpty()) {
      return;
    }
    if (bars) {
      paintBars(surface, width, height);
    } else {
      paintCurves(surface, width, height);
    }
  }

  private void paintBars(Surface surface, int width, int height) {
    List<Point> points = points().toList();
    double left =
        16 + points.stream().mapToDouble(point -> surface.textWidth(point.name)).max().orElse(0);
    double unit =
        (width - left - 50) / Math.max(1e-9, points.stream().mapToDouble(Point::y).max().orElse(1));
    double row = Math.min(28, (height - 24.0) / points.size());
    surface.text(left, 11, yLabel);
    for (int i = 0; i < points.size(); i++) {
      double y = 22 + (i + 0.5) * row;
      double end = left + unit * points.get(i).y;
      surface.text(8, y, points.get(i).name);
      surface.line(left, y, end, y, new Stroke(COLOURS[0], 0.6 * row, false, ""));
      surface.text(end + 5, y, Phrases.rounded(points.get(i).y, 6));
    }
  }

  private void paintCurves(Surface surface, int width, int height) {
    List<Point> legend = legend(surface, width);
    Axis y =
        Axis.of(
            points().mapToDouble(Point::y), 30, height - 38, legend.get(legend.size() - 1).y + 19);
    double left = 16 + y.ticks().map(tick -> surface.textWidth(label(tick))).max().orElse(0);
    int room =
        30
            + (int)
                points()
                    .mapToDouble(point -> surface.textWidth(label(Math.rint(point.x))))
                    .max()
                    .orElse(0);
    Axis x =
        Axis.of(points().mapToDouble(Point::x), Math.max(60, room), Math.max(52, left), width - 32);
    y.ticks()
        .forEach(
            tick -> {
              surface.line(x.start, y.pixel(tick), x.end, y.pixel(tick), GRID);
              surface.text(
                  x.start - 8 - surface.textWidth(label(tick)), y.pixel(tick), label(tick));
            });
    x.ticks()
        .forEach(
            tick ->
                surface.text(
                    x.pixel(tick) - surface.textWidth(label(tick)) / 2, y.start + 13, label(tick)));
    surface.text((width - surface.textWidth(xLabel)) / 2, height - 9, xLabel);
    surface.text(8, 11, yLabel);

    for (int i = 0; i < series.size(); i++) {
      Symbol symbol = new Symbol(SHAPES[i % SHAPES.length], COLOURS[i % COLOURS.length], "");
      List<Point> points =
          series.get(i).points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
      for (int j = 1; j < points.size(); j++) {
        surface.line(
            x.pixel(points.get(j - 1).x),
            y.pixel(points.get(j - 1).y),
            x.pixel(points.get(j).x),
            y.pixel(points.get(j).y),
            new Stroke(symbol.colour(), 2, false, ""));
      }
      points.stream()
          .skip(points.size() > MARKED_POINTS || isStairs(points) ? points.size() - 1 : 0)
          .forEach(
              point ->
                  surface.symbol(
                      x.pixel(point.x),
                      y.pixel(point.y),
                      4.5,
                      symbol,
                      label(point.x) + ": " + label(point.y)));
      if (!series.get(i).name.isEmpty()) {
        surface.symbol(legend.get(i).x, legend.get(i).y, 4.5, symbol, "");
        surface.text(legend.get(i).x + 9, legend.get(i).y, series.get(i).name);
      }
    }
  }

  /** Where each series is named, in as many lines as that takes. */
  private List<Point> legend(Surface surface, int width) {
    List<Point> places = new ArrayList<>();
    double first = 30 + surface.textWidth(yLabel);
    Point next = new Point("", first, 11);
    for (Series one : series) {
      double room = 28 + surface.textWidth(one.name);
      next =
          next.x > first && next.x + room > width + 19 ? new Point("", first, next.y + 16) : next;
      places.add(next);
      next = new Point("", next.x + room, next.y);
    }
    return places;
  }
}
