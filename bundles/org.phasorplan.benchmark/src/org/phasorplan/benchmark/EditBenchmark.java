package org.phasorplan.benchmark;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;

/** Solving again after one edit, as the workbench does, beside solving the edited study afresh. */
final class EditBenchmark {
  private static final int EDITS = 40;

  private EditBenchmark() {}

  static void run(List<Network> networks, PrintStream out) {
    out.println("| case | edit | afresh | again | ratio |");
    out.println("|---|---|--:|--:|--:|");
    for (Network network : networks) {
      Study study = withInjections(network);
      Result first = SolverBenchmark.place(study).result();
      int[] pmus = first.best().orElseThrow().placement().pmus().stream().toArray();
      Random random = new Random(1);
      row(
          "forbid a chosen bus",
          first,
          () -> study.toBuilder().forbid(pmus[random.nextInt(pmus.length)]).build(),
          out);
      row(
          "add a line",
          first,
          () -> withInjections(withLine(network, random.nextInt(network.busCount()), random)),
          out);
    }
  }

  private static Study withInjections(Network network) {
    return Study.on(network).autoZeroInjection().model(Model.DC).build();
  }

  private static Network withLine(Network network, int from, Random random) {
    int to = from;
    for (int step = 0; step < 3 || to == from; step++) {
      to = network.graph().neighbour(to, random.nextInt(network.graph().degree(to)));
    }
    return network.toBuilder(network.name())
        .add(Branch.line(network.label(from), network.label(to), 0.05))
        .build();
  }

  private static void row(String edit, Result first, Supplier<Study> edited, PrintStream out) {
    double afresh = 0;
    double again = 0;
    for (int i = 0; i < EDITS; i++) {
      Study study = edited.get();
      Timing<Result> fresh = Timing.least(() -> Planner.place(study));
      Timing<Result> reused =
          Timing.least(
              () -> Planner.place(study, SolveOptions.DEFAULT.following(first), Progress.NONE));
      Benchmark.agree(
          study.network(),
          edit,
          SolverBenchmark.answer(reused.result()),
          SolverBenchmark.answer(fresh.result()));
      afresh += fresh.millis() / EDITS;
      again += reused.millis() / EDITS;
    }
    out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f ms | %.1f ms | %.1f |%n",
        first.study().network().name(),
        edit,
        afresh,
        again,
        afresh / again);
  }
}
