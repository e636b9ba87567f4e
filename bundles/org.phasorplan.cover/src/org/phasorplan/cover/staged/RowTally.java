package org.phasorplan.cover.staged;

import java.util.BitSet;

/** A tally by the conditions that are known. */
final class RowTally implements Tally {
  private final Conditions.Index index;
  private final Catalogue catalogue;
  private final int[] lacking;
  private final int[] unmet;
  private long weight;
  private long overdue;

  RowTally(Conditions.Index index, Catalogue catalogue) {
    this.index = index;
    this.catalogue = catalogue;
    lacking = index.demands.clone();
    unmet = new int[catalogue.weights.length];
    weight = catalogue.totalWeight();
    for (int row = 0; row < lacking.length; row++) {
      overdue += index.due[row] ? lacking[row] : 0;
      open(row);
    }
  }

  @Override
  public void buy(int column) {
    for (int row : index.rowsOf[column]) {
      int left = --lacking[row];
      overdue -= left >= 0 && index.due[row] ? 1 : 0;
      if (left == 0) {
        for (int item : index.itemsOf[row]) {
          weight += --unmet[item] == 0 ? catalogue.weights[item] : 0;
        }
      }
    }
  }

  @Override
  public void sell(int column) {
    for (int row : index.rowsOf[column]) {
      int before = lacking[row]++;
      overdue += before >= 0 && index.due[row] ? 1 : 0;
      if (before == 0) {
        open(row);
      }
    }
  }

  private void open(int row) {
    for (int item : index.itemsOf[row]) {
      weight -= unmet[item]++ == 0 ? catalogue.weights[item] : 0;
    }
  }

  @Override
  public long weight() {
    return weight;
  }

  @Override
  public long overdue() {
    return overdue;
  }

  BitSet counted() {
    BitSet items = new BitSet();
    for (int item = 0; item < unmet.length; item++) {
      if (unmet[item] == 0 && catalogue.matters(item)) {
        items.set(item);
      }
    }
    return items;
  }
}
