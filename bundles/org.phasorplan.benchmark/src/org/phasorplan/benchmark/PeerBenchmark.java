package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;

/** The default solver beside the fastest of SCIP and CP-SAT, each on the textbook program. */
final class PeerBenchmark {
  private static final double COSTS_SECONDS = 10;
  private static final int LEAST_COST = 40_000;
  private static final int GREATEST_COST = 44_000;

  private record Rival(String name, Timing<Peer.Answer> run) {}

  private final List<Network> networks;
  private final double seconds;
  private final PrintStream out;

  private PeerBenchmark(List<Network> networks, double seconds, PrintStream out) {
    this.networks = networks;
    this.seconds = seconds;
    this.out = out;
  }

  private static PeerBenchmark table(List<Network> networks, double seconds, PrintStream out) {
    out.println(
        "| study | case | buses | cost | confirmed | exact | fastest peer | ratio | peak heap |");
    out.println("|---|---|--:|--:|---|--:|--:|--:|--:|");
    return new PeerBenchmark(networks, seconds, out);
  }

  static void run(List<Network> networks, PrintStream out) {
    PeerBenchmark table = table(networks, Peer.LIMIT_SECONDS, out);
    table.rows("plain", Study::on, new HashMap<>());
    // The peers' program is the same under both models.
    Map<Network, Rival> rivals = new HashMap<>();
    table.rows("zero injections", network -> Study.on(network).autoZeroInjection(), rivals);
    table.rows(
        "zero injections, `dc`",
        network -> Study.on(network).autoZeroInjection().model(Model.DC),
        rivals);
    table.rows("`--pmu-loss 1`", network -> Study.on(network).pmuLoss(1), new HashMap<>());
  }

  static void withCosts(List<Network> networks, PrintStream out) {
    PeerBenchmark table = table(networks, COSTS_SECONDS, out);
    table.rows("costs", PeerBenchmark::priced, new HashMap<>());
    table.rows(
        "costs, zero injections", network -> priced(network).autoZeroInjection(), new HashMap<>());
  }

  private static StudyBuilder priced(Network network) {
    StudyBuilder builder = Study.on(network);
    SplittableRandom random = new SplittableRandom(1);
    for (int bus = 0; bus < network.busCount(); bus++) {
      builder.cost(bus, BigDecimal.valueOf(random.nextInt(LEAST_COST, GREATEST_COST + 1)));
    }
    return builder;
  }

  /** Only the fastest counts, so a later one need not outlast an earlier. */
  private Rival fastest(Study study) {
    Rival best = rival("SCIP", "SCIP", study, true, seconds);
    if (study.dependsOnModel()) {
      best =
          faster(best, rival("SCIP, continuous", "SCIP", study, false, best.run.millis() / 1000));
    }
    return faster(best, rival("CP-SAT", "CP_SAT", study, true, best.run.millis() / 1000));
  }

  private static Rival rival(
      String name, String engine, Study study, boolean binary, double limit) {
    return new Rival(name, Timing.least(() -> Textbook.place(engine, study, binary, limit), 1000));
  }

  private static Rival faster(Rival first, Rival second) {
    return second.run.result().proven() && second.run.millis() < first.run.millis()
        ? second
        : first;
  }

  private void rows(
      String name, Function<Network, StudyBuilder> posed, Map<Network, Rival> rivals) {
    double logarithms = 0;
    for (Network network : networks) {
      Study study = posed.apply(network).build();
      Heap heap = new Heap();
      Timing<Result> first =
          Timing.once(
              () ->
                  Planner.place(study, SolveOptions.DEFAULT.withTimeLimit(seconds), Progress.NONE));
      long peak = heap.peak();
      Timing<Result> ours = first.isLong() ? first : SolverBenchmark.place(study, seconds);
      Rival peer = rivals.computeIfAbsent(network, unknown -> fastest(study));
      double ratio = peer.run.millis() / ours.millis();
      logarithms += Math.log(ratio);
      out.printf(
          Locale.ROOT,
          "| %s | %s | %d | %s | %s | %s | %s (%s) | %.1f | %d MB |%n",
          name,
          network.name(),
          network.busCount(),
          SolverBenchmark.answer(ours.result()),
          SolverBenchmark.compare(ours.result(), peer.run.result()) ? "yes" : "no",
          ours.text(),
          peer.run.text(),
          peer.run.result().proven() ? peer.name : "no proof",
          ratio,
          peak);
    }
    out.printf(
        Locale.ROOT,
        "| %s | **geometric mean** | | | | | | **%.1f** | |%n",
        name,
        Math.exp(logarithms / networks.size()));
  }
}
