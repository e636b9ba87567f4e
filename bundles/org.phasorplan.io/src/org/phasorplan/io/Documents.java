package org.phasorplan.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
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
    Document document = use(source, reader -> reader.read(source));
    if (document.networks().stream().anyMatch(network -> network.busCount() == 0)) {
      throw source.error(1, 0, "the file has no bus in service");
    }
    return document;
  }

  /** The {@code id} of the reader of this file, such as {@code matpower}. */
  public static String format(Source source) {
    return reader(source).attribute("id");
  }

  /** Every error and warning in the file. */
  public static List<Problem> validate(Path path) {
    List<Problem> problems = new ArrayList<>();
    Source source = Source.of(path, problems::add);
    try {
      use(
          source,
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

  private static <T> T use(Source source, Function<NetworkReader, T> work) {
    Extension reader = reader(source);
    try {
      return work.apply(reader.create(NetworkReader.class));
    } catch (InputException e) {
      throw e.at(source.path().toString(), 0, 0);
    } catch (RuntimeException | LinkageError e) {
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

  // The content decides. The extension only breaks ties, and picks who explains a damaged file.
  private static Extension reader(Source source) {
    boolean container = source.isContainer();
    if (!container && source.text().isBlank()) {
      throw source.error(1, 0, "the file is empty");
    }
    String extension = Source.extension(source.path());
    List<Extension> readers = Extensions.of(POINT);
    readers.removeIf(reader -> container && !Boolean.parseBoolean(reader.attribute("containers")));
    readers.sort(Comparator.comparing(reader -> !extensions(reader).contains(extension)));
    for (Extension reader : readers) {
      if (reader.create(NetworkReader.class).recognises(source)) {
        return reader;
      }
    }
    if (readers.isEmpty() || !extensions(readers.get(0)).contains(extension)) {
      throw source.error(
          container ? 0 : 1,
          0,
          (container
                  ? "this folder or archive holds nothing in a format that can be read ("
                  : "this is in no format that can be read (")
              + readers.stream()
                  .map(reader -> reader.attribute("name"))
                  .collect(Collectors.joining(", "))
              + ")");
    }
    return readers.get(0);
  }
}
