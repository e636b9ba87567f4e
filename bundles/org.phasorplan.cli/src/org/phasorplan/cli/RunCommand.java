package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;
import org.phasorplan.report.Answer;
import org.phasorplan.report.Dossier;
import org.phasorplan.report.Report;
import org.phasorplan.report.RunReport;
import org.phasorplan.report.StudyReport;
import org.phasorplan.report.SummaryReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(description = "Runs the analyses that a .grid file declares, for every study or for one.")
final class RunCommand implements Action {
  @Mixin InputOptions input = new InputOptions();
  private final StudyOptions study = new StudyOptions();
  private final SolverOptions solver = new SolverOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ReportOption page = new ReportOption();

  @Option(
      names = "--summary",
      description =
          "Print only a row for each study: cost, bound, devices, sites, rules met and worst deviation.")
  boolean summary;

  @Override
  public void addTo(CommandSpec command) {
    study.addTo(command);
    solver.addTo(command);
  }

  @Override
  public int run(Terminal terminal) {
    Consumer<Report> printer = format.printer(terminal);
    Source source = input.source(terminal);
    Document document = Documents.open(source);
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
    List<Answers.Refusal> refusals = new ArrayList<>();
    Answers answers = new Answers(posed, terminal, refusals::add);
    // What stops every question alike, such as an unknown solver, is said once.
    if (!answers.hasWork()
        && refusals.size() > 1
        && refusals.stream().map(refusal -> refusal.cause().getMessage()).distinct().count() == 1) {
      throw refusals.get(0).cause();
    }
    Consumer<Dossier> writer = page.writer(source, posed, terminal);
    Dossier dossier =
        new Dossier(
            page.origin(source, format, terminal),
            answers.hasWork() ? answers.find() : List.of(),
            true);
    List<StudyReport> reports = dossier.answers().stream().map(Answer::report).toList();
    refusals.sort(
        Comparator.comparingInt((Answers.Refusal refusal) -> posed.indexOf(refusal.declared()))
            .thenComparingInt(Answers.Refusal::index));
    try {
      if (!reports.isEmpty()) {
        printer.accept(
            summary
                ? new SummaryReport(reports)
                : format.isJson() ? dossier.reproducible() : new RunReport(reports));
      }
    } finally {
      refusals.forEach(refusal -> terminal.fail(describe(refusal, source, document)));
      if (!reports.isEmpty()) {
        writer.accept(dossier);
      }
    }
    if (refusals.stream().anyMatch(refusal -> refusal.cause() instanceof PluginException)) {
      return ExitCode.FAULT;
    }
    return refusals.isEmpty()
        ? ExitCode.of(reports.stream().allMatch(StudyReport::isYes))
        : ExitCode.BAD_INPUT;
  }

  private static String describe(Answers.Refusal refusal, Source source, Document document) {
    String name = refusal.declared().study().name();
    String cause = String.valueOf(refusal.cause().getMessage());
    if (refusal.cause() instanceof InputException input) {
      Problem problem = input.problem();
      cause =
          (problem.source().isEmpty() ? "" : "in " + problem.place() + ": ") + problem.message();
    }
    return source
        .error(
            document.line(name, refusal.index()),
            0,
            refusal.declared().questions().get(refusal.index()).analysis()
                + (name.isEmpty() ? "" : " in the study " + name)
                + " has no answer: "
                + cause)
        .getMessage();
  }
}
