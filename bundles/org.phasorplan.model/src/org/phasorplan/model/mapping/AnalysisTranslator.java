package org.phasorplan.model.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.model.Analysis;
import org.phasorplan.model.Argument;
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
      Map.of("explained", "explain", "ranking", "rank-by", "budgets", "budget");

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
              .findFirst();
      findings
          .at(analysis, blamed.orElseThrow(() -> new InputException(e.problem().message())))
          .error(e.problem().message());
    } catch (PluginException e) {
      throw new InputException(String.valueOf(e.getMessage()));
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
            ? withArguments(named)
            : Question.of(
                analysis.eClass().getName().replace("Analysis", "").toLowerCase(Locale.ROOT));
    for (EStructuralFeature feature : analysis.eClass().getEAllStructuralFeatures()) {
      if (analysis.eGet(feature) instanceof Layout layout) {
        question = question.withChoices(Question.PLAN, Origin.choices(layout));
      } else if (analysis.eIsSet(feature) && !feature.getName().matches("name|arguments")) {
        question = once(question, parameter(feature), values(analysis, feature));
      }
    }
    return question;
  }

  private static Question once(Question question, String parameter, List<String> values) {
    if (question.has(parameter)) {
      throw new InputException("the parameter " + parameter + " is given twice");
    }
    return question.with(parameter, values);
  }

  private List<String> values(Analysis analysis, EStructuralFeature feature) {
    if (feature.getName().equals(Question.PLAN)) {
      return List.of(
          Translation.resolve(analysis, String.valueOf(analysis.eGet(feature))).toString());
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

  private Question withArguments(NamedAnalysis named) {
    AnalysisDescriptor descriptor = new InstalledAnalyses().get(named.getName());
    Question question = Question.of(descriptor.id());
    for (Argument argument : named.getArguments()) {
      Parameter.Form form =
          descriptor.parameter(argument.getKey()).map(Parameter::form).orElse(Parameter.Form.WORD);
      if (argument.getLayout() != null) {
        if (!argument.getKey().equals(Question.PLAN)
            && descriptor
                .parameter(argument.getKey())
                .filter(
                    parameter ->
                        !descriptor.columns(parameter).isEmpty()
                            && argument.getValues().stream().noneMatch(parameter::isWord))
                .isEmpty()) {
          throw new InputException(
              "only a table has columns and sheets, and " + argument.getKey() + " names none");
        }
        question = question.withChoices(argument.getKey(), Origin.choices(argument.getLayout()));
      }
      question =
          once(
              question,
              argument.getKey(),
              argument.getValues().stream()
                  .flatMap(
                      value ->
                          switch (form) {
                            case BUSES ->
                                network
                                    .labels(
                                        selectors.item(
                                            value,
                                            label -> label,
                                            findings.at(
                                                    argument, GridPackage.Literals.ARGUMENT__VALUES)
                                                ::warn))
                                    .stream();
                            case FILE ->
                                Stream.of(
                                    descriptor
                                            .parameter(argument.getKey())
                                            .orElseThrow()
                                            .isWord(value)
                                        ? value
                                        : Translation.resolve(named, value).toString());
                            default -> Stream.of(value);
                          })
                  .toList());
    }
    return question;
  }
}
