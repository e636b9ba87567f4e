package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasorplan.analysis.Attack;
import org.phasorplan.analysis.Hardening;
import org.phasorplan.analysis.Optima;
import org.phasorplan.analysis.Spares;
import org.phasorplan.core.AttackBudget;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.Budget;

/** The further analyses beside their papers' programs on SCIP, with both answers compared. */
final class AnalysisBenchmark {
  private static final SolveOptions LIMITED =
      SolveOptions.DEFAULT.withTimeLimit(Peer.LIMIT_SECONDS);

  /** Above this, the 2n + 1 programs would take too long to wait for. */
  private static final int MAX_CLASSIFIED = 500;

  private AnalysisBenchmark() {}

  static void optima(List<Network> networks, PrintStream out) {
    out.println(
        "| case | optima | counting and classifying | times one `max-sori` solve | 2n + 1 programs on SCIP | ratio |");
    out.println("|---|--:|--:|--:|--:|--:|");
    for (Network network : networks) {
      Study study = Study.on(network).maxSori(true).build();
      Timing<Optima> ours = Timing.of(() -> Optima.of(study, LIMITED, Progress.NONE));
      Optional<Timing<BitSet>> peer =
          Optional.of(network.graph())
              .filter(graph -> graph.busCount() <= MAX_CLASSIFIED)
              .map(graph -> Timing.median(() -> Textbook.classify(graph)));
      peer.ifPresent(
          run ->
              Benchmark.agree(
                  network, "the uncertain buses", ours.result().uncertain(), run.result()));
      out.printf(
          Locale.ROOT,
          "| %s | %s%s | %s | %.1f | %s | %s |%n",
          network.name(),
          ours.result().isProven() ? "" : "at least ",
          new BigDecimal(ours.result().atLeast()).round(new MathContext(4)),
          ours.text(),
          ours.millis() / SolverBenchmark.place(study).millis(),
          peer.map(Timing::text).orElse("not run"),
          peer.map(run -> Math.round(run.millis() / ours.millis()) + "").orElse(""));
    }
  }

  static void resilience(List<Network> networks, PrintStream out) {
    out.println("| case | analysis | answer | ours | SCIP | ratio |");
    out.println("|---|---|--:|--:|--:|--:|");
    for (Network network : networks) {
      Study study = Study.on(network).build();
      Placement placement = Planner.place(study).best().orElseThrow().placement();
      Timing<Spares.Point> spare =
          Timing.of(() -> Spares.of(study, 1, 1, LIMITED, Progress.NONE).curve().get(0));
      row(
          out,
          network,
          "one spare: exposure",
          spare,
          spare.result().exposure(),
          spare.result().proven(),
          Timing.median(() -> Textbook.spare(study)));
      Timing<List<Attack>> attacks =
          Timing.of(
              () ->
                  Attack.worst(
                      placement, AttackBudget.USUAL, new Budget(LIMITED.clock(Progress.NONE))));
      row(
          out,
          network,
          "attacks at 10 to 50 %: buses still observed, summed",
          attacks,
          attacks.result().stream()
              .mapToInt(attack -> network.busCount() - attack.unobserved().cardinality())
              .sum(),
          attacks.result().stream().allMatch(Attack::isProven),
          Timing.median(() -> attacks(placement, attacks.result())));
      Timing<Hardening> hardening =
          Timing.of(
              () ->
                  Hardening.rounds(
                          placement,
                          AttackBudget.USUAL,
                          Optional.empty(),
                          1,
                          LIMITED,
                          Progress.NONE)
                      .get(0));
      Hardening round = hardening.result();
      Placement hardened = round.result().best().orElseThrow().placement();
      row(
          out,
          network,
          "one round of hardening, with the attacks before and after: PMUs",
          hardening,
          hardened.allPmus().cardinality(),
          round.status() == Status.OPTIMAL,
          Timing.median(
              () ->
                  Textbook.harden(placement, round.criticalBuses())
                      .after(attacks(placement, round.before()))
                      .after(attacks(hardened, round.after()))));
    }
  }

  private static Timing<Peer.Answer> attacks(Placement placement, List<Attack> sizes) {
    return sizes.stream()
        .map(attack -> Textbook.attack(placement, attack.attacked().cardinality()))
        .reduce(
            (a, b) ->
                new Timing<>(
                    a.millis() + b.millis(),
                    new Peer.Answer(
                        a.result().value() + b.result().value(),
                        a.result().proven() && b.result().proven(),
                        a.result().bound() + b.result().bound())))
        .orElseThrow();
  }

  private static void row(
      PrintStream out,
      Network network,
      String analysis,
      Timing<?> ours,
      int answer,
      boolean proven,
      Timing<Peer.Answer> peer) {
    if (proven && peer.result().proven()) {
      Benchmark.agree(network, analysis, answer, (int) peer.result().value());
    }
    out.printf(
        Locale.ROOT,
        "| %s | %s | %d%s | %s | %s%s | %.1f |%n",
        network.name(),
        analysis,
        answer,
        proven ? "" : " (no proof)",
        ours.text(),
        peer.text(),
        peer.result().proven() ? "" : " (no proof)",
        peer.millis() / ours.millis());
  }
}
