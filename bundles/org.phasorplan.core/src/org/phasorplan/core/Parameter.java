package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;

/**
 * Something that a user can give a value for, in a setting or an analysis.
 *
 * @param id the command line's option without its dashes
 * @param label what stands for the value in the help, such as {@code LIST}
 */
public record Parameter(String id, Form form, String label, String description) {
  /** How a value is written. Each front reads each form in one place. */
  public enum Form {
    FLAG,
    COUNT,
    NUMBER,
    WORD,
    WORDS,
    BUSES,
    CIRCUITS,
    FILE,
    /** For settings only. */
    FILES,
    /**
     * For settings only.
     *
     * @since 0.2
     */
    QUOTAS;

    public static Form of(String keyword) {
      return Suggestions.choose(
          "type",
          keyword,
          Arrays.copyOf(values(), FILES.ordinal()),
          form -> form.name().toLowerCase(Locale.ROOT));
    }

    /** Whether several values add up. */
    public boolean isList() {
      return this == WORDS || this == BUSES || this == CIRCUITS || this == FILES || this == QUOTAS;
    }
  }

  public String option() {
    return "--" + id;
  }

  /** Reads a value of the form {@link Form#COUNT}. */
  public static int count(String text) {
    try {
      return number(text).intValueExact();
    } catch (ArithmeticException e) {
      throw new InputException("'" + text + "' is not a whole number");
    }
  }

  /** Reads a value of the form {@link Form#NUMBER}. */
  public static BigDecimal number(String text) {
    if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      throw new InputException("'" + text + "' is not a number");
    }
    return new BigDecimal(text.strip());
  }

  /**
   * Whether the text is no file name, but one of the words that the label offers, as in {@code
   * FILE|load}.
   */
  public boolean isWord(String text) {
    return Arrays.stream(label.split("\\|")).skip(1).anyMatch(text::equals);
  }

  /** Refuses a weight that is negative, or that has too many digits to be added exactly. */
  public static void checkWeight(BigDecimal weight) {
    checkAmount("weight", weight);
  }

  /**
   * The same for any amount, by its name.
   *
   * @since 0.2
   */
  public static void checkAmount(String name, BigDecimal amount) {
    if (amount.signum() < 0) {
      throw new InputException(
          "a " + name + " must not be negative, as " + Phrases.number(amount) + " is");
    }
    if (!StudyBuilder.isAddable(amount)) {
      throw new InputException("the " + name + " " + amount + " has too many digits; round it");
    }
  }

  static void checkRange(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(what + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
