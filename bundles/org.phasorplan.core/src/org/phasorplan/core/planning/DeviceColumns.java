package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Hardware;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.cover.Row;

/**
 * A study of devices as a cover. A column buys a device with its choice of circuits or, in a small
 * substation that costs money, a choice of its buses. A device of the baseline has a row, which it
 * meets, or a column that drops it.
 *
 * <p>Two things are no covers, and get a big-M. A bus with less room than columns has a row that
 * fills its places with devices or <i>blanks</i>, each of which pays the big-M, so that one too
 * many costs it once more. And in a large substation, each bus that is not blank needs the site's
 * own column.
 *
 * <p><b>Argument:</b> every plan of worthwhile devices is a cover of its own weight plus a
 * constant, so the lightest cover bounds all plans. The converse can fail: a cover may overfill a
 * bus, and the device of a hub may exceed its channels. The caller must check for both.
 */
final class DeviceColumns implements Columns {
  /** A substation with more choices of buses gets big-Ms. */
  private static final int MAX_SUBSETS = 64;

  /**
   * A second device at a bus can save one at each bus that it sees, but seldom more than so many.
   */
  private static final int MAX_SAVED = 8;

  private static final int[] NO_COLUMNS = {};

  private final Choices offered;
  private final Offers offers;
  private final Study study;
  private final Hardware hardware;
  private final Weights prices;
  private final BitSet required;
  private final List<Device> devices = new ArrayList<>();

  private final Map<Integer, Offers.Fixed> fixed = new TreeMap<>();

  /** The devices of each column, and the columns of each device. */
  private final List<int[]> purchases = new ArrayList<>();

  private final List<int[]> columnsOf = new ArrayList<>();
  private final List<Long> weights = new ArrayList<>();
  private final List<Row> ties = new ArrayList<>();

  /** What a plan weighs more than its cover: the sites that every plan pays, less the big-Ms. */
  private long offset;

  /** Whether no column buys several devices, and so each device has one column. */
  private boolean eachAlone = true;

  private final boolean fits;
  private final Equipment equipment;

  /** If so, two phasors of different devices at one bus count as one, which bounds nothing. */
  private final boolean hints;

  private DeviceColumns(Choices offered, Weights prices, boolean hints) {
    this.hints = hints;
    this.offered = offered;
    offers = offered.offers;
    BitSet certainSites = offers.certainSites();
    study = offers.study;
    hardware = study.hardware();
    this.prices = prices;
    required = study.required();
    certainSites.stream().forEach(site -> offset += prices.of(hardware.siteCost(site)));
    fits =
        hardware.substations().all().stream()
            .allMatch(
                site ->
                    addSite(
                        site,
                        certainSites.get(site.get(0))
                            ? 0
                            : prices.of(hardware.siteCost(site.get(0)))));
    fixed.forEach(
        (number, offer) -> {
          if (offer.kept() && fits) {
            ties.add(
                Row.of(
                    1,
                    IntStream.concat(
                            Arrays.stream(columnsOf.get(number)),
                            IntStream.of(addColumn(prices.change)))
                        .toArray()));
          }
        });
    equipment = Equipment.of(study, fits ? devices : List.of());
  }

  /**
   * Empty if a bus that may hold several devices is in a substation that may or may not be paid
   * for.
   */
  static Optional<DeviceColumns> of(Choices offered, Weights prices, boolean hints) {
    return Optional.of(new DeviceColumns(offered, prices, hints)).filter(columns -> columns.fits);
  }

  private boolean addSite(List<Integer> buses, long site) {
    List<int[]> choices = new ArrayList<>();
    buses.forEach(bus -> choices.add(offer(bus)));
    choices.removeIf(own -> own.length == 0);
    if (site == 0 || choices.size() == 1 && places(choices.get(0)) == 1) {
      choices.forEach(own -> addBus(own, site, 0));
      return true;
    }
    if (offers.demand == 1
        && choices.stream().allMatch(own -> own.length == 1)
        && addSubsets(site, choices.stream().mapToInt(own -> own[0]).toArray())) {
      return true;
    }
    int column = addColumn(site);
    for (int[] own : choices) {
      if (places(own) > 1) {
        return false;
      }
      addBus(own, 0, site);
      ties.add(Row.of(1, column, purchases.size() - 1));
    }
    return true;
  }

  private int places(int[] choices) {
    return Math.min(hardware.room(devices.get(choices[0]).bus()), choices.length);
  }

  /** Returns the numbers of the bus's devices. */
  private int[] offer(int bus) {
    List<Device> choices = offers.sellsAt(bus) ? offered.at(bus) : List.of();
    int first = devices.size();
    for (Offers.Fixed offer : offers.fixed(bus)) {
      fixed.put(devices.size(), offer);
      devices.add(offer.device());
    }
    for (int copy = 0; copy < Math.min(offers.demand, hardware.room(bus)); copy++) {
      devices.addAll(choices);
    }
    while (columnsOf.size() < devices.size()) {
      columnsOf.add(NO_COLUMNS);
    }
    int[] numbers = new int[devices.size() - first];
    Arrays.setAll(numbers, i -> first + i);
    return numbers;
  }

  private long weight(int number) {
    Device device = devices.get(number);
    return fixed.containsKey(number)
        ? prices.of(fixed.get(number))
        : prices.of(device) - offered.gifts(device).size() * prices.of(hardware.currentCost());
  }

  private void addBus(int[] choices, long surcharge, long leastDeposit) {
    int places = places(choices);
    long bigM =
        Math.max(
            leastDeposit,
            places == choices.length
                ? 0
                : Math.max(1, Math.min(MAX_SAVED, hardware.mostChannels()))
                    * (surcharge
                        + Arrays.stream(choices).mapToLong(this::weight).max().orElseThrow()));
    int first = purchases.size();
    for (int device : choices) {
      addColumn(surcharge + bigM, device);
    }
    if (bigM > 0) {
      IntStream.range(0, places).forEach(blank -> addColumn(bigM));
      ties.add(Row.of(places, IntStream.range(first, purchases.size()).toArray()));
      offset -= places * bigM;
    }
  }

  /**
   * Two columns of one substation pay its site twice, and so weigh more than the one that joins
   * them.
   */
  private boolean addSubsets(long site, int[] members) {
    List<int[]> subsets = new ArrayList<>(List.of(new int[0]));
    for (int member : members) {
      for (int[] smaller : List.copyOf(subsets)) {
        int[] larger = IntStream.concat(Arrays.stream(smaller), IntStream.of(member)).toArray();
        if (Arrays.stream(larger).allMatch(device -> isNeededAmong(device, larger))) {
          subsets.add(larger);
        }
      }
      if (subsets.size() > MAX_SUBSETS) {
        return false;
      }
    }
    subsets.stream().skip(1).forEach(subset -> addColumn(site, subset));
    return true;
  }

  /** Whether it sees a bus that the others do not, or more may be asked of it than what it sees. */
  private boolean isNeededAmong(int device, int[] others) {
    Device one = devices.get(device);
    Set<Integer> own = seen(one);
    Arrays.stream(others)
        .filter(other -> other != device)
        .forEach(other -> own.removeAll(seen(devices.get(other))));
    return !own.isEmpty()
        || offers.everyCircuitCounts()
        || required.get(one.bus())
        || fixed.containsKey(device)
        || offers.mustMeasure().anyMatch(one.circuits()::contains);
  }

  private Set<Integer> seen(Device device) {
    Set<Integer> buses = new HashSet<>(Set.of(device.bus()));
    device
        .circuits()
        .forEach(circuit -> buses.add(study.network().graph().farEnd(circuit, device.bus())));
    return buses;
  }

  private int addColumn(long surcharge, int... members) {
    long weight = surcharge;
    for (int device : members) {
      weight += weight(device);
      int[] own = Arrays.copyOf(columnsOf.get(device), columnsOf.get(device).length + 1);
      own[own.length - 1] = purchases.size();
      columnsOf.set(device, own);
    }
    eachAlone = eachAlone && members.length <= 1;
    purchases.add(members);
    weights.add(weight);
    return purchases.size() - 1;
  }

  @Override
  public long[] weights() {
    return weights.stream().mapToLong(Long::longValue).toArray();
  }

  @Override
  public BitSet candidates() {
    BitSet all = new BitSet();
    all.set(0, purchases.size());
    return all;
  }

  /** Installed devices are left out. */
  private Row rowOf(int demand, int[] members) {
    if (eachAlone) {
      int count = 0;
      int[] columns = new int[members.length];
      for (int device : members) {
        if (device < devices.size()) {
          columns[count++] = columnsOf.get(device)[0];
        }
      }
      return Row.of(demand, Arrays.copyOf(columns, count));
    }
    return Row.of(
        demand,
        Arrays.stream(members)
            .filter(device -> device < devices.size())
            .flatMap(device -> Arrays.stream(columnsOf.get(device)))
            .distinct()
            .toArray());
  }

  @Override
  public List<Row> fixedRows() {
    List<Row> rows = new ArrayList<>(ties);
    required.stream()
        .forEach(
            bus ->
                rows.add(
                    rowOf(
                        1,
                        Arrays.stream(equipment.seeing(bus))
                            .filter(device -> equipment.bus(device) == bus)
                            .toArray())));
    offers
        .mustMeasure()
        .forEach(
            circuit ->
                rows.add(
                    rowOf(
                        1,
                        Arrays.stream(equipment.seeing(study.network().graph().from(circuit)))
                            .filter(device -> equipment.device(device).circuits().contains(circuit))
                            .toArray())));
    return rows;
  }

  @Override
  public List<Row> rows(BlindSpot spot, BitSet chosen) {
    int[] seeing = spot.seenBy(equipment);
    int demand = spot.demand();
    for (int device : seeing) {
      demand -= device < devices.size() ? 0 : 1;
    }
    if (!spot.countsPhasors()) {
      return demand > 0 ? List.of(rowOf(demand, seeing)) : List.of();
    }
    // Where two devices may be demanded, each has one column.
    int[] bought = Arrays.stream(seeing).filter(device -> device < devices.size()).toArray();
    boolean byBus = hints && Arrays.stream(bought).map(equipment::bus).distinct().count() > 1;
    return Sightings.rows(
        demand,
        Arrays.stream(bought).map(device -> columnsOf.get(device)[0]).sorted().toArray(),
        column -> {
          int bus = devices.get(purchases.get(column)[0]).bus();
          return byBus || hardware.room(bus) == 1
              ? purchases.size() + bus
              : chosen.get(column) ? column : -1;
        });
  }

  @Override
  public Plan plan(BitSet columns) {
    BitSet chosen = new BitSet();
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      for (int device : purchases.get(column)) {
        chosen.set(device);
      }
    }
    return Plan.of(equipment, chosen);
  }

  @Override
  public long planWeight(long coverWeight) {
    return Math.max(0, coverWeight + offset);
  }

  /** The columns that buy one of these devices and nothing else. */
  BitSet buying(Set<Device> wanted) {
    BitSet columns = new BitSet();
    for (int column = 0; column < purchases.size(); column++) {
      int[] bought = purchases.get(column);
      columns.set(column, bought.length == 1 && wanted.contains(devices.get(bought[0])));
    }
    return columns;
  }
}
