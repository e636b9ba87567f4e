package org.phasorplan.io.table;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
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

  private static final Pattern DATE =
      Pattern.compile("(?:[-/. \\p{L}\\d]{0,10}[-/. ])?(\\d{4})(?:[-/.][-/.:T \\d]*)?");
  private static final Pattern SERIAL = Pattern.compile("\\d{5,7}(\\.\\d+)?");
  private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);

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
            || table.column(STATUS).stream()
                    .noneMatch(cell -> cell.matches("[A-Z]{2}") && Presence.of(cell).isEmpty())
                && table.column(STATUS).stream().anyMatch(cell -> Presence.of(cell).isPresent());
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
    if (says(row, RETIRED) && !isToCome(row.optional(RETIRED))) {
      return Presence.ABSENT;
    }
    if (hasStatus && !row.optional(STATUS).isEmpty()) {
      return row.presence(STATUS);
    }
    String installed = row.optional(INSTALLED);
    if (isToCome(installed) || installed.isEmpty() && says(row, PLANNED)) {
      return Presence.PLANNED;
    }
    if (!installed.isEmpty() && year(installed).isEmpty()) {
      return row.presence(INSTALLED);
    }
    if (installed.isEmpty() && marked
        || hasStatus
            && (!row.marksBesideBlanks(STATUS).isEmpty() || !row.typed(STATUS).isEmpty())) {
      row.warn("nothing says that this device works, where others are marked so; it is left out");
      return Presence.ABSENT;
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

  /** That of a date as it is typed, or as a workbook counts its days. */
  private static OptionalInt year(String cell) {
    Matcher date = DATE.matcher(cell);
    if (SERIAL.matcher(cell).matches()) {
      return OptionalInt.of(EXCEL_EPOCH.plusDays((long) Double.parseDouble(cell)).getYear());
    }
    return date.matches() && !TELLING.matcher(cell).matches()
        ? OptionalInt.of(Integer.parseInt(date.group(1)))
        : OptionalInt.empty();
  }

  private static boolean isToCome(String cell) {
    return year(cell).orElse(0) > LocalDate.now(ZoneOffset.UTC).getYear();
  }

  /** A mark or a date says yes, and so does the column's own word. */
  private static boolean says(Cells row, Column column) {
    String cell = row.optional(column);
    return !cell.isEmpty()
        && (TELLING.matcher(cell).matches()
            || !Presence.of(cell).equals(Optional.of(Presence.ABSENT)));
  }
}
