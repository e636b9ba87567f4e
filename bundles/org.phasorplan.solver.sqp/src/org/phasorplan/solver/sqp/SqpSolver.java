package org.phasorplan.solver.sqp;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;

/**
 * Runs {@link ProductProgram} from many starting points, and returns the distinct cheapest local
 * minima by falling SORI (table 7). The paper leaves the points open. Each is the last best
 * minimum, at first a PMU everywhere, with the values of some buses around a random one drawn anew.
 */
public final class SqpSolver implements Solver {
  private static final int MAX_PLACEMENTS = 100;

  @Override
  public Solution solve(Study study, SolveContext context) {
    ProductProgram program = new ProductProgram(study, context);
    Random random = new Random(context.seed());
    Set<BitSet> cheapest = new LinkedHashSet<>();
    BitSet current = study.candidates();
    BigDecimal least = Placement.of(study, current).cost();
    cheapest.add(current);
    for (int start = 0; start < context.option("starts") && !context.shouldStop(); start++) {
      double[] point = new double[study.network().busCount()];
      current.stream().forEach(bus -> point[bus] = 1);
      around(study.network().graph(), random.nextInt(point.length), (int) context.option("redrawn"))
          .forEach(bus -> point[bus] = random.nextDouble() / 2);
      Optional<BitSet> minimum = program.minimise(point);
      BigDecimal cost = Placement.of(study, minimum.orElse(current)).cost();
      if (cost.compareTo(least) < 0) {
        cheapest.clear();
        least = cost;
        context.report(Solution.of(minimum.orElse(current)));
      }
      if (cost.compareTo(least) == 0) {
        current = minimum.orElse(current);
        cheapest.add(current);
      }
    }
    return Solution.of(
        cheapest.stream()
            .map(pmus -> Map.entry(Placement.of(study, pmus).sori(), pmus))
            .sorted(Comparator.comparingInt(ranked -> -ranked.getKey()))
            .limit(MAX_PLACEMENTS)
            .map(Map.Entry::getValue)
            .toList());
  }

  private static Set<Integer> around(Graph graph, int centre, int count) {
    Set<Integer> found = new LinkedHashSet<>();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(centre));
        !open.isEmpty() && found.size() < count; ) {
      int bus = open.remove();
      if (found.add(bus)) {
        Arrays.stream(graph.reach(bus)).forEach(open::add);
      }
    }
    return found;
  }
}
