package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;

/** The default solver beside SCIP on the textbook program, with both answers compared. */
final class SolverBenchmark {
  private static final double CHECK_SECONDS = 20;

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
    return place(study, Peer.LIMIT_SECONDS);
  }

  static Timing<Result> place(Study study, double seconds) {
    SolveOptions options = SolveOptions.DEFAULT.withTimeLimit(seconds);
    return Timing.of(() -> Planner.place(study, options, Progress.NONE));
  }

  static String answer(Result result) {
    return result.best().map(best -> Phrases.number(best.placement().cost())).orElse("none")
        + (result.status() == Status.OPTIMAL
            ? ""
            : " (bound " + Phrases.number(result.lowerBound()) + ")");
  }

  /**
   * Ends the run if the two sides contradict each other. With zero injections the textbook program
   * is only a lower bound, so a higher optimum of ours is put to SCIP again.
   *
   * @return whether the peer has proven our optimum
   */
  static boolean compare(Result ours, Peer.Answer peer) {
    Study study = ours.study();
    double cost = ours.best().orElseThrow().placement().cost().doubleValue();
    if (peer.bound() > cost
        || !study.dependsOnModel() && peer.value() < ours.lowerBound().doubleValue()) {
      Benchmark.agree(study.network(), "the cost", cost, peer.value());
    }
    if (!peer.proven() || ours.status() != Status.OPTIMAL) {
      return false;
    }
    OptionalDouble optimum =
        cost == peer.value()
            ? OptionalDouble.of(cost)
            : Textbook.checkedOptimum(study, CHECK_SECONDS);
    optimum.ifPresent(peers -> Benchmark.agree(study.network(), "the cost", cost, peers));
    return optimum.isPresent();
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
