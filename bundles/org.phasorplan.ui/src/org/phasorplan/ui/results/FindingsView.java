package org.phasorplan.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.phasorplan.report.Section;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;

/** The report's further tables. Selecting a row shows it in the diagram. */
public final class FindingsView extends PanelView {
  public static final String ID = "org.phasorplan.ui.findings";

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Composite panel = new Composite(parent, SWT.NONE);
    Action copy = Ui.action("Copy the Table", "copy", new Findings(panel).table::copy);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.getToolBarManager().add(copy);
    return panel;
  }

  private static final class Findings {
    private final Latest search = new Latest();
    private final Combo titles;
    private final Label note;
    private final TextTable table;
    private List<Section> sections = List.of();
    private String wanted = "";

    Findings(Composite panel) {
      GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 4).applyTo(panel);
      titles = new Combo(panel, SWT.READ_ONLY);
      GridDataFactory.swtDefaults().hint(250, SWT.DEFAULT).applyTo(titles);
      note = new Label(panel, SWT.WRAP);
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .applyTo(note);
      table =
          new TextTable(
              panel,
              row ->
                  Results.CURRENT.draw(
                      sections.get(titles.getSelectionIndex()).rows().get(row).picture()));
      ((GridData) table.control().getLayoutData()).horizontalSpan = 2;
      titles.addListener(
          SWT.Selection,
          event -> {
            wanted = sections.get(titles.getSelectionIndex()).title();
            Results.CURRENT.draw(UnaryOperator.identity());
            showSection();
          });
      panel.addDisposeListener(event -> search.abandon());
      Results.CURRENT.changed.follow(panel, this::find);
    }

    private void find() {
      show(List.of());
      Results.CURRENT
          .shown()
          .ifPresent(
              shown -> {
                note.setText("Looking\u2026");
                search.start(
                    new Task<List<Section>>(
                            "Examining the placement",
                            monitor -> shown.report().sections(),
                            this::show)
                        .interruptible()
                        .onRefusal(note::setText));
              });
    }

    private void show(List<Section> found) {
      sections = found;
      titles.setItems(
          found.stream()
              .map(section -> section.title() + " (" + section.rows().size() + ")")
              .toArray(String[]::new));
      titles.select(Math.max(0, found.stream().map(Section::title).toList().indexOf(wanted)));
      showSection();
    }

    private void showSection() {
      Optional<Section> section =
          sections.stream().skip(Math.max(0, titles.getSelectionIndex())).findFirst();
      note.setText(
          Ui.literal(
              section
                  .map(Section::note)
                  .orElse("Run a study to see where its placement is weak.")));
      note.requestLayout();
      table.show(section.map(Section::table).orElse(List.of()));
    }
  }
}
