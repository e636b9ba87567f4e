package org.phasorplan.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.Documents;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;

/** The language and the command line take each other's spellings, and a tie can be closed. */
class SpellingsTest extends InFolder {
  private static final String GRID =
      """
      network N {
          bus 1..3 area 6 kv 220 zone North
          bus 4..6 area 7 kv 110 zone South
          line 1-2 x 0.1, 2-3 x 0.1, 4-5 x 0.1, 5-6 x 0.1
          transformer 3-4 x 0.1
          transformer 1-6 x 0.1 out-of-service, 1-6 x 0.2 out-of-service
          switch 1-3 open
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "area 6,area:6",
    "kv 200..,kv:200..",
    "all except zone South,all except zone:South",
    "all ties and area 7,all ties and area:7"
  })
  void aSelectorHasBothSpellingsInBothPlaces(String blank, String colon) {
    Path plain = write("n.grid", GRID);
    String expected = Cli.run("place", plain, "--require", colon, "--format", "json").value("pmus");
    assertNotEquals(Cli.json("place", plain, "").value("pmus"), expected);
    assertEquals(
        expected, Cli.run("place", plain, "--require", blank, "--format", "json").value("pmus"));
    for (String spelling : List.of(blank, colon)) {
      String text = GRID + "\nstudy S on N {\n    require " + spelling + "\n}\n";
      assertEquals(expected, Cli.json("place", write("s.grid", text), "").value("pmus"));
      assertEquals(text, GridText.parse(plain, text).formatted());
    }
  }

  @ParameterizedTest
  @CsvSource({"area=6,area:6", "area: 6,area:6", "kv = 200..,kv:200..", "load = [2],2", "pmus=2,2"})
  void anEqualsSignFollowsASelectorOrAVariable(String typed, String meant) {
    Path file = write("n.grid", GRID);
    assertEquals(
        Cli.json("check", file, "--pmus " + meant).value("pmus"),
        Cli.run("check", file, "--pmus", typed, "--format", "json").value("pmus"));
  }

  @Test
  void aBusKeepsItsLabel() {
    Path file =
        write("n.grid", "network N { bus \"area\", 6, connect line \"area\"-6, connect-6 }");
    assertEquals(
        "[area,6]",
        Cli.run("place", file, "--require", "area 6", "--format", "json").value("pmus"));
  }

  private Network derived(String edits) {
    write("n.grid", GRID);
    return Documents.open(
            write("m.grid", "import \"n.grid\" network M from N { " + edits + " }"), warning -> {})
        .network();
  }

  @Test
  void aDerivedNetworkClosesWhatIsOpen() {
    assertEquals(7, derived("connect 6-1").branchCount());
    Network second = derived("connect 1-6 circuit 2");
    assertEquals(0.2, second.branch(second.branchBetween(0, 5, "")).reactance());
    assertEquals(5, derived("connect 1-3").busCount());
    assertEquals(5, derived("disconnect 1-2 connect 1-2").branchCount());
    assertTrue(
        assertThrows(InputException.class, () -> derived("connect 1-2"))
            .getMessage()
            .contains("is open or out of service"));
    assertTrue(
        assertThrows(InputException.class, () -> derived("connect 2-5"))
            .getMessage()
            .contains("has no branch or switch between 2 and 5"));
  }

  @Test
  void aStateIsTheNetworkThatItsFileDerives() {
    derived("disconnect 1-2 connect 1-6");
    Cli answer =
        Cli.run(
            "place",
            folder.resolve("n.grid"),
            "--also",
            folder.resolve("m.grid"),
            "--format",
            "json");
    assertEquals("optimal", answer.value("status"));
    Path two = write("two.grid", "import \"n.grid\" network A from N {} network B from N {}");
    Cli refused = Cli.run("place", folder.resolve("n.grid"), "--also", two);
    refused.assertRefused("two.grid", "a state is one network");
    assertFalse(refused.err().contains("--network"));
  }
}
