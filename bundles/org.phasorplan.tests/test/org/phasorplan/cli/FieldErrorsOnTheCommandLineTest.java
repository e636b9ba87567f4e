package org.phasorplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Shared;

/** The errors in the field, as a user types them. */
class FieldErrorsOnTheCommandLineTest extends InFolder {
  private static final String ERRORS =
      "--zero-injection auto --transformer-error 0.2 --impedance-error 1 ";

  private static Path matpower(String name) {
    return Shared.file("cases/matpower/" + name);
  }

  private static double worst(Cli run, String variable) {
    return run.get("accuracy").getAsJsonObject().get("worst" + variable).getAsDouble();
  }

  @Test
  void theReferenceIsMet() throws IOException {
    List<String> rows = Files.readAllLines(Shared.file("reference/field-errors.tsv"));
    assertTrue(rows.size() > 1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Cli run =
          Cli.json(
              "check",
              matpower(cells[0]),
              "--zero-injection auto --accuracy --pmus "
                  + cells[1]
                  + " --transformer-error "
                  + cells[2]
                  + " --impedance-error "
                  + cells[3]);
      assertEquals(1, worst(run, "Angle") / Double.parseDouble(cells[4]), 0.001, row);
      assertEquals(1, worst(run, "Magnitude") / Double.parseDouble(cells[5]), 0.001, row);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.002,3", "0.0015,4", "0.0012,5", "0.001,7"})
  void soAreItsOptima(String limit, String count) {
    Cli run = Cli.json("place", matpower("case14.m"), ERRORS + "--max-deviation " + limit);
    assertEquals(List.of("optimal", count), List.of(run.value("status"), run.value("count")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matpower/case14.m",
        "cdf/ieee14cdf.txt",
        "psse/IEEE_14_bus.raw",
        "psse/IEEE_14_bus_rev35.rawx",
        "pandapower/case14.json"
      })
  void everyFormatAndItsConversionGiveTheSameFlow(String name) {
    Path converted = folder.resolve("converted.grid");
    assertEquals(0, Cli.run("convert", Shared.file("cases/" + name), converted).code());
    ToDoubleFunction<Path> angle =
        file -> worst(Cli.json("check", file, "--impedance-error 1 --pmus all"), "Angle");
    double own = angle.applyAsDouble(Shared.file("cases/" + name));
    assertEquals(1, own / angle.applyAsDouble(matpower("case14.m")), 0.02);
    assertEquals(own, angle.applyAsDouble(converted));
  }

  @Test
  void aBranchWithoutImpedanceHasAFlow() {
    assertTrue(
        worst(
                Cli.json(
                    "check",
                    Shared.file("cases/cdf/ieee9zeroimpedancecdf.txt"),
                    ERRORS + "--pmus all"),
                "Angle")
            < 0.002);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bus 1, 2 line 1-2 x 0.1|no values for loads",
        "bus 1 generation 1 bus 2 load 1 line 1-2|needs impedances",
        "bus 1 bus 2 load 1 line 1-2 x 0.1|no generator feeds",
        "bus 1 slack bus 2 load 900 line 1-2 x 0.1|bus 2 is furthest from balance"
      })
  void aFlowThatCannotBeHadIsRefusedWithItsCause(String network, String cause) {
    Cli run =
        Cli.run("place", write("n.grid", "network N { " + network + " }"), "--pseudo-loads", "0");
    assertEquals(2, run.code());
    assertTrue(
        run.err().contains("pseudo-loads needs the power flow") && run.err().contains(cause),
        run.err());
  }

  @Test
  void aSlackBusThatIsAssumedIsNamed() {
    Path file =
        write(
            "n.grid",
            "network N { bus 1 load 9 bus 2 generation 5 bus 3 generation 2 line 1-2 x 0.1, 2-3 x 0.1 }");
    assertTrue(
        Cli.json("place", file, ERRORS)
            .get("notes")
            .toString()
            .contains("greatest generation: bus 2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check --accuracy --pmus all",
        "place --max-deviation 0.005",
        "place --zero-injection auto",
        "tradeoff --limits 0.005",
        "rollout --stages 9,9 --complete --max-magnitude-deviation 1%"
      })
  void aFigureSaysWhetherItIsIdeal(String command) {
    String[] words = command.split(" ", 2);
    Path valley = Shared.project("examples/valley.m");
    assertTrue(Cli.json(words[0], valley, words[1]).out().contains("--transformer-error"));
    Cli inTheField = Cli.json(words[0], valley, words[1] + " --transformer-error 0.2");
    assertEquals(0, inTheField.code());
    assertFalse(inTheField.out().contains("ideal"));
  }

  @ParameterizedTest
  @CsvSource({
    "max-deviation 0.5deg,0.008726646 rad",
    "max-deviation 1deg,0.01745329 rad",
    "max-deviation 0.01rad,0.01 rad",
    "max-magnitude-deviation 1%,0.01 p.u."
  })
  void aLimitMayHaveAUnit(String limit, String meant) {
    Path valley = Shared.project("examples/valley.grid");
    Path stated =
        write(
            "s.grid",
            "import "
                + GridWords.quoted(valley.toString())
                + " study S on Valley { "
                + limit
                + " }");
    for (Cli run :
        List.of(
            Cli.run("place", stated),
            Cli.run(
                "place", Shared.project("examples/valley.m"), "--" + limit.replace(' ', '=')))) {
      assertTrue(run.out().contains("standard deviation of " + meant), run.out() + run.err());
    }
  }

  @Test
  void anInstalledDeviceHasTheStudysNoiseUnlessItHasItsOwn() {
    ToDoubleFunction<String> angle =
        statement ->
            worst(
                Cli.json(
                    "check",
                    write(
                        "n.grid",
                        "network N { bus 1 } study S on N { model sigma 0.003 " + statement + " }"),
                    "--accuracy"),
                "Angle");
    assertEquals(0.003, angle.applyAsDouble("pmu 1"), 1e-12);
    assertEquals(0.003, angle.applyAsDouble("installed at 1"), 1e-12);
    assertEquals(0.002, angle.applyAsDouble("installed at 1 sigma 0.002"), 1e-12);
  }

  @Test
  void aSimulationFollowsItsSeedAndItsTimeLimit() {
    Function<String, Cli> run =
        more ->
            Cli.json(
                "check", Shared.project("examples/feeder.grid"), "--pmus 1,12 --simulate " + more);
    assertEquals(run.apply("20").get("simulation"), run.apply("20 --seed 0").get("simulation"));
    assertNotEquals(run.apply("20").get("simulation"), run.apply("20 --seed 1").get("simulation"));
    assertTrue(
        run.apply("1000000 --time-limit 0.2").get("notes").toString().contains("stopped after"));
  }

  @ParameterizedTest
  @CsvSource({
    "--simulate 5,ideal model",
    "--seed 1,only with --simulate",
    "--impedance-error -1,must be from 0",
    "--sigma 2,must be from",
    "--model dc --max-magnitude-deviation 1%,no magnitudes",
    "--max-deviation 1%,not a number"
  })
  void whatHasNoMeaningIsRefused(String options, String cause) {
    Cli run = Cli.json("check", Shared.project("examples/valley.m"), options);
    assertEquals(2, run.code());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void noFigureIsLeftOut() throws IOException {
    Path feeder = Shared.project("examples/feeder.grid");
    Path weak =
        write(
            "weak.grid",
            Files.readString(feeder)
                .replace("base-mva 10", "base-mva 8")
                .replace("Feeder", "Weak")
                .replaceFirst("(?s)// Each.*", ""));
    assertTrue(
        Cli.json("place", feeder, "--also " + weak)
            .value("notes")
            .contains("in the state weak the worst deviation"));
    assertTrue(
        Cli.run("check", feeder, "--pmus", "1", "--simulate", "5", "--format", "csv")
            .out()
            .contains("angle seen,magnitude seen"));
    assertTrue(
        Cli.json("rollout", Shared.project("examples/valley.m"), ERRORS + "--stages 1,1")
                .get("worstMagnitude")
                .getAsDouble()
            > 0);
    assertTrue(
        Cli.run("place", feeder, "--max-magnitude-deviation", "0.01%")
            .out()
            .contains("max-magnitude-deviation,"));
  }

  @Test
  void aPercentageCanBeTakenOutOrBeTiny() {
    Function<String, Cli> run =
        more -> Cli.json("check", Shared.project("examples/feeder.grid"), "--pmus 1 " + more);
    assertEquals("false", run.apply("--pseudo-loads none").value("observable"));
    assertEquals(
        worst(run.apply("--impedance-error 0"), "Angle"),
        worst(run.apply("--impedance-error 1e-300"), "Angle"));
  }
}
