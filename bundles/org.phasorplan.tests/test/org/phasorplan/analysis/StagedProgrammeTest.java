package org.phasorplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.rollout.BusWeights;
import org.phasorplan.analysis.rollout.CoverageCurve;
import org.phasorplan.analysis.rollout.Rollout;
import org.phasorplan.core.Changes;
import org.phasorplan.core.Device;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.NaiveProgramme;
import org.phasorplan.tests.Seeds;

/**
 * Roll-outs under rules, quotas, wishes and upgrades, and of given plans, against every order of
 * every plan.
 */
class StagedProgrammeTest {
  private static final int MAX_DEVICES = 5;

  private record Case(
      Study study,
      NaiveProgramme naive,
      List<List<Device>> plans,
      List<BigDecimal> budgets,
      boolean complete,
      Map<List<Device>, Long> counts) {
    BigDecimal funds(int stage) {
      return budgets.subList(0, stage + 1).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /**
     * The best score of the stages up to this one, which ends with exactly these devices; negative
     * if there is none.
     */
    long score(List<Device> bought, int stage) {
      boolean holds =
          naive.cost(bought).compareTo(funds(stage)) <= 0
              && IntStream.range(0, study.rules().size())
                  .allMatch(
                      i ->
                          study.rules().get(i).stage().orElse(0) != stage + 1
                              || naive.meetsRule(i, bought));
      BitSet all = new BitSet();
      all.set(0, bought.size());
      long before =
          !holds
              ? -1
              : stage == 0
                  ? 0
                  : BruteForce.subsets(all)
                      .mapToLong(
                          some -> score(some.stream().mapToObj(bought::get).toList(), stage - 1))
                      .max()
                      .orElseThrow();
      return before < 0 ? -1 : before + counts.computeIfAbsent(bought, naive::counted);
    }

    /** The score and the cost. */
    Optional<List<String>> best(List<List<Device>> among) {
      return among.stream()
          .filter(
              plan ->
                  naive.cost(plan).compareTo(funds(budgets.size() - 1)) <= 0
                      && (complete ? naive.meets(plan) : naive.hasPurchases(plan)))
          .map(plan -> Map.entry(score(plan, budgets.size() - 1), naive.cost(plan)))
          .filter(entry -> entry.getKey() >= 0)
          .max(
              Map.Entry.<Long, BigDecimal>comparingByKey()
                  .thenComparing(Map.Entry.comparingByValue(Comparator.reverseOrder())))
          .map(entry -> List.of(entry.getKey().toString(), Phrases.number(entry.getValue())));
    }
  }

  private static void forEachCase(int seeds, BiFunction<Case, SplittableRandom, Status> check) {
    Set<Status> seen = new HashSet<>();
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", seeds),
        random -> {
          StudyBuilder builder = NaiveProgramme.study(random, random.nextBoolean());
          Stream.of(
                  Settings.MAX_SORI,
                  Settings.MAX_DEVIATION,
                  ProgrammeSettings.BASELINE,
                  ProgrammeSettings.CHANGE_COST)
              .forEach(builder::reset);
          Study study = builder.build();
          NaiveProgramme naive = new NaiveProgramme(study);
          List<BigDecimal> budgets =
              random
                  .ints(1 + random.nextInt(3), 0, 5)
                  .mapToObj(halves -> BigDecimal.valueOf(5L * halves, 1))
                  .toList();
          BigDecimal total = budgets.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
          naive
              .plans()
              .map(
                  plans ->
                      plans.stream()
                          .filter(plan -> naive.cost(plan).compareTo(total) <= 0)
                          .toList())
              .filter(
                  plans ->
                      plans.size() < 600
                          && plans.stream().allMatch(plan -> plan.size() <= MAX_DEVICES))
              .ifPresent(
                  plans ->
                      seen.add(
                          check.apply(
                              new Case(
                                  study,
                                  naive,
                                  plans,
                                  budgets,
                                  random.nextInt(3) == 0,
                                  new HashMap<>()),
                              random)));
        });
    assertEquals(Set.of(Status.OPTIMAL, Status.INFEASIBLE), seen);
  }

  private static Status agreeing(Optional<List<String>> best, Rollout found) {
    assertEquals(
        best,
        found.stages().stream()
            .reduce((earlier, later) -> later)
            .map(
                last ->
                    List.of(
                        Phrases.number(found.score()),
                        Phrases.number(last.assessment().placement().cost()))),
        found.notes().toString());
    assertEquals(
        best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
        found.status(),
        found.notes().toString());
    return found.status();
  }

  @Test
  void aRolloutMeetsEachRuleByItsStage() {
    forEachCase(
        200,
        (posed, random) ->
            agreeing(
                posed.best(posed.plans),
                Rollout.of(
                    posed.study,
                    posed.budgets,
                    BusWeights.equal(posed.study.network()),
                    posed.complete,
                    SolveOptions.DEFAULT,
                    Progress.NONE)));
  }

  @Test
  void aGivenPlanIsBoughtWholeAndInTheBestOrder() {
    forEachCase(
        200,
        (posed, random) -> {
          List<Device> devices =
              posed.plans.get(
                  posed.plans.size()
                      - 1
                      - random.nextInt(1 + posed.plans.size() / 2) % posed.plans.size());
          Plan listed = Plan.of(posed.study, devices);
          Plan plan = posed.study.usesDevices() ? listed : Plan.at(posed.study, listed.buses());
          Rollout found =
              Rollout.of(
                  plan,
                  posed.budgets,
                  BusWeights.equal(posed.study.network()),
                  posed.complete,
                  SolveOptions.DEFAULT,
                  Progress.NONE);
          found.stages().stream()
              .reduce((earlier, later) -> later)
              .ifPresent(
                  last ->
                      assertEquals(
                          0,
                          Changes.between(
                                  posed.study,
                                  plan.devices(),
                                  last.assessment().placement().plan().devices())
                              .count()));
          return agreeing(posed.best(List.of(devices)), found);
        });
  }

  @Test
  void theCurveIsTheBestForEachBudget() {
    forEachCase(
        100,
        (posed, random) -> {
          CoverageCurve curve =
              CoverageCurve.of(
                  posed.study,
                  BusWeights.equal(posed.study.network()),
                  SolveOptions.DEFAULT,
                  Progress.NONE);
          BigDecimal money = posed.funds(posed.budgets.size() - 1);
          assertEquals(
              posed.plans.stream()
                  .filter(posed.naive::hasPurchases)
                  .map(posed.naive::counted)
                  .max(Comparator.naturalOrder()),
              curve.points().stream()
                  .filter(point -> point.cost().compareTo(money) <= 0)
                  .map(point -> point.weight().longValue())
                  .max(Comparator.naturalOrder()));
          return curve.status();
        });
  }
}
