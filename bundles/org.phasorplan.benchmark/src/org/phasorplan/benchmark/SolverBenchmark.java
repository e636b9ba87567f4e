package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;

/** The default solver beside SCIP on the textbook program, with both answers compared. */
final class SolverBenchmark {
  private SolverBenchmark() {}

  static void run(List<Network> networks, PrintStream out) {
    out.println("| case | study | PMUs | exact | SCIP | ratio |");
    out.println("|---|---|--:|--:|--:|--:|");
    for (Network network : networks) {
      out.println(row("plain", Study.on(network).build()));
      out.println(
          row(
              "zero injections, `dc`",
              Study.on(network).autoZeroInjection().model(Model.DC).build()));
    }
  }

  /**
   * The whole of {@code place} but the reading: the test for feasibility, the solver and the check.
   */
  static Timing<Result> place(Study study) {
    SolveOptions options = SolveOptions.DEFAULT.withTimeLimit(Peer.LIMIT_SECONDS);
    return Timing.median(() -> Timing.once(() -> Planner.place(study, options, Progress.NONE)));
  }

  static String answer(Result result) {
    return result.best().map(best -> best.placement().count() + "").orElse("none")
        + (result.status() == Status.OPTIMAL ? "" : " (no proof)");
  }

  /**
   * Ends the run if the proofs disagree. With zero injections the textbook program is only a lower
   * bound.
   */
  static void compare(Result ours, Peer.Answer peer) {
    if (peer.proven() && ours.status() == Status.OPTIMAL) {
      long count = ours.best().orElseThrow().placement().count();
      long peers = (long) peer.value();
      Benchmark.agree(
          ours.study().network(),
          "PMUs",
          count,
          ours.study().dependsOnModel() ? Math.max(count, peers) : peers);
    }
  }

  private static String row(String name, Study study) {
    Timing<Result> ours = place(study);
    Timing<Peer.Answer> peer =
        Timing.median(() -> Textbook.place("SCIP", study, Peer.LIMIT_SECONDS));
    compare(ours.result(), peer.result());
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s (%s) | %.1f |",
        study.network().name(),
        name,
        answer(ours.result()),
        ours.text(),
        peer.text(),
        peer.result().proven() ? (long) peer.result().value() : "no proof",
        peer.millis() / ours.millis());
  }
}
