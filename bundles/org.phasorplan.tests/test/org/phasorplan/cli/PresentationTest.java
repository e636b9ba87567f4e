package org.phasorplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.report.PlaceReport;
import org.phasorplan.report.Screen;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.WithInputs;

/** What a reader gets first: on a terminal, in a page and in the help. */
class PresentationTest extends WithInputs {
  @Test
  void aTerminalGetsShortListsAndTheVerdictLast() {
    Study study =
        Study.on(open(write("many.grid", "network N { bus 1..2000 load 1 }")).network()).build();
    PlaceReport report = new PlaceReport(Planner.place(study));
    StringWriter screen = new StringWriter();
    Screen.write(report, screen);
    assertTrue(
        report.text().lines().count() > 100 && screen.toString().lines().count() < 30,
        screen.toString());
    assertTrue(
        screen.toString().endsWith("\n2000 PMUs, optimal\n")
            && screen.toString().contains(" more lines"),
        screen.toString());
  }

  @Test
  void aPageGoesFromTheVerdictToTheDetailsAndSaysHowToRepeatIt()
      throws IOException, NoSuchAlgorithmException {
    Path input = write("a chain.grid", CHAIN);
    assertEquals(0, Cli.run("place", input, "--report", folder.resolve("p.html")).code());
    String page = Files.readString(folder.resolve("p.html"));
    List<Integer> places =
        Stream.of(
                "<nav",
                "<h1>",
                "<strong>2</strong>",
                "<h2>Diagram",
                "<h2>Sites",
                "<h2>Buses",
                "<h2>Further facts",
                "<dt>SORI</dt><dd>the system",
                HexFormat.of()
                    .formatHex(
                        MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(input))),
                "phasorplan place ")
            .map(page::indexOf)
            .toList();
    assertTrue(
        places.get(0) > 0 && places.equals(places.stream().sorted().toList()), places.toString());
  }

  @Test
  void theHelpHasOwnOptionsFirstAndExamplesThatRun() {
    String help = Cli.run("optima", "--help").out();
    assertTrue(
        help.indexOf("--any-sori") < help.indexOf("--study")
            && help.contains("phasorplan optima case118.m")
            && help.contains(".raw"),
        help);
    for (String example : Examples.all()) {
      Cli run =
          Cli.run(
              Arrays.stream(example.split(" "))
                  .map(
                      word ->
                          word.equals("case118.m")
                              ? Shared.matpower("case118")
                              : word.matches(".*\\.(html|grid)") ? folder.resolve(word) : word)
                  .toArray());
      assertEquals(0, run.code(), example + run.err());
    }
  }

  @Test
  void theCompletionKnowsCommandsAndOptions() {
    String script = Cli.run("completion").out();
    assertTrue(
        script.contains("complete -F _complete_phasorplan")
            && script.contains("rollout")
            && script.contains("--stages"),
        script);
  }

  /** Each block of the kind {@code console} is a command and the first lines that it prints. */
  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    assumeTrue(ScipBackend.isAvailable() || Shared.isGiven(), "without SCIP, ties fall otherwise");
    StringBuilder pages = new StringBuilder(Files.readString(Shared.project("README.md")));
    try (Stream<Path> docs = Files.list(Shared.project("docs"))) {
      for (Path page : docs.filter(path -> path.toString().endsWith(".md")).toList()) {
        pages.append(Files.readString(page));
      }
    }
    List<MatchResult> blocks =
        Pattern.compile("(?s)```console\n\\$ \\./phasorplan ([^\n]*)\n(.*?)```")
            .matcher(pages.toString().replace("\\\n", ""))
            .results()
            .toList();
    assertTrue(blocks.size() > 5);
    for (MatchResult block : blocks) {
      Cli run =
          Cli.run(
              Arrays.stream(block.group(1).split(" +"))
                  .map(
                      word ->
                          word.startsWith("examples/")
                              ? Shared.project(word)
                              : word.matches(".*\\.(html|xlsx)") ? folder.resolve(word) : word)
                  .toArray());
      assertTrue(run.out().startsWith(block.group(2)), block.group() + run);
    }
  }
}
