package org.phasorplan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.phasorplan.backend.scip.ScipBackend;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.io.Documents;

/** Runs the benchmark on the case files that are its arguments, and prints Markdown. */
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] files) throws IOException, InterruptedException {
    if (files.length == 0 || !ScipBackend.isAvailable()) {
      System.err.println(
          files.length == 0
              ? "usage: benchmark CASE-FILE..."
              : "the peer SCIP does not load on this machine");
      System.exit(2);
    }
    try {
      List<Network> networks =
          Arrays.stream(files)
              .map(file -> Documents.open(Path.of(file), System.err::println).network())
              .toList();
      Runtime runtime = Runtime.getRuntime();
      System.out.printf(
          "Java %s, %d cores, %s, a heap of %d MB.%n%n",
          Runtime.version().feature(),
          runtime.availableProcessors(),
          System.getProperty("os.arch"),
          runtime.maxMemory() >> 20);
      SolverBenchmark.run(networks, System.out);
      System.out.println();
      EditorBenchmark.run(Arrays.stream(files).map(Path::of).toList(), System.out);
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }
}
