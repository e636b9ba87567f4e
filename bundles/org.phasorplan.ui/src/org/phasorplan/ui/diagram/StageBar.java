package org.phasorplan.ui.diagram;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.phasorplan.ui.Ui;
import org.phasorplan.ui.results.Desk;
import org.phasorplan.ui.results.Exports;
import org.phasorplan.ui.results.Results;

/** A slider through the stages of a roll-out. It takes no room for any other answer. */
final class StageBar {
  private final Composite bar;
  private final Label label;
  private final Scale slider;

  private final Results results;

  StageBar(Composite parent, Desk desk) {
    results = desk.results();
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 0).spacing(10, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    label = WidgetFactory.label(SWT.NONE).create(bar);
    slider = new Scale(bar, SWT.HORIZONTAL);
    slider.setPageIncrement(1);
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(slider);
    slider.addListener(SWT.Selection, event -> results.showStage(slider.getSelection()));
    WidgetFactory.button(SWT.PUSH)
        .text("Write as Installed")
        .tooltip(
            "Writes the devices up to this stage into the study, so that the next planning starts from them.")
        .onSelect(event -> new Exports(desk).stageIntoStudy())
        .create(bar);
    results.pictureChanged.follow(bar, this::show);
  }

  private void show() {
    int stages = results.shown().map(shown -> shown.report().frames().size()).orElse(0);
    Ui.show(bar, stages > 0);
    slider.setMaximum(Math.max(1, stages - 1));
    slider.setEnabled(stages > 1);
    slider.setSelection(results.stage());
    label.setText("Stage " + (results.stage() + 1) + " of " + stages);
    label.requestLayout();
  }
}
