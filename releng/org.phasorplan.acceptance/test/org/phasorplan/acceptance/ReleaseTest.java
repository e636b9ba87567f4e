package org.phasorplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Programs that were written against the release keep working. */
@EnabledOnOs(OS.LINUX)
@ResourceLock(Installation.WORKBENCH)
class ReleaseTest {
  @TempDir Path folder;

  private static Path release() {
    String release = System.getProperty("phasorplan.release", "");
    Assumptions.assumeTrue(
        !release.isEmpty() || Installation.IS_CI,
        "set -Dphasorplan.release to what releng/build-release prints");
    assertTrue(Files.isDirectory(Path.of(release, "plugins")), "the release is not built");
    return Path.of(release);
  }

  private static List<File> jars(Path home, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
      return files
          .map(Path::toFile)
          .filter(file -> file.isFile() && file.getName().startsWith(prefix))
          .sorted()
          .toList();
    }
  }

  /** The exported packages, each with the bundle that exports it. */
  private static Map<String, String> exports(Path home, boolean internalToo) throws IOException {
    Map<String, String> packages = new TreeMap<>();
    for (File file : jars(home, "org.phasorplan.")) {
      try (JarFile jar = new JarFile(file)) {
        String header =
            Objects.toString(jar.getManifest().getMainAttributes().getValue("Export-Package"), "");
        Arrays.stream(header.replaceAll("\"[^\"]*\"", "").split(","))
            .filter(clause -> !clause.isBlank() && (internalToo || !clause.contains(";x-")))
            .forEach(
                clause -> packages.put(clause.split(";")[0].strip(), file.getName().split("_")[0]));
      }
    }
    return packages;
  }

  /**
   * What would stop a program that was compiled against one installation from linking with another.
   */
  private static List<String> breaks(Path old, Path next) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    jars(Installation.HOME, "").stream()
        .filter(jar -> !jar.getName().startsWith("org.phasorplan."))
        .forEach(jar -> options.getClassPathEntries().add(jar.getPath()));
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    Set<String> exported = exports(old, false).keySet();
    List<String> breaks = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(options).compare(archives(old), archives(next))) {
      String name = type.getFullyQualifiedName();
      boolean isApi =
          exported.contains(name.substring(0, name.lastIndexOf('.')))
              && type.getOldClass()
                  .filter(known -> Modifier.isPublic(known.getModifiers()))
                  .isPresent();
      // Only EMF implements the metamodel's interfaces, so those may grow.
      boolean mayGrow = name.matches("org\\.phasorplan\\.model\\.[A-Z].*");
      Stream.of(
              List.of(type),
              type.getMethods(),
              type.getConstructors(),
              type.getFields(),
              type.getInterfaces(),
              List.of(type.getSuperclass()))
          .<JApiCompatibility>flatMap(List::stream)
          .filter(
              member ->
                  isApi
                      && (!(member instanceof JApiBehavior method)
                          || method
                              .getAccessModifier()
                              .getOldModifier()
                              .filter(
                                  access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
                              .isEmpty()))
          .forEach(
              member ->
                  member.getCompatibilityChanges().stream()
                      .filter(
                          change ->
                              !change.isBinaryCompatible()
                                  || !mayGrow
                                      && change.getType()
                                          == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE)
                      // A default method breaks only a class that inherits another of its
                      // signature.
                      .filter(
                          change ->
                              change.getType() != JApiCompatibilityChangeType.METHOD_NEW_DEFAULT)
                      .forEach(
                          change ->
                              breaks.add(
                                  name
                                      + (member instanceof JApiBehavior method
                                          ? "." + method.getName()
                                          : "")
                                      + ": "
                                      + change.getType())));
    }
    return breaks;
  }

  private static List<JApiCmpArchive> archives(Path home) throws IOException {
    return jars(home, "org.phasorplan.").stream().map(jar -> new JApiCmpArchive(jar, "0")).toList();
  }

  @Test
  void theExportedApiIsWhole() throws IOException {
    Map<String, String> released = exports(release(), false);
    assertEquals("org.phasorplan.core", released.get("org.phasorplan.core.solver"));
    Map<String, String> kept = exports(Installation.HOME, true);
    kept.keySet().retainAll(released.keySet());
    assertEquals(released, kept);
    assertEquals(List.of(), breaks(release(), Installation.HOME));
  }

  /** Going back to the release loses what was added since, and the comparison must see that. */
  @Test
  void theComparisonSeesARemovedMethod() throws IOException {
    assertTrue(
        breaks(Installation.HOME, release())
            .contains("org.phasorplan.core.solver.Result.proof: METHOD_REMOVED"));
  }

  @Test
  void aSolverBuiltAgainstTheReleaseRuns() throws IOException {
    Path dropins = folder.resolve("dropins");
    assertEquals(
        new Installation.Outcome(0, "", ""),
        Installation.run(
            folder,
            Map.of(),
            "sh",
            release().resolve("examples/greedy-solver/build.sh"),
            release(),
            dropins));
    Installation.Outcome outcome =
        Installation.phasorplan(
            folder,
            Map.of("PHASORPLAN_DROPINS", dropins.toString()),
            "place",
            release().resolve("examples/valley.grid"),
            "--network",
            "Valley",
            "--solver",
            "greedy");
    assertTrue(
        outcome.code() == 0
            && outcome.out().contains("PMUs, feasible")
            && outcome.out().contains("greedy"),
        outcome.toString());
  }
}
