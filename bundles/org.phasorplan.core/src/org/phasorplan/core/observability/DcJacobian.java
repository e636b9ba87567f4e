package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;

/** Active power as a linear function of the angles. Each circuit weighs 1/x; ratios are ignored. */
final class DcJacobian<T> implements Jacobian<T> {
  private final Network network;
  private final Field<T> field;
  private final boolean unitReactances;

  /** An inverse is dear, and many branches share a reactance. */
  private final Map<Double, T> susceptances = new HashMap<>();

  DcJacobian(Network network, Field<T> field, boolean unitReactances) {
    this.network = network;
    this.field = field;
    this.unitReactances = unitReactances;
  }

  @Override
  public int variablesPerBus() {
    return 1;
  }

  @Override
  public List<Map<Integer, T>> rows(Measurement measurement, int outage) {
    int bus = measurement.bus();
    int[] branches = Jacobian.branches(network.graph(), measurement, outage);
    List<Map<Integer, T>> rows = new ArrayList<>();
    if (measurement.kind() == Measurement.Kind.PMU) {
      rows.add(Map.of(bus, field.of(1)));
      for (int branch : branches) {
        rows.add(power(bus, branch));
      }
    } else if (measurement.kind() != Measurement.Kind.VOLTAGE) {
      rows.add(power(bus, branches));
    }
    return rows;
  }

  private Map<Integer, T> power(int bus, int... branches) {
    Map<Integer, T> row = new TreeMap<>();
    for (int branch : branches) {
      double reactance = unitReactances ? 1 : network.branch(branch).reactance();
      T weight =
          susceptances.computeIfAbsent(
              reactance == 0 ? LEAST_REACTANCE : reactance, value -> field.invert(field.of(value)));
      row.merge(bus, weight, field::add);
      row.merge(network.graph().farEnd(branch, bus), field.negate(weight), field::add);
    }
    return row;
  }
}
