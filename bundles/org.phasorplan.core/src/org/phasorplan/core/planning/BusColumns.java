package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
  public Optional<Row> row(BlindSpot spot) {
    int[] sites = spot.observers();
    int count = 0;
    int demand = spot.demand();
    for (int bus : sites) {
      if (candidates.get(bus)) {
        sites[count++] = bus;
      } else if (installed.get(bus) && spot.countsInstalled()) {
        demand--;
      }
    }
    return demand > 0
        ? Optional.of(Row.of(demand, count == sites.length ? sites : Arrays.copyOf(sites, count)))
        : Optional.empty();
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
