package org.phasorplan.solver.ilp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.phasorplan.backend.ojalgo.OjAlgo;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.planning.PlanSearch;
import org.phasorplan.core.solver.Objective;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.cover.Budget;

/**
 * Paudel 2015, section 2.2. With g the number of PMUs on or beside a bus: the two ends of a metered
 * branch need a g of 1 between them; an injection's bus and its neighbours, without those ends, one
 * less than their number; every other bus a g of 1. That neither follows from observability nor
 * guarantees it, so a placement that fails the check is mended. Each PMU that may be lost adds the
 * demands once more.
 */
final class CountingProgram {
  private CountingProgram() {}

  static Solution solve(Study study, SolveContext context) {
    int copies = study.pmuLoss() + 1;
    Graph graph = study.network().graph();
    long[] weights = Objective.of(study).weights();
    ExpressionsBasedModel model = IlpSolver.newModel();
    BitSet fixed = Placement.of(study, study.required()).allPmus();
    BitSet candidates = study.candidates();
    for (int bus = 0; bus < weights.length; bus++) {
      model
          .addVariable()
          .integer()
          .lower(fixed.get(bus) ? 1 : 0)
          .upper(fixed.get(bus) || candidates.get(bus) ? 1 : 0)
          .weight(weights[bus]);
    }
    BitSet metered = new BitSet();
    for (Measurement flow :
        study.measurements().stream()
            .filter(measurement -> measurement.kind() == Measurement.Kind.FLOW)
            .toList()) {
      int[] ends = {graph.from(flow.branch()), graph.to(flow.branch())};
      Arrays.stream(ends).forEach(metered::set);
      demand(model, graph, ends, copies);
    }
    BitSet associated = (BitSet) metered.clone();
    for (int bus :
        study.measurements().stream()
            .filter(measurement -> measurement.kind().isInjection())
            .mapToInt(Measurement::bus)
            .distinct()
            .toArray()) {
      int[] cluster =
          Arrays.stream(graph.reach(bus)).filter(member -> !metered.get(member)).toArray();
      Arrays.stream(cluster).forEach(associated::set);
      demand(model, graph, cluster, copies * (graph.degree(bus) == 0 ? 1 : cluster.length - 1));
    }
    IntStream.range(0, weights.length)
        .filter(bus -> !associated.get(bus) && !study.network().isStar(bus))
        .forEach(bus -> demand(model, graph, new int[] {bus}, copies));
    Optional<BitSet> counted =
        OjAlgo.minimise(model, new Budget(context::timeLeft, context::note))
            .map(result -> IlpSolver.chosen(result, weights.length));
    Solution solution =
        counted.isEmpty() && context.shouldStop() ? Solution.of(List.of()) : mended(study, counted);
    return solution.withNote(
        "flows and injections entered as counting inequalities, which prove nothing");
  }

  private static Solution mended(Study study, Optional<BitSet> counted) {
    Placement placement = Placement.of(study, counted.orElse(study.required()));
    List<String> faults = Assessment.of(placement).faults();
    if (counted.isPresent() && faults.isEmpty()) {
      return Solution.of(placement.pmus());
    }
    BitSet pmus = new PlanSearch(study).repair(placement.pmus());
    return Solution.of(pmus)
        .withNote(
            (counted.isEmpty()
                    ? "its inequalities have no solution"
                    : "its placement of "
                        + Phrases.count(placement.count(), "PMU")
                        + " "
                        + Phrases.shortened(faults.get(0)))
                + ", so "
                + (pmus.cardinality() - placement.count())
                + " more were placed greedily");
  }

  private static void demand(ExpressionsBasedModel model, Graph graph, int[] buses, int least) {
    if (least > 0) {
      Expression sum = model.addExpression().lower(least);
      Arrays.stream(buses)
          .flatMap(bus -> Arrays.stream(graph.reach(bus)))
          .forEach(site -> sum.add(site, 1));
    }
  }
}
