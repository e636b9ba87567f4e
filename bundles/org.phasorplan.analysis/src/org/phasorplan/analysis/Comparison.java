package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.PluginException;

/** Every installed solver on one study. One solver's failure stops no other. */
public final class Comparison implements Outcome {
  /**
   * Each solver has this long unless a time limit is given, since some would take hours on a large
   * grid.
   */
  public static final int DEFAULT_SECONDS = 10;

  /**
   * One solver that fits the study.
   *
   * @param fault why it gave no result, or the empty string
   */
  public record Entry(String solver, Optional<Result> result, String fault) {
    /** False if the user cancelled before its turn. */
    public boolean wasRun() {
      return !fault.equals(CANCELLED);
    }
  }

  private static final int MAX_SEEDS = 10_000;
  private static final String CANCELLED = "cancelled";

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<Repeats> repeats = new ArrayList<>();
  private final int seeds;
  private boolean cut;

  /**
   * The time limit holds for each solver, and an option for each that declares it. The default
   * solver comes first.
   */
  public Comparison(Study study, SolveOptions options, Progress progress) {
    this(study, options, 1, progress);
  }

  /**
   * Runs each solver with so many seeds, counted up from the options' own. The time limit holds for
   * each run, and an entry has the best. A solver that has proven its answer is not run again.
   *
   * @since 0.2
   */
  public Comparison(Study study, SolveOptions options, int seeds, Progress progress) {
    checkSeeds(seeds);
    this.seeds = seeds;
    options.checkNoGap("compare");

    List<SolverDescriptor> solvers =
        Solvers.installed().all().stream()
            .sorted(Comparator.comparing(solver -> !solver.id().equals(Solvers.DEFAULT)))
            .toList();
    options
        .values()
        .forEach(
            (key, value) ->
                solvers.stream()
                    .flatMap(solver -> solver.option(key).stream())
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException("no installed solver has the option '" + key + "'"))
                    .check(value));
    SolveOptions limited =
        options.timeLimit().isPresent() ? options : options.withTimeLimit(DEFAULT_SECONDS);
    for (SolverDescriptor solver : solvers) {
      try {
        solver.checkSupports(study);
        entries.add(
            progress.isCancelled() && !entries.isEmpty()
                ? new Entry(solver.id(), Optional.empty(), CANCELLED)
                : new Entry(
                    solver.id(),
                    Optional.of(repeat(study, solver, limited.withOptionsOf(solver), progress)),
                    ""));
      } catch (InputException e) {
        if (entries.isEmpty()) {
          throw e;
        }
        skipped.add(e.problem().message());
      } catch (PluginException e) {
        entries.add(new Entry(solver.id(), Optional.empty(), String.valueOf(e.getMessage())));
      }
    }
  }

  /**
   * @throws InputException if so many cannot be run
   * @since 0.2
   */
  public static int checkSeeds(int count) {
    if (count < 1 || count > MAX_SEEDS) {
      throw new InputException(
          "the number of seeds must be from 1 to " + MAX_SEEDS + ", not " + count);
    }
    return count;
  }

  private Result repeat(
      Study study, SolverDescriptor solver, SolveOptions options, Progress progress) {
    List<Repeats.Trial> trials = new ArrayList<>();
    List<Result> best = new ArrayList<>();
    for (int i = 0; i < seeds && best.stream().noneMatch(Comparison::isSettled); i++) {
      Trace trace =
          new Trace(progress, seeds == 1 ? "" : solver.id() + ", seed " + (i + 1) + " of " + seeds);
      Result result = Planner.place(study, solver, options.withSeed(options.seed() + i), trace);
      best.add(result);
      best.sort(
          Comparator.comparing((Result each) -> each.best().isEmpty())
              .thenComparing(each -> each.best().map(Assessment::objective).orElse(BigDecimal.ZERO))
              .thenComparing(Result::status));
      best.subList(1, best.size()).clear();
      // A run that was cut short would spoil the figures.
      if (progress.isCancelled()) {
        cut = seeds > 1;
        break;
      }
      trials.add(Repeats.Trial.of(options.seed() + i, result, trace.steps()));
    }
    repeats.add(new Repeats(solver.id(), trials));
    return best.get(0);
  }

  private static boolean isSettled(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
  }

  /**
   * For each solver that has not failed; none unless several seeds were asked for.
   *
   * @since 0.2
   */
  public List<Repeats> repeats() {
    return seeds == 1 ? List.of() : List.copyOf(repeats);
  }

  /**
   * Whether every solver had all its runs.
   *
   * @since 0.2
   */
  public boolean isComplete() {
    return !cut && entries.stream().allMatch(Entry::wasRun);
  }

  /**
   * The least cost, with whatever else counts against a plan, if that is proven.
   *
   * @since 0.2
   */
  public Optional<BigDecimal> optimum() {
    return entries.stream()
        .flatMap(entry -> entry.result.stream())
        .filter(result -> result.status() == Status.OPTIMAL)
        .flatMap(result -> result.best().stream())
        .map(Assessment::objective)
        .findFirst();
  }

  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** Why each of the other solvers does not fit. */
  public List<String> skipped() {
    return List.copyOf(skipped);
  }

  /** The first of the cheapest results, proven ones before others. */
  public Optional<Result> best() {
    return entries.stream()
        .flatMap(entry -> entry.result.stream())
        .filter(result -> result.best().isPresent())
        .min(
            Comparator.<Result, BigDecimal>comparing(
                    result -> result.best().orElseThrow().placement().cost())
                .thenComparing(Result::status));
  }

  /** How much more a result costs than the optimum, if that is proven. */
  public Optional<BigDecimal> gap(Result result) {
    return best()
        .filter(best -> best.status() == Status.OPTIMAL)
        .flatMap(
            best -> result.best().map(own -> own.placement().cost().subtract(best.lowerBound())));
  }
}
