package org.phasorplan.analysis.rollout;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.Device;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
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
 * @param stages none unless the status is optimal or feasible, or a plan has come with its own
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
   * Buys exactly the plan's devices, in the best order. One with a {@link Plan#schedule} is only
   * checked.
   *
   * @param budgets without any, the stages of a schedule have what they spend; one beyond the last
   *     has only what is left
   * @throws InputException if the study or the options are not supported
   * @since 0.2
   */
  public static Rollout of(
      Plan plan,
      List<BigDecimal> budgets,
      BusWeights weights,
      boolean complete,
      SolveOptions options,
      Progress progress) {
    Study study = plan.study();
    List<BigDecimal> all = new ArrayList<>(budgets);
    int stages = plan.schedule().stream().mapToInt(Device::stage).max().orElse(-1) + 1;
    while (all.size() < Math.min(stages, MAX_STAGES + 1)) {
      Plan bought =
          Plan.of(
              study,
              plan.schedule().stream().filter(device -> device.stage() <= all.size()).toList());
      all.add(
          budgets.isEmpty()
              ? all.stream().reduce(bought.cost(), BigDecimal::subtract).max(BigDecimal.ZERO)
              : BigDecimal.ZERO);
    }
    if (all.isEmpty()) {
      throw new InputException(
          "the plan has no stages, so rollout needs their budgets, such as stages 10,10,5");
    }
    check(all);
    new InstalledAnalyses().get("rollout").checkSupports(study, options);
    checkLimit(study, complete);
    Staging staging = new Staging(study, all, weights, complete);
    return stages > 0 ? staging.show(plan.schedule()) : staging.order(plan, options, progress);
  }

  /**
   * @throws InputException if the study limits the deviation, and the last stage need not meet it
   */
  public static void checkLimit(Study study, boolean complete) {
    if (study.limitsDeviation() && !complete) {
      throw new InputException(
          "rollout does not support "
              + DeviationLimit.settings().get(DeviationLimit.of(study).get(0).variable())
              + " unless its stages are complete, since only a whole plan can meet the limit; add --complete, or complete in a study");
    }
  }
}
