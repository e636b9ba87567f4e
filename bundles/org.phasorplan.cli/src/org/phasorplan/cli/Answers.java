package org.phasorplan.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.table.ParameterTables;
import org.phasorplan.io.table.PlanFile;
import org.phasorplan.report.Answer;
import org.phasorplan.report.Reports;

/** Answers the questions of some studies. All are checked before any work begins. */
final class Answers {
  /**
   * A question that gets no answer.
   *
   * @param cause an {@link InputException} or a {@link PluginException}
   */
  record Refusal(DeclaredStudy declared, int index, RuntimeException cause) {}

  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final InstalledAnalyses analyses = new InstalledAnalyses();
  private final List<DeclaredStudy> studies;
  private final Terminal terminal;

  private final Consumer<Refusal> refusals;

  /** For each study, the questions that have been refused. */
  private final List<BitSet> refused = new ArrayList<>();

  Answers(List<DeclaredStudy> studies, Terminal terminal, Consumer<Refusal> refusals) {
    this.refusals = refusals;
    this.studies = studies;
    this.terminal = terminal;
    SolversCommand.installed(terminal);
    for (DeclaredStudy declared : studies) {
      refused.add(new BitSet());
      forEachQuestion(
          refused.size() - 1,
          question -> {
            AnalysisDescriptor analysis = analyses.get(question.analysis());
            // A plug-in opens its files by itself.
            analysis.files(question).forEach(terminal::source);
            analysis.check(declared.study(), question);
            analysis.checkSupports(declared.study(), declared.options());
            subject(declared, question, Optional.empty());
            withTables(declared, question);
          });
    }
  }

  private void forEachQuestion(int study, Consumer<Question> step) {
    List<Question> questions = studies.get(study).questions();
    BitSet failed = refused.get(study);
    for (int i = failed.nextClearBit(0); i < questions.size(); i = failed.nextClearBit(i + 1)) {
      try {
        if (i > 0 && failed.get(i - 1)) {
          questions.get(i).checkFollowsRefusal();
        }
        step.accept(questions.get(i));
      } catch (InputException | PluginException e) {
        failed.set(i);
        refusals.accept(new Refusal(studies.get(study), i, e));
      }
    }
  }

  /** Whether any question has passed its check. */
  boolean hasWork() {
    return IntStream.range(0, studies.size())
        .anyMatch(i -> refused.get(i).cardinality() < studies.get(i).questions().size());
  }

  private Optional<Placement> subject(
      DeclaredStudy declared, Question question, Optional<Placement> latest) {
    return PlanFile.subject(question, declared.study(), latest, terminal::source);
  }

  private Question withTables(DeclaredStudy declared, Question question) {
    return ParameterTables.readInto(
        question,
        analyses.get(question.analysis()).declared(),
        declared.study().network(),
        terminal::source);
  }

  List<Answer> find() {
    if (refused.stream().allMatch(BitSet::isEmpty)) {
      terminal.checkChoices();
    }
    terminal.startWork();
    List<Answer> reports = new ArrayList<>();
    for (int study = 0; study < studies.size(); study++) {
      DeclaredStudy declared = studies.get(study);
      int first = reports.size();
      forEachQuestion(
          study,
          question -> {
            Optional<Placement> latest =
                reports.size() == first
                    ? Optional.empty()
                    : reports.get(reports.size() - 1).report().placed();
            reports.add(
                new Answer(
                    declared.study(),
                    question,
                    declared.options(),
                    Reports.of(
                        question,
                        answer(declared, question, subject(declared, question, latest)))));
          });
    }
    return reports;
  }

  private Outcome answer(DeclaredStudy declared, Question question, Optional<Placement> subject) {
    AnalysisDescriptor analysis = analyses.get(question.analysis());
    Question read = withTables(declared, question);
    Supplier<Outcome> work =
        () -> analysis.answer(declared.study(), declared.options(), read, subject, terminal);
    return declared.options().timeLimit().isPresent()
            || !terminal.hearsCtrlC()
            || analysis.solverUse() == AnalysisDescriptor.SolverUse.ALL
        ? work.get()
        : terminal.unlimited(PATIENCE, work);
  }
}
