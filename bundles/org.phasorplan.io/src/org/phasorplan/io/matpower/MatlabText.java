package org.phasorplan.io.matpower;

import java.util.function.DoubleSupplier;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Source;

/** A position in MATLAB source, which knows comments, continuations and strings. */
final class MatlabText {
  static final char END = '\uFFFF';

  private static final int MAX_NESTING = 100;

  /** A double holds so many digits, and ten to this power, exactly; so their quotient is right. */
  private static final int EXACT_DIGITS = 15;

  private final Source source;
  private int nesting;
  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;

  /** A position to return to. */
  record Mark(int at, int line, int lineStart) {}

  MatlabText(Source source) {
    this.source = source;
    text = source.text();
  }

  int line() {
    return line;
  }

  Mark mark() {
    return new Mark(at, line, lineStart);
  }

  void reset(Mark mark) {
    at = mark.at;
    line = mark.line;
    lineStart = mark.lineStart;
  }

  InputException error(String message) {
    return source.error(line, at - lineStart + 1, message);
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return at + ahead >= 0 && at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  char next() {
    char c = peek();
    if (at < text.length()) {
      at++;
    }
    if (c == '\n') {
      line++;
      lineStart = at;
    }
    return c;
  }

  boolean accept(char expected) {
    boolean found = peek() == expected;
    if (found) {
      next();
    }
    return found;
  }

  void expect(char expected) {
    skipBlanks();
    if (!accept(expected)) {
      throw error("'" + expected + "' is expected");
    }
  }

  /** Reads what is inside brackets. */
  double nested(DoubleSupplier inside) {
    try {
      if (++nesting > MAX_NESTING) {
        throw error("parentheses are nested more than " + MAX_NESTING + " deep");
      }
      return inside.getAsDouble();
    } finally {
      nesting--;
    }
  }

  /** The text from a mark to the end of the statement here. The position stays. */
  String statementFrom(Mark start) {
    Mark here = mark();
    skipStatement();
    String statement = text.substring(start.at, at);
    reset(here);
    return statement;
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\u00A0' || c == '\f' || c == '\u001A';
  }

  /** Skips blanks, comments and continuations, but no line end that counts. */
  void skipBlanks() {
    while (true) {
      char c = peek();
      if (isBlank(c)) {
        at++;
      } else if (c == '%' || c == '#') {
        skipComment();
      } else if (c == '.' && text.startsWith("...", at)) {
        at = lineEnd();
        next();
      } else {
        return;
      }
    }
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private void skipComment() {
    int depth = 0;
    while (true) {
      String whole = text.substring(lineStart, lineEnd()).strip();
      depth += whole.equals("%{") ? 1 : whole.equals("%}") ? -1 : 0;
      at = lineEnd();
      if (depth <= 0 || next() == END) {
        return;
      }
    }
  }

  /** A name with any dotted fields, or the empty string. */
  String name() {
    int start = at;
    while (Character.isLetter(peek())
        || at > start
            && (Character.isDigit(peek())
                || peek() == '_'
                || peek() == '.' && Character.isLetter(peek(1)))) {
      at++;
    }
    return text.substring(start, at);
  }

  /**
   * Reads on in a row of a matrix as long as its cells are plain decimals, which nearly all are.
   *
   * @param size the cells of {@code row} that are filled
   * @return those that are filled now
   */
  int plainCells(double[] row, int size) {
    int filled = size;
    while (filled < row.length) {
      double cell = plainCell();
      if (Double.isNaN(cell)) {
        break;
      }
      row[filled++] = cell;
    }
    return filled;
  }

  /** Reads a cell and the blanks after it, or stays and gives NaN if it takes more to read it. */
  private double plainCell() {
    boolean negative = peek() == '-';
    int ahead = negative ? 1 : 0;
    int count = 0;
    long digits = 0;
    long scale = 0;
    char c = peek(ahead);
    for (; isDigit(c) || c == '.' && scale == 0; c = peek(++ahead)) {
      if (c == '.') {
        scale = 1;
      } else {
        count++;
        digits = 10 * digits + c - '0';
        scale *= 10;
      }
    }
    int end = ahead;
    while (c == ' ' || c == '\t') {
      c = peek(++ahead);
    }
    boolean ended = c == ';' || c == '\n' || ahead > end && isDigit(c == '-' ? peek(ahead + 1) : c);
    if (!ended || count == 0 || count > EXACT_DIGITS) {
      return Double.NaN;
    }
    at += ahead;
    double value = (double) digits / Math.max(1, scale);
    return negative ? -value : value;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** An unsigned number. */
  double number() {
    int start = at;
    skipDigits();
    if (peek() == '.' && peek(1) != '.') {
      at++;
      skipDigits();
    }
    if ("eEdD".indexOf(peek()) >= 0) {
      at += peek(1) == '+' || peek(1) == '-' ? 2 : 1;
      skipDigits();
    }
    String written = text.substring(start, at);
    try {
      return Double.parseDouble(written.replace('d', 'e').replace('D', 'e'));
    } catch (NumberFormatException e) {
      at = start;
      throw error("'" + written + "' is not a number");
    }
  }

  private void skipDigits() {
    while (isDigit(peek())) {
      at++;
    }
  }

  /** Whether a string starts here. Right after a value, an apostrophe transposes it instead. */
  boolean atString() {
    char before = peek(-1);
    return peek() == '"'
        || peek() == '\'' && !Character.isLetterOrDigit(before) && ")]}._'".indexOf(before) < 0;
  }

  String string() {
    char quote = next();
    StringBuilder content = new StringBuilder();
    while (true) {
      if (peek() == '\n' || peek() == END) {
        throw error("a string is not closed");
      }
      char c = next();
      if (c == quote && !accept(quote)) {
        return content.toString();
      }
      content.append(c);
    }
  }

  boolean atStatementEnd() {
    skipBlanks();
    return peek() == END || peek() == '\n' || peek() == ';' || peek() == ',';
  }

  /** Moves to the end of the statement, across any brackets. */
  void skipStatement() {
    int opened = line;
    int depth = 0;
    while (!atStatementEnd() || depth > 0) {
      if (peek() == END) {
        throw error(
            "the file ends inside the statement that starts on line "
                + opened
                + "; is it cut off?");
      }
      if (atString()) {
        string();
      } else {
        char c = next();
        depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
      }
    }
  }
}
