package org.phasorplan.core.estimation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Graph;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;

/**
 * A network's AC power flow, by Newton's method in polar form and without limits on reactive power.
 */
public final class PowerFlow {
  private static final int MAX_STEPS = 30;

  /** A step this short in radians and per unit ends the method, whatever the base power. */
  private static final double CONVERGED = 1e-8;

  /** A longer step of a magnitude leads away from the solution at which grids are run. */
  private static final double LONGEST_STEP = 0.2;

  /** The equations also have solutions of collapsed voltage. */
  private static final double LEAST_MAGNITUDE = 0.3;

  private static final double DOUBTFUL_MAGNITUDE = 0.8;

  /** A search makes many studies of one network. No value here refers to its key. */
  private static final Map<Network, PowerFlow> SOLVED =
      Collections.synchronizedMap(new WeakHashMap<>());

  final Admittances admittances;
  final Complex[] voltages;
  private final Dispatch dispatch;
  private final FactorPattern pattern;

  /** The median over both ends of all branches. */
  final double medianCurrent;

  private PowerFlow(Network network) {
    Graph graph = network.graph();
    dispatch = new Dispatch(network);
    admittances = new Admittances(network, branch -> 1);
    pattern =
        new FactorPattern(
            network.busCount(),
            IntStream.range(0, network.branchCount())
                .mapToObj(
                    branch ->
                        new int[] {
                          Math.min(graph.from(branch), graph.to(branch)),
                          Math.max(graph.from(branch), graph.to(branch))
                        })
                .toList());
    voltages = dispatch.start.clone();
    boolean solved = dispatch.hasAngles && converges(admittances, voltages);
    if (!solved) {
      // From afar, the angles alone first.
      System.arraycopy(dispatch.start, 0, voltages, 0, voltages.length);
      step(admittances, voltages, true);
      solved = converges(admittances, voltages);
    }
    if (!solved) {
      throw new InputException(
          "Newton's method finds none in "
              + MAX_STEPS
              + " steps; at its start, bus "
              + network.label(leastBalanced())
              + " is furthest from balance; check the loads, the generation and the impedances");
    }
    int lowest =
        IntStream.range(0, voltages.length)
            .filter(bus -> !network.isStar(bus))
            .boxed()
            .min(Comparator.comparingDouble(bus -> voltages[bus].abs()))
            .orElseThrow();
    if (voltages[lowest].abs() < DOUBTFUL_MAGNITUDE) {
      dispatch.notes.add(
          "the power flow has only "
              + Phrases.rounded(voltages[lowest].abs(), 2)
              + " p.u. at bus "
              + network.label(lowest)
              + "; it moves no tap and switches no shunt");
    }
    double[] currents =
        IntStream.range(0, 2 * network.branchCount())
            .mapToDouble(
                end ->
                    admittances
                        .current(
                            voltages,
                            end / 2,
                            end % 2 == 0 ? graph.from(end / 2) : graph.to(end / 2))
                        .abs())
            .toArray();
    medianCurrent = median(currents);
    if (!(medianCurrent > 0)) {
      throw new InputException("no current flows in it");
    }
  }

  /**
   * @throws InputException if the network lacks the data, or has no solution; its message is a
   *     clause
   */
  public static PowerFlow of(Network network) {
    return SOLVED.computeIfAbsent(network, PowerFlow::new);
  }

  /** What it has assumed where the file is silent. */
  public List<String> notes() {
    return List.copyOf(dispatch.notes);
  }

  /** Where most values are 0 but for rounding, a millionth of the greatest. */
  static double median(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    int count = sorted.length;
    return count == 0
        ? 0
        : Math.max((sorted[count / 2] + sorted[(count - 1) / 2]) / 2, 1e-6 * sorted[count - 1]);
  }

  private int leastBalanced() {
    return IntStream.range(0, voltages.length)
        .boxed()
        .max(
            Comparator.comparingDouble(
                bus -> mismatch(admittances, dispatch.start, bus, false).abs()))
        .orElseThrow();
  }

  /** The voltages under the same dispatch, if the network were as these admittances say. */
  Optional<Complex[]> with(Admittances other) {
    return Optional.of(voltages.clone()).filter(near -> converges(other, near));
  }

  private boolean converges(Admittances network, Complex[] state) {
    double length = 1;
    for (int steps = 0; steps < MAX_STEPS && length > CONVERGED; steps++) {
      length = step(network, state, false);
    }
    return length <= CONVERGED
        && Arrays.stream(state).allMatch(voltage -> voltage.abs() > LEAST_MAGNITUDE);
  }

  /** What the bus lacks of the powers that are given for it. */
  private Complex mismatch(Admittances network, Complex[] state, int bus, boolean anglesAlone) {
    Complex lacking = dispatch.powers[bus].minus(network.power(state, bus));
    return new Complex(
        hasFreeAngle(bus) ? lacking.re() : 0,
        hasFreeMagnitude(bus) && !anglesAlone ? lacking.im() : 0);
  }

  private boolean hasFreeAngle(int bus) {
    return dispatch.controls[bus] != Bus.Control.SLACK;
  }

  private boolean hasFreeMagnitude(int bus) {
    return dispatch.controls[bus] == Bus.Control.NONE;
  }

  /** Returns its length, which is NaN if the Jacobian is singular. */
  private double step(Admittances network, Complex[] state, boolean anglesAlone) {
    Graph graph = network.graph;
    BlockSystem jacobian = new BlockSystem(pattern, state.length);
    double[] step = new double[2 * state.length];
    for (int bus = 0; bus < state.length; bus++) {
      Complex lacking = mismatch(network, state, bus, anglesAlone);
      step[2 * bus] = lacking.re();
      step[2 * bus + 1] = lacking.im();
      double active = hasFreeAngle(bus) ? 1 : 0;
      double reactive = hasFreeMagnitude(bus) && !anglesAlone ? 1 : 0;
      // The unknowns are the change of the angle, and that of the magnitude as a share of it.
      Complex own = network.power(state, bus);
      Complex others = Complex.ZERO;
      for (int i = 0; i < graph.branchDegree(bus); i++) {
        int branch = graph.branchAt(bus, i);
        int far = graph.farEnd(branch, bus);
        Complex part = state[bus].times(network.mutual(branch, bus).times(state[far]).conjugate());
        others = others.plus(part);
        jacobian.add(
            bus,
            far,
            active * part.im(),
            active * part.re(),
            -reactive * part.re(),
            reactive * part.im());
      }
      Complex byMagnitude = own.times(2).minus(others);
      jacobian.add(
          bus,
          bus,
          1 - active - active * others.im(),
          active * byMagnitude.re(),
          reactive * others.re(),
          1 - reactive + reactive * byMagnitude.im());
    }
    jacobian.solve(step);
    double ofMagnitudes = 0;
    double length = 0;
    for (int i = 0; i < step.length; i++) {
      length = Math.max(length, Math.abs(step[i]));
      ofMagnitudes = i % 2 == 0 ? ofMagnitudes : Math.max(ofMagnitudes, Math.abs(step[i]));
    }
    double share = Math.min(1, LONGEST_STEP / ofMagnitudes);
    for (int bus = 0; bus < state.length; bus++) {
      state[bus] =
          state[bus].times(Complex.polar(1 + share * step[2 * bus + 1], share * step[2 * bus]));
    }
    return length;
  }
}
