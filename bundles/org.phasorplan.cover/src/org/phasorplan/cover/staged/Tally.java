package org.phasorplan.cover.staged;

/**
 * What the columns of one stage are worth, kept up to date while they come and go. It starts
 * without any.
 */
public interface Tally {
  void buy(int column);

  void sell(int column);

  /** Of the items that count. */
  long weight();

  /** How much the due items still lack; 0 if all count. */
  long overdue();
}
