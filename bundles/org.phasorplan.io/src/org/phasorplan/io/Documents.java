package org.phasorplan.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Rule;
import org.phasorplan.extensions.Extension;
import org.phasorplan.extensions.Extensions;
import org.phasorplan.extensions.PluginException;

/** Opens a file in any format that an installed reader recognises. */
public final class Documents {
  private static final String POINT = "org.phasorplan.io.readers";

  private Documents() {}

  /**
   * @param warnings hears of whatever is doubtful in the file
   * @throws InputException if the file is faulty
   */
  public static Document open(Path path, Consumer<Problem> warnings) {
    return open(Source.of(path, warnings));
  }

  public static Document open(Source source) {
    Extension reader = reader(source);
    Document document = read(source, reader);
    // The model's own validation tells of each lone bus.
    if (!List.of("grid", "xmi").contains(reader.attribute("id"))) {
      LoneBuses.warnOf(document, source);
    }
    return document;
  }

  static Document read(Source source) {
    return read(source, reader(source));
  }

  private static Document read(Source source, Extension chosen) {
    Document document = use(source, chosen, reader -> reader.read(source));
    if (document.networks().stream().anyMatch(network -> network.busCount() == 0)) {
      throw source.error(1, 0, "the file has no bus in service");
    }
    return document;
  }

  /**
   * The rules of a file, for the selectors' network.
   *
   * @throws InputException if the file is faulty, or has none
   * @since 0.2
   */
  public static List<Rule> rules(Source source, BusSelectors selectors) {
    List<Rule> rules = use(source, reader(source), reader -> reader.rules(source, selectors));
    if (rules.isEmpty()) {
      throw source.error(1, 0, "the file declares no rule");
    }
    return rules;
  }

  /** The {@code id} of the reader of this file, such as {@code matpower}. */
  public static String format(Source source) {
    return reader(source).attribute("id");
  }

  /** Every error and warning in the file. */
  public static List<Problem> validate(Path path) {
    return validate(path, "");
  }

  /** The same, with an encoding as in {@link Source#withEncoding}. */
  public static List<Problem> validate(Path path, String encoding) {
    return validate(Source.of(path, warning -> {}).withEncoding(encoding));
  }

  /**
   * The same for a source, which hears of none of them.
   *
   * @since 0.2
   */
  public static List<Problem> validate(Source file) {
    List<Problem> problems = new ArrayList<>();
    Source source = file.other(file.path(), problems::add);
    try {
      use(
          source,
          reader(source),
          reader -> {
            reader.validate(source);
            return source;
          });
    } catch (InputException e) {
      problems.addAll(e.problems());
    }
    return problems;
  }

  /** The usual file extensions of the installed readers. */
  public static List<String> extensions() {
    return Extensions.of(POINT).stream().flatMap(reader -> extensions(reader).stream()).toList();
  }

  private static List<String> extensions(Extension reader) {
    return List.of(reader.attribute("extensions").split("\\s+"));
  }

  private static <T> T use(Source source, Extension reader, Function<NetworkReader, T> work) {
    try {
      return work.apply(reader.create(NetworkReader.class));
    } catch (InputException e) {
      throw e.at(source.path().toString(), 0, 0);
    } catch (RuntimeException | LinkageError e) {
      // Xtext wraps whatever its parser and its validator throw.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof OutOfMemoryError full) {
          throw full;
        }
      }
      throw new PluginException(
          "the reader "
              + reader.attribute("id")
              + " failed on "
              + source.path()
              + ": "
              + PluginException.describe(e),
          e);
    }
  }

  /** For a file in an archive, among others that are no networks and may not be text. */
  static boolean isRecognised(Source source) {
    return (extensions().contains(source.extension()) || source.extension().equals("txt"))
        && recogniser(source, readersFor(source)).isPresent();
  }

  /** Those of the file's extension come first. */
  private static List<Extension> readersFor(Source source) {
    String kind =
        source.isContainer() ? "containers" : source.startsWithBytes("MATLAB ") ? "binary" : "";
    List<Extension> readers = Extensions.of(POINT);
    readers.removeIf(reader -> !kind.isEmpty() && !Boolean.parseBoolean(reader.attribute(kind)));
    String extension = source.extension();
    readers.sort(Comparator.comparing(reader -> !extensions(reader).contains(extension)));
    return readers;
  }

  private static Optional<Extension> recogniser(Source source, List<Extension> readers) {
    return readers.stream()
        .filter(reader -> reader.create(NetworkReader.class).recognises(source))
        .findFirst();
  }

  // The content decides. The extension only breaks ties, and picks who explains a damaged file.
  private static Extension reader(Source source) {
    boolean isText = !source.isContainer() && !source.startsWithBytes("MATLAB ");
    if (isText && source.text().isBlank()) {
      throw source.error(1, 0, "the file is empty");
    }
    List<Extension> readers = readersFor(source);
    Extension reader =
        recogniser(source, readers).orElseGet(() -> explainer(source, readers, isText));
    if (isText && !extensions(reader).contains(source.extension())) {
      ForeignFormats.refuseByText(source);
    }
    return reader;
  }

  private static Extension explainer(Source source, List<Extension> readers, boolean isText) {
    ForeignFormats.refuseByName(source);
    if (isText) {
      ForeignFormats.refuseByText(source);
    }
    if (!readers.isEmpty() && extensions(readers.get(0)).contains(source.extension())) {
      return readers.get(0);
    }
    throw source.error(
        isText ? 1 : 0,
        0,
        (isText
                ? "this is in no format that can be read ("
                : "this folder or archive holds nothing in a format that can be read (")
            + readers.stream()
                .map(reader -> reader.attribute("name"))
                .collect(Collectors.joining(", "))
            + (isText ? ")" : "); of any other format, name the file itself"));
  }
}
