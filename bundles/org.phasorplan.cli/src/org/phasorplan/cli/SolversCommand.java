package org.phasorplan.cli;

import org.phasorplan.core.Problem;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.report.SolversReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Lists the installed solvers, with what each supports.")
final class SolversCommand implements Action {
  @Mixin FormatOption format = new FormatOption();

  /** The installed solvers, with a warning for each plug-in that was left out. */
  static Solvers installed(Terminal terminal) {
    Solvers solvers = Solvers.installed();
    solvers
        .problems()
        .forEach(problem -> terminal.warn(Problem.warning("phasorplan", 0, 0, problem)));
    return solvers;
  }

  @Override
  public int run(Terminal terminal) {
    format.printer(terminal).accept(new SolversReport(installed(terminal).all()));
    return ExitCode.ANSWERED;
  }
}
