package org.phasorplan.io.psse;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.phasorplan.core.InputException;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/** The lines of a RAW file, and the fields of each. */
final class RawLines {
  private final Source source;
  private final Iterator<String> lines;
  private String line = "";
  private List<String> fields = List.of();
  private int number;
  private boolean again;

  RawLines(Source source) {
    this.source = source;
    lines = source.text().lines().iterator();
  }

  int number() {
    return Math.max(1, number);
  }

  String line() {
    return line;
  }

  List<String> fields() {
    return fields;
  }

  /**
   * Moves to the next line, blank or not, but past column headings. Returns false at the end of the
   * file.
   */
  boolean next() {
    boolean found = again;
    while (!found && lines.hasNext()) {
      line = lines.next().replace('\u001A', ' ').replace('\u00A0', ' ');
      number++;
      found = !line.stripLeading().startsWith("@!");
    }
    again = false;
    fields = split(line);
    return found;
  }

  /** The same, but past lines without fields too. */
  boolean nextRecord() {
    boolean found = next();
    while (found && fields.isEmpty()) {
      found = next();
    }
    return found;
  }

  /** Has the next move stay on this line. */
  void stay() {
    again = true;
  }

  /** The next line of a record that has several. */
  List<String> continuation() {
    if (!next()) {
      throw error("the file ends inside a record; is it cut off?");
    }
    return fields;
  }

  InputException error(String message) {
    return source.error(number(), 0, message);
  }

  boolean endsFile() {
    return fields.get(0).equalsIgnoreCase("Q");
  }

  boolean endsSection() {
    return fields.get(0).equals("0") && line.stripLeading().startsWith("0");
  }

  /** Fields are parted by blanks or by one comma, and end at a slash outside quotes. */
  static List<String> split(String line) {
    List<String> fields = new ArrayList<>();
    boolean filled = false;
    for (int at = 0; at < line.length() && line.charAt(at) != '/'; ) {
      char c = line.charAt(at);
      if (c == ',' || Character.isWhitespace(c)) {
        if (c == ',' && !filled) {
          fields.add("");
        }
        filled &= c != ',';
        at++;
        continue;
      }
      boolean quoted = c == '\'' || c == '"';
      int end = quoted ? closingQuote(line, at) : endOfWord(line, at);
      fields.add(line.substring(quoted ? at + 1 : at, end).strip());
      filled = true;
      at = quoted ? end + 1 : end;
    }
    return fields;
  }

  private static boolean isSeparator(String line, int at) {
    return at >= line.length()
        || line.charAt(at) == ','
        || line.charAt(at) == '/'
        || Character.isWhitespace(line.charAt(at));
  }

  private static int endOfWord(String line, int start) {
    int end = start;
    while (!isSeparator(line, end)) {
      end++;
    }
    return end;
  }

  /**
   * An apostrophe inside a name is not followed by a comma, by the line's end, or by blanks and
   * another field.
   */
  private static int closingQuote(String line, int opening) {
    char quote = line.charAt(opening);
    int first = line.indexOf(quote, opening + 1);
    for (int at = first; at >= 0; at = line.indexOf(quote, at + 1)) {
      int after = at + 1;
      while (after < line.length() && Character.isWhitespace(line.charAt(after))) {
        after++;
      }
      boolean anotherField =
          after > at + 1
              && after < line.length()
              && (Fields.parse(line.substring(after, endOfWord(line, after))).isPresent()
                  || line.charAt(after) == quote && !isSeparator(line, after + 1)
                  || line.startsWith("' ", after)
                      && line.indexOf(quote, after + 1) > 0
                      && line.indexOf(',') < 0);
      if (after == line.length()
          || line.charAt(after) == ','
          || line.charAt(after) == '/'
          || anotherField) {
        return at;
      }
    }
    return first < 0 ? line.length() : first;
  }
}
