package org.phasorplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.Device;
import org.phasorplan.core.Model;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.planning.Limits;
import org.phasorplan.core.planning.Routes;
import org.phasorplan.core.planning.SparePlanning;
import org.phasorplan.core.planning.Start;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.NaivePlans;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** Spares with devices, sites and targets against brute force. */
class SpareDevicesTest {
  private static final int SEEDS = Integer.getInteger("phasorplan.seeds", 10);
  private static final int MAX_PLANS = 10_000;

  private record Best(int exposure, BigDecimal cost) {}

  private static int exposure(NaivePlans naive, Study study, List<Device> plan) {
    List<Device> all = naive.withInstalled(plan);
    int exposure = 0;
    for (int lost = 0; lost < all.size(); lost++) {
      List<Device> left = new ArrayList<>(all);
      left.remove(lost);
      BitSet blinded = naive.unobserved(naive.seen(left, BruteForce.INTACT), BruteForce.INTACT);
      blinded.and(study.targets());
      exposure += blinded.cardinality();
    }
    return exposure;
  }

  private static Stream<List<Device>> plans(
      NaivePlans naive, List<Device> offers, List<Device> plan, int first, int most) {
    return Stream.concat(
        Stream.of(plan),
        IntStream.range(first, plan.size() < most ? offers.size() : 0)
            .boxed()
            .flatMap(
                next -> {
                  List<Device> more =
                      Stream.concat(plan.stream(), Stream.of(offers.get(next))).toList();
                  return naive.hasRoom(more)
                      ? plans(naive, offers, more, next, most)
                      : Stream.empty();
                }));
  }

  @ParameterizedTest
  @EnumSource(Routes.class)
  void theExposureIsLeastAndThenTheCost(Routes route) {
    AtomicInteger compared = new AtomicInteger();
    Seeds.forEach(
        SEEDS,
        random -> {
          StudyBuilder plain =
              RandomStudies.withTargets(
                  random,
                  RandomStudies.measured(
                      random,
                      3 + random.nextInt(3),
                      Model.values()[random.nextInt(Model.values().length)]));
          Study study =
              RandomStudies.withDevices(random, plain.build()).toBuilder().maxSori(false).build();
          Limits limits = route.limits(SolveOptions.DEFAULT);
          Start start = Start.of(study, limits, 1, 0, Optional.empty());
          NaivePlans naive = new NaivePlans(study);
          int most =
              start
                  .result
                  .best()
                  .map(best -> best.placement().plan().devices().size() + 1)
                  .orElse(0);
          if (!study.usesDevices()
              || most == 0
              || Math.pow(naive.offers().size(), most) > (double) MAX_PLANS * most) {
            return;
          }
          compared.incrementAndGet();
          Best best =
              plans(naive, naive.offers(), List.of(), 0, most)
                  .filter(plan -> naive.lack(plan).isEmpty())
                  .map(
                      plan ->
                          new Best(
                              exposure(naive, study, plan), naive.cost(plan).stripTrailingZeros()))
                  .min(Comparator.comparingInt(Best::exposure).thenComparing(Best::cost))
                  .orElseThrow();
          SparePlanning.Found found = new SparePlanning(start, limits).solve(1, 1).get(0);
          assertEquals(List.of(), found.open());
          assertEquals(
              best,
              new Best(
                  exposure(naive, study, found.plan().devices()),
                  found.plan().cost().stripTrailingZeros()));
          assertEquals(best.exposure, found.bound());
        });
    assertTrue(compared.get() > SEEDS / 4, compared + " studies were compared");
  }

  @Test
  void moreDevicesThanCouldBeOfUseAreRefused() {
    run("spare " + Shared.project("examples/valley.m") + " --channels 2 --extra 0..999999999")
        .assertRefused("devices could be of use");
  }

  private static Cli run(String command) {
    return Cli.run((Object[]) command.split(" "));
  }

  @Test
  void aPlanWithSparesSurvivesItsOutagesAndReadsBack(@TempDir Path folder) throws IOException {
    Path network = Shared.project("examples/valley.m");
    String study =
        "--channels 3 --substations transformers --site-cost 2 --observe kv:110 --outages "
            + Shared.project("examples/valley.con");
    for (String form : List.of("json", "csv")) {
      Path plan =
          Files.writeString(
              folder.resolve("plan." + form),
              run("spare " + network + " " + study + " --extra 1 --gap 30 --format " + form).out());
      assertEquals(0, run("check " + network + " " + study + " --plan " + plan).code(), form);
    }
  }
}
