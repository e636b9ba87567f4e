package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Sheet;

/** The column of costs of a table, in the unit that its title or a note beside the table names. */
final class Prices {
  private static final String MONEY = "(?:\\p{Sc}|" + Numbers.CURRENCIES + ")";
  private static final String ZEROS = "(?:['\u2019x\u00d7*] ?1?[,.]?|\\b1?[,.]?)000s?\\b";
  static final Column COST =
      Column.of(
          "cost",
          "(pmu|site|substation|installation|install|total|unit|device)*(costs?|price|capex)(perpmu|ofpmu|perunit)?"
              + "(in|of|x|[kmt]|mm|mn|mio|tsd|mil|r|10[36]|thousands?|millions?|lakhs?|crores?|1?000s?|pu|us|"
              + Numbers.CURRENCIES
              + "){0,5}");

  /** By the power of ten. A letter counts only beside a currency, or alone. */
  private static final Map<Integer, Pattern> UNITS =
      new TreeMap<>(
          Map.of(
              3, unit("thousands?|tsd|teur|(?<=r\\$ )mil|10\\^?3|1e\\+?0?3|" + ZEROS, "k"),
              5, unit("lakhs?", "lac"),
              6, unit("millions?|mio|mn|10\\^?6|1e\\+?0?6", "mm?"),
              7, unit("crores?", "cr")));

  private static final Pattern SUFFIX = Pattern.compile("(.*\\d) ?([kKM])(?i:" + MONEY + ")?");
  private static final Pattern NOTE =
      Pattern.compile("(?i).*\\b(costs?|prices?|amounts?|figures|values)\\b.*");

  /** What a line beside the table says, for a title that says nothing. */
  private final int noted;

  private final Map<String, Integer> byTitle = new HashMap<>();

  Prices(Table table) {
    Sheet sheet = table.sheet();
    Optional<String> note =
        Stream.concat(
                sheet.rows().stream().filter(row -> row.filled().size() == 1).map(Row::toString),
                Stream.of(sheet.name()))
            .filter(text -> NOTE.matcher(text).matches() && powerOfNote(text) > 0)
            .findFirst()
            .filter(text -> power(table.heading().title(COST)) == 0);
    note.ifPresent(
        text -> sheet.warn(table.heading().line(), "the costs are scaled as '" + text + "' says"));
    noted = note.map(Prices::powerOfNote).orElse(0);
    if (noted == 0
        && power(table.heading().title(COST)) == 0
        && Spelling.folded(table.heading().title(COST)).matches(".*\\bmil\\b.*")) {
      throw sheet.error(
          table.heading().line(), "'mil' may mean thousands or millions; write one of those words");
    }
  }

  /** An amount such as 15,000 is no unit. */
  private static int powerOfNote(String text) {
    return power(text.replaceAll("(?<![x\u00d7\\d])[1-9][\\d,.]{2,}", ""));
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
    Matcher own = SUFFIX.matcher(row.text(COST));
    return own.matches()
        ? row.amount(COST, own.group(1)).movePointRight(own.group(2).equals("M") ? 6 : 3)
        : row.amount(COST).movePointRight(power > 0 ? power : noted);
  }
}
