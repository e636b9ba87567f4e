package org.phasorplan.core.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Effort;
import org.phasorplan.cover.QuotaPrices;
import org.phasorplan.cover.QuotaSolver;
import org.phasorplan.cover.Row;

/**
 * Spares of ideal PMUs as a cover with a quota, for all quotas at once. Beside the buses it has a
 * column for each exposed bus, which stands in for the second PMU of that bus's rows. That is
 * exact, as the study has no flows or injections.
 */
final class ExposureWorker implements Worker {
  /** A first guess at the buses that one more PMU saves from exposure. */
  static final int SAVED = 8;

  private static final double WORK_PER_ROW = 0.03;

  private final List<Board> boards;
  private final StudyCheck check;
  private final Study study;
  private final Budget budget;
  private final int buses;
  private final BusColumns columns;
  private final long[] ties;
  private final long lightest;

  /** The weight of one exposed bus, which no difference in cost can make up for. */
  private final long exposedWeight;

  private final QuotaPrices prices;
  private final Set<Row> rows = new LinkedHashSet<>();
  private int read;
  private int solved = -1;
  private int proven = -1;

  ExposureWorker(List<Board> boards, StudyCheck check, Purchases purchases) {
    this.boards = boards;
    this.check = check;
    study = check.study;
    budget =
        new Budget(
            () ->
                boards.stream()
                    .map(board -> board.budget.timeLeft().get())
                    .max(Comparator.naturalOrder())
                    .orElseThrow(),
            boards.get(0).budget.notes());
    buses = study.network().busCount();
    columns = new BusColumns(study);
    long[] weights = new long[buses];
    purchases.ofSites().forEach(column -> weights[column.bus] = column.cost);
    lightest = study.candidates().stream().mapToLong(bus -> weights[bus]).min().orElse(1);
    ties = Arrays.stream(weights).map(weight -> Math.max(0, weight - lightest) + 1).toArray();
    exposedWeight = 1 + Arrays.stream(ties).map(weight -> weight - 1).sum();
    prices = new QuotaPrices(study.candidates(), SAVED * exposedWeight, budget);
    rows.addAll(columns.fixedRows());
  }

  @Override
  public double work() {
    boolean due = check.rowCount() > read || solved < rows.size() || proven < rows.size();
    return due && exposedWeight <= CoverProblem.MAX_TOTAL_WEIGHT / 64 / buses
        ? 1 + WORK_PER_ROW * rows.size() * boards.size()
        : NONE;
  }

  @Override
  public boolean turn() {
    List<BlindSpot> spots = check.rowsFrom(read);
    read += spots.size();
    spots.forEach(this::add);
    long[] weights = Arrays.copyOf(ties, 2 * buses);
    Arrays.fill(weights, buses, weights.length, exposedWeight);
    CoverProblem problem = new CoverProblem(weights, rows);
    List<Board> open = boards.stream().filter(board -> !board.budget.isSpent()).toList();

    if (solved < rows.size()) {
      open.forEach(
          board ->
              take(
                  board,
                  prices.improve(problem, new Cover(problem, start(board), 0), Effort.PATIENT)));
      solved = rows.size();
    } else if (!open.isEmpty()) {
      QuotaSolver solver =
          new QuotaSolver(
              problem, study.candidates(), quota(open.get(open.size() - 1)) - fewestPmus(), budget);
      open.forEach(board -> take(board, solver.solve(quota(board), start(board))));
      proven = rows.size();
    }
    return true;
  }

  private void add(BlindSpot spot) {
    columns
        .rows(spot)
        .forEach(
            row -> {
              if (spot.protects().isEmpty()) {
                rows.add(row);
              } else {
                rows.add(
                    Row.of(
                        row.demand(),
                        IntStream.concat(
                                Arrays.stream(row.columns()), IntStream.of(buses + spot.buses()[0]))
                            .toArray()));
                if (row.demand() == 2 && !study.hasContingencies() && study.states().isEmpty()) {
                  forceBestObserver(row.columns());
                }
              }
            });
  }

  /**
   * Where one observer watches all that each other does, at no greater weight, a PMU can always
   * move there.
   */
  private void forceBestObserver(int[] sites) {
    Graph graph = study.network().graph();
    IntBinaryOperator unseen =
        (best, other) ->
            (int)
                Arrays.stream(graph.reach(other))
                    .filter(bus -> bus != best && graph.neighbourIndex(best, bus) < 0)
                    .count();
    for (int best : sites) {
      if (Arrays.stream(sites)
          .allMatch(
              other ->
                  other == best
                      || ties[best] <= ties[other]
                          && graph.degree(best) > graph.degree(other)
                          && unseen.applyAsInt(best, other) == 0
                          && !study.required().get(other))) {
        rows.add(Row.of(1, best));
      }
    }
  }

  private static int quota(Board board) {
    return ((Exposure) board.goal).quota;
  }

  /** The best plan as a cover that pays for every exposure. */
  private BitSet start(Board board) {
    BitSet chosen = board.best().orElseThrow().buses();
    chosen.set(buses, 2 * buses);
    return chosen;
  }

  private void take(Board board, Cover cover) {
    int quota = quota(board);

    BitSet pmus = cover.columns().get(0, buses);
    board.offer(Plan.at(study, pmus));
    board.raise(Math.max(0, cover.lowerBound() - quota) / exposedWeight, cover.proof());
    board.raiseTie(
        cover.lowerBound() - exposedWeight * board.weight() + quota * (lightest - 1),
        cover.proof());
  }

  /** A bound on the PMUs of any cover of the known blind spots. */
  private int fewestPmus() {
    long[] ones = new long[buses];
    Arrays.fill(ones, 1);
    return (int)
        new CoverSolver()
            .solve(
                new CoverProblem(
                    ones, rows.stream().filter(row -> row.column(row.size() - 1) < buses).toList()),
                budget)
            .lowerBound();
  }
}
