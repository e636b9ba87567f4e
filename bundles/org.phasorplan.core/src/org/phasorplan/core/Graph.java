package org.phasorplan.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The connections of a network, by the indices of its buses and branches. */
public final class Graph {
  private final int[] ends;
  private final int[][] branchesAt;
  private final int[][] neighbours;
  private final BitSet parallel = new BitSet();

  Graph(int busCount, int[] ends) {
    this.ends = ends;
    int[] count = new int[busCount];
    for (int bus : ends) {
      count[bus]++;
    }
    branchesAt = new int[busCount][];
    for (int bus = 0; bus < busCount; bus++) {
      branchesAt[bus] = new int[count[bus]];
    }
    for (int end = ends.length - 1; end >= 0; end--) {
      branchesAt[ends[end]][--count[ends[end]]] = end / 2;
    }
    neighbours = new int[busCount][];
    int[] firstBranchTo = new int[busCount];
    Arrays.fill(firstBranchTo, -1);
    for (int bus = 0; bus < busCount; bus++) {
      neighbours[bus] = distinctNeighbours(bus, firstBranchTo);
    }
  }

  private int[] distinctNeighbours(int bus, int[] firstBranchTo) {
    int[] distinct = new int[branchesAt[bus].length];
    int size = 0;
    for (int branch : branchesAt[bus]) {
      int far = farEnd(branch, bus);
      if (firstBranchTo[far] < 0) {
        firstBranchTo[far] = branch;
        distinct[size++] = far;
      } else {
        parallel.set(branch);
        parallel.set(firstBranchTo[far]);
      }
    }
    for (int i = 0; i < size; i++) {
      firstBranchTo[distinct[i]] = -1;
    }
    Arrays.sort(distinct, 0, size);
    return size == distinct.length ? distinct : Arrays.copyOf(distinct, size);
  }

  public int busCount() {
    return neighbours.length;
  }

  public int branchCount() {
    return ends.length / 2;
  }

  /** The number of the bus's neighbours, which is that of its corridors. */
  public int degree(int bus) {
    return neighbours[bus].length;
  }

  /** The bus's {@code i}-th neighbour, ascending. */
  public int neighbour(int bus, int i) {
    return neighbours[bus][i];
  }

  /** The position of {@code other} among the bus's neighbours; negative if it is none. */
  public int neighbourIndex(int bus, int other) {
    return Arrays.binarySearch(neighbours[bus], other);
  }

  /** The bus and then its neighbours: what a PMU there observes, and from where it is observed. */
  public int[] reach(int bus) {
    int[] reach = new int[degree(bus) + 1];
    reach[0] = bus;
    System.arraycopy(neighbours[bus], 0, reach, 1, degree(bus));
    return reach;
  }

  /** The number of branches at the bus, parallel ones counted singly. */
  public int branchDegree(int bus) {
    return branchesAt[bus].length;
  }

  /** The bus's {@code i}-th branch, ascending. */
  public int branchAt(int bus, int i) {
    return branchesAt[bus][i];
  }

  public int from(int branch) {
    return ends[2 * branch];
  }

  public int to(int branch) {
    return ends[2 * branch + 1];
  }

  public int farEnd(int branch, int bus) {
    return from(branch) == bus ? to(branch) : from(branch);
  }

  public boolean hasParallel(int branch) {
    return parallel.get(branch);
  }

  /** For each bus, the first bus of its island. */
  public int[] islands() {
    DisjointSets islands = new DisjointSets(busCount());
    for (int branch = 0; branch < branchCount(); branch++) {
      islands.join(from(branch), to(branch));
    }
    return IntStream.range(0, busCount()).map(islands::least).toArray();
  }

  public int islandCount() {
    return (int) Arrays.stream(islands()).distinct().count();
  }

  /** The branches whose outage splits an island. */
  public BitSet bridges() {
    BitSet bridges = new BitSet();
    int[] found = new int[busCount()];
    int[] low = new int[busCount()];
    int[] enteredBy = new int[busCount()];
    int[] tried = new int[busCount()];
    int clock = 0;
    for (int root = 0; root < busCount(); root++) {
      if (found[root] > 0) {
        continue;
      }
      enteredBy[root] = -1;
      found[root] = ++clock;
      low[root] = clock;
      int bus = root;
      while (bus != root || tried[root] < branchDegree(root)) {
        if (tried[bus] == branchDegree(bus)) {
          int parent = farEnd(enteredBy[bus], bus);
          bridges.set(enteredBy[bus], low[bus] > found[parent]);
          low[parent] = Math.min(low[parent], low[bus]);
          bus = parent;
          continue;
        }
        int branch = branchAt(bus, tried[bus]++);
        int far = farEnd(branch, bus);
        if (found[far] == 0) {
          enteredBy[far] = branch;
          found[far] = ++clock;
          low[far] = clock;
          bus = far;
        } else if (branch != enteredBy[bus]) {
          low[bus] = Math.min(low[bus], found[far]);
        }
      }
    }
    return bridges;
  }
}
