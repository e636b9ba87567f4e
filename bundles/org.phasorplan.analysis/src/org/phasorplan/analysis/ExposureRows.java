package org.phasorplan.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.InputException;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Objective;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.Row;

/**
 * Exposure as a cover. Beside the buses there is a column for each way to be exposed, which can
 * stand in for a blind spot's second PMU at a price.
 */
final class ExposureRows {
  /** A rough row has at most so many observers, since longer ones make the cover slow. */
  private static final int SHORT = 12;

  /** The weight of one exposed bus, which no difference in cost can make up for. */
  final long price;

  private final Study study;
  private final Graph graph;
  private final BitSet candidates;
  private final BitSet installed;
  private final Observability observability;
  private final long[] tieWeights;

  /**
   * By the bus and the PMU whose loss blinds it; by the bus alone if it is counted once at most.
   */
  private final Map<List<Integer>, Integer> exposures = new HashMap<>();

  private final Set<Row> rows = new LinkedHashSet<>();

  ExposureRows(Study study, Observability observability) {
    this.study = study;
    this.observability = observability;
    graph = study.network().graph();
    candidates = study.candidates();
    installed = study.installed();
    long[] weights = Objective.of(study).weights();
    long lightest = candidates.stream().mapToLong(bus -> weights[bus]).min().orElse(1);
    tieWeights =
        IntStream.range(0, weights.length)
            .mapToLong(bus -> candidates.get(bus) ? weights[bus] - lightest + 1 : 1)
            .toArray();
    price = 1 + Arrays.stream(tieWeights).map(weight -> weight - 1).sum();
    if (price > CoverProblem.MAX_TOTAL_WEIGHT / 64 / weights.length) {
      throw new InputException(
          "the costs have too many digits to be weighed against exposure; round them");
    }
    for (BlindSpot spot :
        study.pmuLoss() > 0 ? List.<BlindSpot>of() : observability.knownSpots().ofSingleBuses()) {
      if (spot.outage().isEmpty()) {
        addRow(2, spot.observers(), column(List.of(spot.buses()[0])));
        forceBestObserver(spot);
      }
    }
  }

  private int column(List<Integer> exposure) {
    return exposures.computeIfAbsent(exposure, key -> graph.busCount() + exposures.size());
  }

  private void addRow(int demand, int[] observers, int... standIns) {
    int left = demand - (int) Arrays.stream(observers).filter(installed::get).count();
    if (left > 0) {
      rows.add(
          Row.of(
              left,
              IntStream.concat(
                      Arrays.stream(observers).filter(candidates::get), Arrays.stream(standIns))
                  .toArray()));
    }
  }

  /**
   * Where one observer watches all that each other does, at no greater weight, a PMU can always
   * move there.
   */
  private void forceBestObserver(BlindSpot spot) {
    int[] sites = Arrays.stream(spot.observers()).filter(candidates::get).toArray();
    if (study.lineOutage() == LineOutage.NONE
        && Arrays.stream(spot.observers())
            .noneMatch(bus -> installed.get(bus) || study.required().get(bus))) {
      Arrays.stream(sites)
          .filter(
              best ->
                  Arrays.stream(sites)
                      .allMatch(
                          other ->
                              other == best
                                  || tieWeights[best] <= tieWeights[other]
                                      && graph.degree(best) > graph.degree(other)
                                      && Arrays.stream(graph.reach(other))
                                          .allMatch(
                                              bus ->
                                                  bus == best
                                                      || graph.neighbourIndex(best, bus) >= 0)))
          .forEach(best -> rows.add(Row.of(1, best)));
    }
  }

  /** With the rows of observability itself. */
  CoverProblem problem(CoverProblem observing) {
    long[] weights = Arrays.copyOf(tieWeights, graph.busCount() + exposures.size());
    Arrays.fill(weights, graph.busCount(), weights.length, price);
    return new CoverProblem(
        weights, Stream.concat(observing.rows().stream(), rows.stream()).toList());
  }

  int size() {
    return rows.size();
  }

  long weight(BitSet pmus) {
    return price * Spares.exposure(Placement.of(study, pmus))
        + pmus.stream().mapToLong(bus -> tieWeights[bus]).sum();
  }

  /**
   * Adds small blind spots that the cover has not paid for, and counts each bus once however many
   * losses blind it. That is a bound with few rows. It must not be mixed with {@link #addExactly}.
   */
  void addRoughly(BitSet pmus, BitSet paid) {
    observability.forEachLostSpot(
        pmus,
        (pmu, bus) -> !paid.get(exposures.getOrDefault(List.of(bus), paid.length())),
        spot -> {
          if (spot.observers().length <= SHORT) {
            Arrays.stream(spot.buses())
                .filter(bus -> !study.network().isStar(bus))
                .forEach(bus -> addRow(2, spot.observers(), column(List.of(bus))));
          }
        });
  }

  /** Adds a blind spot for each exposure that the cover has not paid for. */
  void addExactly(BitSet pmus, BitSet paid) {
    IntPredicate needsRow = bus -> !exposures.containsKey(List.of(bus));
    observability.forEachLostSpot(
        pmus,
        (pmu, bus) ->
            needsRow.test(bus)
                && !paid.get(exposures.getOrDefault(List.of(bus, pmu), paid.length())),
        spot -> {
          int[] observers =
              Arrays.stream(spot.observers())
                  .filter(bus -> candidates.get(bus) || installed.get(bus))
                  .toArray();
          for (int bus :
              Arrays.stream(spot.buses())
                  .filter(member -> needsRow.test(member) && !study.network().isStar(member))
                  .toArray()) {
            int[] ways = Arrays.stream(observers).map(pmu -> column(List.of(bus, pmu))).toArray();
            for (int i = 0; i < observers.length; i++) {
              int lost = observers[i];
              addRow(1, Arrays.stream(observers).filter(other -> other != lost).toArray(), ways[i]);
            }
          }
        });
  }
}
