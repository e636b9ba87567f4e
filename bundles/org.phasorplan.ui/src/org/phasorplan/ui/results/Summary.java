package org.phasorplan.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.phasorplan.core.Phrases;
import org.phasorplan.report.Fact;
import org.phasorplan.report.Glossary;
import org.phasorplan.ui.Ui;

/** What an answer opens with: its headline, its key figures and its first caveat. */
final class Summary {
  private static final int MAX_NOTE = 130;

  private final Results results;
  private final Combo analyses;
  private final Label headline;
  private final Composite figures;
  private final Label note;
  private final Font large;

  Summary(Composite parent, Results results) {
    this.results = results;
    analyses = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(analyses);
    analyses.addListener(SWT.Selection, event -> results.choose(analyses.getSelectionIndex()));
    headline = Ui.paragraph(parent);
    headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    figures = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(3).applyTo(figures);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(figures);
    large =
        JFaceResources.getDialogFontDescriptor()
            .setStyle(SWT.BOLD)
            .increaseHeight(2)
            .createFont(parent.getDisplay());
    figures.addDisposeListener(event -> large.dispose());
    note = Ui.paragraph(parent);
  }

  void show(Optional<Shown> shown) {
    analyses.setItems(
        results.session().stream()
            .flatMap(session -> session.reports().stream())
            .map(each -> each.report().headline())
            .toArray(String[]::new));
    analyses.select(results.chosen());
    analyses.setToolTipText(Ui.literal(analyses.getText()));
    Ui.show(analyses, analyses.getItemCount() > 1);
    Ui.say(
        headline,
        shown.isEmpty()
            ? results.isRunning()
                ? "The answer appears here when the search ends."
                : "Press Run to place PMUs for the study that is chosen above."
            : results.caption());
    Arrays.stream(figures.getChildren()).forEach(Widget::dispose);
    shown.stream().flatMap(each -> each.figures().stream()).forEach(this::addFigure);
    figures.layout();
    Ui.show(figures, figures.getChildren().length > 0);
    List<String> notes = shown.map(Shown::notes).orElse(List.of());
    Ui.say(
        note,
        notes.isEmpty()
            ? ""
            : "\u26a0 "
                + Ui.cut(Phrases.heading(notes.get(0)), MAX_NOTE)
                + (notes.size() > 1 || notes.get(0).length() > MAX_NOTE ? " (see Details)" : "."));
  }

  private void addFigure(Fact figure) {
    Composite tile = new Composite(figures, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).extendedMargins(0, 12, 0, 0).applyTo(tile);
    WidgetFactory.label(SWT.NONE).text(Ui.literal(figure.value())).font(large).create(tile);
    WidgetFactory.label(SWT.NONE)
        .text(Ui.literal(figure.label()))
        .tooltip(Glossary.lines(figure.label()))
        .create(tile);
  }
}
