package org.phasorplan.ui;

import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.phasorplan.ui.results.Desk;

/** A view whose content is one control. */
public abstract class PanelView extends ViewPart {
  private Optional<Control> content = Optional.empty();

  protected abstract Control create(Composite parent, IActionBars bars);

  @Override
  public final void createPartControl(Composite parent) {
    IActionBars bars = getViewSite().getActionBars();
    // The views change the text, so they must take that back too.
    bars.setGlobalActionHandler(
        ActionFactory.UNDO.getId(), inEditor("Undo", ITextOperationTarget.UNDO));
    bars.setGlobalActionHandler(
        ActionFactory.REDO.getId(), inEditor("Redo", ITextOperationTarget.REDO));
    getSite().setSelectionProvider(desk().selection());
    content = Optional.of(create(parent, bars));
  }

  protected final Desk desk() {
    return Desk.of(getSite().getWorkbenchWindow());
  }

  public final Control content() {
    return content.orElseThrow();
  }

  @Override
  public final void setFocus() {
    content.ifPresent(Control::setFocus);
  }

  private IAction inEditor(String label, int operation) {
    return Ui.action(
        label,
        "",
        () ->
            desk()
                .results()
                .editor()
                .map(editor -> editor.viewer().getTextOperationTarget())
                .filter(text -> text.canDoOperation(operation))
                .ifPresent(text -> text.doOperation(operation)));
  }
}
