package org.phasorplan.model.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.References;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.model.Analysis;
import org.phasorplan.model.Bus;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Layout;
import org.phasorplan.model.NamedAnalysis;
import org.phasorplan.model.SpareAnalysis;
import org.phasorplan.model.Study;

/**
 * Translates a study's analyses. A statement's class names its analysis, and its features the
 * parameters.
 */
final class AnalysisTranslator {
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "explained",
          "explain",
          "ranking",
          "rank-by",
          "budgets",
          "budget",
          "references",
          "reference",
          "slackReferences",
          "reference");

  private final Study study;
  private final BusSelectors selectors;
  private final Network network;
  private final Findings findings;

  AnalysisTranslator(Study study, BusSelectors selectors, Findings findings) {
    this.study = study;
    this.selectors = selectors;
    network = selectors.network();
    this.findings = findings;
  }

  /**
   * Those without errors.
   *
   * @param built empty if the rest of the study has errors
   */
  List<Question> translate(Optional<org.phasorplan.core.Study> built) {
    List<Question> questions = new ArrayList<>();
    for (int i = 0; i < study.getAnalyses().size(); i++) {
      Analysis analysis = study.getAnalyses().get(i);
      findings
          .at(study, GridPackage.Literals.STUDY__ANALYSES, i)
          .attempt(
              () -> {
                Question question = translate(analysis);
                built.ifPresent(posed -> check(analysis, question, posed));
                questions.add(question);
              });
    }
    return questions;
  }

  /** A program that only reads files may lack our analyses, and still reads their statements. */
  private void check(Analysis analysis, Question question, org.phasorplan.core.Study posed) {
    try {
      new InstalledAnalyses()
          .find(question.analysis())
          .ifPresent(known -> known.check(posed, question));
    } catch (InputException e) {
      Optional<EStructuralFeature> blamed =
          analysis.eClass().getEAllStructuralFeatures().stream()
              .filter(feature -> e.problem().source().equals("--" + parameter(feature)))
              .max(Comparator.comparing(analysis::eIsSet));
      findings
          .at(analysis, blamed.orElseThrow(() -> new InputException(e.problem().message())))
          .error(e.problem().message());
    }
  }

  private static String parameter(EStructuralFeature feature) {
    return OTHER_NAMES.getOrDefault(
        feature.getName(), feature.getName().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT));
  }

  private Question translate(Analysis analysis) {
    if (analysis instanceof SpareAnalysis spare) {
      return Question.of("spare")
          .with(
              "extra",
              spare.getFirst() + ".." + (spare.isSetLast() ? spare.getLast() : spare.getFirst()));
    }
    Question question =
        analysis instanceof NamedAnalysis named
            ? new Arguments(selectors, findings)
                .of(
                    named.getName(),
                    new InstalledAnalyses().get(named.getName()).declared(),
                    named.getArguments())
            : Question.of(
                analysis.eClass().getName().replace("Analysis", "").toLowerCase(Locale.ROOT));
    for (EStructuralFeature feature : analysis.eClass().getEAllStructuralFeatures()) {
      if (analysis.eGet(feature) instanceof Layout layout) {
        question = question.withChoices(Question.PLAN, Origin.choices(layout));
      } else if (analysis.eIsSet(feature) && !feature.getName().matches("name|arguments")) {
        question = Arguments.once(question, parameter(feature), values(analysis, feature));
      }
    }
    return question;
  }

  private List<String> values(Analysis analysis, EStructuralFeature feature) {
    if (feature.getName().equals(Question.PLAN)) {
      return List.of(
          Translation.resolve(analysis, String.valueOf(analysis.eGet(feature))).toString());
    }
    if (feature == GridPackage.Literals.CHECK_ANALYSIS__SLACK_REFERENCES) {
      return List.of(References.SLACK);
    }
    if (feature == GridPackage.Literals.CHECK_ANALYSIS__REFERENCES) {
      return SettingFeatures.values(analysis, feature, Bus.class).stream()
          .map(bus -> Findings.resolved(bus).getLabel())
          .toList();
    }
    if (feature instanceof EAttribute) {
      return analysis.eGet(feature) instanceof Boolean
          ? List.of()
          : SettingFeatures.texts(analysis, feature);
    }
    List<String> labels = new ArrayList<>();
    Ranges.forEachBus(
        SettingFeatures.values(analysis, feature, BusRange.class),
        selectors,
        findings,
        (place, bus) -> {
          if (feature.getName().equals(Question.PMUS)) {
            network.checkHoldsPmu(bus);
          }
          labels.add(network.label(bus));
        });
    return labels;
  }
}
