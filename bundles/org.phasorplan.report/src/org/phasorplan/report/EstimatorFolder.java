package org.phasorplan.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.io.OutputFile;

/**
 * The files that hand a plan over to a state estimator.
 *
 * @since 0.2
 */
public final class EstimatorFolder {
  private static final String MEASUREMENTS = "measurements.csv";

  /** The names of all that is written. */
  public static final List<String> FILES =
      List.of(MEASUREMENTS, "jacobian.mtx", "weights.mtx", "rows.csv", "states.csv");

  private final Path folder;
  private final Supplier<Collection<Path>> inputs;

  /**
   * Checks the place at once, so that no work is done in vain. The folder need not exist yet.
   *
   * @param inputs the files that must not be replaced
   * @throws InputException if the files cannot be written there
   */
  public EstimatorFolder(Path folder, Study study, Supplier<Collection<Path>> inputs) {
    this.folder = folder;
    this.inputs = inputs;
    check(study);
  }

  private void check(Study study) {
    Path existing = folder.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw refusal(existing + " is not a folder that can be written to");
    }
    for (String name : FILES) {
      if (Files.exists(folder.resolve(name))) {
        file(name);
        if (name.equals(MEASUREMENTS) && !isOurs(folder.resolve(name))) {
          throw refusal("it holds a " + name + " of another kind, which would be lost");
        }
        if (!study.allowsAccuracy() && !name.equals(MEASUREMENTS)) {
          throw refusal(
              "it holds an earlier "
                  + name
                  + ", and a new one needs impedances, but "
                  + study.network().describeLackOfImpedances());
        }
      }
    }
  }

  /** Users give their tables of meters the same name. */
  private static boolean isOurs(Path table) {
    try (InputStream bytes = Files.newInputStream(table)) {
      return new String(bytes.readNBytes(64), StandardCharsets.UTF_8).contains("measurement,kind,");
    } catch (IOException e) {
      return false;
    }
  }

  private OutputFile file(String name) {
    return new OutputFile(folder.resolve(name), inputs.get());
  }

  private InputException refusal(String cause) {
    return new InputException(
        folder.toString(), 0, 0, "the estimator's files are not written: " + cause);
  }

  /** Of the answer's plan, with the numbers and stages that its order gives the devices. */
  public void write(StudyReport report, Consumer<String> warn) {
    Optional<Placement> placement = report.subject();
    if (placement.isEmpty()) {
      warn.accept("the estimator's files are not written, since the answer has no plan");
    } else {
      write(placement.get(), report.frames(), warn);
    }
  }

  public void write(Placement placement, Consumer<String> warn) {
    write(placement, List.of(), warn);
  }

  private void write(Placement placement, List<Frame> frames, Consumer<String> warn) {
    Study study = placement.study();
    EstimatorTables tables = new EstimatorTables(placement, Purchase.of(placement, frames));
    List<String> texts =
        study.allowsAccuracy()
            ? List.of(
                tables.measurements(),
                tables.jacobian(),
                tables.weights(),
                tables.rows(),
                tables.states())
            : List.of(tables.measurements());
    check(study);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw refusal("the folder cannot be made");
    }
    for (int i = 0; i < texts.size(); i++) {
      file(FILES.get(i)).write(texts.get(i));
    }
    if (!study.allowsAccuracy()) {
      warn.accept(
          "only "
              + MEASUREMENTS
              + " is written: the Jacobian needs impedances, and "
              + study.network().describeLackOfImpedances()
              + "; use the model dc-unit");
    }
    if (study.has(Settings.ALSO)) {
      warn.accept(
          "the estimator's files are those of network "
              + study.network().name()
              + ", and not of the study's other states");
    }
  }
}
