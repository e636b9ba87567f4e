package org.phasorplan.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;

/** Limited channels and site costs, beside the textbook programs on SCIP and CP-SAT. */
final class DeviceBenchmark {
  private static final int SITE_COST = 20;
  private static final double SECONDS =
      Double.parseDouble(System.getProperty("phasorplan.seconds", "10"));

  private DeviceBenchmark() {}

  static void run(List<Network> networks, PrintStream out) {
    out.println("| case | study | cost | PhasorPlan | SCIP | CP-SAT | ratio |");
    out.println("|---|---|--:|--:|--:|--:|--:|");
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    for (Network network : networks) {
      Map<String, Study> studies = new LinkedHashMap<>();
      IntStream.rangeClosed(1, 4)
          .forEach(
              count ->
                  studies.put(
                      Phrases.count(count, "channel"),
                      Study.on(network).set(DeviceSettings.CHANNELS, count).build()));
      studies.put(
          "site costs",
          Study.on(network)
              .parse(DeviceSettings.SUBSTATIONS, "transformers")
              .set(DeviceSettings.SITE_COST, BigDecimal.valueOf(SITE_COST))
              .build());
      studies.forEach(
          (name, study) ->
              ratios.computeIfAbsent(name, key -> new ArrayList<>()).add(row(name, study, out)));
    }
    out.println();
    ratios.forEach(
        (name, all) ->
            out.printf(
                Locale.ROOT,
                "Geometric mean for %s: %.1f.%n",
                name,
                Math.exp(all.stream().mapToDouble(Math::log).average().orElse(0))));
  }

  /** A search that is not finished counts as the whole limit, for us as for the peers. */
  private static double row(String name, Study study, PrintStream out) {
    Timing<Result> ours =
        Timing.least(
            () -> Planner.place(study, SolveOptions.DEFAULT.withTimeLimit(SECONDS), Progress.NONE));
    boolean proven = ours.result().status() == Status.OPTIMAL;
    double cost = ours.result().best().orElseThrow().placement().cost().doubleValue();
    List<Timing<Peer.Answer>> peers =
        Stream.of("SCIP", "CP_SAT").map(engine -> textbook(engine, study)).toList();
    peers.stream()
        .filter(peer -> proven && peer.result().proven())
        .forEach(peer -> Benchmark.agree(study.network(), name, cost, peer.result().value()));
    double ratio =
        peers.stream().mapToDouble(Timing::millis).min().orElseThrow()
            / (proven ? ours.millis() : 1000 * SECONDS);
    out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %.1f |%n",
        study.network().name(),
        name,
        Phrases.number(cost)
            + (proven ? "" : " (bound " + Phrases.number(ours.result().lowerBound()) + ")"),
        proven ? ours.text() : "open",
        peers.stream()
            .map(peer -> peer.result().proven() ? peer.text() : "open")
            .collect(Collectors.joining(" | ")),
        ratio);
    return ratio;
  }

  private static Timing<Peer.Answer> textbook(String engine, Study study) {
    try (Peer peer = new Peer(engine, study.network().graph())) {
      if (study.has(DeviceSettings.CHANNELS)) {
        stateChannels(peer, study.network().graph(), study.get(DeviceSettings.CHANNELS));
      } else {
        stateSites(peer, study);
      }
      return peer.solve(SECONDS);
    }
  }

  /**
   * A count of devices at each bus and, only where one cannot measure all, a variable for each
   * neighbour.
   */
  private static void stateChannels(Peer peer, Graph graph, int channels) {
    List<MPConstraint> seen =
        IntStream.range(0, graph.busCount())
            .mapToObj(bus -> peer.solver.makeConstraint(1, MPSolver.infinity()))
            .toList();
    for (int bus = 0; bus < graph.busCount(); bus++) {
      MPVariable devices = peer.pmus[bus];
      devices.setUb(Math.max(1, (graph.degree(bus) + channels - 1) / channels));
      peer.solver.objective().setCoefficient(devices, 1);
      seen.get(bus).setCoefficient(devices, 1);
      if (graph.degree(bus) <= channels) {
        Arrays.stream(graph.reach(bus))
            .forEach(other -> seen.get(other).setCoefficient(devices, 1));
        continue;
      }
      MPConstraint room = peer.solver.makeConstraint(0, MPSolver.infinity());
      room.setCoefficient(devices, channels);
      for (int i = 0; i < graph.degree(bus); i++) {
        MPVariable wire = peer.solver.makeBoolVar("");
        room.setCoefficient(wire, -1);
        seen.get(graph.neighbour(bus, i)).setCoefficient(wire, 1);
        peer.atMost(wire, devices);
      }
    }
  }

  private static void stateSites(Peer peer, Study study) {
    for (List<Integer> buses : study.hardware().substations().all()) {
      MPVariable site = peer.solver.makeBoolVar("");
      peer.solver.objective().setCoefficient(site, SITE_COST);
      for (int bus : buses) {
        peer.solver.objective().setCoefficient(peer.pmus[bus], 1);
        peer.watched(study.network().graph(), bus, 1);
        peer.atMost(peer.pmus[bus], site);
      }
    }
  }
}
