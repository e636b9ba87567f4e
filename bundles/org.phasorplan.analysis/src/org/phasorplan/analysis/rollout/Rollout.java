package org.phasorplan.analysis.rollout;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.Proof;

/**
 * What to buy in each stage, so that the weight of the observed buses, summed over the stages, is
 * greatest.
 *
 * @param status optimal if no roll-out scores more, and none as much for less
 * @param before the installed PMUs alone, as a stage without money
 * @param stages none unless the status is optimal or feasible
 * @param missing the least money that must be added for any roll-out, or for one that gains
 *     anything
 * @param notes the reasons, if there is no roll-out
 */
public record Rollout(
    Status status,
    BusWeights weights,
    Stage before,
    List<Stage> stages,
    BigDecimal scoreBound,
    Optional<BigDecimal> missing,
    Optional<Proof> proof,
    List<String> notes,
    Duration time) {
  public static final int MAX_STAGES = 50;

  public Rollout {
    stages = List.copyOf(stages);
    notes = List.copyOf(notes);
  }

  public BigDecimal score() {
    return stages.stream()
        .map(stage -> weights.of(stage.observed()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * @throws InputException unless these can be the stages' budgets
   */
  public static void check(List<BigDecimal> budgets) {
    if (budgets.isEmpty() || budgets.size() > MAX_STAGES) {
      throw new InputException(
          "a roll-out has from 1 to " + MAX_STAGES + " stages, not " + budgets.size());
    }
    for (BigDecimal budget : budgets) {
      if (budget.signum() < 0) {
        throw new InputException(
            "a budget must not be negative, as " + Phrases.number(budget) + " is");
      }
    }
  }

  /**
   * @param budgets each stage's own money; what it leaves carries forward
   * @param complete whether the last stage must meet the whole study
   * @throws InputException if the study or the options are not supported
   */
  public static Rollout of(
      Study study,
      List<BigDecimal> budgets,
      BusWeights weights,
      boolean complete,
      SolveOptions options,
      Progress progress) {
    check(budgets);
    new InstalledAnalyses().get("rollout").checkSupports(study, options);
    checkLimit(study, complete);
    return new Staging(study, budgets, weights, complete).run(options, progress);
  }

  /**
   * @throws InputException if the study limits the deviation, and the last stage need not meet it
   */
  public static void checkLimit(Study study, boolean complete) {
    if (study.has(Settings.MAX_DEVIATION) && !complete) {
      throw new InputException(
          "rollout does not support max-deviation unless its stages are complete, since only a whole plan can meet the limit; add --complete, or complete in a study");
    }
  }
}
