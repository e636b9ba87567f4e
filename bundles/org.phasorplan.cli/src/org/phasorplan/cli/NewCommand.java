package org.phasorplan.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ReservedNames;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.constraint.ConstraintDescriptor;
import org.phasorplan.core.constraint.InstalledConstraints;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.extensions.Extensions;
import org.phasorplan.extensions.PluginException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a Maven project for a plug-in, with its contract as a test.")
final class NewCommand implements Action {
  /** Each is a copy of an example, in which one word stands for the plug-in's id. */
  private enum Kind {
    SOLVER("greedy"),
    ANALYSIS("coverage"),
    CONSTRAINT("datalink"),
    READER("wires");

    final String word;

    Kind(String word) {
      this.word = word;
    }

    String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The ids that are in use, or reserved. */
    Stream<String> taken() {
      return switch (this) {
        case SOLVER -> Solvers.installed().all().stream().map(SolverDescriptor::id);
        case ANALYSIS ->
            Stream.concat(
                ReservedNames.RELEASED.commands().stream(),
                new InstalledAnalyses().all().stream().map(AnalysisDescriptor::id));
        case CONSTRAINT ->
            Stream.concat(
                ReservedNames.RELEASED.options().stream(),
                new InstalledConstraints().all().stream().map(ConstraintDescriptor::id));
        case READER ->
            Extensions.of("org.phasorplan.io.readers").stream()
                .map(reader -> reader.attribute("id"));
      };
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "solver, analysis, constraint or reader.")
  String kindName = "";

  @Parameters(
      index = "1",
      paramLabel = "FOLDER",
      description = "A new folder. Its name is the plug-in's id.")
  String folderName = "";

  @Override
  public int run(Terminal terminal) {
    Kind kind = Suggestions.choose("kind of plug-in", kindName, Kind.values(), Kind::keyword);
    Path folder = Arguments.path(folderName).toAbsolutePath().normalize();
    String id =
        String.valueOf(folder.getFileName()).toLowerCase(Locale.ROOT).replaceAll("[ _.]+", "-");
    if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") || kind.taken().anyMatch(id::equals)) {
      throw new InputException(
          folderName,
          0,
          0,
          "the folder's name is the "
              + kind.keyword()
              + "'s id, and '"
              + id
              + "' "
              + (kind.taken().anyMatch(id::equals)
                  ? "is taken"
                  : "is not made of words in plain letters and digits"));
    }
    if (Files.exists(folder) && !Arrays.equals(folder.toFile().list(), new String[0])) {
      throw new InputException(folderName, 0, 0, "this exists already, and is left as it is");
    }
    try {
      write(files(kind, id), folder);
    } catch (IOException e) {
      throw new InputException(
          folderName, 0, 0, "the project cannot be written: " + PluginException.describe(e));
    }
    terminal.print(
        "The "
            + kind.keyword()
            + " "
            + id
            + " is in "
            + folderName
            + ". There, 'mvn verify' tests it and builds target/"
            + id
            + ".jar.\nCopy that into "
            + Path.of(System.getProperty("phasorplan.dropins", "dropins"))
            + " to use it.\n");
    return ExitCode.ANSWERED;
  }

  /** The text of each, by its path in the project. */
  private static Map<String, String> files(Kind kind, String id) throws IOException {
    Path home = Home.folder();
    Path example = home.resolve("examples").resolve(kind.word + "-" + kind.keyword());
    String ownPackage = id.replace("-", "") + kind.keyword();
    String camel = Arrays.stream(id.split("-")).map(Phrases::heading).collect(Collectors.joining());
    // In one pass, since the id or the installation's path may hold the word itself.
    Map<String, String> words = new LinkedHashMap<>();
    words.put("${project.baseUri}../../", xml(home.toUri().toString()));
    words.put("${project_loc:/" + example.getFileName() + "}/../..", xml(home.toString()));
    words.put("example." + kind.word, "example." + ownPackage);
    words.put("example/" + kind.word, "example/" + ownPackage);
    words.put(String.valueOf(example.getFileName()), id);
    words.put("analysis id=\"customers\"", "analysis id=\"" + id + "-customers\"");
    words.put(kind.word, id);
    words.put(Phrases.heading(kind.word), camel);
    Pattern any =
        Pattern.compile(
            words.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")));
    UnaryOperator<String> renamed =
        text ->
            any.matcher(text)
                .replaceAll(
                    found -> Matcher.quoteReplacement(words.getOrDefault(found.group(), "")));
    Map<String, String> files = new TreeMap<>(Map.of(".gitignore", "target/\n"));
    try (Stream<Path> all = Files.walk(example)) {
      for (Path file :
          all.filter(Files::isRegularFile)
              .filter(each -> !each.startsWith(example.resolve("target")))
              .toList()) {
        files.put(
            renamed.apply(example.relativize(file).toString().replace(File.separatorChar, '/')),
            renamed.apply(Files.readString(file)));
      }
    }
    return files;
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** Beside the folder at first, so that it is there whole or not at all. */
  private static void write(Map<String, String> files, Path folder) throws IOException {
    Path draft =
        Files.createDirectories(
            folder.resolveSibling(
                "." + folder.getFileName() + "." + ProcessHandle.current().pid()));
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = draft.resolve(file.getKey());
        Files.createDirectories(path.resolveSibling(".").normalize());
        Files.writeString(path, file.getValue());
      }
      if (!Files.exists(folder)) {
        Files.move(draft, folder);
      }
      // An empty folder stays the same one, since a shell may stand in it.
      for (String name : Objects.requireNonNullElse(draft.toFile().list(), new String[0])) {
        Files.move(draft.resolve(name), folder.resolve(name));
      }
    } finally {
      if (Files.exists(draft)) {
        try (Stream<Path> left = Files.walk(draft)) {
          for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
    }
  }
}
