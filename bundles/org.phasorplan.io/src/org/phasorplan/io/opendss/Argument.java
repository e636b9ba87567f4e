package org.phasorplan.io.opendss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.phasorplan.core.InputException;
import org.phasorplan.io.common.Fields;

/**
 * One word of a command.
 *
 * @param name in lower case; empty for a value that is given by its position
 */
record Argument(String name, String value) {
  private static final String OPENING = "\"'([{";
  private static final String CLOSING = "\"')]}";

  /** Up to a comment. Blanks may stand around an equals sign. */
  static List<Argument> split(String line) {
    List<Argument> arguments = new ArrayList<>();
    boolean named = false;
    for (int at = 0; at < line.length() && line.charAt(at) != '!' && !line.startsWith("//", at); ) {
      char c = line.charAt(at);
      if (c == '=' || c == ',' || Character.isWhitespace(c)) {
        named |= c == '=' && !arguments.isEmpty();
        at++;
        continue;
      }
      int quote = OPENING.indexOf(c);
      int end =
          quote >= 0
              ? line.indexOf(CLOSING.charAt(quote), at + 1)
              : c == '~' && arguments.isEmpty() ? at + 1 : endOfWord(line, at);
      String value =
          line.substring(quote >= 0 ? at + 1 : at, end < 0 ? line.length() : end).strip();
      arguments.add(
          new Argument(
              named ? arguments.remove(arguments.size() - 1).value.toLowerCase(Locale.ROOT) : "",
              value));
      named = false;
      at = end < 0 ? line.length() : quote >= 0 ? end + 1 : end;
    }
    return arguments;
  }

  private static int endOfWord(String line, int start) {
    int end = start;
    while (end < line.length()
        && "=,!".indexOf(line.charAt(end)) < 0
        && !Character.isWhitespace(line.charAt(end))
        && !line.startsWith("//", end)) {
      end++;
    }
    return end;
  }

  static List<String> items(String array) {
    return Arrays.stream(array.split("[\\s,|\"']+")).filter(item -> !item.isEmpty()).toList();
  }

  /** A number, or a calculation in reverse Polish notation such as {@code 8 1000 /}. */
  static double number(String text) {
    Deque<Double> stack = new ArrayDeque<>();
    for (String item : items(text.toLowerCase(Locale.ROOT))) {
      int operands = item.matches("[-+*/^]") ? 2 : item.matches("sqr|sqrt|inv") ? 1 : 0;
      double x = operands == 0 || stack.isEmpty() ? Double.NaN : stack.pop();
      double y = operands < 2 || stack.isEmpty() ? Double.NaN : stack.pop();
      stack.push(
          switch (item) {
            case "+" -> y + x;
            case "-" -> y - x;
            case "*" -> y * x;
            case "/" -> y / x;
            case "^" -> StrictMath.pow(y, x);
            case "sqr" -> x * x;
            case "sqrt" -> Math.sqrt(x);
            case "inv" -> 1 / x;
            case "pi" -> Math.PI;
            default -> Fields.parse(item).orElse(Double.NaN);
          });
    }
    if (stack.isEmpty() || !Double.isFinite(stack.getFirst())) {
      throw new InputException("'" + text + "' is not a number");
    }
    return stack.getFirst();
  }
}
