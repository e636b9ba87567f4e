package org.phasorplan.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Parameter;
import org.phasorplan.io.Source;

/**
 * Reads a catalogue: a table with the columns {@code name}, {@code channels} and {@code cost}, and
 * optionally {@code sigma}.
 */
final class DeviceTable {
  private static final Column NAME =
      Column.of("name", "(device|pmu)?(name|type|model)|device|product");
  private static final Column CHANNELS =
      Column.of("channels", "(no|nr|num|number|max)?(of)?(current)?channels?|currents|ch");
  private static final Schema SCHEMA =
      new Schema(
          "devices",
          "device|catalog",
          List.of(NAME, CHANNELS, Prices.COST),
          List.of(MeasurementCsv.SIGMA),
          List.of(NAME));

  private DeviceTable() {}

  static List<DeviceType> read(Source source) {
    Map<String, DeviceType> types = new LinkedHashMap<>();
    TableSearch search = new TableSearch(source, SCHEMA);
    Table table =
        search.read(
            row ->
                row.cells().size() == 3 && Spelling.isNumber(row.cell(2))
                    ? SCHEMA.required()
                    : List.of());
    Prices prices = new Prices(table);
    Set<String> priced =
        table.rows().stream()
            .filter(row -> row.typed(Prices.COST).matches(".*\\d.*"))
            .map(row -> row.typed(NAME))
            .collect(Collectors.toSet());
    search.forEachRow(
        table,
        name -> priced.contains(name) && !Spelling.folded(name).matches("(sub)?total|sum"),
        row -> {
          // "n/a" or NaN says that the number is unknown, and not that there is no limit.
          String channels = Spelling.folded(row.typed(CHANNELS));
          double sigma = row.fraction(MeasurementCsv.SIGMA);
          DeviceType type =
              new DeviceType(
                  row.text(NAME),
                  channels.matches("|-|any|all|unlimited|inf|infinity|\u221e")
                      ? DeviceType.ANY
                      : Parameter.count(Spelling.plain(channels)),
                  prices.of(row),
                  sigma == 0 ? OptionalDouble.empty() : OptionalDouble.of(sigma));
          if (types.containsKey(type.name())) {
            DeviceType.checkDistinct(List.of(type, type));
          }
          types.put(type.name(), type);
        });
    if (types.isEmpty()) {
      throw source.error(1, 0, "the catalogue has no device");
    }
    return List.copyOf(types.values());
  }
}
