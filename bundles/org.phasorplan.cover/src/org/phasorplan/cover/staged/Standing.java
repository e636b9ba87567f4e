package org.phasorplan.cover.staged;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.phasorplan.extensions.Proof;

/** The best schedule that has been checked, and what is proven of all others. */
public final class Standing {
  final Conditions conditions;
  final long[] funds;

  private final Consumer<Standing> listener;
  private final List<Ceiling> ceilings = new ArrayList<>();
  private Schedule best;
  private long bound;
  private long costBound;
  private Proof proof = Proof.WHOLE_NUMBERS;

  /**
   * @param start meets all that is due, within the last stage's funds
   */
  Standing(Conditions conditions, long[] funds, BitSet start, Consumer<Standing> listener) {
    this.conditions = conditions;
    this.funds = funds;
    this.listener = listener;
    best = conditions.checked(funds.length, Schedule.lastStage(conditions, funds.length, start));
    if (!best.isWithin(funds)) {
      throw new IllegalArgumentException("the start is beyond the funds, or misses what is due");
    }
    bound = conditions.catalogue.totalWeight() * funds.length;
  }

  /**
   * Checks a schedule that seems better than the best, and takes it if it is. Returns whether it
   * seemed better than it is.
   */
  boolean offer(int[] stages) {
    Schedule claimed = new Schedule(conditions, funds.length, stages);
    if (!beatsBest(claimed)) {
      return false;
    }
    boolean flattered = conditions.learnFrom(claimed);
    Schedule checked = flattered ? new Schedule(conditions, funds.length, stages) : claimed;
    if (beatsBest(checked)) {

      best = checked;
      listener.accept(this);
    }
    return flattered;
  }

  private boolean beatsBest(Schedule other) {
    return other.isWithin(funds)
        && (other.score() > best.score()
            || other.score() == best.score() && other.cost() < best.cost());
  }

  void add(Ceiling ceiling) {
    ceilings.add(ceiling);
    if (proves(ceiling)) {
      proof = proof.and(ceiling.proof);
    }
    limitScore(ceiling.score(), ceiling.proof);
  }

  /** Whether it would prove more than is proven. */
  boolean proves(Ceiling ceiling) {
    return ceiling.score() < bound || ceiling.score(best.cost() - 1) < best.score();
  }

  /** A bound below a schedule that is known is a back end's error, and is not believed. */
  void limitScore(long score, Proof basis) {
    if (score < bound && score >= best.score()) {
      bound = score;
      proof = proof.and(basis);
      listener.accept(this);
    }
  }

  /** No schedule that scores as much as the best costs less. */
  void limitCost(long cost, Proof basis) {
    if (cost > costBound && cost <= best.cost()) {
      costBound = cost;
      proof = proof.and(basis);
    }
  }

  Schedule best() {
    return best;
  }

  /** The columns that are bought by the end of the stage. */
  public BitSet columns(int stage) {
    return best.columns(stage);
  }

  public long score() {
    return best.score();
  }

  public long bound() {
    return bound;
  }

  public Proof proof() {
    return ceilings.stream()
        .filter(this::rulesOutCheaper)
        .map(ceiling -> ceiling.proof)
        .findFirst()
        .map(proof::and)
        .orElse(proof);
  }

  private boolean rulesOutCheaper(Ceiling ceiling) {
    return ceiling.score(best.cost() - 1) < best.score();
  }

  /** Whether no schedule scores more, and none as much for less. */
  public boolean isProven() {
    return bound == best.score()
        && (best.cost() == costBound || ceilings.stream().anyMatch(this::rulesOutCheaper));
  }
}
