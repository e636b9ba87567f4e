package org.phasorplan.cover;

/** A queue of indices that holds each at most once. */
final class WorkList {
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int size;

  private WorkList(int capacity) {
    ring = new int[capacity];
    queued = new boolean[capacity];
  }

  /** A queue that starts with every index below {@code capacity}. */
  static WorkList full(int capacity) {
    WorkList list = new WorkList(capacity);
    for (int index = 0; index < capacity; index++) {
      list.add(index);
    }
    return list;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int index) {
    if (!queued[index]) {
      queued[index] = true;
      int tail = head + size++;
      ring[tail < ring.length ? tail : tail - ring.length] = index;
    }
  }

  int take() {
    int index = ring[head];
    head = head + 1 < ring.length ? head + 1 : 0;
    size--;
    queued[index] = false;
    return index;
  }
}
