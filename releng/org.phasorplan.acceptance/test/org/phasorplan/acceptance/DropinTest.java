package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solver plug-ins, built against the unpacked archive and dropped into it. */
@EnabledOnOs(OS.LINUX)
@ResourceLock(Installation.WORKBENCH)
class DropinTest {
  private static final Path EXAMPLE = Installation.HOME.resolve("examples/greedy-solver");

  @TempDir Path folder;

  private void build(Path source) throws IOException {
    assertEquals(
        new Installation.Outcome(0, "", ""),
        Installation.run(
            folder,
            Map.of(),
            Installation.ROOT.resolve("releng/build-example"),
            source,
            Installation.HOME,
            folder.resolve("dropins")));
  }

  private Installation.Outcome run(Object... arguments) throws IOException {
    return Installation.phasorplan(
        folder, Map.of("PHASORPLAN_DROPINS", folder.resolve("dropins").toString()), arguments);
  }

  private Installation.Outcome place(String solver) throws IOException {
    return run(
        "place",
        Installation.HOME.resolve("examples/valley.grid"),
        "--network",
        "Valley",
        "--solver",
        solver,
        "--time-limit",
        "2");
  }

  @Test
  void theExampleIsListedAndRunsBesideACorruptJar() throws IOException {
    build(EXAMPLE);
    Files.writeString(folder.resolve("dropins/broken.jar"), "no jar");
    Installation.Outcome listed = run("solvers");
    assertTrue(
        listed.code() == 0
            && listed.out().contains("greedy")
            && listed.err().contains("plug-in broken.jar is left out"),
        listed.toString());
    assertTrue(place("greedy").out().contains("PMUs, feasible"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "throw new IllegalStateException(\"boom\");|3|the solver greedy failed: IllegalStateException: boom",
        "return Solution.of(new BitSet());|3|the solver greedy returned a placement that leaves buses 1, 2",
        "while (true) {}|1|the solver greedy stopped without a placement"
      })
  void aFaultySolverIsNamed(String fault, int code, String message) throws IOException {
    Path copy = folder.resolve("copy");
    assertEquals(0, Installation.run(folder, Map.of(), "cp", "-r", EXAMPLE, copy).code());
    Path source = copy.resolve("src/org/example/greedy/GreedySolver.java");
    Files.writeString(
        source,
        Files.readString(source)
            .replace("context.report(best);", "")
            .replace("return best;", fault));
    build(copy);
    Installation.Outcome outcome = place("greedy");
    assertTrue(
        outcome.code() == code
            && (outcome.out() + outcome.err()).contains(message)
            && !outcome.err().contains("\tat "),
        outcome.toString());
    assertEquals(0, place("exact").code());
  }

  @Test
  void theExampleAnalysisReachesEveryFormWithoutAChangeToOurCode() throws IOException {
    Path valley = Installation.HOME.resolve("examples/valley.grid");
    Path study =
        Files.writeString(
            folder.resolve("s.grid"),
            "network N { bus 1, 2 kv 220 bus 3, 4 kv 110 line 1-2, 2-3, 3-4 } study S on N { analysis coverage at 2 with goal = 60 }");
    assertTrue(run("coverage", valley).err().contains("unknown command 'coverage'"));
    assertTrue(run("run", study).err().contains("unknown analysis 'coverage'"));
    build(Installation.HOME.resolve("examples/coverage-analysis"));
    assertTrue(run("--help").out().contains("for each voltage level"));
    assertTrue(run("coverage", "--help").out().contains("--goal=PERCENT"));
    assertTrue(run("coverage", valley).out().startsWith("at least 100% observed"));
    assertEquals(
        new Installation.Outcome(0, "kv,buses,observed,percent\n220,2,2,100\n110,2,1,50\n", ""),
        run("coverage", study, "--pmus", "2", "--format", "csv"));
    Installation.Outcome stated = run("run", study, "--format", "json", "--report", "r.html");
    assertTrue(
        stated.code() == 1 && stated.out().contains("\"worstPercent\": 50"), stated.toString());
    assertTrue(Files.readString(folder.resolve("r.html")).contains("<h2>Levels</h2>"));
    assertEquals(2, run("coverage", valley, "--goal", "101").code());
  }

  @Test
  void anOutsideAnalysisHasATableAndAPresenterOfItsOwn() throws IOException {
    build(Installation.HOME.resolve("examples/coverage-analysis"));
    Files.writeString(folder.resolve("c.csv"), "Node;Households\n1;40\n4;2\n");
    Path study =
        Files.writeString(
            folder.resolve("s.grid"),
            "network N { bus 1, 2, 3, 4 line 1-2, 2-3, 3-4 } study S on N { analysis customers at 2 with supplied = \"c.csv\" }");
    Installation.Outcome asked = run("customers", study, "--pmus", "3", "--supplied", "c.csv");
    assertTrue(
        asked.code() == 1 && asked.out().startsWith("2 customers are at observed buses"),
        asked.toString());
    Installation.Outcome stated = run("run", study, "--format", "json", "--report", "r.html");
    assertTrue(stated.out().contains("\"observedCustomers\": 40"), stated.toString());
    String page = Files.readString(folder.resolve("r.html"));
    assertTrue(
        page.contains("How many customers") && page.contains("<td>4</td><td class=\"n\">2</td>"),
        page);
    Files.writeString(folder.resolve("c.csv"), "bus,customers\n1,40\n9,2\n");
    Installation.Outcome refused = run("run", study);
    assertTrue(refused.code() == 2 && refused.err().contains("c.csv:3"), refused.toString());
  }

  @Test
  void aFaultyAnalysisIsNamed() throws IOException {
    Path copy = folder.resolve("copy");
    assertEquals(
        0,
        Installation.run(
                folder,
                Map.of(),
                "cp",
                "-r",
                Installation.HOME.resolve("examples/coverage-analysis"),
                copy)
            .code());
    Path source = copy.resolve("src/org/example/coverage/CoverageAnalysis.java");
    Files.writeString(
        source,
        Files.readString(source)
            .replace(
                "double worst = 100;",
                "double goal = goal(inquiry.question()); while (goal == 1) {} if (goal == 2) { throw new AssertionError(); } double worst = Double.NaN;"));
    build(copy);
    for (String goal : List.of("1", "2", "3")) {
      Installation.Outcome outcome =
          run(
              "coverage",
              Installation.HOME.resolve("examples/valley.grid"),
              "--goal",
              goal,
              "--time-limit",
              "1");
      assertTrue(
          outcome.code() == 3
              && outcome.err().lines().count() == 1
              && outcome.err().contains("the analysis coverage failed"),
          outcome.toString());
    }
  }

  @Test
  void aJarThatTheWorkbenchWouldRefuseIsRefusedAtOnce() throws IOException {
    Path copy = folder.resolve("copy");
    assertEquals(0, Installation.run(folder, Map.of(), "cp", "-r", EXAMPLE, copy).code());
    Path manifest = copy.resolve("META-INF/MANIFEST.MF");
    Files.writeString(manifest, Files.readString(manifest).replace("0.2.0", "9.0.0"));
    build(copy);
    Installation.Outcome outcome = run("info", Installation.HOME.resolve("examples/valley.m"));
    assertTrue(
        outcome.code() == 0
            && outcome
                .err()
                .contains(
                    "plug-in copy.jar is left out: it requires org.phasorplan.core 9.0.0, and 0."),
        outcome.toString());
    assertTrue(place("greedy").err().contains("copy.jar is left out"));
  }

  @Test
  void theExampleSolverAnswersTheExampleStudies() throws IOException {
    build(EXAMPLE);
    for (String file : List.of("valley", "upgrade", "utility", "feeder")) {
      Installation.Outcome outcome =
          run(
              "run",
              Installation.HOME.resolve("examples/" + file + ".grid"),
              "--solver",
              "greedy",
              "--option",
              "starts=2");
      assertTrue(
          outcome.code() < 2
              && outcome.err().isEmpty()
              && outcome.out().contains(", feasible")
              && !outcome.out().contains("without a placement"),
          outcome.toString());
    }
  }

  @Test
  void theExampleConstraintHasAnOptionAStatementAndACheck() throws IOException {
    Path example = Installation.HOME.resolve("examples/datalink-constraint");
    Files.writeString(folder.resolve("l.csv"), "Node;Link\n2;a\n3;a\n5;a\n");
    String network = "network N { bus 1..6 line 1-2, 2-3, 3-4, 4-5, 5-6 } ";
    Path plain = Files.writeString(folder.resolve("n.grid"), network);
    Path study =
        Files.writeString(
            folder.resolve("s.grid"),
            network + "study S on N { use constraint datalink with links = \"l.csv\" }");
    assertTrue(
        run("place", study).err().contains("unknown constraint 'datalink' (installed: none)"));

    build(example);
    assertTrue(run("place", "--help").out().contains("--datalink=FILE"));
    assertEquals(0, run("convert", study, folder.resolve("s.xmi")).code());
    for (Installation.Outcome outcome :
        List.of(
            run("place", plain, "--datalink", "l.csv"), run("place", folder.resolve("s.xmi")))) {
      assertTrue(
          outcome.out().startsWith("3 PMUs, optimal") && outcome.out().contains("a plug-in's word"),
          outcome.toString());
    }
    Installation.Outcome checked = run("check", study, "--pmus", "2,5");
    assertTrue(
        checked.code() == 1 && checked.out().contains("datalink: the link a"), checked.toString());
    assertTrue(
        run("place", study, "--channels", "2")
            .err()
            .contains("the constraint datalink refuses the study"));
    Files.writeString(folder.resolve("l.csv"), "bus,link\n2,a\n9,a\n");
    assertTrue(run("validate", study).out().contains("l.csv:3"));
  }
}
