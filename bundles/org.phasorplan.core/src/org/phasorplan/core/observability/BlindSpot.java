package org.phasorplan.core.observability;

import java.util.BitSet;
import java.util.Optional;
import org.phasorplan.core.Study;

/**
 * Buses of which none becomes observed even with every other bus known. A placement meets its study
 * exactly if each blind spot has {@link #demand} PMUs among its {@link #observers}.
 */
public final class BlindSpot {
  private final int[] buses;
  private final int[] observers;
  private final int demand;
  private final int outage;

  BlindSpot(int[] buses, int[] observers, int demand, int outage) {
    this.buses = buses;
    this.observers = observers;
    this.demand = demand;
    this.outage = outage;
  }

  /** The spot's buses, ascending. */
  public int[] buses() {
    return buses.clone();
  }

  /** The buses on or beside the spot, ascending, whether or not they may hold a PMU. */
  public int[] observers() {
    return observers.clone();
  }

  /** This spot with at least such a demand. */
  public BlindSpot demanding(int pmus) {
    return new BlindSpot(buses, observers, Math.max(demand, pmus), outage);
  }

  /** This spot with no more than the demand of its study. */
  BlindSpot asDemandedBy(Study study) {
    int pmus = outage == Inference.INTACT ? study.pmuLoss() + 1 : 1;
    return pmus == demand ? this : new BlindSpot(buses, observers, pmus, outage);
  }

  int size() {
    return buses.length;
  }

  boolean touches(BitSet others) {
    for (int bus : buses) {
      if (others.get(bus)) {
        return true;
      }
    }
    return false;
  }

  public int demand() {
    return demand;
  }

  /** The outage in which this is a blind spot, if it is not one of the whole network. */
  public Optional<Contingency.Outage> outage() {
    return outage == Inference.INTACT
        ? Optional.empty()
        : Optional.of(new Contingency.Outage(outage));
  }
}
