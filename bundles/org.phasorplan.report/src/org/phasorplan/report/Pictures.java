package org.phasorplan.report;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Contingency;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Stroke;
import org.phasorplan.report.diagram.Symbol;

/** Ways to show one finding in a diagram. */
final class Pictures {
  private static final Symbol UNOBSERVED = Symbol.of(Assessment.Observed.UNOBSERVED);

  private Pictures() {}

  static BitSet set(Collection<Integer> buses) {
    BitSet set = new BitSet();
    buses.forEach(set::set);
    return set;
  }

  static UnaryOperator<Diagram> buses(BitSet buses) {
    return diagram -> diagram.emphasising(buses);
  }

  /** The PMUs or the branch that are lost, and the buses that this blinds. */
  static UnaryOperator<Diagram> contingency(Contingency contingency, BitSet blinded) {
    BitSet lost = contingency instanceof Contingency.PmuLoss loss ? set(loss.pmus()) : new BitSet();
    int out = contingency instanceof Contingency.Outage outage ? outage.branch() : -1;
    return diagram -> {
      Graph graph = diagram.network().graph();
      IntPredicate hasPmu =
          bus ->
              !lost.get(bus)
                  && Stream.of(Assessment.Observed.NEW_PMU, Assessment.Observed.INSTALLED_PMU)
                      .map(Symbol::of)
                      .anyMatch(diagram.symbol(bus)::equals);
      IntPredicate watched =
          bus ->
              IntStream.range(0, graph.branchDegree(bus))
                  .map(i -> graph.branchAt(bus, i))
                  .anyMatch(branch -> branch != out && hasPmu.test(graph.farEnd(branch, bus)));
      return diagram
          .emphasising(blinded)
          .withSymbols(
              bus ->
                  lost.get(bus)
                      ? Symbol.LOST_PMU
                      : blinded.get(bus)
                          ? UNOBSERVED
                          : diagram.symbol(bus).equals(Symbol.of(Assessment.Observed.NEIGHBOUR))
                                  && !watched.test(bus)
                              ? Symbol.of(Assessment.Observed.INFERRED)
                              : diagram.symbol(bus))
          .withStrokes(
              branch ->
                  branch == out
                      ? Stroke.OUTAGE
                      : hasPmu.test(graph.from(branch)) || hasPmu.test(graph.to(branch))
                          ? Stroke.PMU_CURRENT
                          : Stroke.BRANCH);
    };
  }

  /** Some buses, and the flow meters among the measurements. */
  static UnaryOperator<Diagram> measurements(List<Measurement> measurements, BitSet buses) {
    Set<Integer> branches =
        measurements.stream().map(Measurement::branch).collect(Collectors.toSet());
    BitSet all = set(measurements.stream().map(Measurement::bus).toList());
    all.or(buses);
    return diagram ->
        diagram
            .emphasising(all)
            .withStrokes(
                branch -> branches.contains(branch) ? Stroke.EMPHASIS : diagram.stroke(branch));
  }
}
