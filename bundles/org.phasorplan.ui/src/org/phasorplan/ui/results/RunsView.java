package org.phasorplan.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.phasorplan.model.Run;
import org.phasorplan.report.SideBySide;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/** The kept runs of the file that is being edited, and any two of them side by side. */
public final class RunsView extends PanelView {
  /** Stored workspaces know it by this. */
  public static final String ID = "org.phasorplan.ui.sideBySide";

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Composite panel = new Composite(parent, SWT.NONE);
    Action copy =
        Ui.action("Copy the Comparison", "copy", new Lists(panel, desk()).comparison::copy);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.getToolBarManager().add(copy);
    return panel;
  }

  private static final class Lists {
    private final Desk desk;
    private final Latest comparing = new Latest();
    private final List<Button> buttons = new ArrayList<>();
    private final TextTable list;
    private final TextTable comparison;
    private List<Run> runs = List.of();
    private List<List<String>> rows = List.of();

    Lists(Composite panel, Desk desk) {
      this.desk = desk;
      GridLayoutFactory.swtDefaults().spacing(5, 4).applyTo(panel);
      Composite bar = new Composite(panel, SWT.NONE);
      RowLayoutFactory.fillDefaults().spacing(4).applyTo(bar);
      button(bar, "Open", "Shows the run in the other views.", desk.kept()::open);
      button(bar, "Name\u2026", "A run with a name is kept for good.", this::name);
      button(
          bar,
          "Make the Baseline",
          "Saves the run beside the file, and has the chosen study keep near it.",
          desk.kept()::makeBaseline);
      button(bar, "Delete", "", this::delete);
      list = new TextTable(panel, row -> desk.selection().select(runs.get(row), this));
      list.onOpen(row -> desk.kept().open(runs.get(row)));
      list.onSelection(this::compare);
      comparison = new TextTable(panel, this::selectBus);
      comparison.limitWidth(170);
      ((GridData) comparison.control().getLayoutData()).heightHint = 140;
      desk.kept().changed.follow(panel, this::show);
      panel.addDisposeListener(event -> comparing.abandon());
    }

    private void button(Composite bar, String text, String tip, Consumer<Run> action) {
      buttons.add(
          WidgetFactory.button(SWT.PUSH)
              .text(text)
              .tooltip(tip)
              .onSelect(event -> selected().stream().limit(1).forEach(action))
              .create(bar));
    }

    private List<Run> selected() {
      return list.selection().stream().sorted().map(runs::get).toList();
    }

    private void name(Run run) {
      InputDialog dialog =
          new InputDialog(
              Ui.shell(),
              "Name the Run",
              "A run with a name is kept for good.",
              Objects.toString(run.getName(), ""),
              null);
      if (dialog.open() == InputDialog.OK) {
        desk.kept().name(run, dialog.getValue().strip());
      }
    }

    private void delete(Run run) {
      if (run.getName() == null
          || MessageDialog.openConfirm(
              Ui.shell(), "Delete the Run", "Delete the run " + run.getName() + " for good?")) {
        desk.kept().delete(run);
      }
    }

    private void show() {
      List<String> before = selected().stream().map(Run::getDate).toList();
      runs = desk.kept().all();
      list.show(
          Stream.concat(
                  Stream.of(List.of("run", "study", "answer")),
                  runs.stream()
                      .map(
                          run -> List.of(KeptReport.title(run), run.getStudy(), run.getHeadline())))
              .toList());
      list.select(
          before.size() == 1
              ? runs.stream().map(Run::getDate).toList().indexOf(before.get(0))
              : -1);
      compare();
    }

    /**
     * Two that are selected; else one with the latest, or the last two. The earlier is on the left.
     */
    private void compare() {
      List<Run> chosen = selected();
      buttons.forEach(button -> button.setEnabled(chosen.size() == 1));
      buttons.get(2).setEnabled(chosen.size() == 1 && chosen.get(0).getPlan() != null);
      List<Run> two =
          Stream.concat(chosen.stream(), runs.stream())
              .distinct()
              .limit(2)
              .sorted(Comparator.comparing(run -> -runs.indexOf(run)))
              .toList();
      comparing.abandon();
      if (two.size() < 2) {
        show(List.of(List.of("Each run is kept here. Select any two to compare them.")));
        return;
      }
      comparing.start(
          new Task<List<List<String>>>(
                  "Comparing two runs",
                  monitor ->
                      Stream.concat(
                              Stream.of(
                                  List.of(
                                      "figure or bus",
                                      "name",
                                      KeptReport.title(two.get(0)),
                                      KeptReport.title(two.get(1)))),
                              SideBySide.of(two.get(0), two.get(1)).stream())
                          .toList(),
                  this::show)
              .onRefusal(Notices::post));
    }

    private void show(List<List<String>> table) {
      rows = table;
      comparison.show(table);
    }

    private void selectBus(int row) {
      desk.viewing()
          .plain()
          .map(Diagram::network)
          .ifPresent(
              network ->
                  network
                      .find(rows.get(row + 1).get(0).replaceFirst("^" + SideBySide.BUS, ""))
                      .ifPresent(bus -> desk.selection().select(network, bus, this)));
    }
  }
}
