package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive's scripts, on machines that are set up otherwise. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final Path EXAMPLE = Installation.HOME.resolve("examples/valley.grid");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS,-XX:+UseG1GC",
    "JAVA_OPTS,-Xmx1g -XX:+UseParallelGC",
    "JDK_JAVA_OPTIONS,-XX:+UseG1GC",
    "JAVA_TOOL_OPTIONS,-XX:+UseG1GC"
  })
  void theUserMayChooseTheCollector(String variable, String options) throws IOException {
    Installation.Outcome outcome =
        Installation.phasorplan(folder, Map.of(variable, options), "place", EXAMPLE);
    assertTrue(outcome.out().startsWith("5 PMUs, optimal"), outcome.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "LANG=POSIX",
        "LANG=xx_XX.UTF-8",
        "LC_ALL=xx_XX.UTF-8",
        "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"
      })
  void anAccentedPathOpensInAnyLocale(String locale) throws IOException {
    // The shell spells the name, since this Java's own locale may be unable to.
    Installation.Outcome outcome =
        Installation.run(
            folder,
            Map.of(),
            "sh",
            "-c",
            "name=$(printf 'r\\303\\251seau.grid'); cp \"$1\" $name; "
                + locale
                + " \"$0\" place $name; rm $name",
            Installation.HOME.resolve("phasorplan"),
            EXAMPLE);
    assertTrue(
        outcome.out().startsWith("5 PMUs, optimal") && outcome.err().isEmpty(), outcome.toString());
  }

  @Test
  void everyInstalledJavaLoadsScipAndTheLanguageWithoutAWord() throws IOException {

    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Set<Path> homes = new HashSet<>();
    try (Stream<Path> beside = Files.list(own.resolveSibling("."))) {
      for (Path home : beside.toList()) {
        Path release = home.resolve("release");
        if (Files.exists(release)
            && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
                .matcher(Files.readString(release))
                .find()) {
          homes.add(home.toRealPath());
        }
      }
    }
    homes.add(own);
    for (Path home : homes) {
      Installation.Outcome outcome =
          Installation.phasorplan(
              folder,
              Map.of("JAVA_HOME", home.toString()),
              "place",
              Installation.HOME.resolve("examples/utility.grid"),
              "--study",
              "Whole",
              // On one thread, no other bound comes before SCIP's.
              "--gap",
              "0.001");
      assertTrue(
          outcome.out().contains(", optimal")
              && outcome.out().contains("rests on SCIP")
              && outcome.err().isEmpty(),
          home + ": " + outcome);
    }
  }

  @Test
  void theWindowsScriptHasWindowsLineEnds() throws IOException {
    assertTrue(
        Files.readString(Installation.HOME.resolve("phasorplan.cmd")).matches("([^\r\n]*\r\n)+"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"workbook.xlsx", "mill.mat", "case.zip", "mill.graphml"})
  void theArchiveHasTheLibrariesOfEachForm(String name) throws IOException {
    Installation.Outcome outcome =
        Installation.phasorplan(
            folder,
            Map.of(),
            "place",
            Installation.ROOT.resolve("bundles/org.phasorplan.tests/inputs").resolve(name));
    assertTrue(outcome.code() == 0 && outcome.out().contains("optimal"), outcome.toString());
  }
}
