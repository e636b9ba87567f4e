package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** A growing list of ints, which also serves as a stack. */
final class IntList {
  private int[] items = new int[8];
  private int size;

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int index) {
    return items[index];
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int pop() {
    return items[--size];
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** The items that pass the test, in their order. */
  static int[] filter(int[] items, IntPredicate test) {
    int[] kept = new int[items.length];
    int count = 0;
    for (int item : items) {
      if (test.test(item)) {
        kept[count++] = item;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  static int[] of(BitSet set) {
    int[] items = new int[set.cardinality()];
    for (int i = 0, item = -1; i < items.length; i++) {
      item = set.nextSetBit(item + 1);
      items[i] = item;
    }
    return items;
  }

  static BitSet toBitSet(int[] items) {
    BitSet set = new BitSet();
    for (int item : items) {
      set.set(item);
    }
    return set;
  }
}
