package org.phasorplan.cover;

/**
 * Ascending lists of indices that only shrink: the columns of each row, or the rows of each column.
 */
final class Incidence {
  final int[][] items;
  final int[] size;

  Incidence(int[][] items) {
    this.items = items;
    size = new int[items.length];
    for (int list = 0; list < size.length; list++) {
      size[list] = items[list].length;
    }
  }

  void remove(int list, int item) {
    int[] members = items[list];
    int at = --size[list];
    for (int carried = members[at]; carried != item; ) {
      int previous = members[--at];
      members[at] = carried;
      carried = previous;
    }
  }

  /** Whether at most {@code allowed} items of list {@code other} are missing from {@code list}. */
  boolean lacksAtMost(int list, int other, int allowed) {
    if (allowed < 0 || size[list] + allowed < size[other]) {
      return false;
    }
    int[] members = items[list];
    int missing = 0;
    int at = 0;
    for (int i = 0; i < size[other]; i++) {
      int item = items[other][i];
      while (at < size[list] && members[at] < item) {
        at++;
      }
      if ((at == size[list] || members[at] != item) && ++missing > allowed) {
        return false;
      }
    }
    return true;
  }
}
