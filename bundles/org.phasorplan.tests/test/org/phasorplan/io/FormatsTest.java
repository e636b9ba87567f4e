package org.phasorplan.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Position;
import org.phasorplan.core.Study;
import org.phasorplan.tests.Cli;
import org.phasorplan.tests.InFolder;
import org.phasorplan.tests.Samples;

/** What trips readers, on files of our own. */
class FormatsTest extends InFolder {
  private final List<String> warnings = new ArrayList<>();

  private Network read(String name, String text) {
    return Documents.open(write(name, text), warning -> warnings.add(warning.message())).network();
  }

  static List<String> corridors(Network network) {
    return IntStream.range(0, network.branchCount())
        .mapToObj(
            branch ->
                Stream.of(network.graph().from(branch), network.graph().to(branch))
                    .map(network::label)
                    .sorted()
                    .collect(Collectors.joining("-")))
        .sorted()
        .toList();
  }

  private static double[] reactances(Network network) {
    return IntStream.range(1, 4)
        .mapToDouble(
            bus ->
                network
                    .branch(
                        network.branchBetween(
                            network.indexOf("" + bus), network.indexOf("" + (bus + 1)), ""))
                    .reactance())
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"raw", "rawx", "cdf", "dss", "json", "csv", "xiidm"})
  void everyFormatGivesTheSameGridByItsContentAndInAnyEncoding(String format) {
    String text = Samples.OWN_PARSERS.getOrDefault(format, Samples.XIIDM);
    Network network = read("no extension é", text);
    assertEquals(List.of("1-2", "2-3", "3-4"), corridors(network));
    assertEquals(
        format.equals("csv") ? List.of() : List.of("2"),
        network.labels(network.zeroInjectionBuses()));
    // OpenDSS's base is 10 MVA, and its line has 0.3 ohm.
    assertArrayEquals(
        format.equals("dss") ? new double[] {0.3 / 1210, 0.2, 0.3} : new double[] {0.1, 0.2, 0.3},
        reactances(network),
        1e-6);
    assertEquals(List.of(), warnings);
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path saved =
          write(
              "SAVED." + format.toUpperCase(Locale.ROOT),
              ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset));
      assertEquals(
          network.declaredBranches(),
          Documents.open(saved, warning -> {}).network().declaredBranches());
    }
  }

  @Test
  void rawKeepsNamesAndUnits() {
    Network network = read("a.raw", Samples.RAW);
    assertEquals(
        List.of("O'Hare, N/S", "Jones' Mill", "Three", ""),
        network.declaredBuses().stream().map(Bus::name).toList());
    assertEquals(
        List.of(1.05, 7.5), List.of(network.branch(2).ratio(), network.bus(1).shunt().reactive()));
  }

  @Test
  void rawSaysWhatIsMissing() {
    assertEquals(4, read("a.raw", Samples.RAW.replace("Second title\n", "")).busCount());
    assertEquals(4, read("a.raw", Samples.RAW.replace("Q\n", "0\n".repeat(11))).busCount());
    assertEquals(
        4,
        read("a.raw", Samples.RAW.replace(", 33, 0, 0, 50.0 / a comment", " / PSS(R)E-33.4"))
            .busCount());
    assertEquals(
        List.of("a title line is missing after the header; this line is read as data"), warnings);
    Cli.run("info", write("cut.raw", Samples.RAW.substring(0, Samples.RAW.indexOf("3,4,'1'"))))
        .assertRefused("cut.raw:18:", "cut off");
    Cli.run("info", write("new.raw", Samples.RAW.replace(", 33,", ", 37,")))
        .assertRefused("new.raw:1:", "revision 37");
    Cli.run(
            "info",
            write(
                "old.raw",
                "0 100.0\n\n\n1,'A',132.0,3,0.0,0.0,1,1,1.0,0.0,1\n0\n0 / BEGIN TRANSFORMER ADJUSTMENT DATA\n"))
        .assertRefused("old.raw:1:", "revision 24 to 28");
  }

  @ParameterizedTest
  @CsvSource({"1,1 2 3", "2,1 3", "3,1 2", "4,2 3"})
  void aThreeWindingTransformerLosesTheWindingThatItsStatusNames(int status, String left) {
    Network network =
        read(
            "a.raw",
            Samples.RAW.replace(
                "0\nQ",
                "1,2,3,'1',1,1,1,0,0,2,'T',"
                    + status
                    + "\n0,0.3,100,0,0.5,100,0,0.4,100\n1\n1\n1\n0\nQ"));
    int star = network.indexOf("star_1_2_3_1");
    assertEquals(
        left,
        Arrays.stream(network.graph().reach(star))
            .skip(1)
            .mapToObj(network::label)
            .collect(Collectors.joining(" ")));
    assertEquals(
        List.of(0.1, 0.2, 0.3),
        network.declaredBranches().stream()
            .filter(branch -> branch.to().startsWith("star"))
            .map(Branch::reactance)
            .toList());
  }

  @Test
  void openDssFollowsIncludesAsWindowsWould() throws IOException {
    Files.createDirectory(folder.resolve("Sub Folder"));
    write("Sub Folder/FEEDER.DSS", Samples.DSS + "BusCoords xy.TXT");
    write("Sub Folder/XY.txt", "1, 0, 0\n4 30 40\n");
    Network network =
        read(
            "master.dss",
            "redirect \"sub folder\\feeder.dss\"\nNew Line.g bus1=4 bus2=5 geometry=pole");
    assertEquals(Optional.of(new Position(30, 40)), network.bus(network.indexOf("4")).position());
    assertEquals(
        0, Cli.run("place", folder.resolve("master.dss"), "--zero-injection", "auto").code());
    Cli.run("place", folder.resolve("master.dss"), "--zero-injection", "auto", "--model", "dc")
        .assertRefused("line.g", "geometry", "dc-unit");
    Cli.run("info", write("loop.dss", "New Circuit.c\nRedirect LOOP.dss"))
        .assertRefused("loop.dss:2:", "circular");
    Cli.run("info", write("far.dss", "New Circuit.c\nRedirect \\\\host\\share\\a.dss"))
        .assertRefused("only local files");
    IntStream.range(0, 40)
        .forEach(i -> write(i + ".dss", ("Redirect " + (i + 1) + ".dss\n").repeat(2)));
    write("40.dss", "");
    Cli.run("info", folder.resolve("0.dss")).assertRefused("20000 in all");
  }

  @Test
  void pandapowersMeasurementsAreUsedAndCanBeImported() {
    Path file = write("net.json", Samples.PANDAPOWER);
    Study study = Documents.open(file, warning -> {}).study().study();
    assertEquals(
        List.of("flow 4-3 0.008", "voltage 1 0.01"),
        study.measurements().stream()
            .map(meter -> meter.describe(study.network()) + " " + meter.sigma().orElse(0))
            .toList());
    assertTrue(Cli.run("info", file).out().contains("P without Q"));
    assertEquals(
        "1",
        Cli.json(
                "place",
                write("s.grid", "import \"net.json\" study S on net { use net_meters }"),
                "")
            .value("count"));
    assertEquals(0, Cli.run("convert", file, folder.resolve("net.grid")).code());
    assertEquals("1", Cli.json("place", folder.resolve("net.grid"), "").value("count"));
  }

  @Test
  void pandapowersPhasorsAreInstalledDevices() {
    String rows =
        """
        "index": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], "data": [
          ["v", "bus", 3, 0.001, null], ["va", "bus", 3, 0.18, null], ["i", "line", 6, 1, "from"], ["ia", "line", 6, 1, "from"],
          ["i", "trafo", 0, 1, "lv"], ["va", "bus", 1, 0.01, null], ["v", "bus", 1, 0.002, null], ["p", "line", 5, 1, "from"],
          ["q", "line", 5, 1, "from"], ["va", "bus", 2, 1, null], ["i", "line", 6, 1, "to"], ["ia", "line", 6, 1, "to"], ["v", "bus", 4, 0.01, null]]}}}
        """;
    Path file =
        write(
            "net.json", Samples.PANDAPOWER.replaceAll("(?s)\"index\": \\[0, 1, 2, 3, 4],.*", rows));
    write("more.csv", "bus,currents\n2,\n");
    Path importer = write("s.grid", "import \"net.json\" study S on net { use net_meters }");
    Path twice =
        write(
            "t.grid",
            "import \"net.json\" study S on net { use net_meters installed devices \"more.csv\" }");
    for (Path source : List.of(file, importer, twice)) {
      Path copy = folder.resolve("copy.grid");
      assertEquals(0, Cli.run("convert", source, copy).code());
      for (Path each : List.of(source, copy)) {
        Study study = Documents.open(each, warning -> {}).study().study();
        assertEquals(
            List.of("1 [1-2] 0.00200", "3 [3-4] 0.00314"),
            study.hardware().installed().stream()
                .filter(device -> !study.network().label(device.bus()).equals("2"))
                .map(
                    device ->
                        String.format(
                            Locale.ROOT,
                            "%s %s %.5f",
                            study.network().label(device.bus()),
                            device.circuits().stream().map(study.network()::branchLabel).toList(),
                            device.type().sigma().orElse(0)))
                .toList());
        assertEquals(
            List.of("pmu 1", "voltage 4"),
            study.measurements().stream().map(meter -> meter.describe(study.network())).toList());
        assertEquals("0", Cli.json("place", each, "").value("count"));
      }
    }
    Path rough =
        write(
            "rough.json",
            Samples.PANDAPOWER.replaceAll(
                "(?s)\"index\": \\[0, 1, 2, 3, 4],.*",
                rows.replace("\"line\", 5, 1,", "\"line\", 5, 20,")));
    Study metered = Documents.open(rough, warning -> {}).study().study();
    assertTrue(
        metered.measurements().stream()
            .anyMatch(meter -> meter.describe(metered.network()).equals("flow 1-2")));
    String info = Cli.run("info", file).out().replaceAll("\\s+", " ");
    Stream.of(
            "without an angle or without a magnitude, left out: 1",
            "angles without a magnitude, left out: 1",
            "without v and va, left out: 1")
        .forEach(note -> assertTrue(info.contains(note), info));
  }

  @Test
  void matpowerCarriesOutSimpleStatementsAndWarnsOfTheRest() {
    String text =
        """
        function s = odd
        ends = [1 2; 2 3]; x = 40;
        lines = [1 2 0 x 0 0 0 0 0 0 1];
        s.bus = [1 3 0 0 0 0 1 1 0 20; 2 1 0 0 0 0 1 1 0 20; 3 1 500 0 0 0 1 1 0 20];
        s.gen = [1 0 0 0 0 1 100 1];
        s.branch = [lines; ends(2, 1) ends(2, end) 0 x/2 0 0 0 0 0 0 1];
        s.gencost(:, 2) = rand(3);
        [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD] = idx_bus;
        base = s.bus(1, BASE_KV)^2 / 100;
        s.branch(:, [BR_R, BR_X]) = s.branch(:, 3:4) ./ base;
        s.bus(:, PD) = s.bus(:, PD) / 1e3; s.bus(2, QD) = 1;
        """;
    Network network = read("odd.m", text);
    assertEquals(
        List.of(10.0, 5.0, 0.5),
        List.of(
            network.branch(0).reactance(),
            network.branch(1).reactance(),
            network.bus(2).load().active()));
    assertEquals(
        List.of(List.of(), List.of()),
        List.of(warnings, network.labels(network.zeroInjectionBuses())));
    assertEquals(
        2,
        read(
                "odd.m",
                text
                    + "if x > 50\n s.branch(1, BR_STATUS) = 0;\nend\ns.branch(2, :) = [];\ns = ext2int(s);")
            .branchCount());
    assertEquals(
        List.of(
            "MATLAB code is not run, and the network may differ without the statements on lines 13, 15, 16"),
        warnings);
  }

  private Path zip(String name, Map<String, byte[]> files) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return folder.resolve(name);
  }

  @Test
  void powsyblReadsUcteAndArchivesButNoEntities() throws IOException {
    assertEquals(
        List.of("BAAAAA11-BBBBBB11", "BBBBBB11-BCCCCC11"), corridors(read("a.uct", Samples.UCTE)));
    Path inner =
        zip("inner.zip", Map.of("in/four.xiidm", Samples.XIIDM.getBytes(StandardCharsets.UTF_8)));
    assertEquals(
        "4",
        Cli.json("info", zip("outer.zip", Map.of("inner.zip", Files.readAllBytes(inner))), "")
            .value("buses"));
    Cli.run("info", write("cut.zip", Arrays.copyOf(Files.readAllBytes(inner), 200)))
        .assertRefused("cut off");
    Cli.run(
            "info",
            write(
                "e.xiidm",
                Samples.XIIDM.replace("?>", "?><!DOCTYPE a [<!ENTITY e SYSTEM \"other.txt\">]>")))
        .assertRefused("e.xiidm:1:", "DOCTYPE");
    byte[] zeros = new byte[1 << 20];
    Cli.run(
            "info",
            zip(
                "bomb.zip",
                IntStream.rangeClosed(0, (int) (Source.maxBytes() >> 20))
                    .boxed()
                    .collect(Collectors.toMap(i -> i + ".txt", i -> zeros))))
        .assertRefused("unpacked content is larger");
  }

  @Test
  void aDerivedNetworkHasItsBoundaryAndSurvivesConversion() {
    write("four.raw", Samples.RAW);
    Path file =
        write(
            "d.grid",
            """
        import "four.raw"
        network Planned from High { bus 5 load 1 line 2-5 x 0.1, 1-5 x 0.1 disconnect 1-2 }
        network High from four { keep kv 100..400 }
        network Low from four { keep area 2, 1 remove 1 merge 3, 4 }
        """);
    assertEquals(
        0,
        Cli.run("convert", file, folder.resolve("d.xmi")).code()
            + Cli.run("convert", folder.resolve("d.xmi"), folder.resolve("back.grid")).code());
    for (Path each : List.of(file, folder.resolve("back.grid"))) {
      Document document = Documents.open(each, warning -> {});
      assertEquals(
          List.of(List.of("1-2"), List.of("1-5", "2-5"), List.of("2-3")),
          Stream.of("High", "Planned", "Low")
              .map(name -> corridors(document.network(name)))
              .toList());
      assertTrue(
          document.network("High").zeroInjectionBuses().isEmpty()
              && document.network("four").zeroInjectionBuses().get(1));
    }
    Cli.run("info", write("c.grid", "network A from B {} network B from A {}"))
        .assertRefused("derived from itself");
    Cli.run("info", write("k.grid", "import \"four.raw\" network A from four { keep kv 380 }"))
        .assertRefused("k.grid:1:41", "keeps no bus");
    Cli.run(
            "info",
            write(
                "r.grid",
                "import \"four.raw\" network A from four { remove 1 } study S on A { require 1 }"))
        .assertRefused("out of service");
  }

  @Test
  void aMisspeltCommandDropsNoLine() {
    String message =
        assertThrows(
                InputException.class,
                () -> read("a.dss", Samples.DSS + "\nNwe Line.late bus1=1 bus2=4\n"))
            .getMessage();
    assertTrue(message.contains("'Nwe'"), message);
  }
}
