package org.phasorplan.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Places a connected graph so that distances on the page follow those in the graph, by stochastic
 * gradient descent on the stress (Zheng, Pawar and Goodman). A large graph keeps only its near
 * pairs and those with a few pivots, each of which stands for the buses around it.
 */
final class Stress {
  private static final int ROUNDS = 30;
  private static final int NEAR = 24;
  private static final int ALL_PAIRS_UP_TO = 400;
  private static final int MAX_PIVOT_TERMS = 250_000;

  /** Pulls {@code bus} towards its distance from {@code other}. */
  private record Term(int bus, int other, float distance, float weight) {}

  private final int[][] neighbours;
  private final List<Term> terms = new ArrayList<>();
  private final int[] hops;
  private final int[] reached;

  Stress(int[][] neighbours) {
    this.neighbours = neighbours;
    int count = neighbours.length;
    hops = new int[count];
    reached = new int[count];
    Arrays.fill(hops, -1);
    for (int bus = 0; bus < count; bus++) {
      int found = search(bus, count <= ALL_PAIRS_UP_TO ? count : NEAR);
      for (int i = 1; i < found; i++) {
        add(bus, reached[i], hops[reached[i]], 1);
      }
      forget(found);
    }
    if (count > ALL_PAIRS_UP_TO) {
      addPivots(Math.max(8, Math.min(60, MAX_PIVOT_TERMS / count)));
    }
  }

  private void add(int bus, int other, int distance, int standsFor) {
    terms.add(new Term(bus, other, distance, (float) standsFor / distance / distance));
  }

  /** Breadth first, until {@code limit} buses and all the start's own neighbours are found. */
  private int search(int start, int limit) {
    int found = 0;
    reached[found++] = start;
    hops[start] = 0;
    for (int next = 0; next < found && found < limit; next++) {
      for (int far : neighbours[reached[next]]) {
        if (hops[far] < 0 && (next == 0 || found < limit)) {
          hops[far] = hops[reached[next]] + 1;
          reached[found++] = far;
        }
      }
    }
    return found;
  }

  private void forget(int found) {
    for (int i = 0; i < found; i++) {
      hops[reached[i]] = -1;
    }
  }

  private void addPivots(int count) {
    int[] pivots = new int[count];
    int[][] distances = new int[count][];
    int[] nearest = new int[hops.length];
    for (int p = 0, farthest = 0; p < count; p++) {
      pivots[p] = farthest;
      int found = search(farthest, hops.length);
      distances[p] = hops.clone();
      forget(found);
      for (int bus = 0; bus < hops.length; bus++) {
        nearest[bus] = distances[p][bus] < distances[nearest[bus]][bus] ? p : nearest[bus];
      }
      for (int bus = 0; bus < hops.length; bus++) {
        farthest =
            distances[nearest[bus]][bus] > distances[nearest[farthest]][farthest] ? bus : farthest;
      }
    }
    for (int p = 0; p < count; p++) {
      // The pivot stands for those of its buses that are nearer to it than to the bus that is
      // pulled.
      int[] within = new int[hops.length + 1];
      for (int bus = 0; bus < hops.length; bus++) {
        within[distances[p][bus]] += nearest[bus] == p ? 1 : 0;
      }
      Arrays.parallelPrefix(within, Integer::sum);
      for (int bus = 0; bus < hops.length; bus++) {
        if (distances[p][bus] > 1) {
          add(bus, pivots[p], distances[p][bus], within[distances[p][bus] / 2]);
        }
      }
    }
  }

  Points layOut(Random random) {
    Points points = new Points(neighbours.length);
    Arrays.setAll(points.x, bus -> random.nextDouble());
    Arrays.setAll(points.y, bus -> random.nextDouble());
    Collections.shuffle(terms, random);
    double first = 1 / terms.stream().mapToDouble(Term::weight).min().orElse(1);
    for (int round = 0; round < ROUNDS; round++) {
      Layout.checkInterrupt();
      double step = first * StrictMath.pow(0.02 / first, round / (ROUNDS - 1.0));
      int start = random.nextInt(Math.max(1, terms.size()));
      terms.subList(start, terms.size()).forEach(term -> pull(points, term, step));
      terms.subList(0, start).forEach(term -> pull(points, term, step));
    }
    return points;
  }

  private static void pull(Points points, Term term, double step) {
    double dx = points.x[term.bus] - points.x[term.other];
    double dy = points.y[term.bus] - points.y[term.other];
    double length = Math.max(1e-9, Points.length(dx, dy));
    double share = Math.min(1, step * term.weight) * (length - term.distance) / (2 * length);
    points.x[term.bus] -= share * dx;
    points.y[term.bus] -= share * dy;
  }
}
