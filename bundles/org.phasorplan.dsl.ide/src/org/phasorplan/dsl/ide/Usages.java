package org.phasorplan.dsl.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.io.Source;

/** Where one thing is named in several files, and the edits that rename it. */
public final class Usages {
  private static final Pattern RANGE =
      Pattern.compile("(?<![\\w.])(\\d{1,18})\\s*\\.\\.\\s*(\\d{1,18})");

  /** A mention, with the text that it is in. */
  public record Usage(Path file, String text, Mention mention) {
    public int line() {
      return 1 + (int) text.chars().limit(mention.span().offset()).filter(c -> c == '\n').count();
    }

    public String lineText() {
      int offset = mention.span().offset();
      return text.substring(Span.lineStart(text, offset), Span.lineEnd(text, offset)).strip();
    }
  }

  private final Mention subject;
  private final List<Snapshot> files = new ArrayList<>();

  /**
   * @param others the files that may name it, besides the one that declares it
   * @param texts gives a file's text as an editor has it, or else the disk
   * @throws InputException if there is no name at the offset
   */
  public Usages(
      Snapshot origin,
      int offset,
      Collection<Path> others,
      Function<Path, String> texts,
      Progress progress) {
    subject =
        origin
            .mentionAt(offset)
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no bus, network, measurement set, rule or study here"));
    files.add(origin);
    Set<Path> paths = new TreeSet<>(others);
    Stream.concat(Stream.of(subject.referent().file()), origin.dependencies().files().stream())
        .filter(path -> Source.extension(path).equals("grid") && Files.exists(path))
        .forEach(path -> paths.add(path.toAbsolutePath().normalize()));
    paths.remove(origin.path());
    for (Path path : subject.referent().kind() == Mention.Kind.STUDY ? Set.<Path>of() : paths) {
      if (progress.isCancelled()) {
        throw new CancellationException();
      }
      Snapshot other = new EditorModel(path).analyse(texts.apply(path));
      if (path.equals(subject.referent().file())
          || other.dependencies().files().stream()
              .anyMatch(
                  file -> file.toAbsolutePath().normalize().equals(subject.referent().file()))) {
        files.add(other);
      }
    }
  }

  public String name() {
    return subject.written();
  }

  public List<Usage> all() {
    return files.stream()
        .flatMap(
            file ->
                file.mentions().stream()
                    .filter(mention -> mention.referent().equals(subject.referent()))
                    .map(mention -> new Usage(file.path(), file.text(), mention)))
        .toList();
  }

  /**
   * The places that get a new name. An alias and the name behind it are renamed apart.
   *
   * @throws InputException if the name cannot change, or not to this one
   */
  public List<Usage> renamedTo(String name) {
    List<Usage> usages =
        all().stream().filter(usage -> usage.mention.written().equals(name())).toList();
    if (name.isBlank()) {
      throw new InputException("a name must not be empty");
    }
    for (Snapshot file : files) {
      if (file.diagnostics().stream().anyMatch(diagnostic -> diagnostic.problem().isError())) {
        throw new InputException(
            file.path().getFileName()
                + " has errors, which may hide a use of the name; mend them first");
      }
      if (subject.referent().kind() == Mention.Kind.BUS) {
        checkRanges(file, name);
      }
      if (!name.equals(name()) && isTaken(file, name)) {
        throw new InputException("the name " + name + " is taken in " + file.path().getFileName());
      }
    }
    if (usages.stream().noneMatch(usage -> usage.mention.declares())) {
      throw new InputException(
          name()
              + " comes from "
              + subject.referent().file().getFileName()
              + ", which is no .grid file"
              + (subject.referent().kind() == Mention.Kind.NETWORK
                  ? "; import it with 'as' to give it another name"
                  : ""));
    }
    return usages;
  }

  /** A range names the buses inside it without writing them. */
  private void checkRanges(Snapshot file, String name) {
    for (MatchResult range : RANGE.matcher(file.text()).results().toList()) {
      boolean ofBuses =
          file.mentionAt(range.start())
              .filter(mention -> mention.referent().kind() == Mention.Kind.BUS)
              .isPresent();
      for (String label : ofBuses ? List.of(name(), name) : List.<String>of()) {
        if (label.matches("\\d{1,18}")
            && Long.parseLong(range.group(1)) <= Long.parseLong(label)
            && Long.parseLong(label) <= Long.parseLong(range.group(2))) {
          throw new InputException(
              label
                  + " is within the range "
                  + range.group()
                  + " in "
                  + file.path().getFileName()
                  + "; write that out as a list first");
        }
      }
    }
  }

  private boolean isTaken(Snapshot file, String name) {
    return subject.referent().kind() == Mention.Kind.BUS
        ? file.links().stream()
            .flatMap(link -> link.network().stream())
            .distinct()
            .anyMatch(
                network ->
                    Stream.of(name, name())
                        .allMatch(
                            label ->
                                network.declaredBuses().stream()
                                    .anyMatch(bus -> bus.label().equals(label))))
        : file.mentions().stream()
            .anyMatch(
                mention ->
                    mention.referent().kind() == subject.referent().kind()
                        && mention.written().equals(name));
  }

  /** What a renaming leaves undone, if anything. */
  public Optional<String> caveat() {
    List<String> tables =
        files.stream()
            .flatMap(file -> file.dependencies().files().stream())
            .filter(
                path ->
                    subject.referent().kind() == Mention.Kind.BUS
                        && !Source.extension(path).equals("grid"))
            .map(path -> String.valueOf(path.getFileName()))
            .distinct()
            .toList();
    return tables.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "These files may name the bus too, and are not changed: " + Phrases.some(tables));
  }
}
