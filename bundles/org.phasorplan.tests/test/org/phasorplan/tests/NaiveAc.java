package org.phasorplan.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.scalar.ComplexNumber;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Power;
import org.phasorplan.core.Study;

/** The AC model from the power-flow equations themselves: finite differences, and ojAlgo's SVD. */
public final class NaiveAc {
  private static final double TOLERANCE = 1e-9;

  private NaiveAc() {}

  public static BitSet observed(Study study, BitSet pmus, BitSet voltages, int outage) {
    return observed(study, pmus, voltages, outage, new ArrayList<>());
  }

  /** With currents that are measured without their voltages, each written as a flow. */
  static BitSet observed(Study study, BitSet voltages, Collection<Measurement> currents) {
    List<double[]> rows = new ArrayList<>();
    for (Measurement current : currents) {
      Measurement pmu = Measurement.at(Measurement.Kind.PMU, current.bus());
      int place = 0;
      while (study.network().graph().branchAt(current.bus(), place) != current.branch()) {
        place++;
      }
      rows.addAll(
          jacobian(study.network(), pmu, BruteForce.INTACT).subList(2 + 2 * place, 4 + 2 * place));
    }
    return observed(study, new BitSet(), voltages, BruteForce.INTACT, rows);
  }

  private static BitSet observed(
      Study study, BitSet pmus, BitSet voltages, int outage, List<double[]> rows) {
    Network network = study.network();
    study
        .measurements()
        .forEach(measurement -> rows.addAll(jacobian(network, measurement, outage)));
    pmus.stream()
        .forEach(
            pmu ->
                rows.addAll(jacobian(network, Measurement.at(Measurement.Kind.PMU, pmu), outage)));
    int variables = 2 * network.busCount();
    study.references().stream()
        .forEach(
            bus ->
                rows.add(
                    jacobian(network, Measurement.at(Measurement.Kind.PMU, bus), outage).get(0)));
    voltages.stream()
        .forEach(
            bus ->
                rows.addAll(
                    jacobian(network, Measurement.at(Measurement.Kind.PMU, bus), outage)
                        .subList(0, 2)));
    while (rows.size() < variables) {
      rows.add(new double[variables]);
    }
    SingularValue<Double> svd = SingularValue.R064.make();
    assertTrue(svd.decompose(RawStore.wrap(rows.toArray(double[][]::new))));
    MatrixStore<Double> vectors = svd.getV();
    BitSet observed = new BitSet();
    observed.set(0, network.busCount());
    for (int k = 0; k < variables; k++) {
      for (int variable = 0;
          svd.getSingularValues().doubleValue(k) < TOLERANCE && variable < variables;
          variable++) {
        if (Math.abs(vectors.doubleValue(variable, k)) > TOLERANCE) {
          observed.clear(variable / 2);
        }
      }
    }
    return observed;
  }

  /**
   * The measured values are quadratic in the voltages, so central differences are exact for any
   * step.
   */
  public static List<double[]> jacobian(Network network, Measurement measurement, int outage) {
    int variables = 2 * network.busCount();
    List<double[]> rows = new ArrayList<>();
    for (int variable = 0; variable < variables; variable++) {
      List<Double> up = values(network, measurement, outage, voltages(variable, 0.5));
      List<Double> down = values(network, measurement, outage, voltages(variable, -0.5));
      for (int i = 0; i < up.size(); i++) {
        if (variable == 0) {
          rows.add(new double[variables]);
        }
        rows.get(i)[variable] = up.get(i) - down.get(i);
      }
    }
    return rows;
  }

  private static IntFunction<ComplexNumber> voltages(int variable, double step) {
    return bus ->
        bus != variable / 2
            ? ComplexNumber.ONE
            : variable % 2 == 0 ? ComplexNumber.of(1, step) : ComplexNumber.of(1 + step, 0);
  }

  private static List<Double> values(
      Network network, Measurement measurement, int outage, IntFunction<ComplexNumber> voltage) {
    int bus = measurement.bus();
    ComplexNumber own = voltage.apply(bus);
    if (measurement.kind() == Measurement.Kind.VOLTAGE) {
      return List.of(own.getReal());
    }
    List<Double> phasors = new ArrayList<>(List.of(own.getImaginary(), own.getReal()));
    Power shunt = measurement.kind().isInjection() ? network.bus(bus).shunt() : Power.ZERO;
    ComplexNumber sum =
        ComplexNumber.of(shunt.active(), shunt.reactive()).divide(network.baseMva()).multiply(own);
    for (int i = 0; i < network.graph().branchDegree(bus); i++) {
      int branch = network.graph().branchAt(bus, i);
      if (branch != outage && (measurement.branch() < 0 || measurement.branch() == branch)) {
        ComplexNumber current = current(network, branch, bus, voltage);
        phasors.addAll(List.of(current.getReal(), current.getImaginary()));
        sum = sum.add(current);
      }
    }
    ComplexNumber power = own.multiply(sum.conjugate());
    return measurement.kind() == Measurement.Kind.PMU
        ? phasors
        : List.of(power.getReal(), power.getImaginary());
  }

  private static ComplexNumber current(
      Network network, int index, int bus, IntFunction<ComplexNumber> voltage) {
    Branch branch = network.branch(index);
    double shift = Math.toRadians(branch.shift());
    ComplexNumber tap = ComplexNumber.of(Math.cos(shift), Math.sin(shift)).multiply(branch.ratio());
    ComplexNumber behindTap = voltage.apply(network.graph().from(index)).divide(tap);
    ComplexNumber far = voltage.apply(network.graph().to(index));
    ComplexNumber series =
        behindTap.subtract(far).divide(ComplexNumber.of(branch.resistance(), branch.reactance()));
    ComplexNumber halfCharging = ComplexNumber.of(0, branch.charging() / 2);
    return bus == network.graph().from(index)
        ? series.add(behindTap.multiply(halfCharging)).divide(tap.conjugate())
        : far.multiply(halfCharging).subtract(series);
  }
}
