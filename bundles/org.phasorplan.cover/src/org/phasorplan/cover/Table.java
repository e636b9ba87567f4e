package org.phasorplan.cover;

import java.util.Arrays;
import java.util.List;

/**
 * A table of the dynamic program: the least weight for each state of some vertices of the incidence
 * graph. A column's state is 1 if it is chosen. A row's state is how many of its columns the edges
 * below this table must supply. The first vertex is the fastest digit of an index.
 */
final class Table {
  /** The weight of an impossible state; the sum of two does not overflow. */
  static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

  /** Ascending, so columns come before rows. */
  final int[] vertices;

  /** The tables that this one is joined from: two, or none for a leaf. */
  final List<Table> sources;

  /** The vertex of the sources that this table no longer has, or -1. */
  final int eliminated;

  long[] weights;

  Table(int[] vertices, long[] weights) {
    this.vertices = vertices;
    this.weights = weights;
    sources = List.of();
    eliminated = -1;
  }

  /** A join whose weights are yet to be filled in. */
  Table(Table left, Table right, int eliminated) {
    sources = List.of(left, right);
    this.eliminated = eliminated;
    weights = new long[0];
    vertices = Arrays.stream(union(left, right)).filter(vertex -> vertex != eliminated).toArray();
  }

  boolean has(int vertex) {
    return Arrays.binarySearch(vertices, vertex) >= 0;
  }

  static int[] union(Table left, Table right) {
    int[] a = left.vertices;
    int[] b = right.vertices;
    int[] union = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; size++) {
      union[size] = j == b.length || i < a.length && a[i] < b[j] ? a[i] : b[j];
      if (i < a.length && a[i] == union[size]) {
        i++;
      }
      if (j < b.length && b[j] == union[size]) {
        j++;
      }
    }
    return Arrays.copyOf(union, size);
  }
}
