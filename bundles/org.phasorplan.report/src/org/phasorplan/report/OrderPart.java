package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Bill;
import org.phasorplan.core.Device;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.Substations;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.report.diagram.Stroke;

/**
 * A plan as an order: by substation, each device with the circuits that it measures, and then the
 * bill.
 */
final class OrderPart implements Part {
  private static final String ORDER = "Order";
  private static final String BILL = "Bill";
  static final Columns COLUMNS =
      Columns.of(Kind.TEXT, "substation")
          .and(Kind.COUNT, "device")
          .and(Kind.BUS, "bus")
          .and(Kind.TEXT, "type")
          .and(Kind.BUS, "to")
          .and(Kind.TEXT, "circuit")
          .and(Kind.MONEY, "device cost", "current cost", "site cost");

  private final Study study;
  private final Network network;
  private final Hardware hardware;
  private final Substations substations;
  private final List<Device> devices;
  private final Bill bill;

  private final int earlier;

  OrderPart(Plan plan) {
    this(plan, 0);
  }

  /**
   * @param earlier so many devices have their numbers already
   */
  OrderPart(Plan plan, int earlier) {
    this(
        plan,
        earlier,
        plan.devices().stream()
            .sorted(
                Comparator.comparingInt(
                    device -> plan.study().hardware().substations().of(device.bus())))
            .toList());
  }

  private OrderPart(Plan plan, int earlier, List<Device> devices) {
    this.devices = devices;
    this.earlier = earlier;
    study = plan.study();
    network = study.network();
    hardware = plan.study().hardware();
    substations = hardware.substations();
    bill = new Bill(plan);
  }

  private String far(Device device, int circuit) {
    return network.label(network.graph().farEnd(circuit, device.bus()));
  }

  /** The far bus, and the circuit if there are several. */
  static String current(Network network, Device device, int circuit) {
    return network.label(network.graph().farEnd(circuit, device.bus()))
        + (network.graph().hasParallel(circuit)
            ? " (circuit " + network.distinctCircuit(circuit) + ")"
            : "");
  }

  static String describe(Network network, Device device) {
    List<String> currents =
        device.circuits().stream().map(circuit -> current(network, device, circuit)).toList();
    return device.type().name()
        + " at bus "
        + network.label(device.bus())
        + ": "
        + (currents.isEmpty()
            ? "the voltage alone"
            : (currents.size() == 1 ? "the current to " : "the currents to ")
                + String.join(", ", currents));
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    BitSet named = new BitSet();
    boolean grouped = substations.all().size() < network.busCount() || !bill.paying().isEmpty();
    for (Device device : devices) {
      int site = substations.of(device.bus());
      if (grouped && !named.get(site)) {
        named.set(site);
        facts.add(
            new Fact(
                facts.isEmpty() ? "Order" : "",
                "Substation "
                    + substations.name(site)
                    + (hardware.siteCost(site).signum() > 0
                        ? ", made ready for " + Phrases.money(study, hardware.siteCost(site))
                        : ""),
                Kind.ORDER));
      }
      facts.add(
          new Fact(
              facts.isEmpty() ? "Order" : "",
              (grouped ? "- " : "") + describe(network, device),
              Kind.ORDER));
    }
    List<Bill.Item> items = bill.items();
    IntStream.range(0, items.size())
        .forEach(
            i ->
                facts.add(
                    new Fact(
                        i == 0 ? "Bill" : "",
                        items.get(i).quantity()
                            + " x "
                            + items.get(i).name()
                            + ": "
                            + Phrases.money(study, items.get(i).cost()))));
    return facts;
  }

  static Map<String, Object> object(List<String> keys, Object... values) {
    Map<String, Object> object = new Json.OneLine();
    for (int i = 0; i < values.length; i++) {
      object.put(keys.get(i), values[i]);
    }
    return object;
  }

  /** Devices as a plan's JSON has them. */
  static List<Map<String, Object>> data(Study study, List<Device> devices) {
    Network network = study.network();
    return devices.stream()
        .map(
            device ->
                object(
                    List.of("bus", "type", "substation", "currents"),
                    network.label(device.bus()),
                    device.type().name(),
                    study.hardware().substations().name(device.bus()),
                    device.circuits().stream()
                        .map(
                            circuit ->
                                object(
                                    List.of("to", "circuit"),
                                    network.label(network.graph().farEnd(circuit, device.bus())),
                                    network.distinctCircuit(circuit)))
                        .toList()))
        .toList();
  }

  @Override
  public void addTo(Map<String, Object> data) {
    data.put("devices", data(study, devices));
    data.put("substations", bill.paying().stream().mapToObj(substations::name).toList());
    data.put(
        "bill",
        bill.items().stream()
            .map(
                item ->
                    (object(
                        List.of("item", "quantity", "cost"),
                        item.name(),
                        item.quantity(),
                        item.cost())))
            .toList());
  }

  /**
   * A row for each channel in use. A price stands once, in the first row that it belongs to, so
   * that the three columns add up to the bill.
   */
  Section order() {
    List<Section.Row> rows = new ArrayList<>();
    BitSet unpaid = bill.paying();
    for (int number = 0; number < devices.size(); number++) {
      Device device = devices.get(number);
      int site = substations.of(device.bus());
      for (int i = 0; i < Math.max(1, device.circuits().size()); i++) {
        List<Integer> circuit = device.circuits().stream().skip(i).limit(1).toList();
        rows.add(
            new Section.Row(
                List.of(
                    substations.name(site),
                    Integer.toString(earlier + number + 1),
                    network.label(device.bus()),
                    device.type().name(),
                    circuit.isEmpty() ? "" : far(device, circuit.get(0)),
                    circuit.isEmpty() ? "" : network.distinctCircuit(circuit.get(0)),
                    i == 0 ? Phrases.number(hardware.price(device.bus(), device.type())) : "",
                    device.newCurrents() == 0 || hardware.currentCost().signum() == 0
                        ? ""
                        : Phrases.number(hardware.currentCost()),
                    unpaid.get(site) ? Phrases.number(hardware.siteCost(site)) : ""),
                diagram ->
                    diagram
                        .emphasising(Pictures.set(List.of(device.bus())))
                        .withStrokes(
                            branch ->
                                circuit.contains(branch)
                                    ? Stroke.EMPHASIS
                                    : diagram.stroke(branch))));
        unpaid.clear(site);
      }
    }
    return new Section(
        ORDER,
        "A row for each current that a new device measures. Rows with the same number are one device.",
        COLUMNS,
        rows);
  }

  /** The order with a last column for the stage of each device. */
  static Section staged(Plan plan, List<Purchase> purchases) {
    Section order =
        new OrderPart(plan, 0, purchases.stream().map(Purchase::device).toList()).order();
    return new Section(
        ORDER,
        order.note(),
        COLUMNS.and(Kind.COUNT, "stage"),
        order.rows().stream()
            .map(
                row ->
                    new Section.Row(
                        Facts.joined(
                            row.cells(),
                            List.of(
                                purchases
                                    .get(Integer.parseInt(row.cells().get(1)) - 1)
                                    .stageCell())),
                        row.picture()))
            .toList());
  }

  @Override
  public List<Section> sections() {
    return List.of(order(), bill());
  }

  Section bill() {
    return new Section(
        BILL,
        "What the plan costs.",
        Columns.of(Kind.TEXT, "item").and(Kind.COUNT, "quantity").and(Kind.MONEY, "cost"),
        Stream.concat(
                bill.items().stream()
                    .map(
                        item ->
                            List.of(
                                item.name(),
                                Integer.toString(item.quantity()),
                                Phrases.number(item.cost()))),
                Stream.of(List.of("total", "", Phrases.number(bill.total()))))
            .map(cells -> new Section.Row(cells, diagram -> diagram))
            .toList());
  }

  /** Adds the plan that an answer is about, where its other keys do not give it whole. */
  static void addPlan(Map<String, Object> data, Placement placement) {
    Map<String, Object> plan = new LinkedHashMap<>();
    new OrderPart(placement.plan()).addTo(plan);
    data.putIfAbsent("plan", plan);
  }

  /** Whether the table lists what to wire, for a plan or for a stage of one. */
  static boolean isOrder(Section section) {
    return section.columns().equals(COLUMNS.names());
  }

  /** Whether it is one of a whole plan's {@link #sections}. */
  static boolean isOwn(Section section) {
    return List.of(ORDER, BILL).contains(section.title());
  }

  /** Of ideal PMUs, the list of their buses says all. */
  static List<Section> sectionsIfDevices(Placement placement) {
    return placement.study().usesDevices() ? new OrderPart(placement.plan()).sections() : List.of();
  }
}
