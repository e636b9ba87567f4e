package org.phasorplan.io.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Location;

/** Reads the latitude and the longitude in the rows of any table that has those columns. */
final class Degrees {
  private static final String DRESS = "(deg(rees?)?|dd|wgs84|[nsew])*";
  static final Column LATITUDE =
      Column.describing(
          "latitude", "(gps|geo|bus|sub)?(lat|lati|latitude?|breite|breitengrad)" + DRESS);
  static final Column LONGITUDE =
      Column.describing(
          "longitude",
          "(gps|geo|bus|sub)?(lon|lng|long|longitude?|l(ae|a|\u00e4)ngengrad)" + DRESS);
  static final List<Column> COLUMNS = List.of(LATITUDE, LONGITUDE);

  private static final String PART = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)([NSEW])?\\s*([-+\u2212])?"
              + PART
              + "(?:\\s*[\u00b0\u00ba:\\s]\\s*(?:"
              + PART
              + "(?:\\s*['\u2019\u2032:\\s]\\s*(?:"
              + PART
              + "\\s*(?:[\"\u201d\u2033]|'')?)?)?)?)?\\s*([NSEW])?");

  private final Map<Integer, Location> found = new HashMap<>();
  private final Map<Cells, String> faults = new LinkedHashMap<>();

  /**
   * Empty if the row has none.
   *
   * @throws InputException if it has one that is no place
   */
  static Optional<Location> in(Cells row) {
    if (row.optional(LATITUDE).isEmpty() && row.optional(LONGITUDE).isEmpty()) {
      return Optional.empty();
    }
    double latitude = angle(row, LATITUDE, "NS");
    double longitude = angle(row, LONGITUDE, "EW");
    return latitude == 0 && longitude == 0
        ? Optional.empty()
        : Optional.of(new Location(latitude, longitude));
  }

  /**
   * @param sides the letters of the positive and the negative half of the earth
   */
  private static double angle(Cells row, Column column, String sides) {
    String cell = row.text(column);
    Matcher parts = ANGLE.matcher(cell);
    if (!parts.matches()) {
      return Numbers.small(column.name(), cell).doubleValue();
    }
    String side =
        (Objects.toString(parts.group(1), "") + Objects.toString(parts.group(6), ""))
            .toUpperCase(Locale.ROOT);
    boolean minus = parts.group(2) != null && !parts.group(2).equals("+");
    double minutes = number(parts.group(4));
    double seconds = number(parts.group(5));
    if (side.length() > 1
        || !sides.contains(side)
        || minutes >= 60
        || seconds >= 60
        || minus && side.equals(sides.substring(0, 1))) {
      throw new InputException("'" + cell + "' is not a " + column.name());
    }
    // A title such as "Longitude (W)" says the side for all its cells.
    boolean negative =
        minus
            || (side.isEmpty()
                ? row.title(column)
                    .matches(
                        "(?i).*[\\s(\\[_\u00b0]("
                            + (sides.equals("NS") ? "s|south" : "w|west")
                            + ")[)\\]]?")
                : side.equals(sides.substring(1)));
    return (negative ? -1 : 1) * (number(parts.group(3)) + minutes / 60 + seconds / 3600);
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  /** For a table that is about something else, which a bad coordinate must not stop. */
  Optional<Location> ifSound(Cells row) {
    try {
      // Half a pair of columns may mean anything.
      return COLUMNS.stream().allMatch(column -> row.heading().position(column) >= 0)
          ? in(row)
          : Optional.empty();
    } catch (InputException e) {
      faults.put(row, e.problem().message());
      return Optional.empty();
    }
  }

  /** Keeps the row's location for the bus, if it is sound. */
  void note(Cells row, int bus) {
    ifSound(row).ifPresent(location -> found.put(bus, location));
  }

  /** Warns once of what was not sound, and gives what was noted. */
  Map<Integer, Location> finish(Table table) {
    if (table.has(LATITUDE) != table.has(LONGITUDE)) {
      table
          .sheet()
          .warn(
              table.heading().line(),
              "the column '"
                  + table.heading().title(table.has(LATITUDE) ? LATITUDE : LONGITUDE)
                  + "' is not used, since a place needs both a latitude and a longitude");
    }
    faults.entrySet().stream()
        .limit(1)
        .forEach(
            first ->
                first
                    .getKey()
                    .warn(
                        first.getValue()
                            + ", so this row"
                            + (faults.size() == 1
                                ? " has"
                                : " and " + (faults.size() - 1) + " more have")
                            + " no place on the map"));
    return found;
  }
}
