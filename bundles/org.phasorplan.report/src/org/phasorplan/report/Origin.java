package org.phasorplan.report;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.phasorplan.core.InputException;

/**
 * Where some answers come from.
 *
 * @param source the name of the file that declares their studies
 * @param inputs the {@link #checksum} of each file that was read, by its path, the source first
 * @param command the words after {@code phasorplan}; none if no command repeats it
 * @since 0.2
 */
public record Origin(String source, Map<String, String> inputs, List<String> command) {
  public Origin {
    inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    command = List.copyOf(command);
  }

  @Override
  public Map<String, String> inputs() {
    return new LinkedHashMap<>(inputs);
  }

  /** Reads the files once more. A folder or a pipe has no checksum. */
  public static Map<String, String> checksums(Collection<Path> files) {
    Map<String, String> sums = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        if (Files.exists(file)) {
          sums.put(
              file.toString(), Files.isRegularFile(file) ? checksum(Files.readAllBytes(file)) : "");
        }
      } catch (IOException e) {
        throw new InputException(file.toString(), 0, 0, "the file cannot be read again");
      }
    }
    return sums;
  }

  /** By SHA-256. */
  public static String checksum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** That of the running product. */
  public static String version() {
    try (InputStream in =
        new URL(
                String.valueOf(Origin.class.getResource("Origin.class"))
                    .replace("org/phasorplan/report/Origin.class", JarFile.MANIFEST_NAME))
            .openStream()) {
      return String.valueOf(new Manifest(in).getMainAttributes().getValue("Bundle-Version"));
    } catch (IOException e) {
      return "(not packaged)";
    }
  }

  List<Fact> facts(LocalDate date, String version) {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("Date", date.toString()), new Fact("Version", "PhasorPlan " + version)));
    facts.addAll(
        Facts.all(
            "Input",
            inputs.entrySet().stream()
                .map(
                    input ->
                        input.getKey().replaceFirst(".*[/\\\\](?=.)", "")
                            + (input.getValue().isEmpty() ? "" : ", SHA-256 " + input.getValue()))
                .toList()));
    if (!command.isEmpty()) {
      facts.add(
          new Fact(
              "Command",
              command.stream()
                  .map(Origin::forShell)
                  .collect(Collectors.joining(" ", "phasorplan ", ""))));
    }
    return facts;
  }

  private static String forShell(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  void addTo(Map<String, Object> data) {
    data.putIfAbsent("version", version());
    data.putIfAbsent(
        "inputs",
        inputs.entrySet().stream()
            .map(
                input ->
                    OrderPart.object(List.of("file", "sha256"), input.getKey(), input.getValue()))
            .toList());
    data.putIfAbsent("command", command);
  }
}
