package org.phasorplan.core.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.cover.Row;

/**
 * Some columns, and one more for each wish, which forgoes it. That column is in every row that
 * protects the wish, so the study is still a cover.
 */
final class WishColumns implements Columns {
  private final Columns purchases;
  private final Board board;
  private final Outlay outlay;
  private final int first;
  private final int[] wishes;
  private final long worth;

  WishColumns(Columns purchases, Board board, Outlay outlay, long worth) {
    this.purchases = purchases;
    this.board = board;
    this.outlay = outlay;
    this.worth = worth;
    first = purchases.weights().length;
    wishes = board.study.wishes().stream().toArray();
  }

  @Override
  public long[] weights() {
    long[] weights = Arrays.copyOf(purchases.weights(), first + wishes.length);
    Arrays.fill(weights, first, weights.length, worth);
    return weights;
  }

  @Override
  public BitSet candidates() {
    BitSet all = purchases.candidates();
    all.set(first, first + wishes.length);
    return all;
  }

  @Override
  public List<Row> fixedRows() {
    return purchases.fixedRows();
  }

  @Override
  public List<Row> rows(BlindSpot spot, BitSet chosen) {
    return purchases.rows(spot, chosen.get(0, first));
  }

  @Override
  public List<Row> wishRows(BlindSpot spot) {
    return rows(spot).stream()
        .flatMap(
            row ->
                spot.protects().stream()
                    .map(
                        bus -> {
                          int[] columns = Arrays.copyOf(row.columns(), row.size() + 1);
                          columns[row.size()] = first + Arrays.binarySearch(wishes, bus);
                          return Row.of(1, columns);
                        }))
        .toList();
  }

  @Override
  public List<BlindSpot> unfulfilled(BitSet chosen) {
    BitSet claimed = new BitSet();
    IntStream.range(0, wishes.length)
        .filter(i -> !chosen.get(first + i))
        .forEach(i -> claimed.set(wishes[i]));
    List<BlindSpot> rows = outlay.violatedBy(plan(chosen), claimed);
    board.learn(rows);
    return rows;
  }

  @Override
  public Plan plan(BitSet columns) {
    return purchases.plan(columns.get(0, first));
  }

  @Override
  public long planWeight(long coverWeight) {
    return purchases.planWeight(coverWeight);
  }
}
