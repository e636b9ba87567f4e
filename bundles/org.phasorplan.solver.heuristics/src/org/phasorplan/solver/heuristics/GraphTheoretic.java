package org.phasorplan.solver.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;

/**
 * The starting placement of section 4.1: a PMU at the unobserved bus with most branches, until
 * there is none.
 */
public final class GraphTheoretic implements Solver {
  @Override
  public Solution solve(Study study, SolveContext context) {
    return Solution.of(place(study, context).stream().toList());
  }

  /**
   * Ties are broken by the seed. Where no unobserved bus may have a PMU, one beside them gets it.
   */
  static Optional<BitSet> place(Study study, SolveContext context) {
    Graph graph = study.network().graph();
    List<Integer> sites =
        study.candidates().stream().boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(sites, new Random(context.seed()));
    sites.sort(Comparator.comparingInt(bus -> -graph.branchDegree(bus)));
    Trial trial = new Trial(study, study.required());
    List<BiPredicate<Integer, BitSet>> passes =
        List.of(
            (site, unobserved) -> unobserved.get(site),
            (site, unobserved) -> Arrays.stream(graph.reach(site)).anyMatch(unobserved::get),
            (site, unobserved) -> !unobserved.isEmpty());
    for (BiPredicate<Integer, BitSet> helps : passes) {
      for (int site : sites) {
        if (!trial.has(site) && helps.test(site, trial.unobserved()) && !context.shouldStop()) {
          trial.flip(site);
        }
      }
    }
    return trial.unobservedCount() == 0 ? Optional.of(trial.pmus()) : Optional.empty();
  }
}
