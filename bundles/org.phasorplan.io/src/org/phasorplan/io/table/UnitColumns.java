package org.phasorplan.io.table;

import java.util.List;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Unit;

/** What a sheet of generators says of each unit. */
final class UnitColumns {
  private static final Column RATING =
      Column.describing(
          "rating",
          "(p|mw)?max(p|[mk]w|output|power)*|(rated|installed|nominal|nameplate)(capacity|power|output)([mk]w)?|(capacity|rating)([mk]w)?|pnom([mk]w)?");
  private static final Column MVA =
      Column.describing(
          "mva",
          "mbase(mva)?|(rating|rated|base|capacity|s|sn|snom|unit|machine)?[mk]va(base|rating)?|sn|snom");
  private static final Column FUEL =
      Column.describing("fuel", "(gen|primary)?fuel(type)?|energysource|carrier");

  static final List<Column> ALL = List.of(RATING, MVA, FUEL);

  private UnitColumns() {}

  /** A title's unit tells a rating in MVA from one in MW. */
  static Table settled(Table found) {
    Table table = found;
    for (int position : found.heading().candidates(RATING)) {
      boolean apparent = isApparent(found.heading().title(position));
      if (apparent ? !table.has(MVA) : isApparent(table.heading().title(RATING))) {
        table = table.with(apparent ? MVA : RATING, position);
      }
    }
    return table;
  }

  private static boolean isApparent(String title) {
    return Spelling.folded(title).matches(".*[mk]va.*");
  }

  static Unit unit(Cells row) {
    return Unit.of(
        isApparent(row.title(RATING)) ? Double.NaN : value(row, RATING),
        value(row, MVA),
        row.optional(FUEL));
  }

  /** A selector warns of a unit without the value, so a cell that is no number need not. */
  private static double value(Cells row, Column column) {
    try {
      return row.optional(column).isEmpty()
          ? Double.NaN
          : row.amount(column)
              .movePointLeft(Spelling.folded(row.title(column)).matches(".*k(w|va).*") ? 3 : 0)
              .doubleValue();
    } catch (InputException e) {
      return Double.NaN;
    }
  }
}
