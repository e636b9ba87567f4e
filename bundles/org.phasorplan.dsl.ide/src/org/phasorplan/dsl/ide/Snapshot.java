package org.phasorplan.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.io.FileStamps;
import org.phasorplan.io.Reading;

/**
 * All that an editor shows of one state of a text. It is immutable, so any thread can read it
 * without parsing.
 *
 * @param studies those without errors
 * @param parses whether the text is free of syntax errors
 * @param dependencies the other files that were read for it
 * @param tables what was made of the tables among those
 */
public record Snapshot(
    Path path,
    String text,
    List<Diagnostic> diagnostics,
    List<StudyText> studies,
    List<OutlineEntry> outline,
    List<Link> links,
    List<Mention> mentions,
    boolean parses,
    FileStamps dependencies,
    List<Reading> tables) {
  public Snapshot {
    diagnostics = List.copyOf(diagnostics);
    studies = List.copyOf(studies);
    outline = List.copyOf(outline);
    links = List.copyOf(links);
    mentions = List.copyOf(mentions);
    tables = List.copyOf(tables);
  }

  /**
   * @deprecated Give the mentions too.
   */
  @Deprecated
  public Snapshot(
      Path path,
      String text,
      List<Diagnostic> diagnostics,
      List<StudyText> studies,
      List<OutlineEntry> outline,
      List<Link> links,
      FileStamps dependencies) {
    this(
        path, text, diagnostics, studies, outline, links, List.of(), true, dependencies, List.of());
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(diagnostic -> diagnostic.problem().isError());
  }

  public Optional<Mention> mentionAt(int offset) {
    return mentions.stream().filter(mention -> mention.span().touches(offset)).findFirst();
  }

  /** Where this file names what is at the offset. */
  public List<Mention> occurrences(int offset) {
    return mentionAt(offset)
        .map(
            at ->
                mentions.stream()
                    .filter(mention -> mention.referent().equals(at.referent()))
                    .toList())
        .orElse(List.of());
  }

  public Optional<Link> linkAt(int offset) {
    return links.stream().filter(link -> link.span().touches(offset)).findFirst();
  }

  public Optional<StudyText> studyAt(int offset) {
    return studies.stream()
        .filter(study -> study.span().filter(span -> span.touches(offset)).isPresent())
        .findFirst();
  }

  /**
   * The study of this name, or the first one for the empty string.
   *
   * @throws InputException if the file has an error, or no such study
   */
  public StudyText study(String name) {
    List<Problem> problems = diagnostics.stream().map(Diagnostic::problem).toList();
    if (problems.stream().anyMatch(Problem::isError)) {
      throw new InputException(problems);
    }
    return studies.stream()
        .filter(study -> name.isEmpty() || study.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    path.toString(),
                    0,
                    0,
                    name.isEmpty()
                        ? "the file declares no network, and imports none"
                        : "there is no study '" + name + "'"));
  }
}
