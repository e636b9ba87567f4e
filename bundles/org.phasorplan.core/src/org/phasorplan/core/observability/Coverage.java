package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Plan;

/** One plan under contingencies. Each recheck looks only at the buses that the event can affect. */
final class Coverage {
  /** With no more unobserved buses, a recheck takes all that is tied to its change. */
  private static final int BRACKETED_BUSES = 8;

  final Network network;
  final Equipment equipment;
  final Inference inference;
  final Coupling coupling;
  private final Graph graph;
  private final BitSet targets;
  private final BitSet secured;

  /** The numbers of the new and the installed devices. */
  private final BitSet devices;

  /** For each bus, the devices that see it. A recheck changes these and puts them back. */
  private final int[] watchers;

  private final int[] unobserved;
  private final BitSet unobservedSet;
  private Optional<Boolean> bracketed = Optional.empty();

  Coverage(Plan plan, Inference inference, Coupling coupling) {
    this(plan, inference, coupling, plan.study().targets(), plan.study().secured());
  }

  /** A rule has other buses to observe and to secure than the plan's study. */
  Coverage(Plan plan, Inference inference, Coupling coupling, BitSet targets, BitSet secured) {
    network = plan.study().network();
    equipment = plan.equipment();
    this.targets = targets;
    this.secured = secured;
    this.inference = inference;
    this.coupling = coupling;
    devices = plan.all();
    graph = network.graph();
    watchers = new int[graph.busCount()];
    for (int device = devices.nextSetBit(0); device >= 0; device = devices.nextSetBit(device + 1)) {
      count(device, 1);
    }
    unobserved = inference.unobserved(unwatched(), Inference.INTACT);
    unobservedSet = IntList.toBitSet(unobserved);
  }

  private Coverage(Coverage earlier, BitSet devices) {
    network = earlier.network;
    equipment = earlier.equipment;
    targets = earlier.targets;
    secured = earlier.secured;
    inference = earlier.inference;
    coupling = earlier.coupling;
    graph = earlier.graph;
    this.devices = devices;
    watchers = earlier.watchers.clone();
    BitSet changed = (BitSet) devices.clone();
    changed.xor(earlier.devices);
    IntList left = new IntList();
    for (int device = changed.nextSetBit(0); device >= 0; device = changed.nextSetBit(device + 1)) {
      count(device, devices.get(device) ? 1 : -1);
      if (!devices.get(device)) {
        addSeen(device, left);
      }
    }
    BitSet doubtful = IntList.toBitSet(unwatchedRegion(left.toArray()));
    doubtful.or(earlier.unobservedSet);
    unobserved =
        inference.unobserved(
            IntList.filter(IntList.of(doubtful), bus -> watchers[bus] == 0), Inference.INTACT);
    unobservedSet = IntList.toBitSet(unobserved);
  }

  /**
   * Another plan of the same equipment, of which only what the difference can reach is looked at.
   */
  Coverage changedTo(Plan plan) {
    BitSet next = plan.all();
    return next.equals(devices) ? this : new Coverage(this, next);
  }

  int watcherCount(int bus) {
    return watchers[bus];
  }

  int[] watchersOf(int bus) {
    return IntList.filter(equipment.seeing(bus), devices::get);
  }

  Contingency.PmuLoss lossOf(List<Integer> lost) {
    return new Contingency.PmuLoss(lost.stream().map(equipment::bus).sorted().toList());
  }

  /** The buses with no PMU on or beside them. */
  int[] unwatched() {
    IntList unwatched = new IntList();
    for (int bus = 0; bus < watchers.length; bus++) {
      if (watchers[bus] == 0) {
        unwatched.add(bus);
      }
    }
    return unwatched.toArray();
  }

  /** The buses unobserved without any contingency, star points included. */
  int[] unobserved() {
    return unobserved;
  }

  /** Those of the buses that need observing, and are observed without any contingency. */
  int[] blinded(int[] buses) {
    return IntList.filter(buses, this::canBeBlinded);
  }

  private boolean canBeBlinded(int bus) {
    return targets.get(bus) && !unobservedSet.get(bus);
  }

  /** Those of these that must stay observed after a contingency. */
  int[] blindedOfSecured(int[] buses) {
    return IntList.filter(blinded(buses), secured::get);
  }

  private void count(int device, int change) {
    for (int i = equipment.seenCount(device) - 1; i >= 0; i--) {
      watchers[equipment.seen(device, i)] += change;
    }
  }

  private void addSeen(int device, IntList buses) {
    for (int i = 0; i < equipment.seenCount(device); i++) {
      buses.add(equipment.seen(device, i));
    }
  }

  int[] unwatchedRegion(int[] seeds) {
    return coupling.region(seeds, bus -> watchers[bus] == 0, Integer.MAX_VALUE);
  }

  /** The unwatched buses that the loss of these devices can affect. */
  int[] regionWithout(List<Integer> lost) {
    return without(lost, this::unwatchedRegion);
  }

  /** See {@link #recheck}. */
  int[] unobservedWithout(List<Integer> lost) {
    return without(lost, seeds -> recheck(seeds, Inference.INTACT));
  }

  /** The same if nothing watches this bus any more. */
  int[] unobservedUnwatched(int bus) {
    settleBracketing();
    int count = watchers[bus];
    watchers[bus] = 0;
    int[] left = recheck(new int[] {bus}, Inference.INTACT);
    watchers[bus] = count;
    return left;
  }

  /** The same without each one of these measurements, for those whose loss blinds a bus. */
  SortedMap<Integer, int[]> unobservedWithoutEach(int[] meters) {
    return CriticalMeters.among(meters, unwatched(), this::canBeBlinded, inference, coupling);
  }

  private int[] without(List<Integer> lost, UnaryOperator<int[]> question) {
    settleBracketing();
    IntList seeds = new IntList();
    for (int device : lost) {
      count(device, -1);
      addSeen(device, seeds);
    }
    int[] answer = question.apply(seeds.toArray());
    lost.forEach(device -> count(device, 1));
    return answer;
  }

  /**
   * A blind spot that holds all the buses which a change at the seeds blinds.
   *
   * <p>Where much is unobserved anyway, all that is tied to the seeds would take too long. So the
   * answer is bracketed: no more is lost than without the measurements that hold an unobserved bus,
   * and no less than with all known beyond a neighbourhood.
   */
  private int[] recheck(int[] seeds, int outage) {
    if (!bracketed.orElseThrow()) {
      int[] region = unwatchedRegion(seeds);
      return region.length == 0 ? region : inference.unobserved(region, outage);
    }
    int[] atWorst = unobservedAtWorst(seeds, outage);
    for (int limit = 2 * atWorst.length; limit > 0; limit *= 4) {
      int[] region = coupling.region(atWorst, bus -> watchers[bus] == 0, limit);
      int[] left = inference.unobserved(region, outage);
      // Both begin with the buses in doubt, in one order.
      if (region.length < limit
          || left.length >= atWorst.length
              && Arrays.equals(left, 0, atWorst.length, atWorst, 0, atWorst.length)) {
        return left;
      }
    }
    return atWorst;
  }

  private int[] unobservedAtWorst(int[] seeds, int outage) {
    int[] region =
        coupling.region(
            seeds, bus -> watchers[bus] == 0 && !unobservedSet.get(bus), Integer.MAX_VALUE);
    int[] doubtful = coupling.measurementsJoining(region, unobservedSet);
    Arrays.stream(doubtful).forEach(measurement -> inference.mute(measurement, true));
    int[] left = inference.unobserved(region, outage);
    Arrays.stream(doubtful).forEach(measurement -> inference.mute(measurement, false));
    return left;
  }

  /**
   * Brackets need that no observed bus rests on a measurement which holds an unobserved one, nor on
   * a reference, whose magnitude may come from afar.
   */
  private void settleBracketing() {
    bracketed =
        bracketed.or(
            () ->
                Optional.of(
                    unobserved.length > BRACKETED_BUSES
                        && equipment.study().references().isEmpty()
                        && unobservedAtWorst(unwatched(), Inference.INTACT).length == 0));
  }

  int[] unobservedInOutage(OutageNumbers outages, int outage) {
    settleBracketing();
    IntList seeds = new IntList();
    IntList unseen = new IntList();
    for (int branch : outages.branches(outage)) {
      for (int end : new int[] {graph.from(branch), graph.to(branch)}) {
        seeds.add(end);
        coupling.forEachPartner(end, seeds::add);
        int far = graph.farEnd(branch, end);
        for (int device : equipment.isIdeal() ? new int[] {end} : equipment.seeing(far)) {
          if (devices.get(device)
              && equipment.bus(device) == end
              && lastCircuit(device, branch, outages, outage) == branch) {
            watchers[far]--;
            unseen.add(far);
          }
        }
      }
    }
    for (int bus : outages.injecting(outage)) {
      seeds.add(bus);
      coupling.forEachPartner(bus, seeds::add);
    }
    int[] left = recheck(seeds.toArray(), outage);
    while (!unseen.isEmpty()) {
      watchers[unseen.pop()]++;
    }
    return left;
  }

  /** The last of the device's circuits along the branch if all of them are out, else -1. */
  private int lastCircuit(int device, int branch, OutageNumbers outages, int outage) {
    int bus = equipment.bus(device);
    int far = graph.farEnd(branch, bus);
    if (!graph.hasParallel(branch)) {
      return branch;
    }
    int last = -1;
    for (int i = 0; i < graph.branchDegree(bus); i++) {
      int circuit = graph.branchAt(bus, i);
      if (graph.farEnd(circuit, bus) == far
          && (equipment.isIdeal() || equipment.device(device).circuits().contains(circuit))) {
        if (!outages.isOut(circuit, outage)) {
          return -1;
        }
        last = circuit;
      }
    }
    return last;
  }
}
