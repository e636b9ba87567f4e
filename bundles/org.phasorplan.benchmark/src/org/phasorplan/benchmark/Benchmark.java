package org.phasorplan.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.Documents;

/** Runs one benchmark on the case files that are its arguments, and prints Markdown. */
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try {
      if (arguments.length < 2) {
        throw new InputException(
            "usage: benchmark peers|costs|gaps|devices|priced|rollout|commands|growth|page|tables|meshed|again|contingencies|editor|resilience CASE-FILE..., or papers FOLDER");
      }
      if (!ScipBackend.isAvailable()) {
        throw new InputException("the peer SCIP does not load on this machine");
      }
      run(arguments[0], Arrays.stream(arguments).skip(1).map(Path::of).toList(), System.out);
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static void run(String name, List<Path> files, PrintStream out)
      throws IOException, InterruptedException {
    if (name.equals("papers")) {
      Papers.run(files.get(0), out);
      return;
    }
    List<Network> networks =
        files.stream().map(file -> Documents.open(file, System.err::println).network()).toList();
    Runtime runtime = Runtime.getRuntime();
    out.printf(
        "Java %s, %d cores, %s, a heap of %d MB.%n%n",
        Runtime.version().feature(),
        runtime.availableProcessors(),
        System.getProperty("os.arch"),
        runtime.maxMemory() >> 20);
    switch (name) {
      case "peers" -> PeerBenchmark.run(networks, out);
      case "costs" -> PeerBenchmark.withCosts(networks, out);
      case "gaps" -> GapBenchmark.run(files, networks, out);
      case "devices" -> DeviceBenchmark.run(networks, out);
      case "priced" -> PricedBenchmark.run(networks, out);
      case "rollout" -> RolloutBenchmark.run(networks, out);
      case "commands" -> CommandBenchmark.run(files.get(0), out);
      case "growth" -> GrowthBenchmark.run(networks.get(0), out);
      case "page" -> PageBenchmark.run(networks.get(0), out);
      case "tables" -> TableBenchmark.run(networks.get(0), out);
      case "meshed" -> GrowthBenchmark.meshed(networks, out);
      case "again" -> EditBenchmark.run(networks, out);
      case "contingencies" -> StudyBenchmark.contingencies(networks, out);
      case "resilience" -> AnalysisBenchmark.resilience(networks, out);
      case "editor" -> EditorBenchmark.run(files, out);
      default -> throw new InputException("there is no benchmark '" + name + "'");
    }
  }

  /** Ends the run if the peer has proven another answer. */
  static void agree(Network network, String what, Object ours, Object peers) {
    if (!ours.equals(peers)) {
      throw new IllegalStateException(
          network.name() + ", " + what + ": " + ours + " here, and " + peers + " by the peer");
    }
  }
}
