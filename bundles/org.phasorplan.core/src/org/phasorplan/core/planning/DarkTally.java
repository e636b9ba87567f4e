package org.phasorplan.core.planning;

import java.util.Arrays;
import java.util.Optional;
import org.phasorplan.core.observability.Spread;

/**
 * The weight of the buses that do not count by some rows. A {@link Spread} may add what follows
 * from those that do or, if no row protects a bus, from all that are seen.
 */
final class DarkTally implements Tally {
  private final RowIndex index;
  private final Stages goal;
  private final int stage;
  private final Optional<Spread> spread;
  private final boolean spreadsSightings;
  private final int[] lacking;
  private final int[] unmet;
  private final int[] one = new int[1];
  private long dark;
  private long overdue;
  private long deficit;

  DarkTally(RowIndex index, Stages goal, int stage, Optional<Spread> spread) {
    this.stage = stage;
    this.index = index;
    this.goal = goal;
    this.spread = spread;
    spreadsSightings =
        spread.isPresent() && Arrays.stream(index.protects).allMatch(buses -> buses.length == 0);
    lacking = index.demands.clone();
    unmet = new int[goal.weights.length];
    for (int row = 0; row < lacking.length; row++) {
      overdue += index.due[row] == stage ? lacking[row] : 0;
      deficit += index.weights[row] * lacking[row];
      for (int bus : index.protects[row]) {
        dark += unmet[bus]++ == 0 ? goal.weights[bus] : 0;
      }
    }
  }

  @Override
  public void buy(Schedule.Purchase purchase) {
    if (spreadsSightings) {
      spread.orElseThrow().watch(purchase.column.seen);
    }
    for (int row : purchase.column.rowsIn(index)) {
      if (--lacking[row] >= 0) {
        overdue -= index.due[row] == stage ? 1 : 0;
        deficit -= index.weights[row];
      }
      for (int i = 0; lacking[row] == 0 && i < index.protects[row].length; i++) {
        one[0] = index.protects[row][i];
        if (--unmet[one[0]] == 0) {
          dark -= goal.weights[one[0]];
          if (spread.isPresent()) {
            spread.get().watch(one);
          }
        }
      }
    }
  }

  @Override
  public void sell(Schedule.Purchase purchase) {
    if (spreadsSightings) {
      spread.orElseThrow().unwatch(purchase.column.seen);
    }
    for (int row : purchase.column.rowsIn(index)) {
      if (++lacking[row] > 0) {
        overdue += index.due[row] == stage ? 1 : 0;
        deficit += index.weights[row];
      }
      for (int i = 0; lacking[row] == 1 && i < index.protects[row].length; i++) {
        one[0] = index.protects[row][i];
        if (unmet[one[0]]++ == 0) {
          dark += goal.weights[one[0]];
          if (spread.isPresent()) {
            spread.get().unwatch(one);
          }
        }
      }
    }
  }

  @Override
  public long loss() {
    return spread.isPresent() ? spread.get().darkWeight() : dark;
  }

  @Override
  public long deficit() {
    return deficit;
  }

  @Override
  public long overdue() {
    return overdue
        + (goal.complete && stage == goal.funds.length - 1 && spread.isPresent()
            ? spread.get().darkCount()
            : 0);
  }

  @Override
  public boolean lacks(int bus) {
    return spread.isPresent() ? spread.get().isDark(bus) : unmet[bus] > 0;
  }
}
