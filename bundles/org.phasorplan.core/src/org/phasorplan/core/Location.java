package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A place on the earth, in degrees of WGS 84. South and west are negative.
 *
 * @since 0.2
 */
public record Location(double latitude, double longitude) {
  /**
   * A longitude from 180 to 360 is taken as one in the west.
   *
   * @throws InputException if there is no such place
   */
  public Location {
    if (!(Math.abs(latitude) <= 90)) {
      throw new InputException("a latitude must be from -90 to 90");
    }
    if (!(longitude >= -180 && longitude <= 360)) {
      throw new InputException("a longitude must be from -180 to 180");
    }
    longitude =
        longitude > 180
            ? Phrases.decimal(longitude).subtract(BigDecimal.valueOf(360)).doubleValue()
            : longitude;
  }

  /** Empty if there is no such place, or if both are 0, which programs write for an unknown one. */
  public static Optional<Location> ifKnown(double latitude, double longitude) {
    return Math.abs(latitude) <= 90
            && Math.abs(longitude) <= 180
            && (latitude != 0 || longitude != 0)
        ? Optional.of(new Location(latitude, longitude))
        : Optional.empty();
  }
}
