package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.AttackBudget;
import org.phasorplan.core.Device;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.planning.PlanSearch;
import org.phasorplan.core.planning.Start;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solver;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.Budget;
import org.phasorplan.extensions.Proof;

/**
 * One turn of attack and defence (J. Paudel, "Phasor measurement unit deployment approach for
 * maximum observability considering vulnerability analysis", thesis, Clemson University, 2015,
 * sections 4.2.2 and 4.2.3): every PMU stays, and the cheapest set is added so that the study is
 * met and each critical bus stays observed after any one loss.
 */
public final class Hardening {
  private final List<Attack> before;
  private final BitSet criticalPmus = new BitSet();
  private final BitSet criticalBuses = new BitSet();
  private final BitSet hopeless = new BitSet();
  private final Result result;
  private final List<Attack> after;

  private Hardening(
      Placement placement,
      List<AttackBudget> budgets,
      Optional<BitSet> critical,
      SolveOptions options,
      Progress progress,
      Budget time) {
    Study study = keeping(placement);
    Network network = study.network();
    before =
        Attack.worst(inMainNetwork(placement), budgets, options, progress, time.share(1.0 / 3));
    for (Device device : critical.isEmpty() ? placement.plan().allDevices() : List.<Device>of()) {
      if (2
              * before.stream()
                  .filter(
                      attack ->
                          attack.attacked().get(device.bus()) && attack.devices().contains(device))
                  .count()
          > before.size()) {
        criticalPmus.set(device.bus());
        criticalBuses.set(device.bus());
        device
            .circuits()
            .forEach(circuit -> criticalBuses.set(network.graph().farEnd(circuit, device.bus())));
      }
    }
    critical.ifPresent(criticalBuses::or);
    BitSet outside = BusSets.without(critical.orElseGet(BitSet::new), study.targets());
    if (outside.stream().anyMatch(bus -> !network.isStar(bus))) {
      throw new InputException(
          "the critical "
              + Phrases.allBuses(network, outside)
              + " must be among the buses that the study observes");
    }
    criticalBuses.and(study.targets());
    Observability observability = new Observability(study);
    observability
        .losses(
            study.usesDevices() ? study.hardware().utmost(2) : Plan.at(study, study.candidates()))
        .forEach(loss -> hopeless.or(BusSets.intersection(loss.blinded(), criticalBuses)));
    Solver defence =
        (posed, context) ->
            hopeless.isEmpty()
                ? PlanSearch.cheapest(posed, plan -> exposed(observability, plan), 2, context)
                : Solution.of(List.of());
    result =
        Start.place(
            study,
            defence,
            options.withTimeLimit(Math.max(1, time.millisLeft()) / 2000.0),
            progress);
    if (result
        .best()
        .filter(best -> !exposed(new Observability(study), best.placement().plan()).isEmpty())
        .isPresent()) {
      throw new IllegalStateException("the hardened placement leaves a critical bus exposed");
    }
    List<AttackBudget> same =
        before.stream()
            .map(attack -> new AttackBudget(BigDecimal.valueOf(attack.devices().size()), false))
            .toList();
    after =
        result
            .best()
            .map(
                best ->
                    Attack.worst(inMainNetwork(best.placement()), same, options, progress, time))
            .orElse(List.of());
  }

  /**
   * Repeats the turn on its own outcome, and stops early once one adds nothing or fails.
   *
   * @param budgets a PMU is critical if it is attacked at more than half of these
   * @param critical the first round's critical buses, in place of those on or beside a critical PMU
   */
  public static List<Hardening> rounds(
      Placement placement,
      List<AttackBudget> budgets,
      Optional<BitSet> critical,
      int rounds,
      SolveOptions options,
      Progress progress) {
    new InstalledAnalyses().get("harden").checkSupports(placement.study(), options);
    Budget time = new Budget(options.clock(progress));
    List<Hardening> done =
        new ArrayList<>(
            List.of(
                new Hardening(
                    placement, budgets, critical, options, progress, time.share(1.0 / rounds))));
    while (done.size() < rounds
        && !time.isSpent()
        && done.get(done.size() - 1)
            .result
            .best()
            .filter(best -> best.placement().count() > 0)
            .isPresent()) {
      done.add(
          new Hardening(
              done.get(done.size() - 1).result.best().orElseThrow().placement(),
              budgets,
              Optional.empty(),
              options,
              progress,
              time.share(1.0 / (rounds - done.size()))));
    }
    return done;
  }

  /** Attacks are not searched in other states. */
  private static Placement inMainNetwork(Placement placement) {
    Study main = placement.study().toBuilder().reset(Settings.ALSO).build();
    return !placement.study().has(Settings.ALSO)
        ? placement
        : main.usesDevices()
            ? Placement.of(Plan.of(main, placement.plan().devices()))
            : Placement.of(main, placement.pmus());
  }

  /** The study in which the placement's PMUs are installed. */
  private static Study keeping(Placement placement) {
    if (placement.study().usesDevices()) {
      return placement.plan().installing(placement.plan().allDevices());
    }
    StudyBuilder builder = placement.study().toBuilder().clearRequired();
    placement.missingPmus().stream().forEach(builder::require);
    return builder.measure(Measurement.Kind.PMU, placement.pmus()).build();
  }

  private List<BlindSpot> exposed(Observability observability, Plan plan) {
    List<BlindSpot> spots = new ArrayList<>();
    observability.forEachLostSpot(
        plan, (pmu, bus) -> criticalBuses.get(bus), spot -> spots.add(spot.demanding(2)));
    return spots;
  }

  /** The worst attack for each budget. */
  public List<Attack> before() {
    return List.copyOf(before);
  }

  /**
   * The worst attacks of the same sizes on the hardened placement; none if there is no such
   * placement.
   */
  public List<Attack> after() {
    return List.copyOf(after);
  }

  public BitSet criticalPmus() {
    return (BitSet) criticalPmus.clone();
  }

  public BitSet criticalBuses() {
    return (BitSet) criticalBuses.clone();
  }

  /** The critical buses that no allowed placement can keep observed after every loss. */
  public BitSet hopeless() {
    return (BitSet) hopeless.clone();
  }

  /** Its new PMUs are the added ones; those from before count as installed. */
  public Result result() {
    return result;
  }

  /** Optimal only if the attacks are proven too. */
  public Status status() {
    boolean proven = Stream.concat(before.stream(), after.stream()).allMatch(Attack::isProven);
    return !hopeless.isEmpty()
        ? Status.INFEASIBLE
        : result.status() == Status.OPTIMAL && !proven ? Status.FEASIBLE : result.status();
  }

  /** What the bounds of the defence and of the attacks rest on. */
  public Proof proof() {
    return Stream.concat(before.stream(), after.stream())
        .map(Attack::proof)
        .reduce(result.proof().orElse(Proof.WHOLE_NUMBERS), Proof::and);
  }

  /**
   * What went wrong in the searches, such as a back end's failure.
   *
   * @since 0.2
   */
  public List<String> troubles() {
    return Stream.concat(
            result.troubles().stream(),
            Stream.concat(before.stream(), after.stream())
                .flatMap(attack -> attack.troubles().stream()))
        .distinct()
        .toList();
  }

  /** The placement that the turn began with, or the one that it ended with. */
  public Assessment state(boolean hardened) {
    return result
        .best()
        .filter(best -> hardened)
        .orElseGet(() -> Assessment.ofNone(result.study()));
  }
}
