package org.phasorplan.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Wording that messages and reports share. */
public final class Phrases {
  private static final int LISTED = 12;

  private Phrases() {}

  /** Such as {@code 1 bus} or {@code 3 buses}. */
  public static String count(int count, String noun) {
    boolean sibilant = noun.endsWith("bus") || noun.endsWith("ch");
    return count + " " + noun + (count == 1 ? "" : sibilant ? "es" : "s");
  }

  /** Such as {@code bus 4} or {@code buses 4, 7}, cut short if there are many. */
  public static String buses(Network network, BitSet buses) {
    return (buses.cardinality() == 1 ? "bus " : "buses ") + some(network.labels(buses));
  }

  /**
   * The same for a result, which is never cut.
   *
   * @since 0.2
   */
  public static String allBuses(Network network, BitSet buses) {
    return (buses.cardinality() == 1 ? "bus " : "buses ") + all(network.labels(buses));
  }

  /**
   * @since 0.2
   */
  public static String all(List<String> items) {
    return String.join(", ", items);
  }

  /**
   * A result's phrase for a message or a headline, with each long list of words cut as by {@link
   * #some}.
   *
   * @since 0.2
   */
  public static String shortened(String phrase) {
    List<String> parts = new ArrayList<>();
    List<String> items = new ArrayList<>();
    for (String word : phrase.split(" ", -1)) {
      if (word.endsWith(",")) {
        items.add(word.substring(0, word.length() - 1));
      } else {
        String last = word.replaceFirst("[;:)]+$", "");
        items.add(last);
        parts.add(some(items) + word.substring(last.length()));
        items.clear();
      }
    }
    items.forEach(item -> parts.add(item + ","));
    return String.join(" ", parts);
  }

  /** The first few items, and how many more there are. */
  public static String some(List<String> items) {
    return items.size() <= LISTED + 1
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, LISTED)) + " and " + (items.size() - LISTED) + " more";
  }

  /** A decimal without exponent or trailing zeros. */
  public static String number(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /**
   * A decimal with commas between its thousands.
   *
   * @since 0.2
   */
  public static String grouped(BigDecimal value) {
    StringBuilder text = new StringBuilder(number(value.abs()));
    for (int at = (text + ".").indexOf('.') - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (value.signum() < 0 ? "-" : "") + text;
  }

  /**
   * An amount for people, with the study's currency if it names one.
   *
   * @since 0.2
   */
  public static String money(Study study, BigDecimal amount) {
    return (grouped(amount) + " " + study.get(ReportSettings.CURRENCY)).strip();
  }

  /** The shortest decimal that reads back as this finite value. */
  public static String number(double value) {
    if (value % 1 == 0 && Math.abs(value) <= Integer.MAX_VALUE) {
      return Integer.toString((int) value);
    }
    BigDecimal decimal = decimal(value);
    return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
  }

  /** A finite value with at most this many significant digits. */
  public static String rounded(double value, int digits) {
    return number(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  /**
   * The decimal that was written where this value was read. Java 17's own conversion can add
   * digits.
   */
  public static BigDecimal decimal(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value);
    if (decimal.precision() > 15) {
      BigDecimal shorter = decimal.round(new MathContext(15));
      decimal = Double.compare(shorter.doubleValue(), value) == 0 ? shorter : decimal;
    }
    return decimal.stripTrailingZeros();
  }

  /** A table's column key as a heading, such as {@code Bus} or {@code PMU}. */
  public static String heading(String key) {
    int capitals =
        key.equals("kV")
            ? 0
            : key.matches("pmu|boi|sori") ? key.length() : Math.min(1, key.length());
    return key.substring(0, capitals).toUpperCase(Locale.ROOT) + key.substring(capitals);
  }

  /** How far a search is. The measure is empty for a cost. */
  public static String standing(String measure, BigDecimal best, BigDecimal bound) {
    if (!measure.isEmpty() && best.signum() == 0 && bound.signum() == 0) {
      return measure;
    }
    return (measure.isEmpty() ? "" : measure + ": ")
        + "best "
        + grouped(best)
        + ", bound "
        + grouped(bound)
        + (best.max(bound).signum() > 0
            ? ", gap "
                + number(
                    best.subtract(bound)
                        .abs()
                        .movePointRight(2)
                        .divide(best.max(bound), new MathContext(2, RoundingMode.UP)))
                + " %"
            : "");
  }

  /**
   * Further clauses for a message, each after a semicolon.
   *
   * @since 0.2
   */
  public static String appended(List<String> clauses) {
    return clauses.stream().map("; "::concat).collect(Collectors.joining());
  }
}
