package org.phasorplan.ui.results;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.phasorplan.ui.BusSelection;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.Ui;

/** The answer in a few figures, and each bus's part in it. */
public final class PlacementView extends PanelView {
  public static final String ID = "org.phasorplan.ui.placement";

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().spacing(5, 4).applyTo(panel);
    new RunBar(panel);
    new Notice(panel);
    Composite body = new Composite(panel, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 4).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    new Summary(body);
    TextTable table = busTable(body);
    Action copy = Ui.action("Copy the Table", "copy", table::copy);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    List<Action> actions =
        List.of(
            copy,
            Ui.action("Export as CSV, Excel, JSON or a Program...", "export", Exports::table),
            Ui.action("Save Report...", "report", Exports::report),
            Ui.action("Write the Placement into the Study", "write", Exports::intoStudy));
    actions.forEach(bars.getToolBarManager()::add);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shownMenu -> {
          Results.CURRENT
              .shown()
              .filter(shown -> !table.selection().isEmpty())
              .ifPresent(
                  shown ->
                      StudyMenu.forBuses(
                          menu,
                          shown.network(),
                          shown
                              .network()
                              .buses(
                                  table.selection().stream()
                                      .map(row -> shown.table().get(row + 1).get(0))
                                      .toArray(String[]::new))));
          menu.add(new Separator());
          actions.forEach(menu::add);
        });
    table.useMenu(menu);
    Results.CURRENT.changed.follow(
        panel,
        () -> actions.forEach(action -> action.setEnabled(Results.CURRENT.shown().isPresent())));
    return panel;
  }

  private TextTable busTable(Composite parent) {
    Composite side = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(side);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(side);
    Text filter =
        WidgetFactory.text(SWT.SEARCH | SWT.ICON_CANCEL)
            .message("Filter the buses")
            .layoutData(new GridData(GridData.FILL_HORIZONTAL))
            .create(side);
    Results results = Results.CURRENT;
    TextTable table =
        new TextTable(
            side,
            row ->
                results
                    .shown()
                    .ifPresent(
                        shown ->
                            BusSelection.select(
                                shown.network(),
                                shown.network().indexOf(shown.table().get(row + 1).get(0)),
                                this)));
    filter.addModifyListener(event -> table.filter(filter.getText()));
    Runnable select =
        () ->
            results
                .shown()
                .ifPresent(
                    shown ->
                        BusSelection.in(shown.network())
                            .ifPresent(
                                bus ->
                                    table.select(
                                        shown.table().stream()
                                            .skip(1)
                                            .map(row -> row.get(0))
                                            .toList()
                                            .indexOf(shown.network().label(bus)))));
    results.changed.follow(
        side,
        () -> {
          table.show(results.shown().map(Shown::table).orElse(List.of()));
          select.run();
        });
    BusSelection.CHANGED.follow(
        side,
        () -> {
          if (!BusSelection.cameFrom(this)) {
            select.run();
          }
        });
    return table;
  }
}
