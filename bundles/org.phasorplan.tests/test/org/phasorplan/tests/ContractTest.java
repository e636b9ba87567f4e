package org.phasorplan.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Capability;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.core.solver.Status;

/** What every installed solver must keep to. */
class ContractTest extends InFolder {
  static Stream<String> solvers() {
    return Solvers.installed().all().stream().map(SolverDescriptor::id);
  }

  /** A random study, without whatever the solver does not support. */
  private static Study fitting(SplittableRandom random, SolverDescriptor solver) {
    List<Capability> can = solver.capabilities();
    Model model = Model.values()[random.nextInt(Model.values().length)];
    StudyBuilder study =
        RandomStudies.constrained(
            random,
            RandomStudies.withContingencies(
                random, RandomStudies.measured(random, 3 + random.nextInt(10), model)))
            .toBuilder();
    boolean measured = can.contains(Capability.valueOf(model.name())) && random.nextBoolean();
    Stream.of(Measurement.Kind.FLOW, Measurement.Kind.INJECTION, Measurement.Kind.ZERO_INJECTION)
        .filter(kind -> !measured)
        .forEach(study::clear);
    if (!can.contains(Capability.COSTS)) {
      study.clearCosts();
    }
    if (!can.contains(Capability.MAX_SORI)) {
      study.maxSori(false);
    }
    if (!can.contains(Capability.PMU_LOSS) || measured && solver.id().equals("ilp")) {
      study.pmuLoss(0);
    }
    if (!can.contains(Capability.LINE_OUTAGE)) {
      study.lineOutage(
          can.contains(Capability.LINE_OUTAGE_MESHED) ? LineOutage.MESHED : LineOutage.NONE);
    }
    return study.build();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void meetsTheStudyAndRepeatsItself(String id) {
    SolverDescriptor solver = Solvers.installed().get(id);
    int[] answered = {0};
    Seeds.forEach(
        80,
        random -> {
          Study study = fitting(random, solver);
          SolveOptions options =
              SolveOptions.DEFAULT
                  .withSeed(random.nextLong())
                  .withOption("starts", 4)
                  .withOption("chain", 3)
                  .withOptionsOf(solver);
          Result result = Planner.place(study, options, Progress.NONE);
          Result optimum = Planner.place(study);
          BruteForce naive = new BruteForce(study);
          Function<Result, List<BitSet>> sets =
              run -> run.placements().stream().map(found -> found.placement().pmus()).toList();
          assertEquals(
              sets.apply(result), sets.apply(Planner.place(study, options, Progress.NONE)));
          assertTrue(solver.isExact() || result.status() != Status.OPTIMAL);
          result.placements().stream()
              .map(Assessment::placement)
              .forEach(
                  placement -> {
                    assertTrue(
                        naive.survives(placement.allPmus(), naive.outages())
                            && placement.forbiddenPmus().isEmpty()
                            && placement.missingPmus().isEmpty());
                    assertTrue(result.lowerBound().compareTo(optimum.lowerBound()) <= 0);
                    assertTrue(
                        result.status() != Status.OPTIMAL
                            || placement.cost().compareTo(optimum.lowerBound()) == 0);
                  });
          answered[0] += result.best().isPresent() == optimum.best().isPresent() ? 1 : 0;
        });
    assertTrue(answered[0] >= 60, answered[0] + " of 80 answered");
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void stopsWhenItsTimeIsUp(String id) throws InterruptedException {
    Study study = Study.on(RandomStudies.network(new SplittableRandom(1), 3000, false)).build();
    Result result =
        Planner.place(study, SolveOptions.DEFAULT.withSolver(id).withTimeLimit(0.2), Progress.NONE);
    assertNotEquals(Status.INFEASIBLE, result.status());
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("PhasorPlan solver " + id)) {
        thread.join(30_000);
        assertFalse(thread.isAlive());
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> sdpProvesEveryRowOfKorres() throws IOException {
    return Shared.reference()
        .filter(row -> row[6].startsWith("Korres") && !row[1].contains("topological"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0] + " " + row[6],
                    () -> {
                      Cli result =
                          Cli.json(
                              "place", Shared.file("cases/" + row[0]), row[1] + " --solver sdp");
                      assertEquals(
                          List.of("optimal", row[2]),
                          List.of(result.value("status"), result.value("count")));
                    }));
  }

  @Test
  void sdpIsRightWhateverItsTolerance() {
    Seeds.forEach(
        150,
        random -> {
          Study study =
              RandomStudies.constrained(
                  random,
                  RandomStudies.measured(
                      random, 4 + random.nextInt(10), random.nextBoolean() ? Model.DC : Model.AC));
          Result result =
              Planner.place(
                  study,
                  SolveOptions.DEFAULT
                      .withSolver("sdp")
                      .withOption("tolerance", random.nextBoolean() ? 0 : 0.1),
                  Progress.NONE);
          Result exact = Planner.place(study);
          assertEquals(
              List.of(exact.status(), exact.lowerBound().doubleValue()),
              List.of(result.status(), result.lowerBound().doubleValue()));
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "annealing; case14; auto; 4", "annealing; case39; 1,2,5,6,9,10,11,13,14,17,19,22; 9",
            "annealing; case118; auto; 29",
        "spanning-tree; case14; auto; 3",
            "spanning-tree; case39; 1,2,5,6,9,10,11,13,14,17,19,22; 9",
            "spanning-tree; case118; auto; 31",
        "sqp; case14; none; 4", "sqp; case118; none; 32"
      })
  void needsNoMorePmusThanItsPaper(
      String solver, String name, String zeroInjections, int published) {
    assertTrue(
        Cli.json(
                    "place",
                    Shared.matpower(name),
                    "--solver " + solver + " --zero-injection " + zeroInjections)
                .get("count")
                .getAsInt()
            <= published);
  }

  @Test
  void aCountingPlacementThatFailsTheCheckIsNamedAndNotShown() {

    Cli star =
        Cli.json(
            "place",
            write(
                "s.grid",
                "network N { bus 1..5 line 1-2, 1-3, 1-4, 1-5 } study S on N { injection 1 forbid 1 pmu 2, 3 }"),
            "--solver ilp");
    assertTrue(
        star.code() == 1 && star.value("notes").contains("leaves buses 4, 5 unobserved"),
        star.out());
  }

  @Test
  void optionsAreListedCheckedAndCompared() {
    Path file = write("chain.grid", CHAIN);
    assertTrue(Cli.run("solvers").out().contains("--option starts=400"));
    Cli.run("place", file, "--solver", "sqp", "--option", "start=5")
        .assertRefused("did you mean 'starts'?");
    Cli.run("place", file, "--solver", "sqp", "--option", "starts=0.5")
        .assertRefused("whole number");
    Cli.run("place", file, "--solver", "recursive-n1", "--line-outage", "all")
        .assertRefused("line-outage all");
    Cli compared = Cli.json("compare", file, "--zero-injection 3");
    assertEquals(8, compared.get("results").getAsJsonArray().size());
    assertTrue(
        compared.value("skipped").contains("the solver sqp does not support")
            && compared.value("results").contains("left the zero injections"),
        compared.out());
  }
}
