package org.phasorplan.solver.heuristics;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;

/** The smallest placements that were found, in the order of finding. */
final class Sets {
  private static final int MAX_SETS = 100;

  private final Set<BitSet> smallest = new LinkedHashSet<>();
  private final SolveContext context;
  private int size = Integer.MAX_VALUE;

  Sets(SolveContext context) {
    this.context = context;
  }

  void offer(BitSet pmus) {
    if (pmus.cardinality() < size) {
      size = pmus.cardinality();
      smallest.clear();
      context.report(Solution.of(pmus));
    }
    if (pmus.cardinality() == size && smallest.size() < MAX_SETS) {
      smallest.add(pmus);
    }
  }

  Solution solution() {
    return Solution.of(List.copyOf(smallest));
  }

  /** The study as a method sees it that knows only PMUs. */
  static Study withPmusOnly(Study study) {
    StudyBuilder bare =
        study.toBuilder()
            .forbidZeroInjection(false)
            .clear(Measurement.Kind.FLOW)
            .clear(Measurement.Kind.INJECTION)
            .clear(Measurement.Kind.ZERO_INJECTION);
    study.forbidden().stream().forEach(bare::forbid);
    return bare.build();
  }

  static Solution sayingWhatWentUnused(Study study, Solution solution) {
    return study.dependsOnModel()
        ? solution.withNote("this method left the zero injections, flows and injections unused")
        : solution;
  }
}
