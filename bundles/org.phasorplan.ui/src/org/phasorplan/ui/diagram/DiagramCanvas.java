package org.phasorplan.ui.diagram;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Layout;
import org.phasorplan.report.diagram.Legend;
import org.phasorplan.report.diagram.Lens;
import org.phasorplan.report.diagram.Stroke;
import org.phasorplan.report.diagram.Symbol;
import org.phasorplan.report.diagram.Viewport;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.SharedSelection;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.canvas.Backdrop;
import org.phasorplan.ui.canvas.SwtSurface;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.Results;
import org.phasorplan.ui.results.StudyMenu;
import org.phasorplan.ui.results.Viewing;

/** Draws the current diagram, and zooms, pans and picks buses with the mouse and the keys. */
public final class DiagramCanvas extends Canvas {
  private static final int DRAG_PIXELS = 4;
  private static final double CLOSE_SCALE = 70;
  private static final double MAX_SCALE = 2000;
  private static final Symbol SELECTED = new Symbol(Symbol.Shape.WIDE_RING, Symbol.BLACK, "");

  /** Below this scale a drag always pans, since any pixel may be near a bus. */
  private static final double MOVING_SCALE = 20;

  private final Latest layoutJob = new Latest();
  private final Backdrop backdrop = new Backdrop(this);
  private final IntConsumer clicked;
  private Optional<Drawing> drawing = Optional.empty();
  private String placeholder = "";
  private Viewport view = new Viewport(1, 0, 0, 1, 1);
  private boolean fitted = true;
  private Optional<Point> grabbed = Optional.empty();
  private boolean dragged;
  private OptionalInt held = OptionalInt.empty();
  private Optional<Rectangle> band = Optional.empty();

  /** The buses that are selected together. */
  private final BitSet marked = new BitSet();

  private Point pressed = new Point(0, 0);
  private Optional<Study> layingOut = Optional.empty();

  private final Results results;
  private final Viewing viewing;
  private final SharedSelection selection;

  DiagramCanvas(Composite parent, Desk desk, IntConsumer clicked) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    results = desk.results();
    viewing = desk.viewing();
    selection = desk.selection();
    this.clicked = clicked;
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(
        SWT.MouseWheel, event -> zoom(Math.pow(1.25, Math.signum(event.count)), event.x, event.y));
    addListener(SWT.KeyDown, this::key);
    addDisposeListener(event -> layoutJob.abandon());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    setMenu(menu.createContextMenu(this));
    addListener(
        SWT.MenuDetect,
        event ->
            pressed =
                event.detail == SWT.MENU_KEYBOARD && selected().isPresent()
                    ? pixel(selected().getAsInt())
                    : toControl(event.x, event.y));
    viewing.changed.follow(this, () -> Ui.inTurn(this, this::showResult));
    selection.busChanged.follow(this, () -> selected().ifPresent(bus -> reveal(bus, false)));
  }

  private void showResult() {
    Optional<Diagram> next = viewing.diagram();
    placeholder = next.isEmpty() ? viewing.placeholder() : "Laying the network out\u2026";
    if (next.isPresent() && layingOut.filter(study -> study == next.get().study()).isPresent()) {
      return;
    }
    layoutJob.abandon();
    layingOut = Optional.empty();
    if (next.isPresent()
        && drawing.filter(old -> old.diagram().study() == next.get().study()).isPresent()) {
      boolean sameEmphasis = drawing.get().diagram().emphasised().equals(next.get().emphasised());
      drawing = Optional.of(new Drawing(next.get(), drawing.get().layout(), drawing.get().part()));
      next.get().emphasised().stream()
          .filter(bus -> !sameEmphasis)
          .findFirst()
          .ifPresent(bus -> reveal(bus, false));
    } else {
      Optional<Layout> before = drawing.map(Drawing::layout);
      // The old drawing of the same grid stays until the new one is there.
      drawing =
          drawing.filter(
              old ->
                  next.filter(
                          diagram ->
                              diagram.network().name().equals(old.diagram().network().name()))
                      .isPresent());
      layingOut = next.map(Diagram::study);
      layingOut.ifPresent(
          study ->
              layoutJob.start(
                  new Task<Layout>(
                          "Laying out " + study.network().name(),
                          monitor -> Layout.of(study),
                          layout -> {
                            layingOut = Optional.empty();
                            marked.clear();
                            drawing =
                                viewing.diagram().map(diagram -> new Drawing(diagram, layout));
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

  private void fill(IMenuManager menu) {
    drawing.ifPresent(
        shown -> {
          Network network = shown.diagram().network();
          StudyMenu entries = new StudyMenu(menu, results);
          OptionalInt bus = busAt(pressed.x, pressed.y);
          List<Integer> branches = shown.branchesAt(pressed.x, pressed.y, view);
          if (!marked.isEmpty() && (bus.isEmpty() || marked.get(bus.getAsInt()))) {
            entries.forBuses(network.labels(marked));
          } else if (bus.isPresent()) {
            selection.select(network, bus.getAsInt(), this);
            entries.forBuses(List.of(network.label(bus.getAsInt())));
          } else {
            branches.forEach(branch -> entries.forBranch(network, branch));
          }
          menu.add(new Separator());
          menu.add(Ui.action("Fit to the Study", "fit", this::fit));
          menu.add(
              Ui.action(
                  "Show the Whole Network",
                  "",
                  () -> show(Viewport.fitting(shown.layout(), view.width(), view.height()))));
          menu.add(
              Ui.action("Show the Properties", "", () -> Ui.reveal(IPageLayout.ID_PROP_SHEET)));
          if (viewing.hasMoves()) {
            menu.add(Ui.action("Put the Moved Buses Back", "", viewing::forgetMoves));
          }
        });
  }

  private OptionalInt selected() {
    return drawing
        .map(shown -> selection.busIn(shown.diagram().network()))
        .orElse(OptionalInt.empty());
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    try (SwtSurface surface = new SwtSurface(gc, Ui.isDark(getParent()))) {
      surface.clear(0, area.width, area.height);
      if (drawing.isEmpty()) {
        surface.text(
            (area.width - surface.textWidth(placeholder)) / 2, area.height / 2.0, placeholder);
        return;
      }
      Drawing shown = drawing.get();
      Legend legend =
          new Legend(
              shown.diagram().seenAt(shown.layout(), view.scale()),
              shown.layout().caveat(),
              area.width,
              surface);
      int height = Math.max(1, area.height - legend.height());
      view =
          fitted
              ? Viewport.fitting(shown.part(), area.width, height)
              : view.resized(area.width, height);
      backdrop.paint(gc, surface, shown.diagram(), shown.layout(), view);
      IntStream.concat(selected().stream(), marked.stream())
          .filter(bus -> !shown.diagram().isHidden(bus))
          .forEach(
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
      band.ifPresent(box -> surface.frame(box));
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
    return drawing.orElseThrow().pixel(bus, view);
  }

  private OptionalInt busAt(int x, int y) {
    return drawing.map(shown -> shown.busAt(x, y, view)).orElse(OptionalInt.empty());
  }

  private void press(Event event) {
    setFocus();
    setToolTipText(null);
    pressed = new Point(event.x, event.y);
    // The menu takes the release of the right button.
    grabbed = Optional.of(pressed).filter(point -> event.button != 3);
    held =
        view.scale() >= MOVING_SCALE && drawing.filter(shown -> !shown.layout().isMap()).isPresent()
            ? busAt(event.x, event.y)
            : OptionalInt.empty();
    dragged = false;
    if (event.button == 3) {
      busAt(event.x, event.y)
          .ifPresent(bus -> selection.select(drawing.orElseThrow().diagram().network(), bus, this));
    }
  }

  private void move(Event event) {
    if (grabbed.isEmpty()) {
      OptionalInt bus = busAt(event.x, event.y);
      setCursor(bus.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      setToolTipText(
          bus.isPresent()
              ? drawing.orElseThrow().tip(bus.getAsInt(), viewing.plain(), view)
              : null);
    } else if (dragged
        || Math.hypot(event.x - grabbed.get().x, event.y - grabbed.get().y) > DRAG_PIXELS) {
      dragged = true;
      drag(event, grabbed.get());
      grabbed = Optional.of(new Point(event.x, event.y));
    }
  }

  /** With Shift it draws a box; else it moves the bus that it began on, or the whole picture. */
  private void drag(Event event, Point last) {
    if (band.isPresent() || (event.stateMask & SWT.SHIFT) != 0) {
      band =
          Optional.of(
              new Rectangle(
                  Math.min(pressed.x, event.x),
                  Math.min(pressed.y, event.y),
                  Math.abs(event.x - pressed.x),
                  Math.abs(event.y - pressed.y)));
      redraw();
    } else if (held.isPresent() && drawing.isPresent()) {
      viewing.move(
          drawing.get().diagram().network().label(held.getAsInt()),
          new Lens.Place(
              (event.x - view.left()) / view.scale(), (event.y - view.top()) / view.scale()));
    } else {
      show(view.moved(event.x - last.x, event.y - last.y));
    }
  }

  private void release(Event event) {
    if (band.isPresent()) {
      drawing.ifPresent(shown -> shown.busesIn(band.get(), view).forEach(marked::set));
    } else if (grabbed.isPresent() && dragged && held.isPresent()) {
      viewing.keepMoves();
    } else if (grabbed.isPresent() && !dragged) {
      click(busAt(event.x, event.y), (event.stateMask & SWT.MODIFIER_MASK) != 0, event.button);
    }
    grabbed = Optional.empty();
    band = Optional.empty();
    redraw();
  }

  private void click(OptionalInt at, boolean adding, int button) {
    if (!adding) {
      marked.clear();
    } else if (marked.isEmpty()) {
      selected().ifPresent(marked::set);
    }
    at.ifPresent(
        bus -> {
          selection.select(drawing.orElseThrow().diagram().network(), bus, this);
          if (adding) {
            marked.flip(bus);
          } else if (button == 1) {
            clicked.accept(bus);
          }
        });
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
          double least = Viewport.fitting(shown.layout(), view.width(), view.height()).scale() / 2;
          show(
              view.zoomed(
                  Math.max(least, Math.min(MAX_SCALE, view.scale() * factor)) / view.scale(),
                  x,
                  y));
        });
  }

  /** Brings a bus into sight and, if wanted, close enough to read the labels. */
  void reveal(int bus, boolean close) {
    if (drawing.filter(shown -> bus < shown.diagram().network().busCount()).isEmpty()) {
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
