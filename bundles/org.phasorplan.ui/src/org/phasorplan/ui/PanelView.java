package org.phasorplan.ui;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;

/** A view whose content is one control. */
public abstract class PanelView extends ViewPart {
  private Optional<Control> content = Optional.empty();

  protected abstract Control create(Composite parent, IActionBars bars);

  @Override
  public final void createPartControl(Composite parent) {
    content = Optional.of(create(parent, getViewSite().getActionBars()));
  }

  public final Control content() {
    return content.orElseThrow();
  }

  @Override
  public final void setFocus() {
    content.ifPresent(Control::setFocus);
  }
}
