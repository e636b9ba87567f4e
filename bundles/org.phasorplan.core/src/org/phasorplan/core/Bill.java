package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a plan costs: its devices by type, their currents, and the substations that must be made
 * ready.
 */
public final class Bill {
  /** One line, with the cost of the whole quantity. */
  public record Item(String name, int quantity, BigDecimal cost) {
    private Item plus(Item more) {
      return new Item(name, quantity + more.quantity, cost.add(more.cost));
    }
  }

  private final List<Item> items = new ArrayList<>();
  private final BitSet paying = new BitSet();

  public Bill(Plan plan) {
    Hardware hardware = plan.study().hardware();
    Map<String, Item> byType = new TreeMap<>();
    int currents = 0;
    BigDecimal sites = BigDecimal.ZERO;
    for (Device device : plan.devices()) {
      byType.merge(
          device.type().name(),
          new Item(device.type().name(), 1, hardware.price(device.bus(), device.type())),
          Item::plus);
      currents += device.newCurrents();
      int site = hardware.substations().of(device.bus());
      if (hardware.siteCost(site).signum() > 0 && !paying.get(site)) {
        paying.set(site);
        sites = sites.add(hardware.siteCost(site));
      }
    }
    items.addAll(byType.values());
    if (hardware.currentCost().signum() > 0 && currents > 0) {
      items.add(
          new Item(
              "current", currents, hardware.currentCost().multiply(BigDecimal.valueOf(currents))));
    }
    if (!paying.isEmpty()) {
      items.add(new Item("site", paying.cardinality(), sites));
    }
  }

  /** What one device costs with its currents, but without its substation. */
  public static BigDecimal price(Hardware hardware, Device device) {
    return hardware
        .price(device.bus(), device.type())
        .add(hardware.currentCost().multiply(BigDecimal.valueOf(device.newCurrents())));
  }

  public List<Item> items() {
    return List.copyOf(items);
  }

  /** The substations that pay a site cost. */
  public BitSet paying() {
    return (BitSet) paying.clone();
  }

  public BigDecimal total() {
    return items.stream().map(Item::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
