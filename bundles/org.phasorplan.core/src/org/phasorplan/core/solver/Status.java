package org.phasorplan.core.solver;

import java.util.Locale;

/** What is known of a study after a run. */
public enum Status {
  /** The placement is proven best. */
  OPTIMAL,
  /** The placement meets the study; a better one may exist. */
  FEASIBLE,
  /** No placement meets the study. */
  INFEASIBLE,
  /** Nothing was found before the run ended. */
  UNKNOWN;

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
