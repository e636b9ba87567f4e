package org.phasorplan.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Geography;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;

/**
 * A row for each study among some answers.
 *
 * @since 0.2
 */
public final class SummaryReport implements Report {
  private static final Columns COLUMNS =
      Columns.of(Kind.TEXT, "study", "analysis", "status")
          .and(Kind.MONEY, "cost", "bound")
          .and(Kind.NUMBER, "gap (%)")
          .and(Kind.COUNT, "devices", "sites")
          .and(Kind.TEXT, "rules met")
          .and(Kind.ANGLE, "worst deviation (rad)")
          .and(Kind.TEXT, "errors", "currency");

  private static final List<String> KEYS =
      List.of(
          "study",
          "analysis",
          "status",
          "cost",
          "bound",
          "gap",
          "devices",
          "sites",
          "rulesMet",
          "worstAngle",
          "errors",
          "currency");

  private final List<Map<String, Object>> rows = new ArrayList<>();

  /** It takes as long as each plan's accuracy. */
  public SummaryReport(List<? extends StudyReport> reports) {
    Map<String, StudyReport> leading = new LinkedHashMap<>();
    reports.forEach(
        report ->
            leading.merge(
                RunReport.name(report),
                report,
                (first, next) -> rank(next) < rank(first) ? next : first));
    leading.values().forEach(report -> rows.add(row(report)));
  }

  /** A study is known by its cheapest plan, or else by its first answer with a plan. */
  private static int rank(StudyReport report) {
    return ofCost(report).isPresent() ? 0 : report.subject().isPresent() ? 1 : 2;
  }

  private static Optional<Standing> ofCost(StudyReport report) {
    return report.standing().filter(standing -> standing.kind() == Kind.MONEY);
  }

  private static Map<String, Object> row(StudyReport report) {
    Map<String, Object> row = new Json.OneLine();
    row.put("study", RunReport.name(report));
    row.put("analysis", report.analysis());
    row.put(
        "status",
        report
            .standing()
            .map(standing -> standing.status().keyword())
            .orElse(
                report.subject().isEmpty()
                    ? "no plan"
                    : report.assessment().meetsStudy() ? "meets its study" : "misses its study"));
    report.subject().ifPresent(placement -> addPlan(row, report, placement));
    return row;
  }

  private static void addPlan(Map<String, Object> row, StudyReport report, Placement placement) {
    Study study = placement.study();
    row.put("cost", placement.cost());
    // A bound on an objective is none on the cost.
    ofCost(report)
        .filter(standing -> standing.hasBound() && !study.hasObjective())
        .ifPresent(standing -> row.put("bound", standing.bound()));
    report.standing().flatMap(Standing::gap).ifPresent(gap -> row.put("gap", gap));
    row.put("devices", placement.count());
    row.put(
        "sites",
        placement.pmus().stream().map(new Geography(study).substations()::of).distinct().count());
    new RulesPart(report.assessment()).figures().forEach(met -> row.put("rulesMet", met.value()));
    new Examination(report.assessment())
        .anyWorstAngle()
        .ifPresent(
            angle -> {
              row.put("worstAngle", new BigDecimal(angle, new MathContext(3)));
              row.put("errors", study.hasFieldErrors() ? "field" : "ideal");
            });
    if (study.has(ReportSettings.CURRENCY)) {
      row.put("currency", study.get(ReportSettings.CURRENCY));
    }
  }

  Section section() {
    return new Section(
        "Summary",
        "Each study by its cheapest plan, or else by its first answer. Devices and sites are the new ones.",
        COLUMNS,
        rows.stream()
            .map(
                row ->
                    new Section.Row(
                        KEYS.stream()
                            .map(key -> row.getOrDefault(key, ""))
                            .map(
                                value ->
                                    value instanceof BigDecimal number
                                        ? Phrases.number(number)
                                        : value.toString())
                            .toList(),
                        UnaryOperator.identity()))
            .toList());
  }

  @Override
  public String text() {
    List<List<String>> table = section().readable();
    int[] filled =
        IntStream.range(0, KEYS.size())
            .filter(i -> rows.stream().anyMatch(row -> row.containsKey(KEYS.get(i))))
            .toArray();
    return Fact.columns(
            table.stream().map(row -> Arrays.stream(filled).mapToObj(row::get).toList()).toList())
        + (rows.stream().anyMatch(row -> "ideal".equals(row.get("errors")))
            ? Fact.layOut("", List.of(Facts.notes(List.of(ErrorModel.IDEAL)))).substring(1)
            : "");
  }

  @Override
  public Map<String, Object> data() {
    return Map.of("summary", List.copyOf(rows));
  }

  @Override
  public List<List<String>> table() {
    return section().table();
  }
}
