package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.List;

/** What an editor can fold: blocks, and comments of several lines. It needs no parser. */
public final class Folds {
  private Folds() {}

  public static List<Span> of(String text) {
    List<Span> folds = new ArrayList<>();
    int open = -1;
    boolean inComments = false;
    for (Token token : Token.in(text, 0, text.length())) {
      Span span = token.span();
      boolean comment = token.kind() == Token.Kind.COMMENT;
      if (comment
          && inComments
          && lineEnds(text, folds.get(folds.size() - 1).end(), span.offset()) <= 1) {
        int start = folds.remove(folds.size() - 1).offset();
        folds.add(new Span(start, span.end() - start));
      } else if (comment
          && text.substring(Span.lineStart(text, span.offset()), span.offset()).isBlank()) {
        folds.add(span);
      } else if (!comment && text.charAt(span.offset()) == '{') {
        open = span.offset();
      } else if (!comment && text.charAt(span.offset()) == '}' && open >= 0) {
        folds.add(new Span(open, span.end() - open));
        open = -1;
      }
      inComments = comment && !folds.isEmpty() && folds.get(folds.size() - 1).end() == span.end();
    }
    folds.removeIf(fold -> lineEnds(text, fold.offset(), fold.end()) == 0);
    return folds;
  }

  private static long lineEnds(String text, int start, int end) {
    return text.substring(start, end).chars().filter(c -> c == '\n').limit(2).count();
  }
}
