package org.phasorplan.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the switches and the states of service make of the declared buses and branches. */
final class Topology {
  private final List<Bus> declaredBuses;
  private final List<Branch> declaredBranches;
  private final Map<String, Integer> declaredByLabel;

  /** For each declared bus, its index here, or -1 if it is out of service. */
  final int[] busOfDeclared;

  /** The first declared bus of each. */
  final List<Bus> buses = new ArrayList<>();

  /** All the members of the buses that have several. */
  final Map<Integer, List<Bus>> merged = new HashMap<>();

  final BitSet stars = new BitSet();
  final List<Branch> branches = new ArrayList<>();

  /** Each branch's place among all that are declared. */
  final int[] declaredIndex;

  /** Each branch's place among those declared between its ends, from 1. */
  final List<Integer> ordinals = new ArrayList<>();

  final Graph graph;

  Topology(
      List<Bus> declaredBuses,
      List<Branch> declaredBranches,
      Map<String, Integer> declaredByLabel) {
    this.declaredBuses = declaredBuses;
    this.declaredBranches = declaredBranches;
    this.declaredByLabel = declaredByLabel;
    busOfDeclared = mergeBuses();
    declaredIndex = new int[declaredBranches.size()];
    graph = connect();
  }

  private int[] mergeBuses() {
    DisjointSets joined = new DisjointSets(declaredBuses.size());
    for (Branch branch : declaredBranches) {
      if (branch.kind() == Branch.Kind.SWITCH && isLive(branch)) {
        joined.join(declaredByLabel.get(branch.from()), declaredByLabel.get(branch.to()));
      }
    }
    int[] index = new int[declaredBuses.size()];
    for (int declared = 0; declared < index.length; declared++) {
      Bus bus = declaredBuses.get(declared);
      int first = joined.least(declared);
      if (!bus.isInService()) {
        index[declared] = -1;
        continue;
      }
      if (first == declared) {
        index[declared] = buses.size();
        // Clearing the last bit of a set takes time in its length, so it is not set first.
        stars.set(buses.size(), bus.isStar());
        buses.add(bus);
      } else {
        index[declared] = index[first];
        merged
            .computeIfAbsent(index[first], into -> new ArrayList<>(List.of(buses.get(into))))
            .add(bus);
        if (!bus.isStar()) {
          stars.clear(index[first]);
        }
      }
    }
    return index;
  }

  private Graph connect() {
    int[] ends = new int[2 * declaredBranches.size()];
    Map<Long, Integer> parallels = new HashMap<>();
    for (int declared = 0; declared < declaredBranches.size(); declared++) {
      Branch branch = declaredBranches.get(declared);
      int from = declaredByLabel.get(branch.from());
      int to = declaredByLabel.get(branch.to());
      if (branch.kind() == Branch.Kind.SWITCH) {
        continue;
      }
      // Branches out of service are numbered too, so that switching one renames no other.
      long pair = (long) Math.min(from, to) * declaredBuses.size() + Math.max(from, to);
      int ordinal = parallels.getOrDefault(pair, 0) + 1;
      parallels.put(pair, ordinal);
      if (branch.inService()
          && Math.min(busOfDeclared[from], busOfDeclared[to]) >= 0
          && busOfDeclared[from] != busOfDeclared[to]) {
        ends[2 * branches.size()] = busOfDeclared[from];
        ends[2 * branches.size() + 1] = busOfDeclared[to];
        declaredIndex[branches.size()] = declared;
        branches.add(branch);
        ordinals.add(ordinal);
      }
    }
    return new Graph(buses.size(), Arrays.copyOf(ends, 2 * branches.size()));
  }

  private boolean isLive(Branch branch) {
    return branch.inService()
        && declaredBuses.get(declaredByLabel.get(branch.from())).isInService()
        && declaredBuses.get(declaredByLabel.get(branch.to())).isInService();
  }
}
