package org.phasorplan.core.planning;

import java.util.List;
import java.util.stream.LongStream;
import org.phasorplan.cover.Program;

/**
 * A weight of {@link Weights} taken apart again: the money, the changes and the SORI. A back end
 * proves these far sooner one after another than as one large number.
 */
final class Ranks {
  /** What one of each rank weighs, the money first. */
  private final long[] steps;

  private final long soriRange;

  Ranks(long unitWeight, long soriRange) {
    this.soriRange = soriRange;
    steps =
        unitWeight == soriRange
            ? new long[] {1}
            : LongStream.of(unitWeight, soriRange, 1).distinct().toArray();
  }

  /** Only the SORI counts downwards. */
  private long part(long weight, int rank) {
    long rest = weight;
    for (int higher = 0; higher < rank; higher++) {
      rest -= steps[higher] * part(weight, higher);
    }
    return steps[rank] == 1 ? rest : Math.floorDiv(rest + soriRange - 1, steps[rank]);
  }

  /** The first in which the bound has not met the best weight. */
  int open(long bound, long best) {
    int rank = 0;
    while (best < Long.MAX_VALUE
        && rank < steps.length - 1
        && part(bound, rank) >= part(best, rank)) {
      rank++;
    }
    return rank;
  }

  /**
   * Makes the program minimise one rank, among the solutions that match the best weight in the
   * higher ones.
   */
  void narrow(Program program, int rank, long best) {
    List<Program.Variable> variables = List.copyOf(program.variables());
    for (int higher = 0; higher < rank; higher++) {
      Program.Constraint limit = program.atLeast(-part(best, higher));
      for (int variable = 0; variable < variables.size(); variable++) {
        long factor = part(variables.get(variable).weight(), higher);
        if (factor != 0) {
          limit.plus(-factor, variable);
        }
      }
    }
    for (int variable = 0; steps.length > 1 && variable < variables.size(); variable++) {
      long weight = variables.get(variable).weight();
      program.reweigh(variable, part(weight, rank) + guide(rank) * part(weight, 0));
    }
  }

  /**
   * The money is fixed by then, but with it in the objective the search for the SORI ends sooner.
   */
  private long guide(int rank) {
    return rank == 2 ? soriRange : 0;
  }

  /** The least weight of a plan, if that program has this bound. */
  long least(long bound, int rank, long best) {
    if (steps.length == 1) {
      return bound;
    }
    long weight =
        Math.max(
                bound - guide(rank) * part(best, 0),
                steps[rank] == 1 && soriRange > 1 ? 1 - soriRange : 0)
            * steps[rank];
    for (int higher = 0; higher < rank; higher++) {
      weight += steps[higher] * part(best, higher);
    }
    return steps[rank] == 1 ? weight : weight - soriRange + 1;
  }
}
