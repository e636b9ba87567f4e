package org.phasorplan.ui.results;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.phasorplan.analysis.Optima;
import org.phasorplan.core.Network;
import org.phasorplan.cover.Group;
import org.phasorplan.report.OptimaReport;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.SharedSelection;
import org.phasorplan.ui.Ui;

/**
 * The groups of the optimal placements with their alternatives, and the means to narrow them down
 * to one.
 */
public final class OptimaView extends PanelView {
  public static final String ID = "org.phasorplan.ui.optima";

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Composite panel = new Composite(parent, SWT.NONE);
    new Choice(panel, desk());
    bars.getToolBarManager()
        .add(
            Ui.action(
                "Write the Placement into the Study", "write", new Exports(desk())::intoStudy));
    return panel;
  }

  private static final class Choice {
    private static final int MAX_ALTERNATIVES = 200;

    private final Results results;
    private final SharedSelection selection;
    private final Label state;
    private final Button must;
    private final Button cannot;
    private final TextTable groups;
    private final TextTable alternatives;
    private Optional<Group> group = Optional.empty();

    Choice(Composite panel, Desk desk) {
      results = desk.results();
      selection = desk.selection();
      GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 4).applyTo(panel);
      Composite bar = new Composite(panel, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(4).applyTo(bar);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(bar);
      WidgetFactory.button(SWT.PUSH)
          .text("Find All")
          .tooltip("Counts the chosen study's cheapest placements of greatest SORI")
          .onSelect(event -> desk.runs().start("optima"))
          .create(bar);
      must =
          WidgetFactory.button(SWT.PUSH)
              .text("Must Have")
              .onSelect(event -> decideSelected(true))
              .create(bar);
      cannot =
          WidgetFactory.button(SWT.PUSH)
              .text("Cannot Have")
              .onSelect(event -> decideSelected(false))
              .create(bar);
      state =
          WidgetFactory.label(SWT.WRAP)
              .layoutData(
                  GridDataFactory.swtDefaults()
                      .align(SWT.FILL, SWT.CENTER)
                      .grab(true, false)
                      .hint(100, SWT.DEFAULT)
                      .create())
              .create(bar);
      groups = new TextTable(panel, this::showGroup);
      ((GridData) groups.control().getLayoutData()).widthHint = 300;
      alternatives =
          new TextTable(
              panel,
              row ->
                  results.draw(
                      "one alternative of a group",
                      diagram -> diagram.emphasising(alternative(row))));
      alternatives.onOpen(row -> decide(group.orElseThrow().columns(), alternative(row)));
      results.changed.follow(panel, this::show);
      selection.busChanged.follow(panel, this::showState);
    }

    private Optional<OptimaReport> report() {
      return results
          .shown()
          .flatMap(
              shown ->
                  shown.report() instanceof OptimaReport report && report.optima().isProven()
                      ? Optional.of(report)
                      : Optional.empty());
    }

    private OptionalInt selected() {
      return results
          .shown()
          .map(shown -> selection.busIn(shown.network()))
          .orElse(OptionalInt.empty());
    }

    private void show() {
      groups.show(
          report().stream()
              .flatMap(report -> report.groups().table().stream())
              .map(row -> row.subList(0, 4))
              .toList());
      alternatives.show(List.of());
      showState();
    }

    private void showState() {
      boolean open =
          selected().isPresent()
              && report()
                  .filter(report -> report.optima().uncertain().get(selected().getAsInt()))
                  .isPresent();
      must.setEnabled(open);
      cannot.setEnabled(open);
      state.setText(
          Ui.literal(
              report().isEmpty()
                  ? "Find the cheapest placements of greatest SORI, then narrow them down. The analysis 'optima any-sori' takes those of any SORI."
                  : open
                      ? results.diagram().orElseThrow().tip(selected().getAsInt())
                      : report().get().optima().groups().isEmpty()
                          ? "One placement is left."
                          : "Select a group, or an uncertain bus: one that has a PMU in some optima."));
      state.requestLayout();
    }

    private BitSet alternative(int row) {
      return group.orElseThrow().alternative(BigInteger.valueOf(row));
    }

    private void showGroup(int row) {
      Group chosen = report().orElseThrow().optima().groups().get(row);
      Network network = results.shown().orElseThrow().network();
      group = Optional.of(chosen);
      alternatives.show(
          Stream.concat(
                  Stream.of("alternatives (double-click to take)"),
                  IntStream.range(
                          0, chosen.count().min(BigInteger.valueOf(MAX_ALTERNATIVES)).intValue())
                      .mapToObj(i -> String.join(", ", network.labels(alternative(i)))))
              .map(List::of)
              .toList());
      results.draw("group " + (row + 1), diagram -> diagram.emphasising(chosen.columns()));
    }

    private void decideSelected(boolean withPmu) {
      BitSet bus = new BitSet();
      selected().ifPresent(bus::set);
      decide(bus, withPmu ? bus : new BitSet());
    }

    private void decide(BitSet buses, BitSet withPmu) {
      Optima all = report().orElseThrow().optima();
      results.tryOut(
          "Narrowing the optima",
          () -> {
            Optima left = all;
            for (int bus : buses.stream().toArray()) {
              left = left.narrowed(bus, withPmu.get(bus)).orElseThrow();
            }
            return new OptimaReport(left);
          });
    }
  }
}
