package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.solver.Objective;
import org.phasorplan.cover.Row;

/** A column for each bus, which buys an ideal PMU there. */
final class BusColumns implements Columns, Prices {
  private final Study study;
  private final Objective objective;
  private final long[] weights;
  private final BitSet candidates;
  private final BitSet installed;

  BusColumns(Study study) {
    this.study = study;
    objective = Objective.of(study);
    weights = objective.weights();
    candidates = study.candidates();
    installed = study.installed();
  }

  @Override
  public long[] weights() {
    return objective.weights();
  }

  @Override
  public BitSet candidates() {
    return study.candidates();
  }

  @Override
  public List<Row> fixedRows() {
    return study.required().stream().mapToObj(bus -> Row.of(1, bus)).toList();
  }

  @Override
  public List<Row> rows(BlindSpot spot, BitSet chosen) {
    int[] sites = spot.observers(study.network().graph());
    int count = 0;
    int demand = spot.demand();
    for (int bus : sites) {
      if (candidates.get(bus)) {
        sites[count++] = bus;
      } else if (installed.get(bus) && spot.countsInstalled()) {
        demand--;
      }
    }
    int[] counted = count == sites.length ? sites : Arrays.copyOf(sites, count);
    return spot.countsPhasors()
        ? Sightings.rows(demand, counted, bus -> bus)
        : demand > 0 ? List.of(Row.of(demand, counted)) : List.of();
  }

  @Override
  public Plan plan(BitSet columns) {
    return Plan.at(study, columns);
  }

  @Override
  public long planWeight(long coverWeight) {
    return coverWeight;
  }

  @Override
  public Value of(Plan plan) {
    long total = 0;
    BitSet buses = plan.buses();
    for (int bus = buses.nextSetBit(0); bus >= 0; bus = buses.nextSetBit(bus + 1)) {
      total += weights[bus];
    }
    return new Value(total, 0);
  }

  @Override
  public BigDecimal costAtLeast(long weight) {
    return objective.costAtLeast(weight);
  }
}
