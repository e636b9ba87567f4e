package org.phasorplan.cli;

import java.util.List;
import java.util.function.Consumer;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.report.PlaceReport;
import org.phasorplan.report.Report;
import org.phasorplan.report.StudyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Finds the cheapest placement of PMUs.")
final class PlaceCommand implements Action {
  @Mixin InputOptions input = new InputOptions();
  @Mixin StudyOptions study = new StudyOptions();
  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ReportOption page = new ReportOption();

  @Override
  public int run(Terminal terminal) {
    Consumer<Report> printer = format.printer(terminal);
    Document document = Documents.open(terminal.source(input.path()));
    DeclaredStudy declared = input.study(document);
    DeclaredStudy posed =
        solver.override(
            new DeclaredStudy(declared.study(), declared.options(), List.of()),
            study.override(declared.study(), terminal),
            terminal);
    Consumer<List<? extends StudyReport>> writer = page.writer(input.path(), document, study);
    terminal.startWork();
    PlaceReport report = new PlaceReport(Planner.place(posed.study(), posed.options(), terminal));
    printer.accept(report);
    writer.accept(List.of(report));
    return ExitCode.of(report.isYes());
  }
}
