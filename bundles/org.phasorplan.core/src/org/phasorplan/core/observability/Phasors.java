package org.phasorplan.core.observability;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;
import org.phasorplan.core.estimation.FieldJacobian;
import org.phasorplan.core.estimation.Observation;
import org.phasorplan.core.estimation.Precisions;

/**
 * The phasors that new devices could measure in one state, each at a bus: its voltage, or a
 * current.
 */
final class Phasors {
  /** In place of a circuit. */
  static final int VOLTAGE = Precisions.VOLTAGE;

  final Study study;
  final Graph graph;
  final int width;
  final Footprints footprints;
  final ErrorModel errors;
  final Precisions installed;

  /** Present unless the errors are ideal. */
  final Optional<FieldJacobian> field;

  private final List<Measurement> meters;
  private final IntToDoubleFunction sigma;
  private final IntPredicate unusable;
  private final Jacobian<Double> jacobian;
  private final Map<Integer, List<Map<Integer, Double>>> pmuRows = new HashMap<>();
  private final Map<Integer, List<Observation>> meterRows = new HashMap<>();

  /**
   * @param sigma for each bus, that of a new phasor; infinite where none can be had
   */
  Phasors(Study study, IntToDoubleFunction sigma, IntPredicate unusable) {
    this.study = study;
    this.sigma = sigma;
    graph = study.network().graph();
    this.unusable = unusable;
    meters = study.measurements();
    footprints = new Footprints(study);
    jacobian = Linearisation.jacobian(study);
    errors = ErrorModel.of(study);
    field = errors.isIdeal() ? Optional.empty() : Optional.of(new FieldJacobian(study));
    width = field.isPresent() ? 2 : jacobian.variablesPerBus();
    installed = new Precisions(errors, study.hardware().installed());
  }

  /** By their buses. */
  static Map<Integer, Set<Integer>> of(List<Device> devices) {
    Map<Integer, Set<Integer>> measured = new HashMap<>();
    devices.forEach(
        device ->
            measured
                .computeIfAbsent(device.bus(), bus -> new HashSet<>(Set.of(VOLTAGE)))
                .addAll(device.circuits()));
    return measured;
  }

  double sigma(int bus) {
    return sigma.applyAsDouble(bus);
  }

  /** About how many variables a window has for each of its buses. */
  int variablesPerBus() {
    return errors.impedances() > 0 ? width + 1 : width;
  }

  /**
   * The deviation of a measurement that tells as much as one more device does, beside those of this
   * precision.
   */
  double worth(double precision, double noise) {
    return Math.pow(errors.gain(precision, noise), -0.5);
  }

  /** Those at the bus that could be measured and are not, the voltage first. */
  List<Integer> missing(int bus, Map<Integer, Set<Integer>> measured) {
    Set<Integer> there = measured.getOrDefault(bus, Set.of());
    return Double.isInfinite(sigma(bus))
        ? List.of()
        : IntStream.range(-1, graph.branchDegree(bus))
            .map(i -> i < 0 ? VOLTAGE : graph.branchAt(bus, i))
            .filter(
                phasor -> !there.contains(phasor) && (phasor == VOLTAGE || !unusable.test(phasor)))
            .boxed()
            .toList();
  }

  List<Map<Integer, Double>> rows(int bus, int phasor) {
    int place = 0;
    while (phasor != VOLTAGE && (place == 0 || graph.branchAt(bus, place - 1) != phasor)) {
      place++;
    }
    return pmuRows.computeIfAbsent(bus, this::rowsAt).subList(width * place, width * (place + 1));
  }

  private List<Map<Integer, Double>> rowsAt(int bus) {
    return field
        .map(
            solved ->
                IntStream.range(-1, graph.branchDegree(bus))
                    .mapToObj(i -> solved.rows(bus, i < 0 ? VOLTAGE : graph.branchAt(bus, i)))
                    .flatMap(List::stream)
                    .toList())
        .orElseGet(() -> jacobian.rows(Measurement.at(Measurement.Kind.PMU, bus)));
  }

  List<Observation> rowsOfMeter(int index) {
    Measurement meter = meters.get(index);
    return meterRows.computeIfAbsent(
        index,
        any ->
            field
                .map(solved -> solved.meter(index))
                .orElseGet(
                    () ->
                        jacobian.rows(meter).stream()
                            .map(row -> new Observation(row, meter.deviation(), false))
                            .toList()));
  }
}
