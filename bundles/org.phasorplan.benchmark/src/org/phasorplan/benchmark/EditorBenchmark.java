package org.phasorplan.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.phasorplan.core.Network;
import org.phasorplan.dsl.Conversion;
import org.phasorplan.dsl.GridText;
import org.phasorplan.dsl.GridWords;
import org.phasorplan.dsl.ide.EditorModel;
import org.phasorplan.dsl.ide.StarterStudy;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;

/** The time from a keystroke to the diagnostics, beside that of opening the large file. */
final class EditorBenchmark {
  private static final int COLD_RUNS = 3;

  private EditorBenchmark() {}

  /**
   * Prints the milliseconds of a first parse in a JVM that has loaded the language, and nothing
   * more.
   */
  public static void main(String[] file) throws IOException {
    Path path = Path.of(file[0]);
    String text = Files.readString(path);
    GridText.parse(path, "network N { bus 1 }");
    System.out.println(Timing.once(() -> GridText.parse(path, text).root()).millis());
  }

  static void run(List<Path> cases, PrintStream out) throws IOException, InterruptedException {
    out.println(
        "| case | cold parse | typing in the converted file | ratio | typing in a study that imports it | ratio |");
    out.println("|---|--:|--:|--:|--:|--:|");
    for (Path file : cases) {
      Network network = Documents.open(file, warning -> {}).network();
      Path converted = Files.createTempFile("benchmark", ".grid");
      try {
        Conversion.convert(Source.of(file, warning -> {}), converted);
        double cold = coldParse(converted);
        double whole = typing(converted, Files.readString(converted), network);
        double importing =
            typing(converted, "import " + GridWords.quoted(StarterStudy.importPath(file)), network);
        out.printf(
            Locale.ROOT,
            "| %s | %.0f ms | %.0f ms | %.2f | %.0f ms | %.2f |%n",
            network.name(),
            cold,
            whole,
            whole / cold,
            importing,
            importing / cold);
      } finally {
        Files.delete(converted);
      }
    }
  }

  private static double coldParse(Path file) throws IOException, InterruptedException {
    double[] millis = new double[COLD_RUNS];
    for (int run = 0; run < COLD_RUNS; run++) {
      Process fresh =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:+UseSerialGC",
                  "-cp",
                  System.getProperty("java.class.path"),
                  EditorBenchmark.class.getName(),
                  file.toString())
              .start();
      millis[run] =
          Double.parseDouble(
              new String(fresh.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      fresh.waitFor();
    }
    Arrays.sort(millis);
    return millis[COLD_RUNS / 2];
  }

  /**
   * Each edit moves an installed PMU, so that the diagnostics include a new check of observability.
   */
  private static double typing(Path path, String start, Network network) {
    EditorModel model = new EditorModel(path);
    SplittableRandom random = new SplittableRandom(0);
    return Timing.median(
            () -> {
              String text =
                  start
                      + "\nstudy S on "
                      + GridWords.label(network.name())
                      + " { zero-injection auto pmu "
                      + GridWords.label(network.label(random.nextInt(network.busCount())))
                      + " } // "
                      + random.nextInt();
              return Timing.once(() -> model.analyse(text).study("S").name());
            })
        .millis();
  }
}
