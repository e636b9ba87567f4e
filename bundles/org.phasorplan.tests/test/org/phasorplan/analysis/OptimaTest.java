package org.phasorplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.cli.Main;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Model;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.cover.AllCovers;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.io.Documents;
import org.phasorplan.tests.BruteForce;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.RandomCovers;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

class OptimaTest extends InFolder {
  private static Set<BitSet> listed(Optima optima) {
    return optima
        .list()
        .map(assessment -> assessment.placement().pmus())
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void findsTheSamePlacementsAsBruteForce(Model model) {
    Seeds.forEach(
        model == Model.AC ? 60 : 200,
        random -> {
          StudyBuilder builder = RandomStudies.measured(random, 3 + random.nextInt(9), model);
          Study study =
              RandomStudies.constrained(
                  random,
                  random.nextBoolean()
                      ? RandomStudies.withContingencies(random, builder)
                      : builder);
          Set<BitSet> expected = new BruteForce(study).allBest();
          Optima optima = Optima.of(study, SolveOptions.DEFAULT, Progress.NONE);
          assertEquals(expected, listed(optima));
          assertEquals(
              List.of(!expected.isEmpty(), expected.size()),
              List.of(optima.isProven(), optima.atLeast().intValue()));
          for (int bus : expected.isEmpty() ? new int[0] : study.candidates().stream().toArray()) {
            Set<BitSet> having =
                expected.stream().filter(pmus -> pmus.get(bus)).collect(Collectors.toSet());
            double share =
                optima.primary().get(bus)
                    ? 1
                    : optima.trivial().get(bus) ? 0 : optima.share(bus).orElseThrow();
            assertEquals((double) having.size() / expected.size(), share, 1e-12);
            assertEquals(
                having, optima.narrowed(bus, true).map(OptimaTest::listed).orElse(Set.of()));
          }
        });
  }

  /**
   * Here the draws cannot see every cover, so that the search of all cases has to find the faults.
   */
  @ParameterizedTest
  @CsvSource({
    "PROPAGATION,0,NONE",
    "TOPOLOGICAL,1,NONE",
    "DC,2,NONE",
    "DC,0,ALL",
    "TOPOLOGICAL,1,MESHED"
  })
  void everyCountedPlacementOfALargerStudyPassesTheCheck(
      Model model, int pmuLoss, LineOutage outage) {
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 20),
        random -> {
          Optima optima =
              Optima.of(
                  RandomStudies.measured(random, 30, model)
                      .pmuLoss(pmuLoss)
                      .lineOutage(outage)
                      .build(),
                  SolveOptions.DEFAULT,
                  Progress.NONE);
          assertEquals(
              optima.atLeast().min(BigInteger.valueOf(400)).longValue(),
              optima.list().limit(400).filter(Assessment::meetsStudy).count());
        });
  }

  @Test
  void wideCoversAreClassifiedAndSearchedToTheSameSets() {
    Seeds.forEach(
        300,
        random -> {
          long[] weights = random.longs(4 + random.nextInt(10), 1, 2 + random.nextInt(3)).toArray();
          CoverProblem problem = RandomCovers.triples(random, weights, 1 + random.nextInt(12));
          Map<Long, Set<BitSet>> byWeight =
              LongStream.range(0, 1L << weights.length)
                  .mapToObj(set -> BitSet.valueOf(new long[] {set}))
                  .filter(problem::isCoveredBy)
                  .collect(
                      Collectors.groupingBy(problem::weight, TreeMap::new, Collectors.toSet()));
          for (double maxSteps : new double[] {0, 1e9}) {
            AllCovers covers = AllCovers.of(problem, maxSteps, Budget.UNLIMITED);
            List<BitSet> all =
                IntStream.range(0, covers.count().intValue())
                    .mapToObj(BigInteger::valueOf)
                    .map(covers::cover)
                    .toList();
            assertEquals(byWeight.values().iterator().next(), new HashSet<>(all));
            assertEquals(all.size(), new HashSet<>(all).size());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> everyReferenceCountIsMetToTheLastDigit() throws IOException {
    return Shared.reference()
        .filter(row -> !row[4].isEmpty())
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0] + " " + row[1],
                    () -> {
                      Cli optima = Cli.json("optima", Shared.file("cases/" + row[0]), row[1]);
                      assertEquals(
                          List.of(row[2], row[3], row[4]),
                          Stream.of("count", "sori", "optima").map(optima::value).toList());
                    }));
  }

  @Test
  void meetsThePublishedClassesAndPlacements() {
    Cli feeder = Cli.json("optima", Shared.matpower("case33bw"), "");
    assertEquals(
        List.of("[2,8,11,14,17,21,24,32]", "[4,5,26,27,29,30]"),
        List.of(feeder.value("primary"), feeder.value("uncertain")));
    assertEquals(
        Set.of("[2,6,7,9]", "[2,6,8,9]", "[2,7,10,13]", "[2,7,11,13]", "[2,8,10,13]"),
        Cli.json("optima", Shared.matpower("case14"), "--any-sori --list 9")
            .get("placements")
            .getAsJsonArray()
            .asList()
            .stream()
            .map(placement -> placement.toString().replace("\"", ""))
            .collect(Collectors.toSet()));
  }

  @Test
  void drawsUniformlyAndByTheSeed() {
    Optima optima =
        Optima.of(
            Documents.open(write("chain.grid", CHAIN), warning -> {}).study().study(),
            SolveOptions.DEFAULT,
            Progress.NONE);
    LongFunction<List<BitSet>> draws =
        seed ->
            optima
                .sample(seed)
                .limit(3000)
                .map(assessment -> assessment.placement().pmus())
                .toList();
    listed(optima)
        .forEach(pmus -> assertEquals(1000, Collections.frequency(draws.apply(1), pmus), 100));
    assertEquals(draws.apply(1), draws.apply(1));
    assertNotEquals(draws.apply(1), draws.apply(2));
  }

  @Test
  void ranksAndRefusesWhatItCannot() {
    Path file = write("chain.grid", CHAIN);
    Cli ranked = Cli.json("optima", file, "--any-sori --list 5 --rank-by exposure");
    assertEquals(
        List.of("3", "[2,4]", "[[4.0],[5.0],[5.0]]"),
        Stream.of("compared", "pmus", "figures").map(ranked::value).toList());
    assertTrue(
        Cli.run("optima", file, "--any-sori", "--sample", "40", "--rank-by", "accuracy")
            .out()
            .contains("among 3 placements compared"));
    Cli.run("optima", file, "--rank-by", "exposure").assertRefused("needs list or sample");
    Cli.run("optima", file, "--solver", "ilp").assertRefused("ilp does not support optima");
  }

  @Test
  void printsNoCountThatIsNotProven() {
    Cli stopped =
        Cli.json(
            "optima",
            Shared.matpower("case_ACTIVSg2000"),
            "--zero-injection auto --time-limit 1.5");
    assertNull(stopped.get("optima"), stopped.out());
    assertNotEquals("optimal", stopped.value("status"));
  }

  @Test
  void aListIsWrittenAsItIsMade() {
    String ring =
        IntStream.range(0, 80)
            .mapToObj(i -> (2 * i) + "-" + (2 * i + 1))
            .collect(Collectors.joining(", ", "network N { bus 0..159 line ", " }"));
    PrintWriter closedPipe = new PrintWriter(Writer.nullWriter());
    closedPipe.close();
    // Two billion placements would not fit in the heap, so this ends only if the first ones are
    // written at once.
    for (String format : List.of("text", "json", "csv")) {
      assertEquals(
          2,
          Main.run(
              closedPipe,
              new PrintWriter(Writer.nullWriter()),
              "optima",
              write("pairs.grid", ring).toString(),
              "--list",
              "2000000000",
              "--format",
              format));
    }
  }
}
