package org.phasorplan.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;

/** What the page adds to a whole command on a very large network. It needs Linux. */
final class PageBenchmark {
  private static final int BUSES = 100_000;
  private static final int RUNS = 3;

  private record Use(double seconds, double megabytes) {}

  private PageBenchmark() {}

  static void run(Network model, PrintStream out) throws IOException {
    Network network = SyntheticGrid.copies(model, BUSES);
    Path folder = Files.createTempDirectory("page");
    Path file = folder.resolve("grid.m");
    Path page = folder.resolve("page.html");
    try {
      write(network, file);
      String launcher = System.getProperty("phasorplan.launcher", "phasorplan");
      Use plain = median(launcher, "place", file.toString());
      Use paged = median(launcher, "place", file.toString(), "--report", page.toString());
      out.println(
          "| buses | `place` | with `--report` | ratio | memory | with `--report` | ratio | the page |");
      out.println("|--:|--:|--:|--:|--:|--:|--:|--:|");
      out.printf(
          Locale.ROOT,
          "| %,d | %.1f s | %.1f s | %.1f | %.0f MB | %.0f MB | %.1f | %.0f MB |%n",
          network.busCount(),
          plain.seconds,
          paged.seconds,
          paged.seconds / plain.seconds,
          plain.megabytes,
          paged.megabytes,
          paged.megabytes / plain.megabytes,
          Files.size(page) / 1e6);
    } finally {
      for (Path made : List.of(file, page, folder)) {
        Files.deleteIfExists(made);
      }
    }
  }

  private static void write(Network network, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("function mpc = copies\nmpc.baseMVA = 100;\nmpc.bus = [\n");
      for (int bus = 0; bus < network.busCount(); bus++) {
        out.write(
            (bus + 1) + " 1 " + (network.injects(bus) ? 1 : 0) + " 0 0 0 1 1 0 110 1 1.1 0.9;\n");
      }
      out.write("];\nmpc.gen = [];\nmpc.branch = [\n");
      for (int branch = 0; branch < network.branchCount(); branch++) {
        out.write(
            (network.graph().from(branch) + 1)
                + " "
                + (network.graph().to(branch) + 1)
                + " 0 "
                + network.branch(branch).reactance()
                + " 0 0 0 0 0 0 1 -360 360;\n");
      }
      out.write("];\n");
    }
  }

  private static Use median(String... command) throws IOException {
    List<Use> uses = new ArrayList<>();
    while (uses.size() < RUNS) {
      uses.add(once(command));
    }
    uses.sort(Comparator.comparingDouble(Use::seconds));
    return uses.get(RUNS / 2);
  }

  /** The launcher becomes Java, whose peak of resident memory the kernel keeps. */
  private static Use once(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().remove("JAVA_OPTS");
    long start = System.nanoTime();
    Process process = builder.start();
    double peak = 0;
    while (process.isAlive()) {
      peak = Math.max(peak, peak(process));
      LockSupport.parkNanos(20_000_000);
    }
    if (process.exitValue() != 0) {
      throw new InputException(String.join(" ", command) + " ended with " + process.exitValue());
    }
    return new Use((System.nanoTime() - start) / 1e9, peak);
  }

  private static double peak(Process process) {
    try {
      return Files.readAllLines(
              Path.of(File.separator, "proc", Long.toString(process.pid()), "status"))
          .stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
