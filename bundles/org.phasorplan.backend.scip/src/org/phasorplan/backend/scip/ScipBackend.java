package org.phasorplan.backend.scip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.cover.Backend;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Greedy;
import org.phasorplan.cover.Program;
import org.phasorplan.cover.ProgramBackend;
import org.phasorplan.cover.Quota;
import org.phasorplan.cover.Row;
import org.phasorplan.extensions.Proof;

/** Gives a cover problem to SCIP, where the OR-Tools native library loads. */
public final class ScipBackend implements Backend, ProgramBackend {
  /** Under rounded weights, so many of the lightest covers are taken to find the truly lightest. */
  private static final int MAX_RIVALS = 20;

  private static final Optional<String> WHY_UNAVAILABLE = Natives.load();
  private static final boolean LOADED = WHY_UNAVAILABLE.isEmpty();

  /**
   * A good start makes the costly heuristics idle. On covers the zero-half cuts close the gap; the
   * others make the relaxation dense and slow, and so do restarts and long strong branching.
   */
  private static final String PROOF_ONLY =
      Stream.concat(
                  Stream.of(
                          "alns",
                          "rens",
                          "rins",
                          "crossover",
                          "gins",
                          "feaspump",
                          "locks",
                          "clique",
                          "vbounds",
                          "intshifting",
                          "shiftandpropagate",
                          "adaptivediving",
                          "conflictdiving",
                          "distributiondiving",
                          "farkasdiving",
                          "fracdiving",
                          "guideddiving",
                          "linesearchdiving",
                          "objpscostdiving",
                          "pscostdiving",
                          "rootsoldiving",
                          "veclendiving")
                      .map("heuristics/"::concat),
                  Stream.of(
                          "aggregation",
                          "cmir",
                          "knapsackcover",
                          "flowcover",
                          "gomory",
                          "gomorymi",
                          "strongcg")
                      .map("separating/"::concat))
              .map(name -> name + "/freq = -1\n")
              .collect(Collectors.joining())
          + """
 separating/zerohalf/maxroundsroot = 100
 presolving/maxrestarts = 0
 branching/relpscost/sbiterquot = 0.1
 branching/relpscost/sbiterofs = 5000
 branching/relpscost/maxreliable = 1
 branching/relpscost/inititer = 30
 """;

  /** Whether the native library loads on this machine. */
  public static boolean isAvailable() {
    return LOADED;
  }

  @Override
  public Optional<String> whyUnavailable() {
    return WHY_UNAVAILABLE.map("SCIP does not run here: "::concat);
  }

  @Override
  public Optional<Cover> solve(CoverProblem problem, Budget budget) {
    return solve(problem, new Quota(new BitSet(), 0), budget);
  }

  @Override
  public Optional<Cover> solve(CoverProblem problem, Quota quota, Budget budget) {
    return solve(problem, quota, new BitSet(), "", budget);
  }

  @Override
  public Optional<Cover> improve(CoverProblem problem, BitSet start, Budget budget) {
    return solve(
        problem, new Quota(new BitSet(), 0), start, start.isEmpty() ? "" : PROOF_ONLY, budget);
  }

  @Override
  public Optional<Cover> attempt(CoverProblem problem, BitSet start, int nodes, Budget budget) {
    String limit = "limits/nodes = " + nodes + "\n";
    return solve(problem, new Quota(new BitSet(), 0), start, PROOF_ONLY + limit, budget);
  }

  @Override
  public Optional<Answer> solve(Program program, long[] start, long nodes, Budget budget) {
    return LOADED
        ? Optional.of(ScipPrograms.solve(program, start, nodes, budget))
        : Optional.empty();
  }

  @Override
  public Proof proof() {
    return Proof.SCIP;
  }

  /**
   * Rounded weights may hide a lighter cover. So each cover that is found is barred, with all that
   * contain it, until the bound on the rest reaches the lightest.
   */
  private static Optional<Cover> solve(
      CoverProblem problem, Quota quota, BitSet start, String settings, Budget budget) {
    if (!LOADED) {
      return Optional.empty();
    }
    SmallWeights weights = SmallWeights.of(problem, Greedy.cover(problem));
    List<BitSet> found = new ArrayList<>();
    Optional<Cover> best = Optional.empty();
    do {
      Optional<Found> answer = solve(problem, weights, quota, start, found, settings, budget);
      if (answer.isEmpty()) {
        break;
      }
      answer.get().chosen.ifPresent(found::add);
      long bound = Math.max(answer.get().bound, best.map(Cover::lowerBound).orElse(0L));
      best =
          found.stream()
              .min(Comparator.comparingLong(problem::weight))
              .map(
                  lightest ->
                      new Cover(problem, lightest, Math.min(bound, problem.weight(lightest))));
      if (!answer.get().complete) {
        break;
      }
    } while (weights.isRounded()
        && best.filter(cover -> !cover.isOptimal()).isPresent()
        && found.size() < MAX_RIVALS
        && !budget.isSpent());
    return best;
  }

  /**
   * @param bound on the covers that were not barred, in the problem's own weights
   * @param complete whether the search ran to its end
   */
  private record Found(Optional<BitSet> chosen, long bound, boolean complete) {}

  private static Optional<Found> solve(
      CoverProblem problem,
      SmallWeights weights,
      Quota quota,
      BitSet start,
      List<BitSet> barred,
      String settings,
      Budget budget) {
    MPSolver scip = MPSolver.createSolver("SCIP");
    try {
      MPVariable[] variables = state(problem, weights, scip);
      if (!quota.columns().isEmpty()) {
        MPConstraint sum = scip.makeConstraint(quota.count(), quota.count());
        quota.columns().stream().forEach(column -> sum.setCoefficient(variables[column], 1));
      }
      for (BitSet cover : barred) {
        MPConstraint sum = scip.makeConstraint(0, cover.cardinality() - 1);
        cover.stream().forEach(column -> sum.setCoefficient(variables[column], 1));
      }
      if (!start.isEmpty() && !barred.contains(start)) {
        scip.setHint(
            variables,
            IntStream.range(0, variables.length)
                .mapToDouble(column -> start.get(column) ? 1 : 0)
                .toArray());
      }
      // Ctrl-C belongs to the JVM.
      scip.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\n" + settings);
      MPSolver.ResultStatus status = ScipRun.of(scip, budget);
      if (status == MPSolver.ResultStatus.INFEASIBLE) {
        return Optional.of(new Found(Optional.empty(), Long.MAX_VALUE, true));
      }
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return Optional.empty();
      }
      BitSet chosen = new BitSet();
      for (int column = 0; column < variables.length; column++) {
        chosen.set(column, variables[column].solutionValue() > 0.5);
      }
      // The bound is taken from the number, not the status, and rounded up only past its error.
      long bound = (long) Math.ceil(Math.max(0, scip.objective().bestBound()) - 0.01);
      return Optional.of(
          new Found(
              Optional.of(chosen),
              weights.ownBound(bound),
              status == MPSolver.ResultStatus.OPTIMAL));
    } finally {
      scip.delete();
    }
  }

  private static MPVariable[] state(CoverProblem problem, SmallWeights weights, MPSolver scip) {
    MPVariable[] variables = scip.makeBoolVarArray(problem.columnCount());
    for (int column = 0; column < variables.length; column++) {
      scip.objective().setCoefficient(variables[column], weights.weight(column));
    }
    for (Row row : problem.rows()) {
      MPConstraint sum = scip.makeConstraint(row.demand(), MPSolver.infinity());
      for (int column : row.columns()) {
        sum.setCoefficient(variables[column], 1);
      }
    }
    return variables;
  }
}
