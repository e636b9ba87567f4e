package org.phasorplan.core;

import java.util.Locale;

/**
 * Where the error of an estimate comes from.
 *
 * @since 0.2
 */
public enum ErrorSource {
  DEVICES,
  TRANSFORMERS,
  IMPEDANCES,
  /** Those of flows, injections and magnitudes. */
  METERS,
  /** Loads and generation that are estimated, and not measured. */
  LOADS;

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
