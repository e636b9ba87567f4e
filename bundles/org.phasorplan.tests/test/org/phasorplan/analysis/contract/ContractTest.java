package org.phasorplan.analysis.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Model;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.Support;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solver;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.solver.exact.ExactSolver;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** What every installed solver must keep to. */
class ContractTest extends InFolder {
  static Stream<String> solvers() {
    return Solvers.installed().all().stream().map(SolverDescriptor::id);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void keepsTheContract(String id) {
    SolverDescriptor solver = Solvers.installed().get(id);
    assertEquals(
        List.of(),
        new SolverContract(
                solver,
                SolveOptions.DEFAULT
                    .withOption("starts", 4)
                    .withOption("chain", 3)
                    .withOptionsOf(solver))
            .breaches(Progress.NONE));
  }

  static Stream<Object[]> faultySolvers() {
    AtomicInteger calls = new AtomicInteger();
    Solver exact = new ExactSolver();
    return Stream.of(
        new Object[] {
          "gives no placement",
          (Solver)
              (study, context) ->
                  context.seed() == 7 ? Solution.of(List.of()) : exact.solve(study, context)
        },
        new Object[] {
          "is above the optimum",
          (Solver) (study, context) -> Solution.optimal(study, study.candidates())
        },
        new Object[] {
          "returned a placement that leaves", (Solver) (study, context) -> Solution.of(new BitSet())
        },
        new Object[] {
          "another answer",
          (Solver)
              (study, context) ->
                  calls.incrementAndGet() % 2 == 0
                      ? Solution.of(study.candidates())
                      : exact.solve(study, context)
        },
        new Object[] {
          "refuses a study that it claims",
          (Solver)
              (study, context) -> {
                throw new InputException("no");
              }
        });
  }

  @ParameterizedTest
  @MethodSource("faultySolvers")
  void theContractCatches(String breach, Solver faulty) {
    List<SolverContract.Breach> breaches =
        new SolverContract(
                new SolverDescriptor("faulty", "", true, Support.of(""), List.of(), () -> faulty),
                SolveOptions.DEFAULT)
            .breaches(Progress.NONE);
    assertTrue(
        breaches.stream().anyMatch(found -> found.what().contains(breach)), breaches.toString());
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
  void aCountingPlacementThatFailsTheCheckIsNamedAndMended() {

    Cli star =
        Cli.json(
            "place",
            write(
                "s.grid",
                "network N { bus 1..5 line 1-2, 1-3, 1-4, 1-5 } study S on N { injection 1 forbid 1 pmu 2, 3 }"),
            "--solver ilp");
    assertTrue(
        star.code() == 0 && star.value("notes").contains("leaves buses 4, 5 unobserved"),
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

  @Test
  void theContractTriesEverySetting() {
    SolverContract contract =
        new SolverContract(Solvers.installed().get(Solvers.DEFAULT), SolveOptions.DEFAULT);
    List<Study> studies =
        IntStream.range(0, SolverContract.STUDIES).mapToObj(contract::study).toList();
    assertEquals(
        List.of(),
        Settings.ALL.stream()
            .filter(setting -> !ReportSettings.ALL.contains(setting))
            .filter(setting -> studies.stream().noneMatch(study -> study.has(setting)))
            .toList());
  }
}
