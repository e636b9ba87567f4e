package org.phasorplan.io.pandapower;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Position;
import org.phasorplan.core.Power;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.Unit;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.NetworkReader;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.common.Tally;

/** Reads a pandapower network. A bus's label is its index. */
public final class PandapowerReader implements NetworkReader {
  private static final Map<String, String> FUELS =
      Map.of("PV", "solar", "WP", "wind", "WT", "wind");

  /** What its converters write for no limit, in MW. */
  private static final double UNLIMITED = 1e9;

  private static final Pattern POINT =
      Pattern.compile("\"coordinates\"\\s*:\\s*\\[\\s*([^,\\s]+)\\s*,\\s*([^,\\s\\]]+)");

  @Override
  public boolean recognises(Source source) {
    return source.startsWith("{")
        && (source.text().contains("pandapowerNet") || source.text().contains("vn_kv"));
  }

  @Override
  public Document read(Source source) {
    return read(source, new JsonFrames(source));
  }

  static Document read(Source source, Frames frames) {
    double baseMva = frames.setting("sn_mva", frames.setting("sn_kva", 1000) / 1000);
    Network.Builder builder = Network.builder(source.stem());
    source.at(1, () -> builder.baseMva(baseMva));
    frames.forEachRow("bus", row -> builder.add(bus(row)));
    frames.forEachRow(
        "bus_geodata",
        row -> {
          if (row.has("x") && row.has("y") && builder.has(Frames.index(row, "index"))) {
            builder.change(
                Frames.index(row, "index"),
                bus -> bus.withPosition(new Position(row.number("x"), row.number("y"))));
          }
        });
    addInjections(frames, builder);
    PandapowerBranches branches = new PandapowerBranches(frames, builder, baseMva);
    markUnknown(frames, builder, source);
    Network network = builder.build();
    Tally tally = new Tally();
    StudyBuilder measured = Study.on(network).name("Measured");
    new PandapowerMeasurements(network, branches, tally).addTo(measured, frames);
    Study study = measured.build();
    return new Document(
            List.of(network),
            study.declaredMeasurements().isEmpty() && study.installed().isEmpty()
                ? List.of()
                : List.of(new DeclaredStudy(study, SolveOptions.DEFAULT, List.of())),
            List.of())
        .withNotes(List.of("buses are labelled by their index"))
        .withNotes(tally.notes());
  }

  private static void markUnknown(Frames frames, Network.Builder network, Source source) {
    frames
        .unreadBusColumns()
        .forEach(
            (table, columns) -> {
              Set<String> buses = new HashSet<>();
              frames.forEachRow(
                  table,
                  row ->
                      columns.stream()
                          .filter(column -> row.flag("in_service", true))
                          .flatMapToDouble(column -> Fields.parse(row.text(column)).stream())
                          .mapToObj(Phrases::number)
                          .filter(network::has)
                          .forEach(buses::add));
              buses.forEach(label -> network.change(label, Bus::withUnknownInjection));
              if (!buses.isEmpty()) {
                source.warn(
                    frames.line(table),
                    0,
                    "the table " + table + " is not known, so its buses are no zero injections");
              }
            });
  }

  private static Bus bus(Fields row) {
    Bus bus =
        Bus.of(Frames.index(row, "index"))
            .withName(row.text("name"))
            .withBaseKv(row.number("vn_kv"))
            .withInService(row.flag("in_service", true))
            .withArea(row.code("zone"))
            .withZone(row.code("zone"));
    Matcher point = POINT.matcher(row.text("geo"));
    return point.find()
            && Fields.parse(point.group(1)).isPresent()
            && Fields.parse(point.group(2)).isPresent()
        ? bus.withPosition(
            new Position(
                Fields.parse(point.group(1)).orElse(0), Fields.parse(point.group(2)).orElse(0)))
        : bus;
  }

  /**
   * @param part such as the s of {@code ps_mw}
   */
  private static Power power(Fields row, String part) {
    double scaling = row.number("scaling", 1);
    return new Power(
        scaling * Frames.number(row, "p" + part + "_mw", "p" + part + "_kw"),
        scaling * Frames.number(row, "q" + part + "_mvar", "q" + part + "_kvar"));
  }

  private static Power phases(Fields row) {
    return power(row, "_a").plus(power(row, "_b")).plus(power(row, "_c"));
  }

  private static void addInjections(Frames frames, Network.Builder network) {
    BiConsumer<String, BiFunction<Bus, Fields, Bus>> atBus =
        (table, change) ->
            frames.forEachRow(
                table,
                row ->
                    network.change(
                        Frames.index(row, "bus"),
                        bus -> row.flag("in_service", true) ? change.apply(bus, row) : bus));
    atBus.accept("load", (bus, row) -> bus.plusLoad(power(row, "")));
    atBus.accept("asymmetric_load", (bus, row) -> bus.plusLoad(phases(row)));
    atBus.accept("motor", (bus, row) -> bus.plusLoad(new Power(row.number("pn_mech_mw", 0), 0)));
    // Version 1 counts generation as negative load, and every version counts storage so.
    Stream.of("gen", "sgen", "ext_grid", "svc", "ssc", "storage")
        .forEach(
            table ->
                atBus.accept(
                    table,
                    (bus, row) ->
                        bus.plusGeneration(
                            power(row, "")
                                .times(table.equals("storage") || row.has("p_kw") ? -1 : 1))));
    atBus.accept(
        "gen",
        (bus, row) ->
            bus.controlled(
                row.flag("slack", false) ? Bus.Control.SLACK : Bus.Control.REGULATED,
                row.optional("vm_pu")));
    atBus.accept(
        "ext_grid",
        (bus, row) ->
            bus.withVoltage(row.optional("vm_pu"), row.optional("va_degree"))
                .controlled(Bus.Control.SLACK, Double.NaN));
    Stream.of("gen", "sgen", "storage", "ext_grid")
        .forEach(table -> frames.forEachRow(table, row -> addUnit(table, row, network)));
    atBus.accept("asymmetric_sgen", (bus, row) -> bus.plusGeneration(phases(row)));
    atBus.accept(
        "shunt", (bus, row) -> bus.plusShunt(shunt(power(row, "")).times(row.number("step", 1))));
    atBus.accept(
        "ward", (bus, row) -> bus.plusLoad(power(row, "s")).plusShunt(shunt(power(row, "z"))));
    atBus.accept(
        "xward",
        (bus, row) ->
            bus.plusLoad(power(row, "s"))
                .plusShunt(shunt(power(row, "z")))
                .plusGeneration(Power.ZERO));
    Stream.of("vsc", "b2b_vsc", "bi_vsc", "vsc_stacked", "vsc_bipolar")
        .forEach(table -> atBus.accept(table, (bus, row) -> bus.withDcTerminal(true)));
    frames.forEachRow(
        "dcline",
        row ->
            Stream.of("from_bus", "to_bus")
                .forEach(
                    end ->
                        network.change(
                            Frames.index(row, end),
                            bus ->
                                bus.withDcTerminal(
                                    bus.isDcTerminal() || row.flag("in_service", true)))));
  }

  /** An external grid with a limit is the slack's unit of a converted case. */
  private static void addUnit(String table, Fields row, Network.Builder network) {
    // Version 1 counts generation as negative load, and every version counts storage so.
    double most =
        row.has("p_kw")
            ? -row.optional("min_p_kw") / 1000
            : table.equals("storage") ? -row.optional("min_p_mw") : row.optional("max_p_mw");
    String type = row.text("type");
    Unit unit =
        Unit.of(
            most < UNLIMITED ? most : Double.NaN,
            row.has("sn_kva") ? row.optional("sn_kva") / 1000 : row.optional("sn_mva"),
            table.equals("storage")
                ? "storage"
                : type.matches("(?i)wye|delta|a?sync")
                    ? ""
                    : FUELS.getOrDefault(type.toUpperCase(Locale.ROOT), type));
    if (!table.equals("ext_grid") || unit.rating().isPresent()) {
      network.change(Frames.index(row, "bus"), bus -> bus.plusUnit(unit));
    }
  }

  private static Power shunt(Power consumed) {
    return new Power(consumed.active(), 0.0 - consumed.reactive());
  }
}
