package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The workbench's ways onto a user's machine. */
@EnabledOnOs(OS.LINUX)
@ResourceLock(Installation.WORKBENCH)
class WorkbenchTest {
  @TempDir Path folder;

  @Test
  void aBadFileAndAMissingDisplayGetOneMessageEach() throws IOException {
    assertEquals(
        new Installation.Outcome(2, "", "none.m: error: there is no such file\n"),
        Installation.phasorplan(folder, Map.of(), "ide", "none.m"));
    assertTrue(
        Installation.phasorplan(folder, Map.of(), "ide", "--workspace", folder)
            .err()
            .contains("needs a display"));
  }

  @Test
  void opensAFileAndASecondCallFindsTheOpenWindow() throws Exception {
    Assumptions.assumeTrue(
        System.getenv("DISPLAY") != null || Installation.IS_CI, "there is no display");
    Path workspace = folder.resolve("my workspace");
    ProcessBuilder ide =
        new ProcessBuilder(
                Installation.HOME.resolve("phasorplan").toString(),
                "ide",
                Installation.HOME.resolve("examples/valley.grid").toString(),
                "--workspace",
                workspace.toString())
            .redirectErrorStream(true);
    Process first = ide.start();
    try {
      // The editor gives the file's project its builder.
      Path project = workspace.resolve("Other files/.project");
      for (int tries = 0;
          !Files.exists(project)
              || !Files.readString(project).contains("org.phasorplan.ui.builder");
          tries++) {
        assertTrue(tries < 600 && first.isAlive(), "the file was not opened");
        Thread.sleep(200);
      }
      assertEquals(
          "The workbench is open already, and shows the file.\n",
          new String(ide.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      Path log = workspace.resolve(".metadata/.log");
      assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    } finally {
      List<ProcessHandle> all =
          Stream.concat(first.descendants(), Stream.of(first.toHandle())).toList();
      all.forEach(ProcessHandle::destroyForcibly);
      all.forEach(process -> process.onExit().join());
    }
  }

  /**
   * The build has installed a bare platform with the p2 director, and then the feature from the
   * update site alone.
   */
  @Test
  void theUpdateSiteInstallsIntoABarePlatform() throws IOException {
    Path platform = Installation.ROOT.resolve("releng/org.phasorplan.acceptance/target/platform");
    assertTrue(
        Files.readString(
                platform.resolve(
                    "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
            .contains("org.phasorplan.ui,"));
    Installation.Outcome outcome =
        Installation.run(
            folder,
            Map.of(),
            "sh",
            platform.resolve("phasorplan"),
            "place",
            platform.resolve("examples/valley.grid"));
    assertTrue(outcome.out().startsWith("5 PMUs, optimal"), outcome.toString());
  }
}
