package org.phasorplan.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.phasorplan.core.Graph;

/**
 * Writes each bus's label where it hides least, and leaves out one that would cover a bus or
 * another label.
 */
final class Labels {
  private static final int CELL = 2;
  private static final int SQUARE = 50;
  private static final int DIRECTIONS = 12;
  private static final int MAX_LENGTH = 24;
  private static final double NAMES_SCALE = 85;
  private static final int PIXELS_PER_NAME = 4000;
  private static final int MAX_CELLS = 40_000_000;

  private final Diagram diagram;
  private final Points at;
  private final Viewport view;
  private final Surface surface;
  private final double radius;
  private final int columns;
  private final int rows;
  private final BitSet taken = new BitSet();
  private final BitSet crossed = new BitSet();
  private final BitSet ringed = new BitSet();
  private final Map<Long, List<Integer>> around = new HashMap<>();

  Labels(Diagram diagram, Points at, Viewport view, Surface surface, double radius) {
    this.radius = radius;
    this.diagram = diagram;
    this.at = at;
    this.view = view;
    this.surface = surface;
    columns = view.width() / CELL + 1;
    rows = Math.min(view.height() / CELL + 1, MAX_CELLS / columns);
    diagram.meters().stream()
        .filter(meter -> meter.branch() < 0)
        .forEach(meter -> ringed.set(meter.bus()));
  }

  private double room(int bus) {
    return radius * (ringed.get(bus) ? 1.6 : 1.1);
  }

  /** The substations with a device or a fault come first, and the others once there is room. */
  void paintSites(int[] buses, SiteMap map) {
    int[] named =
        Arrays.stream(buses)
            .filter(bus -> !diagram.isFaint(bus))
            .filter(
                bus ->
                    view.scale() >= NAMES_SCALE
                        || diagram.shown(bus).holdsPmu()
                        || diagram.shown(bus).isAlarming())
            .boxed()
            .sorted(Comparator.comparingInt(bus -> diagram.shown(bus).rank()))
            .mapToInt(bus -> bus)
            .toArray();
    // More names than this would hide the map.
    if (named.length <= view.width() * view.height() / PIXELS_PER_NAME) {
      keepClear(named);
      Arrays.stream(named).forEach(bus -> place(bus, map.name(bus), false));
    }
  }

  private void keepClear(int[] buses) {
    Graph graph = diagram.network().graph();
    for (int bus : buses) {
      take(new Box(at.x[bus], at.y[bus], 0.8 * room(bus), 0.8 * room(bus)));
      for (int i = 0; i < 9; i++) {
        around
            .computeIfAbsent(
                square(at.x[bus] + SQUARE * (i / 3 - 1), at.y[bus] + SQUARE * (i % 3 - 1)),
                key -> new ArrayList<>())
            .add(bus);
      }
      for (int i = 0; i < graph.degree(bus); i++) {
        cross(bus, graph.neighbour(bus, i));
      }
    }
  }

  void paint(int[] visible) {
    int[] buses = Arrays.stream(visible).filter(bus -> !diagram.isFaint(bus)).toArray();
    keepClear(buses);
    for (int bus : buses) {
      String label = diagram.network().label(bus);
      String name = diagram.network().bus(bus).name();
      boolean named =
          !name.isEmpty()
              && (diagram.prefersNames()
                  ? place(bus, name, false)
                  : view.scale() >= NAMES_SCALE && place(bus, label + " " + name, true));
      if (!named) {
        place(bus, label, false);
      }
    }
  }

  /** By its centre and half its sides. */
  private record Box(double x, double y, double halfWidth, double halfHeight) {}

  /**
   * @param aloof whether the text is rather left out than put close to another bus
   */
  private boolean place(int bus, String whole, boolean aloof) {
    String line = whole.replaceAll("[\\p{Cc}\\s]+", " ");
    String text =
        line.codePointCount(0, line.length()) > MAX_LENGTH
            ? line.substring(0, line.offsetByCodePoints(0, MAX_LENGTH - 1)) + "\u2026"
            : line;
    double halfWidth = surface.textWidth(text) / 2 + 1;
    double halfHeight = Surface.FONT_SIZE / 2.0;
    Box best = null;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < DIRECTIONS && least > 0; i++) {
      double cos = StrictMath.cos(2 * Math.PI * i / DIRECTIONS);
      double sin = -StrictMath.sin(2 * Math.PI * i / DIRECTIONS);
      double gap = room(bus) + CELL;
      Box box =
          new Box(
              at.x[bus] + cos * gap + clamp(1.5 * cos) * halfWidth,
              at.y[bus] + sin * gap + clamp(1.5 * sin) * halfHeight,
              halfWidth,
              halfHeight);
      if (!isInside(box) || count(taken, box) > 0) {
        continue;
      }
      int crowding = rivals(bus, box);
      int lines = aloof && crowding > 0 ? Integer.MAX_VALUE : count(crossed, box) + crowding;
      if (lines < least) {
        least = lines;
        best = box;
      }
    }
    if (best != null) {
      take(best);
      surface.text(best.x - halfWidth + 1, best.y, text);
    }
    return best != null;
  }

  /** A label close to another bus could be taken for that one's. */
  private int rivals(int bus, Box box) {
    int penalty = 0;
    Set<Integer> near = new HashSet<>();
    for (double x : new double[] {box.x - box.halfWidth, box.x, box.x + box.halfWidth}) {
      near.addAll(around.getOrDefault(square(x, box.y), List.of()));
    }
    for (int other : near) {
      double gap =
          Points.length(
              Math.max(0, Math.abs(at.x[other] - box.x) - box.halfWidth),
              Math.max(0, Math.abs(at.y[other] - box.y) - box.halfHeight));
      penalty += other == bus ? 0 : (int) (2 * Math.max(0, room(other) + 9 - gap));
    }
    return penalty;
  }

  private static long square(double x, double y) {
    return (long) Math.floor(x / SQUARE) * 1_000_003 + (long) Math.floor(y / SQUARE);
  }

  private static double clamp(double value) {
    return Math.max(-1, Math.min(1, value));
  }

  private boolean isInside(Box box) {
    return box.x > box.halfWidth
        && box.x + box.halfWidth < view.width()
        && box.y > box.halfHeight
        && box.y + box.halfHeight < view.height();
  }

  private static int cell(double pixel, int count) {
    return (int) Math.max(0, Math.min(count - 1, pixel / CELL));
  }

  /** Marks the half of a corridor that is nearer to {@code bus}. */
  private void cross(int bus, int far) {
    double length = at.distance(bus, far);
    for (int step = 0; step < Math.min(length / 2, view.width()); step += CELL) {
      double share = step / length;
      crossed.set(
          cell(at.y[bus] + share * (at.y[far] - at.y[bus]), rows) * columns
              + cell(at.x[bus] + share * (at.x[far] - at.x[bus]), columns));
    }
  }

  private void forEachCell(Box box, IntConsumer visit) {
    for (int row = cell(box.y - box.halfHeight, rows);
        row <= cell(box.y + box.halfHeight, rows);
        row++) {
      for (int column = cell(box.x - box.halfWidth, columns);
          column <= cell(box.x + box.halfWidth, columns);
          column++) {
        visit.accept(row * columns + column);
      }
    }
  }

  private void take(Box box) {
    forEachCell(box, taken::set);
  }

  private int count(BitSet cells, Box box) {
    int[] count = {0};
    forEachCell(box, cell -> count[0] += cells.get(cell) ? 1 : 0);
    return count[0];
  }
}
