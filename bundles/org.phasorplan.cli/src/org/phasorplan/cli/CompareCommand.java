package org.phasorplan.cli;

import org.phasorplan.analysis.Comparison;
import org.phasorplan.core.InputException;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.DeclaredStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Runs every solver that fits the study, each within the time limit or "
            + Comparison.DEFAULT_SECONDS
            + " s.")
final class CompareCommand extends StudyCommand {
  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  DeclaredStudy pose(DeclaredStudy declared, StudyBuilder overridden, Terminal terminal) {
    if (solver.solver != null) {
      throw new InputException("--solver", 0, 0, "compare runs all solvers");
    }
    SolversCommand.installed(terminal);
    return solver.override(declared.asking(new DeclaredStudy.Compare()), overridden, terminal);
  }
}
