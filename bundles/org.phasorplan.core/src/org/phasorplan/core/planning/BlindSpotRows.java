package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Requirement;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Greedy;
import org.phasorplan.cover.Row;

/**
 * The blind spots found so far, as rows of a cover problem. One thread adds them, and any may read
 * them by {@link #from}.
 */
final class BlindSpotRows {
  final Columns columns;
  private final long[] weights;
  private final List<Row> rows;

  private final int firstRows;

  BlindSpotRows(Columns columns, List<BlindSpot> first) {
    this.columns = columns;
    weights = columns.weights();
    rows = new ArrayList<>(columns.fixedRows());
    add(first, new BitSet());
    firstRows = rows.size();
  }

  /**
   * @param chosen columns whose plan violates the spots
   */
  synchronized void add(List<BlindSpot> spots, BitSet chosen) {
    for (BlindSpot spot : spots) {
      if (spot.due() == BlindSpot.NEVER) {
        rows.addAll(columns.wishRows(spot));
      } else {
        rows.addAll(columns.rows(spot, chosen));
      }
    }
  }

  private List<BlindSpot> spots(BitSet chosen, Requirement separator) {
    List<BlindSpot> spots = separator.violatedBy(columns.plan(chosen));
    return spots.isEmpty() ? columns.unfulfilled(chosen) : spots;
  }

  /** The rows that the separator gives for these columns. They are kept. */
  List<Row> violatedBy(BitSet chosen, Requirement separator) {
    int known = size();
    add(spots(chosen, separator), chosen);
    return from(known);
  }

  /** Adds columns until they pass the separator. */
  BitSet repair(BitSet start, Requirement separator) {
    BitSet chosen = (BitSet) start.clone();
    for (List<BlindSpot> spots = spots(chosen, separator);
        !spots.isEmpty();
        spots = spots(chosen, separator)) {
      int known = size();
      add(spots, chosen);
      BitSet more = completed(chosen, known);
      if (more.equals(chosen)) {
        throw new IllegalStateException("no device meets the rows that a plan violates");
      }
      chosen = more;
    }
    return chosen;
  }

  int columnCount() {
    return weights.length;
  }

  /** The rows that were known before any plan was tried. */
  synchronized CoverProblem firstProblem() {
    return new CoverProblem(weights, rows.subList(0, firstRows));
  }

  CoverProblem distinct() {
    return new CoverProblem(weights, new LinkedHashSet<>(rows));
  }

  /** Some rows may be in it twice. */
  CoverProblem problem() {
    return new CoverProblem(weights, rows);
  }

  /** The rows that came after so many. */
  synchronized List<Row> from(int count) {
    return List.copyOf(rows.subList(count, rows.size()));
  }

  synchronized int size() {
    return rows.size();
  }

  long weight(BitSet pmus) {
    long total = 0;
    for (int bus = pmus.nextSetBit(0); bus >= 0; bus = pmus.nextSetBit(bus + 1)) {
      total += weights[bus];
    }
    return total;
  }

  /** The buses of the rows that came after so many. */
  BitSet busesFrom(int count) {
    BitSet buses = new BitSet();
    for (Row row : rows.subList(count, rows.size())) {
      addBuses(row, buses);
    }
    return buses;
  }

  private static void addBuses(Row row, BitSet buses) {
    for (int i = 0; i < row.size(); i++) {
      buses.set(row.column(i));
    }
  }

  /**
   * The buses, and ring after ring of those that share a row with them, until there are so many or
   * no more.
   */
  BitSet widened(BitSet buses, int count) {
    BitSet wider = (BitSet) buses.clone();
    for (BitSet inner = new BitSet(); wider.cardinality() < count && !wider.equals(inner); ) {
      inner = (BitSet) wider.clone();
      for (Row row : rows) {
        if (row.shortfall(inner) < row.demand()) {
          addBuses(row, wider);
        }
      }
    }
    return wider;
  }

  /** What is demanded of the window if the PMUs outside it stay. */
  Remainder within(BitSet window, BitSet pmus) {
    BitSet outside = (BitSet) pmus.clone();
    outside.andNot(window);
    return new Remainder(rows, weights, outside, window);
  }

  /** The PMUs with more, chosen greedily, that meet the rows which came after so many. */
  private BitSet completed(BitSet pmus, int count) {
    BitSet free = busesFrom(count);
    free.andNot(pmus);
    Remainder left = new Remainder(rows.subList(count, rows.size()), weights, pmus, free);
    return left.pmus(Greedy.cover(left.problem()));
  }
}
