package org.phasorplan.analysis.standard;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Analysis;
import org.phasorplan.core.analysis.Findings;
import org.phasorplan.core.analysis.Inquiry;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.bound.LowerBound;

/** The analysis {@code tradeoff}: what each limit on the angles' deviation costs. */
public final class Tradeoff implements Analysis {
  private static final List<String> LIMITS = List.of("0.1", "0.01", "0.001", "0.0002");

  private static final List<String> FIELD_LIMITS = List.of("0.02", "0.01", "0.005", "0.002");

  /** The tightest limit first. */
  private static List<Study> studies(Study study, Question question) {
    return (question.has("limits")
            ? question.all("limits", String::strip).stream()
            : Stream.concat(
                (study.hasFieldErrors() ? FIELD_LIMITS : LIMITS).stream(),
                Stream.of(Phrases.number(study.get(Settings.MAX_DEVIATION)))
                    .filter(own -> study.has(Settings.MAX_DEVIATION))))
        .distinct()
        .map(limit -> study.toBuilder().parse(Settings.MAX_DEVIATION, limit).build())
        .sorted(Comparator.comparing(each -> each.get(Settings.MAX_DEVIATION)))
        .toList();
  }

  @Override
  public void check(Study study, Question question) {
    studies(study, question);
  }

  @Override
  public Outcome run(Inquiry inquiry) {
    List<Study> studies = studies(inquiry.study(), inquiry.question());
    Supplier<Duration> clock = inquiry.options().clock(inquiry.progress());
    List<Result> results = new ArrayList<>();
    for (Study study : studies) {
      double seconds =
          Math.max(1, clock.get().toMillis()) / 1000.0 / (studies.size() - results.size());
      results.add(
          Planner.place(study, inquiry.options().withTimeLimit(seconds), inquiry.progress()));
    }
    Set<String> notes = new LinkedHashSet<>();
    List<Step> steps =
        IntStream.range(0, results.size()).mapToObj(i -> Step.of(results, i, notes::add)).toList();
    Optional<Step> tightest = steps.stream().filter(step -> step.plan.isPresent()).findFirst();
    List<Map.Entry<String, Object>> facts = new ArrayList<>();
    results.stream()
        .flatMap(result -> result.obstacles().stream().limit(1))
        .reduce((tighter, looser) -> looser)
        .ifPresent(obstacle -> facts.add(Map.entry("why", obstacle.describe())));
    IntStream.range(0, steps.size())
        .mapToObj(
            i ->
                steps.get(i).status == Status.OPTIMAL
                    ? Stream.concat(
                            inquiry.study().notes().stream(), results.get(i).troubles().stream())
                        .toList()
                    : results.get(i).notes())
        .flatMap(List::stream)
        .forEach(notes::add);
    if (!inquiry.study().hasFieldErrors()) {
      notes.add(ErrorModel.IDEAL);
    }
    if (!notes.isEmpty()) {
      facts.add(Map.entry("note", String.join("; ", notes)));
    }
    return new Findings(
            tightest
                .map(step -> headline(step, steps.indexOf(step)))
                .orElse("no plan was found for any limit"),
            tightest.isPresent(),
            tightest.flatMap(Step::plan).orElseGet(() -> Assessment.of(inquiry.placement())),
            facts,
            List.of(
                new Findings.Table(
                    "limits",
                    "The cheapest plan found for each limit on the standard deviation of the angles, in radians, in the intact network. The count is of its PMUs, and no plan costs less than the bound.",
                    List.of("limit", "count", "cost", "bound", "status"),
                    steps.stream().map(Step::row).toList(),
                    Optional.of(new Findings.Chart("limit", "count", true))
                        .filter(chart -> steps.get(0).plan.isPresent()))),
            List.of())
        .with(Kind.ANGLE, "limit")
        .with(Kind.COUNT, "count")
        .with(Kind.MONEY, "cost", "bound");
  }

  private static String headline(Step step, int failed) {
    return Phrases.count(step.plan.orElseThrow().placement().count(), "PMU")
        + " keep each angle's standard deviation within "
        + Phrases.number(step.limit)
        + " rad, "
        + (step.status == Status.OPTIMAL ? "optimal" : "feasible: not proven best")
        + (failed == 0 ? "" : "; no plan for " + Phrases.count(failed, "tighter limit"));
  }

  /**
   * What is known of one limit. A plan for a tighter one meets it too, and the bound for a looser
   * one holds for it too.
   */
  private record Step(
      BigDecimal limit, Optional<Assessment> plan, BigDecimal bound, Status status) {
    /**
     * @param results the tightest first
     */
    static Step of(List<Result> results, int index, Consumer<String> notes) {
      Result own = results.get(index);
      Comparator<Placement> rank =
          Comparator.comparing(Placement::cost)
              .thenComparingInt(each -> own.study().maxSori() ? -each.sori() : 0);
      Optional<Assessment> plan =
          results.subList(0, index + 1).stream()
              .flatMap(result -> result.best().stream())
              .min(Comparator.comparing(Assessment::placement, rank));
      BigDecimal bound = BigDecimal.ZERO;
      for (Result looser : results.subList(index, results.size())) {
        if (plan.filter(each -> each.placement().cost().compareTo(looser.lowerBound()) < 0)
            .isPresent()) {
          LowerBound.refute(looser.proof().orElseThrow(), notes);
        } else {
          bound = bound.max(looser.lowerBound());
        }
      }
      BigDecimal least = bound;
      boolean proven =
          own.status() == Status.OPTIMAL
                  && rank.compare(
                          plan.orElseThrow().placement(), own.best().orElseThrow().placement())
                      == 0
              || !own.study().maxSori()
                  && plan.filter(each -> each.placement().cost().compareTo(least) == 0).isPresent();
      return new Step(
          own.study().get(Settings.MAX_DEVIATION),
          plan,
          bound,
          plan.isEmpty() ? own.status() : proven ? Status.OPTIMAL : Status.FEASIBLE);
    }

    Findings.Row row() {
      return plan.map(Assessment::placement)
          .map(
              found ->
                  new Findings.Row(
                      List.of(limit, found.count(), found.cost(), bound, status.keyword()),
                      found.pmus().stream().boxed().toList()))
          .orElse(new Findings.Row(List.of(limit, "", "", "", status.keyword()), List.of()));
    }
  }
}
