package org.phasorplan.cover.staged;

import java.util.List;

/**
 * What bounds many hidden conditions at once: an item counts only if it meets its plain condition,
 * or has a helper to itself.
 *
 * @param plain each for one item, and with a demand of 1
 * @param helpers for each, the indices of the conditions of which it can stand in for one
 */
public record Substitutes(List<Condition> plain, List<int[]> helpers) {
  public static final Substitutes NONE = new Substitutes(List.of(), List.of());

  public Substitutes {
    plain = List.copyOf(plain);
    helpers = List.copyOf(helpers);
  }
}
