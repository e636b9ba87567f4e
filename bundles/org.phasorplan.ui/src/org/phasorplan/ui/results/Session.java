package org.phasorplan.ui.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.report.Answer;
import org.phasorplan.report.Origin;
import org.phasorplan.report.RunModels;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.ui.project.OpenTexts;

/**
 * What running a study gave: one report for each of its analyses.
 *
 * @param source the text that was run
 * @param posed the study with the statements of the Analysis box
 * @param inputs the checksum of each file that was read
 * @param network the checksum of its network
 * @param search how the last search went, if it told
 */
public record Session(
    Snapshot source,
    String study,
    Study posed,
    SolveOptions options,
    List<Shown> reports,
    Map<String, String> inputs,
    String network,
    Optional<Chart> search) {
  /** What has changed since. */
  public enum Change {
    NOTHING,
    SOURCE,
    NETWORK
  }

  /**
   * Looks at the disk.
   *
   * @param now the study as the editor has it, if it has no error
   */
  Change change(Optional<StudyText> now) {
    try {
      if (!source.dependencies().isStale() && OpenTexts.text(source.path()).equals(source.text())) {
        return Change.NOTHING;
      }
    } catch (InputException e) {
      return Change.SOURCE;
    }
    return now.filter(
                text -> !RunModels.checksum(text.declared().study().network()).equals(network))
            .isPresent()
        ? Change.NETWORK
        : Change.SOURCE;
  }

  Answer answer(Shown shown) {
    return new Answer(
        posed,
        shown.question(),
        options,
        shown.report() instanceof KeptReport kept ? kept.consistent() : shown.report());
  }

  /** The text may not be saved, so it is the text itself that has the checksum. */
  static Map<String, String> inputs(Snapshot source, List<Path> named) {
    Map<String, String> inputs =
        Origin.checksums(
            Stream.of(List.of(source.path()), source.dependencies().files(), named)
                .flatMap(Collection::stream)
                .toList());
    inputs.put(
        source.path().toString(), Origin.checksum(source.text().getBytes(StandardCharsets.UTF_8)));
    return inputs;
  }
}
