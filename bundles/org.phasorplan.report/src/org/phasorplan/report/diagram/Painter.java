package org.phasorplan.report.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Phrases;

/** Draws a diagram once. The screen, SVG and PNG all get their picture from here. */
public final class Painter {
  /** Below this scale, labels and meters would hide the grid. */
  private static final double DETAIL_SCALE = 20;

  /**
   * The share of the surface that the PMUs may cover, if that makes them larger than other buses.
   */
  private static final double PMU_INK = 0.03;

  private static final double PMU_RADIUS = 5;
  private static final double SITE_RADIUS = 3.5;

  private final Diagram diagram;
  private final Layout layout;
  private final Graph graph;
  private final Viewport view;
  private final Surface surface;
  private final Points at;
  private final double radius;

  private Painter(Diagram diagram, Layout layout, Viewport view, Surface surface) {
    this.diagram = diagram;
    this.layout = layout;
    this.view = view;
    this.surface = surface;
    graph = diagram.network().graph();
    radius = Math.min(view.radius(), diagram.isBySite() ? SITE_RADIUS : Double.MAX_VALUE);
    at = new Points(graph.busCount());
    for (int bus = 0; bus < graph.busCount(); bus++) {
      Lens.Place place = diagram.place(bus, layout);
      at.x[bus] = view.x(place.x());
      at.y[bus] = view.y(place.y());
    }
  }

  public static void paint(Diagram diagram, Layout layout, Viewport view, Surface surface) {
    new Painter(diagram.seenAt(layout, view.scale()), layout, view, surface).paint();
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
    int[] visible =
        IntStream.range(0, graph.busCount())
            .filter(bus -> isVisible(bus) && diagram.isDrawn(bus, layout))
            .toArray();
    double pmuRadius =
        Math.max(
            radius,
            Math.min(
                PMU_RADIUS,
                Math.sqrt(
                    PMU_INK
                        * view.width()
                        * view.height()
                        / (4.0
                            * (1
                                + Arrays.stream(visible)
                                    .filter(bus -> diagram.shown(bus).holdsPmu())
                                    .count())))));
    diagram.groups().forEach(this::paintGroup);
    diagram.emphasised().stream()
        .filter(this::isVisible)
        .forEach(bus -> paintEmphasis(bus, diagram.shown(bus).holdsPmu() ? pmuRadius : radius));
    // Like with like, which a surface draws faster, and the unusual on top.
    inGroups(
        IntStream.range(0, graph.branchCount())
            .filter(branch -> isVisible(graph.from(branch), graph.to(branch)))
            .filter(
                branch ->
                    !diagram.isBySite() || at.distance(graph.from(branch), graph.to(branch)) > 0),
        this::stroke,
        Comparator.comparingDouble(Stroke::width).thenComparingInt(stroke -> -stroke.colour()),
        this::paintBranch);
    if (view.scale() >= DETAIL_SCALE) {
      paintDetails(visible);
    }
    inGroups(
        Arrays.stream(visible),
        diagram::shown,
        Comparator.comparingInt(symbol -> -symbol.rank()),
        (bus, symbol) -> paintBus(bus, symbol, pmuRadius));
    if (diagram.isBySite()) {
      new Labels(diagram, at, view, surface, pmuRadius).paintSites(visible, layout.map());
    } else if (view.scale() >= DETAIL_SCALE) {
      new Labels(diagram, at, view, surface, radius).paint(visible);
    }
    if (layout.isMap()) {
      paintScale();
    }
  }

  private static <T> void inGroups(
      IntStream items, IntFunction<T> look, Comparator<T> order, BiConsumer<Integer, T> paint) {
    Map<T, IntStream.Builder> groups = new LinkedHashMap<>();
    items.forEach(
        item -> groups.computeIfAbsent(look.apply(item), key -> IntStream.builder()).add(item));
    groups.keySet().stream()
        .sorted(order)
        .forEach(key -> groups.get(key).build().forEach(item -> paint.accept(item, key)));
  }

  private Stroke stroke(int branch) {
    Stroke stroke = diagram.stroke(branch);
    if (stroke.width() < 2
        && (diagram.isFaint(graph.from(branch)) || diagram.isFaint(graph.to(branch)))) {
      return Stroke.FAINT;
    }
    return view.scale() < DETAIL_SCALE && stroke.width() < 2 && !diagram.isBySite()
        ? stroke.scaled(1 / stroke.width())
        : stroke;
  }

  private void paintDetails(int[] visible) {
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
    diagram.meters().stream().filter(meter -> isVisible(meter.bus())).forEach(this::paintMeter);
    diagram.wired().stream().filter(device -> isVisible(device.bus())).forEach(this::paintChannels);
  }

  private void paintBus(int bus, Symbol symbol, double pmuRadius) {
    double alarmRadius = Math.max(3, radius);
    surface.symbol(
        at.x[bus],
        at.y[bus],
        symbol.isAlarming() ? alarmRadius : symbol.holdsPmu() ? pmuRadius : radius,
        symbol,
        surface.showsTips() ? diagram.tip(bus, layout) : "");
    // A device must not hide that another bus of its substation is unobserved.
    if (diagram.isBySite() && symbol.holdsPmu()) {
      layout.map().busesAt(bus).stream()
          .map(diagram::shown)
          .filter(Symbol::isAlarming)
          .findFirst()
          .ifPresent(
              alarm ->
                  surface.symbol(
                      at.x[bus] - 1.6 * pmuRadius, at.y[bus] - pmuRadius, alarmRadius, alarm, ""));
    }
  }

  private void paintScale() {
    double perPixel = layout.kilometres() / view.scale();
    double length = Chart.roundStep(view.width() / 14.0 * perPixel);
    double y = view.height() - 10.0;
    surface.line(10, y, 10 + length / perPixel, y, new Stroke(Symbol.BLACK, 2, false, ""));
    surface.text(10, y - 10, Phrases.rounded(length, 1) + " km");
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

  private void paintBranch(int branch, Stroke stroke) {
    double[] start = along(branch, graph.from(branch), 0);
    double[] end = along(branch, graph.to(branch), 0);
    surface.line(start[0], start[1], end[0], end[1], stroke);
    if (view.scale() >= DETAIL_SCALE && diagram.marksTransformer(branch)) {
      surface.symbol(
          (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, radius, Symbol.TRANSFORMER, "");
    }
  }

  /** A dark edge keeps a pale symbol apart from the halo. */
  private void paintEmphasis(int bus, double size) {
    surface.symbol(
        at.x[bus],
        at.y[bus],
        Math.max(3, size) * (diagram.isBySite() ? 1.5 : 1),
        Symbol.EMPHASIS,
        "");
    if (diagram.isDrawn(bus, layout)) {
      surface.symbol(
          at.x[bus],
          at.y[bus],
          size + 1.5,
          new Symbol(diagram.symbol(bus).shape(), Symbol.EDGE, ""),
          "");
    }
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
}
