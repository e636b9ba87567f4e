package org.phasorplan.cover.window;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Which helper serves each aided row that no chosen column meets. */
final class Matching {
  static final int NONE = -1;

  private final Aids aids;
  private final int[] rowOf;
  private final int[] helperOf;
  private final int[] reachedFrom;
  private final int[] visit;
  private int visits;

  Matching(Aids aids) {
    this.aids = aids;
    rowOf = new int[aids.served.length];
    helperOf = new int[aids.columnsOf.length];
    Arrays.fill(rowOf, NONE);
    Arrays.fill(helperOf, NONE);
    reachedFrom = new int[rowOf.length];
    visit = new int[rowOf.length];
  }

  int rowOf(int helper) {
    return rowOf[helper];
  }

  /** Follows a change of columns that touches these rows alone. */
  void update(int[] rows, BitSet chosen) {
    int[] open =
        Arrays.stream(rows)
            .filter(
                row -> {
                  boolean met = Arrays.stream(aids.columnsOf[row]).anyMatch(chosen::get);
                  if (met && helperOf[row] != NONE) {
                    rowOf[helperOf[row]] = NONE;
                    helperOf[row] = NONE;
                  }
                  return !met && helperOf[row] == NONE;
                })
            .toArray();
    Arrays.stream(open).forEach(this::augment);
  }

  private void augment(int first) {
    visits++;
    for (Deque<Integer> open = new ArrayDeque<>(List.of(first)); !open.isEmpty(); ) {
      int row = open.removeFirst();
      for (int helper : aids.helpersOf[row]) {
        if (visit[helper] != visits) {
          visit[helper] = visits;
          reachedFrom[helper] = row;
          if (rowOf[helper] == NONE) {
            shift(helper);
            return;
          }
          open.addLast(rowOf[helper]);
        }
      }
    }
  }

  private void shift(int idle) {
    for (int helper = idle; helper != NONE; ) {
      int row = reachedFrom[helper];
      int freed = helperOf[row];
      helperOf[row] = helper;
      rowOf[helper] = row;
      helper = freed;
    }
  }
}
