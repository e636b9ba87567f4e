package org.phasorplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.dsl.GridText;
import org.phasorplan.io.Source;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Shared;

/** Rules, wishes, upgrades, reasons and a baseline, as a user types them. */
class ProgrammeOnTheCommandLineTest extends InFolder {
  private static final String CHAIN =
      """
      network Chain {
          bus 1 kv 345 area A zone 7 owner North substation "Old Town" unit rating 600 mva 700 fuel coal
          bus 2 kv 345 area A zone 7 owner North substation "Old Town" unit rating 450 mva 500 fuel Coal
          bus 3 kv 345 area B zone 8 owner South
          bus 4 kv 110 area B zone 8 owner South unit rating 30 fuel wind unit rating 20 mva 25 fuel solar
          bus 5, 6 kv 110 area B zone 9 owner South
          line 1-2 x 0.1, 2-3 x 0.1, 4-5 x 0.1, 5-6 x 0.1
          transformer 3-4 x 0.1
      }
      """;

  private Path chain(String more) {
    return write("chain.grid", CHAIN + more);
  }

  private static JsonObject json(Object... arguments) {
    Cli run = Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--format", "json")).toArray());
    assertTrue(run.code() < 2, run.err());

    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  private static String each(JsonElement list, String key) {
    return list.getAsJsonArray().asList().stream()
        .map(item -> (key.isEmpty() ? item : item.getAsJsonObject().get(key)).getAsString())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rating:500..|rating 500..|1",
        "rating:20..30|rating 20..30|4",
        "mva:500..|mva 500..|1 2",
        "plant:1000..|plant 1000..|1 2",
        "plant:50|plant 50|4",
        "fuel:coal|fuel coal|1 2",
        "zone:8|zone 8|3 4",
        "owner:South except zone:8|owner South except zone 8|5 6",
        "substation:Old Town|substation \"Old Town\"|1 2"
      })
  void aSelectorChoosesTheSameInBothFronts(String option, String statement, String buses) {
    assertEquals(
        buses,
        each(json("place", chain(""), "--observe", "none", "--require", option).get("pmus"), ""));
    assertEquals(
        buses,
        each(
            json("place", chain("study S on Chain { observe none require " + statement + " }"))
                .get("pmus"),
            ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lines|all lines|1-2 2-3 4-5 5-6",
        "ties and area:A|all ties and area A|2-3",
        "transformers and fuel:wind|all transformers and fuel wind|3-4",
        "kv:110 except transformers except 5-6|kv 110 except all transformers except 5-6|4-5"
      })
  void soDoesAListOfCircuits(String option, String statement, String circuits) throws IOException {
    assertEquals(
        circuits, each(json("check", chain(""), "--measure", option).get("unmeasured"), ""));
    Path stated = chain("study S on Chain { measure " + statement + " }");
    Path converted = folder.resolve("converted.grid");
    assertEquals(0, Cli.run("convert", stated, converted).code());
    assertEquals(
        Files.readString(converted),
        GridText.read(Source.of(converted, warning -> {})).formatted());
    assertEquals(circuits, each(json("check", converted).get("unmeasured"), ""));
  }

  @ParameterizedTest
  @CsvSource({
    "rating:1..,greatest output",
    "mva:1..,MVA base",
    "plant:1..,greatest output",
    "fuel:wind,fuel",
    "zone:1,zone",
    "owner:1,owner",
    "substation:1,no substation"
  })
  void aSelectorWithoutDataIsRefusedWithThatCause(String selector, String cause) {
    Cli run = Cli.run("place", write("bare.csv", "from,to\n1,2\n"), "--require", selector);
    assertEquals(2, run.code());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void theStudysSubstationsComeBeforeItsLists() {
    Path table = write("s.csv", "bus,substation\n5,Far\n6,Far\n");
    assertEquals(
        "5 6",
        each(
            json(
                    "place",
                    chain(""),
                    "--observe",
                    "none",
                    "--require",
                    "substation:Far",
                    "--substations",
                    table)
                .get("pmus"),
            ""));
    assertEquals(
        "5 6",
        each(
            json(
                    "place",
                    chain(
                        "study S on Chain { observe none require substation Far substation Far at 5, 6 }"))
                .get("pmus"),
            ""));
  }

  @Test
  void aWhatIfAddsToTheStudysLists() {
    Path file = chain("study S on Chain { forbid 2 require 6 }");
    assertEquals(
        "1 3 6",
        each(json("place", file, "--also-forbid", "4,5", "--also-require", "1").get("pmus"), ""));
  }

  @Test
  void importedRulesAreJudgedOneByOneAndSurviveConversion() {
    write(
        "rules.grid",
        "rule High by stage 2 { secure kv 345.. survive pmu-loss 1 }\nrule Wind { require fuel wind measure all transformers }");
    Path file =
        chain("import \"rules.grid\" study S on Chain { observe none use rule High, Wind }");
    for (String name : List.of("a.xmi", "b.grid")) {
      JsonObject checked = json("check", file, "--pmus", "2,4");
      assertEquals("High Wind", each(checked.get("rules"), "name"));
      assertEquals("false true", each(checked.get("rules"), "met"));
      assertEquals(
          "the loss of the PMU at 2",
          each(checked.getAsJsonArray("rules").get(0).getAsJsonObject().get("missing"), "name"));
      assertEquals("1 2 4", each(json("place", file).get("pmus"), ""));
      assertEquals(0, Cli.run("convert", file, folder.resolve(name)).code());
      file = folder.resolve(name);
    }
    assertEquals(
        "High Wind",
        each(json("place", chain(""), "--rules", folder.resolve("a.xmi")).get("rules"), "name"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rule R { }|demands nothing",
        "rule R { survive pmu-loss 1 }|not which buses",
        "rule R { secure all }|against nothing",
        "rule R by stage 0 { observe all }|before the first",
        "rule R { observe 1 }|must name its network too",
        "rule R { observe all } rule R { observe all }|declared twice",
        "rule R { observe all } study S on Chain { use rule R, R }|given twice",
        "rule Ring { observe all } study S on Chain { use rule Rink }|did you mean 'Ring'",
        "study S on Chain { use rules \"chain.grid\" }|cannot name a file of rules",
        "study S on Chain { cost per dark bus 2 }|no meaning without wanted"
      })
  void aFaultyRuleGetsOneMessage(String text, String cause) {
    Cli run = Cli.run("place", chain(text));
    assertEquals(List.of(2, 1L), List.of(run.code(), run.err().lines().count()), run.err());
    assertTrue(run.err().contains(cause) && run.err().contains("chain.grid:10:"), run.err());
  }

  @Test
  void aRuleThatDoesNotFitTheNetworkIsBlamedAtItsLine() {
    Path rules = write("rules.grid", "rule R {\n  require fuel wind\n}");
    Cli run = Cli.run("place", write("bare.csv", "from,to\n1,2\n"), "--rules", rules);
    assertTrue(
        run.err().startsWith(rules + ":2:11: error: the file of network bare gives no"), run.err());
  }

  @Test
  void contradictingRulesAreNamed() {
    Path file =
        chain(
            "rule A { require kv 345 } rule B { observe kv 110 } rule C { at-most 1 of area A } study S on Chain { use rule A, B, C }");
    assertEquals("A C", each(json("place", file).get("conflict"), ""));
    assertTrue(
        Cli.run("place", file)
            .out()
            .startsWith("infeasible: no placement meets the rule A together with the rule C"));
    assertEquals("A C", each(json("why", file).get("conflict"), ""));
  }

  @Test
  void aWishIsObservedOnlyWhereThatPays() {
    Function<String, List<String>> answer =
        worth -> {
          JsonObject placed = json("place", chain(""), "--wanted", "4..6", "--worth", worth);
          return Stream.of("status", "cost", "forgone", "objective", "objectiveBound")
              .map(key -> placed.get(key).getAsString())
              .toList();
        };
    assertEquals(List.of("optimal", "1", "0.9", "1.9", "1.9"), answer.apply("0.3"));
    assertEquals(List.of("optimal", "2", "0", "2", "2"), answer.apply("0.4"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void aPlanWithUpgradesIsReadBackAsAPlanAndAsABaseline(String format) {
    Path upgrades =
        write(
            "u.csv",
            "substation,device,bus,type,to,circuit,device cost,current cost,site cost,cost\n,1,5,Relay,4,,7,,,0.5\n,1,5,Relay,6,,,,,\n,2,1,Relay,2,,,,,9\n");
    String options = "--channels 2 --current-cost 1 --site-cost 3 --upgrades " + upgrades;
    Path plan = folder.resolve("plan." + format);
    Cli placed =
        Cli.run(
            Stream.concat(
                    Stream.of(
                        "place",
                        chain(""),
                        format.equals("xlsx") ? "--report=" + plan : "--format=" + format),
                    Stream.of(options.split(" ")))
                .toArray());
    if (!format.equals("xlsx")) {
      write("plan." + format, placed.out());
    }
    Cli checked = Cli.json("check", chain(""), options + " --plan " + plan + " --baseline " + plan);
    assertEquals(
        List.of("true", "9.5", "[]", "[]"),
        Stream.of("meetsStudy", "cost", "dropped", "added").map(checked::value).toList(),
        checked.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bus,to;5,6|cost",
        "bus,to,cost;5,6,|has no cost",
        "bus,to,cost;5,6,2;5,4,3|costs 2 and 3",
        "bus,to,cost;5,6,-2|must be positive",
        "bus,to,cost;5,1,2|no branch"
      })
  void aFaultyUpgradeIsRefusedAtItsLine(String table, String cause) {
    Cli run = Cli.run("place", chain(""), "--upgrades", write("u.csv", table.replace(';', '\n')));
    assertTrue(
        run.code() == 2 && run.err().matches("(?s).*u\\.csv:\\d.*" + cause + ".*"), run.err());
  }

  @Test
  void aBaselineMayHaveWhatTheStudyNoLongerAllows() {
    Path plan = write("plan.csv", "bus,type,to\n2,Old,1\n2,Old,3\n5,PMU,4\n5,PMU,6\n");
    JsonObject placed =
        json("place", chain(""), "--channels", "2", "--baseline", plan, "--change-cost", "0.25");
    assertEquals(
        List.of("5", "2", "2", "2.5"),
        List.of(
            each(placed.get("kept"), "bus"),
            each(placed.get("dropped"), "bus"),
            each(placed.get("added"), "bus"),
            placed.get("objective").getAsString()));
    assertTrue(each(placed.get("notes"), "").contains("type Old"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void aPlanThatHasStagesIsShownAsItIs(String format) {
    Path plan = folder.resolve("plan." + format);
    Cli staged =
        Cli.run(
            "rollout",
            chain(""),
            "--stages",
            "1,0,1",
            "--weight",
            "6=9",
            format.equals("xlsx") ? "--report=" + plan : "--format=" + format);
    if (!format.equals("xlsx")) {
      write("plan." + format, staged.out());
    }
    JsonObject shown = json("rollout", chain(""), "--plan", plan, "--weight", "1=99");
    assertEquals(
        List.of("feasible", "1 0 1"),
        List.of(shown.get("status").getAsString(), each(shown.get("stages"), "spent")));
    assertEquals(
        "5", each(shown.getAsJsonArray("stages").get(0).getAsJsonObject().get("pmus"), ""));
    Cli tight = Cli.run("rollout", chain(""), "--plan", plan, "--stages", "0,1,1");
    assertTrue(tight.code() == 1 && tight.out().contains("spends 1 by stage 1"), tight.out());
  }

  @Test
  void aPlanWithoutStagesNeedsBudgets() {
    Path plan = write("plan.csv", "bus\n1\n2\n5\n");
    assertTrue(Cli.run("rollout", chain(""), "--plan", plan).err().contains("needs their budgets"));
    assertEquals(
        "1",
        json("rollout", chain(""), "--plan", plan, "--stages", "1,1").get("missing").getAsString());
    assertEquals(
        "1 2 5",
        each(json("rollout", chain(""), "--plan", plan, "--stages", "1,2").get("pmus"), ""));
  }

  @Test
  void whyExplainsAGivenPlan() {
    Path file =
        chain(
            "rule Wind { require fuel wind } study S on Chain { cost per substation 2 use rule Wind analysis why at 2, 4, 5, 6 with prices = 50 }");
    JsonObject why = json("run", file).getAsJsonArray("results").get(0).getAsJsonObject();
    assertEquals(
        List.of("1 2", "Wind 4", "", ""),
        why.getAsJsonArray("devices").asList().stream()
            .map(device -> each(device.getAsJsonObject().get("needs"), "name"))
            .toList());
    assertEquals("optimal infeasible optimal optimal", each(why.get("sites"), "status"));
    assertEquals(
        List.of("Wind observe", "6 3"),
        List.of(each(why.get("rules"), "name"), each(why.get("rules"), "cost")));
    assertEquals(
        List.of("16 8 14 10", "12 6 10.5 7.5"),
        List.of(each(why.get("prices"), "cost"), each(why.get("prices"), "best")));
  }

  /** Each word stands wherever a release took any name. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rule",
        "rules",
        "by",
        "stage",
        "wanted",
        "dark",
        "change",
        "upgrades",
        "baseline",
        "lines",
        "unit",
        "rating",
        "mva",
        "plant",
        "fuel",
        "zone",
        "owner",
        "why"
      })
  void aNewWordIsStillALabelAndAName(String word) {
    String text =
        """
        network W {
            bus W area W substation W
            bus 1, 2
            line W-1 x 0.1 circuit W, 2-W x 0.1
        }

        network Derived from W {
            keep area W
        }

        measurements W on W {
            flow W-1
            voltage W
        }

        study W on W {
            use W
            observe W
            secure W
            observe W, 1 except W and W
            measure W-1
            forbid current W-2
            require W
            channels 2
            substation W at W
            cost of substation W 2
            cost 2 at W
            check W
            observe W
            check W explain W
            analysis "check" at W with "accuracy"
            attack W
            gap 1
            harden W critical W
        }
        """
            .replaceAll("\\bW\\b", word);
    Path file = write("words.grid", text);
    Cli run = Cli.run("place", file, "--study", word);
    assertEquals(0, run.code(), run.err());
    assertEquals(text, GridText.read(Source.of(file, warning -> {})).formatted());
  }

  @Test
  void theUtilitysPlanKeepsNearItsBaseline() {
    Path duty = Shared.file("benchmarks/utility/duty.grid");
    Path plan =
        write(
            "plan.json",
            Cli.run("place", duty, "--also-require", "6197", "--format", "json").out());
    JsonObject again = json("place", duty, "--also-forbid", "6197..6199", "--baseline", plan);
    assertEquals(
        List.of("optimal", "1622500", "6197 6197", "2"),
        List.of(
            again.get("status").getAsString(),
            again.get("cost").getAsString(),
            each(again.get("dropped"), "bus"),
            Integer.toString(again.getAsJsonArray("added").size())));
  }

  @Test
  void theReasonsAreThoseOfTheRulesThatAreNamed() {
    Cli run =
        Cli.run(
            "place",
            chain(
                """
      rule A on Chain { require 1 }
      rule B on Chain { require 6 }
      study S on Chain { observe none forbid 1, 6 use rule A, B }
      """));
    assertEquals(1, run.code());
    assertNotEquals(run.out().contains("bus 1"), run.out().contains("bus 6"), run.out());
  }

  @Test
  void whatTakesNoEffectIsSaid() {
    Path file = chain("study S on Chain { at-least 1 of 6 }");
    assertTrue(
        Cli.run("place", file, "--at-least", "1:1")
            .err()
            .contains("replaces the study's own at-least"));
    assertTrue(Cli.run("attack", file, "--wanted", "1..2").out().contains("not the wanted"));
    Path relays = write("u.csv", "device,bus,type,to,cost\n1,2,Relay,1,0.1\n2,2,Relay,3,0.1\n");
    assertEquals(
        List.of(true, false),
        Stream.of(1, 2)
            .map(
                most ->
                    json("place", file, "--upgrades", relays, "--per-bus", most)
                        .get("notes")
                        .toString()
                        .contains("more upgrades"))
            .toList());
  }

  @Test
  void aStageWithoutABudgetHasOnlyWhatIsLeft() {
    Path plan = write("plan.csv", "bus,stage\n2,1\n5,2\n");
    assertEquals(
        List.of("infeasible", "feasible"),
        Stream.of(1, 2)
            .map(
                budget ->
                    json("rollout", chain(""), "--plan", plan, "--stages", budget)
                        .get("status")
                        .getAsString())
            .toList());
  }
}
