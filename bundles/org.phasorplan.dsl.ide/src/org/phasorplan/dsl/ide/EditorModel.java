package org.phasorplan.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Issue;
import org.phasorplan.core.InputException;
import org.phasorplan.dsl.GridText;
import org.phasorplan.io.DeclaredStudy;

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
      last = Optional.of(snapshot(parse(text)));
    }
    return last.orElseThrow();
  }

  private Snapshot snapshot(GridText grid) {
    List<Issue> issues = grid.issues(true);
    List<StudyText> studies = studies(grid);
    QuickFixes fixes = new QuickFixes(grid, studies);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Issue issue : issues) {
      int offset =
          Math.max(
              0,
              Math.min(Objects.requireNonNullElse(issue.getOffset(), 0), grid.text().length() - 1));
      Span span =
          new Span(
              offset,
              Math.min(
                  Math.max(1, Objects.requireNonNullElse(issue.getLength(), 1)),
                  grid.text().length() - offset));
      diagnostics.add(new Diagnostic(grid.problem(issue), span, fixes.of(issue, span)));
    }
    return new Snapshot(
        path,
        grid.text(),
        diagnostics,
        studies,
        new Outline(grid.text()).of(grid.root()),
        Links.of(grid.root()),
        grid.dependencies());
  }

  private static List<StudyText> studies(GridText grid) {
    if (grid.root().getStudies().isEmpty()) {
      return grid.document().networks().stream()
          .map(
              network ->
                  new StudyText(
                      DeclaredStudy.plain(network), grid.text(), Optional.empty(), 0, List.of()))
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
                                Installation.requirements(NodeModelUtils.getNode(study))))
                    .stream())
        .toList();
  }

  /** What can be written at the caret, best first. */
  public synchronized List<Proposal> complete(String text, int caret) {
    return new Completion(parse(text), new Caret(text, caret)).proposals();
  }

  /**
   * @throws InputException while the text has syntax errors
   */
  public synchronized Edit format(String text) {
    GridText grid = parse(text);
    if (grid.hasSyntaxErrors()) {
      throw new InputException(grid.problems());
    }
    return Edit.between(text, grid.formatted());
  }
}
