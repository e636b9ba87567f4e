package org.phasorplan.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.phasorplan.core.Graph;
import org.phasorplan.report.BusDescription;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Layout;
import org.phasorplan.report.diagram.Lens;
import org.phasorplan.report.diagram.Symbol;
import org.phasorplan.report.diagram.Viewport;
import org.phasorplan.ui.Ui;

/**
 * A diagram with its layout, and what lies under a pixel.
 *
 * @param part what it is fitted to
 */
record Drawing(Diagram diagram, Layout layout, Layout.Box part) {
  private static final int NEAR_PIXELS = 4;

  Drawing(Diagram diagram, Layout layout) {
    this(diagram, layout, layout.around(diagram.focus()));
  }

  Point pixel(int bus, Viewport view) {
    Lens.Place place =
        layout.joinsSites(view.scale()) ? layout.site(bus) : diagram.place(bus, layout);
    return new Point((int) Math.round(view.x(place.x())), (int) Math.round(view.y(place.y())));
  }

  private IntStream buses() {
    return IntStream.range(0, diagram.network().busCount()).filter(bus -> !diagram.isHidden(bus));
  }

  private static OptionalInt nearest(IntStream among, IntToDoubleFunction distance, double most) {
    return among
        .filter(each -> distance.applyAsDouble(each) <= most)
        .reduce((a, b) -> distance.applyAsDouble(b) < distance.applyAsDouble(a) ? b : a);
  }

  OptionalInt busAt(int x, int y, Viewport view) {
    Diagram seen = diagram.seenAt(layout, view.scale());
    return y >= view.height()
        ? OptionalInt.empty()
        : nearest(
            buses().filter(bus -> seen.isDrawn(bus, layout)),
            bus -> Math.hypot(pixel(bus, view).x - x, pixel(bus, view).y - y),
            view.radius() + NEAR_PIXELS);
  }

  /** The branch under the pixel, with those that run beside it. */
  List<Integer> branchesAt(int x, int y, Viewport view) {
    Graph graph = diagram.network().graph();
    return nearest(
            IntStream.range(0, graph.branchCount())
                .filter(
                    branch ->
                        !diagram.isHidden(graph.from(branch))
                            && !diagram.isHidden(graph.to(branch))),
            branch ->
                distance(x, y, pixel(graph.from(branch), view), pixel(graph.to(branch), view)),
            2 * NEAR_PIXELS)
        .stream()
        .boxed()
        .flatMap(
            found ->
                IntStream.range(0, graph.branchDegree(graph.from(found)))
                    .map(i -> graph.branchAt(graph.from(found), i))
                    .filter(other -> graph.farEnd(other, graph.from(found)) == graph.to(found))
                    .boxed())
        .toList();
  }

  private static double distance(int x, int y, Point from, Point to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double share =
        Math.max(
            0,
            Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / Math.max(1, dx * dx + dy * dy)));
    return Math.hypot(from.x + share * dx - x, from.y + share * dy - y);
  }

  IntStream busesIn(Rectangle box, Viewport view) {
    return buses().filter(bus -> !diagram.network().isStar(bus) && box.contains(pixel(bus, view)));
  }

  /**
   * @param plain the same diagram without the user's colours
   */
  String tip(int bus, Optional<Diagram> plain, Viewport view) {
    if (layout.joinsSites(view.scale())) {
      return Ui.literal(
          plain
              .filter(each -> each.network() == diagram.network())
              .orElse(diagram)
              .seenAt(layout, view.scale())
              .tip(bus, layout));
    }
    List<String> lines = new ArrayList<>(BusDescription.lines(diagram.network(), bus));
    plain
        .filter(each -> each.network() == diagram.network() && !each.symbol(bus).equals(Symbol.BUS))
        .ifPresent(each -> lines.set(0, lines.get(0) + ": " + each.symbol(bus).meaning()));
    diagram.study().measurements().stream()
        .filter(meter -> meter.bus() == bus)
        .forEach(meter -> lines.add("Known: " + meter.describe(diagram.network())));
    return Ui.literal(String.join("\n", lines));
  }
}
