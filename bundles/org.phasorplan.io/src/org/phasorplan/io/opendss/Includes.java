package org.phasorplan.io.opendss;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.io.Source;

/** Finds files as Windows would: with backslashes, and in any letter case. */
final class Includes {
  private Includes() {}

  static Optional<Path> find(Path folder, String name) {
    Source.checkLocal(name);
    try {
      Path wanted = folder.resolve(name.replace('\\', '/'));
      return Stream.of(wanted, Path.of(wanted + ".dss"))
          .map(Includes::inAnyCase)
          .filter(Files::isRegularFile)
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Path inAnyCase(Path wanted) {
    Path found = wanted.isAbsolute() ? wanted.toAbsolutePath().resolve("/") : Path.of("");
    for (Path part : Files.exists(wanted) ? List.<Path>of() : wanted) {
      String[] names =
          Files.exists(found.resolve(part)) ? null : found.toAbsolutePath().toFile().list();
      found =
          found.resolve(
              Arrays.stream(names == null ? new String[0] : names)
                  .sorted()
                  .filter(part.toString()::equalsIgnoreCase)
                  .findFirst()
                  .orElse(part.toString()));
    }
    return Files.exists(wanted) ? wanted : found;
  }

  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }
}
