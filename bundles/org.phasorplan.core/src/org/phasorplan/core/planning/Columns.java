package org.phasorplan.core.planning;

import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.cover.Row;

/** A study as a cover: what each column buys, and what each blind spot demands of them. */
interface Columns {
  long[] weights();

  /** The columns that may be chosen. */
  BitSet candidates();

  /** What the study demands besides observability. */
  List<Row> fixedRows();

  /**
   * None if the installed devices meet it.
   *
   * @param chosen if their plan violates the spot, they violate one of the rows
   */
  List<Row> rows(BlindSpot spot, BitSet chosen);

  /** The same before any columns are chosen. */
  default List<Row> rows(BlindSpot spot) {
    return rows(spot, new BitSet());
  }

  /**
   * Those of a spot that is never due. Columns that know no wishes are a relaxation without them.
   */
  default List<Row> wishRows(BlindSpot spot) {
    return List.of();
  }

  /** Spots of the wishes that these columns neither observe nor forgo. */
  default List<BlindSpot> unfulfilled(BitSet chosen) {
    return List.of();
  }

  Plan plan(BitSet columns);

  /** The least weight of a plan, if no cover is lighter than this. */
  long planWeight(long coverWeight);
}
