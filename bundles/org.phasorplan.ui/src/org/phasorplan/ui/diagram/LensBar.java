package org.phasorplan.ui.diagram;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;
import org.phasorplan.report.diagram.Lens;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.results.Viewing;

/** Chooses the diagram's colours and labels, and the voltage levels and areas that it shows. */
final class LensBar {
  private final Viewing viewing;

  LensBar(Composite bar, Viewing viewing) {
    this.viewing = viewing;
    Combo colours = new Combo(bar, SWT.READ_ONLY);
    colours.setItems("Automatic colours", "By observability", "By voltage", "By area");
    colours.setToolTipText(
        "Automatic colours show the voltages before a run and in a large network, and else how each bus is observed.");
    colours.addListener(
        SWT.Selection,
        event ->
            viewing.colourBy(
                Arrays.stream(Lens.Colouring.values())
                    .filter(kind -> kind.ordinal() + 1 == colours.getSelectionIndex())
                    .findFirst()));
    ToolBarManager filters = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    filters.add(new Filter("Voltages", Lens.Colouring.VOLTAGE));
    filters.add(new Filter("Areas", Lens.Colouring.AREA));
    filters.createControl(bar);
    Button names = Ui.checkBox(bar, "Names", "Labels each bus by its name, where it has one.");
    names.addListener(SWT.Selection, event -> viewing.useNames(names.getSelection()));
    viewing.changed.follow(
        bar,
        () -> {
          colours.select(viewing.colouring().map(kind -> kind.ordinal() + 1).orElse(0));
          names.setSelection(viewing.names());
        });
  }

  /** A button with a menu that ticks the classes to show. */
  private final class Filter extends Action {
    private final Lens.Colouring kind;
    private final MenuManager menu = new MenuManager();

    Filter(String label, Lens.Colouring kind) {
      super(label + " \u25BE");
      this.kind = kind;
    }

    @Override
    public void runWithEvent(Event event) {
      List<String> classes =
          viewing.plain().map(diagram -> kind.classes(diagram.network())).orElse(List.of());
      menu.removeAll();
      menu.add(Ui.action("Show All", "", () -> viewing.show(classes, true)));
      menu.add(Ui.action("Hide All", "", () -> viewing.show(classes, false)));
      menu.add(new Separator());
      for (String name : classes) {
        Action entry =
            Ui.action(Ui.literal(name), "", () -> viewing.show(List.of(name), viewing.hides(name)));
        entry.setChecked(!viewing.hides(name));
        menu.add(entry);
      }
      menu.createContextMenu(((ToolItem) event.widget).getParent()).setVisible(true);
    }
  }
}
