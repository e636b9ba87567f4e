package org.phasorplan.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.planning.PlanSearch;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Crossover;
import org.phasorplan.cover.Effort;

/**
 * Lowers a placement's true exposure by changes that keep its number of PMUs. With flows or
 * injections one loss can blind whole regions, which no small set of rows foresees.
 */
final class SpareSwaps {
  /** So many sites are tried for a PMU that a change saves. */
  private static final int SITES = 12;

  /** A change is judged first by the losses of the PMUs that are so many branches from it. */
  private static final int NEAR = 3;

  /** In a shake a PMU weighs this, less its degree up to the next number, less some noise. */
  private static final int BASE = 400;

  private static final int MAX_DEGREE = 10;
  private static final int NOISE = 6;

  private final Study study;
  private final PlanSearch search;

  private final Budget budget;
  private final Observability observability;
  private final CoverSolver solver = new CoverSolver();
  private final SplittableRandom random = new SplittableRandom(0);

  SpareSwaps(Study study, PlanSearch search, Observability observability, Budget budget) {
    this.study = study;
    this.search = search;

    this.budget = budget;
    this.observability = observability;
  }

  /** The free sites, first those that watch most of what the losses blind. */
  List<Integer> helpful(BitSet pmus, int count) {
    Graph graph = study.network().graph();
    int[] blinded = new int[graph.busCount()];
    observability
        .losses(pmus)
        .forEach(loss -> loss.blinded().stream().forEach(bus -> blinded[bus]++));
    int[] help =
        IntStream.range(0, blinded.length)
            .map(site -> Arrays.stream(graph.reach(site)).map(bus -> blinded[bus]).sum())
            .toArray();
    return BusSets.without(study.candidates(), pmus).stream()
        .boxed()
        .sorted(Comparator.comparingInt(site -> -help[site]))
        .limit(count)
        .toList();
  }

  /** Takes over those patches of the other that help. That need not meet the study. */
  BitSet crossed(BitSet pmus, BitSet other) {
    List<BitSet> patches = new Crossover(search.problem()).patches(pmus, other);
    List<BitSet> trials = new ArrayList<>();
    List<Integer> sites = helpful(pmus, SITES);
    for (BitSet patch : patches) {
      int growth = patch.cardinality() - 2 * BusSets.intersection(patch, pmus).cardinality();
      if (growth == 0) {
        trials.add(patch);
      } else if (growth == -1) {
        sites.stream()
            .filter(site -> !patch.get(site))
            .forEach(
                site -> {
                  trials.add((BitSet) patch.clone());
                  trials.get(trials.size() - 1).set(site);
                });
      }
    }
    return descend(pmus, trials);
  }

  /** The same with a light cover under random weights. */
  BitSet shaken(BitSet pmus) {
    CoverProblem known = search.problem();
    Graph graph = study.network().graph();
    long[] weights =
        IntStream.range(0, known.columnCount())
            .mapToLong(
                bus -> BASE - Math.min(graph.degree(bus), MAX_DEGREE) - random.nextInt(NOISE))
            .toArray();
    return crossed(
        pmus,
        solver
            .solve(new CoverProblem(weights, known.rows()), pmus, Effort.QUICK, budget)
            .columns());
  }

  private BitSet descend(BitSet start, List<BitSet> changes) {
    BitSet best = start;
    BitSet everywhere = new BitSet();
    everywhere.set(0, study.network().busCount());
    int least = exposure(best, everywhere);
    for (int i = 0; i < changes.size() && !budget.isSpent(); i++) {
      BitSet trial = (BitSet) best.clone();
      trial.xor(changes.get(i));
      BitSet near = near(changes.get(i));
      if (trial.cardinality() == start.cardinality()
          && exposure(best, near) > exposure(trial, near)
          && search.repair(trial).equals(trial)) {
        int its = exposure(trial, everywhere);
        best = its < least ? trial : best;
        least = Math.min(least, its);
      }
    }
    return best;
  }

  private int exposure(BitSet pmus, BitSet buses) {
    return observability.losses(Plan.at(study, pmus), buses).stream()
        .mapToInt(Failure::blindedCount)
        .sum();
  }

  private BitSet near(BitSet buses) {
    BitSet near = (BitSet) buses.clone();
    for (int ring = 0; ring < NEAR; ring++) {
      near.stream()
          .flatMap(bus -> Arrays.stream(study.network().graph().reach(bus)))
          .boxed()
          .toList()
          .forEach(near::set);
    }
    return near;
  }
}
