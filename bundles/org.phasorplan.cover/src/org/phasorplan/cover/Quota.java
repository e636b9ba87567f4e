package org.phasorplan.cover;

import java.util.BitSet;

/** The demand that exactly {@link #count} of some columns are chosen. */
public final class Quota {
  final BitSet columns;
  private final int count;

  public Quota(BitSet columns, int count) {
    this.columns = (BitSet) columns.clone();
    this.count = count;
  }

  public BitSet columns() {
    return (BitSet) columns.clone();
  }

  public int count() {
    return count;
  }

  /** How many of its columns are among these. */
  public int used(BitSet chosen) {
    return (int) chosen.stream().filter(columns::get).count();
  }
}
