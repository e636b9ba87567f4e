package org.phasorplan.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.io.Source;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.WithInputs;

/** Tables as people type them. A slash stands for a line end. */
class TablesTest extends WithInputs {
  private Source table(String text) {
    return Source.of(lines("table.csv", text), warning -> warnings.add(warning.toString()));
  }

  private Network mill() {
    return open(MILL).network();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      fbus,tbus/1,2/2,3                              | 1-2 2-3 |
      bus1,bus0/2,1/3,2                              | 1-2 2-3 |
      Source;Target/a;b/b;c                          | a-b b-c |
      From Bus #,To Bus #,X (p.u.)/1,2,.1/2,3,.1     | 1-2 2-3 |
      From Name,From No.,To No./x,1,2/y,2,3          | 1-2 2-3 | 'From Name' is not used
      from to x/1 2 0.1/2  3 0.2                     | 1-2 2-3 |
      Lines of 2024/from,to/1,2/from,to/2,3          | 1-2 2-3 |
      from,to/1,2//to,from/3,2                       | 1-2 2-3 |
      from,to/1,2/2,3/Transformers/From,To/3,4       | 1-2 2-3 3-4 | taken for a note
                from,to/Knoten,Knoten/1,2/2,3                  | 1-2 2-3 |
          Bus,Bus,X/from,to,pu/1,2,0.1/2,3,0.1           | 1-2 2-3 |
      Start,End,Line/Bus,Bus,X/1,2,0.1/2,3,0.1       | 1-2 2-3 |
      from,to/1,2/2,3/Sum,2                          | 1-2 2-3 | taken for a total
      from,to/a,b/b,Total/Total,c                    | a-b b-Total Total-c |
      from,to/a,b/b,c/TOTAL,2                        | a-b b-c | taken for a total
      from,to/1,2/2,3/Drawn by the planners, 2024    | 1-2 2-3 | taken for a note
      from,to/a,b/b,c/* under construction           | a-b b-c | taken for a note
      from,to/a,b/b,c/Drawn by us,last year          | a-b b-c Drawn by us-last year | they are an island
      from,to/1,2/2,4A                               | 1-2 2-4A |
      from,to/01,02/02,03                            | 01-02 02-03 |
      from,to/01,02/2,3                              | 1-2 2-3 | '01' is taken for the bus '1'
      from,to/a,Caf\u00e9/Cafe\u0301,b               | a-Caf\u00e9 Caf\u00e9-b |
      from,to/Bus 1,Bus 2/Bus 2,Bus 3                | Bus 1-Bus 2 Bus 2-Bus 3 |
      Bus 1,Bus 2/Bus 2,Bus 3                        | Bus 1-Bus 2 Bus 2-Bus 3 |
      North,South/South,West                         | North-South South-West |
      from,to,In Service/1,2,yes/2,3,TRUE/1,3,no     | 1-2 2-3 |
      from,to,out of service/1,2,0/2,3,/1,3,1        | 1-2 2-3 |
      from,to,x (ohm)/1,2,5/2,3,7                    | 1-2 2-3 | is not in per unit
      """)
  void readsANetwork(String text, String branches, String warning) {
    assertEquals(branches, branches(open(lines("net.csv", text)).network()));
    assertWarned(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,b,c/1,2,3                       | net.csv:1:1 | found: a, b, c
      bus,cost/1,2/2,3                  | net.csv:1:1 | found: bus, cost
      from,to/1,2/2,3/Hier,Dort/3,1     | net.csv:4:1 | looks like a heading
      from,to/1,2/2/2,3                 | net.csv:3:1 | 'to' is empty
      from,to/a,A/a,b                   | net.csv:2:1 | differ in spelling alone
      fbus,From Bus,to/1,1,2            | net.csv:1:1 | is there twice
      from,to,status/1,2,maybe          | net.csv:2:1 | neither 1 nor 0
      """)
  void refusesANetwork(String text, String place, String cause) {
    Cli.run("info", lines("net.csv", text)).assertRefused(place, cause);
  }

  @Test
  void convertsUnits() {
    Branch branch =
        open(write("net.csv", "from;to;R (%);X pu;B/2;angle (rad)\n1;2;1,5;0,125;0,01;0,5"))
            .network()
            .branch(0);
    assertEquals(
        List.of(0.015, 0.125, 0.02, Math.toDegrees(0.5)),
        List.of(branch.resistance(), branch.reactance(), branch.charging(), branch.shift()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      bus,cost/1,"12,500"/2,"1,040,000"       | 12500 1040000  |
      bus,cost/1,"12,500"/2,"9,800"           | 12500 9800     | thousands separator
      bus,cost/1,"$12,500"/2,$950             | 12500 950      |
      bus;Price in EUR/1;12.500,50 \u20ac/2;9.800 \u20ac | 12500.5 9800 |
      bus;cost/1;12'500/2;1\u202f250,5        | 12500 1250.5   |
      bus,cost/1,"1,25,000"/2,3               | 125000 3       |
      bus;cost/1;1,250/2;2,5                  | 1.25 2.5       |
      bus;cost/1;1,250/2;2                    | 1.25 2         |
      bus,cost/1,1.250/2,2                    | 1.25 2         |
      bus\tcost/1\t1.250/2\t2.500             | 1.25 2.5       | decimal mark
      Bus No.,Cost/-,(USD)/01,5/2.0,6         | 5 6            |
                bus,cost/1E+00,\uff15/-----/2,6         | 5 6            | a rule
          1 5/2 6                                  | 5 6            |
      """)
  void readsCosts(String text, String costs, String warning) {
    assertEquals(
        costs,
        CostTable.read(table(text), mill()).values().stream()
            .map(Phrases::number)
            .collect(Collectors.joining(" ")));
    assertWarned(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      bus\tcost/1\t1/2\t12.500           | table.csv:3:1 | may be a decimal or have a thousands separator
      bus,cost/1,$5/2,\u20ac5            | table.csv:2:1 | several currencies
      bus,cost/1,12,500                  | table.csv:2:1 | under no column
      bus,cost/1,12 50                   | table.csv:2:1 | not a number
      bus,cost/1,5/Tootal,5              | table.csv:3:1 | no bus 'Tootal'
      bus,cost (USD),cost (EUR)/1,5,6    | table.csv:1:1 | is there twice
      """)
  void refusesCosts(String text, String place, String cause) {
    Cli.run("place", MILL, "--costs", lines("table.csv", text)).assertRefused(place, cause);
  }

  @Test
  void aBusWithoutAPriceIsNamedUnlessItGetsNoPmu() {
    Path costs = INPUTS.resolve("cost-partial.csv");
    assertEquals("", Cli.run("place", MILL, "--costs", costs, "--forbid", "2").err());
    String study =
        "import "
            + GridWords.quoted(MILL.toString())
            + " study S on mill { costs "
            + GridWords.quoted(costs.toString());
    assertTrue(
        Cli.run("validate", write("s.grid", study + " }"))
            .out()
            .contains("no cost is given for bus 2"));
    assertEquals("", Cli.run("validate", write("s.grid", study + " cost 40000 at 2 }")).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      type,bus,to,sigma/Pflow,5,6,0.01/Qflow,5,6,0.02/Vm,1,-,0  | flow 5 0.02, voltage 1 0 |
      type,bus,to/Pinj,3,/Qinj,4,                               | injection 3 0 | Q without P
      Meter type,From bus,To bus/P flow,5,6                     | flow 5 0 | P without Q
      type,bus,in service/ZIB,3,1/PMU,4,0                       | zero-injection 3 0 |
      flow 5 6/injection 3                                      | flow 5 0, injection 3 0 |
      """)
  void readsMeters(String text, String meters, String warning) {
    Network mill = mill();
    assertEquals(
        meters,
        MeasurementCsv.read(table(text), mill).stream()
            .map(
                meter ->
                    meter.kind().keyword()
                        + " "
                        + mill.label(meter.bus())
                        + " "
                        + Phrases.number(meter.sigma().orElse(0)))
            .collect(Collectors.joining(", ")));
    assertWarned(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zib = [3, 5];",
        "[3.0 5.0]",
        "ZIB buses/3/05",
        "sep=,/bus/3/5",
        "Bus,Why/3,old/5,new",
        "% ours/{'3', .../'5'}",
        "(3; 5)",
        "3.000000e+00/5.000000e+00"
      })
  void readsAList(String text) {
    assertEquals(
        "[3,5]",
        Cli.json("place", MILL, "--installed @" + lines("list.txt", text)).value("installed"));
  }

  @Test
  void aListOfFlowsMayBeATableAndAMistypedBusIsNoHeading() {
    for (String text : List.of("from,to/5,6/11,12", "flows/5-6/11-12")) {
      assertTrue(
          Cli.run("place", MILL, "--flows", "@" + lines("flows.csv", text))
              .out()
              .contains("2 flows"));
    }
    for (String lost : List.of("#REF!", "NaN", "about 3")) {
      Cli.run("place", MILL, "--forbid", "@" + lines("list.csv", "bus/" + lost + "/5"))
          .assertRefused("list.csv:2:");
    }
    Cli.run("place", MILL, "--installed", "@" + lines("list.txt", "3x/5"))
        .assertRefused("list.txt:1:", "no bus '3x'");
    assertEquals("[3,5]", Cli.json("place", MILL, "--installed [3,5]").value("installed"));
  }

  @Test
  void oneWorkbookServesAsNetworkCostsMetersAndList() throws IOException {
    Path book =
        workbook(
            "grid.xlsx",
            "Buses:Our grid/Bus|Load (MW)|Gen (MW)|Base kV/1|0|20|110/2|0|0|110/3|5|0|110/4|5|0|20",
            "Lines:From|To|X/1|2|0.1/2|3|0.2/Total||0.3",
            "Transformers:HV bus|LV bus|X/3|4|0.1",
            "Costs:Bus|Cost/1|1.125/2|2/3|3/4|4",
            "Meters:Type|Bus|To/flow|3|4",
            "List:Bus/3");
    Network network = open(book).network();
    assertEquals(
        List.of("1-2 2-3 3-4", "2", Branch.Kind.TRANSFORMER),
        List.of(branches(network), zeroInjections(network), network.branch(2).kind()));
    assertEquals(
        "1.125",
        Cli.json(
                "place",
                book,
                "--costs "
                    + book
                    + " --measurements "
                    + book
                    + " --zero-injection auto --forbid @"
                    + book)
            .value("cost"));
  }

  @Test
  void aWorkbookSaysWhatItCannotTell() throws IOException {
    assertEquals("", zeroInjections(open(INPUTS.resolve("workbook.xlsx")).network()));
    assertEquals(
        "3",
        zeroInjections(
            open(workbook(
                    "a.xlsx",
                    "Bus:Bus|Pd/1|0/2|0/3|0/4|5",
                    "Branch:From|To/1|2/2|3/3|4",
                    "Generators:Bus/1",
                    "Kilns:Bus/2"))
                .network()));
    assertWarned("in the sheet Kilns, the equipment is not known");
    assertEquals(
        "1-2 2-3", branches(open(workbook("m.xlsx", "Sheet1:1|1|0/1|1|1/0|1|1")).network()));
    Cli.run("place", MILL, "--costs", workbook("b.xlsx", "A:Bus|Cost/1|2", "B:Bus|Cost/1|3"))
        .assertRefused("several sheets", "A, B");
    Cli.run("place", MILL, "--costs", workbook("c.xlsx", "A:Bus|Cost/1|=B1*2"))
        .assertRefused("c.xlsx:2:", "in the sheet A", "formulas have values");
    Cli.run("info", workbook("d.xlsx", "A:Name|Size"))
        .assertRefused("found: Name, Size in the sheet A");
    Cli.run(
            "info",
            write(
                "e.xlsx", Arrays.copyOf(Files.readAllBytes(INPUTS.resolve("workbook.xlsx")), 3000)))
        .assertRefused("cut off");
    Cli.run("place", MILL, "--costs", write("f.xls", "old")).assertRefused("save it as .xlsx");
  }
}
