package org.phasorplan.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasorplan.core.InputException;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.DeclaredStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Finds the placement of least exposure with a few PMUs more than the minimum.")
final class SpareCommand extends StudyCommand {
  @Option(
      names = "--extra",
      paramLabel = "N|0..N",
      description = "The number of further PMUs, or a range for a curve; the default is 1.")
  String extra = "1";

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  DeclaredStudy pose(DeclaredStudy declared, StudyBuilder overridden, Terminal terminal) {
    Matcher range = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?").matcher(extra.strip());
    if (!range.matches()) {
      throw new InputException(
          "--extra", 0, 0, "'" + extra + "' is not a whole number or a range such as 0..5");
    }
    DeclaredStudy.Spare spare =
        new DeclaredStudy.Spare(
            Integer.parseInt(range.group(1)),
            Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)));
    return solver.override(declared.asking(spare), overridden, terminal);
  }
}
