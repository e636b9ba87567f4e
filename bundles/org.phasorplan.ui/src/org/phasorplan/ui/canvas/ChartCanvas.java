package org.phasorplan.ui.canvas;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.ui.Ui;

/** Shows a chart, and takes no room without one. */
public final class ChartCanvas extends Canvas {
  private Optional<Chart> chart = Optional.empty();

  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(this);
    addPaintListener(
        event -> {
          try (SwtSurface surface = new SwtSurface(event.gc, Ui.isDark(getParent()))) {
            surface.clear(0, getClientArea().width, getClientArea().height);
            chart.ifPresent(
                shown -> shown.paint(surface, getClientArea().width, getClientArea().height));
          }
        });
  }

  public void show(Optional<Chart> next) {
    chart = next;
    if (getVisible() != next.isPresent()) {
      Ui.show(this, next.isPresent());
    }
    redraw();
  }
}
