package org.phasorplan.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.tests.AnswerSchema;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.WithInputs;

/** Each analysis's page, and its JSON. */
class PageTest extends WithInputs {
  private static final String NAMED =
      """
      network N { bus 1 name "Alder" kv 110 load 1 bus 2 name "Birch" kv 110 load 1 bus 3..90 load 1
      """
          + IntStream.range(1, 90)
              .mapToObj(bus -> "line " + bus + "-" + (bus + 1) + " x 0.1\n")
              .collect(Collectors.joining())
          + "}";

  private String page(String command, String options) throws IOException {
    Path page = folder.resolve("page.html");
    Cli run = Cli.json(command, write("n.grid", NAMED), options + " --report " + page);
    assertTrue(run.code() <= 1, run.err());
    return Files.readString(page);
  }

  private static String headings(String page) {
    return Pattern.compile("<h2>(.*?)( \\(\\d+ rows\\))?</h2>")
        .matcher(page)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      place    | --channels 2 --site-cost 1000          | 30,030</strong><span>total cost    | Diagram, Sites, Bill, Order, PMU losses
      place    | --forbid 1,2                           | 1</strong><span>bus out of reach   | Diagram, Obstacles, Further facts
      check    | --pmus 2                               | 3 of 90</strong>                   | Diagram, Shortcomings, Unobserved buses, Sites
      optima   | --any-sori                             | 30</strong><span>buses in all      | Diagram, Primary buses, Sites, Buses
      spare    | --extra 0..2                           | 2</strong><span>PMUs above         | Diagram, Exposure, Sites, PMU losses
      attack   | --budget 2                             | 6</strong><span>buses unobserved   | Diagram, Attacks, Attacked, Unobserved buses, Sites
      harden   | --budget 1                             | leaves out its 30 new PMUs         | Diagram, Attacks, Critical buses, Sites
      tradeoff | --limits 0.1                           | 90 of 90</strong>                  | Diagram, Limits, Sites, Buses
      rollout  | --stages 1,2                           | 9 of 90</strong>                   | Diagram, Stages, Sites, Stage 1, Stage 2
      rollout  | --curve                                | 30</strong><span>new PMUs          | Diagram, Curve, Sites
      compare  | --time-limit 0.1                       | </strong><span>solvers             | Diagram, Solvers, Sites
      """)
  void leadsWithItsFiguresAndItsOwnTables(
      String command, String options, String figure, String first) throws IOException {
    String page = page(command, options);
    assertTrue(
        page.substring(0, page.indexOf("<h2>")).contains(figure),
        page.substring(page.indexOf("<h1>"), page.indexOf("<h2>")));
    assertTrue(
        headings(page).startsWith(first)
            && headings(page).endsWith("Assumptions, Terms, About this report"),
        headings(page));
    assertFalse(page.contains("JSON") || page.contains("whole-numbers"));
  }

  @Test
  void sitesHaveTheirNamesAndOnlyLongDetailsAreCutOnPaper() throws IOException {
    String page = page("place", "--channels 1");
    assertTrue(
        page.matches(
            "(?s).*<h2>Sites \\(45 rows\\)</h2>[^\n]*class=\"table long\">[^\n]*\n<tr><td>[12]</td><td>(Alder|Birch)</td>.*"));
    assertTrue(page.contains("These are the first 40 of 90 rows"));
  }

  @Test
  void aSiteIsListedWithTheStageThatBuysIt() throws IOException {
    assertTrue(
        page("rollout", "--stages 0,1 --weight 1=9")
            .contains("<td>2</td><td>Birch</td><td class=\"n\">110</td><td class=\"n\">2</td>"));
  }

  @Test
  void aHeadlineDoesNotHideWhatWasNotReached() {
    Path grid = write("n.grid", NAMED);
    String limits = Cli.run("tradeoff", grid, "--limits", "0.001,0.00000001").out();
    assertTrue(
        limits.startsWith(
            "30 PMUs keep each angle's standard deviation within 0.001 rad, optimal; no plan for 1 tighter limit\n"),
        limits);
    assertEquals(1, limits.lines().filter(line -> line.startsWith("Limit")).count());
    assertTrue(
        Cli.run("rollout", grid, "--stages", "0.25")
            .out()
            .startsWith("the budget buys nothing: it is short by at least 0.75\n"));
    assertTrue(
        Cli.run("rollout", grid, "--stages", "2", "--pmu-loss", "1")
            .out()
            .lines()
            .findFirst()
            .orElseThrow()
            .contains("observed in every contingency"));
  }

  @Test
  void aWorkbookSaysWhereItComesFromToo() throws IOException {
    Path book = folder.resolve("plan.xlsx");
    assertEquals(0, Cli.run("place", write("n.grid", NAMED), "--report", book).code());
    try (ZipFile zip = new ZipFile(book.toFile());
        InputStream texts = zip.getInputStream(zip.getEntry("xl/sharedStrings.xml"))) {
      assertTrue(
          new String(texts.readAllBytes(), StandardCharsets.UTF_8).contains("n.grid, SHA-256 "));
    }
  }

  @Test
  void aFailingCheckMarksTheBusesAtRisk() {
    Network network = open(write("n.grid", NAMED)).network();
    Placement lone =
        Placement.of(
            Study.on(network).pmuLoss(1).set(Settings.OBSERVE, network.buses("1", "2")).build(),
            network.buses("2"));
    assertEquals(network.buses("1", "2"), new CheckReport(lone).diagram().emphasised());
  }

  @Test
  void theSchemaRefusesAStrangeKeyAMissingOneAndAWrongType() {
    String json = Cli.json("place", write("n.grid", NAMED), "").out();
    for (String wrong : List.of("\"extra\": 1, \"count\": 30,", "", "\"count\": \"30\",")) {
      assertFalse(
          AnswerSchema.faults("place", json.replace("\"count\": 30,", wrong)).isEmpty(), wrong);
    }
  }

  @Test
  void sideBySideTellsAnInstalledPmuFromANewOneAndGivesNoAngleForAPartOfTheGrid() {
    Network network = open(write("n.grid", NAMED)).network();
    List<List<String>> rows =
        SideBySide.of(
            new CheckReport(Placement.of(Study.on(network).build(), network.buses("2"))),
            new CheckReport(
                Placement.of(
                    Study.on(network).measure(Measurement.Kind.PMU, network.buses("2")).build(),
                    new BitSet())));
    assertTrue(rows.contains(List.of("Bus 2", "Birch", "PMU", "installed PMU")), rows.toString());
    assertTrue(rows.toString().contains("not every bus is determined"), rows.toString());
  }
}
