package org.phasorplan.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Issue;
import org.phasorplan.core.InputException;
import org.phasorplan.dsl.GridText;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.model.GridFactory;

/**
 * The language's services for one file that is being edited. Imported files are read once, and
 * again only when they change. Every method may parse, and waits for the others, so none belongs on
 * a user interface's thread.
 */
public final class EditorModel {
  private final Path path;
  private final List<GridText> parsed = new ArrayList<>(1);
  private Optional<Snapshot> last = Optional.empty();

  /**
   * @param path where the text is or would be stored
   */
  public EditorModel(Path path) {
    this.path = path.toAbsolutePath().normalize();
  }

  public Path path() {
    return path;
  }

  private GridText parse(String text) {
    if (parsed.isEmpty()) {
      parsed.add(GridText.parse(path, text));
    } else {
      parsed.get(0).update(text);
    }
    return parsed.get(0);
  }

  public synchronized Snapshot analyse(String text) {
    if (last.filter(known -> known.text().equals(text) && !known.dependencies().isStale())
        .isEmpty()) {
      last = Optional.of(snapshot(text));
    }
    return last.orElseThrow();
  }

  private Snapshot snapshot(String text) {
    GridText grid = parse(text);
    boolean parses = !grid.hasSyntaxErrors();
    List<Issue> issues = grid.review();
    List<StudyText> studies = studies(grid);
    QuickFixes fixes = new QuickFixes(grid, studies);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Issue issue : issues) {
      Span span = span(issue, text);
      diagnostics.add(
          new Diagnostic(
              grid.problem(issue),
              span,
              issue.isSyntaxError()
                  ? QuickFixes.repairs(issue)
                  : !parses
                      ? List.of()
                      : fixes.of(issue, span).stream()
                          .map(fix -> guarded(fix, text, issues))
                          .toList()));
    }
    Links links = Links.of(grid.root(), grid.text());
    return new Snapshot(
        path,
        text,
        diagnostics,
        studies,
        new Outline(grid.text()).of(grid.root()),
        links.links,
        links.mentions,
        parses,
        grid.dependencies(),
        grid.readings());
  }

  private static Span span(Issue issue, String text) {
    int offset =
        Math.max(0, Math.min(Objects.requireNonNullElse(issue.getOffset(), 0), text.length() - 1));
    return new Span(
        offset,
        Math.min(
            Math.max(1, Objects.requireNonNullElse(issue.getLength(), 1)), text.length() - offset));
  }

  /** Trying a fix takes a validation, so that waits until it is chosen. */
  private Fix guarded(Fix fix, String text, List<Issue> issues) {
    List<String> before = errors(issues);
    return new Fix(
        fix.label(),
        progress -> {
          Edit edit = fix.edit().apply(progress);
          List<Issue> found = issues(edit.applyTo(text));
          List<String> after = errors(found);
          if (after.size() > before.size() || found.stream().anyMatch(Issue::isSyntaxError)) {
            throw new InputException(
                "this fix is not made, since it would bring an error: "
                    + after.stream()
                        .filter(error -> !before.contains(error))
                        .findFirst()
                        .orElse(after.get(0)));
          }
          return edit;
        });
  }

  private synchronized List<Issue> issues(String text) {
    return parse(text).issues(false);
  }

  private static List<String> errors(List<Issue> issues) {
    return issues.stream()
        .filter(issue -> issue.getSeverity() == Severity.ERROR)
        .map(Issue::getMessage)
        .toList();
  }

  private static List<StudyText> studies(GridText grid) {
    if (grid.root().getStudies().isEmpty()) {
      return grid.document().networks().stream()
          .map(
              network ->
                  new StudyText(
                      DeclaredStudy.plain(network),
                      grid.text(),
                      Optional.empty(),
                      0,
                      List.of(),
                      plain(network.name())))
          .toList();
    }
    return grid.root().getStudies().stream()
        .flatMap(
            study ->
                grid
                    .translation()
                    .flatMap(translation -> translation.study(study))
                    .map(
                        declared ->
                            new StudyText(
                                declared,
                                grid.text(),
                                Optional.of(Span.of(NodeModelUtils.getNode(study))),
                                study.getAnalyses().size(),
                                Statement.in(study),
                                EcoreUtil.copy(study)))
                    .stream())
        .toList();
  }

  private static org.phasorplan.model.Study plain(String name) {
    org.phasorplan.model.Study study = GridFactory.eINSTANCE.createStudy();
    study.setName(name);
    return study;
  }

  /** What can be written at the caret, best first. */
  public synchronized List<Proposal> complete(String text, int caret) {
    return new Completion(parse(text), new Caret(text, caret)).proposals();
  }

  /**
   * The edits that give the standard layout, in the text's order. Each changes blanks alone.
   *
   * @throws InputException while the text has syntax errors
   */
  public List<Edit> layOut(String text) {
    return Edit.ofBlanks(text, formatted(text));
  }

  /**
   * @deprecated {@link #layOut} makes small edits, which leave the caret where it is
   */
  @Deprecated
  public Edit format(String text) {
    return Edit.between(text, formatted(text));
  }

  private synchronized String formatted(String text) {
    GridText grid = parse(text);
    if (grid.hasSyntaxErrors()) {
      throw new InputException(grid.problems());
    }
    return grid.formatted();
  }

  /**
   * An edit of one study that leaves the file free of errors.
   *
   * @param study its name, or the empty string for the first
   * @throws InputException with the error that the file has, or would have
   */
  public synchronized Edit change(String text, String study, Function<StudyText, Edit> change) {
    Edit edit = change.apply(analyse(text).study(study));
    try {
      analyse(edit.applyTo(text)).study("");
    } catch (InputException e) {
      throw new InputException(e.problem().message());
    }
    return edit;
  }
}
