package org.phasorplan.ui.diagram;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.phasorplan.core.Network;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.results.Exports;
import org.phasorplan.ui.results.Results;
import org.phasorplan.ui.results.Viewing;

/** The network with its PMUs and meters, and each bus by how it is observed. */
public final class DiagramView extends PanelView {
  public static final String ID = Viewing.VIEW_ID;

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Results results = desk().results();
    Viewing viewing = desk().viewing();
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
    Composite bar = new Composite(panel, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(5).margins(5, 2).spacing(8, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Label headline =
        WidgetFactory.label(SWT.NONE)
            .font(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT))
            .layoutData(
                GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .span(5, 1)
                    .hint(60, SWT.DEFAULT)
                    .create())
            .create(bar);
    Button whatIf =
        Ui.checkBox(
            bar, "What if", "While this is ticked, a click on a bus adds or removes a PMU.");
    new LensBar(bar, viewing);
    Text search =
        WidgetFactory.text(SWT.SEARCH | SWT.ICON_SEARCH)
            .message("Find a bus")
            .layoutData(
                GridDataFactory.fillDefaults().grab(true, false).hint(110, SWT.DEFAULT).create())
            .create(bar);
    new StageBar(panel, desk());
    DiagramCanvas canvas =
        new DiagramCanvas(
            panel,
            desk(),
            bus -> {
              if (whatIf.getSelection()) {
                results.toggle(bus);
              }
            });
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Consumer<Boolean> finder =
        next -> {
          boolean found = find(search.getText(), next, canvas);
          search.setForeground(found ? null : new Color(0xD5, 0x5E, 0x00));
          show(
              headline,
              found
                  ? viewing.caption()
                  : "No bus has '" + search.getText().strip() + "' in its label or name.");
        };
    search.addModifyListener(event -> finder.accept(false));
    search.addListener(SWT.DefaultSelection, event -> finder.accept(true));
    viewing.changed.follow(panel, () -> show(headline, viewing.caption()));
    Stream.of(
            Ui.action("Zoom In", "zoom-in", () -> canvas.zoom(1.5)),
            Ui.action("Zoom Out", "zoom-out", () -> canvas.zoom(1 / 1.5)),
            Ui.action("Fit to the Study", "fit", canvas::fit),
            Ui.action(
                "Export as SVG or PNG...",
                "export",
                () -> new Exports(desk()).ask("Export the Diagram", "svg", "png")))
        .forEach(bars.getToolBarManager()::add);
    return panel;
  }

  private static void show(Label headline, String text) {
    if (!headline.getText().equals(Ui.literal(text))) {
      headline.setText(Ui.literal(text));
      headline.setToolTipText(Ui.literal(text));
    }
  }

  /**
   * Selects the bus of this label, else the first or the next whose label or name holds the text.
   * Returns false if there is none.
   */
  private boolean find(String text, boolean next, DiagramCanvas canvas) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    Optional<Network> shown = desk().viewing().plain().map(Diagram::network);
    if (wanted.isEmpty() || shown.isEmpty()) {
      return true;
    }
    Network network = shown.get();
    int start = next ? desk().selection().busIn(network).orElse(-1) + 1 : 0;
    IntStream partial =
        IntStream.range(0, network.busCount())
            .map(i -> (start + i) % network.busCount())
            .filter(
                bus ->
                    (network.label(bus) + "\n" + network.bus(bus).name())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted));
    OptionalInt found =
        IntStream.concat(network.find(text.strip()).stream().filter(bus -> !next), partial)
            .findFirst();
    found.ifPresent(
        bus -> {
          desk().selection().select(network, bus, this);
          canvas.reveal(bus, true);
        });
    return found.isPresent();
  }
}
