package org.phasorplan.core.observability;

import java.util.Arrays;

/** A set of small ints that is emptied in constant time, for work that touches few of many. */
final class Marks {
  private final int[] stamps;
  private int stamp = 1;

  Marks(int capacity) {
    stamps = new int[capacity];
  }

  void clear() {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }

  boolean has(int item) {
    return stamps[item] == stamp;
  }

  /** Returns whether the item is new. */
  boolean add(int item) {
    boolean added = stamps[item] != stamp;
    stamps[item] = stamp;
    return added;
  }

  void remove(int item) {
    stamps[item] = 0;
  }

  /** Makes this the set of {@code items}. */
  void set(int[] items) {
    clear();
    for (int item : items) {
      stamps[item] = stamp;
    }
  }
}
