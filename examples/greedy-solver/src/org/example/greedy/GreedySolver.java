package org.example.greedy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;

/** Adds the PMU that sees most unobserved buses, until there are none. */
public final class GreedySolver implements Solver {
  @Override
  public Solution solve(Study study, SolveContext context) {
    Observability observability = new Observability(study);
    Graph graph = study.network().graph();
    BitSet pmus = study.required();
    while (!context.shouldStop()) {
      BitSet unobserved = observability.unobserved(pmus);
      if (unobserved.isEmpty()) {
        return Solution.of(pmus);
      }
      study.candidates().stream()
          .filter(bus -> !pmus.get(bus))
          .boxed()
          .max(
              Comparator.comparingLong(
                  bus -> Arrays.stream(graph.reach(bus)).filter(unobserved::get).count()))
          .ifPresent(pmus::set);
    }
    return Solution.of(List.of());
  }
}
