package org.phasorplan.dsl.ide;

import java.nio.file.Path;

/**
 * One place where a name is written.
 *
 * @param written the name without quotes, which for an imported network may be an alias
 */
public record Mention(Span span, Referent referent, String written, boolean declares) {
  /**
   * What a name stands for. It is the same from every file. @param network that declares a bus;
   * else empty
   */
  public record Referent(Kind kind, Path file, String network, String name) {}

  /** The things that have names. */
  public enum Kind {
    NETWORK,
    MEASUREMENTS,
    STUDY,
    BUS,
    RULE
  }
}
