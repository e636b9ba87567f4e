package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.CircuitGroups;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.Source;
import org.phasorplan.io.sheet.Row;

/**
 * The plan in a table: an order, with a row for each channel, or a row for each bus with its PMU
 * marked, or a register with a row for each device.
 */
final class PlanTable {
  /** What the devices are taken for. */
  enum Use {
    PLAN("plan"),
    INSTALLED("installed-devices"),
    UPGRADES("upgrades"),
    LIST("list");

    private final String role;

    Use(String role) {
      this.role = role;
    }
  }

  private static final String LINES = "(lines?|circuits?|branch(es)?|currents?|feeders?|bays?)";
  private static final Column BUS = SubstationTables.BUS;
  private static final Column DEVICE =
      Column.of("device", "(device|pmu|asset)(no|nr|number|id)|(device|pmu|asset)?tag");
  private static final Column TYPE = Column.of("type", "(device|pmu)(type|model)|model");
  private static final Column TO =
      Column.of(
          "to",
          Column.TO.headings()
              + "|currentto|(far|remote)(ends?|bus(es)?)|(monitored|measured|metered)"
              + LINES
              + "|"
              + LINES
              + "(monitored|measured|metered)");
  private static final Column PMU = Column.of("pmu", "pmu");

  /** These three tell the answers of {@code run} apart. */
  private static final Column STUDY = Column.of("study", "study");

  private static final Column ANALYSIS = Column.of("analysis", "analysis");
  private static final Column ANSWER = Column.of("answer", "answer");

  /** Numbers the rows of {@code optima --list}. */
  private static final Column PLACEMENT = Column.of("placement", "placement");

  private static final Column STAGE = Column.of("stage", "stage");
  private static final Column BOI = Column.of("boi", "boi");
  private static final String OWN_MARKS = "new|installed|lost";

  /** What we write beside a plan, and need not read. */
  private static final List<Column> DERIVED =
      Stream.of(
              "substation",
              "name",
              "observed",
              "shows",
              "class",
              "share",
              "group",
              "anglesigma",
              "magnitudesigma",
              "devicecost",
              "currentcost",
              "sitecost")
          .map(name -> Column.of(name, name))
          .toList();

  private static final List<Column> OPTIONAL =
      Stream.of(
              List.of(
                  DEVICE,
                  TYPE,
                  TO,
                  Column.CIRCUIT,
                  PMU,
                  STUDY,
                  ANALYSIS,
                  ANSWER,
                  PLACEMENT,
                  BOI,
                  STAGE),
              DERIVED,
              Register.COLUMNS)
          .flatMap(List::stream)
          .toList();

  /** Our CSV puts an apostrophe before what a spreadsheet would run. */
  private static final Pattern GUARD = Pattern.compile("^'(?='*(\\s*[-=+@]|[\\t\\r]))");

  private final Source source;
  private final Network network;
  private final Use use;
  private final TableSearch search;
  private final Table table;
  private final Optional<Prices> prices;

  PlanTable(Source source, Network network, Use use) {
    this.source = source;
    this.network = network;
    this.use = use;
    Set<String> labels = new HashSet<>();
    network.declaredBuses().forEach(bus -> labels.add(Row.trim(bus.label())));
    Predicate<String> isBus = Spelling.busesOf(network);
    search =
        new TableSearch(
            source,
            schema(use)
                .knowing(
                    cell ->
                        labels.contains(cell)
                            || labels.contains(Row.trim(unguarded(cell)))
                            || isBus.test(unguarded(cell))));
    table =
        search
            .first(found -> found.has(STUDY) && found.has(ANALYSIS))
            .orElseGet(() -> withCircuits(search.read(row -> List.of())));
    prices = use == Use.UPGRADES ? Optional.of(new Prices(table)) : Optional.empty();
    if (listsPlacements(table)) {
      throw source.error(
          1,
          0,
          "the table lists placements, and is no plan; use the JSON or the workbook of that answer, or copy the buses of one row");
    }
  }

  private static Schema schema(Use use) {
    return new Schema(
        use.role,
        use == Use.INSTALLED
            ? "order|plan|register|installed|existing"
            : use == Use.UPGRADES ? "upgrade|relay|recorder" : "order|plan",
        use == Use.UPGRADES ? List.of(BUS, Prices.COST) : List.of(BUS),
        OPTIONAL.stream()
            .filter(column -> use != Use.UPGRADES || !column.name().equals("devicecost"))
            .toList(),
        List.of(BUS));
  }

  /**
   * Without a column of far ends a device measures all circuits, so one that is overlooked gives a
   * wrong plan.
   */
  private Table withCircuits(Table found) {
    Heading heading = found.heading();
    if (found.has(TO) || heading.isDeclined(TO) || found.has(BOI) || use == Use.LIST) {
      return found;
    }
    List<Integer> others = new ArrayList<>(heading.unused());
    if (found.has(Column.CIRCUIT)) {
      others.add(heading.position(Column.CIRCUIT));
    }
    for (int position : others) {
      List<Cells> rows =
          found.rows().stream()
              .filter(
                  row ->
                      !row.typed().cell(position).matches("-?")
                          && Spelling.busOf(network).test(row.typed(BUS)))
              .toList();
      List<Integer> counts =
          rows.stream()
              .map(
                  row ->
                      new CircuitList(network, row.bus(BUS, network))
                          .count(row.typed().cell(position)))
              .toList();
      boolean named =
          Column.key(heading.title(position))
              .matches(
                  ".*("
                      + LINES
                      + "(ids?|names?|list)?|neighbou?rs?)\\d*|(measure|monitor|meter).*");
      boolean plain = rows.stream().allMatch(row -> Spelling.isNumber(row.typed().cell(position)));
      boolean listed =
          !counts.contains(0) && counts.stream().mapToInt(count -> count).sum() > (named ? 0 : 1);
      if (listed && named && (!plain || heading.title(position).matches(".*\\d"))) {
        return found.with(TO, position).accept();
      }
      if (listed || named && !plain) {
        throw found
            .sheet()
            .error(
                heading.line(),
                "the column '"
                    + heading.title(position)
                    + "' may say which circuits a device measures; if it has their far ends, say "
                    + found.sheet().option("to=" + heading.nameOf(position))
                    + ", and if each device measures all at its bus, "
                    + found.sheet().option("to=none"));
      }
    }
    return found;
  }

  /**
   * Whether it has an order, or a table that we wrote. A user's own list may have any column {@code
   * pmu}.
   */
  static boolean isIn(Source source, Use use) {
    return new TableSearch(source, schema(use))
        .first(
            found ->
                found.has(DEVICE) && found.has(TO) || hasOwnMarks(found) || listsPlacements(found))
        .isPresent();
  }

  private static boolean hasOwnMarks(Table table) {
    List<String> marks = table.column(PMU).stream().filter(mark -> !mark.isEmpty()).toList();
    return table.has(PMU)
        && (table.has(BOI)
            || !marks.isEmpty() && marks.stream().allMatch(mark -> mark.matches(OWN_MARKS)));
  }

  private static boolean listsPlacements(Table table) {
    return table.has(PLACEMENT) && !table.has(PMU) && !table.has(TO);
  }

  List<PlanEntry> entries(String study) {
    List<List<Cells>> answers = new ArrayList<>();
    if (table.has(ANALYSIS)) {
      // The table of run has the columns of all its analyses, which deserve no warning.
      table.rows().forEach(row -> addTo(answers, row));
      search.tell(table);
    } else {
      Register register = new Register(table, use != Use.INSTALLED);
      search.forEachRow(
          table,
          row -> {
            if (use == Use.LIST || register.counts(row)) {
              addTo(answers, row);
            }
          });
    }
    answers.removeIf(
        rows -> table.has(ANALYSIS) && rows.stream().allMatch(row -> row.exact(BUS).isEmpty()));
    List<PlanEntry> entries = new ArrayList<>();
    for (Cells row :
        answers.isEmpty()
            ? List.<Cells>of()
            : PlanEntries.last(
                answers,
                rows -> rows.get(0).typed(STUDY),
                rows -> rows.get(0).typed(ANALYSIS),
                study,
                source)) {
      Consumer<Runnable> place = step -> table.sheet().at(row.typed(), step);
      place.accept(() -> entries.addAll(entries(row, place)));
    }
    return entries;
  }

  private static void addTo(List<List<Cells>> answers, Cells row) {
    if (answers.isEmpty()
        || Stream.of(STUDY, ANALYSIS, ANSWER)
            .anyMatch(
                column ->
                    !row.typed(column)
                        .equals(answers.get(answers.size() - 1).get(0).typed(column)))) {
      answers.add(new ArrayList<>());
    }
    answers.get(answers.size() - 1).add(row);
  }

  private List<PlanEntry> entries(Cells row, Consumer<Runnable> place) {
    if (row.exact(BUS).isEmpty()) {
      throw new InputException("the column 'bus' is empty");
    }
    List<String> readings = readings(row, BUS, row.typed(BUS));
    List<Integer> buses =
        readings.stream().anyMatch(Spelling.busOf(network)) || row.typed(BUS).isEmpty()
            ? List.of(PlanEntries.bus(network, readings))
            : row.buses(BUS, network).stream().map(network::indexOf).toList();
    boolean isOrder = table.has(TO) && !(table.has(ANALYSIS) && row.typed(DEVICE).isEmpty());
    String mark = Spelling.folded(row.optional(PMU));
    if (table.has(PMU) && !isOrder && !hasPmu(row, PMU, use != Use.INSTALLED)) {
      return List.of();
    }
    if (use == Use.INSTALLED
        && Stream.of(DEVICE, TYPE)
            .anyMatch(
                column ->
                    row.typed(column)
                        .matches("(?i)rtu|scada|no pmu" + (column == DEVICE ? "|none" : "")))) {
      row.warn("the row is taken for one without a PMU, and left out");
      return List.of();
    }
    String device = table.has(DEVICE) || !isTag(mark) ? row.optional(DEVICE) : mark;
    boolean all =
        row.typed(TO).equalsIgnoreCase("all")
            && readings(row, TO, "").stream().noneMatch(Spelling.busOf(network));
    return buses.stream()
        .map(
            bus ->
                new PlanEntry(
                    bus,
                    Spelling.plain(Spelling.folded(device)),
                    readings(row, TYPE, row.optional(TYPE)),
                    isOrder && !all ? Optional.of(circuits(row, bus)) : Optional.empty(),
                    mark.equals("installed"),
                    Spelling.plain(row.optional(STAGE)),
                    prices
                        .filter(any -> !row.optional(Prices.COST).isEmpty())
                        .map(column -> column.of(row)),
                    row.typed().line(),
                    place))
        .toList();
  }

  private static boolean isTag(String mark) {
    return mark.matches("(?=.*\\d|pmu.)[^(]*") && Presence.of(mark).isEmpty();
  }

  /** A column of PMUs has marks, or the devices' names. */
  static boolean hasPmu(Cells row, Column column, boolean plannedCounts) {
    String mark = Spelling.folded(row.optional(column));
    return mark.matches(OWN_MARKS + "|pmu")
        || isTag(mark)
        || !mark.isEmpty()
            && (row.isOn(column) || plannedCounts && row.presence(column) == Presence.PLANNED);
  }

  private List<Integer> circuits(Cells row, int bus) {
    List<String> to = readings(row, TO, row.optional(TO));
    // A word for "none" is a label if the bus has such a neighbour.
    if (row.optional(TO).isEmpty()
        && to.stream()
            .flatMapToInt(label -> network.find(label).stream())
            .noneMatch(
                far ->
                    Arrays.stream(network.graph().reach(bus))
                        .anyMatch(other -> other == far && far != bus))) {
      return List.of();
    }
    if (to.stream().noneMatch(Spelling.busOf(network))
        || row.typed(Column.CIRCUIT).matches("\\w+([,;] ?\\w+)+")
            && CircuitGroups.between(network, bus, PlanEntries.bus(network, to), "").stream()
                .mapToObj(network::distinctCircuit)
                .noneMatch(row.typed(Column.CIRCUIT)::equals)) {
      return new CircuitList(network, bus).read(row.typed(TO), row.optional(Column.CIRCUIT));
    }
    return List.of(
        PlanEntries.circuit(
            network,
            bus,
            PlanEntries.bus(network, to),
            readings(row, Column.CIRCUIT, row.optional(Column.CIRCUIT))));
  }

  /** A workbook needs no guard, but may have been made from our CSV. */
  private List<String> readings(Cells row, Column column, String typed) {
    String exact = row.exact(column);
    return table.sheet().name().isEmpty()
        ? List.of(unguarded(exact), exact, row.typed(column), unguarded(typed))
        : List.of(exact, unguarded(exact), row.typed(column), unguarded(typed));
  }

  private static String unguarded(String cell) {
    return GUARD.matcher(cell).replaceFirst("");
  }
}
