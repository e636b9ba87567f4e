package org.phasorplan.io.psse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.phasorplan.core.Network;
import org.phasorplan.core.Position;
import org.phasorplan.io.common.Fields;

/**
 * The node-breaker data, which gives coordinates, and tells where open switches split a bus of the
 * bus data.
 */
final class Substations {
  private final Map<Integer, Position> positions = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<List<Integer>, String> busOfNode = new LinkedHashMap<>();
  private final Map<List<Integer>, List<List<Integer>>> closed = new HashMap<>();

  private final List<Terminal> terminals = new ArrayList<>();

  /**
   * One end of some equipment.
   *
   * @param type L for a load, M a machine, B a branch, 2 and 3 a transformer, and so on
   * @param others its other buses
   */
  record End(String bus, String type, Set<String> others, String id) {
    End {
      // Some programs write a two-winding transformer as a branch.
      type = type.equals("2") ? "B" : type;
      others = Set.copyOf(others);
    }
  }

  private record Terminal(End end, List<Integer> node) {}

  /** A part of a bus that open switches have cut off from the part with most equipment. */
  record Section(String bus, String label, List<End> ends) {}

  void addTerminal(Fields record, End end) {
    terminals.add(new Terminal(end, node(record, "inode")));
  }

  private final Set<Integer> switched = new HashSet<>();

  void addStation(Fields record) {
    String name = record.text("name");
    names.put(
        record.whole("isub", 0),
        name.isEmpty() || names.containsValue(name)
            ? (name + " " + record.whole("isub", 0)).strip()
            : name);
    Position position = new Position(record.number("long", 0), record.number("lati", 0));
    if (position.x() != 0 || position.y() != 0) {
      positions.put(record.whole("isub", 0), position);
    }
  }

  private static List<Integer> node(Fields record, String field) {
    return List.of(record.whole("isub", 0), record.whole(field, 0));
  }

  void addNode(Fields record, String bus, List<Section> sections, Network.Builder network) {
    int station = record.whole("isub", 0);
    network.change(
        bus,
        old ->
            positions.containsKey(station)
                ? old.withGeographicPosition(positions.get(station))
                : old);
    Stream.concat(
            Stream.of(bus),
            sections.stream().filter(section -> section.bus.equals(bus)).map(Section::label))
        .forEach(
            label ->
                network.change(
                    label,
                    old ->
                        old.withSubstation(
                            names.getOrDefault(station, Integer.toString(station)))));
    if (record.whole("stat", 1) != 0) {
      busOfNode.put(node(record, "inode"), bus);
    }
  }

  void addSwitch(Fields record) {
    switched.add(record.whole("isub", 0));
    if (record.whole("stat", 1) != 0) {
      closed
          .computeIfAbsent(node(record, "inode"), key -> new ArrayList<>())
          .add(node(record, "jnode"));
      closed
          .computeIfAbsent(node(record, "jnode"), key -> new ArrayList<>())
          .add(node(record, "inode"));
    }
  }

  /** The nodes in service that closed switches join with this one. */
  private Set<List<Integer>> group(List<Integer> node) {
    Set<List<Integer>> group = new HashSet<>(Set.of(node));
    for (Deque<List<Integer>> open = new ArrayDeque<>(group);
        busOfNode.containsKey(node) && !open.isEmpty(); ) {
      closed.getOrDefault(open.pop(), List.of()).stream()
          .filter(next -> busOfNode.containsKey(next) && group.add(next))
          .forEach(open::push);
    }
    return group;
  }

  /** A substation without any switch says nothing of how its nodes are joined. */
  List<Section> sections() {
    Map<String, Map<Set<List<Integer>>, List<End>>> byBus = new LinkedHashMap<>();
    terminals.stream()
        .filter(terminal -> switched.contains(terminal.node.get(0)))
        .forEach(
            terminal ->
                byBus
                    .computeIfAbsent(terminal.end.bus, bus -> new LinkedHashMap<>())
                    .computeIfAbsent(group(terminal.node), nodes -> new ArrayList<>())
                    .add(terminal.end));
    List<Section> sections = new ArrayList<>();
    byBus.forEach(
        (bus, groups) ->
            groups.entrySet().stream()
                .sorted(
                    Comparator.<Map.Entry<Set<List<Integer>>, List<End>>>comparingInt(
                            part -> -part.getValue().size())
                        .thenComparingInt(part -> -part.getKey().size()))
                .skip(1)
                .forEach(
                    part ->
                        sections.add(
                            new Section(
                                bus,
                                bus
                                    + "_"
                                    + part.getKey().stream()
                                        .mapToInt(node -> node.get(1))
                                        .min()
                                        .orElseThrow(),
                                part.getValue()))));
    return sections;
  }
}
