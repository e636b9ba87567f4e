package org.phasorplan.core;

import java.util.List;
import java.util.Locale;

/**
 * Something that a network's file identifies, and that a list of contingencies may name: a line,
 * the sections of one, or a generator.
 *
 * @param buses the labels of those that belong to it; for a generator, that of its bus
 * @since 0.2
 */
public record NamedElement(List<Circuit> circuits, List<String> buses) {
  /**
   * A declared branch.
   *
   * @param name its circuit, or without one its place among its parallels, from 1
   */
  public record Circuit(String from, String to, String name) {}

  public NamedElement {
    circuits = List.copyOf(circuits);
    buses = List.copyOf(buses);
  }

  /** The identifier of the generator in a row of a MATPOWER case, from 1. */
  public static String generator(int row) {
    return "generator " + row;
  }

  /** That of a multi-section line of PSS/E, whose circuit starts with an ampersand. */
  public static String sectioned(String from, String to, String circuit) {
    return "line "
        + (from.compareTo(to) < 0 ? from + " " + to : to + " " + from)
        + " "
        + circuit.toUpperCase(Locale.ROOT);
  }
}
