package org.phasorplan.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Widget;

/** Tells widgets of a change, on the UI thread, for as long as they exist. */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** Runs the listener now, and after each change. */
  public void follow(Widget owner, Runnable listener) {
    listen(owner, listener);
    listener.run();
  }

  /** Runs the listener after each change. */
  public void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  public void fire() {
    listeners.forEach(Runnable::run);
  }
}
