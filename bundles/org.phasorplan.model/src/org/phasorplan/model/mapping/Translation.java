package org.phasorplan.model.mapping;

import static org.phasorplan.model.GridPackage.Literals.NAMED__NAME;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Problem;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.model.GridFile;
import org.phasorplan.model.MeasurementSet;
import org.phasorplan.model.Named;
import org.phasorplan.model.Network;
import org.phasorplan.model.Rule;
import org.phasorplan.model.Study;

/** One file's networks and studies in the core's terms, and what is wrong with them. */
public final class Translation {
  private final List<EObject> parts;
  private final Findings findings = new Findings();
  private final Tables tables = new Tables();
  private final Map<Study, DeclaredStudy> studies = new LinkedHashMap<>();

  private Translation(List<EObject> parts) {
    this.parts = parts;
  }

  /** The files that this one imports must have been translated before. */
  public static Translation of(GridFile file) {
    return of(List.copyOf(file.eContents()));
  }

  static Translation of(List<EObject> parts) {
    Translation translation = new Translation(parts);
    translation.checkNames("network", translation.all(Network.class));
    translation.checkNames("measurement set", translation.all(MeasurementSet.class));
    translation.checkNames("rule", translation.all(Rule.class));
    translation.all(Rule.class).forEach(rule -> RuleTranslator.check(rule, translation.findings));
    translation.checkNames("study", translation.all(Study.class));
    // Each after the one that it is derived from.
    translation.all(Network.class).stream()
        .sorted(Comparator.comparingInt(network -> Networks.lineage(network).size()))
        .forEach(network -> Networks.translate(network, translation.findings));
    translation.all(MeasurementSet.class).forEach(translation::translate);
    translation.all(Study.class).forEach(translation::translate);
    return translation;
  }

  private <T> List<T> all(Class<T> type) {
    return parts.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The file that {@code path} names, when it is written in {@code element}. */
  public static Path resolve(EObject element, String path) {
    Source.checkLocal(path);
    Resource resource = element.eResource();
    try {
      Path owner =
          Path.of(
              resource != null && resource.getURI().isFile()
                  ? resource.getURI().toFileString()
                  : "untitled");
      return owner.resolveSibling(path);
    } catch (InvalidPathException e) {
      throw new InputException("'" + path + "' is not a file name");
    }
  }

  /** A problem of another file, as a message for the place that names that file. */
  public static String nested(Problem problem) {
    return Findings.nested(problem);
  }

  private void checkNames(String what, List<? extends Named> elements) {
    Set<String> seen = new HashSet<>();
    for (Named element : elements) {
      if (!seen.add(element.getName())) {
        findings
            .at(element, NAMED__NAME)
            .error("the " + what + " " + element.getName() + " is declared twice");
      }
    }
  }

  private void translate(MeasurementSet set) {
    Translated.forget(set);
    Networks.studied(set.getNetwork())
        .ifPresent(
            network -> {
              int failures = findings.failures();
              StudyBuilder builder = org.phasorplan.core.Study.on(network);
              new Measurements(network, builder, findings, tables).addAll(set);
              SettingRows.addInstalled(set.getInstalledRows(), builder, findings);
              if (findings.failures() == failures) {
                Translated.keep(set, builder.build());
              }
            });
  }

  private void translate(Study study) {
    Networks.studied(study.getNetwork())
        .flatMap(network -> new StudyTranslator(study, network, findings, tables).translate())
        .ifPresent(declared -> studies.put(study, declared));
  }

  public List<Finding> findings() {
    return findings.all();
  }

  /**
   * Warnings about unlikely values, and about what the studies observe. They take a check of each
   * study, so they are computed on demand.
   */
  public List<Finding> advice() {
    Review review = new Review();
    all(Network.class).forEach(review::add);
    all(MeasurementSet.class).forEach(review::addSigmas);
    studies.forEach((study, declared) -> review.add(study, declared.study()));
    Findings advice = new Findings();
    studies.forEach((study, declared) -> new StudyAdvice(study, declared, advice).collect());
    return Stream.concat(review.all().stream(), advice.all().stream()).toList();
  }

  /** Empty if the study has errors. */
  public Optional<DeclaredStudy> study(Study study) {
    return studies.containsKey(study) ? Optional.of(studies.get(study)) : Optional.empty();
  }

  /**
   * By the name of each study, the line of each of its analyses, or else its own.
   *
   * @since 0.2
   */
  public Map<String, List<Integer>> lines(ToIntFunction<EObject> lineOf) {
    Map<String, List<Integer>> lines = new HashMap<>();
    studies
        .keySet()
        .forEach(
            study ->
                lines.put(
                    study.getName(),
                    study.getAnalyses().isEmpty()
                        ? List.of(lineOf.applyAsInt(study))
                        : study.getAnalyses().stream().map(lineOf::applyAsInt).toList()));
    return lines;
  }

  /** The tables that were read, or looked for. */
  public List<Path> tables() {
    return tables.opened();
  }

  /**
   * What of the file has no errors.
   *
   * @param imported the networks that the file imports
   * @param dependencies the files that were read for those
   */
  public Document document(Collection<Network> imported, Collection<Path> dependencies) {
    return new Document(
            Stream.concat(all(Network.class).stream(), imported.stream())
                .flatMap(network -> Networks.studied(network).stream())
                .toList(),
            List.copyOf(studies.values()),
            Stream.concat(dependencies.stream(), tables().stream()).distinct().toList())
        .withImported(
            (int) imported.stream().flatMap(network -> Networks.studied(network).stream()).count());
  }
}
