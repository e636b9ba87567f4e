package org.phasorplan.backend.scip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Program;
import org.phasorplan.cover.ProgramBackend;
import org.phasorplan.extensions.Proof;

/** Gives a general program to SCIP. */
final class ScipPrograms {
  /** In a larger sum, one unit is lost in SCIP's tolerances. */
  private static final long MAX_SUM = 1_000_000_000;

  /**
   * A search with a limit on its nodes is after a solution, or is one of many, so that cuts would
   * be wasted on it.
   */
  private static final String QUICK =
      """
      separating/maxroundsroot = 3
      separating/maxrounds = 0
      presolving/maxrestarts = 0
      propagating/probing/maxprerounds = 0
      branching/relpscost/sbiterofs = 0
      """;

  private ScipPrograms() {}

  /**
   * Weights whose sum turns out too large are divided and rounded down, which keeps the bound true
   * but leaves it a little short.
   */
  static ProgramBackend.Answer solve(Program program, long[] start, long nodes, Budget budget) {
    long heaviest =
        program.variables().stream().mapToLong(Program.Variable::weight).max().orElse(0);
    long divisor = Math.max(heaviest, start.length == 0 ? 0 : program.weight(start)) / MAX_SUM + 1;
    ProgramBackend.Answer answer = solve(program, divisor, start, nodes, budget);
    long needed = answer.values().map(program::weight).orElse(0L) / MAX_SUM + 1;
    if (needed <= divisor) {
      return answer;
    }
    ProgramBackend.Answer coarser =
        solve(program, needed, answer.values().orElseThrow(), nodes, budget);
    return new ProgramBackend.Answer(
        answer.values(), coarser.isInfeasible() ? 0 : coarser.bound(), Proof.SCIP);
  }

  private static ProgramBackend.Answer solve(
      Program program, long divisor, long[] start, long nodes, Budget budget) {
    MPSolver scip = MPSolver.createSolver("SCIP");
    try {
      MPVariable[] variables =
          program.variables().stream()
              .map(
                  variable -> {
                    MPVariable made = scip.makeVar(0, variable.most(), variable.whole(), "");
                    scip.objective()
                        .setCoefficient(made, Math.floorDiv(variable.weight(), divisor));
                    return made;
                  })
              .toArray(MPVariable[]::new);
      for (Program.Constraint row : program.constraints()) {
        MPConstraint sum = scip.makeConstraint(row.least(), MPSolver.infinity());
        row.factors()
            .forEach((variable, factor) -> sum.setCoefficient(variables[variable], factor));
      }
      // What has no weight is left for SCIP to complete.
      int[] hinted =
          IntStream.range(0, start.length)
              .filter(i -> start[i] > 0 || program.variables().get(i).weight() != 0)
              .toArray();
      if (hinted.length > 0) {
        scip.setHint(
            Arrays.stream(hinted).mapToObj(i -> variables[i]).toArray(MPVariable[]::new),
            Arrays.stream(hinted).mapToDouble(i -> start[i]).toArray());
      }
      // Ctrl-C belongs to the JVM.
      scip.setSolverSpecificParametersAsString(
          "misc/catchctrlc = FALSE\nlimits/totalnodes = "
              + nodes
              + "\n"
              + (nodes > 1 && nodes < Long.MAX_VALUE ? QUICK : ""));
      MPSolver.ResultStatus status = ScipRun.of(scip, budget);
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return new ProgramBackend.Answer(
            Optional.empty(),
            status == MPSolver.ResultStatus.INFEASIBLE ? Long.MAX_VALUE : 0,
            Proof.SCIP);
      }
      // The bound is taken from the number, not the status, and rounded up only past its error.
      return new ProgramBackend.Answer(
          Optional.of(
              Arrays.stream(variables)
                  .mapToLong(variable -> Math.round(variable.solutionValue()))
                  .toArray()),
          divisor * (long) Math.ceil(Math.max(0, scip.objective().bestBound()) - 0.01),
          Proof.SCIP);
    } finally {
      scip.delete();
    }
  }
}
