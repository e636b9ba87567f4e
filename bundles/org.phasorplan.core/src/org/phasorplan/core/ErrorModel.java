package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * How a study's measurements err. The errors are shares, and not percentages.
 *
 * @param isIdeal whether each phasor has the noise of its device in per unit, at flat start, and no
 *     other error
 * @param sigma the noise of a device that has none of its own
 * @since 0.2
 */
public record ErrorModel(
    boolean isIdeal, double sigma, double transformers, double impedances, double loads) {
  /** What a result says beside a figure of the ideal model. */
  public static final String IDEAL =
      "the deviations are ideal: they assume perfect instrument transformers and exact impedances, and are often ten to a hundred times greater in the field; --transformer-error and --impedance-error, or 'model transformer error' and 'model impedance error' in a study, allow for that";

  /** A smaller percentage counts as 0, since its weight would overflow. */
  private static final double NEGLIGIBLE = 1e-12;

  public static ErrorModel of(Study study) {
    ToDoubleFunction<Setting<Optional<BigDecimal>>> share =
        setting ->
            study
                .get(setting)
                .filter(percent -> percent.doubleValue() > NEGLIGIBLE)
                .orElse(BigDecimal.ZERO)
                .movePointLeft(2)
                .doubleValue();
    return new ErrorModel(
        !study.hasFieldErrors(),
        study.has(AccuracySettings.SIGMA)
            ? study.get(AccuracySettings.SIGMA).doubleValue()
            : Measurement.at(Measurement.Kind.PMU, 0).deviation(),
        share.applyAsDouble(AccuracySettings.TRANSFORMER_ERROR),
        share.applyAsDouble(AccuracySettings.IMPEDANCE_ERROR),
        share.applyAsDouble(AccuracySettings.PSEUDO_LOADS));
  }

  public double sigma(DeviceType type) {
    return type.sigma().orElse(sigma);
  }

  /** What one such device adds to the precision of each of its phasors. */
  public double precision(DeviceType type) {
    return Math.pow(sigma(type), -2);
  }

  /**
   * The inverse variance of a phasor. All its devices share one transformer, whose error no number
   * of them removes.
   *
   * @param precision the sum of the inverse variances of those devices
   */
  public double weight(double precision) {
    return precision / (1 + precision * transformers * transformers);
  }

  /**
   * What one more device of this noise adds to the {@link #weight} of a phasor that has this
   * precision.
   */
  public double gain(double precision, double noise) {
    double more = Math.pow(noise, -2);
    double variance = transformers * transformers;
    return more / (1 + precision * variance) / (1 + (precision + more) * variance);
  }
}
