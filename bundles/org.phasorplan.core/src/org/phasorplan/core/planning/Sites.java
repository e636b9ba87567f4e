package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Hardware;

/**
 * The blocks in which a study of devices is decided: each substation that costs money, and each
 * other bus. Only buses that may get a device are in one.
 */
final class Sites {
  private final int[] siteOf;
  private final List<List<Integer>> buses = new ArrayList<>();
  private final long[] weights;
  private final long[] leastUnits;

  /** In {@link Weights#units}. */
  final long cheapestDevice;

  Sites(Offers offers, Weights prices) {
    Hardware hardware = offers.study.hardware();
    siteOf = new int[offers.study.network().busCount()];
    Arrays.fill(siteOf, -1);
    for (List<Integer> substation : hardware.substations().all()) {
      List<Integer> open = new ArrayList<>(substation);
      open.removeIf(bus -> hardware.room(bus) == 0);
      if (hardware.siteCost(substation.get(0)).signum() == 0) {
        open.forEach(bus -> add(List.of(bus)));
      } else if (!open.isEmpty()) {
        add(open);
      }
    }
    DeviceType least = offers.typeFor(0);
    weights = new long[buses.size()];
    leastUnits = new long[buses.size()];
    long cheapest = buses.isEmpty() ? 1 : Long.MAX_VALUE;
    for (int site = 0; site < weights.length; site++) {
      long device = Long.MAX_VALUE;
      for (int bus : buses.get(site)) {
        device = Math.min(device, prices.units(hardware.price(bus, least)));
        for (Offers.Fixed offer : offers.fixed(bus)) {
          device = Math.min(device, prices.units(hardware.price(bus, offer.device().type())));
        }
      }
      BigDecimal cost = hardware.siteCost(buses.get(site).get(0));
      weights[site] = prices.of(cost);
      leastUnits[site] = prices.units(cost) + device;
      cheapest = Math.min(cheapest, device);
    }
    cheapestDevice = cheapest;
  }

  private void add(List<Integer> site) {
    site.forEach(bus -> siteOf[bus] = buses.size());
    buses.add(site);
  }

  int count() {
    return buses.size();
  }

  /** -1 for a bus that may get no device. */
  int of(int bus) {
    return siteOf[bus];
  }

  List<Integer> buses(int site) {
    return buses.get(site);
  }

  BitSet buses(BitSet sites) {
    BitSet all = new BitSet();
    sites.stream().forEach(site -> buses.get(site).forEach(all::set));
    return all;
  }

  /** What it takes to make the site ready. */
  long weight(int site) {
    return weights[site];
  }

  /** What a plan that uses the site pays there at least, in {@link Weights#units}. */
  long leastUnits(int site) {
    return leastUnits[site];
  }

  /**
   * The most devices at one bus, in a plan that pays so many units beyond the least of its sites.
   */
  int mostDevices(long spareUnits) {
    return 1 + (int) Math.min(Integer.MAX_VALUE - 1, Math.max(0, spareUnits) / cheapestDevice);
  }

  boolean anyCosts() {
    return Arrays.stream(weights).anyMatch(weight -> weight > 0);
  }
}
