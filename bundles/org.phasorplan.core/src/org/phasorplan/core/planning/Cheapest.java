package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.cover.Budget;

/** The board of {@code place}, whose state is told as a solver's {@link Solution}. */
final class Cheapest {
  final Board board;
  private final Prices prices;
  private final SolveContext context;

  /** A bound on the cost alone, for a study whose objective is more. */
  Supplier<BigDecimal> leastCost = () -> BigDecimal.ZERO;

  private Solution shown = Solution.of(List.of());
  private long shownWeight = Long.MAX_VALUE;

  Cheapest(StudyCheck check, Prices prices, SolveContext context) {
    this.prices = prices;
    this.context = context;
    board =
        new Board(
            check,
            prices,
            new Budget(context::timeLeft, context::note),
            changed -> context.report(solution()));
  }

  Engine engine(Thresholds thresholds) {
    return new Engine(List.of(board), context.gap() > 0, thresholds);
  }

  Solution solution() {
    synchronized (board) {
      return board.impossible().orElseGet(this::possible);
    }
  }

  private Solution possible() {
    Study study = board.study;
    if (board.weight() < shownWeight) {
      Plan plan = board.best().orElseThrow();
      shown =
          study.usesDevices() ? Solution.of(SpareChannels.filled(plan)) : Solution.of(plan.buses());
      shownWeight = board.weight();
    }
    BigDecimal bound = prices.costAtLeast(board.bound());
    Solution open =
        shown
            .withLowerBound(study.hasObjective() ? leastCost.get() : bound)
            .withProof(board.proof());
    if (study.hasObjective()) {
      open =
          open.withObjective(board.best().map(plan -> prices.costAtLeast(board.weight())), bound);
    }
    if (board.isProven()) {
      return open.proven();
    }
    for (String note : board.excuses()) {
      open = open.withNote(note);
    }
    // The caller says so itself if its own time is up.
    return board.isLate() && !context.shouldStop() ? open.withNote(Limits.LATE) : open;
  }
}
