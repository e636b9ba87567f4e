package org.phasorplan.cover.cluster;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Some columns, and the choices among them that may still be part of a lightest cover. Its boundary
 * is the rows that also have columns elsewhere. A choice's state has a bit for each unit of demand
 * on the boundary, and a row's bits fill from the lowest.
 */
final class Cluster {
  /** A choice is these longs, and then its state. */
  static final int WEIGHT = 0;

  /** By how much the choice raises the bound; it ascends from choice to choice. */
  static final int PENALTY = 1;

  /**
   * The choices of the two halves that make it up or, in a single column, whether that is chosen.
   */
  static final int ORIGIN = 2;

  static final int STATE = 3;

  final long[] boundary;
  final int stride;
  final long[] choices;

  /** The least value of a choice: its weight less the prices of what it supplies. */
  final long least;

  private final int column;
  private final @Nullable Cluster first;
  private final @Nullable Cluster second;

  /** One column, not yet priced. */
  Cluster(Scale scale, int column) {
    this.column = column;
    boundary = scale.columns[column];
    first = null;
    second = null;
    least = 0;
    int bits = 0;
    for (long edge : boundary) {
      int demand = scale.demands[Boundary.row(edge)];
      bits = Boundary.firstBit(bits, demand) + demand;
    }
    stride = STATE + Boundary.words(bits);
    choices = new long[2 * stride];
    choices[stride + WEIGHT] = scale.weights[column];
    choices[stride + PENALTY] = scale.weights[column];
    choices[stride + ORIGIN] = 1;
    int bit = 0;
    for (long edge : boundary) {
      int demand = scale.demands[Boundary.row(edge)];
      bit = Boundary.firstBit(bit, demand);
      choices[stride + STATE + (bit >> 6)] |= 1L << bit;
      bit += demand;
    }
  }

  Cluster(Cluster first, Cluster second, long[] boundary, int words, long[] choices, long least) {
    this.first = first;
    this.second = second;
    this.boundary = boundary;
    this.choices = choices;
    this.least = least;
    stride = STATE + words;
    column = -1;
  }

  /** The same cluster, with some of its choices under other prices. */
  Cluster(Cluster same, long[] choices, long least) {
    first = same.first;
    second = same.second;
    boundary = same.boundary;
    stride = same.stride;
    column = same.column;
    this.choices = choices;
    this.least = least;
  }

  int size() {
    return choices.length / stride;
  }

  /** The columns of its first choice. */
  BitSet columns() {
    BitSet chosen = new BitSet();
    Deque<Map.Entry<Cluster, Integer>> open = new ArrayDeque<>();
    open.push(Map.entry(this, 0));
    while (!open.isEmpty()) {
      Cluster cluster = open.getFirst().getKey();
      long origin = cluster.choices[open.pop().getValue() * cluster.stride + ORIGIN];
      Cluster one = cluster.first;
      Cluster other = cluster.second;
      if (one != null && other != null) {
        open.push(Map.entry(one, (int) (origin >> 32)));
        open.push(Map.entry(other, (int) origin));
      } else if (origin == 1) {
        chosen.set(cluster.column);
      }
    }
    return chosen;
  }
}
