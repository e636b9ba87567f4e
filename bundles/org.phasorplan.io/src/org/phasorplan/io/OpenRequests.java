package org.phasorplan.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.phasorplan.core.InputException;

/**
 * Files that the command line asks a workbench to open, whether that is running or about to start.
 */
public final class OpenRequests {
  private static final String SUFFIX = ".open";

  private final Path folder;

  public OpenRequests(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("phasorplan");
  }

  /**
   * @throws InputException if the workspace cannot be written
   */
  public void add(Path file) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          folder.toString(), 0, 0, "the folder cannot be made: " + OutputFile.reason(e));
    }
    new OutputFile(folder.resolve(UUID.randomUUID() + SUFFIX), List.of())
        .write(file.toAbsolutePath().normalize().toString());
  }

  /** Returns the files that were asked for, each once. */
  public List<Path> take() throws IOException {
    List<Path> files = new ArrayList<>();
    File[] requests = folder.toFile().listFiles((parent, name) -> name.endsWith(SUFFIX));
    for (File request : requests == null ? new File[0] : requests) {
      files.add(Path.of(Files.readString(request.toPath())));
      Files.delete(request.toPath());
    }
    return files;
  }
}
