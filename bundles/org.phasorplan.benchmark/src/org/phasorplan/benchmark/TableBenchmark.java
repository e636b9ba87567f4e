package org.phasorplan.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Network;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;
import org.phasorplan.io.table.ItemList;
import org.phasorplan.io.table.MeasurementCsv;
import org.phasorplan.io.table.SettingTables;

/** How the time to read each kind of table grows with its length. */
final class TableBenchmark {
  private static final int SHORT = 10_000;
  private static final int LONG = 100_000;

  /**
   * @param row gives the text of a row from its number, and the bus and the branch of that number
   */
  private record Kind(
      String name,
      String file,
      String heading,
      RowText row,
      String end,
      BiConsumer<Source, Network> reader) {}

  private interface RowText {
    String of(int index, String bus, Branch branch, String circuit);
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "branches",
              "t.csv",
              "from,to,x",
              (i, bus, branch, circuit) -> "n" + branch.from() + ",n" + branch.to() + ",0.1",
              "",
              (source, network) -> Documents.open(source)),
          new Kind(
              "costs",
              "t.csv",
              "bus,cost",
              (i, bus, branch, circuit) -> bus + "," + (40_000 + i),
              "",
              setting(Settings.COSTS)),
          new Kind(
              "measurements",
              "t.csv",
              "type,bus,to,circuit",
              (i, bus, branch, circuit) ->
                  "flow," + branch.from() + "," + branch.to() + "," + circuit,
              "",
              MeasurementCsv::read),
          new Kind(
              "a list",
              "t.csv",
              "bus",
              (i, bus, branch, circuit) -> "0" + bus,
              "",
              (source, network) -> ItemList.read(source, network, false)),
          new Kind(
              "substations",
              "t.csv",
              "bus,substation",
              (i, bus, branch, circuit) -> bus + ",s" + i / 2,
              "",
              setting(DeviceSettings.SUBSTATIONS)),
          new Kind(
              "substations, nearly half of another grid",
              "t.csv",
              "bus,substation",
              (i, bus, branch, circuit) -> (i % 5 < 2 ? "x" : "") + bus + ",s" + i / 2,
              "",
              setting(DeviceSettings.SUBSTATIONS)),
          new Kind(
              "site costs",
              "t.csv",
              "substation,cost",
              (i, bus, branch, circuit) -> bus + ",50",
              "",
              setting(DeviceSettings.SITE_COSTS)),
          new Kind(
              "a catalogue",
              "t.csv",
              "name,channels,cost",
              (i, bus, branch, circuit) -> "type " + i + ",4,900",
              "",
              setting(DeviceSettings.DEVICES)),
          new Kind(
              "a register",
              "t.csv",
              "tag,bus,status,monitored lines",
              (i, bus, branch, circuit) ->
                  "PMU-" + i + "," + branch.from() + ",in service," + branch.to(),
              "",
              setting(DeviceSettings.INSTALLED_DEVICES)),
          new Kind(
              "outages",
              "t.csv",
              "name,from,to,circuit",
              (i, bus, branch, circuit) ->
                  "c" + i + "," + branch.from() + "," + branch.to() + "," + circuit,
              "",
              setting(Settings.OUTAGES)),
          new Kind(
              "outages, `.con`",
              "t.con",
              "",
              (i, bus, branch, circuit) ->
                  "CONTINGENCY c"
                      + i
                      + "\nOPEN LINE FROM "
                      + branch.from()
                      + " TO "
                      + branch.to()
                      + " CKT "
                      + circuit
                      + "\nEND",
              "",
              setting(Settings.OUTAGES)),
          new Kind(
              "outages, a change table",
              "t.m",
              "chgtab = [",
              (i, bus, branch, circuit) -> i + " 0 CT_TBRCH " + (i + 1) + " BR_STATUS CT_REP 0;",
              "];",
              setting(Settings.OUTAGES)),
          new Kind(
              "outages, `.aux`",
              "t.aux",
              "ContingencyElement (Contingency, Object, Action) {",
              (i, bus, branch, circuit) ->
                  "c"
                      + i
                      + " \"BRANCH "
                      + branch.from()
                      + " "
                      + branch.to()
                      + " "
                      + circuit
                      + "\" OPEN",
              "}",
              setting(Settings.OUTAGES)));

  private TableBenchmark() {}

  private static BiConsumer<Source, Network> setting(Setting<?> setting) {
    return (source, network) -> SettingTables.read(setting, source, Study.on(network));
  }

  static void run(Network model, PrintStream out) throws IOException {
    out.printf(
        Locale.ROOT, "| table | %,d rows | %,d rows | ratio |%n|---|--:|--:|--:|%n", SHORT, LONG);
    Path folder = Files.createTempDirectory("tables");
    Network small = grid(model, SHORT, folder);
    Network large = grid(model, LONG, folder);
    for (Kind kind : KINDS) {
      double longer = millis(kind, large, LONG, folder);
      double shorter = millis(kind, small, SHORT, folder);
      out.printf(
          Locale.ROOT,
          "| %s | %.0f ms | %.0f ms | %.1f |%n",
          kind.name,
          shorter,
          longer,
          longer / shorter);
    }
    Files.delete(folder);
  }

  private static Network grid(Network model, int buses, Path folder) throws IOException {
    Path file = folder.resolve("grid.m");
    SyntheticGrid.write(model, buses, file);
    Network network = Documents.open(file, warning -> {}).network();
    Files.delete(file);
    return network;
  }

  private static double millis(Kind kind, Network network, int rows, Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(kind.file),
            IntStream.range(0, rows)
                .mapToObj(
                    i -> kind.row.of(i, network.label(i), network.branch(i), network.circuit(i)))
                .collect(Collectors.joining("\n", kind.heading + "\n", "\n" + kind.end)));
    double millis =
        IntStream.range(0, 2)
            .mapToDouble(
                run ->
                    Timing.once(
                            () -> {
                              kind.reader.accept(Source.of(file, warning -> {}), network);
                              return rows;
                            })
                        .millis())
            .min()
            .orElseThrow();
    Files.delete(file);
    return millis;
  }
}
