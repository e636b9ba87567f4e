package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.phasorplan.core.solver.Progress;

/** Passes a run's progress on under a name, and keeps when its cost fell. */
final class Trace implements Progress {
  private final Progress outer;
  private final String name;
  private final long start = System.nanoTime();
  private final List<Repeats.Step> steps = new ArrayList<>();

  /**
   * @param name empty for a run that needs none
   */
  Trace(Progress outer, String name) {
    this.outer = outer;
    this.name = name;
    if (!name.isEmpty()) {
      outer.improved(name, BigDecimal.ZERO, BigDecimal.ZERO);
    }
  }

  @Override
  public boolean isCancelled() {
    return outer.isCancelled();
  }

  @Override
  public synchronized void improved(BigDecimal cost, BigDecimal lowerBound) {
    if (steps.isEmpty() || cost.doubleValue() < steps.get(steps.size() - 1).cost()) {
      steps.add(new Repeats.Step((System.nanoTime() - start) / 1e9, cost.doubleValue()));
    }
    if (name.isEmpty()) {
      outer.improved(cost, lowerBound);
    } else {
      outer.improved(name, cost, lowerBound);
    }
  }

  synchronized List<Repeats.Step> steps() {
    return List.copyOf(steps);
  }
}
