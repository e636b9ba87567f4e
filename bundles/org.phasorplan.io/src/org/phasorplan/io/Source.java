package org.phasorplan.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Suggestions;

/** An input file. This is the one place that turns bytes into text. */
public final class Source {
  private static final long MAX_BYTES = 1L << 30;

  private final Path path;
  private final Consumer<Problem> warnings;
  private @Nullable String text;

  private Source(Path path, Consumer<Problem> warnings) {
    this.path = path;
    this.warnings = warnings;
  }

  /**
   * @param warnings hears of whatever is doubtful in the file
   */
  public static Source of(Path path, Consumer<Problem> warnings) {
    return new Source(path, warnings);
  }

  /** A file that this one includes, whose warnings go the same way. */
  public Source other(Path file) {
    return new Source(file, warnings);
  }

  /** Refuses a name that would make the system reach another machine. */
  public static void checkLocal(String name) {
    if (name.matches("(?s)([a-zA-Z][a-zA-Z0-9+.-]+://|[\\\\/]{2}).*")) {
      throw new InputException("'" + name + "' is an address; only local files are read");
    }
  }

  /** The most bytes that are read into memory for one file: the limit, or less in a small heap. */
  public static long maxBytes() {
    return Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 5);
  }

  /** Why something is too large to read. */
  public static String tooLarge(String what) {
    return what
        + " is larger than "
        + (maxBytes() >> 20)
        + " MB"
        + (maxBytes() < MAX_BYTES
            ? ", a fifth of Java's memory; the limit is "
                + (MAX_BYTES >> 20)
                + " MB with JAVA_OPTS=-Xmx6g"
            : ", the limit");
  }

  /** Whether this is a folder or a zip archive, and so has no text. */
  public boolean isContainer() {
    if (!Files.isRegularFile(path)) {
      return Files.isDirectory(path);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether the text starts so, after any blanks. */
  public boolean startsWith(String start) {
    String all = text();
    int first = 0;
    while (first < all.length() && Character.isWhitespace(all.charAt(first))) {
      first++;
    }
    return all.startsWith(start, first);
  }

  public Path path() {
    return path;
  }

  /** The file's name without its folder and extension. */
  public String stem() {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName())
        .replaceFirst(Files.isDirectory(path) ? "$^" : "(?<=.)\\.[^.]*$", "");
  }

  /** The extension in lower case, or the empty string. */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** The content, with each line ended by a line feed alone. */
  public String text() {
    String known = text;
    if (known == null) {
      known = original();
      known = known.indexOf('\r') < 0 ? known : known.replace("\r\n", "\n").replace('\r', '\n');
      text = known;
    }
    return known;
  }

  /** The content with its own line ends, as an editor holds it. */
  public String original() {
    return decode(bytes());
  }

  /** An error to throw; line and column count from 1, and are 0 where unknown. */
  public InputException error(int line, int column, String message) {
    return new InputException(path.toString(), line, column, message);
  }

  public void warn(int line, int column, String message) {
    warnings.accept(Problem.warning(path.toString(), line, column, message));
  }

  /** Throws all the problems if one is an error, and else passes them on as warnings. */
  public void report(List<Problem> problems) {
    if (problems.stream().anyMatch(Problem::isError)) {
      throw new InputException(problems);
    }
    problems.forEach(warnings);
  }

  /** Runs {@code step}. An error that it throws without a place is put at this line. */
  public void at(int line, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      throw e.at(path.toString(), line, 0);
    }
  }

  private byte[] bytes() {
    if (Files.isDirectory(path)) {
      throw error(0, 0, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = Files.size(path) > maxBytes() ? new byte[0] : in.readNBytes((int) maxBytes());
      if (in.read() >= 0) {
        throw error(0, 0, tooLarge("the file"));
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw error(
          0,
          0,
          "there is no such file"
              + Suggestions.hint(String.valueOf(path.getFileName()), siblings()));
    } catch (IOException e) {
      throw error(0, 0, "the file cannot be read: " + OutputFile.reason(e));
    }
  }

  private List<String> siblings() {
    String[] names = path.toAbsolutePath().resolveSibling(".").toFile().list();
    return names == null ? List.of() : Arrays.stream(names).sorted().toList();
  }

  private String decode(byte[] bytes) {
    if (bytes.length >= 2
        && (bytes[0] == 0
            || bytes[1] == 0
            || (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE)) {
      boolean bigEndian = bytes[0] == 0 || bytes[0] == (byte) 0xFE;
      return withoutMark(
          new String(bytes, bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE));
    }
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    if (utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes)) {
      return withoutMark(utf8);
    }
    int line =
        1 + (int) utf8.substring(0, utf8.indexOf('\uFFFD')).chars().filter(c -> c == '\n').count();
    warn(
        line,
        0,
        "the file is not UTF-8, and is read as Windows-1252; save it as UTF-8 if names look wrong");
    return new String(bytes, Charset.forName("windows-1252"));
  }

  private static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
