package org.phasorplan.solver.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;

/**
 * Section 4.1.3. From each bus in turn: (1) PMUs go where they cover most unobserved buses; (2)
 * each PMU is tried at each neighbour; (3) from every set so found, PMUs are taken away while it
 * stays observable.
 */
public final class SpanningTree implements Solver {
  @Override
  public Solution solve(Study study, SolveContext context) {
    Sets best = new Sets(context);
    Random random = new Random(context.seed());
    Set<BitSet> trees = new HashSet<>();
    if (new Trial(study, study.required()).unobservedCount() == 0) {
      return Solution.of(study.required());
    }
    for (int start : study.candidates().stream().toArray()) {
      if (context.shouldStop()) {
        break;
      }
      Trial tree = grow(study, start, random);
      if (trees.add(tree.pmus())) {
        thin(study, tree, best);
        shift(study, tree, best, context);
      }
    }
    return best.solution();
  }

  private static Trial grow(Study study, int start, Random random) {
    Graph graph = study.network().graph();
    BitSet pmus = study.required();
    pmus.set(start);
    Trial trial = new Trial(study, pmus);
    List<Integer> sites =
        study.candidates().stream().boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(sites, random);
    while (trial.unobservedCount() > 0) {
      BitSet unobserved = trial.unobserved();
      int[] coverage = new int[graph.busCount()];
      unobserved.stream()
          .flatMap(bus -> Arrays.stream(graph.reach(bus)))
          .forEach(site -> coverage[site]++);
      trial.flip(
          sites.stream()
              .filter(site -> !trial.has(site))
              .max(Comparator.comparingInt(site -> coverage[site]))
              .orElseThrow());
    }
    return trial;
  }

  private static int[] movable(Study study, Trial trial) {
    BitSet pmus = trial.pmus();
    pmus.andNot(study.required());
    return pmus.stream().toArray();
  }

  private static void shift(Study study, Trial tree, Sets best, SolveContext context) {
    BitSet candidates = study.candidates();
    for (int pmu : movable(study, tree)) {
      for (int other : study.network().graph().reach(pmu)) {
        if (candidates.get(other)
            && !tree.has(other)
            && !context.shouldStop()
            && tree.tryFlip(pmu, other)) {
          thin(study, tree, best);
          tree.flip(pmu, other);
        }
      }
    }
  }

  /**
   * Offers the thinned set, and leaves the trial as it was. Without measurements the paper has no
   * such step.
   */
  private static void thin(Study study, Trial trial, Sets best) {
    int[] removed =
        study.dependsOnModel()
            ? Arrays.stream(movable(study, trial)).filter(pmu -> trial.tryFlip(pmu)).toArray()
            : new int[0];
    best.offer(trial.pmus());
    trial.flip(removed);
  }
}
