package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.solver.Result;

/** The default solver beside the fastest peer on the textbook program. */
final class PeerBenchmark {
  private static final double COSTS_SECONDS = 10;
  private static final int LEAST_COST = 40_000;
  private static final int GREATEST_COST = 44_000;

  private PeerBenchmark() {}

  static void run(List<Network> networks, PrintStream out) {
    new RatioTable()
        .column("plain", network -> cell(Study.on(network), Peer.LIMIT_SECONDS))
        .column(
            "zero injections",
            network -> cell(Study.on(network).autoZeroInjection(), Peer.LIMIT_SECONDS))
        .column("`--pmu-loss 1`", network -> cell(Study.on(network).pmuLoss(1), Peer.LIMIT_SECONDS))
        .print(networks, out);
  }

  static void withCosts(List<Network> networks, PrintStream out) {
    new RatioTable()
        .column("costs", network -> cell(priced(network), COSTS_SECONDS))
        .column(
            "costs and zero injections",
            network -> cell(priced(network).autoZeroInjection(), COSTS_SECONDS))
        .print(networks, out);
  }

  private static StudyBuilder priced(Network network) {
    StudyBuilder builder = Study.on(network);
    SplittableRandom random = new SplittableRandom(1);
    for (int bus = 0; bus < network.busCount(); bus++) {
      builder.cost(bus, BigDecimal.valueOf(random.nextInt(LEAST_COST, GREATEST_COST + 1)));
    }
    return builder;
  }

  private static RatioTable.Cell cell(StudyBuilder posed, double seconds) {
    Study study = posed.build();
    Timing<Result> ours = SolverBenchmark.place(study, seconds);
    Rival peer =
        Rival.fastest(seconds, (engine, limit) -> Textbook.place(engine, study, true, limit))
            .against(
                ", continuous",
                study.dependsOnModel() ? List.of(Peer.Engine.SCIP, Peer.Engine.HIGHS) : List.of(),
                (engine, limit) -> Textbook.place(engine, study, false, limit));
    return SolverBenchmark.cell(ours, seconds, peer);
  }
}
