package org.phasorplan.model.mapping;

import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/**
 * Keeps an element's translation with it, so that the files which import it need not repeat the
 * work.
 */
final class Translated extends AdapterImpl {
  private final Object value;

  private Translated(Object value) {
    this.value = value;
  }

  static void forget(EObject element) {
    element.eAdapters().removeIf(Translated.class::isInstance);
  }

  static void keep(EObject element, Object value) {
    forget(element);
    element.eAdapters().add(new Translated(value));
  }

  /** Empty if the element has errors. */
  static <T> Optional<T> of(EObject element, Class<T> type) {
    for (Adapter adapter : element.eAdapters()) {
      if (adapter instanceof Translated translated) {
        return Optional.of(type.cast(translated.value));
      }
    }
    return Optional.empty();
  }
}
