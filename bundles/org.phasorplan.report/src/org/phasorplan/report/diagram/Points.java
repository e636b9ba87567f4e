package org.phasorplan.report.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Coordinates that are being worked on: x to the right and y down, with a usual branch 1 long. */
final class Points {
  final double[] x;
  final double[] y;

  Points(int count) {
    x = new double[count];
    y = new double[count];
  }

  int count() {
    return x.length;
  }

  double distance(int a, int b) {
    return length(x[a] - x[b], y[a] - y[b]);
  }

  static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Scales so that the median corridor is 1 long. Those of no length do not count. */
  void scaleToCorridors(int[][] neighbours, BitSet among) {
    double[] lengths =
        among.stream()
            .boxed()
            .flatMapToDouble(
                a ->
                    Arrays.stream(neighbours[a])
                        .filter(among::get)
                        .mapToDouble(b -> distance(a, b)))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    double spread = Math.max(range(x), range(y));
    double unit =
        lengths.length > 0
            ? lengths[lengths.length / 2]
            : spread > 0 ? spread / Math.sqrt(count()) : 1;
    // One bus far away must not make the drawing endless.
    unit = Math.max(unit, spread / (20.0 * count()));
    for (int i = 0; i < count(); i++) {
      x[i] /= unit;
      y[i] /= unit;
    }
  }

  /** Turns the longest extent to the horizontal, as screens and pages are wide. */
  void turnLevel() {
    double meanX = Arrays.stream(x).average().orElse(0);
    double meanY = Arrays.stream(y).average().orElse(0);
    double difference = 0;
    double product = 0;
    for (int i = 0; i < count(); i++) {
      x[i] -= meanX;
      y[i] -= meanY;
      difference += x[i] * x[i] - y[i] * y[i];
      product += x[i] * y[i];
    }
    double angle = StrictMath.atan2(2 * product, difference) / 2;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    for (int i = 0; i < count(); i++) {
      double along = x[i] * cos + y[i] * sin;
      y[i] = y[i] * cos - x[i] * sin;
      x[i] = along;
    }
  }

  /** Moves the least coordinates to 0. */
  void moveToOrigin() {
    for (double[] axis : List.of(x, y)) {
      double least = Arrays.stream(axis).min().orElse(0);
      Arrays.setAll(axis, i -> axis[i] - least);
    }
  }

  static double range(double[] axis) {
    return Arrays.stream(axis).max().orElse(0) - Arrays.stream(axis).min().orElse(0);
  }
}
