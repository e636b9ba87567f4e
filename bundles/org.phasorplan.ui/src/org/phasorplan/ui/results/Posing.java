package org.phasorplan.ui.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.Snapshot;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Source;
import org.phasorplan.io.table.ParameterTables;
import org.phasorplan.io.table.PlanFile;
import org.phasorplan.report.Reports;
import org.phasorplan.report.StudyReport;
import org.phasorplan.ui.Preferences;

/**
 * What the run bar adds to a study, and the running of it, which is done off the UI thread.
 *
 * @param statements such as {@code spare 0..5}; empty for the study's own analyses
 * @param solver its id; empty for the study's own
 * @param values those of the solver's options, as they are typed; an empty one has its default
 */
record Posing(String statements, String solver, Map<String, String> values) {
  SolveOptions options(SolveOptions declared) {
    SolveOptions options =
        solver.isEmpty() ? declared : declared.withOptionsOf(Solvers.installed().get(solver));
    for (Map.Entry<String, String> option : values.entrySet()) {
      try {
        options =
            option.getValue().isEmpty()
                ? options
                : options.withOption(
                    option.getKey(), new BigDecimal(option.getValue()).doubleValue());
      } catch (NumberFormatException e) {
        throw new InputException(
            "the option " + option.getKey() + " must be a number, not '" + option.getValue() + "'");
      }
    }
    return Preferences.applyTo(options);
  }

  /**
   * The language reads the statements, as if they ended the study; the study's own analyses are
   * left out.
   */
  DeclaredStudy study(StudyText study, Snapshot snapshot) {
    if (statements.isEmpty()) {
      return study.declared();
    }
    try {
      DeclaredStudy longer =
          new EditorModel(snapshot.path())
              .analyse(study.append(statements).applyTo(snapshot.text()))
              .study(study.name())
              .declared();
      List<Question> all = longer.questions();
      int own = study.declaredAnalyses();
      return DeclaredStudy.of(
          longer.study(), longer.options(), all.size() > own ? all.subList(own, all.size()) : all);
    } catch (InputException e) {
      throw new InputException("Analysis", 0, 0, e.problem().message());
    }
  }

  /**
   * An analysis that is refused is a warning of the origin, unless all are.
   *
   * @param shown what {@code as-placed} means at first
   * @param earlier by analysis, the last result that can be started from; it is kept current
   */
  List<Shown> run(
      DeclaredStudy declared,
      Optional<Placement> shown,
      Map<String, Result> earlier,
      Progress progress,
      Source origin) {
    Optional<Placement> latest = shown;
    SolveOptions options = options(declared.options());
    List<Shown> reports = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    boolean afterRefusal = false;
    for (Question question : declared.questions()) {
      if (!reports.isEmpty() && progress.isCancelled()) {
        break;
      }
      try {
        if (afterRefusal) {
          question.checkFollowsRefusal();
        }
        StudyReport report =
            answer(
                declared.study(),
                earlier.containsKey(question.analysis())
                    ? options.following(earlier.get(question.analysis()))
                    : options,
                question,
                latest,
                progress,
                origin);
        latest = report.placed();
        report.reusable().ifPresent(result -> earlier.put(question.analysis(), result));
        reports.add(Shown.of(question, report));
        afterRefusal = false;
      } catch (InputException e) {
        refusals.add(e);
        afterRefusal = true;
        origin.warn(0, 0, question.analysis() + " has no answer: " + e.problem().message());
      }
    }
    if (reports.isEmpty()) {
      throw refusals.get(0);
    }
    return reports;
  }

  private static StudyReport answer(
      Study study,
      SolveOptions options,
      Question question,
      Optional<Placement> latest,
      Progress progress,
      Source origin) {
    AnalysisDescriptor analysis = new InstalledAnalyses().get(question.analysis());
    // A plug-in opens its files by itself.
    analysis.files(question).forEach(origin::other);
    return Reports.of(
        question,
        analysis.answer(
            study,
            options,
            ParameterTables.readInto(question, analysis.declared(), study.network(), origin::other),
            PlanFile.subject(question, study, latest, origin::other),
            progress));
  }
}
