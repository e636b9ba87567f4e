package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each command that the README and the manual show, as it is written there. The archive has
 * the same files as the repository's build, so there only those run that meet its scripts. {@link
 * PlugInProjectsTest} runs the page on plug-ins.
 */
@EnabledOnOs(OS.LINUX)
class ManualTest {
  /** A line of a code block, or a span of code, that calls the product. */
  private static final Pattern COMMAND =
      Pattern.compile("(?m)(?<=^    |`)(?:\\./)?phasorplan [^`#\n]+");

  private static final Pattern CASE = Pattern.compile("\\bcase\\w+\\.m\\b");

  /** How a user gets the command. */
  enum Way {
    REPOSITORY,
    ARCHIVE,
    ARCHIVE_AFTER_SPEED_UP
  }

  @TempDir Path folder;

  private static List<String> commands() throws IOException {
    List<String> commands = new ArrayList<>();
    try (Stream<Path> pages = Files.walk(Installation.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Installation.ROOT.resolve("README.md")),
                  pages
                      .filter(
                          path -> path.toString().endsWith(".md") && !path.endsWith("plug-ins.md"))
                      .sorted())
              .toList()) {
        COMMAND
            .matcher(Files.readString(page))
            .results()
            .forEach(found -> commands.add(found.group().strip()));
      }
    }
    return commands.stream().distinct().toList();
  }

  /** Lays the folder out as the user's is, without writing into the repository or the archive. */
  private Map<String, String> settle(Way way) throws IOException {
    Path home =
        switch (way) {
          case REPOSITORY -> Installation.ROOT;
          case ARCHIVE -> Installation.unpack(way.name());
          case ARCHIVE_AFTER_SPEED_UP -> Installation.HOME;
        };
    if (way == Way.REPOSITORY) {
      Installation.Outcome first =
          Installation.run(folder, Map.of(), home.resolve("phasorplan"), "--version");
      assertTrue(first.code() == 0 && !first.err().contains("Building"), first.toString());
    }
    for (String name : List.of("phasorplan", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), home.resolve(name));
    }
    return Map.of(
        "PATH", folder + ":/usr/bin:/bin",
        "PHASORPLAN_DROPINS", folder.resolve("dropins").toString(),
        // With the first option Java fails if it cannot use the archive of classes.
        "JAVA_OPTS", "-Xshare:on -XX:TieredStopAtLevel=1 -Duser.home=" + folder);
  }

  @TestFactory
  Stream<DynamicTest> inTheRepository() throws IOException {
    return each(Way.REPOSITORY);
  }

  @TestFactory
  Stream<DynamicTest> inTheArchive() throws IOException {
    return each(Way.ARCHIVE);
  }

  @TestFactory
  Stream<DynamicTest> inTheArchiveAfterSpeedUp() throws IOException {
    return each(Way.ARCHIVE_AFTER_SPEED_UP);
  }

  @Test
  void theArchiveHasTheFilesThatTheRepositoryRuns() throws IOException {
    Path built = Installation.ARCHIVE.resolveSibling("phasorplan/linux/gtk/x86_64/phasorplan");
    for (Path own :
        List.of(
            built.resolve("plugins"),
            built.resolve("phasorplan"),
            built.resolve("command-line-bundles.txt"),
            Installation.ROOT.resolve("examples"))) {
      assertEquals(
          new Installation.Outcome(0, "", ""),
          Installation.run(
              folder, Map.of(), "diff", "-r", own, Installation.HOME.resolve(own.getFileName())));
    }
  }

  private Stream<DynamicTest> each(Way way) throws IOException {
    Map<String, String> environment = settle(way);
    List<String> commands = commands();
    assertTrue(
        commands.containsAll(
            List.of("./phasorplan ide", "./phasorplan place examples/valley.grid")),
        commands.toString());
    // WorkbenchTest opens the workbench of the archive.
    return commands.stream()
        .filter(
            command ->
                way == Way.REPOSITORY
                    || command.equals(commands.get(0))
                    || command.contains("phasorplan new "))
        .map(command -> DynamicTest.dynamicTest(command, () -> run(command, environment)));
  }

  private void run(String command, Map<String, String> environment) throws Exception {
    for (String name : CASE.matcher(command).results().map(MatchResult::group).toList()) {
      Assumptions.assumeTrue(Installation.IS_CI, "set -Dphasorplan.shared for the public cases");
      Files.copy(
          Path.of(System.getProperty("phasorplan.shared"), "cases/matpower", name),
          folder.resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
    if (command.matches("\\S*phasorplan ide\\b.*")) {
      solveInTheWindow(command, environment);
    } else {
      Installation.Outcome outcome = Installation.run(folder, environment, "sh", "-c", command);
      assertTrue(outcome.code() == 0 && outcome.err().isEmpty(), command + ": " + outcome);
    }
  }

  private void solveInTheWindow(String command, Map<String, String> environment) throws Exception {
    Assumptions.assumeTrue(
        Window.isPossible() || Installation.IS_CI, "Xvfb, openbox or xdotool is missing");
    try (Window window = new Window(folder, environment, command)) {
      String network =
          CASE.matcher(command)
              .results()
              .map(found -> found.group().replace(".m", ""))
              .findFirst()
              .orElse("Valley");
      assertTrue(
          Pattern.compile("<h1>\\w+ on " + network + ": \\d+ PMUs, optimal")
              .matcher(window.solve())
              .find(),
          command);
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path log : files.filter(file -> file.endsWith(".metadata/.log")).toList()) {
        assertEquals("", Files.readString(log));
      }
    }
  }
}
