package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.phasorplan.core.Device;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.cover.Program;

/**
 * The transform of {@link Stages}: the purchases of each stage, a row for its funds, and for each
 * bus and stage an indicator that switches the bus's rows off at the price of its weight.
 */
final class StagedEncoding extends Encoding {
  /** A row of more observers is not strengthened. */
  private static final int FEW_OBSERVERS = 12;

  private final Stages goal;
  private final int firstBudgetRow;

  /** For each stage, the indicators by bus. */
  private final List<Map<Integer, Integer>> dark = new ArrayList<>();

  StagedEncoding(Scope scope, Stages goal) {
    super(scope, goal.funds.length);
    this.goal = goal;
    clearCosts();
    firstBudgetRow = program.constraints().size();
    List<Device> held =
        scope.held().devices().stream().filter(device -> !scope.free().get(device.bus())).toList();
    for (int stage = 0; stage < stages.size(); stage++) {
      Program.Constraint funds = program.atLeast(goal.spent(held, stage) - goal.funds[stage]);
      stages.get(stage).costs.forEach((variable, cost) -> funds.plus(-cost, variable));
      dark.add(new HashMap<>());
    }
    for (int stage = 0; stage < stages.size(); stage++) {
      stages.get(stage).limitSites(goal.funds[stage] - goal.spent(held, stage));
    }
  }

  int budgetRow(int stage) {
    return firstBudgetRow + stage;
  }

  @Override
  boolean hasTies() {
    return true;
  }

  private int dark(int bus, int stage) {
    return dark.get(stage).computeIfAbsent(bus, first -> program.add(goal.weights[bus], 1));
  }

  @Override
  void add(Demand row) {
    for (int stage = 0; stage < stages.size(); stage++) {
      int lacking = row.lacking(scope.held(), scope.free(), stage);
      if (lacking > 0 && stage == goal.due(row)) {
        require(row, lacking, stages.get(stage));
      } else if (lacking > 0) {
        for (int bus : row.protects) {
          protect(bus, stage, row, lacking);
        }
      }
    }
  }

  /**
   * Half of a demand would count as half of the bus. So an observer that cannot meet it alone gives
   * a row for the others.
   */
  private void protect(int bus, int stage, Demand row, int lacking) {
    if (goal.weights[bus] == 0) {
      return;
    }
    stages.get(stage).add(row, lacking).plus(lacking, dark(bus, stage));
    for (Demand.Observer one :
        lacking > 1 && row.observers.size() <= FEW_OBSERVERS
            ? row.observers
            : List.<Demand.Observer>of()) {
      int rest = lacking - study.hardware().room(one.bus());
      if (rest > 0 && scope.free().get(one.bus())) {
        stages.get(stage).add(row.without(one), rest).plus(rest, dark(bus, stage));
      }
    }
  }

  /** A window's matching is that of the last stage, and says nothing of the others. */
  @Override
  void add(MatchingRows.Part matching) {
    if (goal.complete) {
      super.add(matching);
    }
    for (int stage = 0;
        stage < stages.size() - (goal.complete ? 1 : 0) && scope.free().equals(study.candidates());
        stage++) {
      int now = stage;
      matching.addTo(program, (bus, row) -> stages.get(now).add(row, 1).plus(1, dark(bus, now)));
    }
  }

  private double darkness(int bus, int stage, IntToDoubleFunction value) {
    Integer variable = dark.get(stage).get(bus);
    return variable == null ? 0 : value.applyAsDouble(variable);
  }

  @Override
  boolean addIfViolated(Demand row, IntToDoubleFunction value) {
    boolean violated = false;
    for (int stage = 0; stage < stages.size(); stage++) {
      if (stage == goal.due(row)) {
        if (new Fractional(stages.get(stage), value).shortfall(row) > MARGIN) {
          require(row, row.count, stages.get(stage));
          violated = true;
        }
      } else if (!row.protects.isEmpty()) {
        double missed = new Fractional(stages.get(stage), value).shortfall(row) / row.count;
        for (int bus : row.protects) {
          if (goal.weights[bus] > 0 && missed - darkness(bus, stage, value) > MARGIN) {
            protect(bus, stage, row, row.count);
            violated = true;
          }
        }
      }
    }
    return violated;
  }

  @Override
  BitSet claims(int stage, IntToDoubleFunction value) {
    BitSet claimed = study.scored();
    study.scored().stream()
        .filter(bus -> 1 - darkness(bus, stage, value) <= 2 * MARGIN)
        .forEach(claimed::clear);
    return claimed;
  }

  @Override
  List<BlindSpot> rows(List<Shortfalls.Shortfall> spots) {
    return Stages.rows(spots);
  }

  @Override
  long[] values(Plan plan) {
    long[] values = super.values(plan);
    for (int stage = 0; stage < stages.size(); stage++) {
      BitSet counted = goal.counted(plan, stage);
      dark.get(stage).forEach((bus, variable) -> values[variable] = counted.get(bus) ? 0 : 1);
    }
    return values;
  }
}
