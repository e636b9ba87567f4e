package org.phasorplan.benchmark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;

/** A search's placement and bound against time. */
final class Trace {
  /**
   * @param cost infinite while there is no placement
   */
  record Point(double seconds, double cost, double bound) {
    String text() {
      return Double.isInfinite(cost)
          ? String.format(Locale.ROOT, "none / %.0f", bound)
          : String.format(
              Locale.ROOT, "%.0f / %.0f, %.1f %%", cost, bound, 100 * (cost - bound) / cost);
    }
  }

  final String name;
  final List<Point> points = new CopyOnWriteArrayList<>();

  Trace(String name) {
    this.name = name;
  }

  /** One run of the default solver. */
  static Trace of(String name, Study study, double seconds) {
    Trace trace = new Trace(name);
    long start = System.nanoTime();
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void improved(BigDecimal cost, BigDecimal lowerBound) {
            trace.add(
                Math.min(seconds, (System.nanoTime() - start) / 1e9),
                cost.doubleValue(),
                lowerBound.doubleValue());
          }
        };
    Result result = Planner.place(study, SolveOptions.DEFAULT.withTimeLimit(seconds), progress);
    progress.improved(result.best().orElseThrow().placement().cost(), result.lowerBound());
    return trace;
  }

  /** Keeps the best of this and all earlier points. */
  void add(double seconds, double cost, double bound) {
    Point before = at(seconds);
    if (cost < before.cost || bound > before.bound) {
      points.add(new Point(seconds, Math.min(cost, before.cost), Math.max(bound, before.bound)));
    }
  }

  Point at(double seconds) {
    return points.stream()
        .filter(point -> point.seconds <= seconds)
        .reduce(new Point(0, Double.POSITIVE_INFINITY, 0), (earlier, later) -> later);
  }
}
