package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.dsl.GridWords;

/**
 * The surroundings of a caret, from the tokens before it, so that mistakes elsewhere do not matter.
 */
final class Caret {
  private static final Pattern DASHED_WORD = Pattern.compile("(?<![\\w-])[a-z]+(-[a-z]*)+$");

  /** What is typed so far of the word at the caret. */
  final Span typed;

  final boolean inComment;

  /** The words from the start of the block to its brace, then those of the statement so far. */
  final List<String> words = new ArrayList<>();

  /** The keyword of that statement, or the empty string. */
  final String statement;

  Caret(String text, int offset) {
    List<Token> tokens = Token.in(text, 0, offset);
    Token last =
        tokens.isEmpty()
            ? new Token(Token.Kind.SIGN, new Span(0, 0))
            : tokens.get(tokens.size() - 1);
    boolean touching = last.span().end() >= offset;
    inComment = touching && last.kind() == Token.Kind.COMMENT;
    Matcher dashed = DASHED_WORD.matcher(text).region(Math.max(0, offset - 40), offset);
    int start =
        dashed.find()
                && isDashedWord(
                    dashed.group(), text.substring(Math.max(0, dashed.start() - 7), dashed.start()))
            ? dashed.start()
            : touching && last.kind() != Token.Kind.SIGN ? last.span().offset() : offset;
    typed = new Span(start, offset - start);
    String keyword = "";
    int header = -1;
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.COMMENT || token.span().offset() >= start) {
        continue;
      }
      String word = token.span().in(text);
      if (word.equals("}") || token.startsBlock(text)) {
        words.clear();
        header = -1;
        keyword = word;
      } else if (header >= 0
          && GridWords.STATEMENTS.contains(word)
          && !words.get(words.size() - 1).matches("forbid|per|of|installed")
          && !(keyword.equals("device") && !startsLine(text, token))
          && (!GridWords.SOFT.contains(word) || startsLine(text, token))) {
        words.subList(header, words.size()).clear();
        keyword = word;
      }
      add(word, token, text);
      header = word.equals("{") ? words.size() : header;
    }
    statement = keyword;
  }

  /** Elsewhere a soft keyword is more likely a label. */
  private static boolean startsLine(String text, Token token) {
    int offset = token.span().offset();
    String before = text.substring(text.lastIndexOf('\n', offset) + 1, offset).strip();
    return before.isEmpty() || before.endsWith("{");
  }

  private static boolean isDashedWord(String word, String before) {
    return before.equals("solver ")
        || GridWords.KEYWORDS.stream().anyMatch(keyword -> keyword.startsWith(word));
  }

  /** The parts of a number or a range's dots stay together. */
  private void add(String word, Token token, String text) {
    int offset = token.span().offset();
    boolean joins =
        !words.isEmpty()
            && offset > 0
            && !Character.isWhitespace(text.charAt(offset - 1))
            && (word.equals(".")
                || word.equals("+")
                || words.get(words.size() - 1).matches(".*([.+]|\\d[eE]-)")
                || word.equals("-") && words.get(words.size() - 1).matches(".*\\d[eE]"));
    if (joins) {
      words.add(words.remove(words.size() - 1) + word);
    } else if (!word.equals("}")) {
      words.add(word);
    }
  }

  /** The word this many before the caret, from 1, or the empty string. */
  String back(int count) {
    return count <= words.size() ? words.get(words.size() - count) : "";
  }

  /** The name of the network that the block is, or is on, as it is written. */
  String network() {
    int index = words.isEmpty() || words.get(0).equals("network") ? 1 : 3;
    return index < words.size() ? words.get(index) : "";
  }
}
