package org.phasorplan.io.pandapower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.common.Tally;

/**
 * The measurement table: voltage magnitudes, powers with both P and Q, and the phasors of installed
 * devices.
 */
final class PandapowerMeasurements {
  private static final Map<String, String> OTHER_HALF =
      Map.of("p", "q", "q", "p", "i", "ia", "ia", "i");

  /** A flow with more than this times its device's deviation is no phasor's, and stays a meter. */
  private static final double ROUGH = 10;

  private final Network network;
  private final PandapowerBranches branches;
  private final Tally tally;
  private final Map<Branch, Integer> indices = new IdentityHashMap<>();
  private final List<Measurement> measurements = new ArrayList<>();

  /** Each written as a voltage, with its deviation in radians. */
  private final List<Measurement> angles = new ArrayList<>();

  /** The phasors at each bus, each written as a flow. */
  private final Map<Integer, List<Measurement>> currents = new HashMap<>();

  /**
   * The halves of pairs that still wait for the other, by type and place, with their deviations.
   */
  private final Map<List<Object>, Deque<Double>> waiting = new LinkedHashMap<>();

  PandapowerMeasurements(Network network, PandapowerBranches branches, Tally tally) {
    this.network = network;
    this.branches = branches;
    this.tally = tally;
    IntStream.range(0, network.branchCount())
        .forEach(branch -> indices.put(network.branch(branch), branch));
  }

  void addTo(StudyBuilder study, Frames frames) {
    frames.forEachRow("measurement", this::add);
    waiting.forEach(
        (key, halves) ->
            halves.forEach(
                half ->
                    tally.add(
                        String.valueOf(key.get(0)).startsWith("i")
                            ? "currents without an angle or without a magnitude, left out"
                            : "measurements of P without Q or of Q without P, left out")));
    Map<Integer, List<Measurement>> unused = new HashMap<>();
    measurements.forEach(meter -> at(unused, meter.bus()).add(meter));
    angles.forEach(angle -> install(angle, at(unused, angle.bus()), study));
    currents.values().stream()
        .flatMap(List::stream)
        .forEach(current -> tally.add("current phasors at a bus without v and va, left out"));
    // In the file's order.
    for (Measurement meter : measurements) {
      if (at(unused, meter.bus()).remove(meter)) {
        study.measure(meter);
      }
    }
  }

  private static List<Measurement> at(Map<Integer, List<Measurement>> byBus, int bus) {
    return byBus.computeIfAbsent(bus, first -> new ArrayList<>());
  }

  /** A flow beside a voltage phasor gives the phasor of its current. */
  private void install(Measurement angle, List<Measurement> meters, StudyBuilder study) {
    int bus = angle.bus();
    Optional<Measurement> magnitude = take(meters, angle, Double.POSITIVE_INFINITY);
    if (magnitude.isEmpty()) {
      tally.add("voltage angles without a magnitude, left out");
      return;
    }
    tally.add(
        "buses with v and va, read as a device with the currents and flows there, all with the voltage's deviation");
    OptionalDouble sigma =
        DoubleStream.concat(angle.sigma().stream(), magnitude.get().sigma().stream()).max();
    double most = ROUGH * sigma.orElse(Double.POSITIVE_INFINITY);
    Device ideal = Device.ideal(network.graph(), bus);
    List<Integer> circuits = new ArrayList<>();
    for (int circuit : ideal.circuits()) {
      Measurement end = Measurement.flow(bus, circuit);
      take(at(currents, bus), end, Double.POSITIVE_INFINITY)
          .or(() -> take(meters, end, most))
          .ifPresent(any -> circuits.add(circuit));
    }
    currents.remove(bus);
    Device device = new Device(bus, DeviceType.installed(sigma), circuits, 0);
    if (circuits.equals(ideal.circuits()) && !study.has(device.asMeasurement())) {
      study.measure(device.asMeasurement());
    } else {
      study.append(DeviceSettings.INSTALLED_DEVICES, device);
    }
  }

  /** Removes the first of a bus's meters that is of this kind and branch, and is good enough. */
  private static Optional<Measurement> take(
      List<Measurement> list, Measurement like, double mostSigma) {
    Optional<Measurement> found =
        list.stream()
            .filter(
                each ->
                    each.kind() == like.kind()
                        && each.branch() == like.branch()
                        && each.sigma().orElse(0) <= mostSigma)
            .findFirst();
    found.ifPresent(list::remove);
    return found;
  }

  private void add(Fields row) {
    boolean old = !row.has("measurement_type");
    String type = row.text(old ? "type" : "measurement_type");
    Optional<Measurement> place = place(row, type, old);
    double sigma =
        switch (type) {
          case "v" -> row.number("std_dev", 0);
          case "va" -> Math.toRadians(row.number("std_dev", 0));
          default -> row.number("std_dev", 0) / (network.baseMva() * (old ? 1000 : 1));
        };
    if (place.isEmpty()) {
      return;
    }
    if (!(sigma > 0)) {
      tally.add("measurements without a deviation, which get the usual one");
    }
    if (OTHER_HALF.containsKey(type)) {
      Deque<Double> others =
          waiting.getOrDefault(List.of(OTHER_HALF.get(type), place.get()), new ArrayDeque<>());
      if (others.isEmpty()) {
        waiting.computeIfAbsent(List.of(type, place.get()), key -> new ArrayDeque<>()).add(sigma);
        return;
      }
      sigma = Math.max(sigma, others.remove());
    }
    (type.equals("va")
            ? angles
            : type.startsWith("i") ? at(currents, place.get().bus()) : measurements)
        .add(sigma > 0 ? place.get().withSigma(sigma) : place.get());
  }

  private Optional<Measurement> place(Fields row, String type, boolean old) {
    String table = row.text("element_type").replace("transformer", "trafo");
    if (!(table + " " + type).matches("bus ([pq]|va?)|(line|trafo|trafo3w) ([pq]|ia?)")) {
      return leftOut("measurements on single loads and generators, or of other kinds, left out");
    }
    if (table.equals("bus")) {
      String label = Frames.index(row, old ? "bus" : "element");
      if (network.declaredBuses().size() == network.busCount()) {
        network.indexOf(label);
      }
      return network.find(label).isEmpty()
          ? leftOut("measurements on what is out of service, left out")
          : Optional.of(
              Measurement.at(
                  type.startsWith("v") ? Measurement.Kind.VOLTAGE : Measurement.Kind.INJECTION,
                  network,
                  label));
    }
    String field = old ? "bus" : "side";
    String side =
        Fields.parse(row.text(field)).isPresent() ? Frames.index(row, field) : row.text(field);
    PandapowerBranches.End end =
        branches
            .end(table, Frames.index(row, "element"), side)
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no "
                            + table
                            + " "
                            + row.text("element")
                            + " with the side '"
                            + side
                            + "'"));
    return indices.containsKey(end.branch())
        ? Optional.of(Measurement.flow(network.indexOf(end.bus()), indices.get(end.branch())))
        : leftOut("measurements on what is out of service, left out");
  }

  private Optional<Measurement> leftOut(String why) {
    tally.add(why);
    return Optional.empty();
  }
}
