package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Bill;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;

/** Tables of buses as a planner knows them: by name, voltage, area and substation. */
public final class Sites {
  /** The headings of {@link #whereabouts}. */
  public static final List<String> WHEREABOUTS = List.of("kV", "area", "substation");

  private static final Columns COLUMNS =
      Columns.of(Kind.BUS, "bus")
          .and(Kind.TEXT, "name")
          .and(new Columns(WHEREABOUTS, List.of(Kind.NUMBER, Kind.TEXT, Kind.TEXT)));

  private Sites() {}

  /** A cell is empty where the network does not say. */
  public static List<String> whereabouts(Study study, int index) {
    Bus bus = study.network().bus(index);
    return List.of(
        bus.baseKv() > 0 ? Phrases.number(bus.baseKv()) : "",
        bus.area(),
        study.has(DeviceSettings.SUBSTATIONS)
            ? study.hardware().substations().name(index)
            : bus.substation());
  }

  private static Section.Row row(Study study, int bus, List<String> more) {
    return new Section.Row(
        Facts.joined(
            List.of(study.network().label(bus), study.network().bus(bus).name()),
            whereabouts(study, bus),
            more),
        diagram -> diagram.emphasising(Pictures.set(List.of(bus))));
  }

  static Section buses(String title, String note, Study study, BitSet buses) {
    return new Section(
        title, note, COLUMNS, buses.stream().mapToObj(bus -> row(study, bus, List.of())).toList());
  }

  /** A row for each new device, and the bill if anything has a price. */
  static List<Section> withBill(Placement placement, List<Frame> stages) {
    Study study = placement.study();
    boolean priced = study.usesDevices() || study.hasCosts();
    List<Section.Row> rows = new ArrayList<>();
    for (Purchase purchase : Purchase.of(placement, stages)) {
      Device device = purchase.device();
      rows.add(
          row(
              study,
              device.bus(),
              List.of(
                  purchase.stageCell(),
                  study.usesDevices() ? device.type().name() : "",
                  Integer.toString(device.circuits().size()),
                  priced ? Phrases.number(Bill.price(study.hardware(), device)) : "")));
    }
    Section sites =
        new Section(
            "Sites",
            "Where each new PMU stands."
                + (!priced
                    ? " No prices were given, so that each counts as 1."
                    : new Bill(placement.plan()).paying().isEmpty()
                        ? ""
                        : " Making the substations ready is in the bill alone."),
            COLUMNS
                .and(Kind.COUNT, "stage")
                .and(Kind.TEXT, "type")
                .and(Kind.COUNT, "currents")
                .and(Kind.MONEY, "cost"),
            rows);
    List<Section> bill =
        priced && !rows.isEmpty() ? List.of(new OrderPart(placement.plan()).bill()) : List.of();
    // On paper, the bill would else come after pages of sites.
    return rows.size() > HtmlTable.OPEN_ROWS
        ? Facts.joined(bill, List.of(sites))
        : Facts.joined(List.of(sites), bill);
  }
}
