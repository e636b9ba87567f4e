package org.phasorplan.io.common;

import java.util.OptionalDouble;
import org.phasorplan.core.InputException;

/** One record of a file, by the names of its fields. */
public interface Fields {
  /** The field without blanks around it; the empty string if it is omitted. */
  String text(String name);

  default boolean has(String name) {
    return !text(name).isEmpty();
  }

  /**
   * @throws InputException if the field is omitted, or is no finite number
   */
  default double number(String name) {
    if (!has(name)) {
      throw new InputException("the field " + name + " is missing");
    }
    return parse(text(name))
        .orElseThrow(
            () ->
                new InputException(
                    "the field " + name + " is '" + text(name) + "', which is not a number"));
  }

  default double number(String name, double omitted) {
    return has(name) ? number(name) : omitted;
  }

  /** For a value that only describes: NaN unless the field is a finite number. */
  default double optional(String name) {
    return parse(text(name)).orElse(Double.NaN);
  }

  /** A name or a number, which pandas may have written as a float. */
  default String code(String name) {
    return text(name).replaceFirst("^(\\d+)\\.0$", "$1");
  }

  /**
   * @throws InputException if the field is neither true nor false, nor 1 or 0
   */
  default boolean flag(String name, boolean omitted) {
    if (!text(name).matches("(?i)|true|false|[01](\\.0)?")) {
      throw new InputException(
          "the field " + name + " is '" + text(name) + "', and not true or false");
    }
    return has(name) ? text(name).matches("(?i)true|1(\\.0)?") : omitted;
  }

  default int whole(String name, int omitted) {
    double value = number(name, omitted);
    if (value % 1 != 0 || Math.abs(value) > Integer.MAX_VALUE) {
      throw new InputException(
          "the field " + name + " is '" + text(name) + "', which is not a whole number");
    }
    return (int) value;
  }

  /** A finite decimal, also with Fortran's D before its exponent. */
  static OptionalDouble parse(String text) {
    try {
      char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
      // Java itself would also take NaN, hexadecimal, and a letter for the type.
      double value =
          (Character.isDigit(last) || last == '.') && text.indexOf('x') < 0 && text.indexOf('X') < 0
              ? Double.parseDouble(text.replace('D', 'E').replace('d', 'e'))
              : Double.NaN;
      return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }
}
