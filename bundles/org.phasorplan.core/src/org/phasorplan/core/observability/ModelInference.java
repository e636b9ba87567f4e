package org.phasorplan.core.observability;

import org.phasorplan.core.Device;

/** The inference of a model itself, which can take further equations. */
interface ModelInference extends Inference {
  /**
   * As {@link #unobserved} in the intact network, with the currents of a device but not its
   * voltage.
   */
  int[] unobservedBeside(int[] unknown, Device device);
}
