package org.phasorplan.io.outages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.common.Fields;

/**
 * Finds a bus by its name and its base voltage, as in {@code 'NORTH 132.0'} or {@code North_132}.
 */
final class BusNames {
  private static final int LONGEST_VOLTAGE = 10;

  private final OutageList list;
  private final Map<String, List<Bus>> byName = new HashMap<>();

  BusNames(OutageList list) {
    this.list = list;
    list.network().declaredBuses().stream()
        .filter(bus -> !bus.name().isEmpty() && !bus.isStar())
        .forEach(bus -> byName.computeIfAbsent(key(bus.name()), any -> new ArrayList<>()).add(bus));
  }

  private static String key(String name) {
    return name.replaceAll("[\\s_]+", " ").strip().toUpperCase(Locale.ROOT);
  }

  /** The label of the bus; what was typed if that is a label, or names none. */
  String label(String typed) {
    if (list.hasBus(typed)) {
      return typed;
    }
    Set<String> found = new LinkedHashSet<>();
    for (int at = Math.max(1, typed.length() - LONGEST_VOLTAGE); at < typed.length(); at++) {
      OptionalDouble kv = Fields.parse(typed.substring(at).strip());
      byName.getOrDefault(key(typed.substring(0, at)), List.of()).stream()
          .filter(bus -> kv.isPresent() && Math.abs(bus.baseKv() - kv.getAsDouble()) < 0.051)
          .forEach(bus -> found.add(bus.label()));
    }
    if (found.isEmpty()) {
      byName.getOrDefault(key(typed), List.of()).forEach(bus -> found.add(bus.label()));
    }
    if (found.size() > 1) {
      throw new InputException(
          "the buses "
              + Phrases.some(List.copyOf(found))
              + " all have the name '"
              + typed
              + "'; name the bus by its number");
    }
    return found.stream().findFirst().orElse(typed);
  }
}
