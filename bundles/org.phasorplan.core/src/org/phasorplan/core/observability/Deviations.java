package org.phasorplan.core.observability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.ErrorSource;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.estimation.Covariance;
import org.phasorplan.core.estimation.FieldEstimator;
import org.phasorplan.core.estimation.Observation;
import org.phasorplan.core.leash.Leash;

/**
 * The standard deviation of each variable that weighted least squares estimates: at flat start if
 * the study's {@link ErrorModel} is ideal, and else at the solved power flow.
 */
public final class Deviations {
  private final Study study;
  private final int width;
  private final BitSet buses;
  private final double[] deviations;
  private final double condition;
  private final BitSet estimated = new BitSet();
  private final Covariance covariance;
  private final Optional<FieldEstimator> field;

  /** A variable of a bus that misses its limit, and its deviation over that limit. */
  record Miss(int bus, DeviationLimit limit, double excess) {}

  /**
   * @throws InputException if the network lacks the impedances that this needs
   */
  public Deviations(Placement placement) {
    study = placement.study();
    buses = study.targets();
    if (study.hasFieldErrors()) {
      field = Optional.of(new FieldEstimator(placement.plan()));
      width = 2;
      buses.andNot(new Observability(study).unobserved(placement.plan()));
      covariance = field.get().covariance;
      estimated.set(0, width * study.network().busCount() + study.network().branchCount());
    } else {
      Linearisation jacobian = new Linearisation(placement);
      field = Optional.empty();
      width = jacobian.variablesPerBus();
      buses.andNot(jacobian.undetermined());
      estimated.set(0, buses.isEmpty() ? 0 : width * study.network().busCount());
      estimated.andNot(jacobian.freeVariables());
      study.references().stream().forEach(bus -> estimated.clear(width * bus));
      covariance =
          new Covariance(
              jacobian.rows().stream()
                  .map(row -> new Observation(row.factors(), sigma(row.measurement()), false))
                  .toList(),
              estimated,
              0);
    }
    deviations = new double[width * study.network().busCount()];
    BitSet references = study.references();
    double worst = 1;
    for (int bus : IntList.of(buses)) {
      Leash.checkInterrupt();
      double own = 1;
      for (int variable = width * bus + (references.get(bus) ? 1 : 0);
          variable < width * (bus + 1);
          variable++) {
        deviations[variable] = covariance.deviation(variable);
        own = Math.max(own, deviations[variable] * covariance.columnNorm(variable));
        if (field.isPresent() && deviations[variable] > FieldEstimator.UNDETERMINED) {
          buses.clear(bus);
        }
      }
      worst = buses.get(bus) ? Math.max(worst, own) : worst;
    }
    condition = worst;
  }

  /** The measurement's own standard deviation, else that of Korres et al. 2015, in per unit. */
  public static double sigma(Measurement measurement) {
    return measurement.deviation();
  }

  public int variablesPerBus() {
    return width;
  }

  /** The buses that must be observed, and that the Jacobian determines. */
  public BitSet buses() {
    return (BitSet) buses.clone();
  }

  /** Of the angle, 0, or the magnitude, 1; infinite at a bus that is not among {@link #buses}. */
  public double of(int bus, int variable) {
    return buses.get(bus)
        ? deviations[width * bus + Objects.checkIndex(variable, width)]
        : Double.POSITIVE_INFINITY;
  }

  /** A lower bound on the condition number of the weighted Jacobian with columns of length 1. */
  public double condition() {
    return condition;
  }

  /**
   * For each source of error, its share of the variance of a determined bus's variable. It is empty
   * under the ideal model, and for the angle of a reference.
   *
   * @since 0.2
   */
  public Map<ErrorSource, Double> shares(int bus, int variable) {
    return field
        .filter(any -> variable > 0 || !study.references().get(bus))
        .map(estimator -> estimator.shares(width * bus + variable))
        .orElse(Map.of());
  }

  /**
   * Draws every error, solves the power flow of the network as it then truly is, and estimates from
   * what is measured there.
   *
   * @return the error of each bus's angle and then of its magnitude; empty if that flow has no
   *     solution
   * @throws IllegalStateException under the ideal model
   * @since 0.2
   */
  public Optional<double[]> trial(Random random) {
    return field
        .orElseThrow(() -> new IllegalStateException("the ideal model has no power flow"))
        .trial(random);
  }

  /** Those of the buses that must be observed, the worst first. */
  List<Miss> misses() {
    // A limit that equals a device's own deviation must not be missed by rounding.
    return DeviationLimit.of(study).stream()
        .flatMap(
            limit ->
                study.targets().stream()
                    .mapToObj(
                        bus ->
                            new Miss(
                                bus,
                                limit,
                                of(bus, limit.variable()) / limit.value().doubleValue())))
        .filter(miss -> miss.excess > 1 + 1e-9)
        .sorted(Comparator.comparingDouble(miss -> -miss.excess))
        .toList();
  }

  /** The buses that must be observed, and that miss a limit of the study. */
  BitSet beyondLimit() {
    return IntList.toBitSet(misses().stream().mapToInt(Miss::bus).toArray());
  }

  double variance(Miss miss) {
    return Math.pow(of(miss.bus, miss.limit.variable()), 2);
  }

  /**
   * For a determined bus: by how much a further measurement, given as its row and its deviation,
   * would lower the variance.
   */
  ToDoubleBiFunction<Map<Integer, Double>, Double> gainsAt(Miss miss) {
    double[] column = column(miss);
    return (row, sigma) ->
        !row.keySet().stream().allMatch(estimated::get)
            ? 0
            : Math.pow(Observation.at(row, column), 2)
                / (sigma * sigma + Math.pow(covariance.deviation(row), 2));
  }

  /** The covariance of a determined variable with each; 0 beyond its end. */
  double[] column(Miss miss) {
    return covariance.column(width * miss.bus + miss.limit.variable());
  }

  /** Some buses that miss a limit, as a fault of their placement. */
  String fault(BitSet beyond) {
    Miss worst = misses().stream().filter(miss -> beyond.get(miss.bus)).findFirst().orElseThrow();
    return "leaves "
        + Phrases.allBuses(study.network(), beyond)
        + " less certain than "
        + DeviationLimit.of(study).stream()
            .map(DeviationLimit::describe)
            .collect(Collectors.joining(" or "))
        + " (bus "
        + study.network().label(worst.bus)
        + (buses.get(worst.bus)
            ? " has "
                + Phrases.number(
                    new BigDecimal(
                        of(worst.bus, worst.limit.variable()), new MathContext(3, RoundingMode.UP)))
                + DeviationLimit.unit(worst.limit.variable())
                + ")"
            : " is not determined)");
  }
}
