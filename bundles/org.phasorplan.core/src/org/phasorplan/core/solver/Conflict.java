package org.phasorplan.core.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Clause;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Effort;
import org.phasorplan.cover.Row;

/**
 * Finds a smallest set of a study's clauses that no plan meets, by the default solver.
 *
 * <p><b>Argument:</b> such a set has a clause outside each set that can be met. So the smallest set
 * that has one outside all those known is tried. Either it is the answer, or it grows into one more
 * set that can be met (Ignatiev, Previti, Liffiton and Marques-Silva, 2015).
 */
final class Conflict {
  private final Result result;

  private final Progress progress;
  private final Budget budget;
  private final List<Clause> clauses;

  Conflict(Result result, SolveOptions options, Progress progress) {
    this.result = result;

    this.progress = progress;
    budget = new Budget(options.after(result.time()).clock(progress));
    clauses = Clause.of(result.study());
  }

  static boolean canArise(Study study) {
    return (!study.constraints().isEmpty()
            || Stream.of(
                    ProgrammeSettings.RULES, ProgrammeSettings.AT_LEAST, ProgrammeSettings.AT_MOST)
                .anyMatch(study::has))
        && Solvers.installed().all().stream()
            .anyMatch(solver -> solver.id().equals(Solvers.DEFAULT));
  }

  Result explained() {
    long began = System.nanoTime();
    BitSet smallest = new BitSet();
    smallest.set(0, clauses.size());
    Result refuted = result;
    boolean proven = false;
    for (List<Row> outside = new ArrayList<>(); !proven && !budget.isSpent(); ) {
      BitSet tried = lightest(outside).columns();
      Optional<Result> attempt = attempt(tried);
      Status status = status(attempt);
      if (status == Status.UNKNOWN) {
        break;
      }
      if (status == Status.INFEASIBLE) {
        smallest = tried;
        refuted = attempt.orElseThrow();
        proven = true;
      }
      for (int more = tried.nextClearBit(0);
          !proven && more < clauses.size();
          more = tried.nextClearBit(more + 1)) {
        tried.set(more);
        Optional<Result> larger =
            tried.cardinality() == clauses.size() ? Optional.of(result) : attempt(tried);
        Status grown = status(larger);
        if (grown == Status.INFEASIBLE && tried.cardinality() < smallest.cardinality()) {
          smallest = (BitSet) tried.clone();
          refuted = larger.orElseThrow();
        }
        tried.set(more, grown != Status.INFEASIBLE && grown != Status.UNKNOWN);
      }
      outside.add(
          Row.of(1, IntStream.range(0, clauses.size()).filter(i -> !tried.get(i)).toArray()));
    }
    return result.conflicting(
        smallest.stream().mapToObj(i -> clauses.get(i).name()).toList(),
        refuted.obstacles(),
        proven
            ? List.of()
            : List.of(
                "the search ended before it knew that no fewer demands contradict each other"),
        result.time().plusNanos(System.nanoTime() - began));
  }

  private Cover lightest(List<Row> rows) {
    long[] ones = new long[clauses.size()];
    Arrays.fill(ones, 1);
    return new CoverSolver()
        .solve(new CoverProblem(ones, rows), new BitSet(), Effort.PROOF, Budget.UNLIMITED);
  }

  private static Status status(Optional<Result> attempt) {
    return attempt.map(Result::status).orElse(Status.UNKNOWN);
  }

  /** Of the study with these clauses alone, if there is time. Any plan settles it. */
  private Optional<Result> attempt(BitSet kept) {
    if (budget.isSpent()) {
      return Optional.empty();
    }
    Study study =
        Clause.without(
            result.study(),
            IntStream.range(0, clauses.size())
                .filter(i -> !kept.get(i))
                .mapToObj(clauses::get)
                .toList());
    AtomicBoolean found = new AtomicBoolean();
    return Optional.of(
        Planner.attempt(
            study,
            Solvers.installed().get(Solvers.DEFAULT),
            SolveOptions.DEFAULT.withTimeLimit(Math.max(1, budget.millisLeft()) / 1000.0),
            new Progress() {
              @Override
              public boolean isCancelled() {
                return found.get() || progress.isCancelled();
              }

              @Override
              public void improved(BigDecimal cost, BigDecimal lowerBound) {
                found.set(true);
              }
            }));
  }
}
