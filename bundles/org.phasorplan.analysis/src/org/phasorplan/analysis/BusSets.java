package org.phasorplan.analysis;

import java.util.BitSet;

/** Set operations that leave their arguments alone. */
final class BusSets {
  private BusSets() {}

  static BitSet of(int... buses) {
    BitSet set = new BitSet();
    for (int bus : buses) {
      set.set(bus);
    }
    return set;
  }

  static BitSet union(BitSet a, BitSet b) {
    BitSet union = (BitSet) a.clone();
    union.or(b);
    return union;
  }

  static BitSet intersection(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }

  static BitSet without(BitSet a, BitSet b) {
    BitSet rest = (BitSet) a.clone();
    rest.andNot(b);
    return rest;
  }
}
