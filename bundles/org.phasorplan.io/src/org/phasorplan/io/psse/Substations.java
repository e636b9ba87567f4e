package org.phasorplan.io.psse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasorplan.core.Network;
import org.phasorplan.core.Position;
import org.phasorplan.io.common.Fields;

/**
 * The node-breaker data, which gives coordinates, and is checked against the buses that the file
 * states.
 */
final class Substations {
  private final Map<Integer, Position> positions = new HashMap<>();
  private final Map<List<Integer>, String> busOfNode = new LinkedHashMap<>();
  private final Map<List<Integer>, List<List<Integer>>> closed = new HashMap<>();

  void addStation(Fields record) {
    Position position = new Position(record.number("long", 0), record.number("lati", 0));
    if (position.x() != 0 || position.y() != 0) {
      positions.put(record.whole("isub", 0), position);
    }
  }

  private static List<Integer> node(Fields record, String field) {
    return List.of(record.whole("isub", 0), record.whole(field, 0));
  }

  void addNode(Fields record, String bus, Network.Builder network) {
    int station = record.whole("isub", 0);
    network.change(
        bus,
        old -> positions.containsKey(station) ? old.withPosition(positions.get(station)) : old);
    if (record.whole("stat", 1) != 0) {
      busOfNode.put(node(record, "inode"), bus);
    }
  }

  void addSwitch(Fields record) {
    if (record.whole("stat", 1) != 0) {
      closed
          .computeIfAbsent(node(record, "inode"), key -> new ArrayList<>())
          .add(node(record, "jnode"));
      closed
          .computeIfAbsent(node(record, "jnode"), key -> new ArrayList<>())
          .add(node(record, "inode"));
    }
  }

  /**
   * The buses whose nodes form several groups of two or more. A single node is equipment that is
   * switched off.
   */
  List<String> splitBuses() {
    Set<List<Integer>> seen = new HashSet<>();
    Map<String, Integer> groups = new LinkedHashMap<>();
    busOfNode.forEach(
        (node, bus) -> {
          if (closed.containsKey(node) && seen.add(node)) {
            groups.merge(bus, 1, Integer::sum);
            for (Deque<List<Integer>> open = new ArrayDeque<>(List.of(node)); !open.isEmpty(); ) {
              closed.get(open.pop()).stream().filter(seen::add).forEach(open::push);
            }
          }
        });
    return groups.keySet().stream().filter(bus -> groups.get(bus) > 1).toList();
  }
}
