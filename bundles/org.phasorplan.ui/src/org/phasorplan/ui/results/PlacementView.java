package org.phasorplan.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.canvas.ChartCanvas;

/** The answer: a few key figures, and then the order, the buses, the details and the search. */
public final class PlacementView extends PanelView {
  public static final String ID = "org.phasorplan.ui.placement";

  private static final int ORDER = 0;
  private static final int BUSES = 1;
  private static final int DETAILS = 2;
  private static final int SEARCH = 3;

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(5, 3).spacing(5, 4).applyTo(panel);
    new RunBar(panel, desk());
    new Notice(panel, desk());
    Pages pages = new Pages(panel, desk());
    Exports exports = new Exports(desk());
    Action copy = Ui.action("Copy the Table", "copy", pages::copy);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    List<Action> actions =
        List.of(
            copy,
            Ui.action("Export as CSV, Excel, JSON or a Program...", "export", exports::table),
            Ui.action("Write the Placement into the Study", "write", exports::intoStudy));
    actions.forEach(bars.getToolBarManager()::add);
    pages.order.table.useMenu(menu(pages.order::buses, actions));
    pages.buses.table.useMenu(menu(pages.buses::buses, actions));
    Results results = desk().results();
    results.changed.follow(
        panel, () -> actions.forEach(action -> action.setEnabled(results.shown().isPresent())));
    return panel;
  }

  private MenuManager menu(Supplier<List<String>> selected, List<Action> actions) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          if (!selected.get().isEmpty()) {
            new StudyMenu(menu, desk().results())
                .forBuses(selected.get().stream().distinct().toList());
          }
          menu.add(new Separator());
          actions.forEach(menu::add);
        });
    return menu;
  }

  private static final class Pages {
    private final Desk desk;
    private final Summary summary;
    private final CTabFolder tabs;
    private final OrderPane order;
    private final BusPane buses;
    private final Details details;
    private final ChartCanvas chart;
    private Optional<Shown> shown = Optional.empty();

    /** The page to go back to when the search that is charted has ended. */
    private OptionalInt interrupted = OptionalInt.empty();

    Pages(Composite panel, Desk desk) {
      this.desk = desk;
      summary = new Summary(panel, desk.results());
      tabs = new CTabFolder(panel, SWT.FLAT);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(tabs);
      order = new OrderPane(page("Order"), desk);
      buses = new BusPane(page("Buses"), desk.selection());
      details = new Details(page("Details"));
      Composite search = page("Search");
      GridLayoutFactory.fillDefaults().applyTo(search);
      chart = new ChartCanvas(search);
      tabs.setSelection(ORDER);
      show();
      desk.results()
          .pictureChanged
          .listen(
              panel,
              () -> {
                if (desk.results().atStage().orElse(null) != shown.orElse(null)) {
                  show();
                }
              });
      desk.results().stateChanged.follow(panel, this::showSearch);
    }

    private Composite page(String title) {
      Composite page = new Composite(tabs, SWT.NONE);
      page.setLayout(new FillLayout());
      CTabItem item = new CTabItem(tabs, SWT.NONE);
      item.setText(title);
      item.setControl(page);
      return page;
    }

    private void show() {
      boolean hadOrder = shown.filter(old -> old.order().lines().isEmpty()).isEmpty();
      shown = desk.results().atStage();
      summary.show(shown);
      Ui.inTurn(tabs, () -> order.show(shown), () -> buses.show(shown), () -> details.show(shown));
      // An answer without a new device says why in its details.
      boolean hasOrder = shown.filter(next -> next.order().lines().isEmpty()).isEmpty();
      if (hasOrder != hadOrder) {
        tabs.setSelection(hasOrder ? ORDER : DETAILS);
        interrupted = OptionalInt.empty();
      }
    }

    private void showSearch() {
      Optional<Chart> running = desk.runs().chart().filter(any -> desk.results().isRunning());
      chart.show(running.or(() -> desk.results().session().flatMap(Session::search)));
      if (running.isPresent() && interrupted.isEmpty()) {
        interrupted = OptionalInt.of(tabs.getSelectionIndex());
        tabs.setSelection(SEARCH);
      } else if (running.isEmpty()) {
        interrupted.stream()
            .filter(page -> tabs.getSelectionIndex() == SEARCH)
            .forEach(tabs::setSelection);
        interrupted = OptionalInt.empty();
      }
    }

    private void copy() {
      switch (tabs.getSelectionIndex()) {
        case BUSES -> buses.table.copy();
        case DETAILS -> details.text.copy();
        default -> order.table.copy();
      }
    }
  }
}
