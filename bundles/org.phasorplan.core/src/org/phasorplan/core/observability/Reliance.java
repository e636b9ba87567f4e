package org.phasorplan.core.observability;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Placement;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;

/**
 * Which devices of a plan its study needs for more than the intact network: for a contingency, a
 * rule, another state, a current, a wish or the accuracy. A device is needed if the plan without it
 * alone lacks something more.
 *
 * @since 0.2
 */
public final class Reliance {
  /** Of the buses in all trials. It is counted, so that an answer repeats. */
  private static final long MAX_WORK = 500_000;

  private static final int WORK_OF_ACCURACY = 10;
  private static final int FIRST_GROUPS = 4;

  private final Placement placement;
  private final Equipment equipment;
  private final BitSet all;
  private final BitSet needed = new BitSet();
  private final BitSet undecided = new BitSet();

  /**
   * @param asked the numbers of some of the plan's devices
   */
  public Reliance(Assessment whole, BitSet asked) {
    placement = whole.placement();
    equipment = placement.plan().equipment();
    all = placement.plan().all();
    if (!asked.isEmpty() && demandsMore(placement.study())) {
      undecided.or(asked);
      markTight(new Observability(placement.study()).knownSpots().ofSingleBuses());
      tryGroups(lacks(whole));
    }
  }

  private static boolean demandsMore(Study study) {
    return study.hasContingencies()
        || study.limitsDeviation()
        || !study.constraints().isEmpty()
        || Stream.of(
                Settings.REQUIRE,
                Settings.ALSO,
                DeviceSettings.MEASURE,
                ProgrammeSettings.RULES,
                ProgrammeSettings.AT_LEAST,
                ProgrammeSettings.WANTED)
            .anyMatch(study::has);
  }

  private static Set<Lack> lacks(Assessment assessment) {
    Set<Lack> lacks = new HashSet<>(Lack.of(assessment));
    for (Assessment rule : assessment.rules()) {
      Lack.of(rule)
          .forEach(
              lack ->
                  lacks.add(
                      new Lack(
                          lack.kind(),
                          lack.name() + " in " + rule.placement().study().name(),
                          lack.buses())));
    }
    return lacks;
  }

  /** A row that the plan meets with nothing to spare needs each device in it. */
  private void markTight(List<BlindSpot> rows) {
    for (BlindSpot row : rows) {
      int[] watchers = IntList.filter(row.seenBy(equipment), all::get);
      if (watchers.length == row.demand() && !row.countsBuses()) {
        Arrays.stream(watchers).filter(undecided::get).forEach(this::markNeeded);
      }
    }
  }

  private void markNeeded(int device) {
    needed.set(device);
    undecided.clear(device);
  }

  /** What the plan can do without all at once, it can do without one by one. */
  private void tryGroups(Set<Lack> anyway) {
    Study study = placement.study();
    long cost =
        (long) study.network().busCount() * (study.limitsDeviation() ? WORK_OF_ACCURACY : 1);
    Deque<int[]> groups = new ArrayDeque<>(dealt(IntList.of(undecided), FIRST_GROUPS));
    for (long work = 0; work < MAX_WORK && !groups.isEmpty(); ) {
      Leash.checkInterrupt();
      int[] group = IntList.filter(groups.remove(), undecided::get);
      if (group.length == 0) {
        continue;
      }
      work += cost;
      Placement trial = without(group);
      if (anyway.containsAll(lacks(Assessment.of(trial)))) {
        Arrays.stream(group).forEach(undecided::clear);
      } else if (group.length == 1) {
        markNeeded(group[0]);
      } else {
        markTight(new Observability(trial.study()).violatedBy(trial.plan()));
        int[] rest = IntList.filter(group, undecided::get);
        groups.addAll(dealt(rest, rest.length < group.length ? 1 : 2));
      }
    }
  }

  /** Like cards, since devices with near numbers often stand in for each other. */
  private static List<int[]> dealt(int[] devices, int hands) {
    return IntStream.range(0, hands)
        .mapToObj(
            hand ->
                IntStream.iterate(hand, i -> i < devices.length, i -> i + hands)
                    .map(i -> devices[i])
                    .toArray())
        .toList();
  }

  private Placement without(int[] devices) {
    return equipment.isIdeal()
        ? placement.toggled(IntList.toBitSet(devices))
        : Placement.of(
            placement.plan().without(Arrays.stream(devices).mapToObj(equipment::device).toList()));
  }

  public boolean needs(int device) {
    return needed.get(device);
  }

  /** False for the devices of a large plan at which the trials did not arrive. */
  public boolean isDecided(int device) {
    return !undecided.get(device);
  }
}
