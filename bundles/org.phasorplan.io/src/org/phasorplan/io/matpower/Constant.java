package org.phasorplan.io.matpower;

import java.util.OptionalDouble;
import org.phasorplan.core.InputException;

/** Evaluates a constant MATLAB expression, such as {@code 12/sqrt(3)}. */
final class Constant {

  private final MatlabText text;
  private final Workspace workspace;
  private final boolean inMatrix;
  private int depth;

  /**
   * @param inMatrix whether blanks separate values, so that {@code 1 -2} is two and {@code 1 - 2}
   *     is one
   */
  Constant(MatlabText text, Workspace workspace, boolean inMatrix) {
    this.workspace = workspace;
    this.text = text;
    this.inMatrix = inMatrix;
  }

  /** Reads one value, and the blanks after it. */
  double read() {
    double value = product();
    while (atSign()) {
      value += text.next() == '-' ? -product() : product();
    }
    return value;
  }

  private boolean atSign() {
    boolean startsValue =
        inMatrix
            && depth == 0
            && (MatlabText.isBlank(text.peek(-1)) || text.peek(-1) == '\n')
            && !MatlabText.isBlank(text.peek(1));
    return (text.peek() == '+' || text.peek() == '-') && !startsValue;
  }

  private double product() {
    double value = sign() * power();
    while (atOperator("*/")) {
      boolean divides = text.next() == '/';
      double operand = sign() * power();
      value = divides ? value / operand : value * operand;
    }
    return value;
  }

  /** Moves past the dot of an operator that works cell by cell, as all do here. */
  private boolean atOperator(String operators) {
    return text.peek() == '.' && operators.indexOf(text.peek(1)) >= 0
        ? text.accept('.')
        : operators.indexOf(text.peek()) >= 0;
  }

  private int sign() {
    int sign = 1;
    for (text.skipBlanks(); text.peek() == '-' || text.peek() == '+'; text.skipBlanks()) {
      sign = text.next() == '-' ? -sign : sign;
    }
    return sign;
  }

  private double power() {
    double value = primary();
    while (atOperator("^") && text.accept('^')) {
      value = StrictMath.pow(value, sign() * primary());
    }
    return value;
  }

  private double primary() {
    char first = text.peek();
    double value;
    if (first >= '0' && first <= '9' || first == '.') {
      value = text.number();
    } else if (first == '(') {
      value = parenthesised();
    } else {
      value = named();
    }
    if (text.peek() == '('
        || text.peek() == '.' && ".*/^".indexOf(text.peek(1)) < 0
        || Character.isLetterOrDigit(text.peek())) {
      throw unexpected();
    }
    text.skipBlanks();
    return value;
  }

  private double parenthesised() {
    if (!text.accept('(')) {
      throw unexpected();
    }
    depth++;
    double value = text.nested(this::read);
    depth--;
    if (!text.accept(')')) {
      throw unexpected();
    }
    return value;
  }

  private double named() {
    MatlabText.Mark start = text.mark();
    String name = text.name();
    OptionalDouble variable = workspace.value(name, text);
    if (variable.isPresent()) {
      return variable.getAsDouble();
    }
    return switch (name) {
      case "pi" -> Math.PI;
      case "Inf", "inf" -> Double.POSITIVE_INFINITY;
      case "NaN", "nan" -> Double.NaN;
      case "sqrt" -> Math.sqrt(parenthesised());
      case "abs" -> Math.abs(parenthesised());
      case "sin" -> StrictMath.sin(parenthesised());
      case "cos" -> StrictMath.cos(parenthesised());
      case "tan" -> StrictMath.tan(parenthesised());
      case "acos" -> StrictMath.acos(parenthesised());
      case "exp" -> StrictMath.exp(parenthesised());
      case "" -> throw unexpected();
      default -> {
        text.reset(start);
        throw text.error("'" + name + "' is not a number or a constant expression");
      }
    };
  }

  private InputException unexpected() {
    char found = text.peek();
    return text.error(
        found == MatlabText.END
            ? "the file ends inside a value; is it cut off?"
            : found == '\n'
                ? "the line ends inside a value"
                : "'" + found + "' is unexpected in a number");
  }
}
