package org.phasorplan.core.estimation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;

/**
 * A study's measurements, linearised at its power flow. Bus {@code b} has the variables {@code 2b}
 * for its angle and {@code 2b + 1} for its magnitude. After those, each branch has one for the
 * share by which its series impedance errs, unless impedances are exact.
 */
public final class FieldJacobian {
  /** The errors of a smaller current do not shrink with it. It is a share of the median. */
  private static final double LEAST_CURRENT = 0.1;

  /** The same for the power of a pseudo-measurement. */
  private static final double LEAST_POWER = 0.01;

  /** The deviation that stands for none, as a share of that of the least current. */
  private static final double EXACT = 1e-3;

  /** A study with a greater noise may still have devices of their own that are this fine. */
  private static final double FINE_NOISE = 1e-4;

  final Study study;
  final ErrorModel errors;
  final PowerFlow flow;
  final List<Measurement> meters;
  private final Graph graph;
  private final double leastPower;
  private final double exact;

  public FieldJacobian(Study study) {
    this.study = study;
    errors = ErrorModel.of(study);
    flow = PowerFlow.of(study.network());
    graph = study.network().graph();
    meters = study.measurements();
    leastPower =
        LEAST_POWER
            * PowerFlow.median(
                IntStream.range(0, meters.size())
                    .filter(study::isPseudo)
                    .mapToDouble(this::apparentPower)
                    .toArray());
    exact =
        EXACT
            * LEAST_CURRENT
            * flow.medianCurrent
            * Math.hypot(Math.min(errors.sigma(), FINE_NOISE), errors.transformers());
  }

  private double apparentPower(int meter) {
    return flow.admittances.power(flow.voltages, meters.get(meter).bus()).abs();
  }

  public int variables() {
    return 2 * graph.busCount() + (errors.impedances() > 0 ? study.network().branchCount() : 0);
  }

  /**
   * The variable of the branch's impedance. It exists only if it is less than {@link #variables}.
   */
  public int ofBranch(int branch) {
    return 2 * graph.busCount() + branch;
  }

  /** What is known of an impedance before any measurement. */
  public Observation prior(int branch) {
    return new Observation(Map.of(ofBranch(branch), 1.0), errors.impedances(), false);
  }

  /** A phasor's value in a state. */
  static Complex phasor(Admittances network, Complex[] state, int bus, int circuit) {
    return circuit == Precisions.VOLTAGE ? state[bus] : network.current(state, circuit, bus);
  }

  /** What the errors of a phasor of this value are shares of. */
  double size(Complex value, int circuit) {
    return Math.max(
        value.abs(), circuit == Precisions.VOLTAGE ? 0 : LEAST_CURRENT * flow.medianCurrent);
  }

  /**
   * In per unit, what the errors of a phasor are shares of at the power flow.
   *
   * @since 0.2
   */
  public double size(int bus, int circuit) {
    return size(phasor(flow.admittances, flow.voltages, bus, circuit), circuit);
  }

  /** The real and the imaginary part of a phasor, as shares of its {@link #size}. */
  public List<Map<Integer, Double>> rows(int bus, int circuit) {
    Map<Integer, Complex> change = new TreeMap<>();
    if (circuit == Precisions.VOLTAGE) {
      addVoltage(change, bus, new Complex(1, 0));
    } else {
      addCurrent(change, bus, circuit);
    }
    double size = size(bus, circuit);
    change.replaceAll((variable, factor) -> factor.times(1 / size));
    return parts(change);
  }

  /**
   * For the meter at this place among the study's measurements: P and Q, a magnitude, or nothing
   * for a PMU.
   */
  public List<Observation> meter(int index) {
    Measurement meter = meters.get(index);
    double sigma =
        meter.kind() == Measurement.Kind.ZERO_INJECTION
            ? 0
            : study.isPseudo(index)
                ? errors.loads() * Math.max(apparentPower(index), leastPower)
                : meter.deviation();
    List<Map<Integer, Double>> rows =
        switch (meter.kind()) {
          case PMU -> List.of();
          case VOLTAGE -> List.of(Map.of(2 * meter.bus() + 1, 1.0));
          case FLOW, INJECTION, ZERO_INJECTION -> power(meter);
        };
    return rows.stream()
        .map(row -> new Observation(row, Math.max(sigma, exact), sigma < exact))
        .toList();
  }

  /** The current of a flow or an injection in a state. */
  static Complex current(Admittances network, Complex[] state, Measurement meter) {
    return meter.branch() < 0
        ? network.injection(state, meter.bus())
        : network.current(state, meter.branch(), meter.bus());
  }

  private List<Map<Integer, Double>> power(Measurement meter) {
    int bus = meter.bus();
    Map<Integer, Complex> change = new TreeMap<>();
    if (meter.branch() < 0) {
      addVoltage(change, bus, flow.admittances.shunt(bus));
      IntStream.range(0, graph.branchDegree(bus))
          .forEach(i -> addCurrent(change, bus, graph.branchAt(bus, i)));
    } else {
      addCurrent(change, bus, meter.branch());
    }
    change.replaceAll((variable, factor) -> flow.voltages[bus].times(factor.conjugate()));
    addVoltage(change, bus, current(flow.admittances, flow.voltages, meter).conjugate());
    return parts(change);
  }

  private void addVoltage(Map<Integer, Complex> change, int bus, Complex factor) {
    change.merge(2 * bus, factor.times(flow.voltages[bus]).times(Complex.J), Complex::plus);
    change.merge(2 * bus + 1, factor.times(flow.voltages[bus].direction()), Complex::plus);
  }

  private void addCurrent(Map<Integer, Complex> change, int bus, int branch) {
    addVoltage(change, bus, flow.admittances.own(branch, bus));
    addVoltage(change, graph.farEnd(branch, bus), flow.admittances.mutual(branch, bus));
    if (errors.impedances() > 0) {
      change.put(ofBranch(branch), flow.admittances.through(flow.voltages, branch, bus).times(-1));
    }
  }

  private static List<Map<Integer, Double>> parts(Map<Integer, Complex> change) {
    Map<Integer, Double> real = new TreeMap<>();
    Map<Integer, Double> imaginary = new TreeMap<>();
    change.forEach(
        (variable, factor) -> {
          real.put(variable, factor.re());
          imaginary.put(variable, factor.im());
        });
    return List.of(real, imaginary);
  }
}
