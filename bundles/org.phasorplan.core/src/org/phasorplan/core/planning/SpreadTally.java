package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Spread;
import org.phasorplan.cover.Row;
import org.phasorplan.cover.staged.Tally;

/** The tally of a {@link Spread}, and of the rows that a study demands besides observability. */
final class SpreadTally implements Tally {
  private final Purchases purchases;
  private final Spread spread;
  private final long wholeWeight;
  private final boolean complete;
  private final Map<Integer, List<Integer>> obligationsOf = new HashMap<>();
  private final BitSet obliging = new BitSet();
  private final int[] met;
  private int unmet;

  /**
   * @param complete whether every bus that the study asks for is due
   */
  SpreadTally(Study study, Purchases purchases, long[] weights, boolean complete) {
    this.purchases = purchases;
    this.complete = complete;
    spread = new Spread(study, weights);
    wholeWeight = Arrays.stream(weights).sum();
    for (Row row : purchases.obligations()) {
      for (int column : row.columns()) {
        obliging.set(column);
        obligationsOf.computeIfAbsent(column, key -> new ArrayList<>()).add(unmet);
      }
      unmet++;
    }
    met = new int[unmet];
  }

  @Override
  public void buy(int column) {
    spread.add(purchases.equipment, purchases.device(column));
    if (obliging.get(column)) {
      obligationsOf.get(column).forEach(row -> unmet -= met[row]++ == 0 ? 1 : 0);
    }
  }

  @Override
  public void sell(int column) {
    spread.remove(purchases.equipment, purchases.device(column));
    if (obliging.get(column)) {
      obligationsOf.get(column).forEach(row -> unmet += --met[row] == 0 ? 1 : 0);
    }
  }

  @Override
  public long weight() {
    return wholeWeight - spread.darkWeight();
  }

  @Override
  public long overdue() {
    return unmet + (complete ? spread.darkCount() : 0L);
  }
}
