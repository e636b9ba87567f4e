package org.phasorplan.core.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.cover.Row;

/**
 * A study of devices relaxed to a cover of its {@link Sites}. A column buys all that a site could
 * measure, for its cost and that of its cheapest device.
 *
 * <p><b>Argument:</b> the sites of a plan see all that it sees, as often, and it pays at least so
 * much for each. Buying more never harms observability, whatever the setting.
 */
final class SiteColumns implements Columns {
  private final Offers offers;
  private final Sites sites;
  private final Weights prices;
  private final Equipment equipment;

  /** For each device of the equipment; -1 for an installed one. */
  private final int[] siteOf;

  SiteColumns(Offers offers, Sites sites, Weights prices) {
    this.offers = offers;
    this.sites = sites;
    this.prices = prices;
    Plan utmost = offers.study.hardware().utmost(offers.demand);
    equipment = utmost.equipment();
    BitSet bought = utmost.chosen();
    siteOf =
        utmost.all().stream()
            .map(device -> bought.get(device) ? sites.of(equipment.bus(device)) : -1)
            .toArray();
  }

  @Override
  public long[] weights() {
    return IntStream.range(0, sites.count()).mapToLong(sites::leastUnits).toArray();
  }

  @Override
  public BitSet candidates() {
    BitSet all = new BitSet();
    all.set(0, sites.count());
    return all;
  }

  @Override
  public List<Row> fixedRows() {
    return Demand.fixed(offers).stream()
        .map(demand -> Row.of(1, demand.buses().map(sites::of).distinct().toArray()))
        .toList();
  }

  /** As many sites as it takes if those that see the spot most often are among them. */
  @Override
  public List<Row> rows(BlindSpot spot, BitSet chosen) {
    Map<Integer, Integer> sightings = new TreeMap<>(Map.of(-1, 0));
    BitSet counted = new BitSet();
    for (int device : spot.seenBy(equipment)) {
      if (!spot.countsBuses() || !counted.get(equipment.bus(device))) {
        sightings.merge(siteOf[device], 1, Integer::sum);
      }
      counted.set(equipment.bus(device));
    }
    int lacking = spot.demand() - sightings.remove(-1);
    int[] counts = sightings.values().stream().mapToInt(Integer::intValue).sorted().toArray();
    int needed = 0;
    // No site may see a bus that an equation gives.
    while (lacking > 0) {
      lacking -= ++needed <= counts.length ? counts[counts.length - needed] : lacking;
    }
    if (needed == 0) {
      return List.of();
    }
    int[] serving = sightings.keySet().stream().mapToInt(Integer::intValue).toArray();
    int[] others = Arrays.stream(serving).filter(site -> !chosen.get(site)).toArray();
    // Enough sites may still have too little room, and then it takes another.
    return List.of(
        serving.length - others.length < needed ? Row.of(needed, serving) : Row.of(1, others));
  }

  @Override
  public Plan plan(BitSet columns) {
    BitSet devices = new BitSet();
    for (int device = 0; device < siteOf.length; device++) {
      devices.set(device, siteOf[device] >= 0 && columns.get(siteOf[device]));
    }
    return Plan.of(equipment, devices);
  }

  @Override
  public long planWeight(long coverWeight) {
    return prices.atLeast(coverWeight);
  }
}
