package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.phasorplan.dsl.GridWords;

/**
 * A word, string, comment or sign. Finding these needs no parser, so it may be done on any thread
 * at any time.
 */
public record Token(Kind kind, Span span) {
  /** A word is a name or a number. */
  public enum Kind {
    KEYWORD,
    WORD,
    STRING,
    COMMENT,
    SIGN
  }

  private static final List<String> DASHED =
      GridWords.KEYWORDS.stream().filter(keyword -> keyword.contains("-")).toList();

  /** The tokens that overlap the text from {@code start} to {@code end}. */
  public static List<Token> in(String text, int start, int end) {
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < end; ) {
      char first = text.charAt(at);
      int next = endOfQuoteOrComment(text, at);
      Kind kind = first == '"' ? Kind.STRING : Kind.COMMENT;
      if (next == at) {
        next = isWordPart(first) ? endOfWord(text, at, at + 20 >= start) : at + 1;
        kind =
            !isWordPart(first)
                ? Kind.SIGN
                : next > start && GridWords.KEYWORDS.contains(text.substring(at, next))
                    ? Kind.KEYWORD
                    : Kind.WORD;
      }
      if (next > start && !Character.isWhitespace(first) && first != '\u00A0') {
        tokens.add(new Token(kind, new Span(at, next - at)));
      }
      at = next;
    }
    return tokens;
  }

  /** Whether it starts a statement outside any block. The word "rule" may be a label too. */
  boolean startsBlock(String text) {
    String word = span.in(text);
    return GridWords.FILE_STATEMENTS.contains(word)
        && (!GridWords.SOFT.contains(word)
            || text.substring(Span.lineStart(text, span.offset()), span.offset())
                .matches("\\s*|.*\\}\\s*"));
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private static int endOfWord(String text, int start, boolean wanted) {
    int end = start;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return wanted && text.startsWith("-", end) && !Character.isDigit(text.charAt(start))
        ? DASHED.stream()
            .filter(keyword -> text.startsWith(keyword, start))
            .mapToInt(keyword -> start + keyword.length())
            .max()
            .orElse(end)
        : end;
  }

  private static int endOfQuoteOrComment(String text, int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    }
    boolean quote = text.charAt(start) == '"';
    int end = start;
    while ((quote || text.startsWith("//", start))
        && end < text.length()
        && text.charAt(end) != '\n'
        && text.charAt(end) != '\r') {
      char c = text.charAt(end++);
      if (quote && c == '"' && end > start + 1) {
        break;
      }
      end += quote && c == '\\' && end < text.length() && text.charAt(end) >= ' ' ? 1 : 0;
    }
    return end;
  }
}
