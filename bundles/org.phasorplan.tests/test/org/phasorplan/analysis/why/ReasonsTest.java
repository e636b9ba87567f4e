package org.phasorplan.analysis.why;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasorplan.core.Bill;
import org.phasorplan.core.Clause;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.Substations;
import org.phasorplan.core.observability.Lack;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.tests.NaiveProgramme;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** Every figure of {@code why}, against brute force on the changed study. */
class ReasonsTest {
  private static void agree(Result found, Study changed, List<List<Device>> plans) {
    assertEquals(
        new NaiveProgramme(changed).best(plans).map(best -> Phrases.number(best.objective())),
        found.best().map(best -> Phrases.number(best.objective())));
    assertTrue(found.status() == Status.INFEASIBLE || Reasons.isSettled(found));
  }

  @Test
  void bruteForceAgrees() {
    int[] counts = new int[3];
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 70),
        random -> {
          Study study = NaiveProgramme.study(random, random.nextInt(3) > 0).build();
          NaiveProgramme naive = new NaiveProgramme(study);
          Optional<List<List<Device>>> plans = naive.plans().filter(all -> all.size() < 1500);
          if (plans.isPresent()
              && Reasons.of(
                      study,
                      Optional.empty(),
                      BigDecimal.valueOf(50),
                      SolveOptions.DEFAULT,
                      Progress.NONE)
                  instanceof Reasons reasons) {
            assertTrue(reasons.isProven());
            checkDevices(reasons, naive);
            Substations substations = study.hardware().substations();
            reasons
                .sites()
                .forEach(
                    site ->
                        site.without()
                            .ifPresent(
                                result ->
                                    agree(
                                        result,
                                        study,
                                        plans.get().stream()
                                            .filter(
                                                plan ->
                                                    plan.stream()
                                                        .noneMatch(
                                                            device ->
                                                                substations.of(device.bus())
                                                                    == site.site()))
                                            .toList())));
            reasons
                .clauses()
                .forEach(
                    each ->
                        agree(
                            each.without(),
                            Clause.without(study, List.of(each.clause())),
                            plans.get()));
            reasons.prices().forEach(price -> checkPrice(price, reasons.plan().placement().plan()));
            counts[0] += reasons.sites().size();
            counts[1] += reasons.clauses().size();
            counts[2] += reasons.prices().size();
          }
        });
    assertTrue(Arrays.stream(counts).allMatch(count -> count > 10), Arrays.toString(counts));
  }

  private static void checkDevices(Reasons reasons, NaiveProgramme naive) {
    for (Reasons.OfDevice each : reasons.devices()) {
      List<Device> rest = new ArrayList<>(reasons.plan().placement().plan().devices());
      rest.remove(each.device());
      List<Lack> needs = each.needs().orElseThrow();
      assertEquals(
          naive.meets(rest), needs.stream().allMatch(lack -> lack.kind() == Lack.Kind.WISH));
      Study study = reasons.plan().placement().study();
      assertEquals(
          IntStream.range(0, study.rules().size())
              .filter(i -> !naive.meetsRule(i, rest))
              .mapToObj(i -> study.rules().get(i).name())
              .toList(),
          needs.stream().filter(lack -> lack.kind() == Lack.Kind.RULE).map(Lack::name).toList());
    }
  }

  private static void checkPrice(Reasons.OfPrice price, Plan plan) {
    BigDecimal part =
        new Bill(plan)
            .items().stream()
                .filter(
                    item ->
                        price
                            .item()
                            .equals(
                                item.name().matches("site|current")
                                    ? item.name() + "s"
                                    : "devices"))
                .map(Bill.Item::cost)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    assertEquals(
        0,
        plan.cost()
            .add(part.multiply(price.percent()).movePointLeft(2))
            .compareTo(price.plan().placement().cost()));
    Study changed = price.best().study();
    agree(price.best(), changed, new NaiveProgramme(changed).plans().orElseThrow());
  }

  @Test
  void cancellingLeavesHonestFigures() {
    Study study =
        Study.on(Shared.network("case1354pegase"))
            .autoZeroInjection()
            .parse(DeviceSettings.SITE_COST, "5")
            .parse(DeviceSettings.CHANNELS, "3")
            .build();
    List<String> told = new CopyOnWriteArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return !told.isEmpty();
          }

          @Override
          public void improved(String measure, BigDecimal best, BigDecimal bound) {
            told.add(measure);
          }
        };
    Reasons reasons =
        (Reasons)
            Reasons.of(
                study,
                Optional.empty(),
                BigDecimal.ZERO,
                SolveOptions.DEFAULT.withGap(30),
                progress);
    assertFalse(reasons.isProven());
    assertTrue(told.get(0).matches("\\d+ of \\d+, without .*"), told.get(0));
    assertEquals(
        new Bill(reasons.plan().placement().plan()).paying().cardinality(), reasons.sites().size());
  }
}
