package org.phasorplan.report.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;

/** Draws a diagram once. The screen, SVG and PNG all get their picture from here. */
public final class Painter {
  /** Below this scale, labels and meters would hide the grid. */
  private static final double DETAIL_SCALE = 20;

  private static final double CROWDED_SCALE = 8;

  private final Diagram diagram;
  private final Graph graph;
  private final Viewport view;
  private final Surface surface;
  private final Points at;
  private final double radius;

  private Painter(Diagram diagram, Layout layout, Viewport view, Surface surface) {
    this.diagram = diagram;
    this.view = view;
    this.surface = surface;
    graph = diagram.network().graph();
    radius = view.radius();
    at = new Points(graph.busCount());
    for (int bus = 0; bus < graph.busCount(); bus++) {
      Lens.Place place = diagram.place(bus, layout);
      at.x[bus] = view.x(place.x());
      at.y[bus] = view.y(place.y());
    }
  }

  public static void paint(Diagram diagram, Layout layout, Viewport view, Surface surface) {
    new Painter(diagram, layout, view, surface).paint();
  }

  private boolean isVisible(int bus) {
    return isVisible(bus, bus);
  }

  private boolean isVisible(int from, int to) {
    return !diagram.isHidden(from)
        && !diagram.isHidden(to)
        && view.touches(at.x[from], at.y[from], at.x[to], at.y[to]);
  }

  private void paint() {
    int[] visible = IntStream.range(0, graph.busCount()).filter(this::isVisible).toArray();
    diagram.groups().forEach(this::paintGroup);
    diagram.emphasised().stream().filter(this::isVisible).forEach(this::paintEmphasis);
    // Like with like, which a surface draws faster, and the unusual on top.
    IntStream.range(0, graph.branchCount())
        .boxed()
        .filter(branch -> isVisible(graph.from(branch), graph.to(branch)))
        .sorted(
            Comparator.<Integer>comparingDouble(branch -> diagram.stroke(branch).width())
                .thenComparingInt(branch -> diagram.stroke(branch).colour()))
        .forEach(this::paintBranch);
    if (view.scale() >= DETAIL_SCALE) {
      Arrays.stream(visible)
          .filter(diagram::marksGenerator)
          .forEach(
              bus ->
                  surface.symbol(
                      at.x[bus] - 1.5 * radius,
                      at.y[bus] - 1.5 * radius,
                      radius,
                      Symbol.GENERATOR,
                      ""));
      diagram.study().measurements().stream()
          .filter(meter -> isVisible(meter.bus()))
          .forEach(this::paintMeter);
      diagram.wired().stream()
          .filter(device -> isVisible(device.bus()))
          .forEach(this::paintChannels);
    }
    Arrays.stream(visible)
        .boxed()
        .sorted(Comparator.comparing(bus -> diagram.symbol(bus).shape()))
        .forEach(
            bus -> {
              Symbol symbol = diagram.symbol(bus);
              boolean alarming =
                  symbol.shape() == Symbol.Shape.TRIANGLE || symbol.shape() == Symbol.Shape.CROSS;
              surface.symbol(
                  at.x[bus],
                  at.y[bus],
                  alarming ? Math.max(3, radius) : isCrowding(symbol) ? 0.5 : radius,
                  symbol,
                  diagram.tip(bus));
            });
    if (view.scale() >= DETAIL_SCALE) {
      new Labels(diagram, at, view, surface).paint(visible);
    }
  }

  /** A disc behind each bus, and a band from it to the nearest that came before. */
  private void paintGroup(List<Integer> buses) {
    Symbol disc = new Symbol(Symbol.Shape.HALO, Stroke.SUBSTATION.colour(), "");
    for (int i = 0; i < buses.size(); i++) {
      int bus = buses.get(i);
      int near =
          buses.subList(0, i).stream()
              .min(Comparator.comparingDouble(other -> at.distance(bus, other)))
              .orElse(bus);
      if (isVisible(bus, near)) {
        surface.symbol(at.x[bus], at.y[bus], radius, disc, "");
        surface.line(
            at.x[bus],
            at.y[bus],
            at.x[near],
            at.y[near],
            Stroke.SUBSTATION.scaled(2 * radius * disc.shape().size() / Stroke.SUBSTATION.width()));
      }
    }
  }

  private void paintChannels(Device device) {
    for (int circuit : device.circuits()) {
      double[] point = along(circuit, device.bus(), 2 * radius);
      surface.symbol(
          point[0],
          point[1],
          0.85 * radius,
          Symbol.CHANNEL,
          device.type().name()
              + " at "
              + diagram.network().label(device.bus())
              + " measures "
              + diagram.network().branchLabel(circuit));
    }
  }

  private void paintBranch(int branch) {
    double[] start = along(branch, graph.from(branch), 0);
    double[] end = along(branch, graph.to(branch), 0);
    Stroke stroke = diagram.stroke(branch);
    surface.line(
        start[0],
        start[1],
        end[0],
        end[1],
        view.scale() < DETAIL_SCALE && stroke.width() < 2
            ? stroke.scaled(1 / stroke.width())
            : stroke);
    if (view.scale() >= DETAIL_SCALE && diagram.marksTransformer(branch)) {
      surface.symbol(
          (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, radius, Symbol.TRANSFORMER, "");
    }
  }

  /** A dark edge keeps a pale symbol apart from the halo. */
  private void paintEmphasis(int bus) {
    surface.symbol(at.x[bus], at.y[bus], Math.max(3, radius), Symbol.EMPHASIS, "");
    surface.symbol(
        at.x[bus],
        at.y[bus],
        radius + 1.5,
        new Symbol(diagram.symbol(bus).shape(), Symbol.EDGE, ""),
        "");
  }

  /** The point this far from one end of a branch. Parallel circuits run side by side. */
  private double[] along(int branch, int end, double distance) {
    int far = graph.farEnd(branch, end);
    double length = Math.max(1e-9, at.distance(end, far));
    double dx = (at.x[far] - at.x[end]) / length;
    double dy = (at.y[far] - at.y[end]) / length;
    double aside = 0;
    for (int i = 0; graph.hasParallel(branch) && i < graph.branchDegree(end); i++) {
      int other = graph.branchAt(end, i);
      aside +=
          graph.farEnd(other, end) == far
              ? Integer.signum(branch - other) * Integer.signum(far - end) * radius * 0.35
              : 0;
    }
    double forward = Math.min(distance, length / 2);
    return new double[] {
      at.x[end] + dx * forward - dy * aside, at.y[end] + dy * forward + dx * aside
    };
  }

  private void paintMeter(Measurement meter) {
    double[] point =
        meter.branch() < 0
            ? new double[] {at.x[meter.bus()], at.y[meter.bus()]}
            : along(meter.branch(), meter.bus(), 2.7 * radius);
    Diagram.meter(meter)
        .ifPresent(
            symbol ->
                surface.symbol(
                    point[0], point[1], radius, symbol, meter.describe(diagram.network())));
  }

  /** From afar, the PMUs of a large network would cover the colours of its voltages or areas. */
  private boolean isCrowding(Symbol symbol) {
    return view.scale() < CROWDED_SCALE
        && symbol.shape() == Symbol.Shape.SQUARE
        && symbol.colour() == Symbol.BLACK;
  }
}
