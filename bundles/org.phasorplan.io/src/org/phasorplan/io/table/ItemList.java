package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.Network;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;
import org.phasorplan.io.sheet.Sheet;

/**
 * A file that lists buses or branches: as a column of a table, or freely, as in a MATLAB vector. Of
 * a plan, the buses with a PMU are taken.
 */
public final class ItemList {
  private static final Column BUS =
      Column.of(
          "bus",
          "((zeroinjection|zero|zib?|pmu|installed|forbidden|required|critical|injection|voltage)s?)?("
              + Column.BUS.headings()
              + ")?(list)?(?<=.)|id|name");
  private static final Column PMU = Column.of("pmu", "pmu");

  /**
   * What the items stand for, which decides whether a column of their status is obeyed.
   *
   * @since 0.2
   */
  public enum Meaning {
    /** Buses or branches as such. Every row counts. */
    PLACES,
    /** Devices that work today. */
    EXISTING,
    /** Devices that work today, or are planned. */
    PLAN
  }

  /** Any number of items, as they would be written in an option. */
  public record Line(int number, String text) {}

  private ItemList() {}

  public static List<Line> read(Source source, Network network, boolean ofBranches) {
    return read(source, network, ofBranches, Meaning.PLACES);
  }

  /**
   * @since 0.2
   */
  public static List<Line> read(
      Source source, Network network, boolean ofBranches, Meaning meaning) {
    PlanTable.Use use =
        switch (meaning) {
          case PLACES -> PlanTable.Use.LIST;
          case EXISTING -> PlanTable.Use.INSTALLED;
          case PLAN -> PlanTable.Use.PLAN;
        };
    Optional<List<PlanEntry>> plan =
        ofBranches ? Optional.empty() : PlanEntries.ifPlan(source, network, use);
    if (plan.isPresent()) {
      Set<Integer> seen = new HashSet<>();
      return plan.get().stream()
          .filter(entry -> seen.add(entry.bus()))
          .map(entry -> new Line(entry.line(), network.label(entry.bus())))
          .toList();
    }
    Predicate<String> isBus = Spelling.busOf(network);
    List<Column> ends = ofBranches ? List.of(Column.FROM, Column.TO) : List.of(BUS);
    List<Column> optional = new ArrayList<>(ofBranches ? List.of(Column.CIRCUIT) : List.of());
    if (meaning != Meaning.PLACES) {
      optional.addAll(Register.COLUMNS);
    }
    if (meaning == Meaning.EXISTING) {
      optional.add(PMU);
    }
    Schema schema =
        new Schema(
            "list", ofBranches ? "flow" : "list", ends, optional, ends, Spelling.busesOf(network));
    if (source.isContainer() || hasHeading(source, schema, isBus)) {
      return ofTable(new TableSearch(source, schema), network, ends, meaning);
    }
    List<Line> lines = new ArrayList<>();
    if (source.text().isBlank()) {
      throw source.error(1, 0, "the file is empty");
    }
    source
        .text()
        .lines()
        .forEachOrdered(
            line ->
                lines.add(
                    new Line(
                        lines.size() + 1,
                        isBus.test(line.strip())
                            ? line
                            : withoutBrackets(
                                line.replaceFirst("(^\\s*(#(?!\\d)|%|//)|\\s(%|# |//)).*", ""),
                                network))));
    // The heading of a list of branches that are written as 1-2.
    lines.stream()
        .filter(line -> !line.text.isBlank())
        .findFirst()
        .filter(line -> ofBranches && Column.key(line.text).matches("flows?|branch(es)?|lines?"))
        .ifPresent(lines::remove);
    source.tell(
        "list",
        List.of(
            new Reading(
                source.path(),
                "",
                "list",
                (int) lines.stream().filter(line -> !line.text.isBlank()).count(),
                List.of(),
                List.of())));
    return lines;
  }

  private static List<Line> ofTable(
      TableSearch search, Network network, List<Column> ends, Meaning meaning) {
    Table table =
        search.read(
            row ->
                row.filled().size() == ends.size() && Spelling.busOf(network).test(row.cell(0))
                    ? ends
                    : List.of());
    Register register = new Register(table, meaning == Meaning.PLAN);
    boolean marked = table.column(PMU).stream().anyMatch(mark -> Presence.of(mark).isPresent());
    List<Line> lines = new ArrayList<>();
    search.forEachRow(
        table,
        row -> {
          if (marked && !PlanTable.hasPmu(row, PMU, false)) {
            row.leaveOut("no PMU");
            table
                .sheet()
                .warn(
                    table.heading().line(),
                    "the rows without a mark under '" + row.title(PMU) + "' are left out");
          } else if (meaning == Meaning.PLACES || register.counts(row)) {
            (ends.size() > 1
                    ? branches(row, network)
                    : Cells.items(row.text(BUS), Spelling.busOf(network)))
                .forEach(item -> lines.add(new Line(row.typed().line(), item)));
          }
        });
    return lines;
  }

  /** A first row that names a bus is no heading, unless the user has numbered the columns. */
  private static boolean hasHeading(Source source, Schema schema, Predicate<String> isBus) {
    for (Sheet sheet : Sheet.readings(source)) {
      if (!sheet.rows().isEmpty()
          && Table.in(sheet, schema)
              .filter(
                  table ->
                      table.heading().isChosen()
                          || sheet.rows().get(0).filled().stream().noneMatch(isBus)
                              && !sheet.rows().get(0).toString().contains("="))
              .isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static List<String> branches(Cells row, Network network) {
    String from = Spelling.in(network, row.text(Column.FROM));
    return row.buses(Column.TO, network).stream()
        .flatMap(
            to ->
                Stream.of(row.optional(Column.CIRCUIT).split("\\s*[,;]\\s*"))
                    .map(Spelling::plain)
                    .map(circuit -> from + "-" + to + (circuit.isEmpty() ? "" : ":" + circuit)))
        .toList();
  }

  /** Takes the dress off a list such as {@code zib = [3, 5];} or {@code ('a', 'b')}. */
  public static String withoutBrackets(String text, Network network) {
    boolean inLabels =
        text.matches(".*[\\[\\](){}='].*")
            && network.declaredBuses().stream()
                .anyMatch(
                    bus -> bus.label().matches(".*[\\[\\](){}='].*") && text.contains(bus.label()));
    // Without brackets, "area=2" is a selector.
    String variable =
        BusSelectors.isSelector(text.replaceFirst("^\\s*(\\w+)\\s*=(?!\\s*[\\[({])", "$1:"))
            ? ""
            : "^\\s*\\w+\\s*=|";
    return inLabels ? text : text.replaceAll(variable + "[\\[\\](){}']|\\.\\.\\.\\s*$|;\\s*$", " ");
  }
}
