package org.phasorplan.cli;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * The steps of the {@code speed-up} script, which lets the JVM archive the classes of a usual
 * command.
 */
public final class Rehearsal {
  private static final String CASE =
      """
      function mpc = rehearsal
      mpc.baseMVA = 100;
      mpc.bus = [
      1 3 0 0 0 0 1 1 0 110 1 1.1 0.9; 2 1 0 0 0 0 1 1 0 110 1 1.1 0.9; 3 1 5 1 0 0 1 1 0 110 1 1.1 0.9;
      4 1 0 0 0 0 1 1 0 110 1 1.1 0.9; 5 1 5 1 0 0 1 1 0 110 1 1.1 0.9; 6 1 5 1 0 0 1 1 0 110 1 1.1 0.9;
      7 1 5 1 0 0 1 1 0 110 1 1.1 0.9];
      mpc.gen = [1 20 0 9 -9 1 100 1 30 0];
      mpc.branch = [
      1 2 0 0.1 0 0 0 0 0 0 1; 2 3 0 0.2 0 0 0 0 0 0 1; 3 4 0 0.3 0 0 0 0 0 0 1; 4 5 0 0.4 0 0 0 0 0 0 1;
      5 6 0 0.5 0 0 0 0 0 0 1; 6 7 0 0.6 0 0 0 0 0 0 1; 7 1 0 0.7 0 0 0 0 0 0 1];
      """;

  private static final String STUDY =
      """
      network Chain { bus 1..3 bus 4 load 5 1 line 1-2, 2-3 transformer 3-4 x 0.1 }
      measurements Meters on Chain { flow 1-2 injection 4 }
      study Base on Chain { use Meters zero-injection auto model dc max-sori }
      """;

  private Rehearsal() {}

  /** {@code unsign FOLDER JAR...} or {@code run FOLDER}. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    if (arguments[0].equals("run")) {
      Main.hasten();
      System.exit(run(folder));
    }
    for (int i = 2; i < arguments.length; i++) {
      unsign(new File(arguments[i]), folder.resolve(new File(arguments[i]).getName()));
    }
  }

  private static int run(Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("rehearsal.m"), CASE).toString();
    String grid = folder.resolve("rehearsal.grid").toString();
    String study = Files.writeString(folder.resolve("study.grid"), STUDY).toString();
    try (PrintWriter unread = new PrintWriter(Writer.nullWriter())) {
      return Stream.of(
              List.of("place", file),
              List.of(
                  "place", file, "--zero-injection", "auto", "--model", "dc", "--format", "json"),
              List.of("check", file, "--pmus", "1,3,5"),
              List.of("convert", file, grid),
              List.of("place", grid),
              List.of("place", study))
          .mapToInt(words -> Main.run(unread, unread, words.toArray(String[]::new)))
          .max()
          .orElseThrow();
    }
  }

  /** The JVM does not archive signed classes, and checks their signatures at each start. */
  private static void unsign(File jar, Path copy) throws IOException {
    try (JarFile in = new JarFile(jar, false);
        JarOutputStream out =
            new JarOutputStream(
                new BufferedOutputStream(Files.newOutputStream(copy)),
                withoutDigests(in.getManifest()))) {
      for (JarEntry entry : Collections.list(in.entries())) {
        if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
          out.putNextEntry(new JarEntry(entry.getName()));
          try (InputStream content = in.getInputStream(entry)) {
            content.transferTo(out);
          }
        }
      }
    }
  }

  private static Manifest withoutDigests(Manifest manifest) {
    manifest.getEntries().clear();
    return manifest;
  }
}
