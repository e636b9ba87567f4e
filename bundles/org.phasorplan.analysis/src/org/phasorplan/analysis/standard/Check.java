package org.phasorplan.analysis.standard;

import java.util.Optional;
import java.util.function.Supplier;
import org.phasorplan.analysis.Checked;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.Simulation;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Placement;
import org.phasorplan.core.References;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Analysis;
import org.phasorplan.core.analysis.Inquiry;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Linearisation;

/** The analysis {@code check}. */
public final class Check implements Analysis {
  private static final String REFERENCE = "reference";

  @Override
  public void check(Study study, Question question) {
    try {
      if (question.has("accuracy")) {
        Linearisation.checkImpedances(study);
      }
    } catch (InputException e) {
      throw e.at("--accuracy", 0, 0);
    }
    runs(referenced(study, question), question);
    if (question.has(REFERENCE) && question.has(Question.PMUS)) {
      referenced(Placement.of(study, question.busSet(Question.PMUS, study.network())), question);
    }
  }

  private static Study referenced(Study study, Question question) {
    return blamed(
        () ->
            question.has(REFERENCE)
                ? References.given(study, question.all(REFERENCE, label -> label))
                : study);
  }

  private static Placement referenced(Placement placement, Question question) {
    return blamed(() -> Placement.of(placement.plan().in(referenced(placement.study(), question))));
  }

  private static <T> T blamed(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.at("--" + REFERENCE, 0, 0);
    }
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
    Placement placement = referenced(inquiry.placement(), inquiry.question());
    Study study = placement.study();
    Examination examination = Examination.of(placement);
    return new Checked(
        examination,
        inquiry.question().buses("explain", study.network()),
        inquiry.question().has("accuracy")
            || study.hasFieldErrors()
            || !study.references().isEmpty() && study.allowsAccuracy(),
        runs(study, inquiry.question())
            .map(runs -> Simulation.of(examination, runs, inquiry.options(), inquiry.progress())));
  }
}
