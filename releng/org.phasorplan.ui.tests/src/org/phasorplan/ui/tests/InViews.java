package org.phasorplan.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.phasorplan.ui.diagram.DiagramCanvas;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.FindingsView;
import org.phasorplan.ui.results.PlacementView;
import org.phasorplan.ui.results.Results;

/** A test that uses the results views. */
abstract class InViews extends InWorkbench {
  static Combo solvers() {
    return inView(PlacementView.ID, Combo.class).get(2);
  }

  static void ask(String analysis) {
    inView(PlacementView.ID, Combo.class).get(1).setText(analysis);
  }

  static void press(String view, String label) {
    inView(view, Button.class).stream()
        .filter(button -> button.getText().equals(label) && button.isEnabled())
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static Button button() {
    return inView(PlacementView.ID, Button.class).get(0);
  }

  static void run() {
    button().notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static Results results() {
    return Desk.active().results();
  }

  /** The headline, the figures and the details. */
  static String summary() {
    return Stream.concat(
            inView(PlacementView.ID, Label.class).stream()
                .filter(label -> label.getParent().getLayout() instanceof GridLayout)
                .map(Label::getText)
                .filter(text -> !text.isEmpty()),
            Stream.of(inView(PlacementView.ID, StyledText.class).get(0).getText()))
        .collect(Collectors.joining("\n"));
  }

  static Table order() {
    return inView(PlacementView.ID, Table.class).get(0);
  }

  static List<String> rows(Table table) {
    return Arrays.stream(table.getItems())
        .map(
            item ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  static void turnTo(String page) {
    CTabFolder tabs = inView(PlacementView.ID, CTabFolder.class).get(0);
    Arrays.stream(tabs.getItems())
        .filter(item -> item.getText().equals(page))
        .forEach(tabs::setSelection);
  }

  static Shell dialog(String title) {
    Supplier<Optional<Shell>> found =
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst();
    await(title, () -> found.get().isPresent());
    return found.get().orElseThrow();
  }

  static void confirm(Shell dialog) {
    dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static String notice() {
    return inView(PlacementView.ID, org.eclipse.swt.widgets.Link.class).get(0).getText();
  }

  static Table table() {
    return inView(PlacementView.ID, Table.class).get(1);
  }

  static void click(int bus, int button) {
    DiagramCanvas canvas = inView(DiagramView.ID, DiagramCanvas.class).get(0);
    await("the drawing", () -> canvas.hasDrawing() && !canvas.pixel(0).equals(canvas.pixel(1)));
    canvas.update();
    for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
      Event event = new Event();
      event.button = button;
      event.x = canvas.pixel(bus).x;
      event.y = canvas.pixel(bus).y;
      canvas.notifyListeners(type, event);
    }
    settle();
  }

  static Combo topics() {
    return inView(FindingsView.ID, Combo.class).get(0);
  }

  /** A table's widget is replaced as its content changes. */
  static Table findings() {
    return inView(FindingsView.ID, Table.class).get(0);
  }

  static Button whatIf() {
    return inView(DiagramView.ID, Button.class).get(0);
  }

  @AfterEach
  void endWhatIf() {
    whatIf().setSelection(false);
  }
}
