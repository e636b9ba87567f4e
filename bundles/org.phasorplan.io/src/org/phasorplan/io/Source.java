package org.phasorplan.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.TableChoices;

/** An input file, on the disk or in an archive. All reading goes through here. */
public final class Source {
  private static final long MAX_BYTES = 1L << 30;

  private static final int HEAD = 128;

  private final Path path;
  private final Consumer<Problem> warnings;
  private final Optional<Charset> encoding;

  /** The bytes of a file in an archive, which is not on the disk. */
  private final Optional<byte[]> unpacked;

  private final Choices choices;
  private final Inputs inputs;

  private final Set<Problem> told = new HashSet<>();
  private @Nullable String text;
  private @Nullable List<Source> members;

  private Source(
      Path path,
      Consumer<Problem> warnings,
      Optional<Charset> encoding,
      Optional<byte[]> unpacked,
      Choices choices,
      Inputs inputs) {
    this.choices = choices;
    this.inputs = inputs;
    if (unpacked.isEmpty()) {
      inputs.add(path);
    }
    this.path = path;
    this.warnings = warnings;
    this.encoding = encoding;
    this.unpacked = unpacked;
  }

  /**
   * @param warnings hears of whatever is doubtful in the file
   */
  public static Source of(Path path, Consumer<Problem> warnings) {
    return new Source(
        path, warnings, Optional.empty(), Optional.empty(), Choices.NONE, new Inputs());
  }

  /**
   * This file and those that it includes, read in the named encoding unless they are UTF-8 or
   * UTF-16. The empty string names none.
   *
   * @throws InputException if there is no such encoding
   */
  public Source withEncoding(String name) {
    return name.isEmpty()
        ? this
        : new Source(
            path, warnings, Optional.of(Decoding.charset(name)), unpacked, choices, inputs);
  }

  /**
   * This file and those that it includes, with these columns and sheets before any earlier ones.
   * {@link Choices#checkUsed} tells afterwards whether they all had an effect.
   *
   * @param byStatement whether a statement of the language names the file, so that messages use its
   *     words
   * @since 0.2
   */
  public Source withChoices(TableChoices chosen, boolean byStatement) {
    return new Source(
        path, warnings, encoding, unpacked, choices.with(chosen, byStatement), inputs);
  }

  /**
   * Reads the file with the columns and sheets that a statement names, and refuses those that have
   * no effect.
   *
   * @since 0.2
   */
  public <T> T readWith(TableChoices chosen, Function<Source, T> reader) {
    Source source = withChoices(chosen, true);
    T content = reader.apply(source);
    at(0, source.choices::checkUsed);
    return content;
  }

  /**
   * @since 0.2
   */
  public Choices choices() {
    return choices;
  }

  /**
   * Says what was made of this file's tables.
   *
   * @param purpose what the file was read for, since one workbook may serve several
   * @since 0.2
   */
  public void tell(String purpose, List<Reading> tables) {
    inputs.put(path, purpose, tables);
  }

  /**
   * What was made of the tables of all {@link #files}.
   *
   * @since 0.2
   */
  public List<Reading> readings() {
    return inputs.readings();
  }

  /** Refuses what {@link #withEncoding} would. */
  public static void checkEncoding(String name) {
    if (!name.isEmpty()) {
      Decoding.charset(name);
    }
  }

  /** A file that this one includes, whose warnings go the same way. */
  public Source other(Path file) {
    return other(file, warnings);
  }

  /**
   * The same, with its own listener for warnings.
   *
   * @since 0.2
   */
  public Source other(Path file, Consumer<Problem> listener) {
    return new Source(file, listener, encoding, Optional.empty(), choices, inputs);
  }

  /**
   * Every file that was named through this source, or through any that has the same first one. No
   * output may replace these.
   *
   * @since 0.2
   */
  public List<Path> files() {
    return inputs.files();
  }

  Source inside(Path name, byte[] content) {
    return new Source(name, warnings, encoding, Optional.of(content), choices, inputs);
  }

  /** The files in this folder or zip archive, and in the folders and archives inside it. */
  public List<Source> members() {
    List<Source> known = members;
    if (known == null) {
      known = new Archive(this).members();
      members = known;
    }
    return List.copyOf(known);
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
    return Files.isDirectory(path) || startsWithBytes("PK\3\4");
  }

  /** Whether the file starts with these bytes, given as characters. It is not decoded for that. */
  public boolean startsWithBytes(String start) {
    // Looking into a pipe would use its start up.
    if (unpacked.isEmpty() && !Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = open()) {
      return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).startsWith(start);
    } catch (IOException e) {
      return false;
    }
  }

  /** Unpacks gzip on the way. */
  private InputStream open() throws IOException {
    InputStream plain =
        unpacked.isPresent()
            ? new ByteArrayInputStream(unpacked.get())
            : Files.newInputStream(path);
    PushbackInputStream in = new PushbackInputStream(plain, 2);
    try {
      byte[] start = in.readNBytes(2);
      in.unread(start);
      return Arrays.equals(start, new byte[] {0x1F, (byte) 0x8B}) ? new GZIPInputStream(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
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
        .replaceFirst(Files.isDirectory(path) ? "$^" : "(?i)(?<=.)\\.[^.]*(\\.gz)?$", "");
  }

  /** The extension in lower case, which for a gzip file is that of its content. */
  public String extension() {
    return extension(Path.of(String.valueOf(path.getFileName()).replaceFirst("(?i)\\.gz$", "")));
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
    return Decoding.text(bytes(), encoding, this);
  }

  /** An error to throw; line and column count from 1, and are 0 where unknown. */
  public InputException error(int line, int column, String message) {
    return new InputException(path.toString(), line, column, message);
  }

  public void warn(int line, int column, String message) {
    Problem warning = Problem.warning(path.toString(), line, column, message);
    if (told.add(warning)) {
      warnings.accept(warning);
    }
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

  /** The content, within the limit on size, and unpacked if it is gzip. */
  public byte[] bytes() {
    if (Files.isDirectory(path)) {
      throw error(0, 0, "this is a folder, not a file");
    }
    try (InputStream in = open()) {
      byte[] bytes =
          unpacked.isEmpty() && Files.size(path) > maxBytes()
              ? new byte[0]
              : in.readNBytes((int) maxBytes());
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
    } catch (EOFException | ZipException e) {
      throw error(0, 0, "the gzip file is damaged; is it cut off?");
    } catch (IOException e) {
      throw error(0, 0, "the file cannot be read: " + OutputFile.reason(e));
    }
  }

  private List<String> siblings() {
    String[] names = path.toAbsolutePath().resolveSibling(".").toFile().list();
    return names == null ? List.of() : Arrays.stream(names).sorted().toList();
  }
}
