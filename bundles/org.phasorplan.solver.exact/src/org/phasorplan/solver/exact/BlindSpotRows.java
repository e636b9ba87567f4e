package org.phasorplan.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.solver.Objective;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Row;

/** The blind spots found so far, as rows of a cover problem whose columns are the buses. */
final class BlindSpotRows {
  private final BitSet candidates;
  private final BitSet installed;
  private final long[] weights;
  private final Set<Row> rows = new LinkedHashSet<>();

  BlindSpotRows(Study study, Objective objective) {
    candidates = study.candidates();
    installed = study.installed();
    weights = objective.weights();
    study.required().stream().forEach(bus -> rows.add(Row.of(1, bus)));
  }

  /** Adds the spots that the installed PMUs do not meet, and returns their rows. */
  List<Row> add(List<BlindSpot> spots) {
    List<Row> added = new ArrayList<>();
    for (BlindSpot spot : spots) {
      int[] sites = spot.observers();
      int count = 0;
      int demand = spot.demand();
      for (int bus : sites) {
        if (candidates.get(bus)) {
          sites[count++] = bus;
        } else if (installed.get(bus)) {
          demand--;
        }
      }
      if (demand > 0) {
        added.add(Row.of(demand, Arrays.copyOf(sites, count)));
      }
    }
    rows.addAll(added);
    return added;
  }

  CoverProblem problem() {
    return new CoverProblem(weights, rows);
  }

  /** What {@code unmet} still demands of the buses beyond {@code chosen}. */
  CoverProblem remainder(List<Row> unmet, BitSet chosen) {
    List<Row> left = new ArrayList<>();
    for (Row row : unmet) {
      left.add(
          Row.of(
              row.shortfall(chosen),
              Arrays.stream(row.columns()).filter(bus -> !chosen.get(bus)).toArray()));
    }
    return new CoverProblem(weights, left);
  }
}
