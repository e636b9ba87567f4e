package org.phasorplan.ui;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.phasorplan.core.Network;

/** The one selected bus, which the editor, the tables and the diagram share. */
public final class BusSelection {
  public static final Signal CHANGED = new Signal();

  /** By names, since each run has a network of its own. */
  private record Selected(String network, String label, Object source) {}

  private static final AtomicReference<Selected> SELECTED =
      new AtomicReference<>(new Selected("", "", ""));

  private BusSelection() {}

  /**
   * @param source the part in which the user selected it
   */
  public static void select(Network network, int bus, Object source) {
    SELECTED.set(new Selected(network.name(), network.label(bus), source));
    CHANGED.fire();
  }

  public static OptionalInt in(Network network) {
    Selected selected = SELECTED.get();
    return selected.network.equals(network.name())
        ? network.find(selected.label)
        : OptionalInt.empty();
  }

  public static boolean cameFrom(Object part) {
    return SELECTED.get().source == part;
  }
}
