package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.Device;
import org.phasorplan.core.Graph;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;

/**
 * The measurement Jacobian of a placement at flat start, in floating point: that of the study's
 * model under {@code dc} and {@code dc-unit}, else the AC one. Its rank is still decided exactly.
 */
public final class Linearisation {
  /** One measured value, as a factor of each variable. */
  public record Row(Measurement measurement, Map<Integer, Double> factors) {
    public Row {
      factors = Collections.unmodifiableMap(new TreeMap<>(factors));
    }

    /** The factors scaled to length 1, unless all are 0. */
    public Map<Integer, Double> normalised() {
      double length =
          Math.sqrt(factors.values().stream().mapToDouble(factor -> factor * factor).sum());
      Map<Integer, Double> scaled = new TreeMap<>(factors);
      scaled.replaceAll((variable, factor) -> length == 0 ? 0 : factor / length);
      return scaled;
    }
  }

  private final int variablesPerBus;
  private final List<Row> rows = new ArrayList<>();
  private final BitSet undetermined;
  private final BitSet free;
  private final double sigma;

  /**
   * @throws InputException if the Jacobian needs impedances that the network lacks
   */
  public Linearisation(Placement placement) {

    Network network = placement.study().network();
    checkImpedances(placement.study());
    sigma = placement.study().get(AccuracySettings.SIGMA).doubleValue();
    Study study =
        placement.study().model().usesRules()
            ? placement.study().toBuilder().reset(Settings.ALSO).model(Model.AC).build()
            : placement.study();
    Jacobian<Double> jacobian = jacobian(study);
    variablesPerBus = jacobian.variablesPerBus();
    if (!placement.plan().equipment().isIdeal()) {
      placement.plan().allDevices().forEach(device -> addRows(jacobian, network.graph(), device));
    }
    Stream.concat(
            study.measurements().stream(),
            placement.pmus().stream().mapToObj(bus -> Measurement.at(Measurement.Kind.PMU, bus)))
        .filter(
            measurement ->
                measurement.kind() != Measurement.Kind.PMU
                    || placement.plan().equipment().isIdeal())
        .forEach(
            measurement ->
                jacobian
                    .rows(measurement)
                    .forEach(factors -> rows.add(new Row(withNoise(measurement), factors))));
    RankInference inference = new RankInference(study);
    Coverage coverage = new Coverage(placement.plan(), inference, new Coupling(study));
    undetermined = IntList.toBitSet(coverage.unobserved());
    free = inference.freeVariables(coverage.unwatched());
  }

  private Measurement withNoise(Measurement meter) {
    return meter.kind() == Measurement.Kind.PMU && meter.sigma().isEmpty() && sigma > 0
        ? meter.withSigma(sigma)
        : meter;
  }

  static Jacobian<Double> jacobian(Study study) {
    return Jacobian.of(study.network(), study.model(), new Doubles());
  }

  /** A PMU's rows are those of its voltage, and then as many for each circuit at its bus. */
  private void addRows(Jacobian<Double> jacobian, Graph graph, Device device) {
    List<Map<Integer, Double>> all = jacobian.rows(device.asMeasurement());
    for (int i = 0; i < all.size(); i++) {
      if (i < variablesPerBus
          || device.circuits().contains(graph.branchAt(device.bus(), i / variablesPerBus - 1))) {
        rows.add(new Row(withNoise(device.asMeasurement()), all.get(i)));
      }
    }
  }

  /** Refuses a study whose Jacobian needs impedances that the network lacks. */
  public static void checkImpedances(Study study) {
    if (!study.allowsAccuracy()) {
      throw new InputException(
          "accuracy needs impedances, and "
              + study.network().describeLackOfImpedances()
              + "; use the model dc-unit");
    }
  }

  /**
   * Bus {@code b} has the variables from {@code b} times this on: its angle in radians, then any
   * magnitude in p.u.
   */
  public int variablesPerBus() {
    return variablesPerBus;
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The buses that have a variable which the rows do not determine. */
  public BitSet undetermined() {
    return (BitSet) undetermined.clone();
  }

  /**
   * Variables without whose columns the rest has full rank. Fixing them changes no determined
   * estimate.
   */
  public BitSet freeVariables() {
    return (BitSet) free.clone();
  }

  private static final class Doubles implements Field<Double> {
    @Override
    public Double of(double decimal) {
      return decimal;
    }

    @Override
    public Double add(Double a, Double b) {
      return a + b;
    }

    @Override
    public Double negate(Double a) {
      return -a;
    }

    @Override
    public Double multiply(Double a, Double b) {
      return a * b;
    }

    @Override
    public Double invert(Double a) {
      return 1 / a;
    }
  }
}
