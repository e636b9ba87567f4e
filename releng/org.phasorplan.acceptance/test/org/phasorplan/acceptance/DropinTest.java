package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solver plug-ins, built against the unpacked archive and dropped into it. */
@EnabledOnOs(OS.LINUX)
class DropinTest {
  private static final Path EXAMPLE = Installation.HOME.resolve("examples/greedy-solver");

  @TempDir Path folder;

  private void build(Path source) throws IOException {
    assertEquals(
        new Installation.Outcome(0, "", ""),
        Installation.run(
            folder,
            Map.of(),
            "sh",
            source.resolve("build.sh"),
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
    Files.writeString(source, Files.readString(source).replace("return Solution.of(pmus);", fault));
    build(copy);
    Installation.Outcome outcome = place("greedy");
    assertTrue(
        outcome.code() == code
            && (outcome.out() + outcome.err()).contains(message)
            && !outcome.err().contains("\tat "),
        outcome.toString());
    assertEquals(0, place("exact").code());
  }
}
