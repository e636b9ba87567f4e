package org.phasorplan.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.DeviceType;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.planning.DevicePlanning;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.cover.Program;

/**
 * A planner's study with the loss of a device, to a gap, beside three general solvers on our own
 * program.
 */
final class PricedBenchmark {
  private static final double GAP_PERCENT = 1;
  private static final double SECONDS =
      Double.parseDouble(System.getProperty("phasorplan.seconds", "10"));

  private PricedBenchmark() {}

  static void run(List<Network> networks, PrintStream out) {
    new RatioTable()
        .column("to a gap of 1 %", network -> cell(study(network)))
        .print(networks, out);
  }

  private static Study study(Network network) {
    return Study.on(network)
        .set(
            DeviceSettings.DEVICES,
            List.of(
                type("Relay", 1, 6000), type("Standard", 4, 10_000), type("Station", 8, 17_000)))
        .parse(DeviceSettings.CURRENT_COST, "1500")
        .parse(DeviceSettings.SUBSTATIONS, "transformers")
        .parse(DeviceSettings.SITE_COST, "120000")
        .pmuLoss(1)
        .build();
  }

  private static DeviceType type(String name, int channels, int price) {
    return new DeviceType(name, channels, BigDecimal.valueOf(price), OptionalDouble.empty());
  }

  private static RatioTable.Cell cell(Study study) {
    SolveOptions options = SolveOptions.DEFAULT.withGap(GAP_PERCENT).withTimeLimit(SECONDS);
    Timing<Result> ours = Timing.least(() -> Planner.place(study, options, Progress.NONE));
    BigDecimal cost = ours.result().best().orElseThrow().placement().cost();
    BigDecimal bound = ours.result().lowerBound();
    DevicePlanning.Export export = DevicePlanning.export(study);
    Rival peer =
        Rival.fastest(SECONDS, (engine, limit) -> solve(engine, export.program(), study, limit));
    Peer.Answer theirs = peer.run().result();
    double unit = export.unit().doubleValue();
    Benchmark.agree(
        study.network(),
        "whether the bounds hold",
        true,
        theirs.value() * unit >= bound.doubleValue()
            && theirs.bound() * unit <= cost.doubleValue());
    return RatioTable.Cell.of(
        SolverBenchmark.answer(ours.result()),
        ours,
        options.isWithinGap(cost, bound),
        SECONDS,
        peer);
  }

  private static Timing<Peer.Answer> solve(
      Peer.Engine engine, Program program, Study study, double seconds) {
    try (Peer peer = new Peer(engine, study.network().graph())) {
      List<MPVariable> variables = new ArrayList<>();
      for (Program.Variable variable : program.variables()) {
        variables.add(
            peer.solver.makeVar(
                0, variable.most(), variable.whole() || engine == Peer.Engine.CP_SAT, ""));
        peer.solver
            .objective()
            .setCoefficient(variables.get(variables.size() - 1), variable.weight());
      }
      for (Program.Constraint row : program.constraints()) {
        MPConstraint sum = peer.solver.makeConstraint(row.least(), MPSolver.infinity());
        row.factors()
            .forEach((variable, factor) -> sum.setCoefficient(variables.get(variable), factor));
      }
      return peer.solve(seconds, GAP_PERCENT / 100);
    }
  }
}
