package org.phasorplan.report.diagram;

import java.util.stream.IntStream;

/** The repulsion among all buses, in a tree whose far parts act as one charge (Barnes and Hut). */
final class Charges {
  private static final int LEAF = 6;

  /** The buses from {@code start} to {@code end} of the order. A leaf has no parts. */
  private record Cluster(int start, int end, double x, double y, double size, Cluster[] parts) {}

  private final Points points;
  private final int[] order;
  private final Cluster all;

  Charges(Points points) {
    this.points = points;
    order = IntStream.range(0, points.count()).toArray();
    all = cluster(0, order.length);
  }

  private Cluster cluster(int start, int end) {
    double x = 0;
    double y = 0;
    for (int i = start; i < end; i++) {
      x += points.x[order[i]] / (end - start);
      y += points.y[order[i]] / (end - start);
    }
    double wide = 0;
    double high = 0;
    for (int i = start; i < end; i++) {
      wide = Math.max(wide, Math.abs(points.x[order[i]] - x));
      high = Math.max(high, Math.abs(points.y[order[i]] - y));
    }
    int middle =
        end - start <= LEAF
            ? start
            : wide > high ? split(start, end, points.x, x) : split(start, end, points.y, y);
    return new Cluster(
        start,
        end,
        x,
        y,
        wide * wide + high * high,
        middle == start || middle == end
            ? new Cluster[0]
            : new Cluster[] {cluster(start, middle), cluster(middle, end)});
  }

  private int split(int start, int end, double[] axis, double pivot) {
    int middle = start;
    for (int i = start; i < end; i++) {
      int bus = order[i];
      if (axis[bus] < pivot) {
        order[i] = order[middle];
        order[middle++] = bus;
      }
    }
    return middle;
  }

  /** The x and y of the force on a bus. */
  double[] repulsion(int bus) {
    double[] force = new double[2];
    add(all, bus, force);
    return force;
  }

  private void add(Cluster cluster, int bus, double[] force) {
    double dx = points.x[bus] - cluster.x;
    double dy = points.y[bus] - cluster.y;
    if (dx * dx + dy * dy > 2 * cluster.size + 1) {
      push(dx, dy, cluster.end - cluster.start, force);
    } else if (cluster.parts.length > 0) {
      add(cluster.parts[0], bus, force);
      add(cluster.parts[1], bus, force);
    } else {
      for (int i = cluster.start; i < cluster.end; i++) {
        push(points.x[bus] - points.x[order[i]], points.y[bus] - points.y[order[i]], 1, force);
      }
    }
  }

  // It falls off faster than with the distance, which would squeeze the buses at the rim.
  private static void push(double dx, double dy, int charge, double[] force) {
    double square = dx * dx + dy * dy + 1e-9;
    double strength = charge / (square * Math.sqrt(Math.sqrt(square)));
    force[0] += strength * dx;
    force[1] += strength * dy;
  }
}
