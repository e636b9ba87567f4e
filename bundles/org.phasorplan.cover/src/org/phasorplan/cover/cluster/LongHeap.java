package org.phasorplan.cover.cluster;

/** A priority queue of longs, the least first, without boxing. */
final class LongHeap {
  private final long[] items;
  private int size;

  LongHeap(int capacity) {
    items = new long[capacity];
  }

  long peek() {
    return items[0];
  }

  void add(long item) {
    int at = size++;
    for (; at > 0 && items[at - 1 >> 1] > item; at = at - 1 >> 1) {
      items[at] = items[at - 1 >> 1];
    }
    items[at] = item;
  }

  void remove() {
    long item = items[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && items[child + 1] < items[child] ? 1 : 0;
      if (items[child] >= item) {
        break;
      }
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
  }
}
