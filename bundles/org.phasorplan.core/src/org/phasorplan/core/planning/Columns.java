package org.phasorplan.core.planning;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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

  /** Empty if the installed devices meet it. */
  Optional<Row> row(BlindSpot spot);

  /** A row of a spot that the plan of these columns violates, which they violate too. */
  default Optional<Row> cut(BlindSpot spot, BitSet chosen) {
    return row(spot);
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
