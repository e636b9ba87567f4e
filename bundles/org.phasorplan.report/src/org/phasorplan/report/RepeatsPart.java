package org.phasorplan.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.phasorplan.analysis.Comparison;
import org.phasorplan.analysis.Repeats;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.report.diagram.Chart;

/** What {@code compare --seeds} adds: each solver's costs over its runs, and against time. */
record RepeatsPart(Comparison comparison) {
  private static final Columns COLUMNS =
      Columns.of(Kind.TEXT, "solver")
          .and(Kind.COUNT, "runs", "plans")
          .and(Kind.MONEY, "best", "mean", "spread", "worst")
          .and(Kind.COUNT, "optimal")
          .and(Kind.NUMBER, "seconds");

  private static BigDecimal rounded(double value) {
    return new BigDecimal(
        Phrases.number(BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP)));
  }

  private List<Optional<?>> values(Repeats repeats) {
    List<BigDecimal> costs = repeats.costs();
    return List.of(
        Optional.of(repeats.solver()),
        Optional.of(repeats.trials().size()),
        Optional.of(costs.size()),
        costs.stream().findFirst(),
        repeats.mean().stream().mapToObj(RepeatsPart::rounded).findFirst(),
        repeats.spread().stream().mapToObj(RepeatsPart::rounded).findFirst(),
        costs.stream().reduce((less, more) -> more),
        comparison.optimum().map(repeats::hits),
        Optional.of(rounded(repeats.meanSeconds())));
  }

  /** Empty for a single seed. */
  Optional<Section> section() {
    return Optional.of(comparison.repeats())
        .filter(all -> !all.isEmpty())
        .map(
            all ->
                new Section(
                        "Seeds",
                        "The costs of each solver's runs. The spread is their standard deviation, 'optimal' counts the runs that met the proven optimum, and the seconds are the mean."
                            + " A solver that proves its answer runs once. The chart has the mean of the best costs so far.",
                        COLUMNS,
                        all.stream()
                            .map(
                                repeats ->
                                    new Section.Row(
                                        values(repeats).stream()
                                            .map(value -> value.map(RepeatsPart::text).orElse(""))
                                            .toList(),
                                        UnaryOperator.identity()))
                            .toList())
                    .charted(
                        new Chart(
                            "Seconds",
                            "Mean cost",
                            false,
                            all.stream()
                                .map(RepeatsPart::series)
                                .filter(series -> !series.points().isEmpty())
                                .toList())));
  }

  private static String text(Object value) {
    return value instanceof BigDecimal number ? Phrases.number(number) : value.toString();
  }

  private static Chart.Series series(Repeats repeats) {
    List<Repeats.Step> curve = repeats.curve();
    List<Chart.Point> stairs = new ArrayList<>();
    for (int i = 0; i < curve.size(); i++) {
      stairs.add(new Chart.Point("", curve.get(i).seconds(), curve.get(i).cost()));
      stairs.add(
          new Chart.Point(
              "", curve.get(Math.min(i + 1, curve.size() - 1)).seconds(), curve.get(i).cost()));
    }
    return new Chart.Series(repeats.solver(), stairs);
  }

  void addTo(Map<String, Object> data) {
    if (!comparison.repeats().isEmpty()) {
      data.put("seeds", comparison.repeats().stream().map(this::data).toList());
    }
  }

  private Map<String, Object> data(Repeats repeats) {
    Map<String, Object> data = new LinkedHashMap<>();
    List<Optional<?>> values = values(repeats);
    IntStream.range(0, values.size()).forEach(i -> data.put(COLUMNS.names().get(i), values.get(i)));
    data.put(
        "trials",
        repeats.trials().stream()
            .map(
                trial ->
                    OrderPart.object(
                        List.of("seed", "cost", "seconds"),
                        trial.seed(),
                        trial.cost(),
                        rounded(trial.seconds())))
            .toList());
    return data;
  }
}
