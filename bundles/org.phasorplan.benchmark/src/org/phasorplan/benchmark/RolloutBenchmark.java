package org.phasorplan.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.phasorplan.analysis.rollout.BusWeights;
import org.phasorplan.analysis.rollout.Rollout;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;

/** Roll-outs of one stage and of three, beside the textbook program on the fastest peer. */
final class RolloutBenchmark {
  private static final double SECONDS =
      Double.parseDouble(System.getProperty("phasorplan.seconds", "10"));

  private RolloutBenchmark() {}

  static void run(List<Network> networks, PrintStream out) {
    new RatioTable()
        .column("one stage", network -> cell(network, 1))
        .column("three stages", network -> cell(network, 3))
        .print(networks, out);
  }

  /** Each stage has a quarter of the PMUs that observe all. */
  private static RatioTable.Cell cell(Network network, int stages) {
    Study study = Study.on(network).build();
    SolveOptions limit = SolveOptions.DEFAULT.withTimeLimit(SECONDS);
    int budget =
        Planner.place(study, limit, Progress.NONE).best().orElseThrow().placement().count() / 4;
    Timing<Rollout> ours =
        Timing.of(
            () ->
                Rollout.of(
                    study,
                    Collections.nCopies(stages, BigDecimal.valueOf(budget)),
                    BusWeights.equal(network),
                    false,
                    limit,
                    Progress.NONE));
    boolean proven = ours.result().status() == Status.OPTIMAL;
    Rival peer =
        Rival.fastest(
            SECONDS,
            (engine, seconds) -> textbook(engine, network.graph(), stages, budget, seconds));
    double score = peer.run().result().value();
    if (Double.isFinite(score)
        && (proven && peer.run().result().proven()
            || score > ours.result().scoreBound().doubleValue())) {
      Benchmark.agree(network, "the score", ours.result().scoreBound().doubleValue(), score);
    }
    return RatioTable.Cell.of(
        Phrases.number(ours.result().score())
            + (proven ? "" : " (bound " + Phrases.number(ours.result().scoreBound()) + ")"),
        ours,
        proven,
        SECONDS,
        peer);
  }

  /**
   * For each stage and bus, one variable says that it has a PMU and another that it is observed.
   */
  private static Timing<Peer.Answer> textbook(
      Peer.Engine engine, Graph graph, int stages, int budget, double seconds) {
    try (Peer peer = new Peer(engine, graph)) {
      MPVariable[] earlier = peer.pmus;
      for (int stage = 0; stage < stages; stage++) {
        MPVariable[] pmus = stage == 0 ? peer.pmus : peer.solver.makeBoolVarArray(graph.busCount());
        MPConstraint money = peer.solver.makeConstraint(0, budget * (stage + 1.0));
        for (int bus = 0; bus < pmus.length; bus++) {
          money.setCoefficient(pmus[bus], 1);
          MPVariable observed = peer.solver.makeBoolVar("");
          peer.solver.objective().setCoefficient(observed, 1);
          MPConstraint seen = peer.solver.makeConstraint(0, MPSolver.infinity());
          seen.setCoefficient(observed, -1);
          Arrays.stream(graph.reach(bus))
              .forEach(observer -> seen.setCoefficient(pmus[observer], 1));
          if (stage > 0) {
            peer.atMost(earlier[bus], pmus[bus]);
          }
        }
        earlier = pmus;
      }
      peer.solver.objective().setMaximization();
      return peer.solve(seconds);
    }
  }
}
