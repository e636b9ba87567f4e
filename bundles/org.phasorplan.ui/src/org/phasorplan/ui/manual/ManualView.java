package org.phasorplan.ui.manual;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/** The README and the pages of the manual, which need no browser. */
public final class ManualView extends PanelView {
  public static final String ID = "org.phasorplan.ui.manual";

  /** A page, or the hits of a search, whose links are relative to the first page. */
  private record Visit(URI page, String markdown) {}

  private final Deque<Visit> trail = new ArrayDeque<>();
  private Optional<Text> query = Optional.empty();
  private Optional<StyledText> text = Optional.empty();

  public static void open() {
    open(view -> {});
  }

  static void open(Consumer<ManualView> then) {
    Ui.bringToTop(ID);
    Ui.page()
        .map(page -> page.findView(ID))
        .filter(ManualView.class::isInstance)
        .map(ManualView.class::cast)
        .ifPresent(then);
  }

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Composite whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    Text field = new Text(whole, SWT.SEARCH | SWT.ICON_SEARCH);
    field.setMessage("Search the manual");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    field.addListener(SWT.DefaultSelection, event -> search(field.getText()));
    query = Optional.of(field);
    StyledText page = new StyledText(whole, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    page.setMargins(16, 10, 16, 10);
    page.setLineSpacing(2);
    page.addListener(
        SWT.MouseUp,
        event -> {
          int offset = page.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange style =
              offset < 0 || offset >= page.getCharCount()
                  ? null
                  : page.getStyleRangeAtOffset(offset);
          if (style != null && style.data instanceof URI link && page.getSelectionCount() == 0) {
            show(trail.element().page.resolve(link).toString());
          }
        });
    text = Optional.of(page);
    Stream.of(
            Ui.action(
                "Back",
                "",
                () -> {
                  if (trail.size() > 1) {
                    trail.pop();
                    show(trail.pop());
                  }
                }),
            Ui.action("Contents", "", () -> show("README.md#manual")),
            Ui.action("Workbench", "", () -> show("docs/workbench.md")))
        .forEach(
            action -> {
              bars.getToolBarManager().add(action);
              bars.getToolBarManager().add(new Separator());
            });
    show("docs/workbench.md");
    return whole;
  }

  void show(String address) {
    URI page = URI.create(address);
    Manual.page(page)
        .ifPresentOrElse(
            markdown -> show(new Visit(page, markdown)),
            () -> Notices.post("the manual has no page " + page));
  }

  private void show(Visit visit) {
    trail.push(visit);
    text.filter(widget -> !widget.isDisposed())
        .ifPresent(
            widget ->
                new StyledPage(visit.markdown)
                    .showIn(widget, Objects.toString(visit.page.getFragment(), "")));
  }

  /** Without words it waits for the user's. */
  void search(String words) {
    Ui.page().ifPresent(page -> page.activate(this));
    query.ifPresent(
        field -> {
          field.setText(words);
          field.selectAll();
          field.setFocus();
        });
    if (!words.isBlank()) {
      new Task<String>(
              "Searching the manual",
              monitor -> Manual.search(words),
              hits -> show(new Visit(URI.create("README.md"), hits)))
          .start();
    }
  }
}
