package org.phasorplan.analysis.rollout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.planning.Deadlines;
import org.phasorplan.core.planning.Limits;
import org.phasorplan.core.planning.Start;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.Proof;

/**
 * The cheapest way to what is due by a stage: the whole study, or only its required PMUs, currents
 * and quotas, and the rules that name a stage.
 */
final class Obligations {
  /**
   * The search goes on beyond this share of the time limit only for a plan that the funds can pay.
   */
  private static final double SHARE = 0.25;

  /** Without a time limit or a gap, it is content with this gap in percent. */
  private static final double GAP = 0.5;

  final Optional<Plan> plan;
  final Status status;
  final List<String> reasons = new ArrayList<>();

  /** The least that the funds lack. */
  final Optional<BigDecimal> missing;

  final Optional<Proof> proof;
  final Optional<Start> start;

  private Obligations(
      Study study,
      Study due,
      String subject,
      Optional<BigDecimal> funds,
      SolveOptions options,
      Limits limits) {
    if (due.targets().isEmpty()
        && due.required().isEmpty()
        && Stream.of(
                DeviceSettings.MEASURE,
                ProgrammeSettings.RULES,
                ProgrammeSettings.AT_LEAST,
                ProgrammeSettings.AT_MOST)
            .noneMatch(due::has)
        && due.states().isEmpty()
        && due.constraints().isEmpty()) {
      plan = Optional.of(Plan.at(study, new BitSet()));
      status = Status.OPTIMAL;
      missing = Optional.empty();
      proof = Optional.empty();
      start = Optional.empty();
      return;
    }

    boolean endless = options.gap() == 0 && options.timeLimit().isEmpty();
    start =
        Optional.of(
            Start.of(
                due,
                limits,
                SHARE,
                endless && !due.targets().isEmpty() ? GAP : options.gap(),
                funds));
    Result result = start.get().result;
    Optional<Plan> found = result.best().map(best -> best.placement().plan().in(study));
    plan = found.filter(each -> funds.filter(money -> money.compareTo(each.cost()) < 0).isEmpty());
    missing = funds.map(result.lowerBound()::subtract).filter(lack -> lack.signum() > 0);
    status =
        plan.isPresent()
            ? result.status()
            : missing.isPresent() || result.status() == Status.INFEASIBLE
                ? Status.INFEASIBLE
                : Status.UNKNOWN;
    proof = result.proof();

    result.obstacles().forEach(obstacle -> reasons.add(obstacle.describe()));
    if (!result.conflict().isEmpty()) {
      reasons.add("no plan meets these together: " + String.join("; ", result.conflict()));
    }
    if (plan.isEmpty() && found.isPresent()) {
      reasons.add(
          shortage(
              result.study(),
              subject,
              funds.orElseThrow(),
              result.lowerBound(),
              found.get().cost()));
    }
    reasons.addAll(result.troubles());
  }

  private static String shortage(
      Study study, String subject, BigDecimal funds, BigDecimal least, BigDecimal known) {
    BinaryOperator<BigDecimal> lack = (cost, money) -> cost.subtract(money).max(BigDecimal.ZERO);
    boolean exact = least.compareTo(known) == 0;
    return subject
        + " costs "
        + (exact ? "" : "from " + Phrases.money(study, least) + " to ")
        + Phrases.money(study, known)
        + ", and the stages have "
        + Phrases.money(study, funds)
        + " in all; add "
        + (exact ? "" : "from " + Phrases.money(study, lack.apply(least, funds)) + " to ")
        + Phrases.money(study, lack.apply(known, funds));
  }

  /**
   * Of the last stage.
   *
   * @param stages 0 if the rules' stages play no part
   * @param funds the most that the plan may cost
   */
  static Obligations atEnd(
      Study study,
      boolean complete,
      int stages,
      Optional<BigDecimal> funds,
      SolveOptions options,
      Limits limits) {
    return complete
        ? new Obligations(
            study,
            study.toBuilder().reset(ProgrammeSettings.WORTH).build(),
            "meeting the whole study",
            funds,
            options,
            limits)
        : new Obligations(
            study, rest(study, stages, false), "what the study requires", funds, options, limits);
  }

  /** Of an earlier stage, counted from 1. */
  static Obligations by(
      Study study, int stage, BigDecimal funds, SolveOptions options, Limits limits) {
    return new Obligations(
        study,
        rest(study, stage, true),
        "meeting the rules of stage " + stage,
        Optional.of(funds),
        options,
        limits);
  }

  /**
   * @param early whether the last stage is still to come
   */
  private static Study rest(Study study, int stage, boolean early) {
    StudyBuilder bare = study.toBuilder();
    Stream.concat(
            Rule.OBSERVING.stream(),
            Stream.of(
                ProgrammeSettings.WORTH,
                Settings.MAX_DEVIATION,
                AccuracySettings.MAX_MAGNITUDE_DEVIATION))
        .forEach(bare::reset);
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : study.rules()) {
      if (Deadlines.stageOf(rule, stage).isPresent()) {
        rules.add(rule);
      } else if (!early) {
        rules.add(rule.observingNothing());
      }
    }
    if (early) {
      Stream.of(Settings.REQUIRE, DeviceSettings.MEASURE, ProgrammeSettings.AT_LEAST)
          .forEach(bare::reset);
      study.constraints().forEach(constraint -> bare.impose(constraint.ceilings()));
    }
    if (rules.stream().allMatch(rule -> Rule.OBSERVING.stream().noneMatch(rule::has))) {
      bare.reset(Settings.ALSO);
    }
    if (study.usesDevices()) {
      bare.set(
          DeviceSettings.PER_BUS, Math.min(DeviceSettings.MAX_COUNT, study.hardware().perBus()));
    }
    return bare.set(ProgrammeSettings.RULES, rules).begin(Settings.OBSERVE).build();
  }
}
