package org.phasorplan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.diagram.DiagramView;
import org.phasorplan.ui.editor.GridEditor;
import org.phasorplan.ui.results.FindingsView;
import org.phasorplan.ui.results.OptimaView;
import org.phasorplan.ui.results.PlacementView;
import org.phasorplan.ui.results.RunsView;

/** Takes seeded random steps over the views. Nothing may be logged, and the views must agree. */
class RandomUserTest extends InViews {
  private static final int STEPS = 240;
  private static final int SIDE = 7;
  private static final List<String> VIEWS =
      List.of(PlacementView.ID, FindingsView.ID, OptimaView.ID, RunsView.ID, DiagramView.ID);
  private static final List<String> ANALYSES =
      List.of(
          "its analyses",
          "place",
          "check",
          "check as-placed accuracy",
          "optima any-sori",
          "optima sample 5 rank-by exposure",
          "spare 0..2",
          "attack as-placed budget 1, 2",
          "harden as-placed budget 1",
          "forbid 1..49",
          "nonsense");

  private final SplittableRandom random = new SplittableRandom(13);
  private final List<GridEditor> editors = new ArrayList<>();

  /** A comb with a few cross-links, which has many optima and some zero injections. */
  private static String mesh() {
    StringBuilder text = new StringBuilder("network Mesh {\n");
    for (int bus = 1; bus <= SIDE * SIDE; bus++) {
      text.append("bus " + bus + (bus % 5 == 0 ? "" : " load 5"));
      text.append(bus % SIDE != 1 ? " line " + (bus - 1) + "-" + bus + " x 0.1" : "");
      text.append(
          bus > SIDE && (bus % SIDE == 1 || bus % 6 == 0)
              ? " line " + (bus - SIDE) + "-" + bus + " x 0.2\n"
              : "\n");
    }
    return text
        + "}\nstudy Plain on Mesh { }\nstudy Zero on Mesh { zero-injection auto model dc pmu 9 }\n";
  }

  private <T> Optional<T> any(List<T> items) {
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(items.get(random.nextInt(items.size())));
  }

  private <T extends Control> Optional<T> any(Class<T> type) {
    String view = any(VIEWS).orElseThrow();
    Ui.bringToTop(view);
    return any(
        inView(view, type).stream()
            .filter(control -> control.isEnabled() && control.isVisible())
            .toList());
  }

  private void chooseAny(Combo combo) {
    if (combo.getItemCount() > 0) {
      combo.select(random.nextInt(combo.getItemCount()));
      combo.notifyListeners(SWT.Selection, new Event());
    }
  }

  private void clickAnyRow(Table table, int type) {
    if (table.getItemCount() > 0) {
      table.setFocus();
      selectRow(table, random.nextInt(table.getItemCount()));
      table.notifyListeners(type, new Event());
    }
  }

  private static void useTheme(String id) {
    PlatformUI.getWorkbench()
        .getService(IThemeEngine.class)
        .setTheme("org.eclipse.e4.ui.css.theme." + id, false);
  }

  private void step() {
    switch (random.nextInt(20)) {
      case 0, 1, 2 -> {
        ask(any(ANALYSES).orElseThrow());
        button().notifyListeners(SWT.Selection, new Event());
      }
      case 3, 4, 5 -> any(Table.class).ifPresent(table -> clickAnyRow(table, SWT.Selection));
      case 6 -> any(Table.class).ifPresent(table -> clickAnyRow(table, SWT.DefaultSelection));
      case 7, 8 -> {
        Ui.bringToTop(FindingsView.ID);
        clickAnyRow(findings(), SWT.Selection);
        chooseAny(topics());
      }
      case 9 ->
          any(Table.class)
              .flatMap(table -> any(List.of(table.getColumns())))
              .ifPresent(column -> column.notifyListeners(SWT.Selection, new Event()));
      case 10 ->
          any(Text.class)
              .ifPresent(
                  field ->
                      field.setText(any(List.of("", "", "1", "23", "PMU", "none")).orElseThrow()));
      case 11, 12 -> {
        settle();
        whatIf().setSelection(random.nextBoolean());
        results().shown().ifPresent(shown -> click(random.nextInt(shown.network().busCount()), 1));
      }
      case 13, 14 ->
          any(inView(OptimaView.ID, Button.class))
              .filter(Button::isEnabled)
              .ifPresent(button -> button.notifyListeners(SWT.Selection, new Event()));
      case 15 -> chooseAny(inView(PlacementView.ID, Combo.class).get(random.nextBoolean() ? 0 : 3));
      case 16 -> {
        page().activate(editors.get(random.nextInt(4) / 3));
        turnTo(any(List.of("Order", "Buses", "Details")).orElseThrow());
      }
      case 17 -> {
        String text = editors.get(0).document().get();
        editors
            .get(0)
            .document()
            .set(text.endsWith("?") || random.nextInt(3) > 0 ? mesh() : text + "?");
      }
      case 18 -> {
        String view = any(VIEWS).orElseThrow();
        page().hideView(page().findView(view));
        Ui.bringToTop(view);
      }
      default -> {
        if (random.nextInt(4) == 0) {
          useTheme(random.nextBoolean() ? "e4_dark" : "e4_default");
        }
      }
    }
  }

  @Test
  void noSequenceOfStepsBreaksTheViews() throws Exception {
    GridEditor other = (GridEditor) IDE.openEditor(page(), write("other.grid", CHAIN));
    editors.addAll(List.of(open(mesh()), other));
    Set<String> seen = new HashSet<>();
    try {
      for (int step = 0; step < STEPS; step++) {
        step();
        // Every other step comes while the jobs of the one before are still at work.
        await("the events", () -> true);
        if (step % 2 == 0) {
          settle();
          results().shown().ifPresent(shown -> seen.add(shown.report().analysis()));
          assertTrue(summary().startsWith(results().caption()), "step " + step);
          results()
              .session()
              .ifPresent(
                  answer ->
                      assertEquals(
                          GridEditor.active().orElseThrow().model().orElseThrow().path(),
                          answer.source().path()));
        }
      }
    } finally {
      useTheme("e4_default");
      Stream.of(PlacementView.ID, DiagramView.ID)
          .forEach(view -> inView(view, Text.class).get(0).setText(""));
    }
    assertEquals(Set.of("place", "check", "optima", "spare", "attack", "harden"), seen);
  }

  @Test
  void aFocusedRowMayGoAndTheThemeChange() throws Exception {
    open(mesh());
    run();
    Ui.bringToTop(FindingsView.ID);
    for (String topic : topics().getItems()) {
      choose(topics(), topic);
      clickAnyRow(findings(), SWT.Selection);
      settle();
    }
    choose(topics(), topics().getItem(0));
    useTheme("e4_dark");
    settle();
    useTheme("e4_default");
    assertTrue(topics().getText().endsWith("(" + findings().getItemCount() + ")"));
  }
}
