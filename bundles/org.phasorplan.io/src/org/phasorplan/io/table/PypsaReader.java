package org.phasorplan.io.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Position;
import org.phasorplan.core.Power;
import org.phasorplan.core.SourceName;
import org.phasorplan.core.Unit;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.common.Impedance;
import org.phasorplan.io.common.Tally;
import org.phasorplan.io.sheet.Records;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Sheet;

/** Reads the folder of CSV files that PyPSA exports, also when it is zipped. */
public final class PypsaReader implements NetworkReader {
  /** PyPSA's own is 1 MVA, on which every line would look like a short circuit. */
  private static final double BASE_MVA = 100;

  private static final int MAX_PARALLEL = 1000;

  private static final Set<String> READ =
      Set.of(
          "buses",
          "lines",
          "transformers",
          "links",
          "processes",
          "loads",
          "generators",
          "storage_units",
          "stores",
          "shunt_impedances");

  @Override
  public boolean recognises(Source source) {
    return Files.isDirectory(source.path())
        ? Files.exists(source.path().resolve("buses.csv"))
        : source.isContainer()
            && source.members().stream().anyMatch(file -> file.path().endsWith("buses.csv"));
  }

  @Override
  public Document read(Source source) {
    return new Folder(source).document();
  }

  private static final class Folder {
    private final Source source;
    private final Map<String, Source> files = new TreeMap<>();
    private final Network.Builder network;
    private final Records records =
        new Records(
            "bus0=from bus1=to active=status under_construction=planned v_nom=kv voltage=kv country=area tap_ratio=ratio phase_shift=shift num_parallel=circuits p_set=power q_set=reactive-power");
    private final Map<String, Sheet> sheets = new HashMap<>();
    private final Tally tally = new Tally();

    /** The carrier of each bus that is left out. */
    private final Map<String, String> otherCarriers = new HashMap<>();

    private final Set<String> linedCarriers = new TreeSet<>();
    private int busCount;
    private final List<String> gaps = new ArrayList<>();

    Folder(Source source) {
      this.source = source;
      network = Network.builder(source.stem()).baseMva(BASE_MVA);
      List<Path> homes =
          source.members().stream()
              .map(Source::path)
              .filter(path -> path.endsWith("buses.csv"))
              .sorted(Comparator.comparingInt(Path::getNameCount))
              .toList();
      if (homes.isEmpty() || homes.size() > 1 && !Files.isDirectory(source.path())) {
        throw source.error(
            0,
            0,
            homes.isEmpty()
                ? "this archive holds nothing in a format that can be read"
                : "this holds several PyPSA networks; unpack it, and name one folder");
      }
      // A name with a dash is that of a time series.
      source.members().stream()
          .filter(
              file ->
                  file.extension().equals("csv")
                      && !file.stem().contains("-")
                      && file.path().resolveSibling("buses.csv").equals(homes.get(0)))
          .forEach(file -> files.put(file.stem(), file));
    }

    /** Its SciGRID example is quoted with apostrophes, since its tags hold quotes. */
    private static Sheet split(Source file) {
      for (char quote : new char[] {'"', '\''}) {
        Sheet sheet = Sheet.split(file, file.text(), ',', quote);
        if (file.text().isBlank()
            || !sheet.rows().isEmpty()
                && sheet.rows().stream()
                    .allMatch(row -> row.cells().size() <= sheet.rows().get(0).cells().size())) {
          return sheet;
        }
      }
      List<Row> rows = Sheet.split(file, file.text(), ',', '"').rows();
      throw file.error(
          rows.stream()
              .filter(row -> row.cells().size() > rows.get(0).cells().size())
              .mapToInt(Row::line)
              .findFirst()
              .orElse(1),
          0,
          "a row has more values than the header has columns, or its quotes do not pair up");
    }

    private Sheet sheet(String table) {
      return sheets.computeIfAbsent(table, any -> split(files.get(table)));
    }

    private List<String> busColumns(String table) {
      return Records.fields(sheet(table)).stream()
          .filter(title -> title.matches("bus\\d*"))
          .toList();
    }

    /** Also gives the values of all columns that name a bus. */
    private void forEachRow(String table, String role, BiConsumer<Fields, List<String>> visit) {
      if (files.containsKey(table)) {
        List<String> columns = busColumns(table);
        List<String> titles = Records.fields(sheet(table));
        records.forEachRow(
            sheet(table),
            role,
            row ->
                visit.accept(
                    name ->
                        row.text(
                            name.equals("name") && !titles.contains(name) ? titles.get(0) : name),
                    columns.stream().map(row::text).filter(bus -> !bus.isEmpty()).toList()));
      }
    }

    private String label(String typed) {
      return network.has(typed) ? typed : Spelling.plain(typed);
    }

    private static boolean isActive(Fields row) {
      return !row.text("active").matches("(?i)f(alse)?|0(\\.0)?")
          && !row.text("under_construction").matches("(?i)t(rue)?|1(\\.0)?");
    }

    private void attach(String table, String role, BiFunction<Bus, Fields, Bus> change) {
      forEachRow(
          table,
          role,
          (row, buses) ->
              buses.stream()
                  .filter(bus -> isActive(row) && !otherCarriers.containsKey(bus))
                  .forEach(bus -> network.change(label(bus), old -> change.apply(old, row))));
    }

    private static Bus.Control control(Fields row) {
      return switch (row.text("control")) {
        case "Slack" -> Bus.Control.SLACK;
        case "PV" -> Bus.Control.REGULATED;
        default -> Bus.Control.NONE;
      };
    }

    /** A store has an energy, and no rating. */
    private void addSources(String table) {
      forEachRow(
          table,
          "generators",
          (row, buses) ->
              buses.stream()
                  .filter(
                      bus ->
                          !otherCarriers.containsKey(bus)
                              && (isActive(row) || network.has(label(bus))))
                  .forEach(
                      bus ->
                          network.change(
                              label(bus),
                              old -> {
                                Bus fed =
                                    isActive(row)
                                        ? old.plusGeneration(power(row))
                                            .controlled(control(row), Double.NaN)
                                        : old;
                                return table.equals("stores")
                                    ? fed
                                    : fed.plusUnit(
                                        Unit.of(
                                            row.optional("p_nom"),
                                            Double.NaN,
                                            row.text("carrier")));
                              })));
    }

    Document document() {
      boolean known = files.containsKey("loads") && files.containsKey("generators");
      forEachRow("buses", "buses", (row, none) -> addBus(row, known));
      String anyCarrier =
          "; " + source.choices().ofColumns("carrier=none") + " takes all buses for AC";
      if (busCount == 0 && !otherCarriers.isEmpty()) {
        throw files
            .get("buses")
            .error(
                1,
                0,
                "no bus has the carrier AC, and only there are phasors; found: "
                    + Phrases.some(List.copyOf(new TreeSet<>(otherCarriers.values())))
                    + anyCarrier);
      }
      forEachRow("lines", "branches", (row, ends) -> addBranch(row, ends, false));
      forEachRow("transformers", "transformers", (row, ends) -> addBranch(row, ends, true));
      if (!linedCarriers.isEmpty()) {
        files
            .get("buses")
            .warn(
                1,
                0,
                "lines or transformers join buses of the carrier "
                    + String.join(", ", linedCarriers)
                    + ", and are left out with them"
                    + anyCarrier);
      }
      attach("loads", "loads", (bus, row) -> bus.plusLoad(power(row)));
      Stream.of("generators", "storage_units", "stores").forEach(this::addSources);
      Stream.of("links", "processes")
          .forEach(table -> attach(table, "dc-links", (bus, row) -> bus.withDcTerminal(true)));
      attach(
          "shunt_impedances",
          "shunts",
          (bus, row) ->
              bus.plusShunt(
                  new Power(row.number("g", 0), row.number("b", 0))
                      .times(bus.baseKv() * bus.baseKv())));
      files.keySet().stream()
          .filter(
              table ->
                  !READ.contains(table)
                      && files
                          .get(table)
                          .text()
                          .lines()
                          .limit(1)
                          .anyMatch(titles -> titles.contains("bus"))
                      && !busColumns(table).isEmpty())
          .forEach(
              table ->
                  records.markUnknown(
                      sheet(table), busColumns(table), Folder::isActive, this::label, network));
      source.tell(
          "network",
          source.members().stream()
              .filter(file -> file.extension().equals("csv"))
              .map(
                  file ->
                      Optional.of(file.stem())
                          .filter(table -> files.get(table) == file && sheets.containsKey(table))
                          .map(this::sheet)
                          .flatMap(records::reading)
                          .orElseGet(
                              () ->
                                  new Reading(
                                      file.path(),
                                      "",
                                      "",
                                      0,
                                      List.of(),
                                      List.of(
                                          file.stem().contains("-")
                                              ? "it is a time series"
                                              : "it connects nothing to a bus"))))
              .toList());
      return new Document(
              List.of((gaps.isEmpty() ? network : network.withoutImpedances(gaps.get(0))).build()),
              List.of(),
              Files.isDirectory(source.path())
                  ? files.values().stream().map(Source::path).toList()
                  : List.of())
          .withNotes(
              Stream.of(
                      known
                          ? ""
                          : "loads.csv or generators.csv is missing, so name the zero injections rather than use auto",
                      otherCarriers.isEmpty()
                          ? ""
                          : "buses of another carrier than AC, left out with their lines: "
                              + otherCarriers.size(),
                      gaps.isEmpty() ? "" : "all impedances are left out: " + gaps.get(0))
                  .filter(note -> !note.isEmpty())
                  .toList())
          .withNotes(tally.notes());
    }

    private static Power power(Fields row) {
      return new Power(row.number("p_set", 0), row.number("q_set", 0));
    }

    private void addBus(Fields row, boolean known) {
      if (!row.text("carrier").matches("(?i)|ac|ac\\W.*|elec(tric(ity)?)?")
          || row.text("dc").matches("(?i)t(rue)?")) {
        otherCarriers.put(row.text("name"), row.has("carrier") ? row.text("carrier") : "DC");
        return;
      }
      Bus bus =
          Bus.of(row.text("name"))
              .withBaseKv(
                  row.has("v_nom")
                      ? row.number("v_nom")
                      : Fields.parse(row.text("voltage")).orElse(1))
              .withVoltage(row.optional("v_mag_pu_set"), Double.NaN)
              .withArea(row.text("country"));
      Position position = new Position(row.number("x", 0), row.number("y", 0));
      bus = position.x() == 0 && position.y() == 0 ? bus : bus.withGeographicPosition(position);
      network.add(known ? bus : bus.withUnknownInjection());
      busCount++;
    }

    /** A line's impedance is in ohms, and a transformer's in per unit of its own rating. */
    private void addBranch(Fields row, List<String> ends, boolean wound) {
      if (ends.size() != 2) {
        throw new InputException("a branch needs the columns bus0 and bus1");
      }
      if (ends.stream().anyMatch(otherCarriers::containsKey)) {
        ends.stream()
            .filter(otherCarriers::containsKey)
            .map(otherCarriers::get)
            .forEach(linedCarriers::add);
        ends.stream()
            .filter(end -> !otherCarriers.containsKey(end))
            .forEach(end -> network.change(label(end), Bus::withUnknownInjection));
        return;
      }
      String from = label(ends.get(0));
      String to = label(ends.get(1));
      double base =
          wound
              ? row.number("s_nom", 0) / BASE_MVA
              : Math.pow(network.bus(from).baseKv(), 2) / BASE_MVA;
      boolean given = !row.has("type") && row.number("x", 0) != 0 && base > 0;
      if (!given) {
        gaps.add(
            (wound ? "transformer " : "line ")
                + row.text("name")
                + (row.has("type") ? " has a standard type" : " has none"));
      }
      Impedance series =
          given
              ? new Impedance(row.number("r", 0), row.number("x", 0)).times(1 / base)
              : new Impedance(0, 0);
      double parallel = row.number("num_parallel", 1);
      boolean live = isActive(row) && parallel > 0;
      for (int circuit = circuits(parallel, row.has("type")); circuit > 0; circuit--) {
        network.add(
            wound
                ? series.transformer(
                    from, to, row.number("tap_ratio", 1), row.number("phase_shift", 0), "", live)
                : series.line(from, to, row.number("b", 0) * base, "", live),
            new SourceName((wound ? "transformer " : "line ") + row.text("name"), "bus0", "bus1"));
      }
    }

    /**
     * PyPSA heeds the number only beside a type. A circuit too many would seem to survive an
     * outage.
     */
    private int circuits(double parallel, boolean typed) {
      if (parallel > MAX_PARALLEL) {
        throw new InputException("num_parallel may be at most " + MAX_PARALLEL);
      }
      if (typed ? parallel % 1 != 0 : parallel > 1) {
        tally.add(
            typed
                ? "branches whose num_parallel is a fraction, rounded down to at least one circuit"
                : "branches without a type, whose num_parallel counts as 1");
      }
      return typed ? Math.max(1, (int) parallel) : 1;
    }
  }
}
