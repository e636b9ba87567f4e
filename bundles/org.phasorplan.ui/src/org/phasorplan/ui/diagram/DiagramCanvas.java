package org.phasorplan.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.phasorplan.report.BusDescription;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Layout;
import org.phasorplan.report.diagram.Legend;
import org.phasorplan.report.diagram.Painter;
import org.phasorplan.report.diagram.Stroke;
import org.phasorplan.report.diagram.Symbol;
import org.phasorplan.report.diagram.Viewport;
import org.phasorplan.ui.BusSelection;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.results.Results;

/** Draws the current diagram, and zooms, pans and picks buses with the mouse and the keys. */
public final class DiagramCanvas extends Canvas {
  private static final int DRAG_PIXELS = 4;
  private static final double CLOSE_SCALE = 70;
  private static final double MAX_SCALE = 600;
  private static final Symbol SELECTED = new Symbol(Symbol.Shape.WIDE_RING, Symbol.BLACK, "");

  private record Drawing(Diagram diagram, Layout layout) {}

  private final Latest layoutJob = new Latest();
  private final IntConsumer clicked;
  private Optional<Drawing> drawing = Optional.empty();
  private String placeholder = "";
  private Viewport view = new Viewport(1, 0, 0, 1, 1);
  private boolean fitted = true;
  private Optional<Point> grabbed = Optional.empty();
  private boolean dragged;

  DiagramCanvas(Composite parent, IntConsumer clicked) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.clicked = clicked;
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(
        SWT.MouseWheel, event -> zoom(Math.pow(1.25, Math.signum(event.count)), event.x, event.y));
    addListener(SWT.KeyDown, this::key);
    addDisposeListener(event -> layoutJob.abandon());
    Results.CURRENT.pictureChanged.follow(this, this::showResult);
    BusSelection.CHANGED.follow(this, () -> selected().ifPresent(bus -> reveal(bus, false)));
  }

  private void showResult() {
    Optional<Diagram> next = Results.CURRENT.diagram();
    layoutJob.abandon();
    placeholder =
        next.isEmpty() ? "Run a study to see its placement here." : "Laying the network out\u2026";
    if (next.isPresent()
        && drawing.filter(old -> old.diagram.network() == next.get().network()).isPresent()) {
      drawing = Optional.of(new Drawing(next.get(), drawing.get().layout));
      next.get().emphasised().stream().findFirst().ifPresent(bus -> reveal(bus, false));
    } else {
      Optional<Layout> before = drawing.map(Drawing::layout);
      drawing = Optional.empty();
      next.ifPresent(
          diagram ->
              layoutJob.start(
                  new Task<Layout>(
                          "Laying out " + diagram.network().name(),
                          monitor -> Layout.of(diagram.network()),
                          layout -> {
                            drawing = Optional.of(new Drawing(diagram, layout));
                            // Another run on the same grid keeps the zoom.
                            fitted |=
                                before
                                    .filter(old -> Double.compare(old.width(), layout.width()) == 0)
                                    .isEmpty();
                            redraw();
                          })
                      .interruptible()));
    }
    redraw();
  }

  private OptionalInt selected() {
    return drawing
        .map(shown -> BusSelection.in(shown.diagram.network()))
        .orElse(OptionalInt.empty());
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    try (SwtSurface surface = new SwtSurface(gc)) {
      surface.clear(0, area.width, area.height);
      if (drawing.isEmpty()) {
        surface.text(
            (area.width - surface.textWidth(placeholder)) / 2, area.height / 2.0, placeholder);
        return;
      }
      Drawing shown = drawing.get();
      Legend legend = new Legend(shown.diagram, area.width, surface);
      int height = Math.max(1, area.height - legend.height());
      view =
          fitted
              ? Viewport.fitting(shown.layout, area.width, height)
              : view.resized(area.width, height);
      Painter.paint(shown.diagram, shown.layout, view, surface);
      selected()
          .ifPresent(
              bus ->
                  DoubleStream.of(0, 0.5, 1)
                      .forEach(
                          wider ->
                              surface.symbol(
                                  pixel(bus).x,
                                  pixel(bus).y,
                                  Math.max(4, view.radius()) + wider,
                                  SELECTED,
                                  "")));
      surface.clear(height, area.width, legend.height());
      surface.line(0, height, area.width, height, Stroke.BRANCH);
      legend.paint(height);
    }
  }

  public boolean hasDrawing() {
    return drawing.isPresent();
  }

  /** Where the bus is drawn. */
  public Point pixel(int bus) {
    Layout layout = drawing.orElseThrow().layout;
    return new Point(
        (int) Math.round(view.x(layout.x(bus))), (int) Math.round(view.y(layout.y(bus))));
  }

  private OptionalInt busAt(int x, int y) {
    IntToDoubleFunction distance = bus -> Math.hypot(pixel(bus).x - x, pixel(bus).y - y);
    return drawing.stream()
        .filter(shown -> y < view.height())
        .flatMap(shown -> IntStream.range(0, shown.diagram.network().busCount()).boxed())
        .filter(bus -> distance.applyAsDouble(bus) <= view.radius() + DRAG_PIXELS)
        .min(Comparator.comparingDouble(distance::applyAsDouble))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  private void press(Event event) {
    setFocus();
    grabbed = Optional.of(new Point(event.x, event.y));
    dragged = false;
  }

  private void move(Event event) {
    if (grabbed.isEmpty()) {
      OptionalInt bus = busAt(event.x, event.y);
      setCursor(bus.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      setToolTipText(bus.isPresent() ? tip(bus.getAsInt()) : null);
    } else if (dragged
        || Math.hypot(event.x - grabbed.get().x, event.y - grabbed.get().y) > DRAG_PIXELS) {
      dragged = true;
      show(view.moved(event.x - grabbed.get().x, event.y - grabbed.get().y));
      grabbed = Optional.of(new Point(event.x, event.y));
    }
  }

  private String tip(int bus) {
    Diagram diagram = drawing.orElseThrow().diagram;
    List<String> lines = new ArrayList<>(BusDescription.lines(diagram.network(), bus));
    lines.set(0, lines.get(0) + ": " + diagram.symbol(bus).meaning());
    diagram.study().measurements().stream()
        .filter(meter -> meter.bus() == bus)
        .forEach(meter -> lines.add("Known: " + meter.describe(diagram.network())));
    return Ui.literal(String.join("\n", lines));
  }

  private void release(Event event) {
    if (grabbed.isPresent() && !dragged) {
      busAt(event.x, event.y)
          .ifPresent(
              bus -> {
                BusSelection.select(drawing.orElseThrow().diagram.network(), bus, this);
                if (event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
                  clicked.accept(bus);
                }
              });
    }
    grabbed = Optional.empty();
  }

  private void key(Event event) {
    int step = view.width() / 8;
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(1.5);
      case '-' -> zoom(1 / 1.5);
      case '0' -> fit();
      case ' ' -> selected().ifPresent(clicked);
      case SWT.ARROW_LEFT, SWT.ARROW_RIGHT ->
          show(view.moved(event.keyCode == SWT.ARROW_LEFT ? step : -step, 0));
      case SWT.ARROW_UP, SWT.ARROW_DOWN ->
          show(view.moved(0, event.keyCode == SWT.ARROW_UP ? step : -step));
      default -> event.doit = true;
    }
  }

  private void show(Viewport next) {
    view = next;
    fitted = false;
    redraw();
  }

  void fit() {
    fitted = true;
    redraw();
  }

  void zoom(double factor) {
    zoom(factor, view.width() / 2, view.height() / 2);
  }

  private void zoom(double factor, int x, int y) {
    drawing.ifPresent(
        shown -> {
          double least = Viewport.fitting(shown.layout, view.width(), view.height()).scale() / 2;
          show(
              view.zoomed(
                  Math.max(least, Math.min(MAX_SCALE, view.scale() * factor)) / view.scale(),
                  x,
                  y));
        });
  }

  /** Brings a bus into sight and, if wanted, close enough to read the labels. */
  void reveal(int bus, boolean close) {
    if (drawing.isEmpty()) {
      return;
    }
    boolean far = close && view.scale() < CLOSE_SCALE / 3;
    if (far) {
      view = view.zoomed(CLOSE_SCALE / view.scale(), 0, 0);
    }
    Point at = pixel(bus);
    if (far || !fitted && !new Rectangle(0, 0, view.width(), view.height()).contains(at)) {
      show(view.moved(view.width() / 2.0 - at.x, view.height() / 2.0 - at.y));
    }
    redraw();
  }
}
