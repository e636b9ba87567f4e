package org.phasorplan.core.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Where the triangular factor of a sparse matrix has entries, when the variable with the fewest
 * neighbours is always eliminated next (Tinney and Walker, "Direct solutions of sparse network
 * equations by optimally ordered triangular factorization", Proc. IEEE 55, 1967, scheme 2).
 */
final class FactorPattern {
  private final int[][] neighbours;
  private final int[] position;
  private final int[] order;
  private final int[] parent;

  /**
   * @param rows the variables of each of the matrix's rows, ascending
   */
  FactorPattern(int count, List<int[]> rows) {
    neighbours = new int[count][0];
    for (int[] row : rows) {
      for (int variable : row) {
        neighbours[variable] = union(neighbours[variable], row, variable, -1);
      }
    }
    position = new int[count];
    order = new int[count];
    Arrays.fill(position, -1);
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int variable = 0; variable < count; variable++) {
      queue.add(key(variable));
    }
    for (int done = 0; done < count; ) {
      long key = queue.remove();
      int pivot = (int) key;
      if (position[pivot] < 0 && key == key(pivot)) {
        order[done] = pivot;
        position[pivot] = done++;
        for (int other : neighbours[pivot]) {
          int before = neighbours[other].length;
          neighbours[other] = union(neighbours[other], neighbours[pivot], other, pivot);
          if (neighbours[other].length != before) {
            queue.add(key(other));
          }
        }
      }
    }
    parent = new int[count];
    Arrays.setAll(parent, variable -> first(neighbours[variable]));
  }

  private long key(int variable) {
    return (long) neighbours[variable].length << Integer.SIZE | variable;
  }

  private static int[] union(int[] a, int[] b, int without, int andWithout) {
    int[] union = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int next = j == b.length || i < a.length && a[i] <= b[j] ? a[i] : b[j];
      i += i < a.length && a[i] == next ? 1 : 0;
      j += j < b.length && b[j] == next ? 1 : 0;
      if (next != without && next != andWithout) {
        union[size++] = next;
      }
    }
    return Arrays.copyOf(union, size);
  }

  /** The variables in this one's row of the factor, all of which are eliminated later. */
  int[] later(int variable) {
    return neighbours[variable];
  }

  int at(int place) {
    return order[place];
  }

  int position(int variable) {
    return position[variable];
  }

  /** The first of {@link #later} to be eliminated, or -1. */
  int parent(int variable) {
    return parent[variable];
  }

  /** The first of these to be eliminated, or -1. */
  int first(int[] variables) {
    int first = -1;
    for (int variable : variables) {
      first = first < 0 || position[variable] < position[first] ? variable : first;
    }
    return first;
  }
}
