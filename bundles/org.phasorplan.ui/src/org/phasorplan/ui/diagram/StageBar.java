package org.phasorplan.ui.diagram;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.phasorplan.ui.results.Exports;
import org.phasorplan.ui.results.Results;

/** A slider through the stages of a roll-out. It takes no room for any other answer. */
final class StageBar {
  private final Composite bar;
  private final Label label;
  private final Scale slider;

  StageBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 0).spacing(10, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    label = WidgetFactory.label(SWT.NONE).create(bar);
    slider = new Scale(bar, SWT.HORIZONTAL);
    slider.setPageIncrement(1);
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(slider);
    slider.addListener(SWT.Selection, event -> Results.CURRENT.showStage(slider.getSelection()));
    WidgetFactory.button(SWT.PUSH)
        .text("Write as Installed")
        .tooltip(
            "Writes the devices up to this stage into the study, so that the next planning starts from them.")
        .onSelect(event -> Exports.stageIntoStudy())
        .create(bar);
    Results.CURRENT.pictureChanged.follow(bar, this::show);
  }

  private void show() {
    int stages = Results.CURRENT.shown().map(shown -> shown.report().frames().size()).orElse(0);
    bar.setVisible(stages > 0);
    ((GridData) bar.getLayoutData()).exclude = stages == 0;
    slider.setMaximum(Math.max(1, stages - 1));
    slider.setEnabled(stages > 1);
    slider.setSelection(Results.CURRENT.stage());
    label.setText("Stage " + (Results.CURRENT.stage() + 1) + " of " + stages);
    label.requestLayout();
  }
}
