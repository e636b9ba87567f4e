package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of the page on plug-ins in their order, in a folder like the unpacked archive.
 */
@EnabledOnOs(OS.LINUX)
class PlugInProjectsTest {
  @TempDir Path folder;

  @Test
  void eachKindGoesFromNewThroughMavenToAnAnswer() throws IOException {
    for (String name : List.of("phasorplan", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), Installation.HOME.resolve(name));
    }
    Map<String, String> environment = Installation.environmentForMaven();
    environment.put("PATH", Path.of(System.getProperty("maven.home"), "bin") + ":/usr/bin:/bin");
    environment.put("PHASORPLAN_DROPINS", folder.resolve("dropins").toString());
    // A test must leave the user's repository alone.
    environment.put(
        "MAVEN_ARGS",
        "-B -Dmaven.repo.local="
            + folder.resolve("m2")
            + " -Dmaven.repo.local.tail="
            + System.getProperty("localRepository"));
    List<String> commands =
        Pattern.compile("(?m)^    ((?:\\./phasorplan|mvn|mkdir|cp) .*)")
            .matcher(Files.readString(Installation.ROOT.resolve("docs/plug-ins.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertEquals(4, commands.stream().filter(command -> command.matches("mvn .*verify")).count());
    for (String command : commands) {
      Installation.Outcome outcome = Installation.run(folder, environment, "sh", "-c", command);
      assertTrue(
          outcome.code() == 0
              && (command.startsWith("mvn")
                  ? outcome.out().matches("(?s).*Tests run: [1-9].*")
                  : outcome.err().isEmpty()),
          command + ": " + outcome);
    }
    Installation.Outcome again =
        Installation.run(folder, environment, "./phasorplan", "new", "reader", "mine");
    assertTrue(again.code() == 2 && again.err().contains("exists already"), again.toString());
    assertTrue(
        Files.readString(folder.resolve("mine/.project")).contains("org.eclipse.pde.PluginNature"));
    assertTrue(
        Files.readString(folder.resolve("mine/phasorplan.target"))
            .contains(Installation.HOME.toString()));
  }
}
