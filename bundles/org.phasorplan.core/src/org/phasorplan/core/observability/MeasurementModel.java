package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.estimation.Covariance;
import org.phasorplan.core.estimation.FieldEstimator;
import org.phasorplan.core.estimation.Observation;
import org.phasorplan.core.leash.Leash;

/**
 * All that a state estimator is told under a placement, in the intact network: each measured
 * quantity with its error and its rows of the Jacobian. The {@link Deviations} are those of
 * weighted least squares on these.
 *
 * @since 0.2
 */
public final class MeasurementModel {
  /**
   * Flows and injections are P and Q; a voltage is a magnitude.
   *
   * @since 0.2
   */
  public enum Kind {
    VOLTAGE_PHASOR,
    CURRENT_PHASOR,
    FLOW,
    INJECTION,
    PSEUDO_INJECTION,
    ZERO_INJECTION,
    VOLTAGE;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * @param branch that of a current or a flow, else -1
   * @param sigma the standard deviation of each of its parts, in per unit or radians
   * @param devices those that measure a phasor; several only if they share a transformer's error
   * @param rows for each of its {@link #parts}, the factor of each variable
   * @since 0.2
   */
  public record Quantity(
      Kind kind,
      int bus,
      int branch,
      double sigma,
      List<Device> devices,
      List<Map<Integer, Double>> rows) {
    public Quantity {
      devices = List.copyOf(devices);
      rows = List.copyOf(rows);
    }
  }

  private final Placement placement;
  private final Study study;
  private final Phasors phasors;
  private final List<Quantity> quantities = new ArrayList<>();

  /** If the study does not {@link Study#allowsAccuracy}, the rows mean nothing. */
  public MeasurementModel(Placement placement) {
    this.placement = placement;
    study = placement.study();
    phasors = new Phasors(study, bus -> Double.POSITIVE_INFINITY, circuit -> true);
    List<Device> devices =
        Stream.concat(study.hardware().installed().stream(), placement.plan().devices().stream())
            .toList();
    Map<List<Integer>, List<Device>> sharing = new LinkedHashMap<>();
    for (int i = 0; i < devices.size(); i++) {
      Device device = devices.get(i);
      int group = phasors.errors.transformers() > 0 ? -1 : i;
      Stream.concat(Stream.of(Phasors.VOLTAGE), device.circuits().stream())
          .forEach(
              phasor ->
                  sharing
                      .computeIfAbsent(
                          List.of(device.bus(), phasor, group), key -> new ArrayList<>())
                      .add(device));
    }
    sharing.forEach((key, by) -> addPhasor(key.get(0), key.get(1), by));
    List<Measurement> meters = study.measurements();
    for (int i = 0; i < meters.size(); i++) {
      if (meters.get(i).kind() != Measurement.Kind.PMU) {
        addMeter(meters.get(i), i);
      }
    }
  }

  private void addPhasor(int bus, int phasor, List<Device> devices) {
    Leash.checkInterrupt();
    ErrorModel errors = phasors.errors;
    double size = phasors.field.map(solved -> solved.size(bus, phasor)).orElse(1.0);
    double noise =
        devices.size() == 1
            ? errors.sigma(devices.get(0).type())
            : Math.pow(
                devices.stream().mapToDouble(device -> errors.precision(device.type())).sum(),
                -0.5);
    List<Map<Integer, Double>> rows = new ArrayList<>();
    for (Map<Integer, Double> shares : phasors.rows(bus, phasor)) {
      Map<Integer, Double> row = new TreeMap<>(shares);
      row.replaceAll((variable, factor) -> factor * size);
      rows.add(row);
    }
    quantities.add(
        new Quantity(
            phasor == Phasors.VOLTAGE ? Kind.VOLTAGE_PHASOR : Kind.CURRENT_PHASOR,
            bus,
            phasor,
            size * Math.hypot(noise, errors.transformers()),
            devices,
            rows));
  }

  private void addMeter(Measurement meter, int index) {
    List<Observation> rows = phasors.rowsOfMeter(index);
    quantities.add(
        new Quantity(
            study.isPseudo(index) ? Kind.PSEUDO_INJECTION : Kind.valueOf(meter.kind().name()),
            meter.bus(),
            meter.branch(),
            rows.isEmpty() ? meter.deviation() : rows.get(0).sigma(),
            List.of(),
            rows.stream().map(Observation::factors).toList()));
  }

  /** The phasors of the installed and then of the new devices, and then the meters. */
  public List<Quantity> quantities() {
    return List.copyOf(quantities);
  }

  /** What each of the quantity's rows is the change of. */
  public List<String> parts(Quantity quantity) {
    List<String> parts =
        switch (quantity.kind) {
          case VOLTAGE_PHASOR ->
              phasors.field.isEmpty()
                  ? List.of("angle", "magnitude")
                  : List.of("real", "imaginary");
          case CURRENT_PHASOR ->
              phasors.width == 1 ? List.of("active") : List.of("real", "imaginary");
          case VOLTAGE -> List.of("magnitude");
          default -> List.of("active", "reactive");
        };
    return parts.subList(0, quantity.rows.size());
  }

  /**
   * Bus {@code b} has the variables from {@code b} times this on: its angle, then any magnitude.
   */
  public int variablesPerBus() {
    return phasors.width;
  }

  /**
   * The standard deviation of the share by which each impedance errs. Unless it is 0, that share is
   * a variable for each branch, after those of the buses.
   */
  public double impedanceSigma() {
    return phasors.errors.impedances();
  }

  /** The buses with a variable that the rows do not determine. */
  public BitSet undetermined() {
    if (phasors.field.isEmpty()) {
      return new Linearisation(placement).undetermined();
    }
    Covariance covariance = new FieldEstimator(placement.plan()).covariance;
    BitSet references = study.references();
    return IntStream.range(0, 2 * study.network().busCount())
        .filter(variable -> variable % 2 != 0 || !references.get(variable / 2))
        .filter(variable -> covariance.deviation(variable) > FieldEstimator.UNDETERMINED)
        .collect(BitSet::new, (buses, variable) -> buses.set(variable / 2), BitSet::or);
  }
}
