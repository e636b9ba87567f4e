package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.extensions.Proof;

/**
 * The placements of least exposure with a few PMUs more than the cheapest has. See J. Paudel,
 * "Phasor measurement unit deployment approach for maximum observability considering vulnerability
 * analysis", thesis, Clemson University, 2015, chapter 3.
 */
public final class Spares implements Outcome {
  /**
   * The best placement that was found with so many further PMUs.
   *
   * @param bound an exposure that no such placement can beat
   * @param proven whether it has the least exposure, and of those the least cost
   */
  public record Point(int extra, Assessment assessment, int exposure, int bound, boolean proven) {}

  private final Result cheapest;
  private final List<Point> curve;
  private final Optional<Proof> proof;

  private Spares(Result cheapest, List<Point> curve, Optional<Proof> proof) {
    this.proof = proof;
    this.cheapest = cheapest;
    this.curve = curve;
  }

  /**
   * One point for each number of further PMUs from {@code first} to {@code last}; none if the study
   * has no placement.
   *
   * @throws InputException if the study has no room for so many
   */
  public static Spares of(
      Study study, int first, int last, SolveOptions options, Progress progress) {
    checkRange(first, last);
    Map<Integer, SpareSearch.Best> found = new ConcurrentHashMap<>();
    Result cheapest =
        TimedSearch.afterCheapest(
            "spare",
            study,
            options,
            progress,
            (search, solution, budget) -> {
              BitSet start = solution.placements().get(0);
              int room = study.candidates().cardinality() - start.cardinality();
              if (last > room) {
                throw new InputException(
                    "only "
                        + Phrases.count(room, "bus")
                        + " may get a PMU beyond the cheapest placement's "
                        + start.cardinality()
                        + ", not "
                        + last);
              }
              new SpareSearch(
                      study,
                      search,
                      start,
                      solution.isProven(),
                      budget,
                      (extra, best) -> {
                        found.put(extra, best);
                        progress.improved(
                            "exposure with " + Phrases.count(extra, "spare"),
                            BigDecimal.valueOf(best.exposure()),
                            BigDecimal.valueOf(best.bound()));
                      })
                  .run(first, last);
            });
    return new Spares(
        cheapest,
        new TreeMap<>(found)
            .entrySet().stream()
                .map(entry -> point(study, entry.getKey(), entry.getValue()))
                .toList(),
        Stream.concat(
                cheapest.proof().stream(), found.values().stream().map(SpareSearch.Best::proof))
            .reduce(Proof::and));
  }

  /**
   * @throws InputException unless these are numbers of further PMUs, in order
   */
  public static void checkRange(int first, int last) {
    if (first < 0 || last < first) {
      throw new InputException(
          "the number of extra PMUs must be 0 or more, and a range must not run backwards");
    }
  }

  private static Point point(Study study, int extra, SpareSearch.Best best) {
    Assessment assessment = Assessment.ofFound(Placement.of(study, best.pmus()));
    return new Point(
        extra, assessment, exposure(assessment.placement()), best.bound(), best.proven());
  }

  /** The sum, over the PMUs, of the buses that the loss of that one blinds. */
  public static int exposure(Placement placement) {
    return new Observability(placement.study())
        .losses(placement.plan()).stream().mapToInt(Failure::blindedCount).sum();
  }

  /** The placement without spares, or why there is none. */
  public Result cheapest() {
    return cheapest;
  }

  public List<Point> curve() {
    return List.copyOf(curve);
  }

  /** What the bounds rest on. */
  public Optional<Proof> proof() {
    return proof;
  }
}
