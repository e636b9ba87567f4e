package org.phasorplan.core.solver;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.extensions.Proof;

/**
 * A solver's answer, before it is checked. Placements are the buses with a new PMU, required ones
 * included. A study that uses devices is answered with a {@link Plan}.
 */
public final class Solution {
  private final List<BitSet> placements;
  private Optional<Plan> plan = Optional.empty();
  private BigDecimal lowerBound = BigDecimal.ZERO;
  private Optional<BigDecimal> objective = Optional.empty();
  private BigDecimal objectiveBound = BigDecimal.ZERO;
  private Proof proof = Proof.PLUG_IN;
  private boolean proven;
  private boolean guaranteed = true;
  private List<Obstacle> obstacles = List.of();
  private List<String> notes = List.of();
  private Optional<Object> memory = Optional.empty();

  private Solution(List<BitSet> placements) {
    this.placements = copy(placements);
  }

  private Solution changed(Consumer<Solution> change) {
    Solution copy = new Solution(placements);
    copy.plan = plan;
    copy.lowerBound = lowerBound;
    copy.objective = objective;
    copy.objectiveBound = objectiveBound;
    copy.proof = proof;
    copy.proven = proven;
    copy.guaranteed = guaranteed;
    copy.obstacles = obstacles;
    copy.notes = notes;
    copy.memory = memory;
    change.accept(copy);
    return copy;
  }

  /** Placements that meet the study, best first; none if none was found. */
  public static Solution of(List<BitSet> placements) {
    return new Solution(placements);
  }

  public static Solution of(BitSet placement) {
    return of(List.of(placement));
  }

  public static Solution of(Plan plan) {
    return of(plan.buses()).changed(solution -> solution.plan = Optional.of(plan));
  }

  /**
   * A placement by a method that is known to miss the study at times. If it does, the user is told
   * how, and that is no fault.
   */
  public static Solution unguaranteed(BitSet placement) {
    return of(placement).changed(solution -> solution.guaranteed = false);
  }

  /**
   * A placement that is proven cheapest and, if the study asks for it, of greatest SORI among
   * those.
   */
  public static Solution optimal(Study study, BitSet placement) {
    return of(placement)
        .withLowerBound(Placement.of(study, placement).cost())
        .changed(solution -> solution.proven = true);
  }

  public static Solution optimal(Plan plan) {
    return of(plan).withLowerBound(plan.cost()).changed(solution -> solution.proven = true);
  }

  /** It is proven that no plan meets the study. */
  public static Solution infeasible(List<Obstacle> reasons) {
    return of(List.of()).changed(solution -> solution.obstacles = List.copyOf(reasons));
  }

  /** This solution with a cost that no placement can beat. */
  public Solution withLowerBound(BigDecimal bound) {
    return changed(
        solution -> {
          solution.lowerBound = bound;
          solution.proof = Proof.PLUG_IN;
        });
  }

  /**
   * For a study in which more than the cost counts; see {@link Study#hasObjective}.
   *
   * @param best that of the best placement, if there is one
   * @param bound an objective that no placement can beat
   * @since 0.2
   */
  public Solution withObjective(Optional<BigDecimal> best, BigDecimal bound) {
    return changed(
        solution -> {
          solution.objective = best;
          solution.objectiveBound = bound;
        });
  }

  /**
   * This solution with the claim that no placement of its objective has fewer changes or, after
   * that, a greater SORI, as far as the study asks for those.
   *
   * @since 0.2
   */
  public Solution proven() {
    return changed(solution -> solution.proven = true);
  }

  Optional<BigDecimal> objective() {
    return objective;
  }

  /** No objective is less than the cost. */
  BigDecimal objectiveBound() {
    return objectiveBound.max(lowerBound);
  }

  /** This solution with what its bound rests on. Until that is said, it is the plug-in's word. */
  public Solution withProof(Proof basis) {
    return changed(solution -> solution.proof = basis);
  }

  /**
   * This solution with an immutable record of the work done, which {@link SolveContext#memory}
   * hands to a later run.
   */
  public Solution withMemory(Object value) {
    return changed(solution -> solution.memory = Optional.of(value));
  }

  /** This solution with something that the user should know of it. */
  public Solution withNote(String note) {
    return changed(
        solution -> solution.notes = Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  public Proof proof() {
    return proof;
  }

  Optional<Object> memory() {
    return memory;
  }

  public Optional<Plan> plan() {
    return plan;
  }

  public List<Obstacle> obstacles() {
    return List.copyOf(obstacles);
  }

  boolean isGuaranteed() {
    return guaranteed;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<BitSet> placements() {
    return copy(placements);
  }

  public BigDecimal lowerBound() {
    return lowerBound;
  }

  public boolean isProven() {
    return proven;
  }

  private static List<BitSet> copy(List<BitSet> sets) {
    return sets.stream().map(set -> (BitSet) set.clone()).toList();
  }
}
