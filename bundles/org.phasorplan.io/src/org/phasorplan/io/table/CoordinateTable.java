package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.phasorplan.core.Geography;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Location;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.Substations;
import org.phasorplan.io.Reading;
import org.phasorplan.io.Source;
import org.phasorplan.io.sheet.Sheet;

/** Reads where buses or substations are: from a table of its own, or a sheet of a workbook. */
final class CoordinateTable {
  private static final Column BUS = SubstationTables.BUS;
  private static final Column PLACE =
      Column.of("substation", SubstationTables.SUBSTATION.headings() + "|name|id");
  private static final String SHEETS = "coord|geo|location|map|substation|station";
  private static final Schema OF_BUSES = schema(BUS);
  private static final Schema OF_SUBSTATIONS = schema(PLACE);

  private CoordinateTable() {}

  private static Schema schema(Column key) {
    return new Schema(
        "coordinates",
        SHEETS,
        List.of(key, Degrees.LATITUDE, Degrees.LONGITUDE),
        List.of(),
        List.of(key));
  }

  static Map<Integer, Location> read(Source source, Study study) {
    Network network = study.network();
    Substations substations = new Geography(study).substations();
    boolean ofBuses = new TableSearch(source, OF_BUSES).first(table -> true).isPresent();
    Column key = ofBuses ? BUS : PLACE;
    UnaryOperator<String> own = SubstationTables.spelling(substations);
    TableSearch search =
        new TableSearch(
            source,
            ofBuses
                ? OF_BUSES.knowing(Spelling.busesOf(network))
                : OF_SUBSTATIONS.knowing(typed -> substations.has(own.apply(typed))));
    Table table = search.read(row -> List.of());
    Strangers strangers = new Strangers(table, key, substations.all().size());
    Map<Integer, Location> found = new HashMap<>();
    search.forEachRow(
        table,
        row -> {
          for (String name :
              strangers.has(row)
                  ? List.<String>of()
                  : ofBuses ? row.buses(BUS, network) : List.of(own.apply(row.text(PLACE)))) {
            int bus = ofBuses ? network.indexOf(name) : substations.find(name);
            Degrees.in(row)
                .filter(location -> !found.computeIfAbsent(bus, first -> location).equals(location))
                .ifPresent(
                    second -> {
                      throw new InputException(
                          "the " + key.name() + " " + name + " has two places");
                    });
          }
        });
    if (found.isEmpty()) {
      throw source.error(1, 0, "the table has no coordinates");
    }
    return found;
  }

  /** The sheet of a network's workbook that has coordinates, and is not about equipment. */
  static Optional<Table> among(List<Sheet> sheets) {
    return sheets.stream()
        .filter(sheet -> OF_BUSES.names(sheet) && !new SheetName(sheet).saysInjections())
        .flatMap(
            sheet -> Table.in(sheet, OF_BUSES).or(() -> Table.in(sheet, OF_SUBSTATIONS)).stream())
        .findFirst();
  }

  /**
   * @param labels those of the network's buses
   */
  static Reading addTo(Network.Builder network, Table table, List<String> labels) {
    Map<String, List<String>> members = new HashMap<>();
    Column key = table.schema().labels().get(0);
    for (String label : labels) {
      String substation = key.equals(BUS) ? "" : network.bus(label).substation();
      members
          .computeIfAbsent(
              Spelling.folded(substation.isEmpty() ? label : substation), name -> new ArrayList<>())
          .add(label);
    }
    Degrees degrees = new Degrees();
    List<String> unknown = new ArrayList<>();
    table.warnOfUnusedColumns();
    for (Cells row : table.rows()) {
      List<String> buses =
          members.getOrDefault(Spelling.folded(Spelling.plain(row.typed(key))), List.of());
      if (buses.isEmpty()) {
        unknown.add(row.typed(key));
        row.leaveOut("not in the network");
      }
      degrees
          .ifSound(row)
          .ifPresent(
              location ->
                  buses.forEach(label -> network.change(label, bus -> bus.withLocation(location))));
    }
    degrees.finish(table);
    if (!unknown.isEmpty()) {
      table
          .sheet()
          .warn(
              table.heading().line(),
              "these have no bus, so their coordinates are not used: " + Phrases.some(unknown));
    }
    return table.reading();
  }
}
