package org.phasorplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.analysis.rollout.BusWeights;
import org.phasorplan.analysis.rollout.Rollout;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Plan;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.StudyText;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.WithInputs;

class RolloutOnTheCommandLineTest extends WithInputs {
  /** The best single PMU, at m, is not among the two that observe most. */
  private static final String TRAP =
      """
      network Trap {
          bus m, a, z, a1, a2, a3, a4, z1, z2, z3, z4 load 1
          line a-a1, a-a2, a-a3, a-a4, z-z1, z-z2, z-z3, z-z4
          line m-a1, m-a2, m-a3, m-z1, m-z2
      }
      """;

  private Path chain() {
    return write("chain.grid", CHAIN);
  }

  private static String ofStages(Cli run, String key) {
    return run.get("stages").getAsJsonArray().asList().stream()
        .map(stage -> stage.getAsJsonObject().get(key).toString().replace("\"", ""))
        .collect(Collectors.joining(" "));
  }

  static Stream<Arguments> reference() throws IOException {
    return Files.readAllLines(Shared.file("reference/plans.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> row[1].equals("rollout"))
        .map(row -> Arguments.of(row[0], row[2], row[3]));
  }

  @ParameterizedTest
  @MethodSource
  void reference(String file, String options, String score) {
    Cli run = Cli.json("rollout", Shared.file("cases/matpower/" + file), options);
    assertEquals(
        List.of("optimal", score, score),
        List.of(run.value("status"), run.value("score"), run.value("scoreBound")));
  }

  @Test
  void stagesAreOptimisedTogether() {
    Path trap = write("trap.grid", TRAP);
    assertEquals("[m]", ofStages(Cli.json("rollout", trap, "--stages 1"), "pmus"));
    assertEquals("5 10 10", ofStages(Cli.json("rollout", trap, "--stages 1,1,0"), "observed"));
  }

  @Test
  void moneyCarriesForwardAndASiteIsPaidOnce() {
    Cli run =
        Cli.json(
            "rollout",
            chain(),
            "--stages 6,6,1 --channels 0 --site-cost 10 --substations "
                + lines("sites.csv", "bus,substation/1,N/2,N/3,N"));
    assertEquals(
        List.of("0 12 1", "6 12 1", "[] [N] []", "0 2 3"),
        Stream.of("spent", "available", "substations", "observed")
            .map(key -> ofStages(run, key))
            .toList());
    assertEquals(
        "[stage 1 buys nothing: a further bus costs at least 11, so 5 is missing]",
        run.value("notes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--stages 0.25,0.5|0|optimal|0.25",
        "--stages 1 --pmu-loss 1|0|optimal|1",
        "--stages 1,0.5 --complete|1|infeasible|0.5",
        "--stages 1 --require 1,2,5|1|infeasible|2",
        "--stages 0 --measure 1-2,4-5|1|infeasible|2"
      })
  void tooLittleMoneyIsToldWhatIsMissing(String options, int code, String status, String missing) {
    Cli run = Cli.json("rollout", chain(), options);
    assertEquals(
        List.of(code, status, missing),
        List.of(run.code(), run.value("status"), run.value("missing")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--stages 1 --max-deviation 0.1|does not support",
        "--stages 1 --max-sori|does not support",
        "--stages 1 --solver ilp|only exact",
        "--stages 1,-2|--stages: error: a budget must not be negative",
        "--stages 1,x|'x' is not a number",
        "--stages 1 --curve|exclude each other",
        "--complete|needs the stages' budgets",
        "--stages 1 --stage 2|there is no stage 2",
        "--stages 1 --weight 9=1|9",
        "--stages 1 --weights none.csv|none.csv"
      })
  void refusals(String options, String message) {
    Cli.json("rollout", chain(), options).assertRefused(message);
  }

  @Test
  void weightsComeFromATableOrTheLoads() {
    assertEquals(
        "102",
        Cli.json("rollout", chain(), "--stages 1 --weights " + lines("w.csv", "bus;weight/5;100"))
            .value("score"));
    assertEquals("20", Cli.json("rollout", chain(), "--stages 1 --weights load").value("score"));
    Cli.json("rollout", chain(), "--stages 1 --weights " + lines("bad.csv", "bus,weight/1,2/2,-1"))
        .assertRefused("bad.csv:3", "negative");
    Cli.json("rollout", chain(), "--stages 1 --weights " + lines("twice.csv", "bus,weight/1,2/1,3"))
        .assertRefused("twice.csv:3", "two different");
    Path study =
        write(
            "study.grid",
            CHAIN
                + "study S on Chain {\n analysis rollout with stages = 1, 0.5 with weights = \"w.csv\"\n analysis rollout with curve with weights = load\n}");
    String text = Cli.run("run", study).out();
    assertTrue(
        text.contains("weight 102 of 104")
            && text.contains("a budget of 2 observes a weight of 40 of 40"),
        text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv"})
  void nextYearStartsFromAStage(String format) {
    Path first =
        write(
            "first." + format,
            Cli.run(
                    "rollout",
                    chain(),
                    "--stages",
                    "1,1,1",
                    "--channels",
                    "1",
                    "--stage",
                    "1",
                    "--format",
                    format)
                .out());
    assertEquals(
        "4 5",
        ofStages(
            Cli.json("rollout", chain(), "--stages 1,1 --channels 1 --installed-devices " + first),
            "observed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"require 2|[5]", "require 2, 5 // why|[5]", "channels 2 require 2|[5]"})
  void aStageIsWrittenIntoTheStudyAsInstalled(String statements, String second) {
    String text = CHAIN + "study S on Chain {\n  forbid 3, 4\n  " + statements + "\n}\n";
    EditorModel model = new EditorModel(write("study.grid", text));
    StudyText study = model.analyse(text).study("S");
    Plan plan =
        Rollout.of(
                study.declared().study(),
                List.of(BigDecimal.ONE, BigDecimal.ONE),
                BusWeights.equal(study.declared().study().network()),
                false,
                SolveOptions.DEFAULT,
                Progress.NONE)
            .stages()
            .get(0)
            .order();
    String written = study.install(plan).applyTo(text);
    assertEquals(
        second, ofStages(Cli.json("rollout", write("next.grid", written), "--stages 5"), "pmus"));
    assertEquals(text.contains("// why"), written.contains("// why"));
    assertThrows(InputException.class, () -> model.analyse(written).study("S").install(plan));
  }

  @Test
  void theWorkbookHasASheetForEachStageAndThePageAFigure() throws IOException {
    for (String name : List.of("plan.xlsx", "plan.html")) {
      assertEquals(
          0,
          Cli.run("rollout", chain(), "--stages", "1,1", "--report", folder.resolve(name)).code());
    }
    try (ZipFile book = new ZipFile(folder.resolve("plan.xlsx").toFile())) {
      String sheets =
          new String(
              book.getInputStream(book.getEntry("xl/workbook.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertTrue(sheets.contains("\"Stage 1\"") && sheets.contains("\"Stage 2\""), sheets);
    }
    assertEquals(0, Cli.run("check", chain(), "--plan", folder.resolve("plan.xlsx")).code());
    String page = Files.readString(folder.resolve("plan.html"));
    assertEquals(3, page.split("<figure>").length);
    assertTrue(page.contains("Money spent"));
  }

  @Test
  void aCompleteRolloutWithLittleToSpareStillBuysEarly() {
    Cli run =
        Cli.json(
            "rollout",
            Shared.matpower("case118"),
            "--devices "
                + Shared.project("examples/devices.csv")
                + " --current-cost 1500 --site-cost 120000 --zero-injection auto --model dc --stages 1500000,1500000,1000000 --complete --gap 90");
    assertTrue(
        Integer.parseInt(ofStages(run, "observed").split(" ")[0]) > 118 / 3,
        ofStages(run, "observed"));
  }
}
