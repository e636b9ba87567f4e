package org.phasorplan.core;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Every {@code at-most} of a study, its rules and its constraints, as limits on the buses with a
 * new device. It is the one demand that buying more can break.
 *
 * @since 0.2
 */
public final class Ceilings {
  private final List<Quota> all;

  /** The buses that hold a device so far, and how many more each limit allows. */
  private final int[] devices;

  private final int[] left;
  private final List<BitSet> members;
  private int excess;

  /** Starts a count without any new device. */
  public Ceilings(Study study) {
    BitSet installed = study.installed();
    all = stated(study).map(quota -> quota.beyond(installed)).toList();
    members = all.stream().map(Quota::buses).toList();
    left = all.stream().mapToInt(Quota::count).toArray();
    devices = new int[all.isEmpty() ? 0 : study.network().busCount()];
  }

  /** As they are given, with the installed devices counted in. */
  public static Stream<Quota> stated(Study study) {
    return Stream.of(
            study.get(ProgrammeSettings.AT_MOST).stream(),
            study.rules().stream().flatMap(rule -> rule.get(ProgrammeSettings.AT_MOST).stream()),
            study.constraintRows().stream().filter(BusRow::isCeiling).map(BusRow::quota))
        .flatMap(Function.identity());
  }

  /** Without the buses that hold an installed device. */
  public List<Quota> all() {
    return List.copyOf(all);
  }

  /** Whether new devices at these buses keep every limit. */
  public boolean allow(BitSet buses) {
    return all.stream().allMatch(quota -> quota.among(buses) <= quota.count());
  }

  /** Counts a new device at the bus, or takes one off with -1. */
  public void count(int bus, int change) {
    if (left.length == 0) {
      return;
    }
    int holding = Math.min(1, devices[bus] + change) - Math.min(1, devices[bus]);
    devices[bus] += change;
    for (int i = 0; holding != 0 && i < left.length; i++) {
      if (members.get(i).get(bus)) {
        excess += Math.max(0, holding - left[i]) - Math.max(0, -left[i]);
        left[i] -= holding;
      }
    }
  }

  /** Whether the bus may get one more beside those that are counted. */
  public boolean admits(int bus) {
    return admits(bus, 0);
  }

  /** The same if so many buses of each limit are kept back. */
  public boolean admits(int bus, int reserve) {
    for (int i = 0; i < left.length; i++) {
      if (left[i] <= reserve && devices[bus] == 0 && members.get(i).get(bus)) {
        return false;
      }
    }
    return true;
  }

  /** By how many buses those that are counted exceed the limits. */
  public int excess() {
    return excess;
  }
}
