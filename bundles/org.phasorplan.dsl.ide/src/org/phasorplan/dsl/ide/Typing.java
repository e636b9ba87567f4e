package org.phasorplan.dsl.ide;

import java.util.Optional;
import org.phasorplan.dsl.GridWriter;

/** What a typed character becomes: braces and quotes close themselves, and blocks indent. */
public final class Typing {
  /**
   * @param caret within the edit's replacement
   */
  public record Change(Edit edit, int caret) {}

  private Typing() {}

  /**
   * @param typed one character, or a line end with the indent of the line before
   */
  public static Optional<Change> of(String text, int offset, String typed) {
    int lineStart = Span.lineStart(text, offset);
    String before = text.substring(lineStart, offset);
    Optional<Token> around =
        Token.in(text, Math.max(0, offset - 1), offset).stream()
            .filter(token -> isInside(token, text, offset))
            .findFirst();
    if (around.isPresent()) {
      boolean closes =
          typed.equals("\"")
              && around.get().kind() == Token.Kind.STRING
              && around.get().span().end() == offset + 1
              && text.charAt(offset) == '"'
              && !before.endsWith("\\");
      return closes ? change(offset, 1, typed, 1) : Optional.empty();
    }
    int next = offset;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    boolean free = next > offset || next == text.length() || ",}".indexOf(text.charAt(next)) >= 0;
    if (typed.equals("\"") && free) {
      return change(offset, 0, "\"\"", 1);
    } else if (typed.equals("{") && free && balance(text) >= 0) {
      return change(offset, 0, "{}", 1);
    } else if (typed.equals("}")) {
      int start = before.isBlank() ? lineStart : offset;
      boolean closed = text.startsWith("}", next) && balance(text) == 0;
      String kept = closed && !before.isBlank() ? text.substring(offset, next) : "";
      return change(start, (closed ? next + 1 : offset) - start, kept + "}", kept.length() + 1);
    } else if (typed.matches("\\R[ \t]*") && before.stripTrailing().endsWith("{")) {
      String inner = typed + GridWriter.INDENT;
      return change(offset, 0, inner + (text.startsWith("}", offset) ? typed : ""), inner.length());
    }
    return Optional.empty();
  }

  private static boolean isInside(Token token, String text, int offset) {
    String own = token.span().in(text);
    return token.kind() == Token.Kind.COMMENT
        ? token.span().end() > offset || !own.endsWith("*/")
        : token.kind() == Token.Kind.STRING
            && (token.span().end() > offset || own.length() == 1 || !own.endsWith("\""));
  }

  /** The opening braces less the closing ones. */
  private static int balance(String text) {
    return Token.in(text, 0, text.length()).stream()
        .mapToInt(token -> text.charAt(token.span().offset()))
        .map(c -> c == '{' ? 1 : c == '}' ? -1 : 0)
        .sum();
  }

  private static Optional<Change> change(int offset, int length, String text, int caret) {
    return Optional.of(new Change(new Edit(new Span(offset, length), text), caret));
  }
}
