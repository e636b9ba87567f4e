package org.phasorplan.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.Source;

/**
 * Reads a table with the columns {@code type} and {@code bus}, and optionally {@code to}, {@code
 * circuit}, {@code sigma} and {@code status}.
 */
public final class MeasurementCsv {
  private static final Column TYPE =
      Column.of("type", "(meas|measurement|meter)(type|kind)|kind|quantity|measurement");
  private static final Column BUS =
      Column.of(
          "bus", Column.BUS.headings() + "|" + Column.FROM.headings() + "|from|at|busfrom|frombus");
  static final Column SIGMA =
      Column.of("sigma", "(sigma|std|stddev|stdev|sd|standarddeviation|deviation)(pu)?");
  private static final Schema SCHEMA =
      new Schema(
          "measurements",
          "meter|meas",
          List.of(TYPE, BUS),
          Stream.concat(Stream.of(Column.TO, Column.CIRCUIT, SIGMA), Register.COLUMNS.stream())
              .toList(),
          List.of(BUS));

  private static final String PART = "(p|q|pq|active|real|reactive)?(?:power)?";
  private static final Map<Measurement.Kind, Pattern> TYPES =
      Map.of(
          Measurement.Kind.FLOW,
              Pattern.compile(PART + "(?:(?:line|branch)?(?:power)?flow|(?<=[pq])(?:f|ij|line))"),
          Measurement.Kind.INJECTION,
              Pattern.compile(PART + "(?:(?:bus)?inj(?:ection)?|(?<=[pq])i)"),
          Measurement.Kind.ZERO_INJECTION,
              Pattern.compile("()(?:zib?|zero(?:inj(?:ection)?(?:bus)?)?)"),
          Measurement.Kind.VOLTAGE,
              Pattern.compile("()(?:v|vm|vmag|volt|(?:bus)?voltage(?:magnitude)?)"),
          Measurement.Kind.PMU, Pattern.compile("()(?:pmu|phasor|installed)"));

  private final Network network;
  private final List<Entry> entries = new ArrayList<>();

  /** For each place, the rows of P or Q alone that still wait for the other. */
  private final Map<List<Object>, Deque<Integer>> halves = new HashMap<>();

  /**
   * @param part "p" or "q" while only that one is measured, else the empty string
   */
  private record Entry(Measurement measurement, String part, Cells row) {}

  private MeasurementCsv(Network network) {
    this.network = network;
  }

  /** The measurements in the table's order. P and Q at one place are one. */
  public static List<Measurement> read(Source source, Network network) {
    MeasurementCsv reader = new MeasurementCsv(network);
    TableSearch search = new TableSearch(source, SCHEMA.knowing(Spelling.busesOf(network)));
    Table table =
        search.read(
            row ->
                kind(row.cell(0)).isPresent() && row.cells().size() > 1
                    ? List.of(TYPE, BUS, Column.TO)
                    : List.of());
    Register register = new Register(table, false);
    search.forEachRow(
        table,
        row -> {
          if (register.counts(row)) {
            reader.add(row);
          }
        });
    List<Measurement> measurements = new ArrayList<>();
    StudyBuilder checker = Study.on(network);
    for (Entry entry : reader.entries) {
      if (entry.part.equals("q")) {
        entry.row.warn(
            "Q without P at the same place tells nothing of the angles, and is left out");
        continue;
      }
      table
          .sheet()
          .at(
              entry.row.typed(),
              () -> {
                checker.doubt(entry.measurement).ifPresent(entry.row::warn);
                checker.measure(entry.measurement);
              });
      measurements.add(entry.measurement);
    }
    reader.entries.stream()
        .filter(entry -> entry.part.equals("p"))
        .findFirst()
        .ifPresent(
            entry ->
                entry.row.warn(
                    "P without Q at the same place counts as a whole meter, which holds for the angles alone; use the model dc"));
    return measurements;
  }

  private static Optional<Measurement.Kind> kind(String type) {
    return Arrays.stream(Measurement.Kind.values())
        .filter(kind -> TYPES.get(kind).matcher(Column.key(type)).matches())
        .findFirst();
  }

  private void add(Cells row) {

    String type = row.text(TYPE);
    Measurement.Kind kind =
        kind(type).orElseGet(() -> Measurement.Kind.of(type.replaceAll("[ _]", "-")));

    Matcher words = TYPES.get(kind).matcher(Column.key(type));
    String said = words.matches() ? Objects.toString(words.group(1), "") : "";
    String part = said.matches("p|active|real") ? "p" : said.matches("q|reactive") ? "q" : "";
    double sigma = row.fraction(SIGMA);
    for (String label : row.buses(BUS, network)) {
      measurements(kind, label, row)
          .forEach(
              measurement ->
                  add(sigma == 0 ? measurement : measurement.withSigma(sigma), part, row));
    }
  }

  private void add(Measurement measurement, String part, Cells row) {
    Function<String, Deque<Integer>> waiting =
        half ->
            halves.computeIfAbsent(
                List.of(
                    measurement.kind(),
                    measurement.bus(),
                    measurement.branch(),
                    measurement.member(),
                    half),
                key -> new ArrayDeque<>());
    Deque<Integer> others = waiting.apply(part.equals("p") ? "q" : "p");
    if (part.isEmpty() || others.isEmpty()) {
      waiting.apply(part).add(entries.size());
      entries.add(new Entry(measurement, part, row));
    } else {
      int index = others.remove();
      Entry other = entries.get(index);
      entries.set(
          index,
          new Entry(
              other.measurement.sigma().orElse(0) >= measurement.sigma().orElse(0)
                  ? other.measurement
                  : measurement,
              "",
              other.row));
    }
  }

  /** Tables of numbers alone write 0 for "none". */
  private static String given(Cells row, Column column) {
    return Spelling.plain(row.optional(column)).replaceFirst("^0$", "");
  }

  private List<Measurement> measurements(Measurement.Kind kind, String label, Cells row) {
    int bus = network.indexOf(label);
    if (kind == Measurement.Kind.FLOW) {
      boolean namedZero =
          IntStream.range(0, network.graph().branchDegree(bus))
              .anyMatch(i -> network.circuit(network.graph().branchAt(bus, i)).equals("0"));
      return new CircuitList(network, bus)
              .read(
                  row.text(Column.TO),
                  namedZero ? row.optional(Column.CIRCUIT) : given(row, Column.CIRCUIT))
              .stream()
              .map(circuit -> Measurement.flow(bus, circuit))
              .toList();
    }
    if (given(row, Column.CIRCUIT).isEmpty()
        && (given(row, Column.TO).isEmpty() || row.text(Column.TO).equals(row.text(BUS)))) {
      return List.of(Measurement.at(kind, network, label));
    }
    throw new InputException(
        "only a flow has a 'to' or a 'circuit'"
            + (kind == Measurement.Kind.PMU
                ? "; give a PMU that measures only some circuits among the installed devices"
                : ""));
  }
}
