package org.phasorplan.cli;

import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Study;
import org.phasorplan.io.Source;
import org.phasorplan.report.EstimatorFolder;
import org.phasorplan.report.StudyReport;
import picocli.CommandLine.Option;

/** The folder for a state estimator, on the commands whose answer is one plan. */
final class EstimatorOption {
  static final String NAME = "--estimator";
  static final Set<String> COMMANDS = Set.of("place", "check", "rollout");

  @Option(
      names = NAME,
      paramLabel = "FOLDER",
      description =
          "Also write the measurements, the Jacobian and the weights for a state estimator.")
  @Nullable
  String folder;

  /** Checks the place before any work is done, and returns what writes the files. */
  Consumer<StudyReport> writer(Source input, Study study, Terminal terminal) {
    String name = folder;
    if (name == null) {
      return report -> {};
    }
    if (name.isEmpty()) {
      throw new InputException(NAME, 0, 0, "the folder's name is empty");
    }
    EstimatorFolder files = new EstimatorFolder(Arguments.path(name), study, input::files);
    return report ->
        files.write(report, warning -> terminal.warnNow(Problem.warning(name, 0, 0, warning)));
  }
}
