package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.phasorplan.core.Study;
import org.phasorplan.core.Support;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Requirement;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solver;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.CoverProblem;

/**
 * The cheapest plan that an analysis goes on from, as {@code place} finds and checks it, with the
 * rows found on the way.
 */
public final class Start {
  public final Result result;

  /** It has those rows, and no search uses it yet. */
  public final StudyCheck check;

  private Start(Result result, StudyCheck check) {
    this.result = result;
    this.check = check;
  }

  /**
   * The search goes on beyond its share of the time, or within its gap, only while it is open
   * whether any plan is within the funds.
   *
   * @param gap in percent, or 0
   */
  public static Start of(
      Study study, Limits limits, double share, double gap, Optional<BigDecimal> funds) {
    AtomicReference<Optional<StudyCheck>> used = new AtomicReference<>(Optional.empty());
    Solver solver =
        (posed, context) -> {
          if (DevicePlanning.isNeededFor(posed)) {
            DevicePlanning planning =
                new DevicePlanning(posed, Requirement.NONE, 1, context, limits.thresholds());
            used.set(Optional.of(planning.check));
            return planning.solve();
          }
          PlanSearch search = new PlanSearch(posed);
          used.set(Optional.of(search.check));
          return search.solve(context, limits.thresholds());
        };
    // Any gap makes the search repeat, and this one leaves it to the patience when to stop.
    SolveOptions options =
        limits
            .options
            .withTimeLimit(Math.max(1, limits.budget.millisLeft()) / 1000.0)
            .withGap(gap > 0 ? Double.MIN_NORMAL : 0);
    Result result =
        Planner.place(study, ours(solver), options, new Patience(limits, share, gap, funds));
    result.troubles().forEach(limits.budget.notes());
    StudyCheck check = new StudyCheck(study, new Observability(study));
    used.get().ifPresent(earlier -> check.learn(earlier.rowsFrom(0)));
    return new Start(result, check);
  }

  /**
   * Runs work of ours as the default solver is run: within the time limit, and with its plan
   * checked.
   */
  public static Result place(Study study, Solver work, SolveOptions options, Progress progress) {
    return Planner.attempt(study, ours(work), options, progress);
  }

  private static SolverDescriptor ours(Solver work) {
    return new SolverDescriptor(Solvers.DEFAULT, "", true, Support.ALL, List.of(), () -> work);
  }

  private static final class Patience implements Progress {
    private final Progress user;
    private final Budget share;
    private final SolveOptions near;
    private final Optional<BigDecimal> funds;
    private volatile boolean settled;
    private volatile boolean content;

    Patience(Limits limits, double share, double gap, Optional<BigDecimal> funds) {
      this.share = limits.budget.share(share);
      this.funds = funds;
      user = limits.progress;
      near = limits.options.withGap(gap);
    }

    @Override
    public boolean isCancelled() {
      return user.isCancelled() || content || settled && share.isSpent();
    }

    @Override
    public void improved(BigDecimal cost, BigDecimal lowerBound) {
      user.improved(cost, lowerBound);
      settled =
          funds
              .filter(money -> cost.compareTo(money) > 0 && lowerBound.compareTo(money) <= 0)
              .isEmpty();
      content = settled && near.isWithinGap(cost, lowerBound);
    }
  }

  /** For ideal PMUs, the rows that the check knows by now. Its columns are the buses. */
  public CoverProblem problem() {
    return new BlindSpotRows(new BusColumns(check.study), check.rowsFrom(0)).distinct();
  }
}
