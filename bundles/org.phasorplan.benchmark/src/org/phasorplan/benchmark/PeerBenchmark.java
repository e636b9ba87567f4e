package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;

/** The default solver beside the faster of SCIP and CP-SAT, each on the textbook program. */
final class PeerBenchmark {
  private PeerBenchmark() {}

  static void run(List<Network> networks, PrintStream out) {
    out.println("| study | case | buses | PMUs | exact | faster peer | ratio | peak heap |");
    out.println("|---|---|--:|--:|--:|--:|--:|--:|");
    rows("plain", networks, builder -> builder, out);
    rows(
        "zero injections, `dc`",
        networks,
        builder -> builder.autoZeroInjection().model(Model.DC),
        out);
    rows("`--pmu-loss 1`", networks, builder -> builder.pmuLoss(1), out);
  }

  private static void rows(
      String name, List<Network> networks, UnaryOperator<StudyBuilder> posed, PrintStream out) {
    double logarithms = 0;
    for (Network network : networks) {
      Study study = posed.apply(Study.on(network)).build();
      Timing<Result> ours = SolverBenchmark.place(study);
      Heap heap = new Heap();
      Planner.place(study, SolveOptions.DEFAULT.withTimeLimit(Peer.LIMIT_SECONDS), Progress.NONE);
      long peak = heap.peak();
      Timing<Peer.Answer> scip =
          Timing.least(() -> Textbook.place("SCIP", study, Peer.LIMIT_SECONDS), 1000);
      // Only the faster one counts, so the second need not outlast the first.
      Timing<Peer.Answer> sat =
          Timing.least(() -> Textbook.place("CP_SAT", study, scip.millis() / 1000), 1000);
      SolverBenchmark.compare(ours.result(), scip.result());
      SolverBenchmark.compare(ours.result(), sat.result());
      Timing<Peer.Answer> peer = sat.result().proven() && sat.millis() < scip.millis() ? sat : scip;
      logarithms += Math.log(peer.millis() / ours.millis());
      out.printf(
          Locale.ROOT,
          "| %s | %s | %d | %s | %s | %s (%s) | %.1f | %d MB |%n",
          name,
          network.name(),
          network.busCount(),
          SolverBenchmark.answer(ours.result()),
          ours.text(),
          peer.text(),
          !peer.result().proven() ? "no proof" : peer == sat ? "CP-SAT" : "SCIP",
          peer.millis() / ours.millis(),
          peak);
    }
    out.printf(
        Locale.ROOT,
        "| %s | **geometric mean** | | | | | **%.1f** | |%n",
        name,
        Math.exp(logarithms / networks.size()));
  }
}
