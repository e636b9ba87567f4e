package org.phasorplan.ui;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchWindow;
import org.phasorplan.core.Network;
import org.phasorplan.model.GridFactory;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Named;
import org.phasorplan.model.RunDevice;
import org.phasorplan.model.mapping.Networks;

/**
 * The selection of all our views in one window: a bus, a device, a study or a run, as an element of
 * the metamodel. The views publish it through the selection service, and it takes such an element
 * from any other part.
 */
public final class SharedSelection implements ISelectionProvider {
  /** By names, since each run has a network of its own. An empty name is that of any network. */
  private record Place(String network, String label) {}

  public final Signal busChanged = new Signal();

  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private ISelection selection = StructuredSelection.EMPTY;
  private Optional<Place> bus = Optional.empty();
  private Object source = this;

  private SharedSelection(IWorkbenchWindow window) {
    window
        .getSelectionService()
        .addSelectionListener(
            (part, next) -> {
              if (next instanceof IStructuredSelection elements
                  && elements.getFirstElement() instanceof EObject element
                  && element.eClass().getEPackage() == GridPackage.eINSTANCE
                  && !next.equals(selection)) {
                select(element, part);
              }
            });
  }

  public static SharedSelection of(IWorkbenchWindow window) {
    return Ui.ofWindow(window, SharedSelection.class, SharedSelection::new);
  }

  /**
   * @param origin what the user has selected it in
   */
  public void select(Network network, int index, Object origin) {
    org.phasorplan.model.Network holder = GridFactory.eINSTANCE.createNetwork();
    holder.setName(network.name());
    holder.getBuses().add(Networks.toModel(network.bus(index)));
    select(holder.getBuses().get(0), origin);
  }

  public void select(EObject element, Object origin) {
    selection = new StructuredSelection(element);
    listeners.forEach(
        listener -> listener.selectionChanged(new SelectionChangedEvent(this, selection)));
    Optional<Place> place = placeOf(element);
    if (place.isPresent()) {
      bus = place;
      source = origin;
      busChanged.fire();
    }
  }

  private static Optional<Place> placeOf(EObject element) {
    if (element instanceof org.phasorplan.model.Bus selected) {
      String network = selected.eContainer() instanceof Named named ? named.getName() : "";
      return Optional.of(
          new Place(Objects.toString(network, ""), Objects.toString(selected.getLabel(), "")));
    }
    return element instanceof RunDevice device
        ? Optional.of(new Place("", Objects.toString(device.getBus(), "")))
        : Optional.empty();
  }

  /** The bus that was selected last, or that of a device. */
  public OptionalInt busIn(Network network) {
    return bus.filter(place -> place.network.isEmpty() || place.network.equals(network.name()))
        .map(place -> network.find(place.label))
        .orElse(OptionalInt.empty());
  }

  public boolean cameFrom(Object origin) {
    return source == origin;
  }

  @Override
  public ISelection getSelection() {
    return selection;
  }

  @Override
  public void setSelection(@Nullable ISelection next) {
    if (next instanceof IStructuredSelection elements
        && elements.getFirstElement() instanceof EObject element) {
      select(element, this);
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
