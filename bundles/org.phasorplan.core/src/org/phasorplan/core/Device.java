package org.phasorplan.core;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * One device. It measures the voltage of its bus and the currents of some circuits there, and so
 * <i>sees</i> its bus and the far ends of those circuits.
 *
 * @param circuits branches at the bus, ascending
 * @param stage when it is put in, counted from 0
 */
public record Device(int bus, DeviceType type, List<Integer> circuits, int stage) {
  public Device {
    circuits = List.copyOf(ascends(circuits) ? circuits : new TreeSet<>(circuits));
  }

  private static boolean ascends(List<Integer> circuits) {
    for (int i = 1; i < circuits.size(); i++) {
      if (circuits.get(i - 1) >= circuits.get(i)) {
        return false;
      }
    }
    return true;
  }

  /** One that measures every circuit at the bus. */
  public static Device ideal(Graph graph, int bus) {
    return new Device(
        bus,
        DeviceType.IDEAL,
        IntStream.range(0, graph.branchDegree(bus)).mapToObj(i -> graph.branchAt(bus, i)).toList(),
        0);
  }

  /** What it measures, as the Jacobian takes it. */
  public Measurement asMeasurement() {
    return new Measurement(Measurement.Kind.PMU, bus, -1, type.sigma());
  }

  /**
   * The same device, bought in this stage.
   *
   * @since 0.2
   */
  public Device inStage(int number) {
    return number == stage ? this : new Device(bus, type, circuits, number);
  }

  /**
   * The currents whose wiring is paid for.
   *
   * @since 0.2
   */
  public int newCurrents() {
    return type.isUpgrade() ? 0 : circuits.size();
  }

  public Device measuring(Collection<Integer> branches) {
    return new Device(bus, type, List.copyOf(branches), stage);
  }

  /** The same device in another network, by the labels. */
  public Device in(Network other, Network own) {
    int there = other.indexOf(own.label(bus));
    return new Device(
        there,
        type,
        circuits.stream()
            .map(
                branch ->
                    other.branchBetween(
                        there,
                        other.indexOf(own.label(own.graph().farEnd(branch, bus))),
                        own.circuit(branch)))
            .toList(),
        stage);
  }
}
