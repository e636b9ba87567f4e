package org.example.greedy;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.phasorplan.core.Study;
import org.phasorplan.core.program.StudyModel;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;

/** Keeps the lightest of several random starts. It sees only columns and rows, and no grid. */
public final class GreedySolver implements Solver {
  @Override
  public Solution solve(Study study, SolveContext context) {
    StudyModel model = StudyModel.of(study);
    Random seeds = new Random(context.seed());
    Solution best = Solution.of(List.of());
    long least = Long.MAX_VALUE;
    for (int start = 0; start < context.option("starts") && !context.shouldStop(); start++) {
      Optional<BitSet> found = new Attempt(model, context, new Random(seeds.nextLong())).run();
      if (found.isPresent() && model.weight(found.get()) < least) {
        least = model.weight(found.get());
        best = model.solution(found.get());
        context.report(best);
      }
    }
    return best;
  }
}
