package org.phasorplan.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Result;

/** Limited channels and site costs, beside the fastest peer on the textbook programs. */
final class DeviceBenchmark {
  private static final int SITE_COST = 20;
  private static final double SECONDS =
      Double.parseDouble(System.getProperty("phasorplan.seconds", "10"));

  private DeviceBenchmark() {}

  static void run(List<Network> networks, PrintStream out) {
    RatioTable table = new RatioTable();
    for (int channels : new int[] {2, 3, 4}) {
      table.column(
          channels + " channels",
          network -> cell(Study.on(network).set(DeviceSettings.CHANNELS, channels).build()));
    }
    table
        .column(
            "site costs",
            network ->
                cell(
                    Study.on(network)
                        .parse(DeviceSettings.SUBSTATIONS, "transformers")
                        .set(DeviceSettings.SITE_COST, BigDecimal.valueOf(SITE_COST))
                        .build()))
        .print(networks, out);
  }

  private static RatioTable.Cell cell(Study study) {
    Timing<Result> ours = SolverBenchmark.place(study, SECONDS);
    Rival peer = Rival.fastest(SECONDS, (engine, limit) -> textbook(engine, study, limit));
    return SolverBenchmark.cell(ours, SECONDS, peer);
  }

  private static Timing<Peer.Answer> textbook(Peer.Engine engine, Study study, double seconds) {
    try (Peer peer = new Peer(engine, study.network().graph())) {
      if (study.has(DeviceSettings.CHANNELS)) {
        stateChannels(peer, study.network().graph(), study.get(DeviceSettings.CHANNELS));
      } else {
        stateSites(peer, study);
      }
      return peer.solve(seconds);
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
