package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.phasorplan.core.Device;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Quota;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.cover.Program;

/**
 * The program for the cheapest devices at some buses, while the others keep theirs. A transform of
 * the model extends it with variables and rows of its own.
 */
class Encoding {
  /** A row counts as violated when a fractional solution misses it by this. */
  static final double MARGIN = 0.05;

  /**
   * @param layout declares the free buses and their sites
   */
  record Scope(
      Formulation formulation, BitSet free, Fitting held, Consumer<DeviceProgram> layout) {}

  final Program program = new Program();

  /** The rows that a lack of channels may make impossible. */
  final Map<Program.Constraint, Demand> demands = new LinkedHashMap<>();

  final Scope scope;
  final Study study;
  final List<DeviceProgram> stages = new ArrayList<>();

  /** For each wish, the variable that forgoes it, and the rows that it switches off. */
  private final Map<Integer, Integer> forgone = new HashMap<>();

  private final List<Demand> wishes = new ArrayList<>();

  Encoding(Scope scope, int stageCount) {
    this.scope = scope;
    study = scope.formulation.offers.study;
    for (int stage = 0; stage < stageCount; stage++) {
      stages.add(new DeviceProgram(scope.formulation, program, stage, stageCount));
      scope.layout.accept(stages.get(stage));
    }
    addCeilings();
  }

  private void addCeilings() {
    for (Quota ceiling : scope.formulation.ceilings) {
      int held =
          (int)
              ceiling.buses().stream()
                  .filter(bus -> !scope.free.get(bus) && !scope.held.at(bus).isEmpty())
                  .count();
      last().addCeiling(ceiling.buses(), ceiling.count() - held);
    }
  }

  final DeviceProgram last() {
    return stages.get(stages.size() - 1);
  }

  /** For a transform, whose primary objective is not the cost. */
  final void clearCosts() {
    stages.forEach(stage -> stage.costs.keySet().forEach(variable -> program.reweigh(variable, 0)));
  }

  /** Turns to the cheapest solution whose primary objective is at most this. */
  final void rankByCost(long primary) {
    Program.Constraint limit = program.atLeast(-primary);
    for (int variable = 0; variable < program.variables().size(); variable++) {
      long weight = program.variables().get(variable).weight();
      if (weight != 0) {
        limit.plus(-weight, variable);
      }
      program.reweigh(variable, last().costs.getOrDefault(variable, 0L));
    }
  }

  /** Whether solutions of one primary value can differ in cost. */
  boolean hasTies() {
    return false;
  }

  void add(Demand row) {
    int lacking = row.lacking(scope.held, scope.free);
    if (lacking > 0 && row.due == BlindSpot.NEVER) {
      wishes.add(row);
      row.protects.forEach(bus -> wish(bus, row));
    } else if (lacking > 0) {
      require(row, lacking);
    }
  }

  private void wish(int bus, Demand row) {
    last()
        .add(row, 1)
        .plus(
            1,
            forgone.computeIfAbsent(bus, first -> program.add(scope.formulation.weights.worth, 1)));
  }

  final Program.Constraint require(Demand row, int devices) {
    return require(row, devices, last());
  }

  final Program.Constraint require(Demand row, int devices, DeviceProgram stage) {
    Program.Constraint stated = stage.add(row, devices);
    demands.put(stated, row);
    return stated;
  }

  void add(MatchingRows.Part matching) {
    matching.addTo(program, (bus, row) -> require(row, 1));
  }

  /** Adds a row where a fractional solution violates it, and returns whether it does. */
  boolean addIfViolated(Demand row, IntToDoubleFunction value) {
    double missed = new Fractional(last(), value).shortfall(row);
    if (row.due == BlindSpot.NEVER) {
      List<Integer> claimed =
          row.protects.stream()
              .filter(
                  bus ->
                      missed
                              - (forgone.containsKey(bus)
                                  ? value.applyAsDouble(forgone.get(bus))
                                  : 0)
                          > MARGIN)
              .toList();
      claimed.forEach(bus -> wish(bus, row));
      return !claimed.isEmpty();
    }
    if (missed > MARGIN) {
      require(row, row.count);
    }
    return missed > MARGIN;
  }

  /** The buses that count, at least in part, in a fractional solution. */
  BitSet claims(int stage, IntToDoubleFunction value) {
    return study.scored();
  }

  /** A start for a back end. The variables that only help stay 0. */
  long[] values(Plan plan) {
    long[] values = new long[program.variables().size()];
    List<Device> devices =
        plan.devices().stream().sorted(Comparator.comparingInt(Device::stage)).toList();
    for (int stage = 0; stage < stages.size(); stage++) {
      int end = stage;
      stages
          .get(stage)
          .enter(devices.stream().filter(device -> device.stage() <= end).toList(), values);
    }
    Fitting fitting = new Fitting(study, wishes.isEmpty() ? List.of() : devices);
    wishes.stream()
        .filter(row -> !row.isMetBy(fitting))
        .forEach(row -> row.protects.forEach(bus -> values[forgone.get(bus)] = 1));
    return values;
  }

  final List<Device> devices(long[] values) {
    Map<Demand, Integer> wanted = new LinkedHashMap<>();
    demands.forEach((row, demand) -> wanted.put(demand, (int) row.least()));
    return Rewiring.of(
        scope.formulation.offers,
        stages.stream().flatMap(stage -> stage.devices(values).stream()).toList(),
        wanted);
  }

  /** The rows that these blind spots give. */
  List<BlindSpot> rows(List<Shortfalls.Shortfall> spots) {
    return spots.stream().map(Shortfalls.Shortfall::spot).toList();
  }
}
