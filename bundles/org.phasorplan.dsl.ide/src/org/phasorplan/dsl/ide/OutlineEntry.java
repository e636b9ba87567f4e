package org.phasorplan.dsl.ide;

import java.util.List;

/**
 * One entry of the outline.
 *
 * @param kind the statement's keyword, or {@code group}
 * @param span what selecting the entry shows
 */
public record OutlineEntry(String kind, String label, Span span, List<OutlineEntry> children) {
  public OutlineEntry {
    children = List.copyOf(children);
  }
}
