package org.phasorplan.cover.staged;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Knows all conditions, which may be too many to list. */
public interface Inspector {
  /**
   * For each claimed item that does not count under these columns, a condition of it that they
   * violate.
   */
  List<Condition> violated(BitSet columns, BitSet claimed);

  /** The items that count under these columns, as far as they have a weight. */
  BitSet counted(BitSet columns);

  /**
   * A tally that is near the truth without knowing conditions, if there is one. It may be used on
   * another thread.
   */
  default Optional<Tally> estimate() {
    return Optional.empty();
  }

  default Substitutes substitutes() {
    return Substitutes.NONE;
  }
}
