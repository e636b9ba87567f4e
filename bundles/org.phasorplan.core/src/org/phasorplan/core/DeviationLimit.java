package org.phasorplan.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A study's limit on the standard deviation of one variable of each bus that must be observed.
 *
 * @param variable {@link #ANGLE} or {@link #MAGNITUDE}
 * @param value in radians or per unit
 * @since 0.2
 */
public record DeviationLimit(int variable, BigDecimal value) {
  public static final int ANGLE = 0;
  public static final int MAGNITUDE = 1;

  private static final MathContext DIGITS = new MathContext(7, RoundingMode.DOWN);

  /** The settings of both limits, by their variables. */
  public static List<Setting<BigDecimal>> settings() {
    return List.of(Settings.MAX_DEVIATION, AccuracySettings.MAX_MAGNITUDE_DEVIATION);
  }

  public static List<DeviationLimit> of(Study study) {
    return IntStream.of(ANGLE, MAGNITUDE)
        .filter(variable -> study.has(settings().get(variable)))
        .mapToObj(variable -> new DeviationLimit(variable, study.get(settings().get(variable))))
        .toList();
  }

  /** Reads an angle in radians, or in degrees if it ends in {@code deg}. */
  public static BigDecimal radians(String text) {
    String angle = text.strip();
    String number = angle.replaceFirst("(?<=[\\d.])\\s*(deg|rad)$", "");
    if (number.matches("[\\d.]+\\s*[^\\d.\\s]+")) {
      throw new InputException(
          "'" + text + "' is not a number of radians, or of degrees such as 0.5deg");
    }
    return new BigDecimal(
        Phrases.number(
            angle.endsWith("deg")
                ? Parameter.number(number).multiply(BigDecimal.valueOf(Math.PI / 180), DIGITS)
                : Parameter.number(number)));
  }

  /** Such as {@code " rad"}. */
  public static String unit(int variable) {
    return variable == ANGLE ? " rad" : " p.u.";
  }

  public static String name(int variable) {
    return variable == ANGLE ? "angle" : "magnitude";
  }

  /** Such as {@code 0.001 rad}. */
  public String describe() {
    return Phrases.number(value) + unit(variable);
  }

  /** Such as {@code within 0.001 rad and 0.01 p.u.}, after a blank; empty without a limit. */
  public static String within(Study study) {
    return study.limitsDeviation()
        ? of(study).stream()
            .map(DeviationLimit::describe)
            .collect(Collectors.joining(" and ", " within ", ""))
        : "";
  }

  static String assumption(Study study, int variable) {
    return of(study).stream()
        .filter(limit -> limit.variable == variable)
        .map(
            limit ->
                "each "
                    + name(variable)
                    + " within a standard deviation of "
                    + limit.describe()
                    + ", in the intact network"
                    + (study.hasFieldErrors()
                        ? ""
                        : "; ideal, without --transformer-error or --impedance-error"))
        .collect(Collectors.joining());
  }
}
