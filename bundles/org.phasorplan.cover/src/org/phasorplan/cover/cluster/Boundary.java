package org.phasorplan.cover.cluster;

/**
 * A row on a cluster's boundary, as one long: the row's index, how many of its columns are inside
 * the cluster, and which of its lightest ones are.
 */
final class Boundary {
  static final int MAX_ROWS = 1 << 23;
  static final int MAX_LENGTH = (1 << 16) - 1;

  /** So many of a row's lightest columns have a bit. */
  static final int LIGHTEST = 24;

  private static final int ROW_SHIFT = 40;

  private Boundary() {}

  /**
   * @param rank the column's place among those of the row, the lightest first
   */
  static long ofColumn(int row, int rank) {
    return (long) row << ROW_SHIFT | 1L << LIGHTEST | (rank < LIGHTEST ? 1L << rank : 0);
  }

  /** The same row of two clusters, for both together. */
  static long sum(long first, long second) {
    return first + (second & (1L << ROW_SHIFT) - 1);
  }

  static int row(long edge) {
    return (int) (edge >>> ROW_SHIFT);
  }

  static int inside(long edge) {
    return (int) (edge >>> LIGHTEST) & MAX_LENGTH;
  }

  /**
   * The rank of the {@code count}-th lightest column outside; {@link #LIGHTEST} or more if it has
   * no bit.
   */
  static int rankOutside(long edge, int count) {
    long outside = ~edge & (1L << LIGHTEST) - 1;
    for (int i = 1; i < count; i++) {
      outside &= outside - 1;
    }
    return Long.numberOfTrailingZeros(outside);
  }

  /** Where a row's bits start if {@code free} is the next free bit: they never span two words. */
  static int firstBit(int free, int demand) {
    return (free & 63) + demand > Long.SIZE ? (free | 63) + 1 : free;
  }

  static int words(int bits) {
    return Math.max(1, bits + 63 >> 6);
  }
}
