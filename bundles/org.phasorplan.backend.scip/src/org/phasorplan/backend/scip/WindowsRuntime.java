package org.phasorplan.backend.scip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Microsoft's C++ runtime. With one before 14.40, a library that is built with a later compiler
 * loads, and then ends the process at its first lock. Many JDKs bring such an old one along, which
 * Windows prefers to its own.
 */
final class WindowsRuntime {
  private static final String FILE = "msvcp140.dll";
  private static final int LEAST_MINOR_VERSION = 40;

  /** What a library's fixed version record starts with. The minor version is 8 bytes further. */
  private static final String VERSION_SIGNATURE = "\u00bd\u0004\u00ef\u00fe";

  private WindowsRuntime() {}

  static Optional<String> whyOutdated() throws IOException {
    return whyOutdated(
        List.of(
            Path.of(System.getProperty("java.home"), "bin"),
            Path.of(String.valueOf(System.getenv("SystemRoot")), "System32")));
  }

  /**
   * @param folders in the order in which Windows searches them
   */
  static Optional<String> whyOutdated(List<Path> folders) throws IOException {
    Optional<Path> library =
        folders.stream()
            .map(folder -> folder.resolve(FILE))
            .filter(Files::isRegularFile)
            .findFirst();
    if (library.isEmpty()) {
      return Optional.of(
          "it needs Microsoft's Visual C++ Redistributable, 14."
              + LEAST_MINOR_VERSION
              + " or later");
    }
    String bytes = Files.readString(library.get(), StandardCharsets.ISO_8859_1);
    int record = bytes.lastIndexOf(VERSION_SIGNATURE);
    int minor = record < 0 ? 0 : bytes.charAt(record + 8);
    return minor >= LEAST_MINOR_VERSION
        ? Optional.empty()
        : Optional.of(
            "it needs Microsoft's C++ runtime 14."
                + LEAST_MINOR_VERSION
                + " or later, and "
                + library.get()
                + " is 14."
                + minor
                + "; update "
                + (library.get().equals(folders.get(0).resolve(FILE))
                    ? "Java"
                    : "the Visual C++ Redistributable"));
  }
}
