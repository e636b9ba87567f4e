package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A kind of device that can be bought.
 *
 * @param channels how many currents it can measure; {@link #ANY} for no limit
 * @param sigma the standard deviation of its phasors in per unit, if it has its own
 * @param isUpgrade whether its one device stands and is wired already, so that its cost is all that
 *     it takes (since 0.2)
 */
public record DeviceType(
    String name, int channels, BigDecimal cost, OptionalDouble sigma, boolean isUpgrade) {
  public static final int ANY = Integer.MAX_VALUE;

  /** The textbook's PMU. */
  public static final DeviceType IDEAL =
      new DeviceType("PMU", ANY, BigDecimal.ONE, OptionalDouble.empty());

  public DeviceType {
    if (name.isBlank()) {
      throw new InputException("a device type needs a name");
    }
    if (channels < 0) {
      throw new InputException("the number of channels must be 0 or more, not " + channels);
    }
    if (!(sigma.orElse(1) > 0)) {
      throw new InputException("a standard deviation must be positive");
    }
    StudyBuilder.checkCost(cost);
    cost = new BigDecimal(Phrases.number(cost));
  }

  public DeviceType(String name, int channels, BigDecimal cost, OptionalDouble sigma) {
    this(name, channels, cost, sigma, false);
  }

  /**
   * That of a relay or a recorder which could become a PMU. Its name ends in "upgrade", so that an
   * order tells it from a new device.
   *
   * @param name what it is now, or the empty string
   * @since 0.2
   */
  public static DeviceType upgrade(String name, BigDecimal cost, OptionalDouble sigma) {
    return new DeviceType(
        name.endsWith("upgrade") ? name : (name + " upgrade").strip(), ANY, cost, sigma, true);
  }

  /**
   * The same type at another price.
   *
   * @since 0.2
   */
  public DeviceType costing(BigDecimal price) {
    return new DeviceType(name, channels, price, sigma, isUpgrade);
  }

  /** That of a device which is there already. */
  public static DeviceType installed(OptionalDouble sigma) {
    return new DeviceType("installed", ANY, BigDecimal.ONE, sigma);
  }

  /** Refuses a catalogue that has a name twice. */
  public static void checkDistinct(List<DeviceType> catalogue) {
    Set<String> names = new HashSet<>();
    for (DeviceType type : catalogue) {
      if (!names.add(type.name)) {
        throw new InputException("the device type " + type.name + " is declared twice");
      }
    }
  }
}
