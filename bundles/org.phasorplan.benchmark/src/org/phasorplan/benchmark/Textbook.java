package org.phasorplan.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;

/** The published programs, as the peers get them. */
final class Textbook {
  private Textbook() {}

  /**
   * Each zero injection may observe one bus on or beside it, which is the usual program, and a
   * lower bound under every model.
   */
  static Timing<Peer.Answer> place(String engine, Study study, double seconds) {
    Graph graph = study.network().graph();
    try (Peer program = new Peer(engine, graph)) {
      Arrays.stream(program.pmus).forEach(pmu -> program.solver.objective().setCoefficient(pmu, 1));
      List<MPConstraint> observed =
          IntStream.range(0, graph.busCount())
              .mapToObj(bus -> program.watched(graph, bus, 1 + study.pmuLoss()))
              .toList();
      for (int injection : study.buses(Measurement.Kind.ZERO_INJECTION).stream().toArray()) {
        MPConstraint once = program.solver.makeConstraint(1, 1);
        for (int bus : graph.reach(injection)) {
          MPVariable assigned = program.solver.makeBoolVar("");
          once.setCoefficient(assigned, 1);
          observed.get(bus).setCoefficient(assigned, 1);
        }
      }
      return program.solve(seconds);
    }
  }

  /**
   * Chen et al. 2019: the optimum, and again with each bus forced in and out. Returns the uncertain
   * buses.
   */
  static Timing<BitSet> classify(Graph graph) {
    Timing<Peer.Answer> optimum = withGreatestSori(graph, -1, 0);
    double millis = optimum.millis();
    BitSet uncertain = new BitSet();
    for (int bus = 0; bus < graph.busCount(); bus++) {
      Timing<Peer.Answer> without = withGreatestSori(graph, bus, 0);
      Timing<Peer.Answer> with = withGreatestSori(graph, bus, 1);
      millis += without.millis() + with.millis();
      uncertain.set(
          bus, without.result().equals(optimum.result()) && with.result().equals(optimum.result()));
    }
    return new Timing<>(millis, uncertain);
  }

  private static Timing<Peer.Answer> withGreatestSori(Graph graph, int forced, int value) {
    try (Peer program = new Peer("SCIP", graph)) {
      for (int bus = 0; bus < graph.busCount(); bus++) {
        program.watched(graph, bus, 1);
        program
            .solver
            .objective()
            .setCoefficient(
                program.pmus[bus],
                graph.busCount() + 2.0 * graph.branchCount() - graph.degree(bus));
      }
      if (forced >= 0) {
        program.pmus[forced].setBounds(value, value);
      }
      return program.solve();
    }
  }

  /**
   * Paudel 2015, section 3.1: the minimum, and then the fewest buses that one PMU alone watches,
   * with one PMU more.
   */
  static Timing<Peer.Answer> spare(Study study) {
    Graph graph = study.network().graph();
    Timing<Peer.Answer> minimum = place("SCIP", study, Peer.LIMIT_SECONDS);
    try (Peer program = new Peer("SCIP", graph)) {
      program.count((int) minimum.result().value() + 1);
      for (int bus = 0; bus < graph.busCount(); bus++) {
        MPVariable exposed = program.solver.makeBoolVar("");
        program.watched(graph, bus, 2).setCoefficient(exposed, 1);
        program.solver.objective().setCoefficient(exposed, 1);
      }
      return program.solve().after(minimum);
    }
  }

  /** Section 4.2.1: the fewest buses that the PMUs still watch which survive. */
  static Timing<Peer.Answer> attack(Placement placement, int size) {
    Graph graph = placement.study().network().graph();
    BitSet pmus = placement.allPmus();
    try (Peer program = new Peer("SCIP", graph)) {
      program.count(pmus.cardinality() - size);
      for (int bus = 0; bus < graph.busCount(); bus++) {
        program.pmus[bus].setUb(pmus.get(bus) ? 1 : 0);
        MPVariable observed = program.solver.makeBoolVar("");
        MPConstraint row = program.watched(graph, bus, -MPSolver.infinity());
        row.setUb(0);
        row.setCoefficient(observed, -graph.degree(bus) - 1);
        program.solver.objective().setCoefficient(observed, 1);
      }
      return program.solve();
    }
  }

  /**
   * Section 4.2.3: the fewest PMUs in all that keep the given ones, and watch each critical bus
   * twice.
   */
  static Timing<Peer.Answer> harden(Placement placement, BitSet critical) {
    Graph graph = placement.study().network().graph();
    try (Peer program = new Peer("SCIP", graph)) {
      placement.allPmus().stream().forEach(pmu -> program.pmus[pmu].setLb(1));
      for (int bus = 0; bus < graph.busCount(); bus++) {
        program.watched(graph, bus, critical.get(bus) ? 2 : 1);
        program.solver.objective().setCoefficient(program.pmus[bus], 1);
      }
      return program.solve();
    }
  }
}
