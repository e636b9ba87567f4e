package org.phasorplan.analysis.standard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasorplan.analysis.rollout.BusWeights;
import org.phasorplan.analysis.rollout.CoverageCurve;
import org.phasorplan.analysis.rollout.RolledOut;
import org.phasorplan.analysis.rollout.Rollout;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Analysis;
import org.phasorplan.core.analysis.Findings;
import org.phasorplan.core.analysis.Inquiry;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;

/** The analysis {@code rollout}. */
public final class PlanStages implements Analysis {
  private static List<BigDecimal> budgets(Question question) {
    return question.all(
        "stages",
        text -> {
          BigDecimal budget = Parameter.number(text);
          Rollout.check(List.of(budget));
          return budget;
        });
  }

  private static BusWeights weights(Network network, Question question) {
    String source = question.one(Question.WEIGHTS, name -> name).orElse("");
    BusWeights base =
        question
            .one(
                Question.WEIGHTS,
                name ->
                    name.equals(Question.LOAD)
                        ? BusWeights.load(network)
                        : BusWeights.equal(network))
            .orElseGet(() -> BusWeights.equal(network));
    Map<Integer, BigDecimal> listed = new HashMap<>();
    question
        .rows(Question.WEIGHTS)
        .forEach(
            row ->
                listed.put(
                    network.indexOf(row.getOrDefault("bus", "")),
                    Parameter.number(row.getOrDefault("weight", ""))));
    question
        .all(Question.WEIGHT, text -> weight(network, text))
        .forEach(entry -> listed.put(entry.getKey(), entry.getValue()));
    return listed.isEmpty()
        ? base
        : base.with(
            source.equals(Question.LOAD)
                ? base.source() + ", or as listed"
                : "as listed for " + Phrases.count(listed.size(), "bus") + ", else 1",
            listed);
  }

  private static Map.Entry<Integer, BigDecimal> weight(Network network, String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 0) {
      throw new InputException("'" + text + "' is not a bus and its weight, such as 4=2.5");
    }
    BigDecimal weight = Parameter.number(text.substring(sign + 1));
    Parameter.checkWeight(weight);
    return Map.entry(network.indexOf(text.substring(0, sign)), weight);
  }

  private static int shown(Question question, int count) {
    return question
        .one(
            "stage",
            text -> {
              int stage = Parameter.count(text);
              if (stage < 1 || stage > count) {
                throw new InputException(
                    "there is no stage "
                        + stage
                        + ", since the roll-out has "
                        + Phrases.count(count, "stage"));
              }
              return stage;
            })
        .orElse(count);
  }

  @Override
  public void check(Study study, Question question) {
    if (question.has("curve") && question.namesPlan()) {
      throw new InputException("a curve chooses its own devices, and takes no plan");
    }
    // A plan's file may have the stages.
    if (!question.has("curve") && (question.has("stages") || !question.has(Question.PLAN))) {
      if (!question.has("stages")) {
        throw new InputException(
            "rollout needs the stages' budgets, such as stages 10,10,5, or curve");
      }
      Rollout.check(budgets(question));
      if (!question.has(Question.PLAN)) {
        shown(question, budgets(question).size());
      }
    }
    Rollout.checkLimit(study, question.has("complete"));
    weights(study.network(), question);
  }

  @Override
  public Outcome run(Inquiry inquiry) {
    Question question = inquiry.question();
    if (question.has(Question.WEIGHTS)
        && !question.has(Question.WEIGHT)
        && question.rows(Question.WEIGHTS).isEmpty()
        && !question.one(Question.WEIGHTS, Question.LOAD::equals).orElseThrow()) {
      throw new IllegalArgumentException("the weights have not been read");
    }
    BusWeights weights = weights(inquiry.study().network(), question);
    if (question.has("curve")) {
      return findings(
          CoverageCurve.of(inquiry.study(), weights, inquiry.options(), inquiry.progress()),
          weights,
          inquiry.placement());
    }
    List<BigDecimal> budgets = budgets(question);
    boolean complete = question.has("complete");
    Rollout rollout =
        question.namesPlan()
            ? Rollout.of(
                inquiry.placement().plan(),
                budgets,
                weights,
                complete,
                inquiry.options(),
                inquiry.progress())
            : Rollout.of(
                inquiry.study(), budgets, weights, complete, inquiry.options(), inquiry.progress());
    return new RolledOut(
        rollout, shown(question, Math.max(budgets.size(), rollout.stages().size())));
  }

  private static Findings findings(CoverageCurve curve, BusWeights weights, Placement installed) {
    Study study = installed.study();
    // Thousands of rows share these.
    Integer[] buses =
        IntStream.range(0, study.network().busCount()).boxed().toArray(Integer[]::new);
    List<Findings.Row> rows =
        curve.points().stream()
            .map(
                point ->
                    new Findings.Row(
                        List.of(
                            point.cost(),
                            point.weight(),
                            point.bound(),
                            point.plan().chosen().cardinality(),
                            point.status().keyword()),
                        point.plan().buses().stream().mapToObj(bus -> buses[bus]).toList()))
            .toList();
    List<Map.Entry<String, Object>> facts =
        new ArrayList<>(List.of(Map.entry("status", curve.status().keyword())));
    curve.proof().ifPresent(proof -> facts.add(Map.entry("proof", proof.keyword())));
    if (!weights.source().isEmpty()) {
      facts.add(Map.entry("weights", weights.source()));
    }
    if (!curve.notes().isEmpty()) {
      facts.add(Map.entry(rows.isEmpty() ? "why" : "note", String.join("; ", curve.notes())));
    }
    Optional<CoverageCurve.Point> last = curve.points().stream().reduce((earlier, later) -> later);
    return new Findings(
            last.map(
                    point ->
                        "a budget of "
                            + Phrases.money(study, point.cost())
                            + (weights.source().isEmpty() ? " observes " : " observes a weight of ")
                            + Phrases.number(point.weight())
                            + " of "
                            + Phrases.number(weights.of(study.scored()))
                            + (weights.source().isEmpty() ? " buses" : "")
                            + ", curve "
                            + curve.status().keyword())
                .orElse(curve.status().keyword() + ": what the study requires was not placed"),
            last.isPresent(),
            Assessment.of(last.map(point -> Placement.of(point.plan())).orElse(installed)),
            facts,
            List.of(
                new Findings.Table(
                    "curve",
                    "The greatest weight of observed buses for each budget, where a bus weighs 1 unless weights are given. The count is of the PMUs. A row holds up to the next row's budget, and so does its bound.",
                    List.of("budget", "weight", "bound", "count", "status"),
                    rows,
                    Optional.of(new Findings.Chart("budget", "weight", false)))),
            List.of())
        .with(Kind.MONEY, "budget")
        .with(Kind.COUNT, "count");
  }
}
