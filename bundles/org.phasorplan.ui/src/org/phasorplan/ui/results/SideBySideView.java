package org.phasorplan.ui.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.phasorplan.report.SideBySide;
import org.phasorplan.report.StudyReport;
import org.phasorplan.ui.BusSelection;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.Notices;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/** The last answers of two studies, side by side. */
public final class SideBySideView extends PanelView {
  public static final String ID = "org.phasorplan.ui.sideBySide";

  private final Latest comparing = new Latest();
  private List<List<String>> rows = List.of();

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).spacing(5, 4).applyTo(panel);
    List<Combo> sides = List.of(new Combo(panel, SWT.READ_ONLY), new Combo(panel, SWT.READ_ONLY));
    TextTable table =
        new TextTable(
            panel,
            row ->
                Results.CURRENT
                    .shown()
                    .ifPresent(
                        shown ->
                            shown
                                .network()
                                .find(
                                    rows.get(row + 1).get(0).replaceFirst("^" + SideBySide.BUS, ""))
                                .ifPresent(
                                    bus -> BusSelection.select(shown.network(), bus, this))));
    ((GridData) table.control().getLayoutData()).horizontalSpan = 2;
    for (Combo side : sides) {
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(side);
      side.addListener(
          SWT.Selection, event -> compare(sides.get(0).getText(), sides.get(1).getText(), table));
    }
    Results.CURRENT.remembered.follow(
        panel,
        () -> {
          String[] names = Results.CURRENT.history().keySet().toArray(String[]::new);
          for (int i = 0; i < 2; i++) {
            sides.get(i).setItems(names);
            sides.get(i).select(Math.max(0, names.length - 2 + i));
          }
          compare(sides.get(0).getText(), sides.get(1).getText(), table);
        });
    panel.addDisposeListener(event -> comparing.abandon());
    Action copy = Ui.action("Copy the Table", "copy", table::copy);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.getToolBarManager().add(copy);
    return panel;
  }

  private void compare(String first, String second, TextTable table) {
    Map<String, StudyReport> history = Results.CURRENT.history();
    comparing.abandon();
    rows =
        List.of(
            List.of(
                history.size() < 2
                    ? "Run two studies to set them side by side."
                    : "Comparing\u2026"));
    table.show(rows);
    if (history.size() >= 2) {
      comparing.start(
          new Task<List<List<String>>>(
                  "Comparing two studies",
                  monitor ->
                      Stream.concat(
                              Stream.of(List.of("figure or bus", "name", first, second)),
                              SideBySide.of(history.get(first), history.get(second)).stream())
                          .toList(),
                  found -> {
                    rows = found;
                    table.show(found);
                  })
              .interruptible()
              .onRefusal(Notices::post));
    }
  }
}
