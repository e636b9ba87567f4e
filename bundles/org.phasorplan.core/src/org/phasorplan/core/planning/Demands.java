package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasorplan.core.Equipment;
import org.phasorplan.core.observability.BlindSpot;

/** The distinct rows that one worker knows of, by the buses that can serve them. */
final class Demands {

  private final Equipment installed;
  private final List<Demand> all = new ArrayList<>();
  private final Map<Integer, List<Integer>> ofBus = new HashMap<>();
  private final Map<Integer, List<Integer>> protecting = new HashMap<>();
  private final Set<List<Object>> known = new HashSet<>();
  private int fromBoard;
  private int fromSeparator;

  Demands(Offers offers) {
    installed = Equipment.of(offers.study, List.of());
    Demand.fixed(offers).forEach(this::add);
  }

  /** Takes in the board's new rows, and returns those that were not known. */
  List<Demand> update(Board board) {
    List<BlindSpot> spots = board.rowsFrom(fromBoard);
    fromBoard += spots.size();
    return add(spots);
  }

  /** The same, and the separator's own. Returns whether any was not known. */
  boolean update(Separator separator) {
    List<BlindSpot> spots = separator.ownFrom(fromSeparator);
    fromSeparator += spots.size();
    return update(separator.board).size() + add(spots).size() > 0;
  }

  /** Returns those that were not known. */
  List<Demand> add(List<BlindSpot> spots) {
    int before = all.size();
    spots.forEach(spot -> Demand.of(spot, installed).ifPresent(this::add));
    return List.copyOf(all.subList(before, all.size()));
  }

  private void add(Demand demand) {
    if (known.add(
        List.of(
            demand.count,
            demand.observers,
            demand.due,
            demand.countsBuses,
            demand.protects,
            demand.protects.isEmpty() ? List.of() : demand.installed))) {
      demand.protects.forEach(
          bus -> protecting.computeIfAbsent(bus, first -> new ArrayList<>()).add(all.size()));
      demand
          .buses()
          .forEach(bus -> ofBus.computeIfAbsent(bus, first -> new ArrayList<>()).add(all.size()));
      all.add(demand);
    }
  }

  List<Demand> all() {
    return Collections.unmodifiableList(all);
  }

  /**
   * The rows that these buses can serve, and all others that protect the same buses as one of
   * those.
   */
  List<Demand> touching(BitSet buses) {
    BitSet rows = new BitSet();
    buses.stream().forEach(bus -> ofBus.getOrDefault(bus, List.of()).forEach(rows::set));
    rows.stream()
        .boxed()
        .flatMap(row -> all.get(row).protects.stream())
        .distinct()
        .toList()
        .forEach(bus -> protecting.get(bus).forEach(rows::set));
    return rows.stream().mapToObj(all::get).toList();
  }
}
