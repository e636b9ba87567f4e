package org.phasorplan.core;

/**
 * What a network's file calls a branch and its two ends, so that another program can find it there.
 *
 * @param from the name of the end that is the branch's {@code from}
 * @since 0.2
 */
public record SourceName(String element, String from, String to) {
  public static SourceName of(String element) {
    return new SourceName(element, "from", "to");
  }

  /** One winding of a transformer that has a star point. */
  public static SourceName ofWinding(String element, String winding) {
    return new SourceName(element, winding, "star");
  }
}
