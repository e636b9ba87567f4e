package org.phasorplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Network;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.Support;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.io.Source;
import org.phasorplan.io.table.ItemList;
import org.phasorplan.io.table.PlanFile;
import org.phasorplan.report.Format;
import org.phasorplan.report.PlaceReport;
import org.phasorplan.report.StudyReport;
import org.phasorplan.report.WorkbookFile;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;

/** What we write as a plan is read as the same plan. */
class ReadingBackTest extends InFolder {
  private static final List<String> PIECES =
      List.of(
          "'",
          "'",
          "=",
          "+",
          "-",
          "@",
          " ",
          " ",
          "\t",
          "\n",
          "\r",
          "\"",
          ",",
          ";",
          "|",
          "#",
          "%",
          "//",
          ":",
          "..",
          "{",
          "[",
          "(",
          "NA",
          "n/a",
          "none",
          "NaN",
          "null",
          "Total",
          "bus",
          "to",
          "all",
          "note: ",
          "0",
          "1",
          "007",
          "1.0",
          "1e3",
          "a",
          "A",
          "\u00e9",
          "e\u0301",
          "\u00a0",
          "\u200b",
          "\ufeff",
          "\u2013",
          "\u0001",
          "_x0041_",
          "&",
          "<",
          "\\",
          "\ud83d\ude00");

  /** Distinct names, many of which differ only in what a lenient reader drops. */
  private static List<String> names(SplittableRandom random, int count) {
    List<String> few = random.ints(4, 0, PIECES.size()).mapToObj(PIECES::get).toList();
    Set<String> names = new LinkedHashSet<>();
    while (names.size() < count) {
      List<String> from = random.nextInt(3) > 0 ? few : PIECES;
      names.add(
          random
              .ints(random.nextInt(1, 4), 0, from.size())
              .mapToObj(from::get)
              .collect(Collectors.joining()));
      names.removeIf(String::isBlank);
    }
    return List.copyOf(names);
  }

  private static Branch line(String from, String to, String circuit) {
    return new Branch(Branch.Kind.LINE, from, to, 0, 0.1, 0, 1, 0, circuit, true);
  }

  private static Study awkward(SplittableRandom random) {
    List<String> labels = names(random, 7);
    List<String> circuits = names(random, 2);
    Network.Builder network = Network.builder("N");
    labels.forEach(
        label ->
            network.add(
                Bus.of(label).withName(label).withSubstation(labels.get(random.nextInt(7)))));
    for (int bus = 1; bus < 6; bus++) {
      String other = labels.get(random.nextInt(bus));
      for (String circuit : circuits.subList(0, random.nextInt(1, 3))) {
        network.add(line(other, labels.get(bus), circuit));
      }
    }
    // The switch puts two circuits of one name side by side.
    network
        .add(Branch.switchBetween(labels.get(0), labels.get(6), true))
        .add(line(labels.get(6), labels.get(1), circuits.get(0)));
    StudyBuilder study = Study.on(network.build());
    if (random.nextInt(4) > 0) {
      List<String> types = names(random, 2);
      study
          .set(
              DeviceSettings.DEVICES,
              List.of(
                  new DeviceType(types.get(0), 1, BigDecimal.ONE, OptionalDouble.empty()),
                  new DeviceType(
                      types.get(1) + "2", 2, new BigDecimal("1.5"), OptionalDouble.empty())))
          .parse(DeviceSettings.SUBSTATIONS, "file");
    }
    return study.build();
  }

  @Test
  void anyNameSurvivesEveryForm() {
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", 100),
        random -> {
          Study study = awkward(random);
          Plan drawn =
              study.usesDevices()
                  ? Plan.of(
                      study,
                      random
                          .ints(4, 0, study.network().busCount())
                          .mapToObj(bus -> device(study, bus, random))
                          .toList())
                  : Plan.at(study, RandomStudies.pmus(random, study.network(), 0.5));
          Plan plan =
              Plan.of(
                  study,
                  Stream.concat(
                          drawn.devices().stream(),
                          study.usesDevices()
                              ? Planner.place(study)
                                  .best()
                                  .orElseThrow()
                                  .placement()
                                  .plan()
                                  .devices()
                                  .stream()
                              : Stream.empty())
                      .toList());
          StudyReport report =
              study.usesDevices() ? placing(plan) : new PlaceReport(Planner.place(study));
          List<String> expected = devices(report.placed().orElseThrow().plan());
          for (Path file :
              List.of(
                  write("p.csv", Format.CSV.render(report)),
                  write("p.json", Format.JSON.render(report)),
                  write("p.xlsx", WorkbookFile.of("s", List.of(report))))) {
            List<Problem> warnings = new ArrayList<>();
            assertEquals(
                expected,
                devices(PlanFile.read(Source.of(file, warnings::add), study)),
                file.toString());
            assertEquals(
                report.proposed(),
                study
                    .network()
                    .buses(
                        ItemList.read(Source.of(file, warnings::add), study.network(), false)
                            .stream()
                            .map(ItemList.Line::text)
                            .toArray(String[]::new)),
                file.toString());
            assertEquals(List.of(), warnings);
          }
        });
  }

  private static Device device(Study study, int bus, SplittableRandom random) {
    DeviceType type = study.hardware().types().get(random.nextInt(2));
    return new Device(
        bus,
        type,
        study.hardware().circuits(bus).stream()
            .filter(circuit -> random.nextBoolean())
            .limit(type.channels())
            .toList(),
        0);
  }

  private static StudyReport placing(Plan plan) {
    return new PlaceReport(
        Planner.place(
            plan.study(),
            new SolverDescriptor(
                "given",
                "",
                false,
                Support.ALL,
                List.of(),
                () -> (study, context) -> Solution.of(plan)),
            SolveOptions.DEFAULT,
            Progress.NONE));
  }

  private static List<String> devices(Plan plan) {
    return plan.devices().stream()
        .map(device -> device.bus() + " " + device.type().name() + " " + device.circuits())
        .sorted()
        .toList();
  }

  /** The second column has the forms that hold no plan, or no currents. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "place|",
        "check --as-placed|",
        "optima|",
        "spare|",
        "attack|csv",
        "harden|",
        "harden --installed 4 --pmus 13|",
        "rollout --stages 3,3|",
        "rollout --curve|csv",
        "tradeoff --limits 0.01|csv",
        "compare --option starts=2|csv",
        "place --channels 2|",
        "check --as-placed --channels 2|csv",
        "attack --channels 2|csv",
        "harden --channels 2|",
        "rollout --stages 3,3 --channels 2|",
        "tradeoff --limits 0.01 --channels 2|csv",
        "compare --channels 2|csv"
      })
  void eachAnalysisGivesItsWholePlan(String command, String without) {
    Path network = Shared.project("examples/valley.m");
    String study =
        command.contains("--channels")
            ? "--channels 2"
            : command.contains("--installed") ? "--installed 4" : "";
    Set<String> plans = new HashSet<>();
    for (String form : List.of("json", "csv", "xlsx")) {
      Path file = folder.resolve("p." + form);
      Cli answer =
          form.equals("xlsx")
              ? null
              : Cli.run(
                  Stream.concat(
                          Stream.of(command.split(" ")),
                          Stream.of(
                              network, "--format", form, "--report", folder.resolve("p.xlsx")))
                      .toArray());
      if (answer != null) {
        write("p." + form, answer.out());
      }
      Cli check = Cli.json("check", network, study + " --plan " + file);
      if (form.equals(without)) {
        assertFalse(check.err().isEmpty(), "it is neither refused nor doubted");
        continue;
      }
      assertEquals("", check.err(), form);
      assertEquals(!command.contains("--stages"), check.get("meetsStudy").getAsBoolean(), form);
      plans.add(check.value("pmus") + check.get("devices"));
      if (!study.contains("--channels")) {
        assertEquals(
            check.value("pmus"),
            Cli.json("check", network, study + " --pmus @" + file).value("pmus"),
            form);
      }
    }
    assertEquals(1, plans.size(), plans.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv"})
  void ofTheAnswersOfRunThatOfTheSameStudyIsTaken(String form) {
    Path file =
        write(
            "s.grid",
            CHAIN
                + "study A on Chain { require 1, 4 place attack } study B on Chain { channels 2 require 2, 5 } study C on Chain { require 2, 4 }");
    Path plan = write("all." + form, Cli.run("run", file, "--format", form).out());
    Map.of("A", "[1,4]", "B", "[2,5]")
        .forEach(
            (study, pmus) -> {
              Cli check = Cli.json("check", file, "--study " + study + " --plan " + plan);
              assertEquals(List.of(pmus, 0), List.of(check.value("pmus"), check.code()));
              assertTrue(check.err().contains("in the study " + study + " is taken"), check.err());
            });
  }

  @Test
  void twoAnswersOfOneAnalysisStayApart() {
    Path file = write("s.grid", CHAIN + "study A on Chain { check 1, 4  check 2, 5  attack }");
    Path plan = write("all.csv", Cli.run("run", file, "--format", "csv").out());
    Cli check = Cli.json("check", file, "--plan " + plan);
    assertEquals("[2,5]", check.value("pmus"));
    assertTrue(
        check.err().contains("of 2 plans") && !check.err().contains("not used"), check.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus,pmu\n2,no\n4,no",
        "bus,pmu\n2,\n4,",
        "PMU,Bus\nP1,2\nP2,4",
        "bus,pmu\n2,1\n4,2"
      })
  void everyRowOfAUsersListCounts(String list) {
    assertEquals(
        "[2,4]",
        Cli.json("check", write("s.grid", CHAIN), "--pmus @" + write("l.csv", list)).value("pmus"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--plan ", "--pmus @"})
  void aListOfOptimaIsNoPlan(String option) {
    Path file = write("s.grid", CHAIN);
    Path list = write("o.csv", Cli.run("optima", file, "--list", "3", "--format", "csv").out());
    Cli check = Cli.json("check", file, option + list);
    assertEquals(2, check.code());
    assertTrue(check.err().contains("lists placements"), check.err());
  }
}
