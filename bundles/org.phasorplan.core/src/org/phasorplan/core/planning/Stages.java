package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.phasorplan.core.Device;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Shortfalls;

/**
 * The goal of buying in stages: first the least weight of the buses that do not count, summed over
 * the stages, and then the least cost. No stage may spend more than its funds. The last must have
 * the required devices and, if the stages are complete, meet the study. A rule with a stage must
 * hold by then.
 */
final class Stages implements Goal {
  /** For each stage, the most that it and all before it may spend. */
  final long[] funds;

  /** For each bus, and one more for those that only another state has. */
  final long[] weights;

  final long totalWeight;
  final boolean complete;
  final Deadlines deadlines;
  private final Formulation formulation;
  private final boolean hasWishes;
  private final Shortfalls shortfalls;
  private final List<Demand> fixed;
  private final Demands known;
  private final List<BlindSpot> unread;

  Stages(
      Formulation formulation,
      long[] weights,
      long[] funds,
      boolean complete,
      Shortfalls shortfalls,
      Deadlines deadlines,
      List<BlindSpot> rows) {
    this.deadlines = deadlines;
    hasWishes = !formulation.offers.study.wishes().isEmpty();
    this.formulation = formulation;
    this.weights = weights;
    this.funds = funds;
    this.complete = complete;
    this.shortfalls = shortfalls;
    totalWeight = Arrays.stream(weights).sum();
    fixed = Demand.fixed(formulation.offers);
    known = new Demands(formulation.offers);
    unread = new ArrayList<>(rows);
  }

  /** Each protects the buses that do not count without it. */
  static List<BlindSpot> rows(List<Shortfalls.Shortfall> found) {
    return found.stream()
        .filter(each -> !each.buses().isEmpty())
        .map(each -> each.spot().protecting(each.buses()))
        .toList();
  }

  /** The stage by whose end the row must be met, or {@link BlindSpot#NEVER}. */
  int due(Demand row) {
    return row.due != BlindSpot.WITH_STUDY
        ? row.due
        : complete || row.protects.isEmpty() ? funds.length - 1 : BlindSpot.NEVER;
  }

  /** The stages in which some bus need not count. */
  private int openStages() {
    return complete && !hasWishes ? funds.length - 1 : funds.length;
  }

  private static Plan upTo(Plan plan, int stage) {
    BitSet bought = plan.chosen();
    plan.chosen().stream()
        .filter(device -> plan.equipment().device(device).stage() > stage)
        .forEach(bought::clear);
    return StudyCheck.asChecked(Plan.of(plan.equipment(), bought));
  }

  /** In a complete last stage that is taken for granted, since the board checks it. */
  BitSet counted(Plan plan, int stage) {
    return stage < openStages() ? shortfalls.counted(upTo(plan, stage)) : plan.study().targets();
  }

  private BitSet claimed(Fitting fitting, int stage) {
    known.add(unread);
    unread.clear();
    BitSet counted = formulation.offers.study.scored();
    BitSet none = new BitSet();
    for (Demand row : known.all()) {
      if (row.lacking(fitting, none, stage) > 0) {
        row.protects.forEach(counted::clear);
      }
    }
    return counted;
  }

  @Override
  public Value of(Plan plan) {
    Value value = value(plan, (fitting, stage) -> counted(plan, stage));
    return value.equals(Value.NONE) || deadlines.violatedBy(stage -> upTo(plan, stage)).isEmpty()
        ? value
        : Value.NONE;
  }

  @Override
  public Value claimed(Plan plan) {
    return value(plan, this::claimed);
  }

  private Value value(Plan plan, BiFunction<Fitting, Integer, BitSet> counted) {
    List<Device> devices = plan.devices();
    Fitting fitting = new Fitting(plan.study(), devices);
    long spent = 0;
    for (int stage = 0; stage < funds.length; stage++) {
      spent = spent(devices, stage);
      if (spent > funds[stage]) {
        return Value.NONE;
      }
    }
    if (!Demand.areMet(fixed, plan)
        || formulation.offers.isGiven && devices.size() != formulation.offers.fixed().count()) {
      return Value.NONE;
    }
    long dark = 0;
    for (int stage = 0; stage < openStages(); stage++) {
      dark +=
          totalWeight - counted.apply(fitting, stage).stream().mapToLong(bus -> weights[bus]).sum();
    }
    return new Value(dark, spent);
  }

  long spent(List<Device> devices, int stage) {
    return formulation.weights.of(
        devices.stream().filter(device -> device.stage() <= stage).toList());
  }

  @Override
  public List<BlindSpot> violatedBy(Plan plan) {
    Fitting fitting = new Fitting(plan.study(), plan.devices());
    List<BlindSpot> violated = new ArrayList<>(deadlines.violatedBy(stage -> upTo(plan, stage)));
    for (int stage = 0; stage < openStages(); stage++) {
      BitSet claimed = claimed(fitting, stage);
      claimed.stream().filter(bus -> weights[bus] == 0).boxed().toList().forEach(claimed::clear);
      List<BlindSpot> rows = rows(shortfalls.of(upTo(plan, stage), claimed));
      unread.addAll(rows);
      violated.addAll(rows);
    }
    return violated;
  }
}
