package org.phasorplan.core.planning;

/** What the purchases of one stage are worth, kept up to date while they come and go. */
interface Tally {
  void buy(Schedule.Purchase purchase);

  void sell(Schedule.Purchase purchase);

  /** The stage's part of the primary objective. */
  long loss();

  /** How much is lacking of what the stage must meet. */
  long overdue();

  /** Whether it may help to see the bus. */
  default boolean lacks(int bus) {
    return true;
  }

  /** The devices that the rows lack, each by the weight that its row protects. */
  default long deficit() {
    return 0;
  }
}
