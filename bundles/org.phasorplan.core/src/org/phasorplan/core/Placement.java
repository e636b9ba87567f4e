package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** A {@link Plan} as the buses see it: which have a PMU, and how many PMUs watch each. */
public final class Placement {
  private final Plan plan;
  private final Study study;
  private final BitSet pmus;

  /** Empty until it is asked for, since a search asks for little but the cost. */
  private final AtomicReference<int[]> counts = new AtomicReference<>(new int[0]);

  private Placement(Plan plan) {
    this.plan = plan;
    study = plan.study();
    pmus = plan.buses();
    References.check(study, pmus);
  }

  private int[] boi() {
    return counts.get().length > 0 ? counts.get() : counts.updateAndGet(none -> countWatchers());
  }

  private int[] countWatchers() {
    Network network = study.network();
    Equipment equipment = plan.equipment();
    int[] boi = new int[network.busCount()];
    BitSet all = plan.all();
    for (int device = all.nextSetBit(0); device >= 0; device = all.nextSetBit(device + 1)) {
      for (int i = 0; i < equipment.seenCount(device); i++) {
        int bus = equipment.seen(device, i);
        boi[bus] += network.isStar(bus) ? 0 : 1;
      }
    }
    return boi;
  }

  public static Placement of(Plan plan) {
    return new Placement(plan);
  }

  /**
   * @param pmus buses with a PMU; those installed already do not count as new
   * @throws InputException if one is a star point
   */
  public static Placement of(Study study, BitSet pmus) {
    pmus.stream().forEach(study.network()::checkHoldsPmu);
    return of(Plan.at(study, pmus));
  }

  /**
   * A copy with a PMU at each of these buses that has none, and none at those that have one,
   * installed or new. An island that gets one loses its reference.
   */
  public Placement toggled(BitSet buses) {
    return of(plan.in(References.yieldingTo(buses, study))).flipped(buses);
  }

  private Placement flipped(BitSet buses) {
    if (!plan.equipment().isIdeal()) {
      Plan left =
          plan.without(
              plan.allDevices().stream().filter(device -> buses.get(device.bus())).toList());
      BitSet empty = (BitSet) buses.clone();
      empty.andNot(allPmus());
      return of(
          Plan.of(
              left.study(),
              Stream.concat(
                      left.devices().stream(), Plan.at(left.study(), empty).devices().stream())
                  .toList()));
    }
    BitSet all = allPmus();
    all.xor(buses);
    StudyBuilder changed = study.toBuilder().clear(Measurement.Kind.PMU);
    study.measurements().stream()
        .filter(meter -> meter.kind() == Measurement.Kind.PMU && all.get(meter.bus()))
        .forEach(changed::measure);
    return of(buses.intersects(study.installed()) ? changed.build() : study, all);
  }

  public Plan plan() {
    return plan;
  }

  public Study study() {
    return study;
  }

  /** The buses with a new PMU. */
  public BitSet pmus() {
    return (BitSet) pmus.clone();
  }

  /** The buses with a new or an installed PMU. */
  public BitSet allPmus() {
    BitSet all = study.installed();
    all.or(pmus);
    return all;
  }

  /** The number of new PMUs. */
  public int count() {
    return plan.chosen().cardinality();
  }

  /** The number of new and installed PMUs. */
  public int total() {
    return plan.all().cardinality();
  }

  /** The exact cost of the new PMUs. */
  public BigDecimal cost() {
    return plan.cost();
  }

  /** The bus observability index: the number of PMUs on or beside the bus; 0 for a star point. */
  public int boi(int bus) {
    return boi()[bus];
  }

  /** The system observability redundancy index: the sum of all BOIs. */
  public int sori() {
    return Arrays.stream(boi()).sum();
  }

  /** The buses with a new PMU that the study forbids. */
  public BitSet forbiddenPmus() {
    BitSet buses = study.forbidden();
    buses.and(pmus);
    return buses;
  }

  /** The required buses that have no PMU. */
  public BitSet missingPmus() {
    BitSet buses = study.required();
    buses.andNot(pmus);
    return buses;
  }
}
