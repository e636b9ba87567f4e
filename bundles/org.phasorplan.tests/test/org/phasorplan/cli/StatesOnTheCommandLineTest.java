package org.phasorplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.Network;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;
import org.phasorplan.io.table.SettingTables;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Shared;

/** Lists of contingencies, other states and limits on accuracy, as a user gives and reads them. */
class StatesOnTheCommandLineTest extends InFolder {
  private static final String RING =
      """
      network Ring {
        bus 1..4, 9 load 10
        bus star_1_2_9_T star
        line 1-2 x 0.1, 1-2 x 0.2, 2-3 x 0.1, 3-4 x 0.1, 4-1 x 0.1
        line 2-4 x 0.1 out-of-service
        transformer 1-star_1_2_9_T x 0.1, 2-star_1_2_9_T x 0.1, 9-star_1_2_9_T x 0.1
      }
      """;

  private List<String> read(String name, String text) {
    Network network = Documents.open(write("ring.grid", RING), warning -> {}).network();
    StudyBuilder study = Study.on(network);
    SettingTables.read(Settings.OUTAGES, Source.of(write(name, text), warning -> {}), study);
    return study.get(Settings.OUTAGES).stream()
        .map(outage -> outage.name() + outage.branches() + outage.buses())
        .toList();
  }

  @Test
  void aConFileIsReadWithItsSynonymsAndComments() {
    assertEquals(
        List.of("two lines[1, 2][]", "T[5, 6, 7][]", "W[7][]", "B[2, 3][2]", "G[][]", "idle[][]"),
        read(
            "list.txt",
            """
            / a comment
            COM another one
            CONTINGENCY 'two lines'  / trailing
              OPEN BRANCH FROM BUS 2 TO BUS 1 CKT '2 '
              trip line from 2 to 3
            END
            contingency T
              DISCONNECT BRANCH FROM BUS 9 TO BUS 1 TO BUS 2 CIRCUIT T
            end
            CONTINGENCY W
              OPEN THREEWINDING AT BUS 9 TO BUS 1 TO BUS 2 CKT T
            END
            CONTINGENCY B
              DISCONNECT BUS 3
            END
            CONTINGENCY G
              REMOVE MACHINE 1 FROM BUS 1 DISPATCH
                BUS 2 100
              END
              SET BUS 2 LOAD TO 5 MW
            END
            CONTINGENCY idle
              OPEN LINE FROM BUS 2 TO BUS 4
            END
            END
            """));
  }

  @Test
  void aTableAndAChangeTableGroupTheirRows() {
    assertEquals(
        List.of("a[1, 3][]", "b[2][]"),
        read("t.csv", "Contingency;From Bus;To Bus;Ckt\na;1;2;2\nb;3;2;\na;3;4;1\n"));
    assertEquals(
        List.of("1[0, 5][]", "2[][]", "3[2, 3][2]"),
        read(
            "t.m",
            """
        function chgtab = t
        define_constants;
        chgtab = [ 1 0 CT_TBRCH 1 BR_STATUS CT_REP 0; % first
          1, 0, 3, 7, 11, 1, 0
          2 0 CT_TGEN 1 GEN_STATUS CT_REP 0;
          3 0 CT_TBUS 3 BUS_TYPE CT_REP NONE ];
        """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.con|CONTINGENCY A~OPEN LINE FROM 1 TO 3~END|a.con:2|has no branch 1-3",
        "a.con|CONTINGENCY A~OPEN LINE FROM 1 TO 2 CKT 7~END|a.con:2|there is 1, 2",
        "a.con|CONTINGENCY A~CLOSE LINE FROM 2 TO 4~END|a.con:2|cannot close",
        "a.con|CONTINGENCY A~OPEN LINE FROM 1 TO 2 TWICE~END|a.con:2|not understood",
        "a.con|CONTINGENCY A~OPEN LINE FROM 1 TO 2|a.con:1|no END",
        "a.con|SINGLE BRANCH IN SUBSYSTEM X~END|a.con:1|line-outage all",
        "a.con|/ nothing|a.con:1|no contingency",
        "a.csv|name,from,to~a,2,3~b,1,2|a.csv:3|name one of 1, 2",
        "a.m|c = [~1 0 CT_TBRCH 99 BR_STATUS CT_REP 0~];|a.m:2|row 99",
        "a.m|c = [~1 0 CT_TBRCH 1 F_BUS CT_REP 2~];|a.m:2|F_BUS",
        "a.m|c = [~1 0 CT_TBRCH 1 BR_STATUS CT_REP 0~];~c(1,4) = 2;|a.m:4|not understood"
      })
  void whatIsNotUnderstoodIsRefusedWithItsLine(
      String name, String text, String place, String cause) {
    Cli.run("place", write("ring.grid", RING), "--outages", write(name, text.replace('~', '\n')))
        .assertRefused(place, cause);
  }

  @ParameterizedTest
  @CsvSource({"200,106", "500,260"})
  void aRealListOfEveryBranchAgreesWithLineOutageAll(String buses, String count) {
    Path grid = Shared.matpower("case_ACTIVSg" + buses);
    String options = "--zero-injection auto --model dc ";
    Cli listed =
        Cli.json(
            "place",
            grid,
            options
                + "--outages "
                + Shared.file("benchmarks/contingencies/contab_ACTIVSg" + buses + ".m"));
    assertEquals(
        List.of("optimal", count, count),
        List.of(
            listed.value("status"),
            listed.value("count"),
            Cli.json("place", grid, options + "--line-outage all").value("count")));
    assertEquals(
        buses.equals("500"), listed.value("notes").contains("no branch in service is switched"));
  }

  @Test
  void checkNamesTheContingencyTheSiteAndTheStateThatFail() {
    Path chain = write("chain.grid", CHAIN);
    Cli outage =
        Cli.json(
            "check",
            chain,
            "--pmus 2,4 --outages " + write("o.csv", "name,from,to\nstorm,2,3\nstorm,3,4\n"));
    assertEquals(
        "[{kind:outage,name:storm,branches:[2-3,3-4],unobserved:[3]}]", outage.value("failures"));
    assertTrue(
        Cli.json("check", chain, "--pmus 2,4 --site-loss 1")
            .value("failures")
            .contains("{kind:site-loss,substations:[2],unobserved:[1,2]}"));
    Path winter = write("winter.grid", CHAIN.replace("bus 3", "bus 3 load 5"));
    Cli state =
        Cli.run(
            "check",
            chain,
            "--pmus",
            "1,5",
            "--zero-injection",
            "auto",
            "--model",
            "dc",
            "--also",
            chain,
            "--also",
            winter);
    assertEquals(1, state.code());
    assertTrue(state.out().startsWith("not observable in the state winter,"), state.out());
  }

  @Test
  void aBusThatOnlyAnotherStateHasIsNamedIfNothingCanSeeIt() {
    Path later =
        write(
            "2030.grid",
            CHAIN.replace("line 1-2", "bus 6, 7 load 1 line 5-6 x 0.1, 6-7 x 0.1, 1-2"));
    assertTrue(
        Cli.json("place", write("chain.grid", CHAIN), "--also " + later)
            .value("reasons")
            .contains("bus 7 cannot be observed in the state 2030"));
  }

  @Test
  void aListedBranchThatOnlyAnotherStateHasInServiceIsTakenOutThere() {
    String grid = "network N { bus 1..3 line 1-2 x 0.1 line 2-3 x 0.1 %s line 1-3 x 0.1 %s }";
    Path summer = write("summer.grid", grid.formatted("", "out-of-service"));
    Cli run =
        Cli.json(
            "check",
            summer,
            "--pmus 1,2 --outages "
                + write("o.csv", "from,to\n1,3\n")
                + " --also "
                + write("winter.grid", grid.formatted("out-of-service", "")));
    assertEquals(List.of("false", "[]"), List.of(run.value("observable"), run.value("notes")));
  }

  @Test
  void aBusOfALaterStateIsServedOrNamed() {
    Path chain = write("chain.grid", CHAIN);
    String later =
        "--also "
            + write("2030.grid", CHAIN.replace("line 1-2", "bus 6 load 1 line 5-6 x 0.1, 1-2"));
    for (String harmless : List.of("", " --observe all", " --site-cost 1")) {
      assertEquals("[2,5]", Cli.json("place", chain, later + harmless).value("pmus"));
    }
    assertTrue(
        Cli.json("place", chain, later + " --observe 1..3")
            .value("notes")
            .contains("leaves out bus 6 of the state 2030"));
    assertEquals(0, Cli.json("harden", chain, later + " --pmus 2,5 --critical 2").code());
    Cli.json("attack", chain, later).assertRefused("does not support also");
  }

  @Test
  void aLimitThatNeedsSeveralDevicesAtABusGetsAPlan() {
    Cli run = Cli.json("place", write("chain.grid", CHAIN), "--per-bus 2 --max-deviation 0.00004");
    assertTrue(
        run.get("count").getAsInt() > 5 && run.get("worstAngle").getAsDouble() <= 0.00004,
        run.out());
  }

  @Test
  void theTradeoffKeepsALimitThatCannotBeMet() {
    Cli run = Cli.json("tradeoff", write("chain.grid", CHAIN), "--limits 0.001,0.00001");
    assertTrue(
        run.value("limits").contains("status:infeasible")
            && run.value("why").contains("the best that can be had"),
        run.out());
  }

  @Test
  void aSlipInANameIsPointedOut() {
    Path chain = write("chain.grid", CHAIN);
    assertTrue(
        Cli.run("place", chain, "--outages", write("o.csv", "name,from,to\nIce,2,3\nIce.,3,4\n"))
            .err()
            .contains("'Ice.' is taken for 'Ice'"));
    assertTrue(
        Cli.run("place", chain, "--substations", write("s.csv", "bus,substation\n1,A\n2,A.\n"))
            .err()
            .contains("'A.' is taken for 'A'"));
  }

  @Test
  void aStudyCanNameAGridFileAsAState() {
    write("winter.grid", CHAIN.replace("2-3 x 0.1, ", ""));
    Path study = write("s.grid", CHAIN + "study S on Chain { also \"winter.grid\" }");
    assertEquals(
        List.of("0", "1"),
        Stream.of("2,4", "2,5")
            .map(pmus -> Integer.toString(Cli.json("check", study, "--pmus " + pmus).code()))
            .toList());
  }

  @Test
  void aFileThatIsItsOwnStateIsRefused() {
    Cli.run("place", write("self.grid", CHAIN + "study S on Chain { also \"self.grid\" }"))
        .assertRefused("cannot name states itself");
  }

  @Test
  void aLimitThatCannotBeMetNamesTheBusesAndTheBest() {
    Path chain = write("chain.grid", CHAIN);
    Cli run = Cli.json("place", chain, "--max-deviation 0.00001");
    assertEquals(
        List.of("infeasible", "[1,2,3,4,5]"),
        List.of(run.value("status"), run.value("unobserved")));
    String best = run.value("reasons").replaceFirst(".* has ([\\d.]+) rad.*", "$1");
    assertEquals("5", Cli.json("place", chain, "--max-deviation " + best).value("count"));
    assertEquals(
        "[1,2,3,4,5]",
        Cli.json("check", chain, "--pmus 2,4 --max-deviation 0.00001").value("tooUncertain"));
    Cli.run("place", chain, "--max-deviation", "0").assertRefused("must be from");
    Cli.run("optima", chain, "--max-deviation", "1")
        .assertRefused("does not support max-deviation");
  }

  @Test
  void theTradeoffGivesThePmusForEachLimit() {
    assertEquals(
        "[{limit:0.0002,count:12,cost:12,bound:12,status:optimal},{limit:0.001,count:11,cost:11,bound:11,status:optimal}]",
        Cli.json(
                "tradeoff",
                Shared.matpower("case57"),
                "--zero-injection auto --model dc --limits 0.001,0.0002")
            .value("limits"));
  }
}
