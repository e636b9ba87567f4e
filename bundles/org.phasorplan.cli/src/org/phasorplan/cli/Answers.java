package org.phasorplan.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.table.PlanFile;
import org.phasorplan.io.table.WeightTable;
import org.phasorplan.report.Reports;
import org.phasorplan.report.StudyReport;

/** Answers the questions of some studies. All are checked before any work begins. */
final class Answers {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final InstalledAnalyses analyses = new InstalledAnalyses();
  private final List<DeclaredStudy> studies;
  private final Terminal terminal;

  Answers(List<DeclaredStudy> studies, Terminal terminal) {
    this.studies = studies;
    this.terminal = terminal;
    SolversCommand.installed(terminal);
    for (DeclaredStudy declared : studies) {
      for (Question question : declared.questions()) {
        analyses.get(question.analysis()).check(declared.study(), question);
        analyses.get(question.analysis()).checkSupports(declared.study(), declared.options());
        subject(declared, question, Optional.empty());
        weighed(declared, question);
      }
    }
  }

  private Optional<Placement> subject(
      DeclaredStudy declared, Question question, Optional<Placement> latest) {
    return PlanFile.subject(question, declared.study(), latest, terminal::source);
  }

  private Question weighed(DeclaredStudy declared, Question question) {
    return WeightTable.readInto(question, declared.study().network(), terminal::source);
  }

  List<StudyReport> find() {
    terminal.startWork();
    List<StudyReport> reports = new ArrayList<>();
    for (DeclaredStudy declared : studies) {
      Optional<Placement> latest = Optional.empty();
      for (Question question : declared.questions()) {
        StudyReport report =
            Reports.of(question, answer(declared, question, subject(declared, question, latest)));
        reports.add(report);
        latest = report.placed();
      }
    }
    return reports;
  }

  private Outcome answer(DeclaredStudy declared, Question question, Optional<Placement> subject) {
    AnalysisDescriptor analysis = analyses.get(question.analysis());
    Question weighed = weighed(declared, question);
    Supplier<Outcome> work =
        () -> analysis.answer(declared.study(), declared.options(), weighed, subject, terminal);
    return declared.options().timeLimit().isPresent()
            || !terminal.hearsCtrlC()
            || analysis.solverUse() == AnalysisDescriptor.SolverUse.ALL
        ? work.get()
        : terminal.unlimited(PATIENCE, work);
  }
}
