package org.phasorplan.cover.staged;

import java.util.BitSet;
import java.util.List;

/** Knows all conditions, which may be too many to list. */
public interface Inspector {
  /**
   * For each claimed item that does not count under these columns, a condition of it that they
   * violate.
   */
  List<Condition> violated(BitSet columns, BitSet claimed);
}
