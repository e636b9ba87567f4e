package org.phasorplan.report.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Position;
import org.phasorplan.core.Study;

/**
 * Where each bus is drawn: at the file's coordinates where it has any, else by an automatic layout
 * that is the same on every run and machine. x grows to the right and y down, from 0, and a usual
 * branch is 1 long.
 */
public final class Layout {
  private static final Map<Network, Layout> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final Map<Study, Optional<Layout>> MAPS =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final double GAP = 1.5;

  /**
   * A rectangle of it.
   *
   * @since 0.2
   */
  public record Box(double left, double top, double width, double height) {}

  private final Points points;
  private final Optional<SiteMap> map;
  private final boolean hasSubstations;
  private final double width;
  private final double height;

  private Layout(Points points, Optional<SiteMap> map) {
    this.points = points;
    this.map = map;
    hasSubstations = map.filter(SiteMap::hasSubstations).isPresent();
    points.moveToOrigin();
    width = Points.range(points.x);
    height = Points.range(points.y);
  }

  /**
   * A map if the study knows where most of its own part is, and else that of its network.
   *
   * @since 0.2
   */
  public static Layout of(Study study) {
    if (!MAPS.containsKey(study)) {
      MAPS.put(
          study,
          SiteMap.of(study)
              .map(
                  map ->
                      new Layout(
                          arrange(study.network(), map::position, false), Optional.of(map))));
    }
    return MAPS.get(study).orElseGet(() -> of(study.network()));
  }

  /**
   * Takes a second or two for thousands of buses, once for each network. Interrupting the thread
   * cancels it.
   */
  public static Layout of(Network network) {
    if (!KNOWN.containsKey(network)) {
      KNOWN.put(
          network,
          new Layout(
              arrange(network, bus -> Coordinates.of(network, bus), true), Optional.empty()));
    }
    return KNOWN.get(network);
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private static Points arrange(
      Network network, IntFunction<Optional<Position>> positions, boolean parting) {
    Graph graph = network.graph();
    Points points = new Points(network.busCount());
    BitSet placed =
        Coordinates.apply(
            positions,
            parting,
            neighbours(graph, IntStream.range(0, graph.busCount()).toArray()),
            points);
    int[] island = graph.islands();
    List<int[]> islands =
        IntStream.range(0, island.length)
            .filter(bus -> !placed.get(bus))
            .boxed()
            .collect(Collectors.groupingBy(bus -> island[bus], TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(buses -> buses.stream().mapToInt(bus -> bus).toArray())
            .sorted(Comparator.comparingInt(buses -> -buses.length))
            .toList();
    // The other islands go in rows below what has coordinates.
    double top = placed.isEmpty() ? 0 : Points.range(points.y) + GAP;
    double rowWidth = Math.max(Points.range(points.x), 1.6 * Math.sqrt(island.length));
    double left = 0;
    double rowHeight = 0;
    for (int[] buses : islands) {
      Points drawn = automatic(neighbours(graph, buses));
      rowWidth = Math.max(rowWidth, Points.range(drawn.x));
      if (left > 0 && left + Points.range(drawn.x) > rowWidth) {
        top += rowHeight + GAP;
        left = 0;
        rowHeight = 0;
      }
      for (int i = 0; i < buses.length; i++) {
        points.x[buses[i]] = left + drawn.x[i];
        points.y[buses[i]] = top + drawn.y[i];
      }
      left += Points.range(drawn.x) + GAP;
      rowHeight = Math.max(rowHeight, Points.range(drawn.y));
    }
    return points;
  }

  /** The graph of whole islands, by position in {@code buses}. */
  private static int[][] neighbours(Graph graph, int[] buses) {
    return Arrays.stream(buses)
        .mapToObj(
            bus ->
                IntStream.range(0, graph.degree(bus))
                    .map(i -> Arrays.binarySearch(buses, graph.neighbour(bus, i)))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** The least cluttered of a few drawings. */
  private static Points automatic(int[][] neighbours) {
    int count = neighbours.length;
    BitSet all = new BitSet();
    all.set(0, count);

    Random random = new Random(count);
    Points best = new Points(count);
    double least = Double.MAX_VALUE;
    for (int attempt = 0;
        attempt < Math.max(1, Math.min(Math.min(6, count / 2), 600 / count));
        attempt++) {
      Points points = Springs.layOut(neighbours, random);
      points.scaleToCorridors(neighbours, all);
      double clutter =
          count > Springs.LARGE
              ? 0
              : new Untangler(neighbours, points).improve(all, count > 300 ? 12 : 60, random);
      if (clutter < least) {
        least = clutter;
        best = points;
      }
    }
    best.turnLevel();
    best.moveToOrigin();
    return best;
  }

  public double x(int bus) {
    return points.x[bus] + (map.isPresent() ? map.get().offsets().x[bus] : 0);
  }

  public double y(int bus) {
    return points.y[bus] + (map.isPresent() ? map.get().offsets().y[bus] : 0);
  }

  /**
   * The middle of the bus's site.
   *
   * @since 0.2
   */
  public Lens.Place site(int bus) {
    return new Lens.Place(points.x[bus], points.y[bus]);
  }

  /**
   * Whether the buses are where they are on the earth, with north at the top.
   *
   * @since 0.2
   */
  public boolean isMap() {
    return map.isPresent();
  }

  SiteMap map() {
    return map.orElseThrow();
  }

  double kilometres() {
    return map().unit(points);
  }

  /**
   * Whether it is a map on which, at this scale, a substation is one point.
   *
   * @since 0.2
   */
  public boolean joinsSites(double scale) {
    return hasSubstations && scale < SiteMap.APART_SCALE;
  }

  /**
   * What a reader of the map must know of it; empty for any other layout.
   *
   * @since 0.2
   */
  public String caveat() {
    return map.filter(known -> known.unlocated() > 0)
        .map(
            known ->
                "Drawn beside a neighbour, for lack of coordinates: "
                    + Phrases.count(known.unlocated(), "bus")
                    + ".")
        .orElse("");
  }

  /**
   * The least that holds these buses, of which there must be one.
   *
   * @since 0.2
   */
  public Box around(BitSet buses) {
    DoubleSummaryStatistics x =
        buses.stream().mapToDouble(bus -> points.x[bus]).summaryStatistics();
    DoubleSummaryStatistics y =
        buses.stream().mapToDouble(bus -> points.y[bus]).summaryStatistics();
    return new Box(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }

  Box whole() {
    return new Box(0, 0, width, height);
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }
}
