package org.phasorplan.io.workbooks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Location;
import org.phasorplan.core.Network;
import org.phasorplan.core.Position;
import org.phasorplan.core.Power;
import org.phasorplan.core.Unit;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.graph.Graphs;
import org.phasorplan.io.sheet.Records;
import org.phasorplan.io.sheet.Selection;
import org.phasorplan.io.sheet.Sheet;

/** Reads a workbook of GridCal, or of VeraGrid as it is called now. */
public final class GridCalWorkbook {
  private static final Pattern COMPLEX =
      Pattern.compile(
          "\\(?([-+]?[\\d.]+(?:e[-+]?\\d+)?(?![\\d.ej]))?(?:([-+]?[\\d.]+(?:e[-+]?\\d+)?)j)?\\)?");
  private static final String AC = "branch|line|transformer2w|windings?|switch|series_reactance";

  private static final String DC = "hvdc|vsc|dc_line";
  private static final String SOURCES = "(controlled_|static_)?generator|battery|external_grid";

  private final Source source;
  private final Selection sheets;
  private final Records records =
      new Records(
          "bus_from=from bus_to=to active=status is_enabled=status vnom=kv tap_module=ratio tap_phase=shift angle=shift pmax=rating snom=mva p=power q=reactive-power s=power");
  private final Network.Builder network;

  /** Older versions refer to a bus by its name, and newer ones by its idtag. */
  private final Map<String, String> labels = new HashMap<>();

  private final Map<String, String> zones = new HashMap<>();
  private final Set<String> ambiguous = new HashSet<>();
  private final Set<String> dcBuses = new HashSet<>();

  public GridCalWorkbook(Source source, Selection sheets) {
    this.source = source;
    this.sheets = sheets;
    network = Network.builder(source.stem());
  }

  public static boolean isOne(Selection sheets) {
    return sheets.withFields("bus", "name").isPresent()
        && (sheets.withFields("config", "property", "value").isPresent()
            || Stream.of("branch", "line")
                    .anyMatch(name -> sheets.withFields(name, "bus_from", "bus_to").isPresent())
                && sheets.withFields("bus", "vnom", "is_slack").isPresent());
  }

  public Document document() {
    sheets
        .withFields("zone", "idtag", "name")
        .ifPresent(
            sheet ->
                records.forEachRow(
                    sheet, "zones", row -> zones.put(row.text("idtag"), row.text("name"))));
    sheets
        .withFields("config")
        .ifPresent(
            sheet ->
                records.forEachRow(
                    sheet,
                    "settings",
                    row -> {
                      if (row.text("property").equals("BaseMVA")) {
                        network.baseMva(row.number("value"));
                      }
                    }));
    boolean known =
        sheets.free().stream()
            .anyMatch(sheet -> sheet.name().equals("load") && sheet.rows().size() > 1);
    addBuses(sheets.withFields("bus").orElseThrow(), known);
    sheets.free().forEach(this::add);
    records.tell(source, sheets);
    return Document.of(network.build())
        .withNotes(List.of("a workbook of GridCal, without its profiles"))
        .withNotes(
            dcBuses.isEmpty()
                ? List.of()
                : List.of("DC buses, left out with their lines: " + dcBuses.size()))
        .withNotes(known ? List.of() : List.of(Graphs.NO_LOADS));
  }

  private static boolean isActive(Fields row) {
    return row.flag("active", true) && row.flag("is_enabled", true);
  }

  private void addBuses(Sheet sheet, boolean known) {
    Set<String> names = new HashSet<>();
    records.forEachRow(
        sheet,
        "buses",
        row -> {
          if (!names.add(row.text("name"))) {
            ambiguous.add(row.text("name"));
          }
        });
    records.forEachRow(
        sheet,
        "buses",
        row -> {
          String tag = row.has("idtag") ? row.text("idtag") : row.text("index");
          String label =
              row.has("name") && !ambiguous.contains(row.text("name"))
                  ? row.text("name")
                  : (row.text("name") + " " + tag).strip();
          labels.put(label, label);
          labels.putIfAbsent(tag, label);
          if (row.flag("is_dc", false)) {
            dcBuses.add(label);
            return;
          }
          Bus bus =
              Bus.of(label)
                  .withZone(zones.getOrDefault(row.text("zone"), row.code("zone")))
                  .withBaseKv(row.number("vnom", 0))
                  .withInService(isActive(row))
                  .withStar(row.flag("is_internal", false));
          Position position =
              new Position(
                  Fields.parse(row.text("x")).orElse(0),
                  -Fields.parse(row.text("y")).orElse(0) + 0.0);
          bus = position.x() == 0 && position.y() == 0 ? bus : bus.withPosition(position);
          bus =
              Location.ifKnown(
                      Fields.parse(row.text("latitude")).orElse(0),
                      Fields.parse(row.text("longitude")).orElse(0))
                  .map(bus::withLocation)
                  .orElse(bus);
          bus = row.flag("is_slack", false) ? bus.controlled(Bus.Control.SLACK, Double.NaN) : bus;
          network.add(known ? bus : bus.withUnknownInjection());
        });
  }

  private String label(Fields row, String field) {
    if (ambiguous.contains(row.text(field))) {
      throw new InputException("several buses are called '" + row.text(field) + "'");
    }
    return labels.getOrDefault(row.text(field), row.text(field));
  }

  private void add(Sheet sheet) {
    String name = sheet.name();
    List<String> buses =
        Records.fields(sheet).stream()
            .filter(field -> field.matches("bus(_from|_to|\\d)?"))
            .toList();
    if (name.matches(AC)) {
      records.forEachRow(
          sheet, name.equals("switch") ? "switches" : "branches", row -> addBranch(row, name));
    } else if (name.matches(DC)) {
      attach(sheet, "dc-links", buses, (bus, row) -> bus.withDcTerminal(true));
    } else if (name.equals("load")) {
      attach(sheet, "loads", buses, (bus, row) -> bus.plusLoad(value(row, "p", "q", "s")));
    } else if (name.matches(SOURCES)) {
      attach(
          sheet,
          "generators",
          buses,
          (bus, row) ->
              bus.plusGeneration(value(row, "p", "q", "s"))
                  .controlled(
                      row.has("vset") && row.flag("is_controlled", true)
                          ? Bus.Control.REGULATED
                          : Bus.Control.NONE,
                      row.optional("vset")),
          (bus, row) -> name.equals("external_grid") ? bus : bus.plusUnit(unit(row, name)));
    } else if (name.equals("shunt")) {
      attach(sheet, "shunts", buses, (bus, row) -> bus.plusShunt(value(row, "g", "b", "y")));
    } else if (name.equals("transformer3w")) {
      if (sheet.rows().size() > 1
          && sheets.free().stream()
              .noneMatch(other -> other.name().matches("windings?") && other.rows().size() > 1)) {
        throw sheet.error(
            2,
            "three-winding transformers are read from the sheet of their windings, and there is none");
      }
    } else if (!buses.isEmpty() && !name.matches("bus|.*(_prof|measure|_bar|connectivity).*")) {
      records.markUnknown(
          sheet,
          buses,
          GridCalWorkbook::isActive,
          cell -> labels.getOrDefault(cell, cell),
          network);
    }
  }

  private void attach(
      Sheet sheet, String role, List<String> ends, BiFunction<Bus, Fields, Bus> change) {
    attach(sheet, role, ends, change, (bus, row) -> bus);
  }

  /**
   * @param anyway is done also for a row that is not active
   */
  private void attach(
      Sheet sheet,
      String role,
      List<String> ends,
      BiFunction<Bus, Fields, Bus> change,
      BiFunction<Bus, Fields, Bus> anyway) {
    if (ends.isEmpty() && sheet.rows().size() > 1) {
      throw sheet.error(1, "there is no column that names a bus");
    }
    records.forEachRow(
        sheet,
        role,
        row ->
            ends.stream()
                .map(end -> label(row, end))
                .filter(label -> (isActive(row) || network.has(label)) && !dcBuses.contains(label))
                .forEach(
                    label ->
                        network.change(
                            label,
                            bus ->
                                anyway.apply(isActive(row) ? change.apply(bus, row) : bus, row))));
  }

  private static Unit unit(Fields row, String sheet) {

    return Unit.of(
        Unit.limited(row.optional("pmax")),
        Unit.limited(row.optional("snom")),
        sheet.equals("battery") ? "storage" : "");
  }

  /** Version 2 writes both parts as one complex number. */
  private static Power value(Fields row, String real, String imaginary, String both) {
    Matcher parts = COMPLEX.matcher(row.has(real) ? "" : row.text(both));
    return !row.has(real) && parts.matches()
        ? new Power(
            Fields.parse(Objects.toString(parts.group(1), "")).orElse(0),
            Fields.parse(Objects.toString(parts.group(2), "")).orElse(0))
        : new Power(row.number(real, 0), row.number(imaginary, 0));
  }

  private void addBranch(Fields row, String sheet) {
    String from = label(row, "bus_from");
    String to = label(row, "bus_to");
    if (dcBuses.contains(from) || dcBuses.contains(to)) {
      Stream.of(from, to)
          .filter(end -> !dcBuses.contains(end))
          .forEach(end -> network.change(end, bus -> bus.withDcTerminal(true)));
      return;
    }
    String kind = (sheet + row.text("branch_type")).toLowerCase(Locale.ROOT);
    double ratio = row.number("tap_module", 1);
    double shift = Math.toDegrees(row.number("tap_phase", row.number("angle", 0)));
    network.add(
        kind.contains("switch")
            ? Branch.switchBetween(from, to, isActive(row) && !row.flag("is_open", false))
            : new Branch(
                kind.matches(".*(transformer|winding).*") || ratio != 0 && ratio != 1 || shift != 0
                    ? Branch.Kind.TRANSFORMER
                    : Branch.Kind.LINE,
                from,
                to,
                row.number("r", 0),
                row.number("x", 0),
                row.number("b", 0),
                ratio == 0 ? 1 : ratio,
                shift,
                "",
                isActive(row)));
  }
}
