package org.phasorplan.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.phasorplan.core.Placement;
import org.phasorplan.report.AccuracyPart;
import org.phasorplan.report.ExplanationPart;
import org.phasorplan.report.Glossary;
import org.phasorplan.report.Section;
import org.phasorplan.report.StudyReport;
import org.phasorplan.ui.Latest;
import org.phasorplan.ui.PanelView;
import org.phasorplan.ui.SharedSelection;
import org.phasorplan.ui.Task;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.canvas.ChartCanvas;

/** The report's further tables. Selecting a row shows it in the diagram. */
public final class FindingsView extends PanelView {
  public static final String ID = "org.phasorplan.ui.findings";

  @Override
  protected Control create(Composite parent, IActionBars bars) {
    Composite panel = new Composite(parent, SWT.NONE);
    Action copy = Ui.action("Copy the Table", "copy", new Findings(panel, desk()).table::copy);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.getToolBarManager().add(copy);
    return panel;
  }

  private static final class Findings {
    /** The topic of the selected bus's explanation, which no title can be. */
    private static final String OF_BUS = "\n";

    private final Latest search = new Latest();
    private final Latest explaining = new Latest();
    private List<Section> general = List.of();
    private List<Section> ofBus = List.of();
    private final Combo titles;
    private final Label note;
    private final TextTable table;
    private final ChartCanvas chart;
    private List<Section> sections = List.of();
    private String wanted = "";
    private boolean ofPlacement;

    /** The one in the table. */
    private Optional<Section> listed = Optional.empty();

    private boolean rowIsDrawn;

    private final Results results;
    private final SharedSelection selection;

    Findings(Composite panel, Desk desk) {
      results = desk.results();
      selection = desk.selection();
      GridLayoutFactory.swtDefaults().spacing(8, 4).applyTo(panel);
      titles = new Combo(panel, SWT.READ_ONLY);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(titles);
      note = Ui.paragraph(panel);
      Composite body = new Composite(panel, SWT.NONE);
      GridLayoutFactory.fillDefaults().applyTo(body);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
      table = new TextTable(body, this::drawRow);
      chart = new ChartCanvas(body);
      titles.addListener(
          SWT.Selection,
          event -> {
            chosen().ifPresent(section -> wanted = topic(section));
            showSection();
          });
      panel.addDisposeListener(event -> List.of(search, explaining).forEach(Latest::abandon));
      results.changed.follow(panel, this::find);
      selection.busChanged.follow(panel, this::explain);
    }

    private Optional<Section> chosen() {
      return sections.stream().skip(Math.max(0, titles.getSelectionIndex())).findFirst();
    }

    private void drawRow(int row) {
      listed.ifPresent(
          section -> {
            Section.Row drawn = section.rows().get(row);
            rowIsDrawn = true;
            results.draw(
                section.title() + ", " + section.columns().get(0) + " " + drawn.cells().get(0),
                drawn.picture());
          });
    }

    /** Of the state that the report's diagram shows. */
    private static List<Section> explanation(StudyReport report, int bus) {
      return new ExplanationPart(report.drawn(), List.of(bus))
          .sections().stream()
              .map(
                  section ->
                      section.retitled(
                          section.title(), (report.drawnState() + " " + section.note()).strip()))
              .toList();
    }

    private void explain() {
      results
          .shown()
          .ifPresent(
              shown ->
                  selection
                      .busIn(shown.network())
                      .ifPresent(
                          bus ->
                              explaining.start(
                                  new Task<List<Section>>(
                                          "Explaining a bus",
                                          monitor -> explanation(shown.report(), bus),
                                          found -> {
                                            ofBus = found;
                                            show();
                                          })
                                      .interruptible())));
    }

    /** The report's own, and the accuracy wherever it can be had. */
    private static List<Section> sectionsOf(StudyReport report) {
      List<Section> found = new ArrayList<>(report.sections());
      Placement placement = report.drawn().placement();
      if (found.stream().noneMatch(section -> section.title().equals(AccuracyPart.TITLE))
          && !placement.allPmus().isEmpty()
          && placement.study().allowsAccuracy()) {
        found.addAll(new AccuracyPart(placement).sections());
      }
      return found;
    }

    private void find() {
      general = List.of();
      ofBus = List.of();
      explaining.abandon();
      search.abandon();
      // The topic stays while one placement is varied. Any other answer opens on its own.
      boolean next = results.shown().map(Shown::view).filter(PlacementView.ID::equals).isPresent();
      wanted =
          results
              .shown()
              .filter(shown -> !results.isWhatIf())
              .flatMap(shown -> shown.report().leadingSection())
              .orElse(next && ofPlacement ? wanted : "");
      ofPlacement = next;
      rowIsDrawn = false;
      show();
      explain();
      results
          .shown()
          .ifPresent(
              shown -> {
                note.setText("Looking\u2026");
                search.start(
                    new Task<List<Section>>(
                            "Examining the placement",
                            monitor -> sectionsOf(shown.report()),
                            found -> {
                              general = found;
                              show();
                            })
                        .interruptible()
                        .onRefusal(note::setText));
              });
    }

    /** What a section is about, which stays the same for another bus. */
    private String topic(Section section) {
      return ofBus.stream().anyMatch(own -> own == section) ? OF_BUS : section.title();
    }

    private void show() {
      List<Section> found =
          Stream.concat(
                  ofBus.stream(),
                  general.stream()
                      .filter(
                          section ->
                              !ofBus.stream()
                                  .map(Section::title)
                                  .toList()
                                  .contains(section.title())))
              .toList();
      sections = found;
      titles.setItems(
          found.stream()
              .map(section -> section.title() + " (" + section.rows().size() + ")")
              .toArray(String[]::new));
      int index = found.stream().map(this::topic).toList().indexOf(wanted);
      titles.select(index >= 0 ? index : general.isEmpty() ? 0 : ofBus.size());
      showSection();
    }

    private void showSection() {
      Optional<Section> section = chosen();
      if (section.isPresent() && listed.filter(old -> old == section.get()).isPresent()) {
        return;
      }
      listed = section;
      if (rowIsDrawn) {
        rowIsDrawn = false;
        results.draw("", UnaryOperator.identity());
      }
      note.setText(
          Ui.literal(
              section
                  .map(
                      shown ->
                          (shown.note() + "\n" + Glossary.lines(String.join(" ", shown.columns())))
                              .strip())
                  .orElse("Run a study to see where its placement is weak.")));
      note.requestLayout();
      chart.show(section.flatMap(Section::chart));
      table.show(section);
    }
  }
}
