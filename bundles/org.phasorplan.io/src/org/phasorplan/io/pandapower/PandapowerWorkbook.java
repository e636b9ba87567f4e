package org.phasorplan.io.pandapower;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.sheet.Records;
import org.phasorplan.io.sheet.Selection;

/** The workbook that pandapower's {@code to_excel} writes, with a sheet for each data frame. */
public final class PandapowerWorkbook implements Frames {
  private final Source source;
  private final Selection sheets;
  private final Records records =
      new Records(
          "from_bus=from to_bus=to hv_bus=from lv_bus=to in_service=status vn_kv=kv zone=area p_mw=power q_mvar=reactive-power");
  private final Map<String, String> settings = new HashMap<>();

  public PandapowerWorkbook(Source source, Selection sheets) {
    this.source = source;
    this.sheets = sheets;
  }

  public static boolean isOne(Selection sheets) {
    return sheets.withFields("bus", "index", "vn_kv").isPresent();
  }

  public Document document() {
    // Version 1 has a row for each parameter, and later ones a column.
    forEachRow(
        "parameters",
        row ->
            Stream.of("sn_mva", "sn_kva", "f_hz")
                .forEach(
                    name ->
                        settings.merge(
                            name,
                            row.text("index").equals(name)
                                ? row.text("parameter") + row.text("parameters")
                                : row.text(name),
                            String::concat)));
    Document document = PandapowerReader.read(source, this);
    records.tell(source, sheets);
    return document.withNotes(List.of("a workbook of pandapower"));
  }

  @Override
  public double setting(String name, double omitted) {
    return Fields.parse(settings.getOrDefault(name, "")).orElse(omitted);
  }

  @Override
  public void forEachRow(String name, Consumer<Fields> visit) {
    sheets.withFields(name).ifPresent(sheet -> records.forEachRow(sheet, role(name), visit));
  }

  private static String role(String table) {
    return switch (table) {
      case "bus" -> "buses";
      case "line", "impedance", "tcsc" -> "branches";
      case "trafo", "trafo3w" -> "transformers";
      case "switch" -> "switches";
      case "load", "asymmetric_load", "motor", "ward", "xward" -> "loads";
      case "gen", "sgen", "asymmetric_sgen", "ext_grid", "storage" -> "generators";
      case "shunt" -> "shunts";
      case "dcline" -> "dc-links";
      case "measurement" -> "measurements";
      case "parameters" -> "settings";
      case "bus_geodata" -> "coordinates";
      default -> "other equipment";
    };
  }

  @Override
  public Map<String, List<String>> unreadBusColumns() {
    Map<String, List<String>> tables = new LinkedHashMap<>();
    sheets.free().stream()
        .filter(sheet -> records.reading(sheet).isEmpty() && !sheet.name().matches(INERT))
        .forEach(
            sheet ->
                tables.put(
                    sheet.name(),
                    Records.fields(sheet).stream()
                        .filter(field -> field.matches(BUS_COLUMN))
                        .toList()));
    tables.values().removeIf(List::isEmpty);
    return tables;
  }

  @Override
  public int line(String table) {
    return 1;
  }
}
