package org.phasorplan.cover.cluster;

import java.util.Arrays;

/**
 * The lightest choice for each state, laid out as in a {@link Cluster}, with its value in place of
 * its penalty.
 */
final class Candidates {
  private static final int INDEX_BITS = 20;

  /** More than this many would take more memory than a merge is worth. */
  static final int MAX_SIZE = 1 << 18;

  long[] choices = new long[64];
  int size;
  private int stride;

  /** Open addressing: an offset into the choices, plus one. */
  private int[] slots = new int[16];

  private int mask = 15;
  private long[] order = new long[16];
  private long least;
  private int shift;

  void clear(int words) {
    Arrays.fill(slots, 0, mask + 1, 0);
    mask = 15;
    stride = Cluster.STATE + words;
    size = 0;
  }

  void offer(long[] state, long weight, long value, long origin) {
    int words = stride - Cluster.STATE;
    int slot = slot(state, 0);
    while (slots[slot] != 0 && !holds(slots[slot] - 1, state, words)) {
      slot = slot + 1 & mask;
    }
    int at = slots[slot] - 1;
    if (at < 0) {
      at = stride * size++;
      if (at + stride > choices.length) {
        choices = Arrays.copyOf(choices, 2 * (at + stride));
      }
      for (int word = 0; word < words; word++) {
        choices[at + Cluster.STATE + word] = state[word];
      }
      slots[slot] = at + 1;
      if (2 * size > mask) {
        grow();
      }
    } else if (choices[at + Cluster.WEIGHT] <= weight) {
      return;
    }
    choices[at + Cluster.WEIGHT] = weight;
    choices[at + Cluster.PENALTY] = value;
    choices[at + Cluster.ORIGIN] = origin;
  }

  private boolean holds(int at, long[] state, int words) {
    for (int word = 0; word < words; word++) {
      if (choices[at + Cluster.STATE + word] != state[word]) {
        return false;
      }
    }
    return true;
  }

  private int slot(long[] states, int from) {
    long hash = 0;
    for (int word = 0; word < stride - Cluster.STATE; word++) {
      hash = (hash ^ hash >>> 29 ^ states[from + word]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> Long.numberOfLeadingZeros(mask));
  }

  private void grow() {
    mask = 4 * mask + 3;
    if (slots.length <= mask) {
      slots = new int[mask + 1];
    } else {
      Arrays.fill(slots, 0, mask + 1, 0);
    }
    for (int at = 0; at < size * stride; at += stride) {
      int slot = slot(choices, at + Cluster.STATE);
      while (slots[slot] != 0) {
        slot = slot + 1 & mask;
      }
      slots[slot] = at + 1;
    }
  }

  /** Orders them by value, and returns the least. There must be one. */
  long sort() {
    least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int at = Cluster.PENALTY; at < size * stride; at += stride) {
      least = Math.min(least, choices[at]);
      greatest = Math.max(greatest, choices[at]);
    }
    shift = Math.max(0, INDEX_BITS + 1 - Long.numberOfLeadingZeros(greatest - least));
    order = order.length < size ? new long[2 * size] : order;
    for (int i = 0; i < size; i++) {
      order[i] = choices[i * stride + Cluster.PENALTY] - least >> shift << INDEX_BITS | i;
    }
    Arrays.sort(order, 0, size);
    return least;
  }

  /** The offset of the choice at this place in the order. */
  int offset(int place) {
    return ((int) order[place] & (1 << INDEX_BITS) - 1) * stride;
  }

  /**
   * Its value above the least, rounded down where that is too long to share a long with an index.
   */
  long penalty(int place) {
    return order[place] >> INDEX_BITS << shift;
  }

  /** Writes the choice at this place in the order as a cluster holds it. */
  void copy(int place, long[] to, int at) {
    int from = offset(place);
    for (int i = 0; i < stride; i++) {
      to[at + i] = choices[from + i];
    }
    to[at + Cluster.PENALTY] = penalty(place);
  }
}
