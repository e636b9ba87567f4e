package org.phasorplan.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.ReservedNames;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;
import org.phasorplan.report.Dossier;
import org.phasorplan.report.Report;
import org.phasorplan.report.StudyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The command of one analysis, made from its declaration. */
@Command
final class AnalysisCommand implements Action {
  @Mixin InputOptions input = new InputOptions();

  private final AnalysisDescriptor analysis;
  private final DeclaredOptions own;
  private final StudyOptions study = new StudyOptions();
  private final SolverOptions solver = new SolverOptions();
  private final FormatOption format = new FormatOption();
  private final ReportOption page = new ReportOption();
  private final EstimatorOption estimator = new EstimatorOption();
  private Predicate<String> isGiven = option -> false;

  private final ReservedNames reserved;

  AnalysisCommand(AnalysisDescriptor analysis, ReservedNames reserved) {
    this.reserved = reserved;
    this.analysis = analysis;
    own = new DeclaredOptions(analysis.parameters(), true);
  }

  @Override
  public void addTo(CommandSpec command) {
    command.usageMessage().description(analysis.description().replace("%", "%%"));

    study.addTo(command);
    if (analysis.solverUse() != AnalysisDescriptor.SolverUse.NONE) {
      solver.addTo(command);
    } else if (!analysis.timedBy().isEmpty()) {
      solver.addClockTo(command);
    }
    command.addMixin("format", CommandSpec.forAnnotatedObject(format));
    command.addMixin("page", CommandSpec.forAnnotatedObject(page));
    if (EstimatorOption.COMMANDS.contains(analysis.id())
        && !command.optionsMap().containsKey(EstimatorOption.NAME)) {
      command.addMixin("estimator", CommandSpec.forAnnotatedObject(estimator));
    }
    for (Parameter parameter : analysis.parameters()) {
      if (command.optionsMap().containsKey(parameter.option())
          && !reserved.options().contains(parameter.id())) {
        command.remove(command.findOption(parameter.option()));
      }
    }
    own.addTo(command);
    isGiven = option -> command.commandLine().getParseResult().hasMatchedOption(option);
  }

  private Question question(Study posed, Terminal terminal) {

    Question question = Question.of(analysis.id());
    for (Parameter parameter : analysis.parameters()) {
      if (own.values(parameter).isEmpty()) {
        continue;
      }
      for (String other : analysis.excludedBy(parameter)) {
        if (isGiven.test("--" + other)) {
          throw new InputException(parameter.option() + " and --" + other + " exclude each other");
        }
      }
      question =
          question.with(
              parameter.id(),
              own.arguments(parameter, new BusList(posed.toBuilder().selectors(), terminal)));
    }
    return question;
  }

  @Override
  public int run(Terminal terminal) {
    Consumer<Report> printer = format.printer(terminal);
    if (solver.solver != null && analysis.solverUse() == AnalysisDescriptor.SolverUse.ALL) {
      throw new InputException("--solver", 0, 0, analysis.id() + " runs all solvers");
    }
    if (analysis.solverUse() == AnalysisDescriptor.SolverUse.NONE
        && isGiven.test("--max-sori")
        && !isGiven.test("--as-placed")) {
      throw new InputException(
          "--max-sori", 0, 0, analysis.id() + " places nothing without --as-placed");
    }
    for (String option : List.of("--time-limit", "--seed")) {
      if (!analysis.timedBy().isEmpty()
          && isGiven.test(option)
          && !isGiven.test("--" + analysis.timedBy())) {
        throw new InputException(
            option, 0, 0, analysis.id() + " takes it only with --" + analysis.timedBy());
      }
    }
    Source source = input.source(terminal);
    Document document = Documents.open(source);
    DeclaredStudy declared = input.study(document);
    Study changed = study.override(declared.study(), terminal);
    DeclaredStudy posed =
        DeclaredStudy.of(
            changed, solver.override(declared.options()), List.of(question(changed, terminal)));
    Answers answers =
        new Answers(
            List.of(posed),
            terminal,
            refusal -> {
              throw refusal.cause();
            });
    Consumer<Dossier> writer = page.writer(source, List.of(posed), terminal);
    Consumer<StudyReport> handOver = estimator.writer(source, changed, terminal);
    Dossier dossier = new Dossier(page.origin(source, format, terminal), answers.find(), false);
    StudyReport report = dossier.answers().get(0).report();
    if (format.isBare()) {
      posed.study().notes().forEach(note -> source.warn(0, 0, note));
    }
    try {
      printer.accept(format.isJson() ? dossier.reproducible() : report);
    } finally {
      // A pipe that is closed early must not cost the files.
      writer.accept(dossier);
      handOver.accept(report);
    }
    return ExitCode.of(report.isYes());
  }
}
