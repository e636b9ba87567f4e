package org.phasorplan.core.estimation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;

/**
 * The currents that voltages drive through a network. A current leaves the bus at which it is
 * taken.
 */
final class Admittances {
  /** For a branch that has no impedance, as in the Jacobian at flat start. */
  private static final double LEAST_REACTANCE = 0.000001;

  final Graph graph;
  private final Complex[] shunts;

  // For each end of each branch.
  private final Complex[] series;
  private final Complex[] charging;
  private final Complex[] mutual;

  /**
   * @param factor for each branch, that on its series impedance
   */
  Admittances(Network network, IntToDoubleFunction factor) {
    graph = network.graph();
    shunts = new Complex[network.busCount()];
    Arrays.setAll(
        shunts,
        bus ->
            network.members(bus).stream()
                .map(member -> new Complex(member.shunt().active(), member.shunt().reactive()))
                .reduce(Complex.ZERO, Complex::plus)
                .times(1 / network.baseMva()));
    series = new Complex[2 * network.branchCount()];
    charging = new Complex[series.length];
    mutual = new Complex[series.length];
    for (int index = 0; index < network.branchCount(); index++) {
      Branch branch = network.branch(index);
      Complex admittance =
          new Complex(1, 0)
              .over(
                  new Complex(
                          branch.resistance(),
                          branch.hasImpedance() ? branch.reactance() : LEAST_REACTANCE)
                      .times(factor.applyAsDouble(index)));
      for (int side = 0; side < 2; side++) {
        double behind = side == 0 ? 1 / (branch.ratio() * branch.ratio()) : 1;
        series[2 * index + side] = admittance.times(behind);
        charging[2 * index + side] = new Complex(0, behind * branch.charging() / 2);
        mutual[2 * index + side] =
            admittance.times(
                Complex.polar(
                    -1 / branch.ratio(),
                    Math.toRadians(side == 0 ? branch.shift() : -branch.shift())));
      }
    }
  }

  private int end(int branch, int bus) {
    return 2 * branch + (graph.from(branch) == bus ? 0 : 1);
  }

  Complex shunt(int bus) {
    return shunts[bus];
  }

  /** The factor of the bus's own voltage in the current. */
  Complex own(int branch, int bus) {
    return series[end(branch, bus)].plus(charging[end(branch, bus)]);
  }

  /** That of the far end's. */
  Complex mutual(int branch, int bus) {
    return mutual[end(branch, bus)];
  }

  /** The part of the current that passes the series impedance. */
  Complex through(Complex[] voltages, int branch, int bus) {
    return series[end(branch, bus)]
        .times(voltages[bus])
        .plus(mutual(branch, bus).times(voltages[graph.farEnd(branch, bus)]));
  }

  Complex current(Complex[] voltages, int branch, int bus) {
    return through(voltages, branch, bus).plus(charging[end(branch, bus)].times(voltages[bus]));
  }

  /** The current that loads and generators put into the bus. */
  Complex injection(Complex[] voltages, int bus) {
    Complex sum = shunts[bus].times(voltages[bus]);
    for (int i = 0; i < graph.branchDegree(bus); i++) {
      sum = sum.plus(current(voltages, graph.branchAt(bus, i), bus));
    }
    return sum;
  }

  /** The power of the same. */
  Complex power(Complex[] voltages, int bus) {
    return voltages[bus].times(injection(voltages, bus).conjugate());
  }
}
