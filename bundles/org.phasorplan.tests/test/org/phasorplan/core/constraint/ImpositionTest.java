package org.phasorplan.core.constraint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasorplan.analysis.contract.RandomStudies;
import org.phasorplan.core.BusRow;
import org.phasorplan.core.Imposition;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Model;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.PluginException;
import org.phasorplan.report.Reports;
import org.phasorplan.tests.Seeds;

/** A plug-in's rows must do what the same rows do as a study's own quotas. */
class ImpositionTest {
  private static Imposition constraint(List<BusRow> atOnce, List<BusRow> lazy) {
    return new Imposition(
        Question.of("own"),
        study -> atOnce,
        (study, equipped) ->
            lazy.stream().filter(row -> !row.holdsFor(equipped)).limit(1).toList());
  }

  private static Map<String, Object> answer(Study study, Question question) {
    Outcome outcome =
        InstalledAnalyses.answer(study, SolveOptions.DEFAULT, question, Progress.NONE);
    return Reports.of(question, outcome).data();
  }

  @ParameterizedTest
  @CsvSource({
    "place,,,status cost",
    "check,,,cost",
    "why,,,cost",
    "rollout,stages,2 2 9,status score",
    "harden,budget,1,"
  })
  void agreesWithQuotas(String analysis, String parameter, String values, String keys) {
    Question question =
        parameter == null
            ? Question.of(analysis)
            : Question.of(analysis).with(parameter, values.split(" "));
    AtomicInteger answered = new AtomicInteger();
    Seeds.forEach(
        Integer.getInteger("phasorplan.seeds", analysis.equals("place") ? 60 : 12),
        random -> {
          Study plain =
              RandomStudies.withContingencies(
                      random,
                      RandomStudies.measured(random, 4 + random.nextInt(5), Model.TOPOLOGICAL))
                  .build();
          Study base =
              random.nextInt(3) == 0 && !analysis.equals("harden")
                  ? RandomStudies.withDevices(random, plain)
                  : plain;
          List<BusRow> rows = new ArrayList<>();
          StudyBuilder quotas = base.toBuilder();
          for (int i = 0; i < 4; i++) {
            BitSet buses = RandomStudies.pmus(random, base.network(), 0.6);
            BusRow row =
                i == 0
                    ? BusRow.atMost(Math.max(0, buses.cardinality() - random.nextInt(2)), buses, "")
                    : BusRow.atLeast(random.nextInt(buses.cardinality() + 1), buses, "");
            rows.add(row);
            quotas.addQuota(
                i == 0 ? ProgrammeSettings.AT_MOST : ProgrammeSettings.AT_LEAST, row.quota());
          }
          Map<String, Object> expected = answer(quotas.build(), question);
          Map<String, Object> found =
              answer(
                  base.toBuilder()
                      .impose(constraint(rows.subList(0, 2), rows.subList(2, 4)))
                      .build(),
                  question);
          for (String key : Objects.toString(keys, "status").split(" ")) {
            assertEquals(expected.get(key), found.get(key), key);
          }
          if (analysis.equals("check")) {
            assertEquals(
                ((List<?>) expected.get("missedQuotas")).isEmpty(),
                ((List<?>) found.get("missedQuotas")).isEmpty());
          } else if ("optimal".equals(found.get("status"))) {
            assertTrue(String.valueOf(found.get("proof")).contains("plug-in"), found.toString());
          }
          answered.addAndGet("infeasible".equals(found.get("status")) ? 0 : 1);
        });
    assertTrue(answered.get() > 3);
  }

  private static StudyBuilder small() {
    return Study.on(RandomStudies.network(new SplittableRandom(1), 5, false));
  }

  @Test
  void aConflictNamesTheConstraint() {
    Result result =
        Planner.place(
            small()
                .impose(
                    constraint(
                        List.of(BusRow.atMost(0, BitSet.valueOf(new long[] {31}), "")), List.of()))
                .build());
    assertEquals(Status.INFEASIBLE, result.status());
    assertTrue(result.conflict().contains("constraint own"), result.conflict().toString());
  }

  @Test
  void whateverHasNotDeclaredItRefuses() {
    Study study = small().impose(constraint(List.of(), List.of())).build();
    assertTrue(
        assertThrows(InputException.class, () -> answer(study, Question.of("optima")))
            .getMessage()
            .contains("constraints from plug-ins"));
    assertTrue(
        assertThrows(
                InputException.class, () -> Solvers.installed().get("ilp").checkSupports(study))
            .getMessage()
            .contains("constraints"));
  }

  @Test
  void aFaultyOneIsNamed() {
    BitSet first = BitSet.valueOf(new long[] {1});
    Map<String, BiFunction<Study, BitSet, List<BusRow>>> faults =
        Map.of(
            "failed: IllegalStateException",
                (study, equipped) -> {
                  throw new IllegalStateException();
                },
            "that the plan does not violate",
                (study, equipped) -> List.of(BusRow.atLeast(0, first, "")),
            "must give at once", (study, equipped) -> List.of(BusRow.atMost(0, first, "")),
            "does not exist",
                (study, equipped) ->
                    List.of(BusRow.atLeast(1, BitSet.valueOf(new long[] {64}), "")));
    faults.forEach(
        (message, separator) -> {
          Study study =
              small()
                  .impose(new Imposition(Question.of("own"), any -> List.of(), separator))
                  .build();
          String told =
              String.valueOf(
                  assertThrows(PluginException.class, () -> Planner.place(study)).getMessage());
          assertTrue(told.startsWith("the constraint own") && told.contains(message), told);
        });
  }
}
