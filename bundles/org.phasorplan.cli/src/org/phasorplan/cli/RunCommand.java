package org.phasorplan.cli;

import java.util.List;
import java.util.function.Consumer;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.report.Report;
import org.phasorplan.report.RunReport;
import org.phasorplan.report.StudyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(description = "Runs the analyses that a .grid file declares, for every study or for one.")
final class RunCommand implements Action {
  @Mixin InputOptions input = new InputOptions();
  private final StudyOptions study = new StudyOptions();
  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ReportOption page = new ReportOption();

  @Override
  public void addTo(CommandSpec command) {
    study.addTo(command);
  }

  @Override
  public int run(Terminal terminal) {
    Consumer<Report> printer = format.printer(terminal);
    Document document = Documents.open(input.source(terminal));
    List<DeclaredStudy> posed =
        (input.isChosen() || document.studies().isEmpty()
                ? List.of(input.study(document))
                : document.studies())
            .stream()
                .map(
                    declared ->
                        DeclaredStudy.of(
                            study.override(declared.study(), terminal),
                            solver.override(declared.options()),
                            declared.questions()))
                .toList();
    Answers answers = new Answers(posed, terminal);
    Consumer<List<? extends StudyReport>> writer =
        page.writer(input.path(), document, study.files().toList(), terminal);
    List<StudyReport> reports = answers.find();
    printer.accept(new RunReport(reports));
    writer.accept(reports);
    return ExitCode.of(reports.stream().allMatch(StudyReport::isYes));
  }
}
