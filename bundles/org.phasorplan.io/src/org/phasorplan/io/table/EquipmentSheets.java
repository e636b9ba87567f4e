package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Choice;
import org.phasorplan.io.Reading;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.sheet.Row;
import org.phasorplan.io.sheet.Selection;
import org.phasorplan.io.sheet.Sheet;

/**
 * The sheets of a workbook that may connect something to a bus, which then is no zero injection.
 */
final class EquipmentSheets {
  private static final String LOADS = "loads";
  private static final String GENERATORS = "generators";
  private static final String OTHER = "other equipment";

  /** What a power flow leaves at a bus without any injection. */
  private static final double ROUNDING = 1e-4;

  private record Found(Sheet sheet, String role, Optional<Table> table) {}

  private final Spelling buses;
  private final List<Found> found = new ArrayList<>();

  /**
   * Such as "Generator costs" and "Load flow", which may still show an injection that no other
   * sheet has.
   */
  private final List<Table> asides = new ArrayList<>();

  private final List<Reading> readings = new ArrayList<>();

  /**
   * @param others the sheets that have no role yet
   */
  EquipmentSheets(Selection selection, List<Sheet> others, Spelling buses) {
    this.buses = buses;
    Stream.of(LOADS, GENERATORS)
        .forEach(
            role ->
                selection
                    .named(role)
                    .forEach(
                        sheet -> {
                          add(sheet, role);
                          if (found.get(found.size() - 1).table.isEmpty()) {
                            throw MissingColumns.error(
                                sheet.source(), List.of(sheet), schema(role));
                          }
                        }));
    for (Sheet sheet : others) {
      SheetName name = new SheetName(sheet);
      if (name.saysStudyData() || name.saysNoEquipment() && !name.saysBuses()) {
        Table.in(sheet, schema(OTHER))
            .filter(table -> name.saysInjections())
            .ifPresent(asides::add);
        readings.add(sheet.unread("its name says that it is no part of the network"));
      } else if (!name.saysInjections()
          && Table.in(sheet, schema(OTHER)).filter(EquipmentSheets::hasOnlyPrices).isPresent()) {
        readings.add(sheet.unread("it has prices"));
      } else {
        add(sheet, name.saysLoads() ? LOADS : name.saysSources() ? GENERATORS : OTHER);
        selection.warnOfHidden(sheet, "injections", true);
      }
    }
  }

  private static boolean hasOnlyPrices(Table table) {
    List<Integer> others = table.heading().unused();
    return !others.isEmpty()
        && others.stream()
            .map(table.heading()::title)
            .map(Column::key)
            .allMatch(Prices.COST::goesBy);
  }

  private Schema schema(String role) {
    return new Schema(
        role,
        "",
        List.of(Column.BUS),
        Stream.concat(
                Stream.of(Column.STATUS),
                role.equals(GENERATORS) ? UnitColumns.ALL.stream() : Stream.empty())
            .toList(),
        List.of(Column.BUS),
        buses::has);
  }

  private void add(Sheet sheet, String role) {
    found.add(new Found(sheet, role, Table.in(sheet, schema(role))));
  }

  private boolean has(String role) {
    return found.stream().anyMatch(each -> each.role.equals(role) && each.table.isPresent());
  }

  boolean hasLoads() {
    return has(LOADS);
  }

  boolean hasSources() {
    return has(GENERATORS);
  }

  /**
   * Marks their buses, and says what was made of each sheet.
   *
   * @param labels of all buses
   */
  List<Reading> mark(Network.Builder network, BranchTable branches, List<String> labels) {
    for (Found each : found) {
      Optional<Table> table =
          each.table.filter(
              own ->
                  own.rows().isEmpty()
                      || own.labels().stream().anyMatch(cell -> !named(cell).isEmpty()));
      table.ifPresentOrElse(
          own ->
              mark(
                  each.role.equals(GENERATORS) ? UnitColumns.settled(own) : own,
                  each.role,
                  network,
                  branches),
          () -> markBlindly(each.sheet, network, labels));
    }
    for (Table table : asides) {
      List<Integer> powers =
          table.heading().unused().stream()
              .filter(position -> BusSheet.namesPower(table.heading().title(position)))
              .toList();
      doubt(
              table.sheet(),
              network,
              table.rows().stream()
                  .filter(
                      row ->
                          powers.isEmpty()
                              ? new SheetName(table.sheet()).saysSources()
                              : powers.stream()
                                  .anyMatch(
                                      position ->
                                          Math.abs(
                                                  Fields.parse(row.typed().cell(position))
                                                      .orElse(0))
                                              > ROUNDING))
                  .flatMap(row -> named(row.typed(Column.BUS)).stream()))
          .ifPresent(
              doubt ->
                  table
                      .sheet()
                      .warn(
                          table.heading().line(),
                          "which is named for the data of a study, " + doubt));
    }
    return readings;
  }

  /** The buses that a cell lists, also as "Bus 5"; none if it holds anything else. */
  private List<String> named(String cell) {
    UnaryOperator<String> bare =
        item -> buses.has(item) ? item : item.replaceFirst("(?i)^(bus|node)[ _]?", "");
    List<String> items =
        Cells.items(cell, item -> buses.has(bare.apply(item))).stream().map(bare).toList();
    return items.stream().allMatch(buses::has) ? items.stream().map(buses::of).toList() : List.of();
  }

  /** Tables may stand side by side, so each column that is called like one of buses counts. */
  private void mark(Table found, String role, Network.Builder network, BranchTable branches) {
    List<Integer> columns = found.heading().candidates(Column.BUS);
    Table table =
        (found.heading().hasRivals(Column.BUS)
                ? found.with(Column.BUS, found.heading().position(Column.BUS))
                : found)
            .accept();
    if (role.equals(OTHER)) {
      table.sheet().warn(1, "the equipment is not known, so its buses are no zero injections");
    }
    table.forEachRow(
        cell -> !named(cell).isEmpty(),
        row -> {
          String cell = row.typed(Column.BUS);
          if (!cell.isEmpty() || columns.size() < 2) {
            List<String> own =
                buses.has(cell) || named(cell).isEmpty()
                    ? List.of(branches.label(row, Column.BUS))
                    : named(cell);
            boolean off =
                Presence.of(row.optional(Column.STATUS))
                    .filter(presence -> presence != Presence.THERE)
                    .isPresent();
            if (role.equals(GENERATORS)) {
              own.forEach(
                  label -> network.change(label, bus -> bus.plusUnit(UnitColumns.unit(row))));
            }
            own.stream()
                .filter(label -> !off)
                .forEach(label -> network.change(label, Bus::withUnknownInjection));
          }
        });
    columns.stream()
        .filter(
            position ->
                position != table.heading().position(Column.BUS)
                    && Column.key(table.heading().title(position))
                        .equals(Column.key(table.heading().title(Column.BUS))))
        .flatMap(
            position ->
                table.rows().stream().flatMap(row -> named(row.typed().cell(position)).stream()))
        .filter(network::has)
        .forEach(label -> network.change(label, Bus::withUnknownInjection));
    readings.add(table.reading());
  }

  /** Marks the buses, and says so if any was passive. */
  private static Optional<String> doubt(
      Sheet sheet, Network.Builder network, Stream<String> labels) {
    List<String> passive =
        labels
            .filter(network::has)
            .filter(label -> network.bus(label).isPassive())
            .distinct()
            .toList();
    passive.forEach(label -> network.change(label, Bus::withUnknownInjection));
    return passive.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "there may be injections, so these are no zero injections: "
                + Phrases.some(passive)
                + ", unless "
                + sheet.optionFor(Choice.SKIP)
                + " leaves it out");
  }

  /** A sheet that is not understood may connect something to any bus that it seems to name. */
  private void markBlindly(Sheet sheet, Network.Builder network, List<String> labels) {
    SheetName name = new SheetName(sheet);
    Row titles = sheet.rows().get(0);
    List<String> across = titles.cells().stream().flatMap(title -> named(title).stream()).toList();
    boolean isSeries =
        name.saysProfile()
            || !across.isEmpty()
                && !buses.has(titles.cell(0))
                && Fields.parse(titles.cell(0)).isEmpty();
    Stream<String> named =
        isSeries
            ? across.stream()
            : name.saysInjections() ? labels.stream() : columnsOfBuses(sheet);
    sheet.warn(
        titles.line(),
        "there is no heading of buses or branches, so it is not read; found: "
            + titles
            + (!isSeries
                    && (name.saysBuses() || name.saysInjections())
                    && columnsOfBuses(sheet).findAny().isPresent()
                ? MissingColumns.advice(sheet, schema(OTHER))
                : "")
            + doubt(sheet, network, named.map(buses::of)).map("; "::concat).orElse(""));
    readings.add(sheet.unread("it has no heading of buses or branches"));
  }

  private Stream<String> columnsOfBuses(Sheet sheet) {
    Map<Integer, List<String>> columns = new TreeMap<>();
    for (Row row : sheet.rows()) {
      IntStream.range(0, row.cells().size())
          .filter(i -> !row.cell(i).isEmpty())
          .forEach(i -> columns.computeIfAbsent(i, any -> new ArrayList<>()).add(row.cell(i)));
    }
    return columns.values().stream()
        .filter(cells -> 2 * cells.stream().filter(buses::has).count() >= cells.size())
        .flatMap(List::stream);
  }
}
