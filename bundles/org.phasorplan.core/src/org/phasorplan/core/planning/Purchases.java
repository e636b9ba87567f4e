package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.cover.Row;
import org.phasorplan.cover.staged.Catalogue;

/** The devices that a roll-out chooses from, as the columns of a staged problem. */
final class Purchases {
  private final Study study;
  private final Hardware hardware;
  private final Weights prices;
  private final boolean fixed;
  private final List<Catalogue.Column> columns = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private final BitSet started = new BitSet();
  final Equipment equipment;

  /** For each number of the equipment its column, or -1; and the other way round. */
  private final int[] columnOf;

  private final int[] deviceOf;
  private final BitSet installed;

  /**
   * @param start its devices are among the columns, whatever else is worth considering
   * @param fixed whether they are the only columns, and must all be bought
   */
  Purchases(Offers offers, Plan start, boolean fixed) {
    this.fixed = fixed;
    study = offers.study;
    hardware = study.hardware();
    prices = new Weights(offers);
    if (study.usesDevices()) {
      Map<Integer, List<Device>> given =
          start.devices().stream().collect(Collectors.groupingBy(Device::bus));
      study.candidates().stream()
          .forEach(bus -> offer(offers, bus, given.getOrDefault(bus, List.of())));
      equipment = Equipment.of(study, devices);
      deviceOf = IntStream.range(0, devices.size()).toArray();
    } else {
      equipment = Equipment.ideal(study);
      BitSet given = start.buses();
      deviceOf = (fixed ? given : study.candidates()).stream().toArray();
      for (int bus : deviceOf) {
        started.set(columns.size(), given.get(bus));
        columns.add(new Catalogue.Column(prices.of(study.cost(bus)), bus, bus, true));
      }
    }
    installed = equipment.installed();
    columnOf =
        new int[Math.max(study.network().busCount(), devices.size() + installed.cardinality())];
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < deviceOf.length; column++) {
      columnOf[deviceOf[column]] = column;
    }
  }

  /**
   * A bus with too many choices gets a few, and for the bounds a device that does all at the least
   * price.
   */
  private void offer(Offers offers, int bus, List<Device> given) {
    Optional<List<Device>> all = fixed ? Optional.of(List.of()) : offers.devices(bus);
    int first = devices.size();
    for (int copy = 0; copy < Math.min(offers.demand, hardware.room(bus)); copy++) {
      all.orElseGet(() -> hardware.equipping(bus))
          .forEach(device -> add(device, prices.of(device), true));
      if (all.isEmpty()) {
        add(
            new Device(bus, hardware.typeFor(0), offers.circuits(bus), 0),
            prices.of(hardware.price(bus, hardware.typeFor(0))),
            false);
      }
    }
    for (Device device : given) {
      int column =
          IntStream.range(first, devices.size())
              .filter(
                  each ->
                      !started.get(each)
                          && columns.get(each).real()
                          && devices.get(each).equals(device))
              .findFirst()
              .orElse(devices.size());
      if (column == devices.size()) {
        add(device, prices.of(device), true);
      }
      started.set(column);
    }
  }

  private void add(Device device, long cost, boolean real) {
    devices.add(device);
    columns.add(
        new Catalogue.Column(cost, device.bus(), hardware.substations().of(device.bus()), real));
  }

  /**
   * @throws InputException if the costs have too many digits
   */
  Catalogue catalogue(long[] weights, BitSet due) {
    int buses = study.network().busCount();
    long[] siteCosts = new long[buses];
    columns.forEach(
        column -> siteCosts[column.site()] = prices.of(hardware.siteCost(column.site())));
    Catalogue catalogue =
        new Catalogue(
            columns,
            IntStream.range(0, buses).map(hardware::room).toArray(),
            siteCosts,
            weights,
            due);
    if (catalogue.totalCost() > Catalogue.MAX_TOTAL) {
      throw new InputException("the costs have too many digits to be added exactly; round them");
    }
    return catalogue;
  }

  /** The money in one unit of a column's cost. */
  BigDecimal unit() {
    return prices.costAtLeast(1);
  }

  /** The columns of the start. */
  BitSet start() {
    return (BitSet) started.clone();
  }

  /** Its number in the equipment. */
  int device(int column) {
    return deviceOf[column];
  }

  Plan plan(BitSet chosen) {
    BitSet numbers = new BitSet(columnOf.length);
    for (int column = chosen.nextSetBit(0); column >= 0; column = chosen.nextSetBit(column + 1)) {
      numbers.set(deviceOf[column]);
    }
    return Plan.of(equipment, numbers);
  }

  /** Empty if the installed devices meet it. */
  Optional<Row> row(BlindSpot spot) {
    return row(spot.demand(), spot.seenBy(equipment));
  }

  private Optional<Row> row(int demand, int[] numbers) {
    int lacking = demand;
    int count = 0;
    for (int device : numbers) {
      if (columnOf[device] >= 0) {
        numbers[count++] = columnOf[device];
      } else if (installed.get(device)) {
        lacking--;
      }
    }
    return lacking > 0
        ? Optional.of(Row.of(lacking, Arrays.copyOf(numbers, count)))
        : Optional.empty();
  }

  /** The required buses, and the currents that must be measured. */
  List<Row> obligations() {
    if (fixed) {
      return started.stream().mapToObj(column -> Row.of(1, column)).toList();
    }
    return Stream.concat(
            study.required().stream()
                .mapToObj(
                    bus ->
                        among(
                            bus, device -> equipment.bus(device) == bus && !installed.get(device))),
            study.get(DeviceSettings.MEASURE).stream()
                .mapToObj(
                    circuit ->
                        among(
                            study.network().graph().from(circuit),
                            device -> equipment.device(device).circuits().contains(circuit))))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Row> among(int bus, IntPredicate serves) {
    return row(1, Arrays.stream(equipment.seeing(bus)).filter(serves).toArray());
  }
}
