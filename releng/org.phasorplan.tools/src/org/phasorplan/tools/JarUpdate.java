package org.phasorplan.tools;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the classes that the quick build has compiled into the product's jars. */
public final class JarUpdate {
  private JarUpdate() {}

  /** {@code BUNDLES-FOLDER JAR...} */
  public static void main(String[] arguments) throws IOException {
    for (String jar : List.of(arguments).subList(1, arguments.length)) {
      String bundle = String.valueOf(Path.of(jar).getFileName()).split("_")[0];
      if (Files.isDirectory(Path.of(arguments[0], bundle, "src"))
          || Files.isDirectory(Path.of(arguments[0], bundle, "src-gen"))) {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of(jar))) {
          update(Path.of(arguments[0], bundle, "target", "classes"), zip.getPath("/"));
        }
      }
    }
  }

  /** A jar in which nothing changes is not written again. */
  private static void update(Path compiled, Path packed) throws IOException {
    Set<String> old = classes(packed);
    for (String name : classes(compiled)) {
      byte[] code = Files.readAllBytes(compiled.resolve(name));
      if (!old.remove(name) || !Arrays.equals(code, Files.readAllBytes(packed.resolve(name)))) {
        Files.createDirectories(packed.resolve(name).resolveSibling(".").normalize());
        Files.write(packed.resolve(name), code);
      }
    }
    for (String name : old) {
      Files.delete(packed.resolve(name));
    }
  }

  private static Set<String> classes(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".class"))
          .collect(Collectors.toCollection(HashSet::new));
    }
  }
}
