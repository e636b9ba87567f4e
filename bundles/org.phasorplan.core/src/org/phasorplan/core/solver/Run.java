package org.phasorplan.core.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;

/** One solver at work on a {@link Leash}. */
final class Run implements SolveContext {

  /** How long a solver has to return after it is told to stop. */
  private static final Duration GRACE = Duration.ofMillis(600);

  private static final Duration LATE = Duration.ofMillis(150);

  /** How long after the time limit a check may end. */
  private static final Duration CHECK_GRACE = Duration.ofMillis(900);

  private final Study study;
  private final SolveOptions options;
  private final Progress progress;
  private final Supplier<Duration> clock;
  private final Map<String, Double> values = new HashMap<>();
  private final long start = System.nanoTime();
  private final Set<String> troubles = new ConcurrentSkipListSet<>();
  private volatile Solution reported = Solution.of(List.of());
  private volatile boolean stopped;
  private volatile boolean withinGap;
  private volatile boolean checking;

  Run(Study study, SolverDescriptor solver, SolveOptions options, Progress progress) {
    solver.options().forEach(option -> values.put(option.id(), option.preset()));
    values.putAll(options.values());
    this.study = study;
    this.options = options;
    this.progress = progress;
    clock = options.clock(progress);
  }

  @Override
  public long seed() {
    return options.seed();
  }

  @Override
  public double option(String id) {
    if (!values.containsKey(id)) {
      throw new IllegalArgumentException("the option '" + id + "' is not declared");
    }
    return values.get(id);
  }

  @Override
  public <T> Optional<T> memory(Class<T> type) {
    return options.memory().filter(type::isInstance).map(type::cast);
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  @Override
  public Duration timeLeft() {
    return stopped || withinGap ? Duration.ZERO : clock.get();
  }

  @Override
  public void report(Solution best) {
    reported = best;
    if (!stopped && !best.placements().isEmpty()) {
      BigDecimal cost =
          best.objective()
              .or(() -> best.plan().map(Plan::cost))
              .orElseGet(() -> Placement.of(study, best.placements().get(0)).cost());
      if (options.isWithinGap(cost, best.objectiveBound())) {
        withinGap = true;
      }
      progress.improved(cost, best.objectiveBound());
    }
  }

  @Override
  public void note(String trouble) {
    troubles.add(trouble);
  }

  List<String> troubles() {
    return List.copyOf(troubles);
  }

  /** Why the solver was told to stop. */
  String reasonToStop() {
    return withinGap ? options.gapNote() : "stopped by the time limit, or cancelled";
  }

  /** What the solver last reported. */
  Solution reported() {
    return reported;
  }

  /** From now on the work is our own check, which only the time limit ends. */
  void beginCheck() {
    checking = true;
  }

  boolean isChecking() {
    return checking;
  }

  private boolean isTooLateToCheck() {
    return options
        .timeLimit()
        .filter(limit -> elapsed().compareTo(limit.plus(CHECK_GRACE)) > 0)
        .isPresent();
  }

  /**
   * The task's result, or nothing if it had to be left behind.
   *
   * @param late runs once if the task does not end soon after it is told to stop
   */
  <T> Optional<T> await(String name, FutureTask<T> task, Runnable late) throws ExecutionException {
    BooleanSupplier isLate = Leash.overdue(this::timeLeft, LATE);
    BooleanSupplier isLost = Leash.overdue(this::timeLeft, GRACE);
    FutureTask<Boolean> once = new FutureTask<>(late, true);
    Optional<T> result =
        Leash.await(
            name,
            task,
            () -> {
              if (isLate.getAsBoolean() && !checking) {
                once.run();
              }
              return checking ? isTooLateToCheck() : isLost.getAsBoolean();
            });
    if (result.isEmpty()) {
      stopped = true;
    }
    return result;
  }

  @Override
  public double gap() {
    return options.gap();
  }
}
