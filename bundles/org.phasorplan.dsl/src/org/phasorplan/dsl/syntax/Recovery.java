package org.phasorplan.dsl.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.validation.Issue;

/** A text's syntax errors, and what is left of it to check for others. */
public final class Recovery {
  /** A file with more is no text of the language. */
  private static final int MAX_ERRORS = 100;

  private final String text;
  private final Walk walk;

  Recovery(String text, Walk walk) {
    this.text = text;
    this.walk = walk;
  }

  /** One for each faulty statement, with its {@link Repair}s. */
  public List<Issue> errors() {
    List<Issue> errors = new ArrayList<>();
    for (Mistake mistake : walk.mistakes.subList(0, Math.min(MAX_ERRORS, walk.mistakes.size()))) {
      int untold = errors.size() + 1 < MAX_ERRORS ? 0 : walk.mistakes.size() - MAX_ERRORS;
      Issue.IssueImpl issue = new Issue.IssueImpl();
      issue.setSeverity(Severity.ERROR);
      issue.setSyntaxError(true);
      issue.setCode(Diagnostic.SYNTAX_DIAGNOSTIC);
      issue.setMessage(mistake.message() + (untold > 0 ? " (and " + untold + " more below)" : ""));
      issue.setOffset(mistake.offset());
      issue.setLength(mistake.length());
      issue.setData(Repair.toData(mistake.repairs()));
      errors.add(located(issue));
    }
    return errors;
  }

  /** The text without its faulty statements. Every offset stays as it is. */
  public String mended() {
    return walk.mended.toString();
  }

  /**
   * The syntax errors, and those errors of the mended text that cannot be their echo.
   *
   * @param ofLinking whether an issue is about an unknown name
   */
  public List<Issue> with(List<Issue> ofMended, Predicate<Issue> ofLinking) {
    Set<String> lost = walk.doubtful.stream().map(Lexeme::text).collect(Collectors.toSet());
    Set<Integer> damaged =
        walk.mistakes.stream().map(mistake -> block(mistake.offset())).collect(Collectors.toSet());
    return Stream.concat(
            errors().stream(),
            ofMended.stream()
                .filter(issue -> issue.getSeverity() == Severity.ERROR && !issue.isSyntaxError())
                .filter(
                    issue ->
                        ofLinking.test(issue)
                            ? !walk.losesNames
                            : !walk.touchesNetworks && !damaged.contains(block(offset(issue))))
                .filter(
                    issue ->
                        Lexeme.in(marked(issue)).stream()
                            .noneMatch(token -> !token.isSign() && lost.contains(token.text())))
                .map(issue -> issue instanceof Issue.IssueImpl own ? located(own) : issue))
        .sorted(Comparator.comparingInt(Recovery::offset))
        .toList();
  }

  private int block(int offset) {
    return Objects.requireNonNullElse(walk.headers.floor(offset), 0);
  }

  private static int offset(Issue issue) {
    return Objects.requireNonNullElse(issue.getOffset(), 0);
  }

  private String marked(Issue issue) {
    return text.substring(
        Math.min(text.length(), offset(issue)),
        Math.min(text.length(), offset(issue) + Objects.requireNonNullElse(issue.getLength(), 0)));
  }

  /** A brace may have taken the place of a line's end in the mended text. */
  private Issue located(Issue.IssueImpl issue) {
    int offset = offset(issue);
    issue.setLineNumber(1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count());
    issue.setColumn(offset - text.lastIndexOf('\n', offset - 1));
    return issue;
  }
}
