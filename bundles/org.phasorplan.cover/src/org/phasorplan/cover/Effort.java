package org.phasorplan.cover;

/**
 * How hard a {@link CoverSolver} works on the parts that are too wide for a quick dynamic program.
 */
public enum Effort {
  /** Content with mending the start at no extra weight. */
  QUICK,
  PATIENT,
  /** Searches for a fair share of the time that a proof would take. */
  THOROUGH,
  /** Goes on until the cover is proven lightest. */
  PROOF;

  public Effort harder() {
    return this == PROOF ? PROOF : values()[ordinal() + 1];
  }

  /** {@link #PATIENT}, unless this is quicker still. */
  public Effort easier() {
    return this == QUICK ? QUICK : PATIENT;
  }

  /** The steps that a local search takes without a gain. */
  long patience(long rows) {
    return rows
        * switch (this) {
          case QUICK -> 4;
          case PATIENT -> 15;
          case THOROUGH -> Math.min(50, rows * rows / 6000);
          case PROOF -> 0;
        };
  }
}
