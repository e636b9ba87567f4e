package org.phasorplan.core.planning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.bound.LowerBound;
import org.phasorplan.extensions.Proof;

/**
 * The only owner of a search's best plan, its bounds and the rows found. It checks every plan that
 * is offered, holds every bound against the best, tells of progress, and ends the search.
 *
 * <p>Only the thread that finds plans may offer and separate them. Any may raise the bound and read
 * the rows.
 */
public final class Board {
  /** Time is kept back for so many checks, since the caller checks the answer again. */
  private static final int CHECKS_IN_RESERVE = 2;

  final Study study;
  final Goal goal;

  /** Is spent once the bounds meet the plan. */
  public final Budget budget;

  private final Budget outer;
  private final StudyCheck check;
  private final Consumer<Board> listener;
  private final LowerBound bound;

  /** Of the secondary objective, among the plans whose primary one is no worse than the best's. */
  private final LowerBound tieBound;

  private final List<String> excuses = new ArrayList<>();
  private final AtomicReference<Optional<Runnable>> due = new AtomicReference<>(Optional.empty());
  private Optional<Plan> best = Optional.empty();
  private Value value = Value.NONE;
  private long steadyBound;
  private boolean frozen;
  private Optional<Solution> impossible = Optional.empty();
  private volatile long dueAt;
  private volatile long valuingNanos;
  private volatile boolean closed;
  private volatile boolean late;

  /**
   * @param check boards that share it share their rows
   * @param listener hears of each gain that leaves the search open
   */
  public Board(StudyCheck check, Goal goal, Budget outer, Consumer<Board> listener) {
    this.check = check;
    this.goal = goal;
    this.outer = outer;
    this.listener = listener;
    study = check.study;
    bound = new LowerBound(0, outer.notes());
    tieBound = new LowerBound(0, outer.notes());
    budget = new Budget(this::timeLeft, outer.notes());
  }

  /**
   * Runs this once, when the budget is first asked after the delay. So a short search pays for no
   * timer.
   */
  void after(Duration delay, Runnable action) {
    dueAt = System.nanoTime() + delay.toNanos();
    due.set(Optional.of(action));
  }

  private Duration timeLeft() {
    if (due.get().isPresent() && System.nanoTime() - dueAt >= 0 && !closed) {
      due.getAndSet(Optional.empty()).ifPresent(Runnable::run);
    }
    if (closed || late) {
      return Duration.ZERO;
    }
    Duration left =
        outer.timeLeft().get().minusNanos(CHECKS_IN_RESERVE * (check.nanos() + valuingNanos));
    if (left.toMillis() <= 0) {
      late = true;
    }
    return late ? Duration.ZERO : left;
  }

  /** Rows that the plan violates, and that hold for every plan of the study. They are kept. */
  List<BlindSpot> violatedBy(Plan plan) {
    List<BlindSpot> violated = check.violatedBy(plan);
    if (violated.isEmpty()) {
      violated = goal.violatedBy(plan);
      check.learn(violated);
    }
    return violated;
  }

  /** The same without the goal's, which a plan may violate at a price. */
  List<BlindSpot> demandedOf(Plan plan) {
    return check.violatedBy(plan);
  }

  void learn(List<BlindSpot> rows) {
    check.learn(rows);
  }

  /** The rows that came after so many. Some may be there twice. */
  List<BlindSpot> rowsFrom(int count) {
    return check.rowsFrom(count);
  }

  int rowCount() {
    return check.rowCount();
  }

  boolean accepts(Plan plan) {
    return check.accepts(plan);
  }

  /** Takes a plan that is better than the best and passes the check, and returns whether it did. */
  public boolean offer(Plan plan) {
    long began = System.nanoTime();
    Value offered = goal.of(plan);
    valuingNanos = System.nanoTime() - began;
    if (!offered.beats(value()) || !check.accepts(plan)) {
      return false;
    }
    synchronized (this) {
      if (frozen) {
        return false;
      }
      best = Optional.of(plan);
      value = offered;
      bound.check(value.primary());
      tieBound.check(value.secondary());
      steadyBound = Math.min(steadyBound, bound.value());
      review();
    }
    return true;
  }

  /** Takes a primary value that no plan can beat. */
  public synchronized void raise(long least, Proof basis) {
    raiseAside(least, basis);
    steadyBound = least > value.primary() ? steadyBound : Math.max(steadyBound, least);
  }

  /** The same from the thread of the bounds. */
  synchronized void raiseAside(long least, Proof basis) {
    if (!closed && bound.raise(least, basis, value.primary())) {
      review();
    }
  }

  /** Takes a secondary value that no plan can beat whose primary one is as good as the best's. */
  public synchronized void raiseTie(long least, Proof basis) {
    if (!closed && tieBound.raise(least, basis, value.secondary()) && isProven()) {
      closed = true;
    }
  }

  /**
   * Whether only the secondary objective is open. It does not depend on the thread of the bounds.
   */
  synchronized boolean isDownToTies() {
    return steadyBound >= value.primary();
  }

  /** The bound, as far as it does not depend on the thread of the bounds. */
  synchronized long steadyBound() {
    return steadyBound;
  }

  private void review() {
    closed |= isProven();
    if (!closed && !outer.isSpent()) {
      listener.accept(this);
    }
  }

  /** Ends the search with a proof that no plan exists, unless a checked one refutes it. */
  synchronized void ruleOut(Supplier<List<Obstacle>> reasons, Proof basis) {
    if (best.isPresent()) {
      LowerBound.refute(basis, outer.notes());
    } else {
      impossible = Optional.of(Solution.infeasible(reasons.get()).withProof(basis));
      closed = true;
    }
  }

  synchronized Optional<Solution> impossible() {
    return impossible;
  }

  /** Says why there may be no proof. It is left out of an answer that has one. */
  synchronized void excuse(String note) {
    if (!excuses.contains(note)) {
      excuses.add(note);
    }
  }

  synchronized List<String> excuses() {
    return List.copyOf(excuses);
  }

  /** Whether the time limit or the user has ended the search. */
  boolean isLate() {
    return late;
  }

  /** After this, no progress is told and no bound is taken. */
  public synchronized void close() {
    closed = true;
  }

  /**
   * After this, no plan is taken either, so that a thread which was left behind changes nothing.
   */
  synchronized void freeze() {
    closed = true;
    frozen = true;
  }

  public synchronized Optional<Plan> best() {
    return best;
  }

  public synchronized Value value() {
    return value;
  }

  /** The primary value of the best plan, or {@link Long#MAX_VALUE}. */
  long weight() {
    return value().primary();
  }

  public synchronized long bound() {
    return bound.value();
  }

  public synchronized boolean isProven() {
    return bound.value() >= value.primary() && tieBound.value() >= value.secondary();
  }

  public synchronized Proof proof() {
    return !study.constraints().isEmpty()
        ? Proof.PLUG_IN
        : isProven() ? bound.proof().and(tieBound.proof()) : bound.proof();
  }
}
