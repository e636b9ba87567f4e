package org.phasorplan.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Network;
import org.phasorplan.core.Power;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.Shared;
import org.phasorplan.tests.WithInputs;

/** Workbooks as people and programs save them. Sheets are parted by blanks around a plus. */
class WorkbooksTest extends WithInputs {
  private static final String LINES = "Lines:From|To/1|2/2|3/3|4";
  private static final String BUSES = "Buses:Bus|Load|Generation/1|0|9/2|0|0/3|0|0/4|9|0";

  private Path book(String sheets) throws IOException {
    return workbook(
        "b.xlsx", sheets.replace("LINES", LINES).replace("BUSES", BUSES).split(" \\+ "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      BUSES + LINES ; 2 3 ;
      BUSES + LINES + Areas:Area|Name/2|North ; 2 3 ;
      BUSES + LINES + Load profile:Hour|Factor/2|0.5/3|0.7 ; 2 3 ; no heading
      BUSES + LINES + Load curves:Hour|Bus 2/1|0.5 ; 3 ; these are no zero injections: 2
      BUSES + LINES + Motor list:Bus/2 ; 3 ; the equipment is not known
      BUSES + LINES + Speicher:Knoten|Leistung/3|20 ; 2 ; these are no zero injections: 3
      BUSES + LINES + Wind:Ort|MW/Heide|20 ; '' ; these are no zero injections: 2, 3
      BUSES + LINES + .Storage:Bus/3 ; 2 ; which is hidden
          BUSES + LINES + Gen costs:Bus|Cost/3|5 ; 2 ; these are no zero injections: 3
          BUSES + LINES + Load flow:Bus|V|Pload/2|1|0/3|1|4 ; 2 ; these are no zero injections: 3
          BUSES + LINES + Loads:Bus|MW/4|1/2, 3|4 ; '' ;
          BUSES + LINES + Loads:Bus|MW|Bus|MW/4|1|Bus 3|4 ; 2 ;
          BUSES + LINES + Loads:Hour|3|4/1|5|5/2|6|6 ; 2 ; no heading
          BUSES + LINES + Generators:Bus|Status/2|standby/3|off ; 3 ;
          BUSES + Lines:From|To/1|2/2|3 + .Cables:From|To/3|4 ; 2 3 ; which is hidden
          BUSES + Lines:From|To|In service/1|2|x/2|3|x/3|4|x/1|4 ; 2 3 ; is taken for no
          LINES + Buses:Bus|Load|Gen/1|0|9/2|0|0|20/3|0|0/4|9|0 ; 3 ; the column '4' may hold
      BUSES + LINES + HVDC:From|To/1|3 ; 2 ;
      BUSES + LINES + Shifts:Start|End/6|14/14|22 ; 2 3 ; the ends are no buses
      LINES + Buses:Bus|Load|Gen|Wind (MW)/1|0|9|0/2|0|0|4/3|0|0|0/4|9|0|0 ; 3 ; may hold injections
      LINES + Buses:Bus|Load|Gen|Pumpen/1|0|9/2|0|0/3|0|0|7/4|9|0 ; 2 ; may hold injections
      LINES + Buses:Bus|Load|Gen|Vm|Shunt/1|0|9|1|0/2|0|0|1|5/3|0|0|1|0/4|9|0|1|0 ; 2 3 ; is not used
      LINES + Buses:Bus|Load|Gen/1|0|9/2|tbd|0/3|-|0/4|9|0 ; 3 ; is no number
      LINES + Buses:Bus|Load|Gen/1|0|9/2|#REF!|0/3|0|=A1/4|9|0 ; '' ; never computed
      LINES + Buses:Bus|Load||Generation/^|MW|Mvar|MW/1|0|0|9/2|0|3|0/3|0|0|0/4|9|0|0 ; 3 ;
      LINES + Buses:Bus|Name|Load|Gen/1|a|0|9/2|b|0|0/3|c|0|0/4|d|9|0/Key/1|a load bus/2|a generator ; 2 3 ; a legend
      LINES + Buses:No.|Bus code|Load|Gen/1|1|0|9/2|3|0|0/3|3|0|0/4|3|9|0 ; 2 3 ; is not used
      """)
  void onlyBusesThatAreKnownToBePassiveAreZeroInjections(
      String sheets, String passive, String warning) throws IOException {
    Network network = open(book(sheets)).network();
    assertEquals(
        List.of("1-2 2-3 3-4", passive), List.of(branches(network), zeroInjections(network)));
    assertWarned(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      LINES + Summer:From|To|X/1|2|1/2|3|1/2|4|1 ; 3
          LINES + Lines 2030:From|To/1|4 ; 3
          Lines:From|To|X/1|2|1/2|3|1 + Fibre:From|To/1|3 ; 2
          BUSES + LINES + Interconnectors:From|To/3|France ; 3
      LINES + Planned lines:From|To/1|4 ; 3
      LINES + Transformers:Oberseite|Unterseite/4|5/5|6 ; 5
      Leitungen:Anfang|Ende/1|2/2|3 + Info:Stand|2024 ; 2
      LINES + Buses:Bus|Nummer/a|1/b|2/c|3/d|4 ; 3
      """)
  void aSheetWithTwoReadingsIsRefusedWithTheOptionThatSettlesIt(String sheets, String branches)
      throws IOException {
    assertEquals(branches, ChoicesTest.advised("info", book(sheets)).value("branches"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      branches=Lines ; 3
      branches=Second,branches=Lines ; 6
      branches=Other ; 1
      Other ; 1
      skip=Second ; 3
      """)
  void sheetsAreChosenByName(String choice, String branches) throws IOException {
    assertEquals(
        branches,
        Cli.json(
                "info",
                book("LINES + Second:From|To|X/1|2|1/2|3|1/3|4|1 + .Other:From|To/1|4"),
                "--sheets " + choice)
            .value("branches"));
  }

  @Test
  void switchesJoinBusesAndASheetNamesSubstations() throws IOException {
    Path book =
        book(
            "Buses:Bus|Substation/1|North/2|^/3|South/4|^ + LINES + Breakers:From|To|State/3|4|closed/1|3|open");
    assertEquals("[[3,4]]", Cli.json("info", book, "").value("merged"));
    assertEquals("North", open(book).network().bus(1).substation());
  }

  @Test
  void andesIsReadOnTheSystemBase() throws IOException {
    Network network =
        open(book(
                "Bus:uid|idx|u|name|Vn/0|1|1|A|100/1|2|1|B|100/2|3|1|C|100/3|4|1|D|100/4|5|1|E|100"
                    + " + Line:uid|idx|u|bus1|bus2|Sn|Vn1|x|tap/0|a|1|1|2|50|100|0.1|1/1|b|1|2|3|100|100|0.1|0.9/2|c|1|3|4|100|100|0.1|1/3|d|0|1|4|100|100|0.1|1"
                    + " + Jumper:uid|idx|u|bus1|bus2/0|j|1|4|5 + PQ:uid|idx|u|bus|p0/0|l|1|5|0.5/1|m|0|2|0.5 + Slack:uid|idx|u|bus/0|g|1|1"
                    + " + BusFreq:uid|idx|u|bus/0|f|1|2 + Motor5:uid|idx|u|bus/0|m|1|3 + TGOV1:uid|idx|u|syn|TB/0|t|1|g|4"))
            .network();
    assertEquals(
        List.of("1-2 2-3 3-4", "2", 0.2, Branch.Kind.TRANSFORMER, 50.0),
        List.of(
            branches(network),
            zeroInjections(network),
            network.branch(0).reactance(),
            network.branch(1).kind(),
            network.declaredBuses().get(4).load().active()));
    assertWarned("in the sheet Motor5, this equipment is not known");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus:|name|is_enabled|Vnom/0|A|True|20/1|B|True|20/2|C|True|20/3|D|True|20"
            + " + branch:|name|bus_from|bus_to|is_enabled|X/0|a|A|B|True|0.1/1|b|B|C|True|0.1/2|c|C|D|True|0.1/3|d|A|D|False|0.1"
            + " + load:|name|bus|S/0|l|D|(5+2j) + controlled_generator:|name|bus|P/0|g|A|5 + battery:|name|bus|P/0|b|C|0 + load_Sprof:|l/0|(5+2j)",
        "bus:|name|idtag|active|Vnom|is_dc/t1|A|t1|True|20|False/t2|B|t2|True|20|False/t3|C|t3|True|20|False/t4|D|t4|True|20|False/t5|Pole|t5|True|20|True"
            + " + line:|name|bus_from|bus_to|active|X/a|a|t1|t2|True|0.1/b|b|t2|t3|True|0.1 + transformer2w:|name|bus_from|bus_to|active|X/c|c|t3|t4|True|0.1"
            + " + vsc:|name|bus_from|bus_to|active/v|v|t5|t3|True + load:|name|bus|active|P|Q/l|l|t4|True|5|2/m|m|t2|False|5|2 + generator:|name|bus|P/g|g|t1|5"
      })
  void gridCalRefersToBusesByNameOrByTag(String sheets) throws IOException {
    Network network =
        open(book("config:|Property|Value/0|BaseMVA|50/1|Version|4 + " + sheets)).network();
    assertEquals(
        List.of("A-B B-C C-D", "B", 50.0, new Power(5, 2)),
        List.of(
            branches(network), zeroInjections(network), network.baseMva(), network.bus(3).load()));
    assertWarned(null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"case14", "mv_oberrhein", "test_trafo3w_tap", "example_3.1.2"})
  void pandapowerIsTheSameAsAWorkbookAndAsJson(String name) throws IOException {
    Path json = Shared.file("cases/pandapower/" + name + ".json");
    JsonObject net =
        JsonParser.parseString(Files.readString(json)).getAsJsonObject().getAsJsonObject("_object");
    List<String> sheets =
        new ArrayList<>(
            List.of("parameters:|sn_mva|f_hz/0|" + net.get("sn_mva") + "|" + net.get("f_hz")));
    net.entrySet().stream()
        .filter(
            table ->
                table.getValue() instanceof JsonObject frame
                    && frame.has("dtype")
                    && frame.has("orient"))
        .forEach(
            table ->
                sheets.add(
                    table.getKey()
                        + ":"
                        + rows(
                            JsonParser.parseString(
                                    table.getValue().getAsJsonObject().get("_object").getAsString())
                                .getAsJsonObject())));
    Network expected = open(json).network();
    Network read = open(workbook("net.xlsx", sheets.toArray(String[]::new))).network();
    assertEquals(
        List.of(expected.declaredBranches(), zeroInjections(expected)),
        List.of(read.declaredBranches(), zeroInjections(read)));
  }

  private static String rows(JsonObject frame) {
    Function<JsonElement, String> cells =
        row ->
            row.getAsJsonArray().asList().stream()
                .map(
                    cell ->
                        "|"
                            + (cell.isJsonPrimitive()
                                ? cell.getAsString().replaceAll("[/|<&]", " ")
                                : ""))
                .collect(Collectors.joining());
    return cells.apply(frame.get("columns"))
        + IntStream.range(0, frame.getAsJsonArray("data").size())
            .mapToObj(
                i ->
                    "/"
                        + frame.getAsJsonArray("index").get(i).getAsString()
                        + cells.apply(frame.getAsJsonArray("data").get(i)))
            .collect(Collectors.joining());
  }
}
