package org.phasorplan.ui.editor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.ui.Ui;

/** A button whose menu builds a list of buses or circuits from what the network has. */
final class ListButton {
  private static final int MAX_AREAS = 40;

  private ListButton() {}

  static void create(Composite parent, Text list, Network network, boolean ofCircuits) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          String now = list.getText().strip();
          Map<String, String> terms = terms(network, ofCircuits);
          addMenu(
              menu, "Add", terms, term -> list.setText(now.isEmpty() ? term : now + ", " + term));
          if (!now.isEmpty()) {
            addMenu(menu, "Of the Last, Only", terms, term -> list.setText(now + " and " + term));
          }
          addMenu(
              menu,
              now.isEmpty() ? "All Except" : "Of the Last, Not",
              terms,
              term ->
                  list.setText(
                      (now.isEmpty() ? ofCircuits ? "kv 0.." : "all" : now) + " except " + term));
        });
    WidgetFactory.button(SWT.PUSH)
        .text("\u25BE")
        .tooltip("Choose by voltage, area or kind")
        .onSelect(event -> menu.createContextMenu((Control) event.widget).setVisible(true))
        .create(parent)
        .addDisposeListener(event -> menu.dispose());
  }

  private static void addMenu(
      MenuManager parent, String title, Map<String, String> terms, Consumer<String> chosen) {
    MenuManager menu = new MenuManager(title);
    terms.forEach(
        (label, term) -> menu.add(Ui.action(Ui.literal(label), "", () -> chosen.accept(term))));
    parent.add(menu);
  }

  /** By what the menu calls them. */
  private static Map<String, String> terms(Network network, boolean ofCircuits) {
    Map<String, String> terms = new LinkedHashMap<>();
    List<Bus> buses = network.declaredBuses();
    if (ofCircuits) {
      Stream.of("ties", "transformers", "lines")
          .forEach(group -> terms.put(Phrases.heading(group), "all " + group));
    }
    if (buses.stream().anyMatch(bus -> bus.generation().isPresent())) {
      terms.put("With a generator in service", "generation 0..");
    }
    buses.stream()
        .map(Bus::baseKv)
        .filter(kv -> kv > 0)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .limit(MAX_AREAS)
        .map(Phrases::number)
        .forEach(kv -> terms.put(kv + " kV and above", "kv " + kv + ".."));
    buses.stream()
        .map(Bus::area)
        .filter(area -> !area.isEmpty())
        .distinct()
        .limit(MAX_AREAS)
        .forEach(area -> terms.put("Area " + area, "area " + GridWords.label(area)));
    if (!ofCircuits) {
      terms.put("Every bus", "all");
    }
    return terms;
  }
}
