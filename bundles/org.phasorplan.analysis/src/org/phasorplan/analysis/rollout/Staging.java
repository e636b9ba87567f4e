package org.phasorplan.analysis.rollout;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.phasorplan.core.Device;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.core.planning.RolloutSearch;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.Backends;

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
    Supplier<Duration> clock = options.after(elapsed()).clock(progress);
    Obligations obligations =
        new Obligations(study, complete, Optional.of(total()), options, progress);
    if (obligations.plan.isEmpty()) {
      return new Rollout(
          obligations.status,
          weights,
          before,
          List.of(),
          BigDecimal.ZERO,
          obligations.missing,
          obligations.proof,
          obligations.reasons,
          elapsed());
    }
    RolloutSearch search =
        new RolloutSearch(obligations.plan.get(), weights.values(), budgets.size(), complete);
    AtomicBoolean withinGap = new AtomicBoolean();
    RolloutSearch.Found found =
        search.solve(
            funds,
            options.seed(),
            () -> withinGap.get() ? Duration.ZERO : clock.get(),
            (score, bound) -> {
              withinGap.set(options.isWithinGap(score, bound));
              progress.improved("score", score, bound);
            });
    List<Stage> stages = checked(found.plans());
    Optional<BigDecimal> missing =
        stages.get(0).order().chosen().isEmpty()
            ? explainIdle(stages, search.leastUsefulCost())
            : Optional.empty();
    if (!found.proven()) {
      notes.add(
          withinGap.get()
              ? options.gapNote()
              : clock.get().isZero()
                  ? "stopped by the time limit, or cancelled"
                  : Backends.provesPrograms()
                      ? "the search found no proof"
                      : "a proof of this roll-out needs SCIP, which does not run on this machine");
      if (found.score().compareTo(found.bound()) == 0) {
        notes.add(
            "the score is proven best, but a cheaper roll-out of the same score is not ruled out");
      }
    }
    notes.addAll(Backends.notes());
    notes.addAll(weights.notes(study));
    notes.addAll(study.notes());
    Rollout rollout =
        new Rollout(
            found.proven() ? Status.OPTIMAL : Status.FEASIBLE,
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

  private List<Stage> checked(List<Plan> plans) {
    List<Stage> stages = new ArrayList<>();
    List<Device> bought = new ArrayList<>();
    Stage earlier = before;
    for (int i = 0; i < plans.size(); i++) {
      BitSet added = plans.get(i).chosen();
      added.andNot(i == 0 ? new BitSet() : plans.get(i - 1).chosen());
      Plan sofar = earlier.assessment().placement().plan();
      Plan order = Plan.of(plans.get(i).equipment(), added);
      if (study.usesDevices()) {
        order =
            RolloutSearch.filled(Plan.of(sofar.installing(sofar.allDevices()), order.devices()));
        for (Device device : order.devices()) {
          bought.add(new Device(device.bus(), device.type(), device.circuits(), i));
        }
      }
      Plan plan = study.usesDevices() ? Plan.of(study, bought) : plans.get(i);
      earlier =
          new Stage(
              budgets.get(i),
              funds.get(i).subtract(sofar.cost()),
              order,
              Assessment.of(Placement.of(plan)),
              shortfalls.counted(plan),
              earlier.observed());
      stages.add(earlier);
      check(earlier.assessment(), funds.get(i), i == plans.size() - 1);
    }
    return stages;
  }

  private void check(Assessment found, BigDecimal money, boolean last) {
    Placement placement = found.placement();
    if (placement.cost().compareTo(money) > 0
        || !placement.forbiddenPmus().isEmpty()
        || !found.overfull().isEmpty()
        || last
            && (complete
                ? !found.meetsStudy()
                : !placement.missingPmus().isEmpty() || !found.unmeasured().isEmpty())) {
      throw new IllegalStateException(
          "a stage that was found costs "
              + placement.cost()
              + " of "
              + money
              + ", and "
              + found.faults());
    }
  }

  /** Says why the first stages buy nothing, and returns what is missing if all do. */
  private Optional<BigDecimal> explainIdle(List<Stage> stages, Optional<BigDecimal> useful) {
    int idle = (int) stages.stream().takeWhile(stage -> stage.order().chosen().isEmpty()).count();
    Optional<BigDecimal> lack =
        useful.map(cost -> cost.subtract(funds.get(idle - 1))).filter(money -> money.signum() > 0);
    String who =
        idle == stages.size()
            ? "the budget buys"
            : idle == 1 ? "stage 1 buys" : "stages 1 to " + idle + " buy";
    lack.ifPresent(
        money ->
            notes.add(
                who
                    + " nothing: a further bus costs at least "
                    + Phrases.number(useful.orElseThrow())
                    + ", so "
                    + Phrases.number(money)
                    + " is missing"));
    if (useful.isEmpty()) {
      notes.add(who + " nothing, since no allowed PMU would add any weight");
    }
    return lack.filter(money -> idle == stages.size());
  }
}
