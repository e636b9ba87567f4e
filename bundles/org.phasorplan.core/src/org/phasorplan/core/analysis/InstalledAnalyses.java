package org.phasorplan.core.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ReservedNames;
import org.phasorplan.core.Study;
import org.phasorplan.core.Suggestions;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.extensions.Extension;
import org.phasorplan.extensions.Extensions;

/** The analyses of all plug-ins, ours among them. Listing them loads none. */
public final class InstalledAnalyses {
  private static final String POINT = "org.phasorplan.core.analyses";

  private final Map<String, AnalysisDescriptor> byId = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();

  public InstalledAnalyses() {
    this(Extensions.of(POINT), ReservedNames.RELEASED);
  }

  InstalledAnalyses(List<Extension> declared, ReservedNames reserved) {
    List<Extension> extensions = ReservedNames.withoutYielding(declared, reserved.commands());
    Set<String> ours = new HashSet<>();
    extensions.stream()
        .filter(ReservedNames::isOurs)
        .forEach(extension -> ours.add(extension.attribute("id")));
    for (Extension extension : extensions) {
      String id = extension.attribute("id");
      try {
        byId.put(
            Parameters.checkId(
                id, byId.containsKey(id) || ours.contains(id) && !ReservedNames.isOurs(extension)),
            new AnalysisDescriptor(extension, reserved));
      } catch (InputException e) {
        problems.add(
            "the analysis '"
                + id
                + "' of plug-in "
                + extension.contributor()
                + " is left out: "
                + e.problem().message());
      }
    }
  }

  /** Answers one question, as if none came before it. */
  public static Outcome answer(
      Study study, SolveOptions options, Question question, Progress progress) {
    return new InstalledAnalyses()
        .get(question.analysis())
        .answer(study, options, question, Optional.empty(), progress);
  }

  public List<AnalysisDescriptor> all() {
    return List.copyOf(byId.values());
  }

  public Optional<AnalysisDescriptor> find(String id) {
    return byId.containsKey(id) ? Optional.of(byId.get(id)) : Optional.empty();
  }

  /**
   * @throws InputException if no such analysis is installed
   */
  public AnalysisDescriptor get(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "unknown analysis '"
                        + id
                        + "' (installed: "
                        + String.join(", ", byId.keySet())
                        + ")"
                        + Suggestions.hint(id, byId.keySet())
                        + whyLeftOut(id)
                        + Phrases.appended(Extensions.problems())));
  }

  /** One message for each analysis that was left out. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** {@code "; "} and the reason if a plug-in has declared this id badly; else the empty string. */
  public String whyLeftOut(String id) {
    return problems.stream()
        .filter(problem -> problem.startsWith("the analysis '" + id + "'"))
        .findFirst()
        .map("; "::concat)
        .orElse("");
  }
}
