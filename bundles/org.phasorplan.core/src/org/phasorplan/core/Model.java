package org.phasorplan.core;

/** What "observed" means. Without flows and injections all models agree. */
public enum Model {
  PROPAGATION("propagation", "power domination"),
  TOPOLOGICAL("topological", "Ohm's and Kirchhoff's laws as rules"),
  DC("dc", "rank of the DC Jacobian"),
  DC_UNIT("dc-unit", "rank of the DC Jacobian with every reactance 1"),
  AC("ac", "rank of the AC Jacobian at flat start");

  private final String keyword;
  private final String description;

  Model(String keyword, String description) {
    this.keyword = keyword;
    this.description = description;
  }

  public static Model of(String keyword) {
    return Suggestions.choose("model", keyword, values(), Model::keyword);
  }

  /** The name in the language and on the command line. */
  public String keyword() {
    return keyword;
  }

  public String description() {
    return description;
  }

  /** Whether the model decides by rules on the graph, and not by the rank of a matrix. */
  public boolean usesRules() {
    return this == PROPAGATION || this == TOPOLOGICAL;
  }
}
