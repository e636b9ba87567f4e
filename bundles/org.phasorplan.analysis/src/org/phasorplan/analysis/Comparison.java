package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Outcome;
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

  private static final String CANCELLED = "cancelled";

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();

  /**
   * The time limit holds for each solver, and an option for each that declares it. The default
   * solver comes first.
   */
  public Comparison(Study study, SolveOptions options, Progress progress) {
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
                    Optional.of(
                        Planner.place(study, solver, limited.withOptionsOf(solver), progress)),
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
