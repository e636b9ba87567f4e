package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The settings that say how measurements err, and the limit on the magnitudes. {@link ErrorModel}
 * reads them.
 *
 * @since 0.2
 */
public final class AccuracySettings {
  public static final Setting<BigDecimal> MAX_MAGNITUDE_DEVIATION =
      new Setting<>(
              "max-magnitude-deviation",
              Parameter.Form.NUMBER,
              "PU",
              "The greatest standard deviation of an estimated magnitude in the intact network, such as 0.01 or 1%.",
              BigDecimal.ZERO,
              AccuracySettings::share)
          .example("0.00006")
          .checkedBy(
              limit -> checkRange("the greatest deviation", limit, "0.000000001", "1000", " p.u."))
          .keepingBlindSpots()
          .assumed(
              "Magnitudes", study -> DeviationLimit.assumption(study, DeviationLimit.MAGNITUDE));

  public static final Setting<BigDecimal> SIGMA =
      new Setting<>(
              "sigma",
              Parameter.Form.NUMBER,
              "S",
              "The standard deviation of the noise of each device that has none of its own. The default is 0.0001.",
              BigDecimal.ZERO,
              AccuracySettings::share)
          .written("model sigma")
          .example("0.0005")
          .checkedBy(sigma -> checkRange("sigma", sigma, "0.00000001", "1", ""))
          .keepingBlindSpots()
          .headed("Device noise");

  public static final Setting<Optional<BigDecimal>> TRANSFORMER_ERROR =
      percentage(
              "transformer-error",
              "The standard deviation of each instrument transformer, in ratio and in radians alike.",
              20)
          .example("0.2")
          .keepingBlindSpots();

  public static final Setting<Optional<BigDecimal>> IMPEDANCE_ERROR =
      percentage("impedance-error", "The standard deviation of each branch's series impedance.", 20)
          .example("1")
          .keepingBlindSpots();

  public static final Setting<Optional<BigDecimal>> PSEUDO_LOADS =
      percentage(
              "pseudo-loads",
              "Count each load and generator as a measured injection, with this standard deviation.",
              1000)
          .example("30");

  /** With any of these, even as 0, the errors are those of the field. */
  static final List<Setting<Optional<BigDecimal>>> PERCENTAGES =
      List.of(TRANSFORMER_ERROR, IMPEDANCE_ERROR, PSEUDO_LOADS);

  public static final List<Setting<?>> ALL =
      List.of(MAX_MAGNITUDE_DEVIATION, SIGMA, TRANSFORMER_ERROR, IMPEDANCE_ERROR, PSEUDO_LOADS);

  private AccuracySettings() {}

  private static Setting<Optional<BigDecimal>> percentage(String id, String description, int most) {
    Setting<Optional<BigDecimal>> setting =
        new Setting<>(
            id,
            Parameter.Form.NUMBER,
            "PERCENT",
            description,
            Optional.empty(),
            text ->
                Optional.of(text)
                    .filter(given -> !given.equals("none"))
                    .map(given -> share(given.replaceFirst("\\s*%\\s*$", ""))));
    return setting
        .written("model " + id.replace('-', ' '))
        .checkedBy(
            given ->
                given.ifPresent(value -> checkRange(id, value, "0", Integer.toString(most), " %")))
        .assumed(
            setting.heading(),
            study -> study.get(setting).map(value -> Phrases.number(value) + " %").orElse(""));
  }

  /** Reads a number, or a percentage as its hundredth. */
  private static BigDecimal share(String text) {
    String number = text.strip();
    return new BigDecimal(
        Phrases.number(
            number.endsWith("%")
                ? Parameter.number(number.substring(0, number.length() - 1)).movePointLeft(2)
                : Parameter.number(number)));
  }

  static void checkRange(String what, BigDecimal value, String least, String most, String unit) {
    if (value.compareTo(new BigDecimal(least)) < 0 || value.compareTo(new BigDecimal(most)) > 0) {
      throw new InputException(
          what + " must be from " + least + " to " + most + unit + ", not " + value);
    }
  }
}
