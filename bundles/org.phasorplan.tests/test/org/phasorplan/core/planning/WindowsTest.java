package org.phasorplan.core.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.Model;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.Cover;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;
import org.phasorplan.cover.Row;
import org.phasorplan.cover.window.Aids;
import org.phasorplan.cover.window.CutBound;
import org.phasorplan.cover.window.Polish;
import org.phasorplan.tests.Seeds;

/** The relaxation's bound and the windows, against the proven optimum. */
class WindowsTest {
  private static Optional<Columns> columns(Study study) {
    return !Obstacle.of(study).isEmpty()
        ? Optional.empty()
        : study.usesDevices()
            ? DeviceColumns.of(
                    new Choices(
                        new Offers(study, 1),
                        new Observability(study).knownSpots().ofSingleBuses(),
                        Offers.MAX_CHOICES),
                    new Weights(new Offers(study, 1)),
                    false)
                .map(Columns.class::cast)
            : Optional.of(new BusColumns(study));
  }

  private static Study study(SplittableRandom random) {
    StudyBuilder measured =
        RandomStudies.measured(
            random, 6 + random.nextInt(30), Model.values()[random.nextInt(Model.values().length)]);
    if (random.nextInt(4) == 0) {
      RandomStudies.withContingencies(random, measured);
    }
    Study study = RandomStudies.constrained(random, RandomStudies.withTargets(random, measured));
    return random.nextInt(4) == 0 && study.network().busCount() < 14
        ? RandomStudies.withDevices(random, study)
        : study;
  }

  private static BlindSpotRows firstRows(Study study, Columns columns) {
    return new BlindSpotRows(columns, new Observability(study).knownSpots().ofSingleBuses());
  }

  private static long highest(CutBound relaxation, int rounds) {
    return IntStream.range(0, rounds)
        .mapToLong(round -> relaxation.round(Budget.UNLIMITED))
        .max()
        .orElseThrow();
  }

  @Test
  void noBoundPassesTheOptimumAndMostReachIt() {
    List<Boolean> tight = new ArrayList<>();
    Seeds.forEach(
        600,
        random -> {
          Study study = study(random);
          columns(study)
              .ifPresent(
                  columns -> {
                    BlindSpotRows rows = firstRows(study, columns);
                    CoverProblem first = rows.problem();
                    Observability observability = new Observability(study);
                    Cover lightest;
                    do {
                      lightest = new CoverSolver().solve(rows.problem(), Budget.UNLIMITED);
                    } while (!rows.violatedBy(lightest.columns(), observability).isEmpty());
                    long optimum = lightest.weight();
                    CutBound relaxation = new CutBound(first, EquationAids.of(study, columns));
                    relaxation.learn(random.nextBoolean() ? rows.problem().rows() : List.of());
                    long bound = highest(relaxation, 8);
                    assertTrue(bound <= optimum, bound + " passes " + optimum);
                    tight.add(bound == optimum);
                  });
        });
    assertTrue(
        Collections.frequency(tight, true) > Math.max(100, tight.size() / 2), tight.toString());
  }

  @Test
  void cutsSeeWhatTheRelaxationDoesNot() {
    List<Row> triangles =
        IntStream.range(0, 30)
            .mapToObj(column -> Row.of(1, column, column / 3 * 3 + (column + 1) % 3))
            .toList();
    long[] ones = new long[30];
    Arrays.fill(ones, 1);
    CutBound relaxation = new CutBound(new CoverProblem(ones, triangles), Aids.NONE);
    assertEquals(List.of(15L, 20L), List.of(highest(relaxation, 3), highest(relaxation, 3)));
  }

  private static BitSet polished(Study study, Columns columns, int size) {
    BlindSpotRows search = firstRows(study, columns);
    Observability observability = new Observability(study);
    Polish polish =
        new Polish(
            search.problem(),
            EquationAids.of(study, columns),
            new SplittableRandom(0),
            chosen ->
                observability.violatedBy(columns.plan(chosen)).stream()
                    .flatMap(spot -> columns.rows(spot).stream())
                    .toList());
    BitSet current = columns.candidates();
    for (int sweep = 0; sweep < 6; sweep++) {
      long before = search.problem().weight(current);
      current = polish.sweep(current, columns.weights(), size, Budget.UNLIMITED, next -> {});
      assertTrue(search.problem().weight(current) <= before);
    }
    return current;
  }

  @Test
  void windowsKeepASolutionAndMostlyFindTheLightest() {
    List<Boolean> lightest = new ArrayList<>();
    Seeds.forEach(
        300,
        random -> {
          Study study = study(random);
          columns(study)
              .filter(columns -> !study.usesDevices())
              .ifPresent(
                  columns -> {
                    int size = 4 + random.nextInt(30);
                    BitSet found = polished(study, columns, size);
                    assertTrue(Assessment.of(Placement.of(study, found)).meetsStudy());
                    assertEquals(found, polished(study, columns, size));
                    lightest.add(
                        Placement.of(study, found)
                                .cost()
                                .compareTo(Planner.place(study).lowerBound())
                            == 0);
                  });
        });
    assertTrue(
        Collections.frequency(lightest, true) > Math.max(50, lightest.size() / 2),
        lightest.toString());
  }
}
