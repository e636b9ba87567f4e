package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Ranking;
import org.phasorplan.core.observability.Assessment;

/**
 * A placement with its figures under a ranking.
 *
 * @param figures the exposure, or the worst and the mean standard deviation of an angle; less is
 *     better
 */
public record Ranked(Assessment assessment, List<Double> figures) {
  public Ranked {
    figures = List.copyOf(figures);
  }

  /** The distinct placements, best first. Equals keep their order. */
  public static List<Ranked> of(Stream<Assessment> placements, Ranking ranking) {
    Set<BitSet> seen = new HashSet<>();
    return placements
        .filter(assessment -> seen.add(assessment.placement().pmus()))
        .map(assessment -> new Ranked(assessment, figures(assessment.placement(), ranking)))
        .sorted(
            Comparator.<Ranked, Double>comparing(ranked -> ranked.figures.get(0))
                .thenComparing(ranked -> ranked.figures.get(ranked.figures.size() - 1)))
        .toList();
  }

  private static List<Double> figures(Placement placement, Ranking ranking) {
    if (ranking == Ranking.EXPOSURE) {
      return List.of((double) Spares.exposure(placement));
    }
    Accuracy accuracy = new Accuracy(placement);
    // Rounded, so that the mean decides between worst angles that differ by rounding errors alone.
    return Stream.of(accuracy.angles().getMax(), accuracy.angles().getAverage())
        .map(
            figure ->
                accuracy.isComplete()
                    ? BigDecimal.valueOf(figure).round(new MathContext(8)).doubleValue()
                    : Double.MAX_VALUE)
        .toList();
  }
}
