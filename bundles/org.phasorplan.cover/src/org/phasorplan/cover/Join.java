package org.phasorplan.cover;

import java.util.Arrays;

/**
 * Computes one table from its two sources. The sources agree on each column, and split each row's
 * supply between them. An eliminated column takes its better state; an eliminated row is supplied
 * in full.
 */
final class Join {
  /** The inner loop runs over about this many precomputed offsets. */
  private static final int BLOCK = 256;

  private final Table table;
  private final long[] left;
  private final long[] right;

  /** For each vertex, its ways as triples of offsets: into left, into right, into the result. */
  private final int[][] ways;

  /**
   * For each vertex, the number of indices that it and the vertices before it span in the result.
   */
  private final int[] span;

  /** Receives the indices into the two sources, and that into the result. */
  interface Way {
    void accept(int left, int right, int result);
  }

  /** Judges the indices into the two sources. */
  interface Sources {
    boolean test(int left, int right);
  }

  /**
   * @param counting whether a row's state is all that is chosen of it, up to its demand, so that a
   *     cover has one way only
   */
  Join(Table table, int[] states, int columnCount, boolean counting) {
    this.table = table;
    Table first = table.sources.get(0);
    Table second = table.sources.get(1);
    left = first.weights;
    right = second.weights;
    int[] union = Table.union(first, second);
    ways = new int[union.length][];
    span = new int[union.length];
    int leftStride = 1;
    int rightStride = 1;
    int stride = 1;
    for (int i = 0; i < union.length; i++) {
      int vertex = union[i];
      int leftStates = first.has(vertex) ? states[vertex] : 1;
      int rightStates = second.has(vertex) ? states[vertex] : 1;
      boolean kept = vertex != table.eliminated;
      int[] triples = new int[3 * leftStates * rightStates];
      int size = 0;
      for (int a = 0; a < leftStates; a++) {
        for (int b = 0; b < rightStates; b++) {
          boolean column = vertex < columnCount;
          int state =
              column ? Math.max(a, b) : counting ? Math.min(a + b, states[vertex] - 1) : a + b;
          boolean valid =
              column
                  ? a == b || leftStates != rightStates
                  : kept ? state < states[vertex] : state == states[vertex] - 1;
          if (valid) {
            triples[size++] = a * leftStride;
            triples[size++] = b * rightStride;
            triples[size++] = kept ? state * stride : 0;
          }
        }
      }
      ways[i] = Arrays.copyOf(triples, size);
      leftStride *= leftStates;
      rightStride *= rightStates;
      stride *= kept ? states[vertex] : 1;
      span[i] = stride;
    }
  }

  /** Fills in the table's weights. */
  void run() {
    long[] result = new long[span[span.length - 1]];
    Arrays.fill(result, Table.IMPOSSIBLE);
    int[] block = {0, 0, 0};
    int inner = 0;
    while (inner < ways.length && block.length < 3 * BLOCK) {
      block = product(block, ways[inner++]);
    }
    fill(result, block, inner, ways.length - 1, 0, 0, 0);
    table.weights = result;
  }

  // Recurses once for each vertex of the table, not of the problem.
  private void fill(long[] result, int[] block, int inner, int vertex, int a, int b, int at) {
    if (vertex < inner) {
      for (int i = 0; i < block.length; i += 3) {
        int index = at + block[i + 2];
        result[index] = Math.min(result[index], left[a + block[i]] + right[b + block[i + 1]]);
      }
      return;
    }
    int[] triples = ways[vertex];
    for (int i = 0; i < triples.length; i += 3) {
      fill(
          result,
          block,
          inner,
          vertex - 1,
          a + triples[i],
          b + triples[i + 1],
          at + triples[i + 2]);
    }
  }

  private static int[] product(int[] fast, int[] slow) {
    int[] product = new int[fast.length * slow.length / 3];
    int size = 0;
    for (int j = 0; j < slow.length; j += 3) {
      for (int i = 0; i < fast.length; i += 3) {
        product[size++] = fast[i] + slow[j];
        product[size++] = fast[i + 1] + slow[j + 1];
        product[size++] = fast[i + 2] + slow[j + 2];
      }
    }
    return product;
  }

  void forEachWay(Way visit) {
    forEachWay(ways.length - 1, 0, 0, 0, visit);
  }

  private void forEachWay(int vertex, int a, int b, int at, Way visit) {
    int[] triples = ways[vertex];
    for (int i = 0; i < triples.length; i += 3) {
      if (vertex == 0) {
        visit.accept(a + triples[i], b + triples[i + 1], at + triples[i + 2]);
      } else {
        forEachWay(vertex - 1, a + triples[i], b + triples[i + 1], at + triples[i + 2], visit);
      }
    }
  }

  /** Offers the ways that gave the table its weight at {@code index}, until one is taken. */
  void findBestWay(int index, Sources taker) {
    findWay(index, (a, b) -> left[a] + right[b] == table.weights[index] && taker.test(a, b));
  }

  /** Offers all ways to {@code index}, until one is taken. */
  void findWay(int index, Sources taker) {
    search(ways.length - 1, 0, 0, index, taker);
  }

  private boolean search(int vertex, int a, int b, int rest, Sources taker) {
    if (vertex < 0) {
      return taker.test(a, b);
    }
    int below = rest % (vertex == 0 ? 1 : span[vertex - 1]);
    int[] triples = ways[vertex];
    for (int i = 0; i < triples.length; i += 3) {
      if (triples[i + 2] == rest - below
          && search(vertex - 1, a + triples[i], b + triples[i + 1], below, taker)) {
        return true;
      }
    }
    return false;
  }
}
