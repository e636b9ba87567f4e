package org.phasorplan.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Study;

/** Placement and bound against time, on grids that no side proves, beside SCIP and HiGHS. */
final class GapBenchmark {
  private static final double[] SECONDS = {1, 10};
  private static final double LIMIT = 10;

  /** One run of a peer on the textbook program with zero injections. */
  private interface Runner {
    Peer.Answer run(boolean binary, double seconds);
  }

  private GapBenchmark() {}

  static void run(List<Path> files, List<Network> networks, PrintStream out) throws IOException {
    out.println("| case | plain, 10 s | zero injections, 1 s | 10 s | SCIP, 10 s | HiGHS, 10 s |");
    out.println("|---|--:|--:|--:|--:|--:|");
    TracePlot plot = new TracePlot(LIMIT);
    for (int i = 0; i < networks.size(); i++) {
      Network network = networks.get(i);
      Path file = files.get(i);
      Study study = Study.on(network).autoZeroInjection().build();
      Trace plain = Trace.of("plain", Study.on(network).build(), LIMIT);
      List<Trace> traces = new ArrayList<>();
      traces.add(Trace.of("PhasorPlan", study, LIMIT));
      // Each peer uses one core, so the two run side by side.
      CompletableFuture<Trace> highs =
          CompletableFuture.supplyAsync(
              () -> trace("HiGHS", (binary, seconds) -> highs(file, binary, seconds)));
      traces.add(
          trace(
              "SCIP",
              (binary, seconds) ->
                  Textbook.place(Peer.Engine.SCIP, study, binary, seconds).result()));
      traces.add(highs.join());
      double cost = traces.get(0).at(LIMIT).cost();
      for (Trace trace : traces) {
        double bound = trace.at(LIMIT).bound();
        if (bound > cost) {
          Benchmark.agree(network, "our cost and the bound of " + trace.name, cost, bound);
        }
      }
      out.println(
          Stream.concat(
                  Stream.of(plain.at(LIMIT), traces.get(0).at(SECONDS[0])),
                  traces.stream().map(trace -> trace.at(LIMIT)))
              .map(Trace.Point::text)
              .collect(Collectors.joining(" | ", "| " + network.name() + " | ", " |")));
      plot.add(network.name(), traces);
    }
    Files.writeString(Path.of(System.getProperty("phasorplan.plot", "gaps.svg")), plot.svg());
  }

  /** The better plan and the better bound of both kinds of variables count. */
  private static Trace trace(String name, Runner runner) {
    Trace trace = new Trace(name);
    for (double seconds : SECONDS) {
      for (boolean binary : List.of(true, false)) {
        Peer.Answer answer = runner.run(binary, seconds);
        trace.add(seconds, answer.value(), answer.bound());
      }
    }
    return trace;
  }

  private static Peer.Answer highs(Path file, boolean binary, double seconds) {
    Path script = Path.of(System.getProperty("phasorplan.root", "."), "releng", "highs-peer.py");
    try {
      Process python =
          new ProcessBuilder(
                  "python3",
                  script.toString(),
                  file.toString(),
                  Double.toString(seconds),
                  binary ? "binary" : "continuous")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String[] words =
          new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .strip()
              .split("\\s+");
      if (python.onExit().join().exitValue() != 0) {
        throw new InputException(script + " has failed");
      }
      return new Peer.Answer(
          Double.parseDouble(words[words.length - 2]),
          false,
          Double.parseDouble(words[words.length - 1]));
    } catch (IOException e) {
      throw new InputException("python3 does not start: " + e.getMessage());
    }
  }
}
