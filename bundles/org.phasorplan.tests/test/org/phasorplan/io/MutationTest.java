package org.phasorplan.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Mutations;
import org.phasorplan.tests.Samples;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Texts;

/** Cut, repeated and garbled input gives an answer or a located message, never a fault. */
class MutationTest extends InFolder {

  private void assertSurvives(String name, String text, Function<Path, Cli> command) {
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 250),
        random -> {
          String mutant = Mutations.mutate(random, text);
          Cli result = command.apply(write(name, mutant));
          assertTrue(result.code() < 3, result.err() + mutant);
          if (result.code() == 2) {
            result.assertRefused(name + ":");
            assertTrue(
                Pattern.compile(name + ":\\d+:\\d+: ").matcher(result.err()).find(),
                result.err() + mutant);
          }
        });
  }

  @Test
  void matpower() {
    assertSurvives("case.m", Texts.CASE, file -> Cli.run("info", file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"raw", "rawx", "cdf", "dss", "json", "csv"})
  void caseFiles(String format) {
    assertSurvives(
        "case." + format, Samples.OWN_PARSERS.get(format), file -> Cli.run("info", file));
  }

  @Test
  void grid() {
    assertSurvives(
        "all.grid", Texts.EVERYTHING, file -> Cli.run("convert", file, folder.resolve("out.grid")));
  }

  @Test
  void xmi() throws IOException {
    assertEquals(
        0,
        Cli.run("convert", write("all.grid", Texts.EVERYTHING), folder.resolve("all.xmi")).code());
    assertSurvives(
        "all.xmi",
        Files.readString(folder.resolve("all.xmi")),
        file -> Cli.run("convert", file, folder.resolve("out.grid")));
  }

  @Test
  void tables() {
    Path network = write("tiny.m", Texts.CASE);
    assertSurvives(
        "costs.csv",
        "bus,cost\n10,2.5\n\"20\",1e1\n",
        file -> Cli.run("check", network, "--costs", file));
    assertSurvives(
        "meters.csv",
        "type;bus;to;circuit;sigma\nflow;20;30;1;0,01\ninjection;10;;;\n",
        file -> Cli.run("check", network, "--measurements", file));
  }
}
