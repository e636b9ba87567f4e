package org.phasorplan.analysis;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;

/**
 * A study as a mathematical program for other solvers. Variable i stands for the i-th bus that may
 * get a PMU.
 */
public final class Programs {

  private Programs() {}

  /** Whether {@link #of} writes files with this extension. */
  public static boolean writes(String extension) {
    return extension.equals("lp") || extension.equals("dat-s");
  }

  /**
   * @throws InputException if the study has no such program
   */
  public static String of(Study study, String extension, Progress progress) {
    return of(study, extension, SolveOptions.DEFAULT, progress);
  }

  /**
   * The same within the time limit of the options, whose other values do not matter.
   *
   * @since 0.2
   */
  public static String of(Study study, String extension, SolveOptions options, Progress progress) {
    SolveOptions limit =
        options
            .timeLimit()
            .map(time -> SolveOptions.DEFAULT.withTimeLimit(time.toNanos() / 1e9))
            .orElse(SolveOptions.DEFAULT);
    if (study.candidates().isEmpty()) {
      throw new InputException("no bus may get a PMU, so the program has no variable");
    }
    if (study.maxSori()) {
      throw new InputException(
          "an exported program minimises the cost alone, and does not support max-sori");
    }
    return extension.equals("lp")
        ? CoveringProgram.of(study, limit, progress)
        : SemidefiniteProgram.of(study);
  }

  /** The same, under a comment that says what it is. */
  public static String of(Study study, String extension, String caption, Progress progress) {
    return of(study, extension, caption, SolveOptions.DEFAULT, progress);
  }

  /**
   * @since 0.2
   */
  public static String of(
      Study study, String extension, String caption, SolveOptions options, Progress progress) {
    return (extension.equals("lp") ? "\\ " : "* ")
        + caption.replaceAll("[^ -~]", "?")
        + "\n"
        + of(study, extension, options, progress);
  }

  static String legend(Study study, String comment) {
    int[] sites = study.candidates().stream().toArray();
    return IntStream.range(0, sites.length)
        .mapToObj(
            i ->
                comment
                    + " y"
                    + (i + 1)
                    + ": bus "
                    + study.network().label(sites[i]).replaceAll("[^ -~]", "?")
                    + "\n")
        .collect(Collectors.joining());
  }
}
