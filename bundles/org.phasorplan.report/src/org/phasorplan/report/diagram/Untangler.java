package org.phasorplan.report.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Makes a drawing legible: moves one bus at a time to where it crowds fewer buses, lies on fewer
 * corridors and makes fewer of them cross.
 */
final class Untangler {
  private static final double BUS_ROOM = 0.8;
  private static final double CORRIDOR_ROOM = 0.3;
  private static final double CROSSING = 1.2;
  private static final double CELL = 1.5;
  private static final int TRIES = 6;

  /** Bounds the work by counting, since a clock would give another drawing on another machine. */
  private static final long MAX_COMPARISONS = 150_000_000;

  private final int[][] neighbours;
  private final Points points;
  private final double[] x;
  private final double[] y;
  private final Map<Long, List<Integer>> cells = new HashMap<>();
  private final int[] seen;
  private int visit;
  private final int[] near;
  private int nearCount;
  private long comparisons;

  Untangler(int[][] neighbours, Points points) {
    this.neighbours = neighbours;
    this.points = points;
    x = points.x;
    y = points.y;
    seen = new int[x.length];
    near = new int[x.length];
  }

  /** Returns what is left of the clutter, to compare drawings of one graph. */
  double improve(BitSet movable, int rounds, Random random) {
    double clutter = 0;
    for (int round = 0; round < rounds && comparisons < MAX_COMPARISONS; round++) {
      Layout.checkInterrupt();
      index();
      double reach = 0.15 + 1.2 * (1 - (double) round / rounds);
      clutter = 0;
      for (int bus = movable.nextSetBit(0);
          bus >= 0 && comparisons < MAX_COMPARISONS;
          bus = movable.nextSetBit(bus + 1)) {
        clutter += move(bus, reach, random);
      }
    }
    return clutter;
  }

  private static long cell(double value) {
    return (long) Math.floor(value / CELL);
  }

  private static long key(long column, long row) {
    return column * 1_000_003 + row;
  }

  private void index() {
    cells.clear();
    for (int bus = 0; bus < x.length; bus++) {
      cells.computeIfAbsent(key(cell(x[bus]), cell(y[bus])), key -> new ArrayList<>()).add(bus);
    }
  }

  /** The buses around this one, and the far ends of their corridors. */
  private void gather(int bus) {
    seen[bus] = ++visit;
    nearCount = 0;
    for (int i = 0; i < 9; i++) {
      for (int other :
          cells.getOrDefault(key(cell(x[bus]) + i / 3 - 1, cell(y[bus]) + i % 3 - 1), List.of())) {
        include(other);
        for (int far : neighbours[other]) {
          include(far);
        }
      }
    }
  }

  private void include(int bus) {
    if (seen[bus] != visit) {
      seen[bus] = visit;
      near[nearCount++] = bus;
    }
  }

  private double move(int bus, double reach, Random random) {
    gather(bus);
    double best = clutter(bus, Double.MAX_VALUE);
    for (int i = 0; i < TRIES; i++) {
      double oldX = x[bus];
      double oldY = y[bus];
      // A step from a neighbour's place lets a bus jump over a corridor.
      int from =
          i == 0 && neighbours[bus].length > 0
              ? neighbours[bus][random.nextInt(neighbours[bus].length)]
              : bus;
      double step = from == bus ? reach * random.nextDouble() : 1;
      x[bus] = x[from] + step * (2 * random.nextDouble() - 1);
      y[bus] = y[from] + step * (2 * random.nextDouble() - 1);
      double tried = clutter(bus, best);
      if (tried < best) {
        best = tried;
      } else {
        x[bus] = oldX;
        y[bus] = oldY;
      }
    }
    return best;
  }

  private double clutter(int bus, double enough) {
    double sum = 0;
    for (int far : neighbours[bus]) {
      double stretch = points.distance(bus, far) - 1;
      sum += 0.5 * stretch * stretch;
    }
    for (int i = 0; i < nearCount && sum < enough; i++) {
      int other = near[i];
      sum += 12 * intrusion(points.distance(bus, other), BUS_ROOM);
      for (int far : neighbours[bus]) {
        sum += far == other ? 0 : lyingOn(other, bus, far);
      }
      for (int end : neighbours[other]) {
        if (end > other && end != bus && seen[end] == visit) {
          sum += lyingOn(bus, other, end) + CROSSING * crossings(bus, other, end);
        }
      }
      comparisons += (1L + neighbours[bus].length) * (1 + neighbours[other].length);
    }
    return sum;
  }

  private static double intrusion(double distance, double room) {
    double share = Math.max(0, 1 - distance / room);
    return share * share;
  }

  private double lyingOn(int bus, int a, int b) {
    double dx = x[b] - x[a];
    double dy = y[b] - y[a];
    double along = (x[bus] - x[a]) * dx + (y[bus] - y[a]) * dy;
    double square = dx * dx + dy * dy;
    double side = side(a, b, bus);
    boolean clear =
        along <= 0 || along >= square || side * side >= CORRIDOR_ROOM * CORRIDOR_ROOM * square;
    return clear ? 0 : 4 * intrusion(Math.abs(side) / Math.sqrt(square), CORRIDOR_ROOM);
  }

  private int crossings(int bus, int a, int b) {
    int count = 0;
    double own = side(a, b, bus);
    for (int far : neighbours[bus]) {
      if (far != a
          && far != b
          && own * side(a, b, far) < 0
          && side(bus, far, a) * side(bus, far, b) < 0) {
        count++;
      }
    }
    return count;
  }

  private double side(int a, int b, int point) {
    return (x[b] - x[a]) * (y[point] - y[a]) - (y[b] - y[a]) * (x[point] - x[a]);
  }
}
