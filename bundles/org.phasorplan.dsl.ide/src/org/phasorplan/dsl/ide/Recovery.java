package org.phasorplan.dsl.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.xtext.validation.Issue;
import org.phasorplan.dsl.GridText;

/**
 * Blanks out what does not parse, so that the rest of a file can still be checked. Every offset
 * stays as it is.
 */
final class Recovery {
  /** Each costs a few parses. */
  private static final int MAX_ERRORS = 8;

  /** The syntax errors, none of which is the echo of another. */
  final List<Issue> errors = new ArrayList<>();

  /** The words that were blanked out, and that the rest may miss. */
  final Set<String> lost = new HashSet<>();

  /** Without syntax errors, if that could be had; else the text itself. */
  final String text;

  private final Function<String, GridText> parser;

  Recovery(String original, Function<String, GridText> parser) {
    this.parser = parser;
    String mended = original;
    Optional<Issue> error = firstError(original);
    while (error.isPresent() && errors.size() < MAX_ERRORS) {
      errors.add(error.get());
      int furthest = offset(error.get(), mended);
      String before = mended;
      for (String trial : trials(before, furthest)) {
        Optional<Issue> next = firstError(trial);
        int reached = next.map(issue -> offset(issue, trial)).orElse(Integer.MAX_VALUE);
        if (reached > furthest) {
          furthest = reached;
          mended = trial;
          error = next;
        }
        if (next.isEmpty()
            || reached > endOfNextLines(before, offset(errors.get(errors.size() - 1), before))) {
          break;
        }
      }
      if (mended.equals(before)) {
        break;
      }
    }
    text = error.isEmpty() ? mended : original;
    for (Token token :
        errors.isEmpty() ? List.<Token>of() : Token.in(original, 0, original.length())) {
      if (text.charAt(token.span().offset()) == ' ') {
        lost.add(token.span().in(original));
      }
    }
  }

  private Optional<Issue> firstError(String trial) {
    GridText grid = parser.apply(trial);
    return grid.hasSyntaxErrors() ? grid.issues(false).stream().findFirst() : Optional.empty();
  }

  private static int offset(Issue issue, String text) {
    return issue.getMessage().startsWith("the file ends")
        ? text.length()
        : Math.min(text.length(), Objects.requireNonNullElse(issue.getOffset(), 0));
  }

  /** An error before the end of the next line with text may be the same mistake. */
  private static int endOfNextLines(String text, int offset) {
    int next = Span.lineEnd(text, offset);
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return Span.lineEnd(text, next);
  }

  /** The least loss comes first. */
  private static List<String> trials(String text, int offset) {
    List<Token> tokens = Token.in(text, 0, text.length());
    int previous =
        tokens.stream()
            .filter(token -> token.kind() != Token.Kind.COMMENT)
            .mapToInt(token -> token.span().offset())
            .filter(start -> start < offset)
            .max()
            .orElse(0);
    int[] blocks =
        tokens.stream()
            .filter(token -> token.startsBlock(text))
            .mapToInt(token -> token.span().offset())
            .toArray();
    List<String> trials = new ArrayList<>();
    if (offset == text.length()) {
      trials.add(text + "\n}");
    } else if (Arrays.binarySearch(blocks, offset) > 0
        && Character.isWhitespace(text.charAt(offset - 1))) {
      trials.add(closedBefore(text, offset));
    }
    trials.add(blanked(text, offset, Span.lineEnd(text, offset), false));
    trials.add(blanked(text, Span.lineStart(text, previous), offset, false));
    trials.add(blanked(text, Span.lineStart(text, offset), Span.lineEnd(text, offset), false));
    trials.add(blanked(text, Span.lineStart(text, offset), Span.lineEnd(text, offset), true));
    trials.add(
        blanked(
            text,
            Arrays.stream(blocks).filter(start -> start < offset).max().orElse(0),
            Arrays.stream(blocks).filter(start -> start >= offset).min().orElse(text.length()),
            true));
    return trials.stream().distinct().filter(trial -> !trial.equals(text)).toList();
  }

  /** The brace takes the place of a blank. */
  private static String closedBefore(String text, int offset) {
    return text.substring(0, offset - 1) + "}" + text.substring(offset);
  }

  private static String blanked(String text, int start, int end, boolean braces) {
    return text.substring(0, start)
        + text.substring(start, end)
            .replaceAll(
                braces ? "[^\r\n\\x{10000}-\\x{10FFFF}]" : "[^{}\r\n\\x{10000}-\\x{10FFFF}]", " ")
            .replaceAll("[\\x{10000}-\\x{10FFFF}]", "  ")
        + text.substring(end);
  }
}
