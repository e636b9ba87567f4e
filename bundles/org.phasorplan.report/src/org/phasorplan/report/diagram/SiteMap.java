package org.phasorplan.report.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.Geography;
import org.phasorplan.core.Location;
import org.phasorplan.core.Network;
import org.phasorplan.core.Position;
import org.phasorplan.core.Study;

/** A network on the earth, in Mercator's projection. A site is the buses at one place. */
final class SiteMap {
  private static final double EARTH_KM = 6371;
  private static final double MAX_LATITUDE = 85;

  /** The distance between two buses of a site, where a usual line is 1 long. */
  private static final double SPACING = 0.07;

  /** From this scale on, the buses of a site can be told apart. */
  static final double APART_SCALE = 26 / SPACING;

  private final Network network;
  private final Geography geography;
  private final Map<Integer, Position> kilometres = new HashMap<>();
  private final List<List<Integer>> sites = new ArrayList<>();
  private final int[] site;
  private final Points offsets;

  private SiteMap(Network network, Geography geography) {
    this.network = network;
    this.geography = geography;
    site = new int[network.busCount()];
    offsets = new Points(site.length);
    Map<Location, Integer> numbers = new LinkedHashMap<>();
    for (int bus = 0; bus < site.length; bus++) {
      site[bus] =
          geography
              .location(bus)
              .map(at -> numbers.computeIfAbsent(at, key -> sites.size()))
              .orElse(sites.size());
      if (site[bus] == sites.size()) {
        sites.add(new ArrayList<>(1));
      }
      sites.get(site[bus]).add(bus);
    }
    double middle = numbers.keySet().stream().mapToDouble(Location::latitude).average().orElse(0);
    double meridian = numbers.keySet().iterator().next().longitude();
    numbers.forEach((at, number) -> kilometres.put(number, project(at, middle, meridian)));
    sites.forEach(this::spread);
  }

  /** Empty unless most of the study's own part has coordinates, and not all the same. */
  static Optional<SiteMap> of(Study study) {
    Geography geography = new Geography(study);
    BitSet own = OwnPart.of(study);
    return geography.isKnown()
            && 2 * own.stream().filter(bus -> geography.location(bus).isPresent()).count()
                >= own.cardinality()
        ? Optional.of(new SiteMap(study.network(), geography))
            .filter(map -> map.kilometres.size() > 1)
        : Optional.empty();
  }

  /** True to scale at the middle latitude. A grid may lie across the date line. */
  private static Position project(Location at, double middle, double meridian) {
    double radius = EARTH_KM * StrictMath.cos(Math.toRadians(clamped(middle)));
    return new Position(
        radius * Math.toRadians(Math.IEEEremainder(at.longitude() - meridian, 360)),
        radius * StrictMath.log(StrictMath.tan(Math.toRadians(45 + clamped(at.latitude()) / 2))));
  }

  private static double clamped(double latitude) {
    return Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude));
  }

  /** The highest voltage in the middle, and the others in a ring. */
  private void spread(List<Integer> buses) {
    buses.sort(Comparator.comparingDouble(bus -> -network.bus(bus).baseKv()));
    int ring = buses.size() - 1;
    double radius = SPACING * Math.max(1, ring / (2 * Math.PI));
    for (int i = 1; i <= ring; i++) {
      offsets.x[buses.get(i)] = radius * StrictMath.sin(2 * Math.PI * i / ring + 0.6);
      offsets.y[buses.get(i)] = radius * StrictMath.cos(2 * Math.PI * i / ring + 0.6);
    }
  }

  Optional<Position> position(int bus) {
    return Optional.ofNullable(kilometres.get(site[bus]));
  }

  /** From the middle of its site. */
  Points offsets() {
    return offsets;
  }

  List<Integer> busesAt(int bus) {
    return sites.get(site[bus]);
  }

  /** Whether it shows more than the buses themselves would. */
  boolean hasSubstations() {
    return sites.size() < site.length
        || IntStream.range(0, site.length)
            .anyMatch(bus -> !geography.substations().name(bus).equals(network.label(bus)));
  }

  String name(int bus) {
    return busesAt(bus).stream().map(geography::name).distinct().collect(Collectors.joining(", "));
  }

  int unlocated() {
    return sites.size() - kilometres.size();
  }

  /** The kilometres of a unit, once the sites have become these points. */
  double unit(Points points) {
    int[] two =
        kilometres.keySet().stream()
            .sorted()
            .limit(2)
            .mapToInt(number -> sites.get(number).get(0))
            .toArray();
    Position first = position(two[0]).orElseThrow();
    Position second = position(two[1]).orElseThrow();
    return Points.length(first.x() - second.x(), first.y() - second.y())
        / points.distance(two[0], two[1]);
  }
}
