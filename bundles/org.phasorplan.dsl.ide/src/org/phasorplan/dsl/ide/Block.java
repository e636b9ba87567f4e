package org.phasorplan.dsl.ide;

import java.util.List;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.GridWriter;

/** The text of a statement with braces, to add lines to. */
record Block(String text, Span span) {
  private static final int WIDTH = 100;

  /** Writes a line before the closing brace. */
  Edit append(String statement) {
    int brace = span.end() - 1;
    int lineStart = Span.lineStart(text, brace);
    return text.substring(lineStart, brace).isBlank()
        ? Edit.insert(lineStart, GridWriter.INDENT + statement + newline())
        : Edit.insert(brace, newline() + GridWriter.INDENT + statement + newline());
  }

  /** Writes a statement such as {@code require 2, 6}, over as many lines as it needs. */
  Edit appendList(String keyword, List<String> labels) {
    return append(list(keyword, labels));
  }

  Edit appendAll(List<String> statements) {
    return append(String.join(newline() + GridWriter.INDENT, statements));
  }

  String list(String keyword, List<String> labels) {
    StringBuilder statement = new StringBuilder(keyword);
    int column = GridWriter.INDENT.length() + keyword.length();
    for (int i = 0; i < labels.size(); i++) {
      String item = GridWords.label(labels.get(i)) + (i + 1 < labels.size() ? "," : "");
      boolean wraps = i > 0 && column + 1 + item.length() > WIDTH;
      statement.append(wraps ? newline() + GridWriter.INDENT.repeat(2) : " ").append(item);
      column = (wraps ? 2 * GridWriter.INDENT.length() : column + 1) + item.length();
    }
    return statement.toString();
  }

  private String newline() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }
}
