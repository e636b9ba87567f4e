package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.phasorplan.core.Problem;
import org.phasorplan.io.Documents;
import org.phasorplan.report.ProblemsReport;
import org.phasorplan.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the problems of files, as file:line:column: severity: message.")
final class ValidateCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files in any format that is read.")
  List<String> files = new ArrayList<>();

  @Mixin ReadingOptions reading = new ReadingOptions();
  @Mixin FormatOption format = new FormatOption();

  @Override
  public int run(Terminal terminal) {
    Consumer<Report> printer = format.printer(terminal);
    reading.applyTo(terminal);
    List<Problem> problems =
        files.stream()
            .flatMap(file -> Documents.validate(terminal.source(Arguments.path(file))).stream())
            .toList();
    if (problems.stream().noneMatch(Problem::isError)) {
      terminal.checkChoices();
    }
    printer.accept(new ProblemsReport(problems));
    return problems.stream().anyMatch(Problem::isError) ? ExitCode.BAD_INPUT : ExitCode.ANSWERED;
  }
}
