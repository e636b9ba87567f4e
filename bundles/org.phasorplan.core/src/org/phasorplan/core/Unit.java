package org.phasorplan.core;

import java.util.OptionalDouble;

/**
 * A generating unit as its file rates it, whether or not it runs.
 *
 * @param rating its greatest output in MW
 * @param mva its own MVA base
 * @param fuel the empty string if the file does not say
 * @since 0.2
 */
public record Unit(OptionalDouble rating, OptionalDouble mva, String fuel) {
  /** A value that is no finite number, or a base that is not positive, counts as not given. */
  public static Unit of(double rating, double mva, String fuel) {
    return new Unit(
        Double.isFinite(rating) ? OptionalDouble.of(rating + 0.0) : OptionalDouble.empty(),
        Double.isFinite(mva) && mva > 0 ? OptionalDouble.of(mva) : OptionalDouble.empty(),
        fuel.strip());
  }

  /** A file's greatest output, or NaN for one that stands for no limit, such as 9999 or 10000. */
  public static double limited(double most) {
    return most >= 9999 && Math.abs(most - Math.pow(10, Math.rint(Math.log10(most)))) <= 1
        ? Double.NaN
        : most;
  }
}
