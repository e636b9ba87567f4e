package org.phasorplan.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Network;
import org.phasorplan.core.Power;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.WithInputs;

/** Each awkward input gives its known answer, also after it is converted. */
class InputsTest extends WithInputs {
  static Stream<String> rows() {
    return sample("expected.tsv").lines().skip(1);
  }

  private static Cli run(String arguments) {
    return Cli.run(
        Stream.of((arguments + " --format json").split(" "))
            .map(
                word ->
                    word.startsWith("@")
                        ? "@" + INPUTS.resolve(word.substring(1))
                        : Files.exists(INPUTS.resolve(word)) ? INPUTS.resolve(word) : word)
            .toArray());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void givesItsAnswerOrItsMessage(String row) {
    String[] cells = row.split("\t", -1);
    Cli result = run(cells[0]);
    if (cells[2].isEmpty()
        || !Pattern.compile(cells[2]).matcher(result.err().replace(INPUTS.toString(), "")).find()) {
      JsonParser.parseString(cells[1])
          .getAsJsonObject()
          .entrySet()
          .forEach(key -> assertEquals(key.getValue(), result.get(key.getKey()), result.err()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pandapower-idle-load.json", "mill.graphml", "matrix.m", "dss-vccs.dss"})
  void conversionKeepsWhatIsNotKnown(String name) {
    for (String copy : List.of("copy.grid", "copy.xmi")) {
      assertEquals(0, Cli.run("convert", INPUTS.resolve(name), folder.resolve(copy)).code());
      assertEquals(
          zeroInjections(open(INPUTS.resolve(name)).network()),
          zeroInjections(open(folder.resolve(copy)).network()));
    }
  }

  @Test
  void valuesAreTheProgramsOwn() {
    Network feeder = open(INPUTS.resolve("dss-load-kva.dss")).network();
    Power load = feeder.bus(feeder.indexOf("b")).load();
    assertArrayEquals(
        new double[] {0.4, 0.3}, new double[] {load.active(), load.reactive()}, 1e-12);
    Branch shifter =
        open(INPUTS.resolve("pandapower-phase-shifter.json")).network().declaredBranches().stream()
            .filter(branch -> branch.kind() == Branch.Kind.TRANSFORMER)
            .findFirst()
            .orElseThrow();
    assertTrue(shifter.ratio() == 1 && shifter.shift() != 0, shifter.toString());
  }

  @Test
  void anEncodingIsNamedByOptionOrInTheLanguage() throws IOException {
    Path table = Files.copy(INPUTS.resolve("net-cp1251.csv"), folder.resolve("net.csv"));
    Cli named = Cli.json("place", table, "--encoding windows-1251");
    assertTrue(
        named.err().isEmpty() && named.value("pmus").matches("[\\p{IsCyrillic}\\[\\], ]+"),
        named.toString());
    String bus = named.get("pmus").getAsJsonArray().get(0).getAsString();
    Charset cyrillic = Charset.forName("windows-1251");
    write("costs.csv", ("bus,cost\n" + bus + ",2").getBytes(cyrillic));
    write("meters.csv", ("type,bus\ninjection," + bus).getBytes(cyrillic));
    Path study =
        write(
            "s.grid",
            "import \"net.csv\" as encoding encoding \"cp1251\" study S on encoding { costs \"costs.csv\" encoding \"cp1251\" table \"meters.csv\" encoding \"cp1251\" }");
    assertEquals(new Cli(0, "", ""), Cli.run("convert", study, folder.resolve("copy.grid")));
    assertTrue(Files.readString(folder.resolve("copy.grid")).contains("cost 2 at \"" + bus));
    assertEquals(new Cli(0, "", ""), Cli.run("validate", table, "--encoding", "cp1251"));
    assertTrue(Cli.run("info", table).err().contains("--encoding"));
    Cli.run("info", table, "--encoding", "klingon").assertRefused("--encoding", "unknown encoding");
    Cli.run("info", table, "--encoding", "US-ASCII")
        .assertRefused("net.csv:2:", "not in the encoding");
    Cli.run("info", write("bad.grid", "import \"net.csv\" encoding \"klingon\""))
        .assertRefused("bad.grid:1:", "unknown encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"place", "validate"})
  void aNetworkThatHasFallenApartIsWarnedOf(String command) {
    Cli out = Cli.run(command, INPUTS.resolve("zero-filled.m"));
    assertTrue(
        (out.out() + out.err()).contains("all branches of network zero-filled are out of service"));
    Cli lone = Cli.run(command, lines("lone.gr", "p ds 6 1/1 2"));
    assertTrue((lone.out() + lone.err()).contains("no branch in service reaches buses 3, 4, 5, 6"));
  }

  @Test
  void revision23HasTransformersAmongItsBranchesAnd36AShorterSwitch() {
    Network old = open(INPUTS.resolve("v23.raw")).network();
    assertEquals(
        List.of(Branch.Kind.TRANSFORMER, 0.98, 12.5, "N1"),
        List.of(
            old.branch(0).kind(),
            old.branch(0).ratio(),
            old.bus(2).load().active(),
            old.bus(0).name()));
    String switched =
        sample("v36.raw")
            .replace(
                "0 / END OF SYSTEM SW",
                "7,8,'1',0.0001,'SET',0,1\n3,4,'1',0.0001,'SET',1,1\n0 / END OF SYSTEM SW");
    assertEquals("[[3,4]]", Cli.json("info", write("a.raw", switched), "").value("merged"));
    String shorter =
        switched.replaceAll(
            "VOLTAGE DROOP CONTROL DATA\n0 / END OF VOLTAGE DROOP CONTROL DATA, BEGIN ", "");
    assertEquals("[2,5]", Cli.json("info", write("b.raw", shorter), "").value("zeroInjection"));
    assertWarned(null);
  }
}
