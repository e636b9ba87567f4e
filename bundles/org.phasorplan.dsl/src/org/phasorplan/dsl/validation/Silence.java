package org.phasorplan.dsl.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.phasorplan.core.Suggestions;
import org.phasorplan.dsl.syntax.Lexeme;
import org.phasorplan.dsl.syntax.Repair;

/** The comments that switch warnings off, for a statement or for the file. */
public final class Silence {
  public static final String STATEMENT = "ignore-warning";
  public static final String FILE = STATEMENT + "-in-file";

  private static final Pattern ORDER =
      Pattern.compile(
          "/[/*]\\s*("
              + FILE
              + "|"
              + STATEMENT
              + ")(?![\\w-])[:\\s]*((?:[\\w-]+(?:\\s*,\\s*[\\w-]+)*)?)");
  private static final List<String> KINDS =
      Arrays.stream(org.phasorplan.core.review.Check.values()).map(check -> check.id()).toList();

  /**
   * @param kinds empty for all
   */
  private record Order(int start, int end, List<String> kinds) {}

  /** A kind of warning that a comment names, and that does not exist. */
  record Unknown(int offset, int length, String message) {}

  final List<Unknown> unknown = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();

  /** For the file of this element, if that is a text. */
  Silence(EObject element) {
    String text =
        element.eResource() instanceof XtextResource resource
            ? resource.getParseResult().getRootNode().getText()
            : "";
    if (text.contains(STATEMENT)) {
      List<Lexeme> tokens = Lexeme.in(text);
      Lexeme.comments(text).forEach(comment -> read(comment, tokens));
    }
  }

  private void read(Lexeme comment, List<Lexeme> tokens) {
    Matcher order = ORDER.matcher(comment.text());
    if (!order.lookingAt()) {
      return;
    }
    List<String> kinds =
        order.group(2).isEmpty() ? List.of() : List.of(order.group(2).split("\\s*,\\s*"));
    for (String kind : kinds) {
      if (!KINDS.contains(kind)) {
        String hint = Suggestions.hint(kind, KINDS);
        unknown.add(
            new Unknown(
                comment.offset() + comment.text().indexOf(kind, order.start(2)),
                kind.length(),
                "there is no kind of warning '"
                    + kind
                    + "'"
                    + (hint.isEmpty()
                        ? "; a warning ends in its kind, and the comment alone switches all off"
                        : hint)));
      }
    }
    if (order.group(1).equals(FILE)) {
      orders.add(new Order(0, Integer.MAX_VALUE, kinds));
      return;
    }
    int first = 0;
    while (first < tokens.size() && tokens.get(first).offset() < comment.offset()) {
      first++;
    }
    // A comment at the end of a line is about that line, and else about the next.
    first -= comment.startsLine() ? 0 : 1;
    while (first > 0 && first < tokens.size() && !tokens.get(first).startsLine()) {
      first--;
    }
    if (first >= 0 && first < tokens.size()) {
      orders.add(new Order(tokens.get(first).offset(), end(tokens, first), kinds));
    }
  }

  /**
   * Of the statement, which goes on after a comma, in deeper lines, and to the end of its block.
   */
  private static int end(List<Lexeme> tokens, int first) {
    boolean open = false;
    int next = first + 1;
    while (next < tokens.size()) {
      String before = tokens.get(next - 1).text();
      open = before.equals("{") || open && !before.equals("}");
      if (tokens.get(next).startsLine()
          && !open
          && !before.equals(",")
          && tokens.get(next).indent() <= tokens.get(first).indent()) {
        break;
      }
      next++;
    }
    return tokens.get(next - 1).end();
  }

  /**
   * @param kind the id of a check, or the code of any other warning
   */
  boolean covers(int offset, String kind) {
    return orders.stream()
        .anyMatch(
            order ->
                order.start <= offset
                    && offset < order.end
                    && (order.kinds.isEmpty() || order.kinds.contains(kind)));
  }

  /** The repairs that switch a warning off; none unless it is of a kind that can be named. */
  public static List<Repair> repairs(String kind, String text, int offset) {
    int line = text.lastIndexOf('\n', offset - 1) + 1;
    String indent = text.substring(line, offset).replaceFirst("\\S.*", "");
    String end = text.contains("\r\n") ? "\r\n" : "\n";
    return !KINDS.contains(kind)
        ? List.of()
        : List.of(
            new Repair(
                "Ignore this warning here", line, 0, indent + "// " + STATEMENT + " " + kind + end),
            new Repair(
                "Ignore all warnings '" + kind + "' in this file",
                0,
                0,
                "// " + FILE + " " + kind + end));
  }
}
