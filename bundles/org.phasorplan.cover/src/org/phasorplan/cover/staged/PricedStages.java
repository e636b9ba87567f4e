package org.phasorplan.cover.staged;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Row;
import org.phasorplan.extensions.Proof;

/**
 * A staged problem with a price for each stage's money in place of its funds, which is a cover. It
 * has a column for each purchase in each stage, and a fine for each item that is dark in a stage.
 *
 * <p><b>Argument:</b> a schedule within the funds scores at most its score plus the price of what
 * it leaves unspent, and that is a constant less the weight of its cover. Room is ignored, sites
 * are shared out and a condition may be weakened, all of which only makes covers lighter. A
 * purchase that cannot earn its price in a stage is as well put off.
 */
final class PricedStages {
  /** Prices and weights are multiples of one over this. */
  final long scale;

  private final Catalogue catalogue;
  private final long[] funds;
  private final long[] prices;
  private final int[] purchases;
  private final CoverProblem problem;

  /** What the items weigh that no purchase can serve. */
  private long certainFines;

  /**
   * @param prices positive for the last stage
   */
  PricedStages(Conditions conditions, long[] funds, long[] prices, long scale) {
    catalogue = conditions.catalogue;
    this.funds = funds;
    this.prices = prices;
    this.scale = scale;
    purchases = new int[catalogue.columnCount() * funds.length];
    List<Long> weights = new ArrayList<>();
    offerPurchases(conditions.index(), weights);
    List<Row> rows = new ArrayList<>();
    List<List<int[]>> simple = conditions.all().stream().map(Condition::simple).toList();
    for (int stage = 0; stage < funds.length; stage++) {
      addRows(conditions.all(), simple, stage, weights, rows);
    }
    problem = new CoverProblem(weights.stream().mapToLong(Long::longValue).toArray(), rows);
  }

  /** The finest scale at which no sum overflows, if no price is above this. */
  static long finestScale(Catalogue catalogue, int stages, double dearest) {
    double total = stages * (catalogue.totalWeight() + stages * dearest * catalogue.totalCost());
    return (long) (CoverProblem.MAX_TOTAL_WEIGHT / 2.0 / (total + 1));
  }

  private void offerPurchases(Conditions.Index index, List<Long> weights) {
    long[] costs = catalogue.sharedCosts();
    int[] seenBy = new int[catalogue.weights.length];
    for (int column = 0; column < costs.length; column++) {
      long gain = 0;
      boolean due = false;
      for (int row : index.rowsOf[column]) {
        due |= index.due[row];
        for (int item : index.itemsOf[row]) {
          gain += seenBy[item] == column + 1 ? 0 : catalogue.weights[item];
          seenBy[item] = column + 1;
        }
      }
      long weight = 0;
      for (int stage = funds.length - 1; stage >= 0; stage--) {
        weight += prices[stage] * costs[column];
        boolean earns =
            gain * scale > prices[stage] * costs[column] || due && stage == funds.length - 1;
        purchases[column * funds.length + stage] = earns ? weights.size() : -1;
        if (earns) {
          weights.add(weight);
        }
      }
    }
  }

  private void addRows(
      List<Condition> conditions,
      List<List<int[]>> simple,
      int stage,
      List<Long> weights,
      List<Row> rows) {
    Map<Integer, List<int[]>> ofItems = new LinkedHashMap<>();
    for (int i = 0; i < conditions.size(); i++) {
      for (int[] columns : simple.get(i)) {
        int[] serving = purchasesBy(columns, stage);
        conditions
            .get(i)
            .items()
            .forEach(item -> ofItems.computeIfAbsent(item, key -> new ArrayList<>(1)).add(serving));
      }
    }
    ofItems.forEach(
        (item, servings) -> {
          long fine = catalogue.weights[item] * scale;
          if (stage == funds.length - 1 && catalogue.due.get(item)) {
            servings.forEach(serving -> rows.add(Row.of(1, serving)));
          } else if (servings.stream().anyMatch(serving -> serving.length == 0)) {
            certainFines += fine;
          } else if (fine > 0) {
            for (int[] serving : servings) {
              int[] members = Arrays.copyOf(serving, serving.length + 1);
              members[serving.length] = weights.size();
              rows.add(Row.of(1, members));
            }
            weights.add(fine);
          }
        });
  }

  private int[] purchasesBy(int[] columns, int stage) {
    int[] found = new int[columns.length * (stage + 1)];
    int count = 0;
    for (int column : columns) {
      for (int earlier = stage; earlier >= 0; earlier--) {
        found[count] = purchases[column * funds.length + earlier];
        count += found[count] < 0 ? 0 : 1;
      }
    }
    return Arrays.copyOf(found, count);
  }

  CoverProblem problem() {
    return problem;
  }

  /** The purchases of a schedule, as far as they are offered. */
  BitSet columns(int[] stages) {
    BitSet chosen = new BitSet();
    for (int column = 0; column < stages.length; column++) {
      if (stages[column] < funds.length && purchases[column * funds.length + stages[column]] >= 0) {
        chosen.set(purchases[column * funds.length + stages[column]]);
      }
    }
    for (Row row : problem.rows()) {
      if (row.shortfall(chosen) > 0) {
        chosen.set(row.column(row.size() - 1));
      }
    }
    return chosen;
  }

  int[] stages(BitSet chosen) {
    int[] stages = new int[catalogue.columnCount()];
    Arrays.fill(stages, funds.length);
    for (int i = purchases.length - 1; i >= 0; i--) {
      if (purchases[i] >= 0 && chosen.get(purchases[i])) {
        stages[i / funds.length] = i % funds.length;
      }
    }
    return stages;
  }

  /** If no cover is lighter than this. */
  Ceiling ceiling(long weight, Proof proof) {
    BigInteger value =
        BigInteger.valueOf(catalogue.totalWeight() * funds.length * scale - certainFines - weight);
    for (int stage = 0; stage < funds.length; stage++) {
      value =
          value.add(BigInteger.valueOf(prices[stage]).multiply(BigInteger.valueOf(funds[stage])));
    }
    return new Ceiling(value, prices, scale, funds, proof);
  }
}
