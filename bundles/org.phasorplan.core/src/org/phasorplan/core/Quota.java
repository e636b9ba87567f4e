package org.phasorplan.core;

import java.util.BitSet;

/**
 * A number of these buses that hold a device, new or installed.
 *
 * @since 0.2
 */
public record Quota(int count, BitSet buses) {
  public Quota {
    Parameter.checkRange("the number of buses", count, 0, DeviceSettings.MAX_COUNT);
    buses = (BitSet) buses.clone();
  }

  @Override
  public BitSet buses() {
    return (BitSet) buses.clone();
  }

  /** How many of its buses are among these. */
  public int among(BitSet holding) {
    BitSet both = buses();
    both.and(holding);
    return both.cardinality();
  }

  /** What is left for the other buses once these hold a device. It is never less than 0. */
  public Quota beyond(BitSet holding) {
    BitSet others = buses();
    others.andNot(holding);
    return new Quota(Math.max(0, count - among(holding)), others);
  }

  /** Such as {@code 2 of buses 1, 4, 7}. */
  public String describe(Network network) {
    return count + " of " + (buses.isEmpty() ? "no buses" : Phrases.allBuses(network, buses));
  }
}
