package org.phasorplan.core;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Where a study's buses are, and the substations by which people know them.
 *
 * @since 0.2
 */
public final class Geography {
  private final Network network;
  private final Substations substations;

  /** By substation. */
  private final Map<Integer, Location> locations = new HashMap<>();

  public Geography(Study study) {
    network = study.network();
    // The file's substations cost nothing unless the study says so, but they still have names.
    substations =
        !study.has(DeviceSettings.SUBSTATIONS)
                && IntStream.range(0, network.busCount())
                    .anyMatch(bus -> !network.bus(bus).substation().isEmpty())
            ? new Substations(network, new Grouping(Grouping.Rule.FILE, Map.of()))
            : study.hardware().substations();
    new TreeMap<>(study.get(ReportSettings.COORDINATES))
        .forEach((bus, location) -> locations.putIfAbsent(substations.of(bus), location));
    for (int bus = 0; bus < network.busCount(); bus++) {
      for (Bus member : network.members(bus)) {
        int site = substations.of(bus);
        member.location().ifPresent(location -> locations.putIfAbsent(site, location));
      }
    }
  }

  /** The study's own or, if it has none, those of the network's file. */
  public Substations substations() {
    return substations;
  }

  /** That of its substation's first bus that has one. The study's own come before the file's. */
  public Optional<Location> location(int bus) {
    return Optional.ofNullable(locations.get(substations.of(bus)));
  }

  /**
   * For people: that of the bus's substation, and the bus's own name where that is only a label.
   */
  public String name(int bus) {
    String name = substations.name(bus);
    Bus first = network.bus(substations.of(bus));
    return name.equals(first.label()) ? (name + " " + first.name()).strip() : name;
  }

  /** Whether any bus has a location. */
  public boolean isKnown() {
    return !locations.isEmpty();
  }
}
