package org.phasorplan.analysis.rollout;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.core.planning.Limits;
import org.phasorplan.core.planning.StagePlanning;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.Proof;

/** Searches for a roll-out, and checks each of its stages. */
final class Staging {
  private final long started = System.nanoTime();
  private final Study study;

  private final List<BigDecimal> budgets;
  private final BusWeights weights;
  private final boolean complete;
  private final Shortfalls shortfalls;
  private final List<String> notes = new ArrayList<>();

  /** For each stage, the sum of the budgets up to it. */
  private final List<BigDecimal> funds = new ArrayList<>();

  private final Stage before;

  Staging(Study study, List<BigDecimal> budgets, BusWeights weights, boolean complete) {
    this.study = study;
    this.budgets = budgets;
    this.weights = weights;
    this.complete = complete;

    shortfalls = new Shortfalls(study);
    budgets.forEach(budget -> funds.add(funds.isEmpty() ? budget : total().add(budget)));
    Plan nothing = Plan.at(study, new BitSet());
    before =
        new Stage(
            BigDecimal.ZERO,
            BigDecimal.ZERO,
            nothing,
            Assessment.of(Placement.of(nothing)),
            shortfalls.counted(nothing),
            new BitSet());
  }

  private BigDecimal total() {
    return funds.get(funds.size() - 1);
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  Rollout run(SolveOptions options, Progress progress) {
    Limits limits = new Limits(options.after(elapsed()), progress);
    StagePlanning planning =
        new StagePlanning(study, weights.values(), budgets.size(), complete, limits);
    Obligations obligations =
        Obligations.atEnd(study, complete, budgets.size(), Optional.of(total()), options, limits);
    for (int stage = 1; stage < budgets.size() && obligations.plan.isPresent(); stage++) {
      OptionalInt named = OptionalInt.of(stage);
      if (study.rules().stream().map(Rule::stage).anyMatch(named::equals)) {
        Obligations early = Obligations.by(study, stage, funds.get(stage - 1), options, limits);
        obligations = early.status == Status.INFEASIBLE ? early : obligations;
      }
    }
    if (obligations.plan.isEmpty()) {
      return none(obligations.status, obligations.missing, obligations.proof, obligations.reasons);
    }
    obligations.start.filter(whole -> complete).ifPresent(planning::learn);
    return search(planning, obligations.plan.get(), limits, false);
  }

  /** Buys exactly the plan's devices. */
  Rollout order(Plan plan, SolveOptions options, Progress progress) {
    Assessment whole = Assessment.of(Placement.of(plan));
    List<String> reasons = new ArrayList<>();
    Stream.concat(
            Duties.ofPlan(whole, complete).stream(),
            Duties.ofRules(whole, budgets.size(), stage -> true).stream())
        .forEach(fault -> reasons.add("the plan " + fault));
    Optional<BigDecimal> missing =
        Optional.of(plan.cost().subtract(total())).filter(lack -> lack.signum() > 0);
    missing.ifPresent(
        lack ->
            reasons.add(
                "the plan costs "
                    + Phrases.money(study, plan.cost())
                    + ", and the stages have "
                    + Phrases.money(study, total())
                    + " in all; add "
                    + Phrases.money(study, lack)));
    if (!reasons.isEmpty()) {
      return none(
          Status.INFEASIBLE,
          missing.filter(lack -> reasons.size() == 1),
          Optional.of(Proof.WHOLE_NUMBERS),
          reasons);
    }
    Limits limits = new Limits(options.after(elapsed()), progress);
    return search(
        StagePlanning.ordering(plan, weights.values(), budgets.size(), limits), plan, limits, true);
  }

  /** Checks devices in the stages that they have. */
  Rollout show(List<Device> devices) {
    List<Stage> stages = stages(devices, true);
    List<String> faults = faults(stages);
    faults.forEach(fault -> notes.add("the plan " + fault));
    notes.add(
        "the plan has its stages, and is shown as it is; without them its best order would be searched for");
    notes.addAll(weights.notes(study));
    notes.addAll(Duties.notes(study, stages.size()));
    return new Rollout(
        faults.isEmpty() ? Status.FEASIBLE : Status.INFEASIBLE,
        weights,
        before,
        stages,
        weights.of(study.scored()).multiply(BigDecimal.valueOf(stages.size())),
        Optional.empty(),
        Optional.empty(),
        notes,
        elapsed());
  }

  /**
   * @param given whether exactly the start's devices are bought
   */
  private Rollout search(StagePlanning planning, Plan start, Limits limits, boolean given) {
    return planning
        .solve(funds, start)
        .map(found -> of(found, planning, limits.troubles(), given))
        .orElseGet(
            () ->
                none(
                    planning.impossibility().isPresent() ? Status.INFEASIBLE : Status.UNKNOWN,
                    Optional.empty(),
                    planning.impossibility(),
                    List.of(
                        planning.impossibility().isPresent()
                            ? "no order within the budgets meets each rule by its stage; give the early stages more, or the rules later stages"
                            : limits.budget.isSpent()
                                ? "the time limit ended before any roll-out was checked"
                                : "the search found no order that meets each rule by its stage")));
  }

  private Rollout none(
      Status status, Optional<BigDecimal> missing, Optional<Proof> proof, List<String> reasons) {
    return new Rollout(
        status, weights, before, List.of(), BigDecimal.ZERO, missing, proof, reasons, elapsed());
  }

  private Rollout of(
      StagePlanning.Found found, StagePlanning planning, List<String> troubles, boolean given) {
    List<Stage> stages = stages(found.plan().devices(), given);
    faults(stages)
        .forEach(
            fault -> {
              throw new IllegalStateException("a roll-out that was found " + fault);
            });
    Optional<BigDecimal> missing =
        !given && stages.get(0).order().chosen().isEmpty()
            ? explainIdle(stages, planning.leastUsefulCost())
            : Optional.empty();
    notes.addAll(found.open());
    if (!found.open().isEmpty() && found.score().compareTo(found.bound()) == 0) {
      notes.add(
          "the score is proven best, but a cheaper roll-out of the same score is not ruled out");
    }
    if (study.limitsDeviation()) {
      notes.add(
          "the limit on the deviation holds once the last stage is in, and may not hold before");
    }
    notes.addAll(troubles);
    notes.addAll(weights.notes(study));
    notes.addAll(Duties.notes(study, stages.size()));
    if (given) {
      notes.add(
          "exactly the plan's devices are bought, so the score and its bound are of their orders alone");
    }
    Rollout rollout =
        new Rollout(
            found.open().isEmpty() ? Status.OPTIMAL : Status.FEASIBLE,
            weights,
            before,
            stages,
            found.bound(),
            missing,
            Optional.of(found.proof()),
            notes,
            elapsed());
    if (rollout.score().compareTo(found.score()) < 0
        || rollout.score().compareTo(found.bound()) > 0) {
      throw new IllegalStateException(
          "a roll-out scores "
              + rollout.score()
              + ", and its search says "
              + found.score()
              + " with the bound "
              + found.bound());
    }
    return rollout;
  }

  /**
   * @param given whether spare channels must stay so
   */
  private List<Stage> stages(List<Device> devices, boolean given) {
    List<Stage> stages = new ArrayList<>();
    List<Device> bought = new ArrayList<>();
    Stage earlier = before;
    for (int i = 0; i < budgets.size(); i++) {
      int now = i;
      List<Device> added = devices.stream().filter(device -> device.stage() == now).toList();
      Plan sofar = earlier.assessment().placement().plan();
      Plan order =
          study.usesDevices() ? Plan.of(sofar.installing(sofar.allDevices()), added) : ideal(added);
      order = given || !study.usesDevices() ? order : StagePlanning.filled(order);
      order.devices().forEach(device -> bought.add(device.inStage(now)));
      Plan plan = study.usesDevices() ? Plan.of(study, bought) : ideal(bought);
      earlier =
          new Stage(
              budgets.get(i),
              funds.get(i).subtract(sofar.cost()),
              order,
              Assessment.of(Placement.of(plan)),
              shortfalls.counted(plan),
              earlier.observed());
      stages.add(earlier);
    }
    return stages;
  }

  private Plan ideal(List<Device> devices) {
    BitSet buses = new BitSet();
    devices.forEach(device -> buses.set(device.bus()));
    return Plan.at(study, buses);
  }

  private List<String> faults(List<Stage> stages) {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      int now = i;
      Assessment bought = stages.get(i).assessment();
      BigDecimal cost = bought.placement().cost();
      if (cost.compareTo(funds.get(i)) > 0) {
        faults.add(
            "spends "
                + Phrases.money(study, cost)
                + " by stage "
                + (i + 1)
                + ", where the budgets have "
                + Phrases.money(study, funds.get(i)));
      }
      faults.addAll(Duties.ofRules(bought, stages.size(), stage -> stage == now));
    }
    faults.addAll(Duties.ofPlan(stages.get(stages.size() - 1).assessment(), complete));
    return faults;
  }

  /** Says why the first stages buy nothing, and returns what is missing if all do. */
  private Optional<BigDecimal> explainIdle(
      List<Stage> stages, Optional<StagePlanning.Price> useful) {
    int idle = (int) stages.stream().takeWhile(stage -> stage.order().chosen().isEmpty()).count();
    Optional<BigDecimal> lack =
        useful
            .map(cost -> cost.amount().subtract(funds.get(idle - 1)))
            .filter(money -> money.signum() > 0);
    String who =
        idle == stages.size()
            ? "the budget buys"
            : idle == 1 ? "stage 1 buys" : "stages 1 to " + idle + " buy";
    lack.ifPresent(
        money ->
            notes.add(
                who
                    + " nothing: a further bus costs at least "
                    + Phrases.money(study, useful.orElseThrow().amount())
                    + (useful.orElseThrow().exact() ? ", so " : ", so at least ")
                    + Phrases.money(study, money)
                    + " is missing"));
    if (useful.isEmpty()) {
      notes.add(who + " nothing, since no allowed PMU would add any weight");
    }
    return lack.filter(money -> idle == stages.size());
  }
}
