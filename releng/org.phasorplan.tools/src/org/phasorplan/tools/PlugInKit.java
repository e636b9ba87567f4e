package org.phasorplan.tools;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes the Maven repository that the archive brings along for plug-ins. Its snapshots have a
 * time, since Maven would else keep the first that it has ever copied.
 */
public final class PlugInKit {
  private static final String KIT = "plug-in-kit";

  private final Path repository;
  private final String version;
  private final String time =
      DateTimeFormatter.ofPattern("yyyyMMdd.HHmmss").format(ZonedDateTime.now(ZoneOffset.UTC));

  private PlugInKit(Path repository, String version) {
    this.repository = repository;
    this.version = version;
  }

  /**
   * {@code BUNDLES-FOLDER REPOSITORY VERSION BUNDLE...}, the bundles without their common prefix.
   */
  public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
    PlugInKit kit = new PlugInKit(Path.of(arguments[1]), arguments[2]);
    StringBuilder dependencies = new StringBuilder();
    for (String bundle : List.of(arguments).subList(3, arguments.length)) {
      String name = "org.phasorplan." + bundle;
      Path folder = Path.of(arguments[0], name);
      kit.deploy(
          name,
          Map.of(
              ".pom",
                  bytes(
                      Files.readString(folder.resolve("library.pom"))
                          .replace("${project.version}", kit.version)),
              ".jar",
                  Files.readAllBytes(folder.resolve("target/" + name + "-" + kit.version + ".jar")),
              "-sources.jar", sources(folder.resolve("src"))));
      dependencies
          .append("    <dependency>")
          .append(kit.coordinates(name))
          .append("</dependency>\n");
    }
    kit.deploy(
        KIT,
        Map.of(
            ".pom",
            bytes(
                "<project xmlns=\"http://maven.apache.org/POM/4.0.0\">\n  <modelVersion>4.0.0</modelVersion>\n  "
                    + kit.coordinates(KIT)
                    + "\n  <packaging>pom</packaging>\n  <dependencies>\n"
                    + dependencies
                    + "  </dependencies>\n</project>\n")));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private String coordinates(String name) {
    return "<groupId>org.phasorplan</groupId><artifactId>"
        + name
        + "</artifactId><version>"
        + version
        + "</version>";
  }

  private static byte[] sources(Path root) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        zip.putNextEntry(
            new ZipEntry(root.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, zip);
      }
    }
    return bytes.toByteArray();
  }

  private void deploy(String name, Map<String, byte[]> byEnding)
      throws IOException, NoSuchAlgorithmException {
    Path folder =
        Files.createDirectories(repository.resolve("org/phasorplan/" + name + "/" + version));
    for (Map.Entry<String, byte[]> file : byEnding.entrySet()) {
      write(
          folder.resolve(name + "-" + version.replace("SNAPSHOT", time + "-1") + file.getKey()),
          file.getValue());
    }
    write(
        folder.resolve("maven-metadata.xml"),
        bytes(
            "<metadata>"
                + coordinates(name)
                + "<versioning><snapshot><timestamp>"
                + time
                + "</timestamp><buildNumber>1</buildNumber></snapshot><lastUpdated>"
                + time.replace(".", "")
                + "</lastUpdated></versioning></metadata>\n"));
  }

  private static void write(Path file, byte[] content)
      throws IOException, NoSuchAlgorithmException {
    Files.write(file, content);
    Files.writeString(
        Path.of(file + ".sha1"),
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content)));
  }
}
