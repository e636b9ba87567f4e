package org.phasorplan.core;

import java.util.BitSet;

/**
 * A row that a plug-in's constraint gives the engine: a least or a greatest number of some buses
 * that hold a device, new or installed.
 *
 * @param reason for the user, such as {@code the link North}
 * @since 0.2
 */
public record BusRow(boolean isCeiling, Quota quota, String reason) {
  public static BusRow atLeast(int count, BitSet buses, String reason) {
    return new BusRow(false, new Quota(count, buses), reason);
  }

  public static BusRow atMost(int count, BitSet buses, String reason) {
    return new BusRow(true, new Quota(count, buses), reason);
  }

  /** Whether devices at just these buses meet it. */
  public boolean holdsFor(BitSet equipped) {
    return isCeiling
        ? quota.among(equipped) <= quota.count()
        : quota.among(equipped) >= quota.count();
  }
}
