package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.estimation.FieldJacobian;
import org.phasorplan.core.estimation.Observation;
import org.phasorplan.core.leash.Leash;

/**
 * Some buses around an uncertain one, with all that is measured of them.
 *
 * <p><b>Argument:</b> a further measurement never worsens an estimate. So if the variable is too
 * uncertain even with every phasor measured but some, one of those must be. They are found by
 * measuring one missing phasor after another, the least helpful first, and taking back each that
 * would mend it.
 */
final class UncertainWindow {
  /** Far above the rounding errors of a window. */
  private static final double MARGIN = 1e-6;

  private static final double PRIOR_SHARE = 1e-3;

  /** For each pass, the share of what the variable misses the limit by that one bus may use up. */
  private static final double[] SHARES = {0.01, 0.1, 1};

  private final Phasors phasors;
  private final Map<Integer, Set<Integer>> measured;
  private final double limit;

  /** For each of its variables, the place from the end of a row. The uncertain one has 0. */
  private final Map<Integer, Integer> places = new HashMap<>();

  /** The buses whose phasors tell of the window, the farthest first. */
  private final List<Integer> sources;

  private final LocalEstimate estimate;

  /**
   * @param buses the uncertain one first
   */
  UncertainWindow(
      Phasors phasors,
      List<Integer> buses,
      DeviationLimit bound,
      Map<Integer, Set<Integer>> measured) {
    this.phasors = phasors;
    this.measured = measured;
    limit = bound.value().doubleValue() * (1 + MARGIN);
    int width = phasors.width;
    places.put(width * buses.get(0) + bound.variable(), 0);
    Set<Integer> branches = new LinkedHashSet<>();
    Optional<FieldJacobian> uncertain =
        phasors.field.filter(any -> phasors.errors.impedances() > 0);
    for (int bus : buses) {
      IntStream.range(width * bus, width * (bus + 1))
          .forEach(variable -> places.putIfAbsent(variable, places.size()));
      for (int i = 0; uncertain.isPresent() && i < phasors.graph.branchDegree(bus); i++) {
        int branch = phasors.graph.branchAt(bus, i);
        branches.add(branch);
        places.putIfAbsent(uncertain.get().ofBranch(branch), places.size());
      }
    }
    estimate = new LocalEstimate(places.size(), PRIOR_SHARE / limit);
    uncertain.ifPresent(field -> branches.forEach(branch -> add(field.prior(branch))));
    Set<Integer> around = new LinkedHashSet<>(buses);
    buses.forEach(bus -> Arrays.stream(phasors.graph.reach(bus)).forEach(around::add));
    sources = new ArrayList<>(around);
    Collections.reverse(sources);
    Set<Integer> added = new HashSet<>();
    Footprints footprints = phasors.footprints;
    for (int bus : sources) {
      for (int i = footprints.start[bus];
          places.containsKey(width * bus) && i < footprints.start[bus + 1];
          i++) {
        int meter = footprints.measurements[i];
        if (added.add(meter)) {
          phasors.rowsOfMeter(meter).forEach(this::add);
        }
      }
      phasors
          .installed
          .at(bus)
          .forEach(
              (phasor, precision) ->
                  phasors
                      .rows(bus, phasor)
                      .forEach(row -> add(row, Math.pow(phasors.errors.weight(precision), -0.5))));
      measure(bus, measured.getOrDefault(bus, Set.of()));
    }
  }

  /** Its deviation over the limit. */
  double excess() {
    return estimate.deviation() / limit;
  }

  private void add(Observation row) {
    add(row.factors(), row.sigma());
  }

  private void add(Map<Integer, Double> factors, double deviation) {
    double[] row = new double[places.size()];
    factors.forEach(
        (variable, factor) -> {
          int place = places.getOrDefault(variable, -1);
          if (place >= 0) {
            row[row.length - 1 - place] = factor / deviation;
          }
        });
    estimate.add(row);
  }

  private void measure(int bus, Collection<Integer> some) {
    for (int phasor : some) {
      double deviation = phasors.worth(phasors.installed.of(bus, phasor), phasors.sigma(bus));
      phasors.rows(bus, phasor).forEach(row -> add(row, deviation));
    }
  }

  /** Measures them too, unless that helps by more than this share. */
  private boolean helps(int bus, List<Integer> some, double share) {
    double floor = Math.pow(excess(), 1 - share);
    estimate.mark();
    measure(bus, some);
    boolean helps = excess() < floor || excess() <= 1;
    if (helps) {
      estimate.undo();
    }
    return helps;
  }

  /**
   * For each bus, phasors of which one must be measured.
   *
   * @param wholeBuses whether a new PMU measures all at its bus
   */
  Map<Integer, List<Integer>> needed(boolean wholeBuses) {
    Map<Integer, List<Integer>> needed = new LinkedHashMap<>();
    sources.forEach(bus -> needed.put(bus, phasors.missing(bus, measured)));
    for (double share : SHARES) {
      Leash.checkInterrupt();
      needed.entrySet().removeIf(entry -> !helps(entry.getKey(), entry.getValue(), share));
    }
    if (!wholeBuses) {
      needed.replaceAll(this::narrowed);
    }
    return needed;
  }

  /** Any device measures the voltage, so with that the currents need not be tried. */
  private List<Integer> narrowed(int bus, List<Integer> missing) {
    List<Integer> needed = new ArrayList<>();
    for (int phasor : missing) {
      if (!needed.contains(Phasors.VOLTAGE) && helps(bus, List.of(phasor), 1)) {
        needed.add(phasor);
      }
    }
    return needed;
  }
}
