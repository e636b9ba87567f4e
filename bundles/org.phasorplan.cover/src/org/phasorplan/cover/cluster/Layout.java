package org.phasorplan.cover.cluster;

import java.util.Arrays;

/**
 * The bits of the rows in one merge: first those of the new boundary, then those of the rows that
 * the merge closes. The arrays are used again for the next merge.
 */
final class Layout {
  private final Scale scale;
  private final int[] firstBitOf;
  private long[] union = new long[0];
  private int[] targets = new int[0];

  long[] boundary = new long[0];
  int keptWords;
  int words;

  /** The bits of the new boundary in its last word. */
  long lastKept;

  /** What the closed rows demand, at their prices. */
  long closedPrice;

  long leastRepair;

  /** The bits without which the columns outside cannot meet a row. */
  long[] needed = new long[0];

  /** The bits of the closed rows that may go unmet. */
  long[] fined = new long[0];

  /** At {@code words * n}, the first bits of the rows that demand more than n. */
  long[] demanding = new long[0];

  /** By bit of the new boundary. */
  long[] prices = new long[0];

  /** The same; for the bit of a closed row, its fine. */
  long[] repairs = new long[0];

  Layout(Scale scale) {
    this.scale = scale;
    firstBitOf = new int[scale.demands.length];
  }

  void set(Cluster first, Cluster second, long[] rowPrices) {
    int count = unite(first.boundary, second.boundary);
    int kept = 0;
    int bits = 0;
    leastRepair = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int row = Boundary.row(union[i]);
      if (Boundary.inside(union[i]) < scale.length(row)) {
        kept++;
        bits = place(row, bits);
        long repair = scale.repair(union[i]);
        leastRepair = Math.min(leastRepair, repair);
        for (int bit = firstBitOf[row]; bit < bits; bit++) {
          prices[bit] = rowPrices[row];
          repairs[bit] = repair;
        }
      }
    }
    boundary = new long[kept];
    keptWords = Boundary.words(bits);
    lastKept = bits == 0 ? 0 : -1L >>> -bits;
    closedPrice = 0;
    for (int i = 0, at = 0; i < count; i++) {
      int row = Boundary.row(union[i]);
      if (Boundary.inside(union[i]) < scale.length(row)) {
        boundary[at++] = union[i];
      } else {
        bits = place(row, bits);
        closedPrice += rowPrices[row] * scale.demands[row];
        repairs[bits - 1] = scale.fines[row];
      }
    }
    words = Boundary.words(bits);
    markDemands(count);
  }

  private int place(int row, int free) {
    firstBitOf[row] = Boundary.firstBit(free, scale.demands[row]);
    return firstBitOf[row] + scale.demands[row];
  }

  private int unite(long[] a, long[] b) {
    if (union.length < a.length + b.length) {
      union = new long[2 * (a.length + b.length)];
      int bits = 2 * union.length * scale.greatestDemand;
      targets = new int[bits];
      prices = new long[bits];
      repairs = new long[bits];
      needed = new long[Boundary.words(bits)];
      fined = new long[needed.length];
      demanding = new long[needed.length * scale.greatestDemand];
    }
    int count = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; count++) {
      int order = i == a.length ? 1 : j == b.length ? -1 : Boundary.row(a[i]) - Boundary.row(b[j]);
      union[count] = order < 0 ? a[i++] : order > 0 ? b[j++] : Boundary.sum(a[i++], b[j++]);
    }
    return count;
  }

  private void markDemands(int count) {
    Arrays.fill(needed, 0, words, 0);
    Arrays.fill(fined, 0, words, 0);
    Arrays.fill(demanding, 0, words * scale.greatestDemand, 0);
    for (int i = 0; i < count; i++) {
      int row = Boundary.row(union[i]);
      int bit = firstBitOf[row];
      int lacking = scale.demands[row] - scale.length(row) + Boundary.inside(union[i]);
      (scale.fines[row] == 0 ? needed : fined)[bit >> 6] |= (1L << Math.max(0, lacking)) - 1 << bit;
      for (int level = 1; level < scale.demands[row]; level++) {
        demanding[words * level + (bit >> 6)] |= 1L << bit;
      }
    }
  }

  /**
   * The states of one of the two clusters in this layout, in {@code states} if that is long enough.
   */
  long[] translate(Cluster cluster, long[] states) {
    int bit = 0;
    for (long edge : cluster.boundary) {
      int row = Boundary.row(edge);
      bit = Boundary.firstBit(bit, scale.demands[row]);
      for (int level = 0; level < scale.demands[row]; level++) {
        targets[bit++] = firstBitOf[row] + level;
      }
    }
    int length = cluster.size() * words;
    long[] result = states.length < length ? new long[2 * length] : states;
    Arrays.fill(result, 0, length, 0);
    for (int from = 0, to = 0; to < length; from += cluster.stride, to += words) {
      for (int word = 0; word < cluster.stride - Cluster.STATE; word++) {
        for (long rest = cluster.choices[from + Cluster.STATE + word];
            rest != 0;
            rest &= rest - 1) {
          int target = targets[word << 6 | Long.numberOfTrailingZeros(rest)];
          result[to + (target >> 6)] |= 1L << target;
        }
      }
    }
    return result;
  }
}
