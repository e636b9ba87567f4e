package org.phasorplan.io;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What all sources of one command share: the files that were named, and what was read from them.
 */
final class Inputs {
  private final Set<Path> files = new LinkedHashSet<>();

  /** By file and purpose, so that reading a file again replaces what was said of it. */
  private final Map<List<Object>, List<Reading>> readings = new LinkedHashMap<>();

  synchronized void add(Path file) {
    files.add(file);
  }

  synchronized List<Path> files() {
    return List.copyOf(files);
  }

  synchronized void put(Path file, String purpose, List<Reading> tables) {
    readings.put(List.of(file, purpose), List.copyOf(tables));
  }

  /** One workbook may serve several purposes, and a sheet is unread only if none has read it. */
  synchronized List<Reading> readings() {
    List<Reading> all = readings.values().stream().flatMap(List::stream).distinct().toList();
    Set<List<Object>> listed = new HashSet<>();
    all.stream()
        .filter(table -> !table.role().isEmpty())
        .forEach(table -> listed.add(List.of(table.file(), table.sheet())));
    return all.stream()
        .filter(
            table -> !table.role().isEmpty() || listed.add(List.of(table.file(), table.sheet())))
        .toList();
  }
}
