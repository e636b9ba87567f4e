package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Choice;
import org.phasorplan.io.Reading;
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

  private record Found(Sheet sheet, String role, Optional<Table> table) {}

  private final Spelling buses;
  private final List<Found> found = new ArrayList<>();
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
        role, "", List.of(Column.BUS), List.of(Column.STATUS), List.of(Column.BUS), buses::has);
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
      if (each.table.isEmpty()
          || each.role.equals(OTHER)
              && (each.table.get().heading().hasRivals(Column.BUS)
                  || each.table.get().labels().stream().noneMatch(buses::has))) {
        markBlindly(each.sheet, network, labels);
        continue;
      }
      Table table = each.table.get().accept();
      if (each.role.equals(OTHER)) {
        each.sheet.warn(1, "the equipment is not known, so its buses are no zero injections");
      }
      table.forEachRow(
          network::has,
          row -> {
            if (row.isOn(Column.STATUS)) {
              List<String> named = Cells.items(row.text(Column.BUS), buses::has);
              (named.size() == 1
                      ? List.of(branches.label(row, Column.BUS))
                      : named.stream().map(buses::of).toList())
                  .forEach(label -> network.change(label, Bus::withUnknownInjection));
            }
          });
      readings.add(table.reading());
    }
    return readings;
  }

  /** A sheet that is not understood may connect something to any bus that it seems to name. */
  private void markBlindly(Sheet sheet, Network.Builder network, List<String> labels) {
    SheetName name = new SheetName(sheet);
    Stream<String> named =
        name.saysInjections() && !name.saysProfile()
            ? labels.stream()
            : Stream.concat(
                sheet.rows().get(0).cells().stream()
                    .map(
                        title ->
                            buses.has(title)
                                ? title
                                : title.replaceFirst("(?i)^(bus|node)[ _]?", "")),
                name.saysProfile() ? Stream.empty() : columnsOfBuses(sheet));
    List<String> passive =
        named
            .map(buses::of)
            .filter(network::has)
            .filter(label -> network.bus(label).isPassive())
            .distinct()
            .toList();
    passive.forEach(label -> network.change(label, Bus::withUnknownInjection));
    sheet.warn(
        sheet.rows().get(0).line(),
        "there is no heading of buses or branches, so it is not read; found: "
            + sheet.rows().get(0)
            + (name.saysBuses() || name.saysInjections() ? BusSheet.advice(sheet, buses) : "")
            + (passive.isEmpty()
                ? ""
                : "; since it may hold injections, these are no zero injections: "
                    + Phrases.some(passive)
                    + ", unless "
                    + sheet.optionFor(Choice.SKIP)
                    + " leaves it out"));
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
