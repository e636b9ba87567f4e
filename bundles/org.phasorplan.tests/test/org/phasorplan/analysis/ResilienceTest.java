package org.phasorplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.AttackBudget;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.Backends;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Quota;
import org.phasorplan.cover.QuotaSolver;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.RandomCovers;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/**
 * Spares, attacks and hardening against brute force, and against the figures for Paudel's
 * placements.
 */
class ResilienceTest extends InFolder {
  private static BitSet unobserved(Study study, BitSet all) {
    return new Observability(study.toBuilder().clear(Measurement.Kind.PMU).build()).unobserved(all);
  }

  private static int exposure(Placement placement) {
    return placement.allPmus().stream()
        .map(
            pmu ->
                unobserved(placement.study(), BruteForce.without(placement.allPmus(), pmu))
                    .cardinality())
        .sum();
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPAGATION", "TOPOLOGICAL", "DC"})
  void sparesLeaveTheLeastExposureAtTheLeastCost(Model model) {
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 35),
        random -> {
          StudyBuilder builder = RandomStudies.measured(random, 4 + random.nextInt(7), model);
          assertSparesAgree(
              RandomStudies.constrained(
                  random,
                  random.nextInt(4) == 0
                      ? RandomStudies.withContingencies(random, builder)
                      : builder));
        });
  }

  static void assertSparesAgree(Study study) {
    Optional<Integer> fewest = Planner.place(study).best().map(best -> best.placement().count());
    int last = fewest.map(count -> Math.min(2, study.candidates().cardinality() - count)).orElse(0);
    List<Spares.Point> curve =
        Spares.of(study, 0, last, SolveOptions.DEFAULT, Progress.NONE).curve();
    assertEquals(fewest.isPresent() ? last + 1 : 0, curve.size());
    for (Spares.Point point : curve) {
      Placement found = point.assessment().placement();
      Placement best =
          new BruteForce(study)
              .placements()
              .filter(
                  placement ->
                      placement.count() == fewest.orElseThrow() + point.extra()
                          && Assessment.of(placement).meetsStudy())
              .min(Comparator.comparingInt(ResilienceTest::exposure).thenComparing(Placement::cost))
              .orElseThrow();
      assertEquals(
          List.of(true, best.count(), exposure(best), exposure(best), best.cost().doubleValue()),
          List.of(
              point.proven(),
              found.count(),
              point.exposure(),
              point.bound(),
              found.cost().doubleValue()));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPAGATION", "TOPOLOGICAL", "DC"})
  void anAttackIsTheWorstAndTakesTheEarliestPmus(Model model) {
    Seeds.forEach(
        150,
        random -> {
          Study study = RandomStudies.measured(random, 4 + random.nextInt(14), model).build();
          Placement placement =
              Placement.of(study, RandomStudies.pmus(random, study.network(), 0.4));
          int[] pmus = placement.pmus().stream().toArray();
          List<Attack> attacks =
              Attack.worst(
                  placement,
                  IntStream.rangeClosed(0, pmus.length)
                      .mapToObj(size -> AttackBudget.of("" + size))
                      .toList(),
                  Budget.UNLIMITED);
          ToIntFunction<BitSet> score =
              attacked -> {
                BitSet left = placement.pmus();
                left.andNot(attacked);
                return 1000 * unobserved(study, left).cardinality()
                    - attacked.stream().map(pmu -> Arrays.binarySearch(pmus, pmu)).sum();
              };
          Map<Integer, Integer> best =
              BruteForce.subsets(placement.pmus())
                  .collect(Collectors.toMap(BitSet::cardinality, score::applyAsInt, Math::max));
          for (int size = 0; size <= pmus.length; size++) {
            assertEquals(
                List.of(true, size, best.get(size)),
                List.of(
                    attacks.get(size).isProven(),
                    attacks.get(size).attacked().cardinality(),
                    score.applyAsInt(attacks.get(size).attacked())));
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPAGATION", "TOPOLOGICAL", "DC"})
  void hardeningAddsTheCheapestSet(Model model) {
    Seeds.forEach(
        150,
        random ->
            assertHardeningAgrees(
                random,
                RandomStudies.constrained(
                    random, RandomStudies.measured(random, 4 + random.nextInt(7), model))));
  }

  static void assertHardeningAgrees(SplittableRandom random, Study study) {
    Placement given = Placement.of(study, RandomStudies.pmus(random, study.network(), 0.2));
    BitSet critical = RandomStudies.pmus(random, study.network(), 0.3);
    Hardening round =
        Hardening.rounds(
                given,
                AttackBudget.USUAL,
                Optional.of(critical),
                1,
                SolveOptions.DEFAULT,
                Progress.NONE)
            .get(0);
    Optional<Double> cheapest =
        new BruteForce(round.result().study())
            .placements()
            .filter(
                placement ->
                    Assessment.of(placement).meetsStudy()
                        && placement.allPmus().stream()
                            .noneMatch(
                                pmu ->
                                    unobserved(study, BruteForce.without(placement.allPmus(), pmu))
                                        .intersects(critical)))
            .map(placement -> placement.cost().doubleValue())
            .min(Comparator.naturalOrder());
    assertEquals(given.allPmus(), round.result().study().installed());
    assertEquals(cheapest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, round.status());
    assertEquals(
        cheapest, round.result().best().map(best -> best.placement().cost().doubleValue()));
  }

  @Test
  void everyRouteOfAQuotaAgreesWithBruteForce() {
    Seeds.forEach(
        150,
        random -> {
          long[] weights = random.longs(5 + random.nextInt(8), 1, 9).toArray();
          CoverProblem problem = RandomCovers.triples(random, weights, 8);
          Quota quota =
              new Quota(BitSet.valueOf(new long[] {random.nextLong(1, 1L << weights.length)}), 0);
          Map<Integer, List<BitSet>> covers =
              BruteForce.subsets(BitSet.valueOf(new long[] {(1L << weights.length) - 1}))
                  .filter(problem::isCoveredBy)
                  .collect(Collectors.groupingBy(quota::used));
          covers.forEach(
              (count, some) -> {
                long lightest = some.stream().mapToLong(problem::weight).min().orElseThrow();
                int excess = count - Collections.min(covers.keySet());
                BitSet start = some.get(some.size() - 1);
                Cover narrow =
                    new QuotaSolver(problem, quota.columns(), excess, Budget.UNLIMITED)
                        .solve(count, start);
                Cover wide =
                    new QuotaSolver(
                            problem,
                            quota.columns(),
                            excess,
                            Budget.UNLIMITED,
                            Backends::installed,
                            0)
                        .solve(count, start);
                Cover priced =
                    new QuotaSolver(problem, quota.columns(), excess, Budget.UNLIMITED, List::of, 0)
                        .solve(count, start);
                assertEquals(lightest, narrow.weight());
                Stream.of(narrow, wide, priced)
                    .forEach(
                        cover ->
                            assertTrue(
                                some.contains(cover.columns()) && cover.lowerBound() <= lightest));
                assertTrue(wide.isOptimal() || !ScipBackend.isAvailable());
              });
        });
  }

  /** The placements of the thesis's table 4.1, and the critical buses of its table 4.3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "case14; 2,7,10,13; 1,2; 4 8; 1..5; 6; 6",
        "case_ieee30; 1,2,6,10,11,12,15,19,25,29; 10%,20%,30%,40%,50%; 3 7 10 13 16; 2,4,6..10,17,20..22,28; 14; 13",
        "case57; 2,6,12,19,22,25,27,32,36,39,41,45,46,49,51,52,55; 10%,20%,30%,40%,50%; 10 14 20 27 33; 4..8,11,21..23,31..34,38,41..43,56; 26; 37",
        "case118; 1,5,9,12,15,17,21,25,28,34,37,40,45,49,52,56,62,64,68,70,71,76,77,80,85,87,91,94,101,105,110,114; 10%,20%,30%,40%,50%; 15 28 44 56 68;"
            + " 2..8,11,12,14..18,30,31,42,45,47..51,54..59,66,69,77,79..81,83..86,88,89,96..99,103..113,117; 51; 69"
      })
  void meetsTheReference(
      String name,
      String pmus,
      String budgets,
      String damage,
      String critical,
      String total,
      String exposure) {
    Path file = Shared.matpower(name);
    assertEquals(
        damage,
        Cli.json("attack", file, "--pmus " + pmus + " --budget " + budgets)
            .get("attacks")
            .getAsJsonArray()
            .asList()
            .stream()
            .map(attack -> "" + attack.getAsJsonObject().getAsJsonArray("unobserved").size())
            .collect(Collectors.joining(" ")));
    assertEquals(
        total,
        Cli.json("harden", file, "--pmus " + pmus + " --critical " + critical).value("total"));
    assertEquals(exposure, Cli.json("spare", file, "--extra 1").value("exposure"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spare", "attack", "harden"})
  void isProvenOnANationalGrid(String command) {
    assertEquals("optimal", Cli.json(command, Shared.matpower("case2383wp"), "").value("status"));
  }

  @Test
  void theLanguageDeclaresEveryAnalysisAndSurvivesConversion() throws IOException {
    Path file =
        write(
            "all.grid",
            CHAIN
                + """
        study S on Chain { optima any-sori list 2 rank-by exposure spare 0..2 attack 2, 4 budget 1, 75% harden 2, 4 budget 1 rounds 2 harden critical 3 check 2 explain 5 accuracy }
        study T on Chain { option starts = 3 compare }
        """);
    Cli run = Cli.run("run", file, "--report", folder.resolve("all.html"), "--format", "json");
    assertEquals(
        List.of("optima", "spare", "attack", "harden", "harden", "check", "compare"),
        run.get("results").getAsJsonArray().asList().stream()
            .map(result -> result.getAsJsonObject().get("analysis").getAsString())
            .toList());
    assertTrue(Files.readString(folder.resolve("all.html")).contains("aria-label=\"Exposure\""));
    assertEquals(
        0,
        Cli.run("convert", file, folder.resolve("all.xmi")).code()
            + Cli.run("convert", folder.resolve("all.xmi"), folder.resolve("back.grid")).code());
    UnaryOperator<String> timeless =
        json -> json.replaceAll("(?s)\"seconds\": [\\d.]+|\"inputs\".*", "");
    assertEquals(
        timeless.apply(run.out()),
        timeless.apply(Cli.run("run", folder.resolve("back.grid"), "--format", "json").out()));
    assertEquals(
        1,
        Cli.run("run", file, "--format", "csv")
            .out()
            .lines()
            .filter(line -> line.startsWith("study,"))
            .count());
  }

  @Test
  void refusesWhatCannotBeDone() {
    Path file = write("chain.grid", CHAIN);
    Cli.run("attack", file, "--pmus", "2,4", "--budget", "3")
        .assertRefused("more than the placement's 2 PMUs");
    Cli.run("attack", file, "--budget", "120%").assertRefused("--budget");
    Cli.run("spare", file, "--extra", "4").assertRefused("only 3 buses");
    Cli hopeless = Cli.json("harden", file, "--pmus 2,4 --critical 1 --forbid 1");
    assertEquals(List.of(1, "infeasible"), List.of(hopeless.code(), hopeless.value("status")));
  }
}
