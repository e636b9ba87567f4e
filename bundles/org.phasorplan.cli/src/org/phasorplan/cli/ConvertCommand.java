package org.phasorplan.cli;

import java.nio.file.Path;
import java.util.List;
import org.phasorplan.analysis.Programs;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.RunOption;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.dsl.Conversion;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.io.OutputFile;
import org.phasorplan.io.Source;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Writes a file's networks and studies as .grid or .xmi, or one study as a program for other solvers.")
final class ConvertCommand implements Action {
  @Mixin InputOptions input = new InputOptions();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "Ends in .grid or .xmi; or in .lp or .dat-s, which take the study options.")
  String out = "";

  private final StudyOptions study = new StudyOptions();
  private final DeclaredOptions clock =
      new DeclaredOptions(List.of(RunOption.TIME_LIMIT.parameter()));

  @CommandLine.Spec CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.create();

  @Override
  public void addTo(CommandSpec spec) {
    study.addTo(spec);
    clock.addTo(spec);
  }

  @Override
  public int run(Terminal terminal) {
    Source source = input.source(terminal);
    Path target = Arguments.path(out);
    if (Programs.writes(Source.extension(target))) {
      Document document = Documents.open(source);
      DeclaredStudy declared = input.study(document);
      Study posed = study.override(declared.study(), terminal);
      SolveOptions options = SolverOptions.with(RunOption.TIME_LIMIT, clock, declared.options());
      terminal.checkChoices();
      posed.notes().forEach(note -> source.warn(0, 0, note));
      new OutputFile(target, source)
          .write(Programs.of(posed, Source.extension(target), options, terminal));
    } else {
      command.commandLine().getParseResult().matchedOptions().stream()
          .filter(option -> !ReadingOptions.NAMES.contains(option.longestName()))
          .findFirst()
          .ifPresent(
              option -> {
                throw new InputException(
                    option.longestName(),
                    0,
                    0,
                    "this applies only where the output ends in .lp or .dat-s");
              });
      Conversion.convert(source, target);
    }
    terminal.print("");
    return ExitCode.ANSWERED;
  }
}
