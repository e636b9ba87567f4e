package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.phasorplan.io.sheet.Row;

/** The column of costs of a table, in the unit that its title or a note beside the table names. */
final class Prices {
  private static final String MONEY = "(?:\\p{Sc}|" + Numbers.CURRENCIES + ")";
  private static final String ZEROS = "(?:['\u2019x\u00d7*] ?1?[,.]?|\\b1?[,.]?)000s?\\b";
  static final Column COST =
      Column.of(
          "cost",
          "(pmu|site|substation|installation|install|total|unit|device)*(costs?|price|capex)(perpmu|ofpmu|perunit)?"
              + "(in|of|x|[kmt]|mm|mn|mio|tsd|thousands?|millions?|lakhs?|crores?|1?000s?|pu|us|"
              + Numbers.CURRENCIES
              + "){0,5}");

  /** By the power of ten. A letter counts only beside a currency, or alone. */
  private static final Map<Integer, Pattern> UNITS =
      new TreeMap<>(
          Map.of(
              3, unit("thousands?|tsd|teur|" + ZEROS, "k"),
              5, unit("lakhs?", "lac"),
              6, unit("millions?|mio|mn", "mm?"),
              7, unit("crores?", "cr")));

  private static final Pattern NOTE =
      Pattern.compile("(?i).*\\b(costs?|prices?|amounts?|figures|values)\\b.*");

  /** What a line beside the table says, for a title that says nothing. */
  private final int noted;

  private final Map<String, Integer> byTitle = new HashMap<>();

  Prices(Table table) {
    Optional<Row> note =
        table.sheet().rows().stream()
            .filter(
                row ->
                    row.filled().size() == 1
                        && NOTE.matcher(row.toString()).matches()
                        && power(row.toString().replaceAll("\\d[\\d,.]{2,}", "")) > 0)
            .findFirst()
            .filter(row -> power(table.heading().title(COST)) == 0);
    note.ifPresent(
        row -> table.sheet().warn(row.line(), "the costs are scaled as '" + row + "' says"));
    noted = note.map(row -> power(row.toString().replaceAll("\\d[\\d,.]{2,}", ""))).orElse(0);
  }

  private static Pattern unit(String words, String letter) {
    return Pattern.compile(
        "(?<![\\p{L}\\d])(?:"
            + letter
            + " ?(?:us)?"
            + MONEY
            + "|"
            + MONEY
            + " ?"
            + letter
            + ")(?!\\p{L})|(?<!\\p{L})(?:"
            + words
            + ")(?!\\p{L})|[(\\[ ]"
            + letter
            + "[)\\]]?$");
  }

  private static int power(String text) {
    String plain = Spelling.folded(text.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})|_", " "));
    return UNITS.entrySet().stream()
        .filter(unit -> unit.getValue().matcher(plain).find())
        .mapToInt(Map.Entry::getKey)
        .max()
        .orElse(0);
  }

  BigDecimal of(Cells row) {
    int power = byTitle.computeIfAbsent(row.title(COST), Prices::power);
    return row.amount(COST).movePointRight(power > 0 ? power : noted);
  }
}
