package org.phasorplan.model.mapping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Problem;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.Source;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Rule;

/**
 * Translates rules. A rule means buses only once a study gives it a network.
 *
 * @since 0.2
 */
public final class RuleTranslator {
  private RuleTranslator() {}

  private static OptionalInt stage(Rule rule) {
    return rule.isSetStage() ? OptionalInt.of(rule.getStage()) : OptionalInt.empty();
  }

  /** What can be told without a network. */
  static void check(Rule rule, Findings findings) {
    findings
        .at(rule, GridPackage.Literals.NAMED__NAME)
        .attempt(
            () ->
                org.phasorplan.core.Rule.check(
                    rule.getName(),
                    stage(rule),
                    setting ->
                        org.phasorplan.core.Rule.SETTINGS.contains(setting)
                            && rule.eIsSet(SettingFeatures.in(rule.eClass(), setting))));
  }

  /** Empty if it has errors. */
  static Optional<org.phasorplan.core.Rule> translate(
      Rule rule, BusSelectors selectors, Findings findings, Tables tables) {
    int failures = findings.failures();
    StudyBuilder demands = selectors.study().name(rule.getName());
    org.phasorplan.core.Rule.SETTINGS.forEach(
        new SettingTranslator(rule, demands, findings, tables)::add);
    List<org.phasorplan.core.Rule> made = new ArrayList<>();
    if (findings.failures() == failures) {
      findings
          .at(rule, GridPackage.Literals.NAMED__NAME)
          .attempt(
              () ->
                  made.add(
                      org.phasorplan.core.Rule.of(
                          demands.reset(DeviceSettings.SUBSTATIONS), stage(rule))));
    }
    return made.stream().findFirst();
  }

  /**
   * Rules for a study that stands elsewhere.
   *
   * @param source hears of the warnings
   * @param placeOf gives an element's line and column in its file
   * @throws InputException if a rule does not fit the network
   */
  public static List<org.phasorplan.core.Rule> translate(
      Collection<Rule> rules,
      BusSelectors selectors,
      Source source,
      Function<EObject, int[]> placeOf) {
    Findings findings = new Findings();
    List<org.phasorplan.core.Rule> translated =
        rules.stream()
            .flatMap(rule -> translate(rule, selectors, findings, new Tables()).stream())
            .toList();
    source.report(
        findings.all().stream()
            .map(
                finding ->
                    new Problem(
                        finding.severity(),
                        finding.element().eResource().getURI().toFileString(),
                        placeOf.apply(finding.element())[0],
                        placeOf.apply(finding.element())[1],
                        finding.message()))
            .toList());
    return translated;
  }
}
