package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.phasorplan.core.OtherState;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.estimation.Observation;
import org.phasorplan.core.estimation.Precisions;

/**
 * An angle or a magnitude that misses its limit in one state, and what one more phasor would do for
 * it. Buses and circuits are the main network's. Not thread-safe.
 *
 * @since 0.2
 */
public final class VarianceGains {
  /** In place of a circuit. */
  public static final int VOLTAGE = Phasors.VOLTAGE;

  private final Optional<OtherState> state;
  private final Deviations deviations;
  private final Phasors phasors;
  private final Precisions precisions;
  private final Deviations.Miss miss;
  private final int bus;
  private double[] column = {};
  private Optional<ToDoubleBiFunction<Map<Integer, Double>, Double>> gains = Optional.empty();

  private VarianceGains(
      Optional<OtherState> state,
      Deviations deviations,
      Phasors phasors,
      Precisions precisions,
      Deviations.Miss miss) {
    this.state = state;
    this.deviations = deviations;
    this.phasors = phasors;
    this.precisions = precisions;
    this.miss = miss;
    bus = miss.bus();
  }

  /** One for each such variable, the worst of each state first. */
  public static List<VarianceGains> of(Plan plan) {
    List<VarianceGains> all = new ArrayList<>(in(plan, Optional.empty()));
    plan.study().states().forEach(state -> all.addAll(in(state.plan(plan), Optional.of(state))));
    return all;
  }

  private static List<VarianceGains> in(Plan plan, Optional<OtherState> state) {
    Deviations deviations = new Deviations(Placement.of(plan));
    Phasors phasors = new Phasors(plan.study(), bus -> 1, circuit -> false);
    Precisions precisions = Precisions.of(plan);
    return deviations.misses().stream()
        .map(miss -> new VarianceGains(state, deviations, phasors, precisions, miss))
        .toList();
  }

  /** The buses that are the uncertain one or, in another state, beside it. */
  public int[] buses() {
    return state
        .map(
            other ->
                Arrays.stream(phasors.graph.reach(bus))
                    .flatMap(near -> other.origins(near).stream().mapToInt(Integer::intValue))
                    .toArray())
        .orElse(new int[] {bus});
  }

  /**
   * The share of the way to the limit that the phasor would make, on a logarithmic scale. It may be
   * above 1.
   *
   * @param circuit or {@link #VOLTAGE}
   */
  public double share(int end, int circuit, double sigma) {
    int at = state.map(other -> other.bus(end)).orElse(end);
    int phasor = phasor(end, circuit);
    if (at < 0 || phasor < 0 && circuit != VOLTAGE) {
      return 0;
    }
    if (Double.isInfinite(miss.excess())) {
      return (phasor == VOLTAGE ? at : phasors.graph.farEnd(phasor, at)) == bus ? 1 : 0;
    }
    ToDoubleBiFunction<Map<Integer, Double>, Double> gain =
        gains.orElseGet(() -> deviations.gainsAt(miss));
    gains = Optional.of(gain);
    double worth = phasors.worth(precisions.of(at, phasor), sigma);
    double variance = deviations.variance(miss);
    double gained =
        phasors.rows(at, phasor).stream()
            .mapToDouble(row -> gain.applyAsDouble(row, worth))
            .max()
            .orElse(0);
    // Rounding may let a phasor that settles the variable take away more than all.
    return gained >= variance
        ? 1
        : Math.log(variance / (variance - gained)) / (2 * Math.log(miss.excess()));
  }

  private int phasor(int end, int circuit) {
    return circuit == VOLTAGE
        ? VOLTAGE
        : state.map(other -> other.circuit(circuit, end)).orElse(circuit);
  }

  /**
   * The information that the new devices of any plan must bring; not positive if the variable is
   * not determined at all.
   *
   * <p>For any vector y, the variance is at least the square of y's entry for the variable over the
   * weighted sum of squares that the measurements give y. With the variable's column of this plan's
   * covariance as y, that sum is the <i>information</i>, and no plan meets the limit without so
   * much of it.
   */
  public double neededInformation() {
    if (Double.isInfinite(miss.excess())) {
      return 0;
    }
    double needed = deviations.variance(miss) * (miss.excess() * miss.excess() - 1);
    for (int at : precisions.buses()) {
      for (Map.Entry<Integer, Double> phasor : precisions.at(at).entrySet()) {
        needed +=
            squares(at, phasor.getKey())
                * (phasors.errors.weight(phasor.getValue())
                    - phasors.errors.weight(phasors.installed.of(at, phasor.getKey())));
      }
    }
    return needed;
  }

  /**
   * The most that a new device of this noise adds to the information by the phasor.
   *
   * @param circuit or {@link #VOLTAGE}
   */
  public double information(int end, int circuit, double sigma) {
    int at = state.map(other -> other.bus(end)).orElse(end);
    int phasor = phasor(end, circuit);
    if (at < 0 || phasor < 0 && circuit != VOLTAGE) {
      return 0;
    }
    // In another state a device also measures the circuits that no order names.
    IntStream others =
        circuit == VOLTAGE
            ? state.stream().flatMapToInt(other -> other.measuredAnyway(at))
            : IntStream.empty();
    return IntStream.concat(IntStream.of(phasor), others)
        .mapToDouble(
            each -> squares(at, each) * phasors.errors.gain(phasors.installed.of(at, each), sigma))
        .sum();
  }

  private double squares(int at, int phasor) {
    column = column.length > 0 ? column : deviations.column(miss);
    return phasors.rows(at, phasor).stream()
        .mapToDouble(row -> Math.pow(Observation.at(row, column), 2))
        .sum();
  }
}
