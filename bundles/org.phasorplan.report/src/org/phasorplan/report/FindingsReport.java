package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Findings;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.extensions.Proof;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.report.diagram.Diagram;

/** The answer of any analysis that returns {@link Findings}. */
record FindingsReport(String analysis, Findings findings) implements StudyReport {
  private static String cell(Object value) {
    return value instanceof BigDecimal decimal
        ? Phrases.number(decimal)
        : value instanceof Double number && Double.isFinite(number)
            ? Phrases.number(number)
            : String.valueOf(value);
  }

  /** Such as {@code Worst share} for {@code worstShare}. */
  private static String label(String key) {
    return Phrases.heading(key.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
  }

  @Override
  public String headline() {
    return findings.headline();
  }

  @Override
  public Assessment assessment() {
    return findings.assessment();
  }

  @Override
  public boolean isYes() {
    return findings.yes();
  }

  @Override
  public List<Fact> answer() {
    return Facts.joined(
        findings.facts().stream().map(this::fact).toList(), Facts.of(assessment().placement()));
  }

  private Kind kind(String name, Stream<Object> values) {
    return findings
        .kinds()
        .getOrDefault(
            name,
            values.allMatch(value -> value instanceof Number || "".equals(value))
                ? Kind.NUMBER
                : Kind.TEXT);
  }

  private Kind kind(Map.Entry<String, Object> fact) {
    return kind(fact.getKey(), Stream.of(fact.getValue()));
  }

  private Fact fact(Map.Entry<String, Object> entry) {
    Optional<Proof> proof =
        Arrays.stream(Proof.values())
            .filter(each -> kind(entry) == Kind.PROOF && each.keyword().equals(entry.getValue()))
            .findFirst();
    return proof.isPresent()
        ? Facts.proof(proof).get(0)
        : new Fact(label(entry.getKey()), cell(entry.getValue()), kind(entry));
  }

  private boolean isCaveat(Map.Entry<String, Object> fact) {
    return kind(fact) == Kind.NOTE;
  }

  @Override
  public List<String> notes() {
    return findings.facts().stream()
        .filter(this::isCaveat)
        .map(fact -> cell(fact.getValue()))
        .toList();
  }

  @Override
  public List<Section> keyTables() {
    return sections();
  }

  @Override
  public List<Fact> particulars() {
    return findings.facts().stream().filter(fact -> !isCaveat(fact)).map(this::fact).toList();
  }

  @Override
  public String text() {
    return Fact.layOut(
        headline(),
        sections().stream()
            .map(section -> "\n" + Fact.columns(section.readable()))
            .collect(Collectors.joining()),
        List.of(answer(), assumptions()));
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("pmus", assessment().placement().study().network().labels(proposed()));
    findings.facts().forEach(fact -> data.put(fact.getKey(), fact.getValue()));
    for (Findings.Table table : findings.tables()) {
      data.put(
          table.key(),
          table.rows().stream()
              .map(
                  row -> {
                    Map<String, Object> cells = new LinkedHashMap<>();
                    IntStream.range(0, row.cells().size())
                        .forEach(i -> cells.put(table.columns().get(i), row.cells().get(i)));
                    return cells;
                  })
              .toList());
    }
    if (assessment().placement().study().usesDevices()) {
      OrderPart.addPlan(data, assessment().placement());
    }
    return data;
  }

  @Override
  public Stream<List<String>> rows() {
    return (findings.tables().isEmpty() ? table() : sections().get(0).table()).stream();
  }

  @Override
  public Diagram diagram() {
    return Diagram.of(assessment()).emphasising(Pictures.set(findings.marked()));
  }

  @Override
  public List<Section> sections() {
    return findings.tables().stream()
        .map(
            table ->
                new Section(
                    label(table.key()),
                    table.note(),
                    table.columns(),
                    table.rows().stream()
                        .map(
                            row ->
                                new Section.Row(
                                    row.cells().stream().map(FindingsReport::cell).toList(),
                                    Pictures.buses(Pictures.set(row.marked()))))
                        .toList(),
                    table.chart().map(chart -> chart(table, chart)),
                    table.columns().stream()
                        .map(
                            column ->
                                kind(
                                    column,
                                    table.rows().stream().map(row -> at(table, row, column))))
                        .toList()))
        .toList();
  }

  private static Chart chart(Findings.Table table, Findings.Chart chart) {
    List<Chart.Point> points =
        table.rows().stream()
            .map(
                row ->
                    chart.bars()
                        ? new Chart.Point(
                            cell(at(table, row, chart.across())),
                            0,
                            number(at(table, row, chart.up())))
                        : new Chart.Point(
                            "",
                            number(at(table, row, chart.across())),
                            number(at(table, row, chart.up()))))
            .toList();
    return new Chart(
        Phrases.heading(chart.across()),
        Phrases.heading(chart.up()),
        chart.bars(),
        List.of(new Chart.Series("", points)));
  }

  private static Object at(Findings.Table table, Findings.Row row, String column) {
    return row.cells().get(table.columns().indexOf(column));
  }

  private static double number(Object cell) {
    return ((Number) cell).doubleValue();
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new FindingsReport(question.analysis(), (Findings) outcome);
    }
  }
}
