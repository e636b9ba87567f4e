package org.phasorplan.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The least weight of some part of a problem for each number of counted columns from {@code least}
 * on.
 *
 * @param trace adds the columns that give a number its weight
 */
record Curve(int least, long[] weights, Trace trace) {
  /** Adds columns to a set. */
  interface Trace {
    void add(int count, BitSet chosen);
  }

  long weight(int count) {
    return count < least || count - least >= weights.length
        ? Table.IMPOSSIBLE
        : weights[count - least];
  }

  /** The curve of independent parts together, joined in halves. */
  static Curve sum(List<Curve> curves, int window) {
    return curves.size() == 1
        ? curves.get(0)
        : sum(curves.subList(0, curves.size() / 2), window)
            .plus(sum(curves.subList(curves.size() / 2, curves.size()), window), window);
  }

  private Curve plus(Curve other, int window) {
    long[] sums = new long[Math.min(window, weights.length + other.weights.length - 1)];
    int[] shares = new int[sums.length];
    Arrays.fill(sums, Table.IMPOSSIBLE);
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j < other.weights.length && i + j < sums.length; j++) {
        if (weights[i] + other.weights[j] < sums[i + j]) {
          sums[i + j] = weights[i] + other.weights[j];
          shares[i + j] = least + i;
        }
      }
    }
    return new Curve(
        least + other.least,
        sums,
        (count, chosen) -> {
          int share = shares[count - least - other.least];
          trace.add(share, chosen);
          other.trace.add(count - share, chosen);
        });
  }
}
