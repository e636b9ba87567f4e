package org.phasorplan.report;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.analysis.Comparison;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.report.diagram.Diagram;

/** The answer of {@code compare}: every solver that fits, side by side. */
public final class CompareReport implements StudyReport {
  private static final Columns COLUMNS =
      Columns.of(Kind.TEXT, "solver", "status")
          .and(Kind.COUNT, "PMUs")
          .and(Kind.MONEY, "cost", "gap")
          .and(Kind.COUNT, "sori", "placements")
          .and(Kind.NUMBER, "seconds")
          .and(Kind.TEXT, "note");

  private final Comparison comparison;
  private final PlaceReport best;
  private final RepeatsPart repeats;

  public CompareReport(Comparison comparison) {
    this.comparison = comparison;
    repeats = new RepeatsPart(comparison);
    best =
        new PlaceReport(
            comparison
                .best()
                .or(() -> comparison.entries().get(0).result())
                .orElseThrow(() -> new PluginException(comparison.entries().get(0).fault())));
  }

  @Override
  public String analysis() {
    return "compare";
  }

  @Override
  public Assessment assessment() {
    return best.assessment();
  }

  @Override
  public boolean isYes() {
    return best.isYes();
  }

  @Override
  public String headline() {
    int all = comparison.entries().size();
    long run = comparison.entries().stream().filter(Comparison.Entry::wasRun).count();
    return (!comparison.isComplete()
            ? "cancelled after " + run + " of " + Phrases.count(all, "solver") + "; "
            : Phrases.count(all, "solver") + " compared; ")
        + (isYes() ? "best: " : "")
        + best.headline();
  }

  @Override
  public List<Fact> answer() {
    return Stream.concat(
            best.answer().stream(), Facts.all("Left out", comparison.skipped()).stream())
        .toList();
  }

  @Override
  public List<Fact> figures() {
    return Facts.joined(
        List.of(Figures.count(comparison.entries().size(), "solver", "")), best.figures());
  }

  @Override
  public List<String> notes() {
    return best.notes();
  }

  @Override
  public Optional<Standing> standing() {
    return best.standing();
  }

  @Override
  public List<Section> keyTables() {
    return Facts.joined(best.keyTables(), sections());
  }

  @Override
  public List<Fact> particulars() {
    return Facts.joined(best.particulars(), Facts.all("Left out", comparison.skipped()));
  }

  private List<String> cells(Comparison.Entry entry) {
    Optional<Placement> placement = entry.result().flatMap(Result::best).map(Assessment::placement);
    return Stream.<Optional<?>>of(
            Optional.of(entry.solver()),
            Optional.of(
                entry
                    .result()
                    .map(result -> result.status().keyword())
                    .orElse(entry.wasRun() ? "failed" : "not run")),
            placement.map(Placement::count),
            placement.map(Placement::cost).map(Phrases::number),
            entry.result().flatMap(comparison::gap).map(Phrases::number),
            placement.map(Placement::sori),
            entry.result().map(result -> result.placements().size()),
            entry
                .result()
                .map(result -> String.format(Locale.ROOT, "%.3f", result.time().toNanos() / 1e9)),
            Optional.of(
                entry
                    .result()
                    .map(result -> String.join("; ", result.notes()))
                    .orElse(entry.fault())))
        .map(cell -> cell.map(String::valueOf).orElse(""))
        .toList();
  }

  private Section section() {
    return new Section(
        "Solvers",
        "The gap is the cost above the proven optimum. A method whose name ends in n1 adds redundancy on purpose, whatever the study asks.",
        COLUMNS,
        comparison.entries().stream()
            .map(
                entry ->
                    new Section.Row(
                        cells(entry),
                        diagram ->
                            entry.result().flatMap(Result::best).map(Diagram::of).orElse(diagram)))
            .toList());
  }

  @Override
  public String text() {
    return Fact.layOut(
        headline(),
        sections().stream()
            .map(each -> "\n" + Fact.columns(each.readable()))
            .collect(Collectors.joining()),
        List.of(answer(), assumptions()));
  }

  @Override
  public Stream<List<String>> rows() {
    return repeats.section().orElseGet(this::section).table().stream();
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("results", comparison.entries().stream().map(this::data).toList());
    data.put("skipped", comparison.skipped());
    data.put("cancelled", !comparison.isComplete());
    repeats.addTo(data);
    return data;
  }

  private Map<String, Object> data(Comparison.Entry entry) {
    Map<String, Object> data =
        entry
            .result()
            .map(result -> new PlaceReport(result).data())
            .orElseGet(
                () -> {
                  Map<String, Object> none =
                      best.dataOf(Placement.of(best.result().study(), new BitSet()), List.of());
                  none.putAll(
                      Map.of(
                          "status",
                          Status.UNKNOWN.keyword(),
                          "solver",
                          entry.solver(),
                          "lowerBound",
                          0,
                          "seconds",
                          0,
                          "proof",
                          Facts.keyword(Optional.empty()),
                          "error",
                          entry.fault()));
                  return none;
                });
    entry.result().flatMap(comparison::gap).ifPresent(gap -> data.put("gap", gap));
    return data;
  }

  @Override
  public List<Section> sections() {
    return Facts.joined(repeats.section().stream().toList(), bestRuns());
  }

  private List<Section> bestRuns() {
    return List.of(
        section()
            .charted(
                new Chart(
                    "",
                    best.result().study().hasCosts() ? "Cost" : "PMUs",
                    true,
                    List.of(
                        new Chart.Series(
                            "",
                            comparison.entries().stream()
                                .flatMap(
                                    entry ->
                                        entry
                                            .result()
                                            .flatMap(Result::best)
                                            .map(
                                                found ->
                                                    new Chart.Point(
                                                        entry.solver(),
                                                        0,
                                                        found.placement().cost().doubleValue()))
                                            .stream())
                                .toList())))));
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new CompareReport((Comparison) outcome);
    }
  }
}
