package org.phasorplan.core;

/** Active power in MW and reactive power in Mvar. */
public record Power(double active, double reactive) {
  public static final Power ZERO = new Power(0, 0);

  public boolean isZero() {
    return active == 0 && reactive == 0;
  }

  public Power plus(Power other) {
    return new Power(active + other.active, reactive + other.reactive);
  }

  public Power times(double factor) {
    return new Power(factor * active + 0.0, factor * reactive + 0.0);
  }
}
