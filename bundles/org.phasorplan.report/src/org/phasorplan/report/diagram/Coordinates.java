package org.phasorplan.report.diagram;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.phasorplan.core.Network;
import org.phasorplan.core.Position;

/** Places buses where their file says, and those without coordinates beside their neighbours. */
final class Coordinates {
  private static final int ROUNDS = 20;

  private Coordinates() {}

  /** As the network's file has it. */
  static Optional<Position> of(Network network, int bus) {
    return network.members(bus).stream()
        .flatMap(member -> member.position().stream())
        .filter(at -> Double.isFinite(at.x() * at.x() + at.y() * at.y()))
        .findFirst();
  }

  /**
   * Returns the buses that were placed: every island in which some bus has coordinates.
   *
   * @param parting whether buses at one position are moved apart
   */
  static BitSet apply(
      IntFunction<Optional<Position>> positions,
      boolean parting,
      int[][] neighbours,
      Points points) {
    BitSet placed = new BitSet();
    BitSet movable = new BitSet();
    Set<Position> taken = new HashSet<>();
    for (int bus = 0; bus < points.count(); bus++) {
      Optional<Position> position = positions.apply(bus);
      if (position.isPresent()) {
        points.x[bus] = position.get().x();
        points.y[bus] = -position.get().y();
        placed.set(bus);
        // The buses of a substation often share one position.
        movable.set(bus, !taken.add(position.get()) && parting);
      }
    }
    if (taken.size() < 2) {
      Arrays.fill(points.x, 0);
      Arrays.fill(points.y, 0);
      return new BitSet();
    }
    fillFrom(placed.nextSetBit(0), placed, points);
    points.scaleToCorridors(neighbours, placed);
    Deque<Integer> open = placed.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
    while (!open.isEmpty()) {
      int bus = open.remove();
      for (int far : neighbours[bus]) {
        if (!placed.get(far)) {
          points.x[far] = points.x[bus];
          points.y[far] = points.y[bus];
          placed.set(far);
          movable.set(far);
          open.add(far);
        }
      }
    }
    new Untangler(neighbours, points).improve(movable, ROUNDS, new Random(0));
    points.moveToOrigin();
    return placed;
  }

  /** Keeps the buses without coordinates from widening the drawing. */
  private static void fillFrom(int source, BitSet placed, Points points) {
    for (int bus = placed.nextClearBit(0);
        bus < points.count();
        bus = placed.nextClearBit(bus + 1)) {
      points.x[bus] = points.x[source];
      points.y[bus] = points.y[source];
    }
  }
}
