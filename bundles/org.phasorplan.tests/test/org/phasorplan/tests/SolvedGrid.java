package org.phasorplan.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Device;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Power;
import org.phasorplan.core.Study;

/**
 * A random network whose power flow is known, since its loads are made from drawn voltages. It also
 * gives the deviations in the field by finite differences and dense elimination, with a variable
 * for each transformer.
 */
public final class SolvedGrid {
  private static final double STEP = 1e-6;

  private final int count;
  private final double[] state;
  private final List<Branch> branches = new ArrayList<>();
  private final double[][] shunts;
  private final int[] roles;

  public SolvedGrid(SplittableRandom random, int count) {
    this.count = count;
    state = new double[2 * count];
    Arrays.setAll(
        state, i -> i % 2 == 0 ? random.nextDouble(-0.04, 0.04) : random.nextDouble(0.98, 1.02));
    for (int i = 1; i < count + count / 3; i++) {
      int to = i < count ? i : random.nextInt(1, count);
      boolean wound = random.nextInt(4) == 0;
      branches.add(
          new Branch(
              Branch.Kind.LINE,
              "b" + random.nextInt(to),
              "b" + to,
              random.nextDouble(0.04),
              random.nextDouble(0.08, 0.3),
              random.nextDouble(0.1),
              wound ? 1.03 : 1,
              wound ? 2 : 0,
              "",
              true));
    }
    roles = random.ints(count, 0, 4).toArray();
    // At least one bus has a load.
    roles[count - 1] = 2;
    shunts = new double[count][2];
    for (int bus = 1; bus < count; bus++) {
      if (roles[bus] == 0) {
        // A shunt takes all that arrives, and so makes the bus passive.
        double[] power = power(state, bus, -1);
        double square = state[2 * bus + 1] * state[2 * bus + 1];
        shunts[bus] = new double[] {-power[0] / square, power[1] / square};
      }
    }
  }

  /** The same grid in per unit of this base. It has no voltages but those that are held. */
  public Network network(double base) {
    Network.Builder network = Network.builder("solved").baseMva(base);
    for (int bus = 0; bus < count; bus++) {
      double[] power = power(state, bus, -1);
      Bus plain =
          Bus.of("b" + bus).withShunt(new Power(100 * shunts[bus][0], 100 * shunts[bus][1]));
      network.add(
          bus == 0
              ? plain
                  .withVoltage(state[1], Math.toDegrees(state[0]))
                  .controlled(Bus.Control.SLACK, Double.NaN)
              : roles[bus] == 0
                  ? plain
                  : roles[bus] == 1
                      ? plain
                          .withGeneration(new Power(100 * power[0], 0))
                          .controlled(Bus.Control.REGULATED, state[2 * bus + 1])
                      : plain.withLoad(new Power(-100 * power[0], -100 * power[1])));
    }
    branches.forEach(
        own ->
            network.add(
                new Branch(
                    own.kind(),
                    own.from(),
                    own.to(),
                    own.resistance() * base / 100,
                    own.reactance() * base / 100,
                    own.charging() * 100 / base,
                    own.ratio(),
                    own.shift(),
                    "",
                    true)));
    return network.build();
  }

  private static int index(String label) {
    return Integer.parseInt(label.substring(1));
  }

  private static double[] times(double[] a, double[] b) {
    return new double[] {a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]};
  }

  private static double[] polar(double size, double angle) {
    return new double[] {size * Math.cos(angle), size * Math.sin(angle)};
  }

  /**
   * @param x the voltages, and then any errors of the impedances
   */
  private double[] phasor(double[] x, int bus, int circuit) {
    if (circuit < 0) {
      return polar(x[2 * bus + 1], x[2 * bus]);
    }
    Branch branch = branches.get(circuit);
    double turn = Math.toRadians(branch.shift());
    double[] from = times(phasor(x, index(branch.from()), -1), polar(1 / branch.ratio(), -turn));
    double[] to = phasor(x, index(branch.to()), -1);
    boolean atFrom = index(branch.from()) == bus;
    double[] near = atFrom ? from : to;
    double[] far = atFrom ? to : from;
    double size =
        Math.hypot(branch.resistance(), branch.reactance())
            * (1 + (x.length > state.length ? x[state.length + circuit] : 0));
    double[] series =
        times(
            new double[] {near[0] - far[0], near[1] - far[1]},
            polar(1 / size, -Math.atan2(branch.reactance(), branch.resistance())));
    double[] current = {
      series[0] - near[1] * branch.charging() / 2, series[1] + near[0] * branch.charging() / 2
    };
    return atFrom ? times(current, polar(1 / branch.ratio(), turn)) : current;
  }

  /** Into one circuit, or with -1 into all and the shunt. */
  private double[] power(double[] x, int bus, int circuit) {
    double[] voltage = phasor(x, bus, -1);
    double[] sum = circuit < 0 ? times(shunts[bus], voltage) : new double[2];
    for (int i = 0; i < branches.size(); i++) {
      if (circuit < 0
          ? index(branches.get(i).from()) == bus || index(branches.get(i).to()) == bus
          : i == circuit) {
        double[] current = phasor(x, bus, i);
        sum = new double[] {sum[0] + current[0], sum[1] + current[1]};
      }
    }
    return times(voltage, new double[] {sum[0], -sum[1]});
  }

  private static double size(double[] value) {
    return Math.hypot(value[0], value[1]);
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? 0
        : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** Of each bus's angle and magnitude, for a plan on the base of 100 that determines them all. */
  public double[] deviations(
      Plan plan, double sigma, double transformers, double impedances, double loads) {
    Study study = plan.study();
    double floor =
        0.1
            * median(
                IntStream.range(0, branches.size())
                    .boxed()
                    .flatMapToDouble(
                        i ->
                            Stream.of(branches.get(i).from(), branches.get(i).to())
                                .mapToDouble(end -> size(phasor(state, index(end), i)))));
    List<Function<double[], double[]>> readings = new ArrayList<>();
    List<Double> sigmas = new ArrayList<>();
    BiConsumer<Double, Function<double[], double[]>> read =
        (own, reading) -> {
          sigmas.add(own);
          readings.add(reading);
        };
    int first = state.length + branches.size();
    Map<List<Integer>, Integer> ratios = new HashMap<>();
    for (Device device :
        Stream.concat(study.hardware().installed().stream(), plan.devices().stream()).toList()) {
      for (int circuit : Stream.concat(Stream.of(-1), device.circuits().stream()).toList()) {
        int own =
            ratios.computeIfAbsent(
                List.of(device.bus(), circuit), any -> first + 2 * ratios.size());
        double scale =
            Math.max(size(phasor(state, device.bus(), circuit)), circuit < 0 ? 0 : floor);
        read.accept(
            device.type().sigma().orElse(sigma),
            x -> {
              double[] value = phasor(x, device.bus(), circuit);
              return new double[] {value[0] / scale + x[own], value[1] / scale + x[own + 1]};
            });
      }
    }
    for (Measurement meter : study.declaredMeasurements()) {
      if (meter.kind() == Measurement.Kind.VOLTAGE) {
        read.accept(meter.deviation(), x -> new double[] {x[2 * meter.bus() + 1]});
      } else if (meter.kind() != Measurement.Kind.PMU) {
        read.accept(
            meter.kind() == Measurement.Kind.ZERO_INJECTION ? 1e-4 * floor : meter.deviation(),
            x -> power(x, meter.bus(), meter.branch()));
      }
    }
    int[] loaded =
        IntStream.range(0, count)
            .filter(bus -> loads > 0 && (bus == 0 || roles[bus] > 0))
            .toArray();
    double least =
        0.01 * median(IntStream.of(loaded).mapToDouble(bus -> size(power(state, bus, -1))));
    IntStream.of(loaded)
        .forEach(
            bus ->
                read.accept(
                    loads * Math.max(least, size(power(state, bus, -1))), x -> power(x, bus, -1)));
    int width = first + 2 * ratios.size();
    IntStream.range(state.length, width)
        .forEach(
            i ->
                read.accept(
                    Math.max(1e-9, i < first ? impedances : transformers),
                    x -> new double[] {x[i]}));
    double[][] gain = new double[width][width];
    for (int i = 0; i < readings.size(); i++) {
      addTo(gain, readings.get(i), sigmas.get(i));
    }
    sweep(gain);
    return IntStream.range(0, state.length).mapToDouble(i -> Math.sqrt(gain[i][i])).toArray();
  }

  private void addTo(double[][] gain, Function<double[], double[]> reading, double sigma) {
    double[][] slopes = new double[gain.length][];
    for (int i = 0; i < gain.length; i++) {
      double[] x = Arrays.copyOf(state, gain.length);
      x[i] += STEP;
      double[] above = reading.apply(x);
      x[i] -= 2 * STEP;
      double[] below = reading.apply(x);
      slopes[i] =
          IntStream.range(0, above.length)
              .mapToDouble(part -> (above[part] - below[part]) / (2 * STEP * sigma))
              .toArray();
    }
    for (int i = 0; i < gain.length; i++) {
      for (int j = 0; j < gain.length; j++) {
        for (int part = 0; part < slopes[i].length; part++) {
          gain[i][j] += slopes[i][part] * slopes[j][part];
        }
      }
    }
  }

  /** Inverts in place, by Gauss and Jordan. */
  private static void sweep(double[][] matrix) {
    for (int pivot = 0; pivot < matrix.length; pivot++) {
      double[] own = matrix[pivot];
      double divisor = own[pivot];
      own[pivot] = 1;
      Arrays.setAll(own, j -> own[j] / divisor);
      for (int i = 0; i < matrix.length; i++) {
        if (i != pivot) {
          double[] row = matrix[i];
          double factor = row[pivot];
          row[pivot] = 0;
          Arrays.setAll(row, j -> row[j] - factor * own[j]);
        }
      }
    }
  }
}
