package org.phasorplan.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.DisjointSets;
import org.phasorplan.core.Network;

/**
 * Seeded grids of any size. Buses lie in a plane and are joined to near ones, until each has a
 * degree drawn from a real grid.
 */
final class SyntheticGrid {
  private static final int TIES = 6;

  private final int side;
  private final Random random = new Random(1);
  private final int[] wanted;
  private final DisjointSets joined;
  private final Set<Long> pairs = new HashSet<>();
  private final StringBuilder branches = new StringBuilder();

  private SyntheticGrid(int size) {
    side = (int) Math.ceil(Math.sqrt(size));
    wanted = new int[size];
    joined = new DisjointSets(size);
  }

  /**
   * Writes a MATPOWER file. Each bus copies its degree, and whether it injects, from a random bus
   * of the model.
   */
  static void write(Network model, int size, Path file) throws IOException {
    SyntheticGrid grid = new SyntheticGrid(size);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("function mpc = synthetic\nmpc.baseMVA = 100;\nmpc.bus = [\n");
      for (int bus = 0; bus < size; bus++) {
        int twin = grid.random.nextInt(model.busCount());
        grid.wanted[bus] = model.graph().degree(twin);
        out.write(
            (bus + 1) + " 1 " + (model.injects(twin) ? 1 : 0) + " 0 0 0 1 1 0 110 1 1.1 0.9;\n");
      }
      grid.connect();
      out.append("];\nmpc.gen = [];\nmpc.branch = [\n").append(grid.branches).append("];\n");
    }
  }

  /** Copies of the model, of so many buses in all, each tied to the one before it at random. */
  static Network copies(Network model, int size) {
    Random random = new Random(1);
    Network.Builder grid = Network.builder(model.name());
    for (int copy = 0; copy < size / model.busCount(); copy++) {
      String own = copy + "/";
      for (int bus = 0; bus < model.busCount(); bus++) {
        grid.add(Bus.of(own + bus).withBoundary(model.injects(bus)));
      }
      for (int branch = 0; branch < model.branchCount(); branch++) {
        grid.add(
            Branch.line(
                own + model.graph().from(branch),
                own + model.graph().to(branch),
                model.branch(branch).reactance()));
      }
      for (int tie = 0; copy > 0 && tie < TIES; tie++) {
        grid.add(Branch.line(anyBus(model, copy, random), anyBus(model, copy - 1, random), 0.05));
      }
    }
    return grid.build();
  }

  private static String anyBus(Network model, int copy, Random random) {
    return copy + "/" + random.nextInt(model.busCount());
  }

  private void connect() {
    // Branches that join two islands come first, so that few have to be added beyond the degrees.
    for (int pass = 0; pass < 60; pass++) {
      for (int bus = 0; bus < wanted.length; bus++) {
        int other = wanted[bus] > 0 ? near(bus, 1 + pass % 40 / 12) : bus;
        if (other != bus
            && wanted[other] > 0
            && (pass >= 40 || joined.least(bus) != joined.least(other))) {
          join(bus, other);
        }
      }
    }
    for (int bus = 1; bus < wanted.length; bus++) {
      int other = bus % side > 0 ? bus - 1 : bus - side;
      if (joined.least(bus) != joined.least(other)) {
        join(bus, other);
      }
    }
  }

  private int near(int bus, int reach) {
    int x = bus % side + random.nextInt(-reach, reach + 1);
    int other = (bus / side + random.nextInt(-reach, reach + 1)) * side + x;
    return x < 0 || x >= side || other < 0 || other >= wanted.length ? bus : other;
  }

  private void join(int a, int b) {
    if (pairs.add((long) Math.min(a, b) * wanted.length + Math.max(a, b))) {
      wanted[a]--;
      wanted[b]--;
      joined.join(a, b);
      branches.append(
          (a + 1) + " " + (b + 1) + " 0 0.0" + random.nextInt(1000, 10_000) + " 0 0 0 0 0 0 1;\n");
    }
  }
}
