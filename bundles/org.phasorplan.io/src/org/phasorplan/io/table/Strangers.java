package org.phasorplan.io.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.phasorplan.core.Phrases;

/** The rows of a table that was kept for a larger grid, which name buses that this one lacks. */
final class Strangers {
  /** So few are rather mistyped, and are refused. */
  private static final int FEW = 20;

  private final Column column;
  private final Set<String> names = new LinkedHashSet<>();

  /**
   * @param known how many buses or substations there are; the table must name half of them
   */
  Strangers(Table table, Column column, int known) {
    this.column = column;
    Predicate<String> isBus = table.schema().isBus();
    Map<Boolean, List<String>> cells =
        table.column(column).stream()
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .collect(Collectors.partitioningBy(isBus));
    if (cells.get(false).size() > FEW && 2L * cells.get(true).size() >= known) {
      names.addAll(cells.get(false));
      table
          .sheet()
          .warn(
              table.heading().line(),
              "the table seems to be that of a larger grid, and its rows of these are left out: "
                  + Phrases.some(List.copyOf(names)));
    }
  }

  /** If so, the row is recorded as left out. */
  boolean has(Cells row) {
    boolean strange = names.contains(row.typed(column));
    if (strange) {
      row.leaveOut("not in the network");
    }
    return strange;
  }
}
