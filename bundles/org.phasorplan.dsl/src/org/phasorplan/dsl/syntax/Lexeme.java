package org.phasorplan.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.phasorplan.dsl.parser.antlr.internal.InternalGridLexer;
import org.phasorplan.dsl.parser.antlr.internal.InternalGridParser;

/**
 * A token of the language's own lexer.
 *
 * @param type a keyword in single quotes, or a terminal's name such as {@code RULE_ID}
 * @param indent the blanks before it if it is the first of its line, else -1
 */
public record Lexeme(String text, String type, int offset, int indent) {
  private static final Set<String> COMMENTS = Set.of("RULE_SL_COMMENT", "RULE_ML_COMMENT");

  /** Without blanks and comments. */
  public static List<Lexeme> in(String text) {
    return in(text, type -> !COMMENTS.contains(type));
  }

  public static List<Lexeme> comments(String text) {
    return in(text, COMMENTS::contains);
  }

  private static List<Lexeme> in(String text, Predicate<String> wanted) {
    List<Lexeme> lexemes = new ArrayList<>();
    InternalGridLexer lexer = new InternalGridLexer(new ANTLRStringStream(text));
    int lineStart = 0;
    boolean first = true;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      String type = String.valueOf(InternalGridParser.tokenNames[token.getType()]);
      int offset = ((CommonToken) token).getStartIndex();
      String own =
          text.substring(offset, Math.min(text.length(), ((CommonToken) token).getStopIndex() + 1));
      boolean blank = type.equals("RULE_WS");
      if (!blank && wanted.test(type)) {
        lexemes.add(new Lexeme(own.stripTrailing(), type, offset, first ? offset - lineStart : -1));
      }
      first &= blank || COMMENTS.contains(type);
      if (own.indexOf('\n') >= 0) {
        lineStart = offset + own.lastIndexOf('\n') + 1;
        first = true;
      }
    }
    return lexemes;
  }

  public int end() {
    return offset + text.length();
  }

  public boolean startsLine() {
    return indent >= 0;
  }

  boolean is(String word) {
    return text.equals(word);
  }

  boolean isSign() {
    return !text.isEmpty() && text.matches("[^\\p{L}\\p{N}_\"]{1,2}");
  }
}
