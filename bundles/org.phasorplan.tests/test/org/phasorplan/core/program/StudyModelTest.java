package org.phasorplan.core.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.analysis.contract.SolverContract;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.Support;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.SolverDescriptor;

/** A solver that sees nothing but the model must find what the engine finds. */
class StudyModelTest {
  /** Branches on the columns of the smallest violated row. */
  private static final class Branching {
    final StudyModel model;
    final BitSet chosen = new BitSet();
    Optional<BitSet> best = Optional.empty();
    long least;
    int nodes;

    Branching(StudyModel model, long most) {
      this.model = model;
      least = most;
    }

    void search(BitSet barred) {
      if (nodes++ > 3_000 || model.weight(chosen) >= least) {
        return;
      }
      Optional<int[]> open =
          model.violatedBy(chosen).stream()
              .map(
                  row -> {
                    assertTrue(row.shortfall(chosen) > 0, row.toString());
                    return Arrays.stream(row.columns())
                        .filter(column -> !chosen.get(column) && !barred.get(column))
                        .toArray();
                  })
              .min(Comparator.comparingInt(columns -> columns.length));
      if (open.isEmpty()) {
        best = Optional.of((BitSet) chosen.clone());
        least = model.weight(chosen);
      }
      BitSet tried = (BitSet) barred.clone();
      for (int column : open.orElse(new int[0])) {
        long expected = model.weight(chosen) + model.addedWeight(chosen, column);
        chosen.set(column);
        assertEquals(expected, model.weight(chosen));
        if (model.limits(column).stream()
            .allMatch(limit -> limit.taken(chosen).size() <= limit.most())) {
          search(tried);
        }
        chosen.clear(column);
        tried.set(column);
      }
    }
  }

  @Test
  void itsOptimumIsTheStudys() {
    SolverContract studies =
        new SolverContract(
            new SolverDescriptor(
                "model",
                "",
                true,
                Support.of("model"),
                List.of(),
                () -> (study, context) -> Solution.of(List.of())),
            SolveOptions.DEFAULT);
    int proven = 0;
    int priced = 0;
    for (int seed = 0; seed < Integer.getInteger("phasorplan.seeds", 160); seed++) {
      Study study = studies.study(seed == SolverContract.STUDIES ? 0 : seed);
      Branching search = new Branching(StudyModel.of(study), Long.MAX_VALUE);
      if (!search.model.isExact() || !Obstacle.of(study).isEmpty()) {
        continue;
      }
      search.search(new BitSet());
      if (search.nodes > 3_000) {
        continue;
      }
      Result engine = Planner.place(study);
      Result own =
          Planner.attempt(
              study,
              new SolverDescriptor(
                  "model",
                  "",
                  true,
                  Support.of("model"),
                  List.of(),
                  () ->
                      (posed, context) ->
                          search
                              .best
                              .map(columns -> search.model.solution(columns, search.least))
                              .orElse(Solution.of(List.of()))),
              SolveOptions.DEFAULT,
              Progress.NONE);
      Function<Result, Optional<String>> worth =
          result ->
              result
                  .best()
                  .map(
                      best ->
                          result.status()
                              + " "
                              + Phrases.number(best.placement().cost())
                              + " "
                              + (study.maxSori() ? best.placement().sori() : 0));
      assertEquals(worth.apply(engine), worth.apply(own), "seed " + seed);
      proven++;
      priced += study.usesDevices() ? 1 : 0;
    }
    assertTrue(proven > 30 && priced > 5, proven + " and " + priced);
  }

  @Test
  void whatItCannotSayIsRefusedByName() {
    Study study =
        Study.on(RandomStudies.network(new SplittableRandom(1), 4, false))
            .add(ProgrammeSettings.WANTED, 0)
            .build();
    assertTrue(
        assertThrows(InputException.class, () -> StudyModel.of(study))
            .getMessage()
            .contains("wanted"));
  }
}
