package org.phasorplan.io.common;

import java.util.List;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Phrases;

/** A series impedance in per unit. */
public record Impedance(double r, double x) {
  /** From its magnitude and its resistance, as transformers' name plates give them. */
  public static Impedance ofMagnitude(double z, double r) {
    return new Impedance(r, Math.copySign(Math.sqrt(Math.max(0, z * z - r * r)), z));
  }

  public Impedance times(double factor) {
    return new Impedance(r * factor, x * factor);
  }

  /**
   * The three legs of the star, from the impedances between windings 1 and 2, 2 and 3, and 3 and 1.
   */
  public static List<Impedance> star(Impedance z12, Impedance z23, Impedance z31) {
    return List.of(leg(z12, z31, z23), leg(z12, z23, z31), leg(z23, z31, z12));
  }

  private static Impedance leg(Impedance a, Impedance b, Impedance opposite) {
    return new Impedance(half(a.r, b.r, opposite.r), half(a.x, b.x, opposite.x));
  }

  /** In decimals, so that 0.1 + 0.2 - 0.3 is no tiny reactance. */
  private static double half(double a, double b, double minus) {
    return !Double.isFinite(a + b + minus)
        ? Double.NaN
        : Phrases.decimal(a).add(Phrases.decimal(b)).subtract(Phrases.decimal(minus)).doubleValue()
            / 2;
  }

  public Branch line(String from, String to, double charging, String circuit, boolean inService) {
    return new Branch(Branch.Kind.LINE, from, to, r, x, charging, 1, 0, circuit, inService);
  }

  public Branch transformer(
      String from, String to, double ratio, double shift, String circuit, boolean inService) {
    return new Branch(Branch.Kind.TRANSFORMER, from, to, r, x, 0, ratio, shift, circuit, inService);
  }
}
