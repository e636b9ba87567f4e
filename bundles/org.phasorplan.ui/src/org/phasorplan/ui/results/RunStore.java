package org.phasorplan.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.phasorplan.core.InputException;
import org.phasorplan.io.OutputFile;
import org.phasorplan.io.Source;
import org.phasorplan.model.Run;
import org.phasorplan.model.xmi.RunXmi;
import org.phasorplan.ui.Ui;

/**
 * The kept runs of one file, each as XMI in its project's part of the workspace's metadata. Only
 * jobs may call it.
 */
final class RunStore {
  /** Of each study, so many runs without a name are kept. */
  private static final int UNNAMED = 20;

  /** The folder that a file had last. A property follows its file through a renaming or a copy. */
  private static final QualifiedName FOLDER = new QualifiedName(Ui.PLUGIN, "runs");

  /**
   * @param written when its file was
   */
  record Kept(Path file, FileTime written, Run run) {}

  private final Path folder;

  RunStore(IFile source) throws CoreException {
    Path all =
        Objects.requireNonNull(source.getProject().getWorkingLocation(Ui.PLUGIN))
            .toPath()
            .resolve("runs");
    String name = source.getProjectRelativePath().toPortableString();
    String before = source.getPersistentProperty(FOLDER);
    folder = all.resolve(name);
    try {
      if (before != null
          && !source.getProject().getFile(before).exists()
          && Files.exists(all.resolve(before))
          && !Files.exists(folder)) {
        Files.createDirectories(folder.resolveSibling("."));
        Files.move(all.resolve(before), folder);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    if (!name.equals(before)) {
      source.setPersistentProperty(FOLDER, name);
    }
  }

  /**
   * The latest first.
   *
   * @param known those that need not be read again
   */
  List<Kept> list(List<Kept> known, Consumer<String> damaged) {
    Map<Path, Kept> read = known.stream().collect(Collectors.toMap(Kept::file, kept -> kept));
    List<Kept> all = new ArrayList<>();
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file :
          files
              .filter(each -> Source.extension(each).equals("xmi"))
              .sorted(Comparator.reverseOrder())
              .toList()) {
        try {
          FileTime written = Files.getLastModifiedTime(file);
          if (read.containsKey(file) && read.get(file).written.equals(written)) {
            all.add(read.get(file));
          } else {
            RunXmi.read(Source.of(file, warning -> {}))
                .forEach(run -> all.add(new Kept(file, written, run)));
          }
        } catch (InputException e) {
          damaged.accept("A kept run is left out: " + e.getMessage());
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return all;
  }

  /** Drops the oldest of its study that have no name. */
  List<Kept> add(Run run, List<Kept> known) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw failure(e);
    }
    List<Kept> before = new ArrayList<>(list(known, message -> {}));
    long number = System.currentTimeMillis();
    while (Files.exists(folder.resolve(number + ".xmi"))) {
      number++;
    }
    before.add(0, save(folder.resolve(number + ".xmi"), run));
    before.stream()
        .filter(kept -> kept.run.getName() == null && kept.run.getStudy().equals(run.getStudy()))
        .skip(UNNAMED)
        .forEach(this::delete);
    return before;
  }

  Kept save(Path file, Run run) {
    new OutputFile(file, List.of()).write(RunXmi.toBytes(List.of(run)));
    try {
      return new Kept(file, Files.getLastModifiedTime(file), run);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void delete(Kept kept) {
    try {
      Files.deleteIfExists(kept.file);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private InputException failure(IOException e) {
    return new InputException(
        folder.toString(), 0, 0, "the runs cannot be kept: " + e.getMessage());
  }
}
