package org.phasorplan.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phasorplan.io.Choice;

/** Tells which rows of a list of devices stand for one that works. */
final class Register {
  private static final String DEVICE = "(device|pmu|meter|asset|unit)?";
  private static final String WHEN = "(on|in|date|year)?";
  private static final Column STATUS =
      Column.of(
          "status",
          Column.STATUS.headings()
              + "|inuse|operational|"
              + DEVICE
              + "(operational|operating|service|lifecycle|installation|current)?(status|state)");
  private static final Column INSTALLED =
      Column.of(
          "installed",
          "(has|is)?" + DEVICE + "(installed|existing|exists|present|available)|haspmu");
  private static final Column PLANNED = Column.of("planned", "(is)?(planned|proposed|future)");
  private static final Column RETIRED =
      Column.of(
          "retired",
          "(is|date|year)?(retired|retirement|decommission(ed|ing)|removed|dismantled|absent|outofservice|disabled|inactive)"
              + WHEN);
  static final List<Column> COLUMNS = List.of(STATUS, INSTALLED, PLANNED, RETIRED);

  /** These mean the same under any title. */
  private static final Pattern TELLING =
      Pattern.compile(
          "(?i)(retired|decommissioned|removed|dismantled|scrapped|absent|out.of.service|not (installed|in service)|planned|proposed|under construction).*");

  private final boolean plannedCounts;
  private final boolean hasStatus;

  /** Whether the column "installed" has marks and not dates, so that a cell without one says no. */
  private final boolean marked;

  /**
   * @param plannedCounts whether the rows are a plan, and not what is there today
   */
  Register(Table table, boolean plannedCounts) {
    this.plannedCounts = plannedCounts;
    // A column "State" may well be that of the country.
    hasStatus =
        !Column.key(table.heading().title(STATUS)).equals("state")
            || table.column(STATUS).stream().anyMatch(cell -> Presence.of(cell).isPresent());
    marked = table.column(INSTALLED).stream().anyMatch(cell -> Presence.of(cell).isPresent());
  }

  /** If not, the row is recorded as left out. */
  boolean counts(Cells row) {
    Presence presence = presence(row);
    boolean counts = presence == Presence.THERE || presence == Presence.PLANNED && plannedCounts;
    if (!counts) {
      row.leaveOut(presence == Presence.PLANNED ? "planned" : "not in service");
    }
    return counts;
  }

  private Presence presence(Cells row) {
    if (says(row, RETIRED)) {
      return Presence.ABSENT;
    }
    if (hasStatus && !row.optional(STATUS).isEmpty()) {
      return row.presence(STATUS);
    }
    if (says(row, PLANNED)) {
      return Presence.PLANNED;
    }
    if (marked) {
      return row.optional(INSTALLED).isEmpty()
          ? Presence.ABSENT
          : Presence.of(row.optional(INSTALLED)).orElse(Presence.THERE);
    }
    for (int position : row.heading().unused()) {
      String cell = row.typed().cell(position);
      if (TELLING.matcher(cell).matches() && Presence.of(cell).isPresent()) {
        row.warn(
            "'"
                + cell
                + "' under '"
                + row.heading().title(position)
                + "' is taken for the device's status; "
                + row.sheet().option(Choice.SKIP + "=" + row.heading().nameOf(position))
                + " leaves the column out");
        return Presence.of(cell).orElseThrow();
      }
    }
    return Presence.THERE;
  }

  /** A mark or a date says yes, and so does the column's own word. */
  private static boolean says(Cells row, Column column) {
    String cell = row.optional(column);
    return !cell.isEmpty()
        && (TELLING.matcher(cell).matches()
            || !Presence.of(cell).equals(Optional.of(Presence.ABSENT)));
  }
}
