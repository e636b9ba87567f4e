package org.phasorplan.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.UUID;
import org.phasorplan.core.InputException;

/** A file that is written whole or not at all, and never over an input. */
public final class OutputFile {
  private final Path path;

  /**
   * Checks the place at once, so that no work is done for a file that cannot be written.
   *
   * @throws InputException if it is one of the inputs, is no plain file, or its folder is missing
   */
  public OutputFile(Path path, Collection<Path> inputs) {
    this.path = path;
    try {
      for (Path input : inputs) {
        if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
          throw refusal("it is an input");
        }
      }
    } catch (IOException e) {
      throw refusal(reason(e));
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw refusal("it is not a plain file");
    }
    if (!Files.isDirectory(path.toAbsolutePath().resolveSibling("."))) {
      throw refusal("its folder does not exist");
    }
  }

  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  public void write(byte[] content) {
    try {
      Path target = Files.exists(path) ? path.toRealPath() : path;
      Path draft = target.resolveSibling(".phasorplan-" + UUID.randomUUID() + ".tmp");
      try {
        Files.write(draft, content, StandardOpenOption.CREATE_NEW);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw refusal(reason(e));
    }
  }

  private InputException refusal(String reason) {
    return new InputException(path.toString(), 0, 0, "the file is not written: " + reason);
  }

  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? "the file system refuses it" : reason;
  }
}
