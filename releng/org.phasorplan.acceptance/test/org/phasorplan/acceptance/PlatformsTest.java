package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.acceptance.Installation.Outcome;

/** What can be seen of the other platforms' archives from Linux. */
@EnabledOnOs(OS.LINUX)
class PlatformsTest {
  private static final Path WINDOWS =
      Installation.ARCHIVE.resolveSibling("phasorplan-win32.win32.x86_64.zip");

  @TempDir Path folder;

  /** SCIP proves it. The gap keeps the search on one thread, so that no other bound comes first. */
  private static final List<String> STUDY =
      List.of("place examples/utility.grid --study Whole --gap 0.001".split(" "));

  private static Object[] command(Object... program) {
    return Stream.concat(Arrays.stream(program), STUDY.stream()).toArray();
  }

  private List<String> entries(String archive) throws IOException {
    if (archive.endsWith(".zip")) {
      try (ZipFile zip = new ZipFile(WINDOWS.toFile())) {
        return zip.stream().map(ZipEntry::getName).toList();
      }
    }
    return Installation.run(
            folder, Map.of(), "tar", "tzf", WINDOWS.resolveSibling("phasorplan-" + archive))
        .out()
        .lines()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "linux.gtk.aarch64.tar.gz, ortools-linux-aarch64/libjniortools.so, gtk.linux.aarch64",
    "win32.win32.x86_64.zip, ortools-win32-x86-64/jniortools.dll, win32.win32.x86_64",
    "macosx.cocoa.x86_64.tar.gz, ortools-darwin-x86-64/libjniortools.dylib, cocoa.macosx.x86_64",
    "macosx.cocoa.aarch64.tar.gz, ortools-darwin-aarch64/libjniortools.dylib, cocoa.macosx.aarch64"
  })
  void eachHasItsOwnNativeCodeAndNoOther(String archive, String scip, String swt)
      throws IOException {
    List<String> entries = entries(archive);
    assertEquals(
        List.of(scip),
        entries.stream()
            .filter(entry -> entry.contains("jniortools."))
            .map(entry -> entry.replaceFirst(".*/(?=ortools-)", ""))
            .toList());
    assertTrue(
        entries.stream()
            .anyMatch(entry -> entry.contains("/plugins/org.eclipse.swt." + swt + "_")));
  }

  @Test
  void withoutItsNativeCodeAnAnswerSaysThatScipDoesNotRun() throws IOException {
    Outcome outcome =
        Installation.run(
            Installation.HOME,
            Map.of(),
            command(Installation.tool("java"), "-cp", "plugins/*", "org.phasorplan.cli.Main"));
    assertTrue(
        outcome.code() == 0
            && outcome.err().isEmpty()
            && outcome.out().contains("SCIP does not run here: its native library for Linux"),
        outcome.toString());
  }

  @Test
  void theWindowsLauncherLoadsScipAndPassesExitCodesOnUnderWine() throws IOException {
    String java = System.getProperty("phasorplan.windows.java", "");
    Assumptions.assumeFalse(
        java.isEmpty(), "install Wine, and set -Dphasorplan.windows.java to a JDK for Windows");
    Path home = Files.createDirectory(folder.resolve("some where"));
    assertEquals(
        0, Installation.run(home, Map.of(), Installation.tool("jar"), "xf", WINDOWS).code());
    home = home.resolve("phasorplan");
    Map<String, String> wine =
        new HashMap<>(
            Map.of(
                "WINEPREFIX",
                folder.resolve("wine").toString(),
                "WINEDEBUG",
                "-all",
                "WINEDLLOVERRIDES",
                "mscoree,mshtml=",
                "JAVA_OPTS",
                "-XX:TieredStopAtLevel=1",
                "JAVA_HOME",
                "Z:" + java.replace('/', '\\')));
    Outcome solved = Installation.run(home, wine, command("wine", "cmd", "/c", "phasorplan.cmd"));
    assertTrue(
        solved.code() == 0
            && solved.out().contains(", optimal")
            && solved.out().contains("rests on SCIP"),
        solved.toString());
    Outcome refused =
        Installation.run(home, wine, "wine", "cmd", "/c", "phasorplan.cmd", "place", "no such.m");
    assertTrue(
        refused.code() == 2 && refused.err().contains("no such.m: error: there is no such file"),
        refused.toString());
    wine.put("JAVA_HOME", "C:\\none");
    Outcome lacking =
        Installation.run(home, wine, "wine", "cmd", "/c", "phasorplan.cmd", "--version");
    assertTrue(
        lacking.code() == 3 && lacking.err().contains("Java 17 or later is needed"),
        lacking.toString());
  }
}
