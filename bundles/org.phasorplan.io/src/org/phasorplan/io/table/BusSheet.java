package org.phasorplan.io.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;
import org.phasorplan.io.Choice;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.sheet.Selection;
import org.phasorplan.io.sheet.Sheet;

/** The sheet of a workbook that lists its buses. */
final class BusSheet {
  private static final Column BUS =
      Column.of("bus", Column.BUS.headings() + "|id|idx|no|nr|number|name|label");
  private static final Column NAME = Column.of("name", "(bus|node)name");
  private static final Column KV =
      Column.of(
          "kv",
          "(base|nominal|nom|rated|vn|vnom|vbase|voltage|level)*kv|vnom|basevoltage|nominalvoltage|voltagelevel");
  private static final Column AREA = Column.of("area", "(bus)?area(no|num|number)?");
  private static final Column ZONE = Column.describing("zone", "(bus|loss)?zone(no|num|number)?");
  private static final Column OWNER = Column.describing("owner", "(bus)?owner(no|num|number)?");
  private static final Column TYPE = Column.of("type", "bustype");
  private static final Column ZERO = Column.of("zero-injection", "zeroinjection(bus)?|zib?");
  private static final Column LOAD =
      Column.of("load", "(p|mw|active)?(load|demand)(p|mw)?|p[dl](mw)?");
  private static final Column LOAD_Q =
      Column.of(
          "reactive load",
          "(q|mvar|reactive)(load|demand)(mvar)?|(load|demand)(q|mvar)|q[dl](mvar)?");
  private static final Column GENERATION =
      Column.of("generation", "(p|mw|active)?(gen|generation)(p|mw)?|pg(mw)?");
  private static final Column GENERATION_Q =
      Column.of(
          "reactive generation",
          "(q|mvar|reactive)(gen|generation)(mvar)?|(gen|generation)(q|mvar)|qg(mvar)?");
  private static final Schema SCHEMA =
      new Schema(
          "buses",
          "bus|node",
          List.of(BUS),
          List.of(
              NAME,
              KV,
              AREA,
              ZONE,
              OWNER,
              SubstationTables.SUBSTATION,
              TYPE,
              ZERO,
              LOAD,
              LOAD_Q,
              GENERATION,
              GENERATION_Q,
              Degrees.LATITUDE,
              Degrees.LONGITUDE,
              Column.STATUS),
          List.of(BUS));

  private static final Pattern PASSIVE =
      Pattern.compile(
          "shunt|capacitor|reactor|volt|angle|phase|zone|owner|region|coord|code|kind|rating|year|cost|price|weight|pmu|^(v|u|lam|mu|theta|delta|deg|lat|lon|geo|pos)|^([xyzgb]|[gbq]sh?|[gb]l|bus.?|slack|ref|id|idx|no|nr|index)$");
  private static final Pattern POWER =
      Pattern.compile(
          "\\b([kmg](w|va|var)|[pqs])\\b|load|demand|gen|inject|wind|solar|pv|storage|batter|motor|pump|hvdc|import|export|power|[km]w");

  private final Table table;

  private BusSheet(Table table) {
    this.table = table;
  }

  /**
   * The sheet that lists most of the branches' ends. One that is not named for buses must list
   * nearly all, each once.
   *
   * @throws InputException if the sheet of buses has none of them
   */
  static Optional<BusSheet> among(Selection selection, List<Sheet> others, Spelling ends) {
    Schema schema = SCHEMA.knowing(ends::has);
    Optional<Sheet> chosen = selection.named(schema.role()).stream().findFirst();
    if (chosen.isPresent()) {
      return Optional.of(
          checked(
              Table.in(chosen.get(), schema)
                  .orElseThrow(
                      () ->
                          MissingColumns.error(
                              chosen.get().source(), List.of(chosen.get()), schema)),
              ends));
    }
    Comparator<Table> better =
        Comparator.<Table, Boolean>comparing(each -> !selection.isHidden(each.sheet()))
            .thenComparing(each -> schema.names(each.sheet()))
            .thenComparingLong(each -> listed(each, ends));
    Optional<Table> best =
        others.stream()
            .filter(sheet -> !new SheetName(sheet).saysStudyData())
            .flatMap(sheet -> Table.in(sheet, schema).stream())
            .filter(each -> mayList(each, ends))
            .max(better);
    best.ifPresent(each -> selection.warnOfHidden(each.sheet(), schema.role(), true));
    return best.map(each -> checked(each, ends));
  }

  private static long listed(Table table, Spelling ends) {
    return table.labels().stream().filter(ends::has).map(ends::of).distinct().count();
  }

  private static boolean mayList(Table table, Spelling ends) {
    SheetName name = new SheetName(table.sheet());
    long listed = listed(table, ends);
    return name.saysBuses()
        ? !name.saysInjections() || 10 * listed >= 9L * ends.count()
        : !name.saysInjections()
            && 10 * listed >= 9L * ends.count()
            && table.labels().stream().filter(ends::has).count() == listed
            && (!Column.key(table.heading().title(BUS)).matches("id|idx|no|nr|number")
                || table.has(KV)
                || table.has(LOAD));
  }

  private static BusSheet checked(Table table, Spelling ends) {
    Heading heading = table.accept().heading();
    if (listed(table, ends) == 0 && !table.rows().isEmpty()) {
      int likeliest =
          IntStream.range(0, heading.titles().size())
              .boxed()
              .max(
                  Comparator.comparingLong(
                      position ->
                          table.rows().stream()
                              .map(row -> row.typed().cell(position))
                              .distinct()
                              .filter(ends::has)
                              .count()))
              .orElse(0);
      throw table
          .sheet()
          .error(
              heading.line(),
              "the column '"
                  + heading.title(BUS)
                  + "' has none of the branches' ends; say which has, as in "
                  + table.sheet().option("bus=" + heading.nameOf(likeliest))
                  + ", or leave the sheet out with "
                  + table.sheet().optionFor(Choice.SKIP));
    }
    return new BusSheet(table);
  }

  Table table() {
    return table;
  }

  /** Whether the workbook tells which buses are passive, given the sheets that it has besides. */
  boolean tellsInjections(boolean loads, boolean sources) {
    return table.has(ZERO) || (table.has(LOAD) || loads) && (table.has(GENERATION) || sources);
  }

  /**
   * @param known what {@link #tellsInjections} says
   */
  void addTo(Network.Builder network, BranchTable branches, Spelling spelling, boolean known) {
    table.warnOfUnusedColumns();
    // Programs differ on whether the slack bus is of type 1 or 3, but it is the rarer.
    List<String> types = table.column(TYPE);
    Pattern source =
        Pattern.compile(
            ".*(slack|swing|ref|pv|gen).*|2|"
                + (Collections.frequency(types, "3") > Collections.frequency(types, "1")
                        || types.contains("0")
                    ? "1"
                    : "3"));
    Map<Cells, String> labels = new LinkedHashMap<>();
    Degrees degrees = new Degrees();
    table.forEachRow(
        spelling::recurs,
        row -> {
          Bus plain = bus(branches.label(row, BUS), row, source);
          Bus bus = degrees.ifSound(row).map(plain::withLocation).orElse(plain);
          boolean passive =
              table.has(ZERO)
                  ? !row.optional(ZERO).isEmpty() && row.isOn(ZERO)
                  : known
                      && Stream.of(LOAD, LOAD_Q, GENERATION, GENERATION_Q)
                          .noneMatch(column -> isUnknown(row, column));
          network.add(passive ? bus : bus.withUnknownInjection());
          labels.put(row, bus.label());
        });
    degrees.finish(table);
    for (Column column : List.of(LOAD, LOAD_Q, GENERATION, GENERATION_Q)) {
      List<Cells> rows = labels.keySet().stream().filter(row -> isUnknown(row, column)).toList();
      rows.stream()
          .limit(1)
          .forEach(
              row ->
                  row.warn(
                      "the "
                          + column.name()
                          + " '"
                          + row.typed(column)
                          + "' is "
                          + (row.typed(column).startsWith("=")
                              ? "a formula that was never computed"
                              : "no number")
                          + ", so these are no zero injections: "
                          + Phrases.some(rows.stream().map(labels::get).toList())));
    }
    if (!table.has(ZERO)) {
      IntStream.range(
              0, table.rows().stream().mapToInt(row -> row.typed().cells().size()).max().orElse(0))
          .filter(position -> !table.heading().isTaken(position))
          .forEach(position -> doubt(position, labels, network));
    }
  }

  /**
   * A column that is not understood may hold injections, if its title says so or if it is 0 at some
   * buses only.
   */
  private void doubt(int position, Map<Cells, String> labels, Network.Builder network) {
    Heading heading = table.heading();
    String title = heading.title(position);
    List<Cells> filled =
        labels.keySet().stream()
            .filter(row -> !row.typed().cell(position).matches("(?i)[-0.,]*|no|none|false"))
            .toList();
    boolean sparse =
        filled.size() < labels.size()
            && !filled.isEmpty()
            && filled.stream()
                .allMatch(
                    row -> Fields.parse(row.typed().cell(position).replace(',', '.')).isPresent())
            && !IntStream.range(0, filled.size())
                .allMatch(
                    i -> filled.get(i).typed().cell(position).equals(Integer.toString(i + 1)));
    List<String> passive =
        filled.stream().map(labels::get).filter(label -> network.bus(label).isPassive()).toList();
    if (!passive.isEmpty()
        && !PASSIVE.matcher(Column.key(title)).find()
        && (sparse || namesPower(title))) {
      passive.forEach(label -> network.change(label, Bus::withUnknownInjection));
      table
          .sheet()
          .warn(
              heading.line(),
              "the column '"
                  + (title.isEmpty() ? heading.nameOf(position) : title)
                  + "' may hold injections, so these are no zero injections: "
                  + Phrases.some(passive)
                  + "; if it has none, say "
                  + table.sheet().option(Choice.SKIP + "=" + heading.nameOf(position)));
    }
  }

  static boolean namesPower(String title) {
    return POWER.matcher(Spelling.folded(title).replace('_', ' ')).find();
  }

  /** An error, a formula without a value, or a word such as N/A. */
  private static boolean isUnknown(Cells row, Column column) {
    String cell = row.typed(column);
    return !cell.isEmpty()
        && !row.isTyped(column)
        && (cell.matches("(?s)[#=].*")
            || cell.matches("(?is)(?!(none|nil|[-\u2010-\u2015\u2212]+)$)\\D+"));
  }

  private static Power power(Cells row, Column active, Column reactive) {
    ToDoubleFunction<Column> value =
        column ->
            row.optional(column).isEmpty()
                    || isUnknown(row, column)
                    || row.typed(column).equalsIgnoreCase("nil")
                ? 0
                : row.amount(column).doubleValue()
                    / (Spelling.folded(row.title(column)).matches(".*k(w|var).*") ? 1000 : 1);
    return new Power(value.applyAsDouble(active), value.applyAsDouble(reactive));
  }

  private static Bus bus(String label, Cells row, Pattern sourceTypes) {
    Bus bus =
        Bus.of(label)
            .withName(row.optional(NAME))
            .withBaseKv(row.small(KV))
            .withArea(Spelling.plain(row.optional(AREA)))
            .withZone(Spelling.plain(row.optional(ZONE)))
            .withOwner(Spelling.plain(row.optional(OWNER)))
            .withSubstation(Spelling.plain(row.optional(SubstationTables.SUBSTATION)))
            .withLoad(power(row, LOAD, LOAD_Q))
            .withInService(row.isOn(Column.STATUS));
    Power generation = power(row, GENERATION, GENERATION_Q);
    return !generation.isZero()
            || sourceTypes.matcher(Spelling.folded(row.optional(TYPE))).matches()
        ? bus.withGeneration(generation)
        : bus;
  }
}
