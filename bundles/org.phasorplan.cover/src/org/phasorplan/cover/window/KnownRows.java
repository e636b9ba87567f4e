package org.phasorplan.cover.window;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.phasorplan.cover.Row;

/** The rows learnt so far, each once, found by their columns. */
final class KnownRows {
  private final Set<Row> all = new HashSet<>();
  private final List<List<Row>> rowsOf = new ArrayList<>();

  KnownRows(int columnCount) {
    for (int column = 0; column < columnCount; column++) {
      rowsOf.add(new ArrayList<>());
    }
  }

  /** Returns whether it is new. */
  boolean add(Row row) {
    boolean added = all.add(row);
    for (int i = 0; added && i < row.size(); i++) {
      rowsOf.get(row.column(i)).add(row);
    }
    return added;
  }

  /** Those that have one of these columns. */
  List<Row> touching(int[] columns) {
    Set<Row> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Row> rows = new ArrayList<>();
    for (int column : columns) {
      for (Row row : rowsOf.get(column)) {
        if (seen.add(row)) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** Those that have no other column. */
  List<Row> inside(BitSet columns) {
    List<Row> rows = new ArrayList<>();
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      for (Row row : rowsOf.get(column)) {
        if (row.column(0) == column && row.shortfall(columns) == row.demand() - row.size()) {
          rows.add(row);
        }
      }
    }
    return rows;
  }
}
