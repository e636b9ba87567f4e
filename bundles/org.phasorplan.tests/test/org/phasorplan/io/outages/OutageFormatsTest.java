package org.phasorplan.io.outages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.Network;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.io.Source;
import org.phasorplan.io.table.SettingTables;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.WithInputs;

/** Lists of contingencies as programs write them. A tilde stands for a line end. */
class OutageFormatsTest extends WithInputs {
  private String events(Path file, String name, String text) {
    Network network = open(file).network();
    StudyBuilder study = Study.on(network);
    SettingTables.read(
        Settings.OUTAGES,
        Source.of(
            write(name, text.replace('~', '\n')), warning -> warnings.add(warning.toString())),
        study);
    return study.get(Settings.OUTAGES).stream()
        .map(
            event ->
                Stream.of(
                        Stream.of(event.name() + ":"),
                        event.branches().stream().map(network::branchLabel),
                        event.buses().stream().map(bus -> "-" + network.label(bus)),
                        event.injecting().stream().map(bus -> "+" + network.label(bus)))
                    .flatMap(words -> words)
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.con | CONTINGENCY A~CATEGORY 'P1'~TRIP FROM BUS 'n1      132.00' TO BUS N2~END | A: 1-2 |
      a.con | DEFAULT DISPATCH~SUBSYSTEM X~END~CONTINGENCY A~REMOVE UNIT 1 FROM BUS 1 DISPATCH~BUS 5 100~END~END | A: +5 |
      a.con | CONTINGENCY A~ADD MACHINE 2 TO BUS 2~SET BUS 5 LOAD TO 10 MW~END | A: +2 +5 |
      a.con | CONTINGENCY A~SET BUS 5 LOAD TO 0 MW~INCREASE BUS 2 LOAD BY 10 PERCENT~MOVE 5 MVAR SHUNT FROM BUS 3 TO BUS 2~CLOSE LINE FROM BUS 1 TO BUS 2~END | A: |
      a.con | CONTINGENCY A~MOVE 5 MW LOAD FROM BUS 3 TO BUS 77~END | A: | no bus '77'
      a.aux | Contingency (Name, Skip)~{~"A" "NO"~"B" "YES"~}~ContingencyElement (Contingency,~Object, Action)~{~"A" "BRANCH 'N1_132' 2 1" "OPEN"~"B" "BUS 4" "OPEN"~} | A: 1-2 | to be skipped
      a.aux | DATA (CTG_Options, [X])~{~1~}~DATA (Contingency, [CTGLabel])~{~"A"~<SUBDATA CTGElement>~"BUS 7 OPEN" "" CHECK //x~"LOAD 3 1 MOVE_P_TO 2 100 PERCENT" "High" CHECK~"GEN 1 1 OPEN"~"BUS 8 OPEN" "" NEVER~</SUBDATA>~} | A: 6-7 -7 +2 | not evaluated
          a.aux | ContingencyBlockElement (ContingencyBlock, Object, Action) {~"Both" "BUS 7" "OPEN"~}~ContingencyElement (Contingency, Object, Action) {~"A" "CONTINGENCYBLOCK 'Both'" ""~} | A: 6-7 -7 |
      a.json | {"type":"list","contingencyLists":[{"contingencies":[{"id":"A","elements":[{"id":"B7","type":"BUS"},{"id":"B1-G1 ","type":"GENERATOR"},{"id":"L-1-2-1 ","type":"LINE"}]}]}]} | A: 1-2 6-7 -7 |
      a.json | {"type":"identifier","identifiers":[{"type":"ID_BASED","identifier":"LINE-2-3","contingencyId":"A"}]} | A: 2-3 |
                a.csv | name,from,to~Ice,1,2~Ice.,2,3 | Ice: 1-2 2-3 | is taken for 'Ice'
          a.csv | name;from;to;circuit~A;1;2;1, 1 | A: 1-2 |
      """)
  void readsEvents(String name, String text, String events, String warning) {
    assertEquals(events, events(INPUTS.resolve("glen.raw"), name, text));
    assertWarned(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CT_TBRCH 1 BR_STATUS CT_REL 0 | 1: 1-2 |
      3 1 11 3 -1 | 1: 1-2 |
      CT_TBRCH 0 BR_STATUS CT_REP 1 | 1: |
      CT_TBRCH 0 BR_X CT_REL 1.1 | 1: | not modelled
      CT_TBUS 2 QD CT_ADD load | 1: +2 |
      CT_TBUS 0 PD CT_REL 1.1 | 1: |
      CT_TLOAD 5 CT_LOAD_ALL_PQ CT_REP 1/3 | 1: +5 |
      CT_TGEN 2 GEN_STATUS CT_REP 1 | 1: +5 |
      CT_TAREAGEN 1 GEN_STATUS CT_REP 0 | 1: |
      CT_TAREABUS 1 PD CT_ADD 1 | 1: +1 +2 +3 +4 +5 +6 +7 +8 |
      CT_TGENCOST 0 CT_MODCOST_F CT_REL 2 | 1: |
      """)
  void readsEachKindOfChange(String row, String events, String warning) {
    Path withIdleGenerator =
        write(
            "glen.m",
            sample("glen.m")
                .replaceFirst("(?s)(mpc.gen = \\[.*?)\\];", "$1 5 0 0 0 0 1 100 0 9 0;\n];"));
    assertEquals(
        events,
        events(withIdleGenerator, "c.m", "load = 5;~c = [];~c = [c; 1 0.1 ...~" + row + "];"));
    assertWarned(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.aux | Contingency (Name)~{~"A"~<SUBDATA CTGElement>~"INTERFACE 'West' OPEN"~</SUBDATA>~} | a.aux:5: | INTERFACE
      a.aux | Contingency (Name)~{~"A" | a.aux:3: | cut off
      a.json | {"type":"lineCriterion"} | a.json:1: | criteria
      a.json | {"contingencies":[{"id":"A",~"elements":[{"id":"Tie","type":"LINE"}]}]} | a.json:2: | no element 'Tie'
      a.con | CONTINGENCY A~OPEN LINE FROM BUS 2 TO BUS 5 CKT &1~END | a.con:2: | multi-section
      """)
  void refusesTheRest(String name, String text, String place, String cause) {
    Cli.run("place", INPUTS.resolve("glen.raw"), "--outages", write(name, text.replace('~', '\n')))
        .assertRefused(place, cause);
  }

  @Test
  void aModelOfPowsyblKeepsItsIdentifiers() {
    assertEquals(
        "A: B-C",
        events(
            INPUTS.resolve("cgmes-encoded-id"),
            "a.json",
            "{\"contingencies\":[{\"id\":\"A\",\"elements\":[{\"id\":\"LB + LC\",\"type\":\"LINE\"}]}]}"));
  }

  @Test
  void identifiersSurviveAnImportAndAreNotLostByAConversion() {
    Path study =
        write(
            "s.grid",
            "import "
                + GridWords.quoted(INPUTS.resolve("sections.raw").toString())
                + " network N from sections {} study S on N { survive outages "
                + GridWords.quoted(INPUTS.resolve("sections.con").toString())
                + " }");
    assertEquals("true", Cli.json("check", study, "--pmus 2,4,6").value("meetsStudy"));
    Cli.run("convert", study, folder.resolve("copy.grid"))
        .assertRefused("sections.con:2:", "cannot be converted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"topological", "propagation", "dc", "ac"})
  void aPlanDoesNotLeanOnAZeroInjectionThatGetsLoad(String model) {
    Path raw = INPUTS.resolve("glen.raw");
    String study = "--zero-injection auto --model " + model;
    String moved = study + " --outages " + INPUTS.resolve("move-load.con");
    assertEquals("true", Cli.json("check", raw, study + " --pmus 4,6").value("meetsStudy"));
    assertEquals("false", Cli.json("check", raw, moved + " --pmus 4,6").value("meetsStudy"));
    assertEquals(
        "true", Cli.json("check", raw, moved + " --pmus 4,6 --injections 2").value("meetsStudy"));
    assertEquals("3", Cli.json("place", raw, moved + " --forbid 2").value("count"));
  }
}
