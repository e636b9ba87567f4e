package org.phasorplan.analysis.contract;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phasorplan.analysis.contract.SolverContract.Breach;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.Findings;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;

/**
 * Tries an analysis on seeded random studies within what it declares. It must answer each, in its
 * time, and {@link Findings} must be the same when it is asked again.
 *
 * @since 0.2
 */
public final class AnalysisContract {
  private static final int STUDIES = 30;
  private static final double SECONDS_FOR_EACH = 30;

  private final AnalysisDescriptor analysis;
  private final Function<Study, Question> questions;

  /**
   * @param questions gives the arguments for a study
   */
  public AnalysisContract(AnalysisDescriptor analysis, Function<Study, Question> questions) {
    this.analysis = analysis;
    this.questions = questions;
  }

  /** The study of a breach's seed. */
  public Study study(int seed) {
    return ClaimedStudies.of(analysis.support(), seed);
  }

  /** None if the analysis keeps the contract. */
  public List<Breach> breaches() {
    return Trials.breaches(
        STUDIES,
        seed ->
            answer(seed).equals(answer(seed))
                ? Optional.empty()
                : Optional.of("it gives another answer for the same seed"));
  }

  private List<Object> answer(int seed) {
    Study study = study(seed);
    Outcome outcome =
        analysis.answer(
            study,
            SolveOptions.DEFAULT.withSeed(seed).withTimeLimit(SECONDS_FOR_EACH),
            questions.apply(study),
            Optional.empty(),
            Progress.NONE);
    return outcome instanceof Findings findings
        ? List.of(findings.headline(), findings.facts(), findings.tables())
        : List.of(outcome.getClass());
  }
}
