package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.core.InputException;

/** The numbers of one column, with any currency signs and marks between thousands. */
final class Numbers {
  static final String CURRENCIES =
      "usd|eur|euros?|gbp|chf|inr|rs\\.?|cny|rmb|jpy|brl|rub|pln|z\u0142|cad|aud|sek|nok|dkk|kr\\.?|zar|dollars?";

  private static final String SIGN = "(?:(?:us|[rca])?\\p{Sc}|" + CURRENCIES + ")";
  private static final Pattern MONEY = Pattern.compile("(?i)^(" + SIGN + ") ?| ?(" + SIGN + ")$");
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}(?:([., '\u2019])\\d{2,3}(?=\\2))*([., '\u2019])\\d{3})(?:(?!\\3)([.,])(\\d*))?");
  private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Beside whole numbers as large as this, 12.500 is hardly twelve and a half. */
  private static final int LARGE = 100;

  private final String name;
  private final char separator;
  private final Consumer<String> warn;
  private final List<String> cells;
  private final boolean money;
  private final Map<Character, Boolean> groups = new HashMap<>();

  /**
   * @param separator that of the table's columns
   */
  Numbers(String name, List<String> cells, char separator, Consumer<String> warn) {
    this.name = name;
    this.separator = separator;
    this.warn = warn;
    this.cells = cells.stream().map(Numbers::bare).toList();
    List<String> signs =
        cells.stream()
            .map(MONEY::matcher)
            .filter(Matcher::find)
            .map(found -> found.group().strip().toUpperCase(Locale.ROOT))
            .distinct()
            .toList();
    if (signs.size() > 1) {
      throw new InputException(
          "the column '" + name + "' has several currencies: " + String.join(", ", signs));
    }
    money = !signs.isEmpty();
  }

  /** East Asian keyboards type digits and signs in a wide form. */
  private static String halfWidth(String cell) {
    char[] signs = cell.toCharArray();
    for (int i = 0; i < signs.length; i++) {
      signs[i] = signs[i] > '\uFF00' && signs[i] < '\uFF5F' ? (char) (signs[i] - 0xFEE0) : signs[i];
    }
    return new String(signs);
  }

  private static String bare(String cell) {
    return MONEY
        .matcher(halfWidth(cell).replace('\u2212', '-').replaceAll("\\h", " "))
        .replaceAll("")
        .replaceFirst("[.,]-+$", "");
  }

  /** A number in which any mark is the decimal one. */
  static BigDecimal small(String name, String cell) {
    String text = halfWidth(cell).replace('\u2212', '-');
    if (!PLAIN.matcher(text).matches()) {
      throw new InputException(
          "the "
              + name
              + " '"
              + cell
              + "' is not a number"
              + (cell.startsWith("=")
                  ? "; open the workbook and save it, so that its formulas have values"
                  : ""));
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  BigDecimal read(String cell) {
    String text = bare(cell);
    Matcher grouped = GROUPED.matcher(text);
    boolean thousands =
        TWO_WAYS.matcher(text).matches()
            ? groups.computeIfAbsent(
                text.charAt(text.length() - 4), mark -> marksThousands(mark, text))
            : grouped.matches();
    if (!thousands || !grouped.matches()) {
      return small(name, PLAIN.matcher(text).matches() ? text : cell);
    }
    return new BigDecimal(
        grouped.group(1).replaceAll("[^-\\d]", "") + "." + Objects.toString(grouped.group(5), ""));
  }

  /** Whether a cell of one meaning shows this mark to be the decimal one. */
  private static boolean showsDecimal(String cell, char mark) {
    Matcher grouped = GROUPED.matcher(cell);
    return !TWO_WAYS.matcher(cell).matches()
        && (grouped.matches()
            ? grouped.group(4) != null
                ? grouped.group(4).charAt(0) == mark
                : grouped.group(3).charAt(0) == other(mark)
            : PLAIN.matcher(cell).matches() && cell.indexOf(mark) >= 0);
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  private boolean marksThousands(char mark, String example) {
    boolean decimal = cells.stream().anyMatch(cell -> showsDecimal(cell, mark));
    boolean thousands = cells.stream().anyMatch(cell -> showsDecimal(cell, other(mark)));
    if (decimal != thousands || !decimal && money) {
      return !decimal;
    }
    List<BigDecimal> whole =
        cells.stream().filter(cell -> cell.matches("\\d+")).map(BigDecimal::new).toList();
    boolean usualDecimal = separator == ';' ? mark == ',' : mark == '.' && separator != '\t';
    // A program that pads 12.5 to 12.500 would pad 950 too.
    boolean padded =
        cells.stream().anyMatch(cell -> TWO_WAYS.matcher(cell).matches() && cell.endsWith("0"));
    boolean amongLarge =
        padded
            && !whole.isEmpty()
            && whole.stream()
                .allMatch(
                    value ->
                        value.compareTo(BigDecimal.valueOf(LARGE)) >= 0 && value.precision() <= 3);
    if (!decimal && usualDecimal && !amongLarge) {
      return false;
    }
    // If all are written so, either reading gives the same placement.
    boolean allAlike =
        whole.isEmpty()
            && cells.stream().filter(cell -> TWO_WAYS.matcher(cell).matches()).count() > 1
            && cells.stream().noneMatch(cell -> cell.indexOf(other(mark)) >= 0);
    if (decimal || !amongLarge && !allAlike) {
      throw new InputException(
          "the "
              + name
              + " '"
              + example
              + "' may be a decimal or have a thousands separator; add a 0 to a decimal, or leave the separator out");
    }
    boolean read = amongLarge || mark == ',' || separator == ';';
    warn.accept(
        "the '"
            + mark
            + "' in '"
            + example
            + "' is read as "
            + (read
                ? "a thousands separator; if it is a decimal mark, add a 0"
                : "a decimal mark; if it is a thousands separator, leave it out"));
    return read;
  }
}
