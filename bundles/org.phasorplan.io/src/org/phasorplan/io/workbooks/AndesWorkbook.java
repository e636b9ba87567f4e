package org.phasorplan.io.workbooks;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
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

/**
 * Reads a workbook of ANDES, which has a sheet for each of its models. A bus's label is its idx.
 */
public final class AndesWorkbook {
  private static final double BASE_MVA = 100;
  private static final double USUAL_KV = 110;

  /** The default of a greatest output, in per unit. */
  private static final double UNLIMITED = 999;

  private static final String READ = "Bus|Line|Jumper|PQ|PV|Slack|Shunt(Sw|TD)?";

  /** These have a bus, and only measure there, or stand for an event. */
  private static final String INERT = "BusFreq|BusROCOF|PMU|PLL\\d|ACEc?|Fault";

  private final Source source;
  private final Selection sheets;
  private final Records records =
      new Records(
          "idx=bus u=status vn=kv bus1=from bus2=to tap=ratio phi=shift trans=transformer pmax=rating p0=power q0=reactive-power");
  private final Network.Builder network;
  private final boolean listsBuses;

  public AndesWorkbook(Source source, Selection sheets) {
    this.source = source;
    this.sheets = sheets;
    network = Network.builder(source.stem()).baseMva(BASE_MVA);
    listsBuses = sheets.withFields("Bus", "idx").isPresent();
  }

  public static boolean isOne(Selection sheets) {
    return sheets.withFields("Line", "idx", "bus1", "bus2").isPresent()
        && (sheets.withFields("Bus").isEmpty() || sheets.withFields("Bus", "idx").isPresent());
  }

  private void forEachRow(String model, String role, Consumer<Fields> visit) {
    sheets.withFields(model).ifPresent(sheet -> records.forEachRow(sheet, role, visit));
  }

  private void attach(String model, String role, BiFunction<Bus, Fields, Bus> change) {
    forEachRow(
        model,
        role,
        row ->
            network.change(
                end(row, "bus"), bus -> row.flag("u", true) ? change.apply(bus, row) : bus));
  }

  public Document document() {
    boolean known = sheets.withFields("PQ").isPresent();
    forEachRow(
        "Bus", "buses", row -> network.add(known ? bus(row) : bus(row).withUnknownInjection()));
    forEachRow("Line", "branches", this::addLine);
    forEachRow(
        "Jumper",
        "switches",
        row ->
            network.add(
                Branch.switchBetween(end(row, "bus1"), end(row, "bus2"), row.flag("u", true))));
    attach("PQ", "loads", (bus, row) -> bus.plusLoad(power(row)));
    Stream.of("PV", "Slack")
        .forEach(
            model ->
                forEachRow(
                    model,
                    "generators",
                    row ->
                        addGenerator(
                            row, model.equals("PV") ? Bus.Control.REGULATED : Bus.Control.SLACK)));
    Stream.of("Shunt", "ShuntSw", "ShuntTD")
        .forEach(
            model ->
                attach(
                    model,
                    "shunts",
                    (bus, row) ->
                        bus.plusShunt(
                            new Power(row.number("g", 0), row.number("b", 0))
                                .times(BASE_MVA / toSystemBase(row, "vn", bus)))));
    for (Sheet sheet : sheets.free()) {
      List<String> buses =
          Records.fields(sheet).stream().filter(field -> field.matches("bus[abc12]?")).toList();
      if (!buses.isEmpty() && !sheet.name().matches(READ + "|" + INERT)) {
        records.markUnknown(sheet, buses, row -> row.flag("u", true), label -> label, network);
      }
    }
    records.tell(source, sheets);
    return Document.of(network.build())
        .withNotes(List.of("a workbook of ANDES, in its state before any event"))
        .withNotes(known && listsBuses ? List.of() : List.of(Graphs.NO_LOADS));
  }

  private static Bus bus(Fields row) {
    Bus bus =
        Bus.of(row.text("idx"))
            .withName(row.text("name"))
            .withBaseKv(row.number("vn", USUAL_KV))
            .withArea(row.text("area"))
            .withZone(row.code("zone"))
            .withOwner(row.code("owner"))
            .withVoltage(row.optional("v0"), Math.toDegrees(row.optional("a0")))
            .withInService(row.flag("u", true));
    Position position =
        new Position(
            Fields.parse(row.text("xcoord")).orElse(0), Fields.parse(row.text("ycoord")).orElse(0));
    return position.x() == 0 && position.y() == 0 ? bus : bus.withPosition(position);
  }

  private String end(Fields row, String field) {
    if (!listsBuses && !network.has(row.text(field))) {
      network.add(Bus.of(row.text(field)).withUnknownInjection());
    }
    return row.text(field);
  }

  private void addGenerator(Fields row, Bus.Control control) {
    double most = row.optional("pmax");
    Unit unit =
        Unit.of(
            most < UNLIMITED
                ? Phrases.decimal(most).multiply(BigDecimal.valueOf(BASE_MVA)).doubleValue()
                : Double.NaN,
            row.optional("sn"),
            "");
    network.change(
        end(row, "bus"),
        bus ->
            (row.flag("u", true)
                    ? bus.plusGeneration(power(row)).controlled(control, row.optional("v0"))
                    : bus)
                .plusUnit(unit));
  }

  private static Power power(Fields row) {
    return new Power(row.number("p0", 0), row.number("q0", 0)).times(BASE_MVA);
  }

  /** A device's impedances are in per unit of its own rating and voltage. */
  private static double toSystemBase(Fields row, String voltage, Bus bus) {
    double own = bus.baseKv() > 0 ? row.number(voltage, USUAL_KV) / bus.baseKv() : 1;
    return own * own * BASE_MVA / row.number("sn", BASE_MVA);
  }

  private void addLine(Fields row) {
    String from = end(row, "bus1");
    String to = end(row, "bus2");
    double scale = toSystemBase(row, "vn1", network.bus(from));
    double ratio = row.number("tap", 1);
    double shift = Math.toDegrees(row.number("phi", 0));
    boolean live = row.flag("u", true);
    network.add(
        new Branch(
            row.number("trans", 0) != 0 || ratio != 1 || shift != 0
                ? Branch.Kind.TRANSFORMER
                : Branch.Kind.LINE,
            from,
            to,
            row.number("r", 0) * scale,
            row.number("x", 0) * scale,
            row.number("b", 0) / scale,
            ratio,
            shift,
            "",
            live));
    for (String end : List.of("1", "2")) {
      Power shunt =
          new Power(row.number("g" + end, 0), row.number("b" + end, 0)).times(BASE_MVA / scale);
      network.change(
          row.text("bus" + end), bus -> live && !shunt.isZero() ? bus.plusShunt(shunt) : bus);
    }
  }
}
