package org.phasorplan.core.observability;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasorplan.core.Device;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.References;
import org.phasorplan.core.Study;

/**
 * The {@code propagation} and {@code topological} models. Both carry observation over a known
 * current, and from an observed injection bus to its last unobserved neighbour. The second also
 * finds currents at unobserved injection buses, and observes enclosed groups of them.
 */
final class RuleInference implements ModelInference {
  /** Hears of each rule that is applied. */
  interface Listener {
    default void carried(int from, int to, boolean metered) {}

    default void balanced(int bus, int neighbour) {}

    default void enclosed(IntList group) {}
  }

  private Listener listener = new Listener() {};
  private final List<Measurement> measurements;
  private final Graph graph;
  private final boolean topological;
  private final int[] injections;
  private final int[] voltageMeters;

  /** That of each bus; empty if the study has none. */
  private final int[] references;

  /** Each bus has a slot for each neighbour; a corridor is two slots. */
  private final int[] firstSlot;

  private final int[] meteredCircuits;
  private final int[] metersOn;
  private final Marks unknown;
  private final Marks derivedSlots;
  private final Marks queued;
  private final Marks grouped;
  private final IntList queue = new IntList();
  private final IntList groupSeeds = new IntList();
  private final OutageNumbers outages;

  /** For each slot, the circuits that are in service. */
  private final int[] liveCircuits;

  RuleInference(Study study) {
    graph = study.network().graph();
    topological = study.model() == Model.TOPOLOGICAL;
    int buses = graph.busCount();
    firstSlot = new int[buses + 1];
    for (int bus = 0; bus < buses; bus++) {
      firstSlot[bus + 1] = firstSlot[bus] + graph.degree(bus);
    }
    injections = new int[buses];
    voltageMeters = new int[buses];
    references = study.references().isEmpty() ? new int[0] : References.ofEachBus(study);
    meteredCircuits = new int[firstSlot[buses]];
    metersOn = new int[graph.branchCount()];
    outages = new OutageNumbers(study);
    liveCircuits = new int[firstSlot[buses]];
    for (int branch = 0; branch < metersOn.length; branch++) {
      countCircuit(branch, 1);
    }
    measurements = study.measurements();
    measurements.forEach(measurement -> count(measurement, 1));
    unknown = new Marks(buses);
    queued = new Marks(buses);
    grouped = new Marks(buses);
    derivedSlots = new Marks(firstSlot[buses]);
  }

  void listen(Listener value) {
    listener = value;
  }

  private void count(Measurement measurement, int change) {
    injections[measurement.bus()] += measurement.kind().isInjection() ? change : 0;
    voltageMeters[measurement.bus()] += measurement.kind() == Measurement.Kind.VOLTAGE ? change : 0;
    if (measurement.kind() == Measurement.Kind.FLOW) {
      countMeter(measurement.branch(), -1);
      metersOn[measurement.branch()] += change;
      countMeter(measurement.branch(), 1);
    }
  }

  @Override
  public void mute(int measurement, boolean muted) {
    count(measurements.get(measurement), muted ? -1 : 1);
  }

  @Override
  public List<int[]> islands(int[] buses) {
    Map<Integer, BitSet> gains = new HashMap<>();
    return Islands.byKey(
        buses,
        bus -> {
          // The two ends of a metered corridor give each other, which saves most trials in a
          // well-metered grid.
          for (int i = 0; i < graph.degree(bus); i++) {
            if (meteredCircuits[firstSlot[bus] + i] > 0
                && gains.containsKey(graph.neighbour(bus, i))) {
              gains.put(bus, gains.get(graph.neighbour(bus, i)));
            }
          }
          return gains.computeIfAbsent(
              bus, reference -> Islands.gainedWith(this, buses, reference));
        });
  }

  private int slot(int bus, int neighbour) {
    return firstSlot[bus] + graph.neighbourIndex(bus, neighbour);
  }

  private void countMeter(int branch, int change) {
    if (metersOn[branch] > 0) {
      meteredCircuits[slot(graph.from(branch), graph.to(branch))] += change;
      meteredCircuits[slot(graph.to(branch), graph.from(branch))] += change;
    }
  }

  /** A reference is a known voltage if the rules lead from it to a meter of a magnitude. */
  @Override
  public int[] unobserved(int[] buses, int outage) {
    if (references.length == 0) {
      return applyRules(buses, outage);
    }
    applyRules(IntList.filter(buses, bus -> references[bus] != bus), outage);
    BitSet known = new BitSet();
    for (int bus : buses) {
      if (voltageMeters[bus] > 0 && !unknown.has(bus) && references[bus] >= 0) {
        known.set(references[bus]);
      }
    }
    return applyRules(IntList.filter(buses, bus -> !known.get(bus)), outage);
  }

  private int[] applyRules(int[] buses, int outage) {
    int[] out = outages.branches(outage);
    for (int branch : out) {
      countCircuit(branch, -1);
    }
    unknown.set(buses);
    derivedSlots.clear();
    for (int bus : buses) {
      revisitAround(bus);
    }
    while (!queue.isEmpty()) {
      while (!queue.isEmpty()) {
        int bus = queue.pop();
        queued.remove(bus);
        examine(bus);
      }
      observeEnclosedGroups();
    }
    for (int branch : out) {
      countCircuit(branch, 1);
    }
    return IntList.filter(buses, unknown::has);
  }

  @Override
  public int[] unobservedBeside(int[] buses, Device device) {
    device.circuits().forEach(circuit -> count(Measurement.flow(device.bus(), circuit), 1));
    int[] left = unobserved(buses, INTACT);
    device.circuits().forEach(circuit -> count(Measurement.flow(device.bus(), circuit), -1));
    return left;
  }

  private void countCircuit(int branch, int change) {
    countMeter(branch, change);
    liveCircuits[slot(graph.from(branch), graph.to(branch))] += change;
    liveCircuits[slot(graph.to(branch), graph.from(branch))] += change;
  }

  private void revisit(int bus) {
    if (queued.add(bus)) {
      queue.add(bus);
    }
  }

  private void revisitAround(int bus) {
    revisit(bus);
    for (int i = 0; i < graph.degree(bus); i++) {
      if (injections[graph.neighbour(bus, i)] > 0) {
        revisit(graph.neighbour(bus, i));
      }
    }
  }

  private void observe(int bus) {
    unknown.remove(bus);
    revisitAround(bus);
  }

  private void examine(int bus) {
    boolean known = !unknown.has(bus);
    int unknownCurrents = 0;
    int last = -1;
    for (int i = 0; i < graph.degree(bus); i++) {
      int neighbour = graph.neighbour(bus, i);
      if (known && !unknown.has(neighbour) || liveCircuits[firstSlot[bus] + i] == 0) {
        continue;
      }
      if (meteredCircuits[firstSlot[bus] + i] == 0 && !derivedSlots.has(firstSlot[bus] + i)) {
        unknownCurrents++;
        last = neighbour;
      } else if (known) {
        listener.carried(bus, neighbour, meteredCircuits[firstSlot[bus] + i] > 0);
        observe(neighbour);
      } else if (!unknown.has(neighbour)) {
        listener.carried(neighbour, bus, meteredCircuits[firstSlot[bus] + i] > 0);
        observe(bus);
        return;
      }
    }
    if (injections[bus] == 0 || !known && !topological) {
      return;
    }
    if (unknownCurrents == 1) {
      listener.balanced(bus, last);
      derivedSlots.add(slot(bus, last));
      derivedSlots.add(slot(last, bus));
      revisit(bus);
      revisit(last);
    }
    if (!known) {
      groupSeeds.add(bus);
    }
  }

  private void observeEnclosedGroups() {
    grouped.clear();
    IntList group = new IntList();
    while (!groupSeeds.isEmpty()) {
      int seed = groupSeeds.pop();
      if (unknown.has(seed) && grouped.add(seed)) {
        group.clear();
        group.add(seed);
        if (growIsEnclosed(group)) {
          listener.enclosed(group);
          for (int i = 0; i < group.size(); i++) {
            observe(group.get(i));
          }
        }
      }
    }
  }

  /**
   * Grows a group of unobserved injection buses; tells whether all around it, and some, are
   * observed.
   */
  private boolean growIsEnclosed(IntList group) {
    boolean anchored = false;
    boolean open = false;
    for (int next = 0; next < group.size(); next++) {
      int bus = group.get(next);
      for (int i = 0; i < graph.degree(bus); i++) {
        int neighbour = graph.neighbour(bus, i);
        if (liveCircuits[firstSlot[bus] + i] == 0) {
          continue;
        }
        if (!unknown.has(neighbour)) {
          anchored = true;
        } else if (injections[neighbour] == 0) {
          open = true;
        } else if (grouped.add(neighbour)) {
          group.add(neighbour);
        }
      }
    }
    return anchored && !open;
  }
}
