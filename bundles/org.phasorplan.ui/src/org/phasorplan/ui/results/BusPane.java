package org.phasorplan.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasorplan.ui.SharedSelection;

/** Each bus's part in the answer. */
final class BusPane {
  final TextTable table;

  private final SharedSelection selection;
  private Optional<Shown> shown = Optional.empty();

  BusPane(Composite panel, SharedSelection selection) {
    this.selection = selection;
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(panel);
    Text filter =
        WidgetFactory.text(SWT.SEARCH | SWT.ICON_CANCEL)
            .message("Filter the buses")
            .layoutData(new GridData(GridData.FILL_HORIZONTAL))
            .create(panel);
    table =
        new TextTable(
            panel,
            row -> shown.ifPresent(each -> selection.select(each.network(), each.bus(row), this)));
    filter.addModifyListener(event -> table.filter(filter.getText()));
    selection.busChanged.listen(
        panel,
        () -> {
          if (!selection.cameFrom(this)) {
            followSelection();
          }
        });
  }

  void show(Optional<Shown> next) {
    shown = next;
    table.show(next.map(Shown::table));
    followSelection();
  }

  private void followSelection() {
    shown.ifPresent(
        each ->
            selection
                .busIn(each.network())
                .ifPresent(
                    bus ->
                        table.select(
                            each.table().rows().stream()
                                .map(row -> row.cells().get(0))
                                .toList()
                                .indexOf(each.network().label(bus)))));
  }

  /** Those of the selected rows. */
  List<String> buses() {
    return table.selection().stream()
        .map(row -> shown.orElseThrow().table().rows().get(row).cells().get(0))
        .toList();
  }
}
