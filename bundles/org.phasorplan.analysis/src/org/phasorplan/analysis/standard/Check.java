package org.phasorplan.analysis.standard;

import java.util.Optional;
import org.phasorplan.analysis.Checked;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.Simulation;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Analysis;
import org.phasorplan.core.analysis.Inquiry;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Linearisation;

/** The analysis {@code check}. */
public final class Check implements Analysis {
  @Override
  public void check(Study study, Question question) {
    try {
      if (question.has("accuracy")) {
        Linearisation.checkImpedances(study);
      }
    } catch (InputException e) {
      throw e.at("--accuracy", 0, 0);
    }
    runs(study, question);
  }

  private static Optional<Integer> runs(Study study, Question question) {
    return question.one(
        "simulate",
        text -> {
          int runs = Parameter.count(text);
          Simulation.check(study, runs);
          return runs;
        });
  }

  @Override
  public Outcome run(Inquiry inquiry) {
    Study study = inquiry.study();
    Examination examination = Examination.of(inquiry.placement());
    return new Checked(
        examination,
        inquiry.question().buses("explain", study.network()),
        inquiry.question().has("accuracy") || study.hasFieldErrors(),
        runs(study, inquiry.question())
            .map(runs -> Simulation.of(examination, runs, inquiry.options(), inquiry.progress())));
  }
}
