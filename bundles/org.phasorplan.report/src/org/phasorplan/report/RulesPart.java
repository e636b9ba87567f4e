package org.phasorplan.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.phasorplan.core.Network;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Lack;
import org.phasorplan.report.diagram.Diagram;

/** Which of its study's rules a placement meets. */
final class RulesPart implements Part {
  private record Verdict(Rule rule, List<Lack> missing) {
    String words() {
      return missing.isEmpty() ? "met" : "not met; it needs " + Lack.describe(missing);
    }
  }

  private final Network network;
  private final List<Verdict> verdicts = new ArrayList<>();

  RulesPart(Assessment assessment) {
    Study study = assessment.placement().study();
    network = study.network();
    for (int i = 0; i < study.rules().size(); i++) {
      verdicts.add(new Verdict(study.rules().get(i), Lack.of(assessment.rules().get(i))));
    }
  }

  static List<Map<String, Object>> data(Network network, List<Lack> lacks) {
    return lacks.stream()
        .map(
            lack ->
                OrderPart.object(
                    List.of("kind", "name", "buses"),
                    lack.kind().keyword(),
                    lack.name(),
                    lack.buses().stream().map(network::label).toList()))
        .toList();
  }

  /** Marks the buses that they are about. */
  static UnaryOperator<Diagram> picture(List<Lack> lacks) {
    return Pictures.buses(
        Pictures.set(lacks.stream().flatMap(lack -> lack.buses().stream()).toList()));
  }

  List<Fact> figures() {
    return verdicts.isEmpty()
        ? List.of()
        : List.of(
            new Fact(
                "rules met",
                verdicts.stream().filter(each -> each.missing.isEmpty()).count()
                    + " of "
                    + verdicts.size()));
  }

  @Override
  public List<Fact> facts() {
    return Facts.all(
        "Rule", verdicts.stream().map(each -> each.rule.name() + ": " + each.words()).toList());
  }

  @Override
  public void addTo(Map<String, Object> data) {
    List<Map<String, Object>> rules = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      Map<String, Object> own = new LinkedHashMap<>();
      own.put("name", verdict.rule.name());
      verdict.rule.stage().ifPresent(stage -> own.put("stage", stage));
      own.put("met", verdict.missing.isEmpty());
      own.put("missing", data(network, verdict.missing));
      rules.add(own);
    }
    if (!rules.isEmpty()) {
      data.put("rules", rules);
    }
  }

  @Override
  public List<Section> sections() {
    return verdicts.isEmpty()
        ? List.of()
        : List.of(
            new Section(
                "Rules",
                "Whether the plan meets each rule of the study.",
                List.of("rule", "met", "missing"),
                verdicts.stream()
                    .map(
                        each ->
                            new Section.Row(
                                List.of(
                                    each.rule.name(),
                                    each.missing.isEmpty() ? "yes" : "no",
                                    Lack.describe(each.missing)),
                                picture(each.missing)))
                    .toList()));
  }
}
