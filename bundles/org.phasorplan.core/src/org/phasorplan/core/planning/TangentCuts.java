package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.AccuracyLimit;
import org.phasorplan.core.observability.VarianceGains;
import org.phasorplan.cover.Program;

/**
 * Rows for the limits on deviations that count how often each phasor is measured. A variance is
 * convex in those counts, so its tangent at an inaccurate plan rules out that plan and no accurate
 * one (Duran and Grossmann, 1986).
 *
 * <p>Each new device counts as one of the best class, so with several classes a cut may leave its
 * plan in.
 */
final class TangentCuts {
  /** A cut's right side. Its factors are rounded up to whole numbers. */
  private static final long SCALE = 100_000;

  /** The share of a right side that is given up for rounding errors. */
  private static final double SAFETY = 1e-6;

  private static final int CUTS_PER_PLAN = 6;

  private final Study study;
  private final double bestSigma;
  private final boolean saturates;

  /**
   * What a phasor gives a cut. Its devices share one transformer, whose error lets the first do
   * more than the others.
   *
   * @param each for every device that measures it
   * @param once more, if any does
   */
  private record Gain(long each, long once) {
    static final Gain NONE = new Gain(0, 0);
  }

  /** The gains of each cut, by the bus and the circuit. */
  private final Set<Map<List<Integer>, Gain>> cuts = new LinkedHashSet<>();

  TangentCuts(Study study) {
    this.study = study;
    saturates = ErrorModel.of(study).transformers() > 0;
    bestSigma = AccuracyLimit.classes(study).min().orElseThrow();
  }

  boolean isEmpty() {
    return cuts.isEmpty();
  }

  /** Returns whether it has found a new cut that the plan violates. */
  boolean separate(Plan offered) {
    Plan plan = StudyCheck.asChecked(offered);
    boolean found = false;
    for (VarianceGains angle :
        VarianceGains.of(plan).stream()
            .filter(each -> each.neededInformation() > 0)
            .limit(CUTS_PER_PLAN)
            .toList()) {
      double unit = angle.neededInformation() * (1 - SAFETY) / SCALE;
      Map<List<Integer>, Gain> cut = new HashMap<>();
      for (int bus : study.candidates().stream().toArray()) {
        for (int phasor : phasors(study.hardware().circuits(bus)).toArray()) {
          double first = angle.information(bus, phasor, bestSigma) / unit;
          double second =
              saturates
                  ? Math.max(
                      0, angle.information(bus, phasor, bestSigma / Math.sqrt(2)) / unit - first)
                  : first;
          cut.put(List.of(bus, phasor), new Gain(whole(second), whole(first - second)));
        }
      }
      long met = 0;
      Set<List<Integer>> measured = new HashSet<>();
      for (Device device : plan.devices()) {
        for (int phasor : phasors(device.circuits()).toArray()) {
          List<Integer> key = List.of(device.bus(), phasor);
          Gain gain = cut.getOrDefault(key, Gain.NONE);
          met += gain.each + (measured.add(key) ? gain.once : 0);
        }
      }
      found |= met < SCALE && cuts.add(cut);
    }
    return found;
  }

  private static long whole(double factor) {
    return (long) Math.min(SCALE, Math.ceil(factor));
  }

  private static IntStream phasors(List<Integer> circuits) {
    return IntStream.concat(
        IntStream.of(VarianceGains.VOLTAGE), circuits.stream().mapToInt(Integer::intValue));
  }

  /** The program must offer each phasor as often as any plan can afford it. */
  void addTo(Encoding model) {
    Map<List<Integer>, List<Integer>> counts = new LinkedHashMap<>();
    model
        .last()
        .slots()
        .forEach(
            slot -> {
              counts
                  .computeIfAbsent(
                      List.of(slot.bus(), VarianceGains.VOLTAGE), any -> new ArrayList<>())
                  .add(slot.count());
              slot.wires()
                  .forEach(
                      (circuit, wire) ->
                          counts
                              .computeIfAbsent(
                                  List.of(slot.bus(), circuit), any -> new ArrayList<>())
                              .add(wire));
            });
    Map<List<Integer>, Integer> measured = new HashMap<>();
    for (Map<List<Integer>, Gain> cut : cuts) {
      Map<Integer, Long> factors = new LinkedHashMap<>();
      counts.forEach(
          (phasor, variables) -> {
            Gain gain = cut.getOrDefault(phasor, Gain.NONE);
            variables.forEach(variable -> factors.merge(variable, gain.each, Long::sum));
            if (gain.once > 0) {
              factors.put(
                  measured.computeIfAbsent(phasor, any -> anyOf(variables, model.program)),
                  gain.once);
            }
          });
      Program.Constraint row = model.program.atLeast(SCALE);
      factors.forEach((variable, factor) -> row.plus(Math.min(SCALE, factor), variable));
    }
  }

  private static int anyOf(List<Integer> variables, Program program) {
    int any = program.add(new Program.Variable(0, 1, false));
    Program.Constraint row = program.atLeast(0).plus(-1, any);
    variables.forEach(variable -> row.plus(1, variable));
    return any;
  }
}
