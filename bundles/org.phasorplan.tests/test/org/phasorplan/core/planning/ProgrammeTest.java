package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.Clause;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Quota;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Lack;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.NaiveProgramme;
import org.phasorplan.tests.Seeds;

/**
 * Rules, quotas, wishes, upgrades and a baseline, mixed with all other settings, against brute
 * force.
 */
class ProgrammeTest {
  private static void agree(int seeds, boolean devices, Function<Study, Result> search) {
    Set<Object> seen = new HashSet<>();
    Seeds.forEach(
        seeds,
        random -> {
          Study study = NaiveProgramme.study(random, devices).build();
          NaiveProgramme naive = new NaiveProgramme(study);
          naive
              .plans()
              .ifPresent(
                  plans -> {
                    Result result = search.apply(study);
                    agree(naive, plans, result);
                    seen.add(result.status());
                    Settings.ALL.stream()
                        .filter(study::has)
                        .filter(setting -> result.best().isPresent())
                        .forEach(seen::add);
                  });
        });
    assertTrue(
        seen.containsAll(ProgrammeSettings.ALL)
            && seen.containsAll(List.of(Status.OPTIMAL, Status.INFEASIBLE)));
    assertTrue(!devices || seen.contains(DeviceSettings.UPGRADES));
  }

  private static void agree(NaiveProgramme naive, List<List<Device>> plans, Result result) {
    Optional<NaiveProgramme.Rank> best = naive.best(plans);
    Optional<List<Device>> found = result.best().map(each -> each.placement().plan().devices());
    assertEquals(best, found.map(naive::rank));
    assertEquals(
        best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
        result.status(),
        result.notes().toString());
    found.ifPresent(
        plan -> {
          assertTrue(naive.meets(plan));
          assertEquals(
              0, best.orElseThrow().objective().compareTo(result.best().orElseThrow().objective()));
          assertEquals(0, best.orElseThrow().objective().compareTo(result.objectiveBound()));
          assertTrue(
              plans.stream()
                  .filter(other -> naive.cost(other).compareTo(result.lowerBound()) < 0)
                  .noneMatch(naive::meets));
        });
    assertEquals(List.of(), result.troubles());
  }

  @Test
  void bruteForceAgreesOnIdealPmus() {
    agree(Integer.getInteger("phasorplan.seeds", 300), false, Planner::place);
  }

  @Test
  void bruteForceAgreesOnDevices() {
    agree(Integer.getInteger("phasorplan.seeds", 200), true, Planner::place);
  }

  @ParameterizedTest
  @EnumSource(Routes.class)
  void everyRouteAgrees(Routes route) {
    agree(Integer.getInteger("phasorplan.seeds", 70), true, route::place);
    agree(80, false, route::place);
  }

  @Test
  void theCheckAgreesRuleByRule() {
    Seeds.forEach(
        400,
        random -> {
          Study study = NaiveProgramme.study(random, random.nextBoolean()).build();
          NaiveProgramme naive = new NaiveProgramme(study);
          naive
              .plans()
              .ifPresent(
                  plans -> {
                    List<Device> devices = plans.get(random.nextInt(plans.size()));
                    Assessment checked =
                        Assessment.of(Placement.of(StudyCheck.asChecked(Plan.of(study, devices))));
                    assertEquals(naive.meets(devices), checked.meetsStudy());
                    assertEquals(0, naive.rank(devices).objective().compareTo(checked.objective()));
                    for (int i = 0; i < study.rules().size(); i++) {
                      assertEquals(
                          naive.meetsRule(i, devices), Lack.of(checked.rules().get(i)).isEmpty());
                    }
                  });
        });
  }

  @Test
  void aConflictIsASmallestSetThatNoPlanMeets() {
    Set<Integer> sizes = new HashSet<>();
    Seeds.forEach(
        300,
        random -> {
          StudyBuilder builder =
              NaiveProgramme.study(random, false).reset(DeviceSettings.SITE_LOSS);
          BitSet most = RandomStudies.pmus(random, builder.network(), 0.9);
          Study study =
              builder
                  .append(ProgrammeSettings.AT_MOST, new Quota(1 + random.nextInt(2), most))
                  .build();
          Result result = Planner.place(study);
          List<Clause> clauses = Clause.of(study);
          if (result.status() == Status.INFEASIBLE && clauses.size() < 7 && !study.usesDevices()) {
            BitSet all = new BitSet();
            all.set(0, clauses.size());
            Predicate<Predicate<Clause>> contradict =
                kept -> {
                  NaiveProgramme naive =
                      new NaiveProgramme(
                          Clause.without(study, clauses.stream().filter(kept.negate()).toList()));
                  return naive.plans().orElseThrow().stream().noneMatch(naive::meets);
                };
            assertTrue(contradict.test(clause -> result.conflict().contains(clause.name())));
            assertTrue(
                BruteForce.subsets(all)
                    .filter(some -> some.cardinality() == result.conflict().size() - 1)
                    .noneMatch(
                        some -> contradict.test(clause -> some.get(clauses.indexOf(clause)))));
            sizes.add(result.conflict().size());
          }
        });
    assertTrue(sizes.containsAll(List.of(1, 2, 3)), sizes.toString());
  }

  @Test
  void theMemoryOfAnotherStudyChangesNoOptimum() {
    Seeds.forEach(
        200,
        random -> {
          Study first = NaiveProgramme.study(random, false).build();
          StudyBuilder plain = first.toBuilder();
          ProgrammeSettings.ALL.stream()
              .filter(setting -> setting != ProgrammeSettings.RULES || random.nextBoolean())
              .forEach(plain::reset);
          Result earlier = Planner.place(plain.build());
          Study edited =
              random.nextBoolean() ? first : plain.reset(ProgrammeSettings.RULES).build();
          assertEquals(
              Phrases.number(Planner.place(edited).objectiveBound()),
              Phrases.number(
                  Planner.place(edited, SolveOptions.DEFAULT.following(earlier), Progress.NONE)
                      .objectiveBound()));
        });
  }
}
