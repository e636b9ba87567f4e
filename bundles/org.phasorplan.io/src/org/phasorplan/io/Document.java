package org.phasorplan.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Suggestions;

/** What a file holds: at least one network or study. */
public final class Document {
  private final List<Network> networks;
  private final List<DeclaredStudy> studies;
  private final List<Path> dependencies;
  private final List<String> notes;
  private final Map<String, List<Integer>> lines;
  private final int imported;

  /**
   * @param dependencies the other files that were read for this one
   */
  public Document(List<Network> networks, List<DeclaredStudy> studies, List<Path> dependencies) {
    this(networks, studies, dependencies, List.of(), Map.of(), 0);
  }

  private Document(
      List<Network> networks,
      List<DeclaredStudy> studies,
      List<Path> dependencies,
      List<String> notes,
      Map<String, List<Integer>> lines,
      int imported) {
    this.imported = imported;
    this.notes = notes;
    this.lines = lines;
    this.networks = List.copyOf(networks);
    this.studies = List.copyOf(studies);
    this.dependencies = List.copyOf(dependencies);
  }

  /** A case file's content: one network, and no study. */
  public static Document of(Network network) {
    return new Document(List.of(network), List.of(), List.of());
  }

  public Document withNotes(List<String> more) {
    return new Document(
        networks,
        studies,
        dependencies,
        Stream.concat(notes.stream(), more.stream()).toList(),
        lines,
        imported);
  }

  /**
   * @param count so many of its last networks are not the file's own
   * @since 0.2
   */
  public Document withImported(int count) {
    return new Document(networks, studies, dependencies, notes, lines, count);
  }

  /**
   * @param ofAnalyses by the name of each study, the line of each of its questions
   * @since 0.2
   */
  public Document withLines(Map<String, List<Integer>> ofAnalyses) {
    return new Document(networks, studies, dependencies, notes, Map.copyOf(ofAnalyses), imported);
  }

  /**
   * The line that asks one of a study's {@link DeclaredStudy#questions}; 0 if it is not known.
   *
   * @since 0.2
   */
  public int line(String study, int question) {
    return lines.getOrDefault(study, List.of()).stream().skip(question).findFirst().orElse(0);
  }

  /** What the reader has merged, left out or assumed, and why. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The file's own networks, then those that it imports. */
  public List<Network> networks() {
    return List.copyOf(networks);
  }

  public List<DeclaredStudy> studies() {
    return List.copyOf(studies);
  }

  /** The other files that were read for this one: imports and tables. */
  public List<Path> dependencies() {
    return List.copyOf(dependencies);
  }

  /** The file's one study or, if it declares none, the plain study of its one network. */
  public DeclaredStudy study() {
    if (studies.size() > 1) {
      throw new InputException(
          "there are several studies; choose one with --study: " + String.join(", ", studyNames()));
    }
    return studies.isEmpty() ? DeclaredStudy.plain(network()) : studies.get(0);
  }

  public DeclaredStudy study(String name) {
    return studies.get(indexOf("study", name, studyNames()));
  }

  /**
   * The one network that the studies are on or, if there is no study, the file's one network. Its
   * own win over those that it imports.
   */
  public Network network() {
    List<Network> used =
        studies.isEmpty()
            ? networks.subList(0, networks.size() - (imported < networks.size() ? imported : 0))
            : studies.stream().map(declared -> declared.study().network()).distinct().toList();
    if (used.size() != 1) {
      throw new InputException(
          used.isEmpty()
              ? "there is no network"
              : "there are several networks; choose one with --network: "
                  + String.join(", ", networkNames()));
    }
    return used.get(0);
  }

  public Network network(String name) {
    return networks.get(indexOf("network", name, networkNames()));
  }

  private List<String> studyNames() {
    return studies.stream().map(declared -> declared.study().name()).toList();
  }

  private List<String> networkNames() {
    return networks.stream().map(Network::name).toList();
  }

  private static int indexOf(String what, String name, List<String> names) {
    if (!names.contains(name)) {
      throw new InputException(
          "there is no "
              + what
              + " '"
              + name
              + "' (declared: "
              + (names.isEmpty() ? "none" : String.join(", ", names))
              + ")"
              + Suggestions.hint(name, names));
    }
    return names.indexOf(name);
  }
}
