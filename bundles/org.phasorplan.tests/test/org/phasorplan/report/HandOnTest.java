package org.phasorplan.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.io.Source;
import org.phasorplan.model.Run;
import org.phasorplan.model.RunDevice;
import org.phasorplan.model.xmi.RunXmi;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.NaiveProgramme;
import org.phasorplan.tests.Seeds;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.WithInputs;

/** What a planner hands on is whole, and true of the question that was asked. */
class HandOnTest extends WithInputs {
  /** The utility owns 1 to 4. Bus 4 can be seen only from 3, and the rest is its neighbour's. */
  private static final String UTILITY =
      """
      network N {
          bus 1..4 kv 220 area own load 1
          bus 5..60 kv 110 area other load 1
          line 1-2 x 0.1, 2-3 x 0.1, 3-4 x 0.1, 1-5 x 0.1
      """
          + IntStream.range(5, 60)
              .mapToObj(bus -> "line " + bus + "-" + (bus + 1) + " x 0.1\n")
              .collect(Collectors.joining())
          + """
          }
          study S on N {
              device Relay channels 1 cost 6000
              substation "<Ash>" at 1, 2
              substation Birch at 3
              substation Cedar at 4
              cost per substation 100000
              observe area own
              secure 4
              survive pmu-loss 1
              forbid all except 1..3
              use currency EUR
              use latitude 47 longitude 179.9 at 1
              use latitude 47.2 longitude -179.9 at 3
              use latitude 47.4 longitude -179.8 at 4
              use latitude 40 longitude 170 at 60
          }
          """;

  private Path utility() {
    return write("u.grid", UTILITY);
  }

  private String report(String command, Path file, String options, String name) throws IOException {
    Cli run = Cli.json(command, file, options + " --report " + folder.resolve(name));
    assertTrue(run.code() <= 1, run.err());
    return Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
  }

  private List<String> sheet(String file, String name) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve(file).toFile())) {
      return book.findSheet(name).orElseThrow().read().stream()
          .map(
              row ->
                  IntStream.range(0, row.getCellCount())
                      .mapToObj(row::getCellText)
                      .collect(Collectors.joining("|")))
          .toList();
    }
  }

  @Test
  void thePageCountsWhatWasAskedForAndSaysWhatIsLostTogether() throws IOException {
    String page = report("place", utility(), "", "p.html");
    String top = page.substring(page.indexOf("<h1>"), page.indexOf("<h2>"));
    for (String part :
        List.of(
            "for 218,000 EUR, optimal",
            "4 of 4</strong><span>target buses observed",
            "1 of 1</strong><span>buses secured",
            "the outage of the branch 3-4, nor the loss of the substation Birch")) {
      assertTrue(top.contains(part), part + " is not in " + top);
    }
    assertTrue(
        page.contains("<h2>Map</h2>")
            && page.contains("<h2>Observable islands</h2>")
            && page.contains("Cost (EUR)"));
    assertTrue(
        page.contains("Substation &#60;Ash&#62;: ")
            && page.contains("for lack of coordinates: 55 buses"));
    assertFalse(page.contains("<Ash>") || page.contains("<title>Substation 60"));
  }

  @Test
  void withoutABoundThereIsNoGap() throws IOException {
    Path chain = write("c.grid", CHAIN);
    assertTrue(
        report("place", chain, "--solver annealing", "p.html")
            .contains("<strong>No bound</strong>"));
    assertTrue(
        Cli.run("place", chain, "--solver", "annealing")
            .out()
            .contains("not known, since there is no bound"));
  }

  @Test
  void aRolloutSaysHowManyAreSecured() {
    assertTrue(
        Cli.run("rollout", utility(), "--stages", "218000")
            .out()
            .contains("4 of 4 buses observed (100%), 1 of them in every contingency"));
  }

  @Test
  void checkTellsDevicesApartAndKnowsWhichAreNeeded() {
    Cli check =
        Cli.json(
            "check",
            utility(),
            "--plan " + write("p.csv", "device,bus,to\n1,1,2\n2,3,4\n3,3,4\n4,3,2\n"));
    assertEquals(
        List.of("[pmu 1]", "[pmu 3,pmu 3 #2]", "[pmu 3 #3]"),
        Stream.of("critical", "needed", "redundant").map(check::value).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "place",
        "check --pmus 60 --observe all --pmu-loss 0",
        "place --observe all",
        "attack --as-placed --budget 1"
      })
  void noListIsCut(String command) throws IOException {
    String[] words = (command + " ").split(" ", 2);
    String page =
        report(words[0], utility(), words[1], "p.html").replaceAll("<(h1|a|svg)[ >].*?</\\1>", "");
    assertFalse(
        Pattern.compile("\\d more")
            .matcher(page + Cli.json(words[0], utility(), words[1]).out())
            .find());
    assertTrue(page.contains("58, 59, 60"));
  }

  @Test
  void aMessageStillCutsItsLists() {
    String list =
        IntStream.rangeClosed(1, 20).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    assertEquals(
        "leaves buses 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 and 8 more; so, add one",
        Phrases.shortened("leaves buses " + list + "; so, add one"));
  }

  @Test
  void oneSearchGivesEveryFormWithTheSameStagesAndNumbers() throws IOException {
    String forms =
        Stream.of("p.html", "p.svg", "p.xlsx", "p.xmi")
            .map(name -> " --report " + folder.resolve(name))
            .collect(Collectors.joining());
    String map =
        report("rollout", utility(), "--stages 112000,106000 --weight 4=9" + forms, "p.geojson");
    assertTrue(Files.readString(folder.resolve("p.svg")).contains(">Birch</text>"));
    assertEquals(
        List.of(
            "Birch|1|Relay|V|voltage|3||220||||||1",
            "Birch|1|Relay|I1|current|3||220|line 3-4|1|4|220|Cedar|1"),
        sheet("p.xlsx", "Channels").subList(1, 3));
    assertTrue(sheet("p.xlsx", "Order").get(1).startsWith("Birch|1|3|Relay|4|1|6000||100000|1"));
    Run run = RunXmi.read(Source.of(folder.resolve("p.xmi"), warning -> {})).get(0);
    assertEquals(
        List.of(1, 1, 2), run.getPlan().getDevices().stream().map(RunDevice::getStage).toList());
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(run).getSeverity());
    assertEquals(
        "true",
        Cli.json("check", utility(), "--plan " + folder.resolve("p.xmi")).value("meetsStudy"));
    Cli.run("place", folder.resolve("p.xmi")).assertRefused("holds answers");
    Map<String, List<JsonObject>> features =
        JsonParser.parseString(map).getAsJsonObject().getAsJsonArray("features").asList().stream()
            .map(feature -> feature.getAsJsonObject().getAsJsonObject("properties"))
            .collect(Collectors.groupingBy(values -> values.get("kind").getAsString()));
    assertEquals(
        218_000,
        features.get("substation").stream()
            .mapToInt(values -> values.get("cost").getAsInt())
            .sum());
    assertEquals(
        List.of(1, 1, 2),
        features.get("device").stream().map(values -> values.get("stage").getAsInt()).toList());
  }

  @Test
  void aCircuitIsCutAtTheDateLineAndOneWithoutAPlaceIsWarnedOf() throws IOException {
    Path map = folder.resolve("p.geojson");
    Cli run =
        Cli.json(
            "check",
            utility(),
            "--plan " + write("p.csv", "bus,to\n2,3\n1,5\n") + " --report " + map);
    assertTrue(run.err().contains("no geometry in 1 of the"), run.err());
    assertTrue(
        Files.readString(map)
            .matches("(?s).*MultiLineString[^\n]*\\[180.0,47.1\\d*]],\\[\\[-180.0,47.1.*"),
        Files.readString(map));
  }

  @Test
  void theMapOfAnAttackShowsWhatItBlinds() throws IOException {
    assertTrue(
        report("attack", utility(), "--as-placed --budget 1", "p.geojson")
            .contains("\"unobserved\":2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare", "tradeoff"})
  void moneyInATableOfTextHasItsCommas(String command) {
    String text = Cli.run(command, utility()).out();
    assertTrue(text.contains("218,000  ") && !text.contains("218000"), text);
  }

  @Test
  void geoJsonIsRefusedWithoutCoordinatesBeforeAnythingIsWritten() {
    Cli.run(
            "place",
            Shared.project("examples/valley.grid"),
            "--report",
            folder.resolve("p.html"),
            "--report",
            folder.resolve("p.geojson"))
        .assertRefused("needs geographic coordinates", "only an x and a y");
    assertFalse(Files.exists(folder.resolve("p.html")));
  }

  @Test
  void theSummaryHasARowForEachStudy() throws IOException {
    Path file =
        write(
            "two.grid",
            UTILITY
                + "rule R on N { require 2 } study T on N { use rule R check 2 place } study U on N { forbid all }");
    Cli run =
        Cli.run("run", file, "--summary", "--format", "csv", "--report", folder.resolve("s.xlsx"));
    List<String> rows =
        run.out().lines().skip(1).map(row -> row.replaceAll("0\\.000\\d+", "#")).toList();
    assertEquals(
        List.of(
            "S,place,optimal,218000,218000,0,3,2,,#,ideal,EUR",
            "T,place,optimal,21,21,0,21,21,1 of 1,#,ideal,",
            "U,place,no plan,,,,,,,,,"),
        rows);
    assertEquals(4, sheet("s.xlsx", "Summary").size());
    assertEquals(3, Cli.json("run", file, "--summary").get("summary").getAsJsonArray().size());
  }

  @Test
  void aListThatNoCellCanHoldGoesOnInTheNext() throws IOException {
    report(
        "check", write("big.grid", "network N { bus 100001..106000 }"), "--pmus 100001", "p.xlsx");
    assertTrue(
        sheet("p.xlsx", "Answer").stream()
            .anyMatch(row -> row.startsWith("Unobserved|") && row.endsWith("105999, 106000")));
  }

  @Test
  void aResultIsReproducedFromItsSettingsAlone() {
    Path grid = Shared.project("examples/valley.m");
    Cli first =
        Cli.json(
            "place",
            grid,
            "--zero-injection auto --flows 3-4,1-2:2 --model dc --forbid kv:220 --observe 1..19 --channels 2 --no-current transformers --site-cost 3 --line-outage meshed --secure 7..11 --seed 4 --gap 1");
    List<Object> again =
        new ArrayList<>(
            List.of(
                "place",
                first
                    .get("inputs")
                    .getAsJsonArray()
                    .get(0)
                    .getAsJsonObject()
                    .get("file")
                    .getAsString(),
                "--format=json",
                "--seed=" + first.value("seed")));
    first.get("settings").getAsJsonObject().entrySet().stream()
        .map(
            each ->
                "--"
                    + each.getKey()
                    + "="
                    + each.getValue().toString().replaceAll("[\"\\[\\]{}]", ""))
        .filter(option -> !option.matches(".*=(null|false|)"))
        .forEach(again::add);
    Cli second = Cli.run(again.toArray());
    for (String key : List.of("devices", "cost", "status", "settings", "network", "version")) {
      assertEquals(first.get(key), second.get(key));
    }
  }

  @Test
  void everyKindOfSettingHasItsJson() {
    Seeds.forEach(
        60,
        random -> {
          Study study = NaiveProgramme.study(random, random.nextBoolean()).build();
          JsonObject data =
              JsonParser.parseString(Json.text(SettingData.of(study, SolveOptions.DEFAULT)))
                  .getAsJsonObject();
          Settings.ALL.forEach(
              setting -> assertTrue(!study.has(setting) || !data.get(setting.id()).isJsonNull()));
          assertFalse(data.toString().matches(".*(Optional|=|@).*"), data.toString());
        });
  }

  @Test
  void aProgramIsNotWrittenPastTheTimeLimit() {
    Path program = folder.resolve("p.lp");
    Path grid =
        write(
            "z.grid",
            "import "
                + GridWords.quoted(Shared.project("examples/valley.grid").toString())
                + " study S on Valley { zero-injection auto time-limit 1e-9 }");
    Cli.run("convert", grid, program, "--study", "S").assertRefused("time limit");
    assertFalse(Files.exists(program));
    assertEquals(0, Cli.run("convert", grid, program, "--study", "S", "--time-limit", "60").code());
  }
}
