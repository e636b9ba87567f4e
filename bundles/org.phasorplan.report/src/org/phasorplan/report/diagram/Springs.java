package org.phasorplan.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places a connected graph by Hu's multilevel spring-electrical method: branches pull, all buses
 * repel, and each level starts from the drawing of a coarser graph.
 */
final class Springs {
  private static final int ROUNDS = 120;
  private static final double COOLING = 0.965;

  /** A larger graph is only seen from afar, so its finer levels get few rounds. */
  static final int LARGE = 20_000;

  private static final int MOVES_OF_LARGE = 200_000;
  private static final int LEAST_ROUNDS = 3;

  private Springs() {}

  static Points layOut(int[][] neighbours, Random random) {
    return layOut(
        neighbours, neighbours.length > LARGE ? MOVES_OF_LARGE : Integer.MAX_VALUE, random);
  }

  /**
   * @param moves the most on each level
   */
  private static Points layOut(int[][] neighbours, int moves, Random random) {
    Points points = new Points(neighbours.length);
    int[] group = groups(neighbours, random);
    int groups = Arrays.stream(group).max().orElse(0) + 1;
    Points coarse =
        groups < 3 ? new Points(groups) : layOut(merged(neighbours, group, groups), moves, random);
    double growth = Math.sqrt((double) neighbours.length / groups);
    for (int bus = 0; bus < group.length; bus++) {
      points.x[bus] = growth * coarse.x[group[bus]] + random.nextDouble();
      points.y[bus] = growth * coarse.y[group[bus]] + random.nextDouble();
    }
    relax(neighbours, points, Math.max(LEAST_ROUNDS, Math.min(ROUNDS, moves / group.length)));
    return points;
  }

  /**
   * Pairs each bus with a neighbour. One whose neighbours are all taken joins a pair, so every
   * level halves.
   */
  private static int[] groups(int[][] neighbours, Random random) {
    int[] group = new int[neighbours.length];
    Arrays.fill(group, -1);
    List<Integer> order =
        IntStream.range(0, group.length).boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(order, random);
    order.sort(Comparator.comparingInt(bus -> neighbours[bus].length));
    int count = 0;
    for (int bus : order) {
      if (group[bus] < 0) {
        int partner =
            Arrays.stream(neighbours[bus])
                .boxed()
                .min(
                    Comparator.<Integer, Boolean>comparing(far -> group[far] >= 0)
                        .thenComparing(far -> neighbours[far].length))
                .orElse(bus);
        group[partner] = group[partner] < 0 ? count++ : group[partner];
        group[bus] = group[partner];
      }
    }
    return group;
  }

  private static int[][] merged(int[][] neighbours, int[] group, int groups) {
    List<Set<Integer>> coarse = Stream.<Set<Integer>>generate(TreeSet::new).limit(groups).toList();
    for (int bus = 0; bus < group.length; bus++) {
      for (int far : neighbours[bus]) {
        if (group[far] != group[bus]) {
          coarse.get(group[bus]).add(group[far]);
        }
      }
    }
    return coarse.stream()
        .map(set -> set.stream().mapToInt(far -> far).toArray())
        .toArray(int[][]::new);
  }

  private static void relax(int[][] neighbours, Points points, int rounds) {
    double step = 2;
    for (int round = 0; round < rounds; round++) {
      Layout.checkInterrupt();
      Charges charges = new Charges(points);
      for (int bus = 0; bus < neighbours.length; bus++) {
        double[] force = charges.repulsion(bus);
        for (int far : neighbours[bus]) {
          double length = points.distance(bus, far);
          force[0] += (points.x[far] - points.x[bus]) * length;
          force[1] += (points.y[far] - points.y[bus]) * length;
        }
        double strength = Math.max(1e-9, Points.length(force[0], force[1]));
        points.x[bus] += step * force[0] / strength;
        points.y[bus] += step * force[1] / strength;
      }
      step *= StrictMath.pow(COOLING, (double) ROUNDS / rounds);
    }
  }
}
