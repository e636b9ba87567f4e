package org.phasorplan.ui.tests;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.part.ViewPart;
import org.phasorplan.model.Bus;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.Run;
import org.phasorplan.model.Study;

/** Another plug-in's view, which knows only the selection service and the metamodel. */
public final class FollowingView extends ViewPart {
  static final String ID = "org.phasorplan.ui.tests.following";

  final List<String> heard = new ArrayList<>();

  private final ISelectionListener listener =
      (part, selection) -> {
        if (selection instanceof IStructuredSelection some
            && some.getFirstElement() instanceof EObject element) {
          heard.add(
              element instanceof Bus bus
                  ? "bus " + bus.getLabel()
                  : element instanceof Run run
                      ? "run of " + run.getStudy()
                      : element instanceof Study study ? "study " + study.getName() : "device");
        }
      };

  @Override
  public void createPartControl(Composite parent) {
    getSite().getPage().addSelectionListener(listener);
    getSite().setSelectionProvider(new ListViewer(parent));
    parent.addDisposeListener(event -> getSite().getPage().removeSelectionListener(listener));
  }

  /** As if the user had selected this bus here. */
  void select(String label) {
    Bus bus = GridFactory.eINSTANCE.createBus();
    bus.setLabel(label);
    ListViewer viewer = (ListViewer) getSite().getSelectionProvider();
    viewer.add(bus);
    viewer.setSelection(new StructuredSelection(bus));
  }

  @Override
  public void setFocus() {
    ((ListViewer) getSite().getSelectionProvider()).getControl().setFocus();
  }
}
