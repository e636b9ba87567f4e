package org.phasorplan.backend.scip;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;

/** Loads the native libraries of OR-Tools, which hold SCIP. */
final class Natives {
  /**
   * Windows does not look for a library beside the one that needs it. Each needs only earlier ones.
   */
  private static final List<String> WINDOWS_LIBRARIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private Natives() {}

  /** Returns why they do not load, if so. */
  static Optional<String> load() {
    try {
      if (System.getProperty("os.name").startsWith("Windows")) {
        Optional<String> outdated = WindowsRuntime.whyOutdated();
        if (outdated.isPresent()) {
          return outdated;
        }
        loadUnpackedOnWindows();
      }
      Loader.loadNativeLibraries();
      return MPSolver.supportsProblemType(
              MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING)
          ? Optional.empty()
          : Optional.of("this OR-Tools is built without it");
    } catch (IOException | URISyntaxException | RuntimeException | LinkageError e) {
      return Optional.of(
          "its native library for "
              + System.getProperty("os.name")
              + " on "
              + System.getProperty("os.arch")
              + " is missing, or does not load");
    }
  }

  /** OR-Tools does this itself for libraries that are still in their jar. */
  private static void loadUnpackedOnWindows() throws IOException, URISyntaxException {
    URL found = Loader.class.getResource("/ortools-win32-x86-64/jniortools.dll");
    if (found != null && !found.getProtocol().equals("jar")) {
      File jni =
          found.getProtocol().equals("file")
              ? new File(found.toURI())
              : new File(FileLocator.toFileURL(found).getPath());
      for (String library : WINDOWS_LIBRARIES) {
        System.load(new File(jni.getParent(), System.mapLibraryName(library)).getPath());
      }
    }
  }
}
