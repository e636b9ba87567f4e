package org.phasorplan.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import org.phasorplan.core.InputException;

/** Whole commands, as a user waits for them, beside an empty JVM and a Python script. */
public final class CommandBenchmark {
  private CommandBenchmark() {}

  /** The empty JVM's program. */
  public static final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
  }

  static void run(Path file, PrintStream out) {
    Path root = Path.of(System.getProperty("phasorplan.root", "."));
    String launcher = System.getProperty("phasorplan.launcher", "phasorplan");
    Timing<Integer> empty =
        time(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            root.resolve("bundles/org.phasorplan.benchmark/target/classes").toString(),
            Empty.class.getName());
    out.println("| command | time | beside | its time | ours over its |");
    out.println("|---|--:|---|--:|--:|");
    row(
        "`place " + file.getFileName() + "`",
        time(launcher, "place", file.toString()),
        "an empty JVM",
        empty,
        out);
    row(
        "`place valley.grid`",
        time(launcher, "place", root.resolve("examples/valley.grid").toString()),
        "an empty JVM",
        empty,
        out);
    row(
        "`place " + file.getFileName() + "`, zero injections, `dc`",
        time(launcher, "place", file.toString(), "--zero-injection", "auto", "--model", "dc"),
        "Python with HiGHS",
        time("python3", root.resolve("releng/highs-peer.py").toString(), file.toString()),
        out);
  }

  private static void row(
      String name, Timing<Integer> ours, String other, Timing<Integer> peer, PrintStream out) {
    out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %.2f |%n",
        name,
        ours.text(),
        other,
        peer.text(),
        ours.millis() / peer.millis());
  }

  private static Timing<Integer> time(String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().remove("JAVA_OPTS");
    return Timing.of(
        () -> {
          try {
            int code = builder.start().onExit().join().exitValue();
            if (code != 0) {
              throw new InputException(String.join(" ", command) + " ended with " + code);
            }
            return code;
          } catch (IOException e) {
            throw new InputException(command[0] + " does not start: " + e.getMessage());
          }
        });
  }
}
