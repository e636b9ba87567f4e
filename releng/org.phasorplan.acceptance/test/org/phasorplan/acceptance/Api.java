package org.phasorplan.acceptance;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiHasChangeStatus;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares the exported Java API of two installations, by japicmp. */
final class Api {
  private Api() {}

  static List<File> jars(Path home, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
      return files
          .map(Path::toFile)
          .filter(file -> file.isFile() && file.getName().startsWith(prefix))
          .sorted()
          .toList();
    }
  }

  /** The exported packages, each with the bundle that exports it. */
  static Map<String, String> exports(Path home, boolean internalToo) throws IOException {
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
  static List<String> breaks(Path old, Path next) throws IOException {
    Set<String> exported = exports(old, false).keySet();
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : compare(old, next)) {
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

  /** What is new in the API, and has no {@code @since} in its source. */
  static List<String> unmarked(Path old, Path next) throws IOException {
    Map<String, String> exported = exports(next, false);
    List<String> unmarked = new ArrayList<>();
    for (JApiClass type : compare(old, next)) {
      String name = type.getFullyQualifiedName();
      String bundle = exported.get(name.substring(0, name.lastIndexOf('.')));
      Path file =
          Installation.ROOT.resolve(
              "bundles/" + bundle + "/src/" + name.split("\\$")[0].replace('.', '/') + ".java");
      // Generated code has no such file.
      if (!Files.exists(file)
          || type.getNewClass()
              .filter(known -> Modifier.isPublic(known.getModifiers()))
              .isEmpty()) {
        continue;
      }
      String source = Files.readString(file);
      Stream<String> added =
          type.getChangeStatus() == JApiChangeStatus.NEW
              ? Stream.of(name.replaceFirst(".*[.$]", ""))
              : Stream.concat(
                  Stream.<JApiBehavior>concat(
                          type.getMethods().stream(), type.getConstructors().stream())
                      .filter(
                          member ->
                              isNewApi(member)
                                  && !member
                                      .getSyntheticModifier()
                                      .getValueNew()
                                      .equals("SYNTHETIC"))
                      .map(member -> member.getName().replaceFirst(".*[.$]", "")),
                  type.getFields().stream().filter(Api::isNewApi).map(field -> field.getName()));
      added
          .filter(member -> !isMarked(source, member))
          .forEach(member -> unmarked.add(name + " " + member));
    }
    return unmarked;
  }

  private static <T extends JApiHasChangeStatus & JApiHasAccessModifier> boolean isNewApi(
      T member) {
    return member.getChangeStatus() == JApiChangeStatus.NEW
        && member
            .getAccessModifier()
            .getNewModifier()
            .filter(access -> access.getLevel() >= AccessModifier.PROTECTED.getLevel())
            .isPresent();
  }

  /** A record's component says "(since" in its own line of the record's comment. */
  private static boolean isMarked(String source, String member) {
    return Pattern.compile(
            "(@since|\\(since|@Override)([^;{=]*@\\w+\\([^)]*\\))?[^;{=]*\\b"
                + member
                + "\\b|@param "
                + member
                + "\\b[^@]*\\(since")
        .matcher(source)
        .find();
  }

  private static List<JApiClass> compare(Path old, Path next) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    jars(Installation.HOME, "").stream()
        .filter(jar -> !jar.getName().startsWith("org.phasorplan."))
        .forEach(jar -> options.getClassPathEntries().add(jar.getPath()));
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    return new JarArchiveComparator(options).compare(archives(old), archives(next));
  }

  private static List<JApiCmpArchive> archives(Path home) throws IOException {
    return jars(home, "org.phasorplan.").stream().map(jar -> new JApiCmpArchive(jar, "0")).toList();
  }
}
