package org.phasorplan.core.planning;

import java.util.Arrays;

/** The exposure by some rows. */
final class ExposureTally implements Tally {
  private final RowIndex index;

  /**
   * For each row, the devices that it lacks, and the numbers of those that it has joined by
   * exclusive or.
   */
  private final int[] lacking;

  private final int[] mixes;

  /** For each bus, the devices that alone see one of its rows, once for each such row. */
  private final int[][] blinders;

  private final int[] blinderCounts;
  private int exposure;
  private int overdue;

  ExposureTally(RowIndex index, int buses) {
    this.index = index;
    lacking = index.demands.clone();
    mixes = new int[lacking.length];
    blinders = new int[buses][2];
    blinderCounts = new int[buses];
    for (int row = 0; row < lacking.length; row++) {
      for (int installed : index.rows.get(row).installed) {
        mixes[row] ^= ~installed;
      }
      enter(row);
    }
  }

  /** A row that protects buses may lack one device. */
  private int spared(int row) {
    return index.isDue(row) ? 0 : 1;
  }

  /** Whether the rows would still be met without it. */
  boolean canSpare(Schedule.Purchase purchase) {
    for (int row : purchase.column.rowsIn(index)) {
      if (lacking[row] >= spared(row)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void buy(Schedule.Purchase purchase) {
    count(purchase, -1);
  }

  @Override
  public void sell(Schedule.Purchase purchase) {
    count(purchase, 1);
  }

  private void count(Schedule.Purchase purchase, int change) {
    for (int row : purchase.column.rowsIn(index)) {
      leave(row);
      lacking[row] += change;
      mixes[row] ^= purchase.number;
      enter(row);
    }
  }

  private void enter(int row) {
    overdue += Math.max(0, lacking[row] - spared(row));
    for (int i = 0; lacking[row] == 1 && i < index.protects[row].length; i++) {
      int bus = index.protects[row][i];
      exposure += indexOf(bus, mixes[row]) < 0 ? 1 : 0;
      if (blinderCounts[bus] == blinders[bus].length) {
        blinders[bus] = Arrays.copyOf(blinders[bus], 2 * blinderCounts[bus]);
      }
      blinders[bus][blinderCounts[bus]++] = mixes[row];
    }
  }

  private void leave(int row) {
    overdue -= Math.max(0, lacking[row] - spared(row));
    for (int i = 0; lacking[row] == 1 && i < index.protects[row].length; i++) {
      int bus = index.protects[row][i];
      blinders[bus][indexOf(bus, mixes[row])] = blinders[bus][--blinderCounts[bus]];
      exposure -= indexOf(bus, mixes[row]) < 0 ? 1 : 0;
    }
  }

  private int indexOf(int bus, int device) {
    int at = blinderCounts[bus] - 1;
    while (at >= 0 && blinders[bus][at] != device) {
      at--;
    }
    return at;
  }

  @Override
  public long loss() {
    return exposure;
  }

  @Override
  public long overdue() {
    return overdue;
  }
}
