package org.phasorplan.benchmark;

import java.util.OptionalDouble;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;

/** Times the default solver, and compares its answer with a peer's. */
final class SolverBenchmark {
  private static final double CHECK_SECONDS = 20;

  private SolverBenchmark() {}

  static Timing<Result> place(Study study) {
    return place(study, Peer.LIMIT_SECONDS);
  }

  static Timing<Result> place(Study study, double seconds) {
    SolveOptions options = SolveOptions.DEFAULT.withTimeLimit(seconds);
    return Timing.of(() -> Planner.place(study, options, Progress.NONE));
  }

  static RatioTable.Cell cell(Timing<Result> ours, double seconds, Rival peer) {
    boolean proven = ours.result().status() == Status.OPTIMAL;
    boolean confirmed = compare(ours.result(), peer.run().result());
    return RatioTable.Cell.of(
        answer(ours.result()) + (proven && !confirmed ? "†" : ""), ours, proven, seconds, peer);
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
}
