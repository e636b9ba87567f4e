package org.phasorplan.ui.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasorplan.core.Phrases;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.ui.Task;

/** The best answer and its bound against time. A search writes it, and the UI thread reads it. */
final class SearchTrace implements Task.Listener {
  private record Step(double seconds, BigDecimal best, BigDecimal bound) {}

  /** Closer steps are merged, as a share of the time so far. */
  private static final double RESOLUTION = 0.005;

  private final long start = System.nanoTime();
  private final List<Step> steps = new ArrayList<>();
  private String measure = "";

  private double now() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Another measure, or a bound that has got worse, is the start of another search. */
  @Override
  public synchronized void improved(String of, BigDecimal best, BigDecimal bound) {
    Step next = new Step(now(), best, bound);
    int last = steps.size() - 1;
    if (!of.equals(measure)
        || last >= 0
            && best.subtract(bound)
                    .abs()
                    .compareTo(steps.get(last).best.subtract(steps.get(last).bound).abs())
                > 0) {
      steps.clear();
    } else if (last > 0 && next.seconds - steps.get(last - 1).seconds < RESOLUTION * next.seconds) {
      steps.remove(last);
    }
    measure = of;
    steps.add(next);
  }

  /** In words; empty until the search has told anything. */
  synchronized String standing() {
    if (steps.isEmpty()) {
      return "";
    }
    Step last = steps.get(steps.size() - 1);
    return Phrases.standing(measure, last.best, last.bound);
  }

  synchronized Optional<Chart> chart() {
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                "Seconds",
                measure.isEmpty() ? "Cost" : Phrases.heading(measure),
                false,
                Stream.of(series("best", Step::best), series("bound", Step::bound))
                    .filter(series -> !series.points().isEmpty())
                    .toList()));
  }

  /** As stairs up to now. A 0 is no bound yet, and would flatten the rest. */
  private Chart.Series series(String name, Function<Step, BigDecimal> value) {
    List<Chart.Point> points = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      double y = value.apply(steps.get(i)).doubleValue();
      if (y != 0) {
        points.add(new Chart.Point("", steps.get(i).seconds, y));
        points.add(new Chart.Point("", i + 1 < steps.size() ? steps.get(i + 1).seconds : now(), y));
      }
    }
    return new Chart.Series(name, points);
  }
}
