package org.phasorplan.analysis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import org.phasorplan.core.ErrorSource;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Placement;
import org.phasorplan.core.observability.Deviations;

/**
 * The standard deviations of the state that weighted least squares estimates from a placement,
 * under its study's {@link org.phasorplan.core.ErrorModel}.
 */
public final class Accuracy {
  /** In radians or per unit. An estimate that is this uncertain tells an operator nothing. */
  private static final double USELESS_DEVIATION = 0.1;

  /**
   * An estimator's gain matrix has the square of this, which uses up all the digits of a double.
   */
  private static final double USELESS_CONDITION = 1e8;

  final Deviations deviations;
  private final int width;
  private final boolean complete;
  private final BitSet buses;

  /**
   * @throws InputException if the network lacks the impedances that this needs
   */
  public Accuracy(Placement placement) {
    this(placement, new Deviations(placement));
  }

  Accuracy(Placement placement, Deviations deviations) {
    this.deviations = deviations;
    width = deviations.variablesPerBus();
    buses = deviations.buses();
    complete = buses.equals(placement.study().targets());
  }

  /** See {@link Deviations#sigma}. */
  public static double sigma(Measurement measurement) {
    return Deviations.sigma(measurement);
  }

  /**
   * The buses that must be observed, and that the Jacobian determines. Only these have a standard
   * deviation.
   */
  public BitSet buses() {
    return (BitSet) buses.clone();
  }

  /** Whether every bus that must be observed is determined. */
  public boolean isComplete() {
    return complete;
  }

  /** False for ideal errors under {@code dc} and {@code dc-unit}. */
  public boolean hasMagnitudes() {
    return width == 2;
  }

  /** In radians. */
  public double angle(int bus) {
    return deviation(bus, 0);
  }

  /** In per unit. */
  public double magnitude(int bus) {
    return deviation(bus, Objects.checkIndex(1, width));
  }

  /**
   * The determined bus whose angle, 0, or magnitude, 1, is least certain.
   *
   * @throws java.util.NoSuchElementException if there is none
   * @since 0.2
   */
  public int worst(int variable) {
    return buses.stream()
        .boxed()
        .max(Comparator.comparingDouble(bus -> deviation(bus, variable)))
        .orElseThrow();
  }

  /**
   * See {@link Deviations#shares}.
   *
   * @since 0.2
   */
  public Map<ErrorSource, Double> shares(int bus, int variable) {
    return deviations.shares(bus, variable);
  }

  /**
   * Of the angle, 0, or the magnitude, 1.
   *
   * @since 0.2
   */
  public double deviation(int bus, int variable) {
    if (!buses.get(bus)) {
      throw new IllegalArgumentException("bus " + bus + " is not determined");
    }
    return deviations.of(bus, variable);
  }

  public DoubleSummaryStatistics angles() {
    return buses.stream().mapToDouble(this::angle).summaryStatistics();
  }

  public DoubleSummaryStatistics magnitudes() {
    return buses.stream().mapToDouble(this::magnitude).summaryStatistics();
  }

  /**
   * A lower bound on the condition number of the weighted Jacobian, with its columns scaled to
   * length 1.
   */
  public double condition() {
    return deviations.condition();
  }

  /** The buses whose estimate is too uncertain to use. */
  public BitSet useless() {
    BitSet useless = new BitSet();
    buses.stream()
        .filter(bus -> Math.max(deviation(bus, 0), deviation(bus, width - 1)) > USELESS_DEVIATION)
        .forEach(useless::set);
    return useless;
  }

  /** Whether the rank is there on paper only. */
  public boolean isIllConditioned() {
    return condition() > USELESS_CONDITION || !useless().isEmpty();
  }
}
