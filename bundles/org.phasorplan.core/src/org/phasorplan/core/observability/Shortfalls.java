package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasorplan.core.OtherState;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;

/**
 * Judges a plan bus by bus. A bus <i>counts</i> if the study asks for it, and the plan gives it all
 * that is asked: in the intact network, in each contingency and in each other state, also by its
 * rules. A wish counts once the intact network observes it. Not thread-safe.
 */
public final class Shortfalls {
  /**
   * A row without which some buses do not count.
   *
   * @param buses the number of the network's buses stands for those that only another state has
   */
  public record Shortfall(BlindSpot spot, List<Integer> buses) {
    public Shortfall {
      buses = List.copyOf(buses);
    }
  }

  private record State(OtherState state, InOtherState rows, Shortfalls own) {}

  private final Observability observability;
  private final SpotFinder finder;
  private final int elsewhere;
  private final Wishes wishes;
  private final BitSet wanted;
  private final List<Shortfalls> rules = new ArrayList<>();
  private final List<State> states = new ArrayList<>();

  public Shortfalls(Study study) {
    observability = new Observability(study);
    finder = observability.intact.finder;
    elsewhere = study.network().busCount();
    wishes = new Wishes(study, observability.intact);
    wanted = study.wishes();
    study.ruleStudies().stream()
        .filter(Study::hasContingencies)
        .forEach(rule -> rules.add(new Shortfalls(rule)));
    for (OtherState state : study.states()) {
      states.add(
          new State(
              state,
              new InOtherState(study, state, Requirement.NONE),
              new Shortfalls(state.study())));
    }
  }

  public BitSet counted(Plan plan) {
    Coverage coverage = observability.intact.coverage(plan);
    BitSet counted = (BitSet) finder.targets.clone();
    counted.or(wanted);
    counted.andNot(IntList.toBitSet(coverage.unobserved()));
    for (Survival kind : observability.contingencies) {
      kind.scan(coverage, true, blinding -> counted.andNot(blinding.failure().blinded()));
    }
    for (State other : states) {
      BitSet failing = other.state.study().targets();
      failing.andNot(other.own.counted(other.state.plan(plan)));
      failing.stream().forEach(bus -> other.state.origins(bus).forEach(counted::clear));
    }
    for (Shortfalls rule : rules) {
      BitSet failing = rule.counted(plan);
      failing.xor(rule.finder.targets);
      counted.andNot(failing);
    }
    return counted;
  }

  /** For each of the claimed buses that does not count, a row that the plan violates. */
  public List<Shortfall> of(Plan plan, BitSet claimed) {
    Coverage coverage = observability.intact.coverage(plan);
    BitSet open = (BitSet) claimed.clone();
    open.and(finder.targets);
    List<BlindSpot> spots = new ArrayList<>();
    finder.split(coverage.unobserved(), open, Inference.INTACT, spots);
    for (Survival kind : observability.contingencies) {
      kind.scan(
          coverage,
          true,
          blinding -> {
            BitSet wanted = blinding.failure().blinded();
            wanted.and(open);
            if (!wanted.isEmpty()) {
              open.andNot(wanted);
              blinding.rows().accept(wanted, spots);
            }
          });
    }
    List<Shortfall> all =
        withStates(
            spots, other -> other.own.of(other.state.plan(plan), counterparts(other, claimed)));
    rules.forEach(rule -> all.addAll(rule.of(plan, claimed)));
    wishes.violatedBy(plan, claimed).forEach(row -> all.add(new Shortfall(row, row.protects())));
    return all;
  }

  /** The rows of single buses. Without flows and injections there are few others. */
  public List<Shortfall> known() {
    List<Shortfall> all =
        withStates(observability.ownSpots().ofSingleBuses(), other -> other.own.known());
    rules.forEach(rule -> all.addAll(rule.known()));
    wishes.known().forEach(row -> all.add(new Shortfall(row, row.protects())));
    return all;
  }

  private BitSet counterparts(State other, BitSet claimed) {
    BitSet buses = new BitSet();
    other.state.study().targets().stream()
        .filter(bus -> origins(other, List.of(bus)).stream().anyMatch(claimed::get))
        .forEach(buses::set);
    return buses;
  }

  private List<Integer> origins(State other, List<Integer> buses) {
    return buses.stream()
        .map(bus -> other.state.origins(bus).stream().filter(finder.targets::get).toList())
        .flatMap(origins -> origins.isEmpty() ? Stream.of(elsewhere) : origins.stream())
        .toList();
  }

  private List<Shortfall> withStates(
      List<BlindSpot> spots, Function<State, List<Shortfall>> inState) {
    List<Shortfall> all = new ArrayList<>();
    spots.stream().filter(spot -> !spot.isOfOtherState()).forEach(spot -> add(spot, all));
    for (State other : states) {
      inState
          .apply(other)
          .forEach(
              there ->
                  all.add(new Shortfall(other.rows.row(there.spot), origins(other, there.buses))));
    }
    return all;
  }

  private void add(BlindSpot spot, List<Shortfall> all) {
    Optional<Contingency> event = spot.contingency();
    List<Integer> off =
        event
            .filter(Contingency.Listed.class::isInstance)
            .map(listed -> ((Contingency.Listed) listed).outage().buses())
            .orElse(List.of());
    List<Integer> strict = new ArrayList<>(1);
    List<Integer> lenient = new ArrayList<>(0);
    for (int bus : spot.buses()) {
      if ((event.isEmpty() && spot.demand() == 1 ? finder.targets : finder.secured).get(bus)
          && !off.contains(bus)) {
        strict.add(bus);
      } else if (event.isEmpty() && finder.targets.get(bus)) {
        lenient.add(bus);
      }
    }
    all.add(new Shortfall(spot, strict));
    if (!lenient.isEmpty()) {
      all.add(new Shortfall(spot.demandingOne(), lenient));
    }
  }
}
