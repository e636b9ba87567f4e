package org.phasorplan.core;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Something that is known before any new PMU is placed.
 *
 * @param bus where it is taken; for a flow, the metered end
 * @param branch the branch of a flow, else -1
 * @param sigma its standard deviation in per unit, if it has its own
 */
public record Measurement(Kind kind, int bus, int branch, OptionalDouble sigma) {

  /** Flows and injections are P/Q pairs; a voltage is a magnitude; a PMU is an installed one. */
  public enum Kind {
    FLOW,
    INJECTION,
    ZERO_INJECTION,
    VOLTAGE,
    PMU;

    public static Kind of(String keyword) {
      return Suggestions.choose("measurement type", keyword, values(), Kind::keyword);
    }

    public String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it gives the sum of a bus's currents. */
    public boolean isInjection() {
      return this == INJECTION || this == ZERO_INJECTION;
    }
  }

  public Measurement {
    if ((kind == Kind.FLOW) != (branch >= 0)) {
      throw new IllegalArgumentException("a flow has a branch, and nothing else has");
    }
    if (sigma.isPresent() && !(sigma.getAsDouble() > 0 && Double.isFinite(sigma.getAsDouble()))) {
      throw new InputException("a standard deviation must be positive");
    }
  }

  public static Measurement at(Kind kind, int bus) {
    return new Measurement(kind, bus, -1, OptionalDouble.empty());
  }

  public static Measurement flow(int bus, int branch) {
    return new Measurement(Kind.FLOW, bus, branch, OptionalDouble.empty());
  }

  public Measurement withSigma(double value) {
    return new Measurement(kind, bus, branch, OptionalDouble.of(value));
  }

  /** As the language writes it, such as {@code flow 2-1}. */
  public String describe(Network network) {
    String text = kind.keyword() + " " + network.label(bus);
    if (kind != Kind.FLOW) {
      return text;
    }
    Graph graph = network.graph();
    return text
        + "-"
        + network.label(graph.farEnd(branch, bus))
        + (graph.hasParallel(branch) ? " circuit " + network.circuit(branch) : "");
  }
}
