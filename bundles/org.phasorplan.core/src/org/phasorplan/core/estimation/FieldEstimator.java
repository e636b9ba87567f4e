package org.phasorplan.core.estimation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.ErrorSource;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;

/**
 * The best linear estimator from a plan's measurements, which knows all the errors in the field. It
 * estimates the error of each impedance along with the voltages.
 */
public final class FieldEstimator {
  /**
   * The deviation of a guess at each voltage. It keeps the factor regular where no measurement
   * reaches, and is far too weak to change a figure elsewhere.
   */
  private static final double GUESS = 1e6;

  /** A variable that is less certain rests on that guess alone. */
  public static final double UNDETERMINED = 1e3;

  /** The rows of a phasor, of a meter or of what is known before, and the source of their error. */
  private record Reading(List<Observation> rows, ErrorSource source, int bus, int index) {}

  private final FieldJacobian jacobian;
  private final ErrorModel errors;
  private final Precisions precisions;
  private final List<Reading> readings = new ArrayList<>();
  public final Covariance covariance;

  public FieldEstimator(Plan plan) {
    Study study = plan.study();
    jacobian = new FieldJacobian(study);
    errors = jacobian.errors;
    precisions = Precisions.of(plan);
    for (int bus : precisions.buses()) {
      precisions
          .at(bus)
          .forEach(
              (circuit, precision) ->
                  readings.add(
                      new Reading(
                          jacobian.rows(bus, circuit).stream()
                              .map(
                                  row ->
                                      new Observation(
                                          row, Math.pow(errors.weight(precision), -0.5), false))
                              .toList(),
                          ErrorSource.DEVICES,
                          bus,
                          circuit)));
    }
    for (int i = 0; i < jacobian.meters.size(); i++) {
      readings.add(
          new Reading(
              jacobian.meter(i),
              study.isPseudo(i) ? ErrorSource.LOADS : ErrorSource.METERS,
              jacobian.meters.get(i).bus(),
              i));
    }
    for (int branch = 0; jacobian.ofBranch(branch) < jacobian.variables(); branch++) {
      readings.add(
          new Reading(List.of(jacobian.prior(branch)), ErrorSource.IMPEDANCES, -1, branch));
    }
    BitSet all = new BitSet();
    all.set(0, jacobian.variables());
    study.references().stream().forEach(bus -> all.clear(2 * bus));
    covariance =
        new Covariance(
            readings.stream().flatMap(reading -> reading.rows.stream()).toList(), all, 1 / GUESS);
  }

  /** For each source that the study has, its share of the variable's variance. */
  public Map<ErrorSource, Double> shares(int variable) {
    double[] column = covariance.column(variable);
    Map<ErrorSource, Double> shares = new EnumMap<>(ErrorSource.class);
    Stream.of(ErrorSource.DEVICES, ErrorSource.TRANSFORMERS, ErrorSource.IMPEDANCES)
        .forEach(source -> shares.put(source, 0.0));
    for (Reading reading : readings) {
      for (Observation row : reading.rows) {
        double variance = Math.pow(row.at(column) / row.sigma(), 2);
        double ofTransformer =
            reading.source == ErrorSource.DEVICES
                ? Math.pow(errors.transformers() / row.sigma(), 2)
                : 0;
        if (!row.isExact()) {
          shares.merge(ErrorSource.TRANSFORMERS, variance * ofTransformer, Double::sum);
          shares.merge(reading.source, variance * (1 - ofTransformer), Double::sum);
        }
      }
    }
    double whole = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    shares.replaceAll((source, variance) -> variance / whole);
    return shares;
  }

  /**
   * Draws every error, solves the power flow of the network as it then truly is, and estimates from
   * what is measured there.
   *
   * @return the error of each bus's angle and magnitude; empty if that flow has no solution
   */
  public Optional<double[]> trial(Random random) {
    Network network = jacobian.study.network();
    double[] factors =
        DoubleStream.generate(() -> 1 + errors.impedances() * random.nextGaussian())
            .limit(network.branchCount())
            .toArray();
    Admittances truth = new Admittances(network, branch -> factors[branch]);
    return jacobian
        .flow
        .with(truth)
        .map(
            state -> {
              double[] side = new double[jacobian.variables()];
              for (Reading reading : readings) {
                if (reading.source != ErrorSource.IMPEDANCES && !reading.rows.isEmpty()) {
                  Complex residual =
                      reading.source == ErrorSource.DEVICES
                          ? ofPhasor(reading, truth, state, random)
                          : ofMeter(reading, truth, state, random);
                  for (int part = 0; part < reading.rows.size(); part++) {
                    Observation row = reading.rows.get(part);
                    double weighted =
                        (part == 0 ? residual.re() : residual.im()) / (row.sigma() * row.sigma());
                    row.factors()
                        .forEach((variable, factor) -> side[variable] += factor * weighted);
                  }
                }
              }
              return errors(covariance.times(side), state);
            });
  }

  private static Complex noise(Random random, double sigma) {
    return new Complex(sigma * random.nextGaussian(), sigma * random.nextGaussian());
  }

  /** What is measured beyond the value at the case's own flow. */
  private Complex ofPhasor(Reading reading, Admittances truth, Complex[] state, Random random) {
    Complex value = FieldJacobian.phasor(truth, state, reading.bus, reading.index);
    Complex expected =
        FieldJacobian.phasor(
            jacobian.flow.admittances, jacobian.flow.voltages, reading.bus, reading.index);
    Complex error =
        noise(random, errors.transformers())
            .plus(noise(random, Math.pow(precisions.of(reading.bus, reading.index), -0.5)));
    return value
        .plus(error.times(jacobian.size(value, reading.index)))
        .minus(expected)
        .times(1 / jacobian.size(expected, reading.index));
  }

  private Complex ofMeter(Reading reading, Admittances truth, Complex[] state, Random random) {
    Measurement meter = jacobian.meters.get(reading.index);
    if (meter.kind() == Measurement.Kind.ZERO_INJECTION) {
      return Complex.ZERO;
    }
    return read(meter, truth, state)
        .minus(read(meter, jacobian.flow.admittances, jacobian.flow.voltages))
        .plus(noise(random, reading.rows.get(0).sigma()));
  }

  private static Complex read(Measurement meter, Admittances network, Complex[] state) {
    Complex voltage = state[meter.bus()];
    return meter.kind() == Measurement.Kind.VOLTAGE
        ? new Complex(voltage.abs(), 0)
        : voltage.times(FieldJacobian.current(network, state, meter).conjugate());
  }

  /** The change is taken in rectangular form, in which currents are linear. */
  private double[] errors(double[] change, Complex[] state) {
    double[] missed = new double[2 * state.length];
    for (int bus = 0; bus < state.length; bus++) {
      Complex own = jacobian.flow.voltages[bus];
      Complex estimate =
          own.times(new Complex(1 + change[2 * bus + 1] / own.abs(), change[2 * bus]));
      Complex ratio = estimate.over(state[bus]);
      missed[2 * bus] = StrictMath.atan2(ratio.im(), ratio.re());
      missed[2 * bus + 1] = estimate.abs() - state[bus].abs();
    }
    return missed;
  }
}
