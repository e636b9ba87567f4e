package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.rollout.RolledOut;
import org.phasorplan.analysis.rollout.Rollout;
import org.phasorplan.core.AccuracySettings;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.core.solver.Status;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.report.diagram.Diagram;

/** The answer of {@code rollout}: each stage's order, and the coverage that the money buys. */
public final class RolloutReport implements StudyReport {
  private final Rollout rollout;
  private final Study study;
  private final List<StagePart> stages;

  /** Those whose plan is drawn and handed on. */
  private final List<StagePart> shown;

  private final Examination examination;
  private final RulesPart rules;

  public RolloutReport(RolledOut outcome) {
    this(outcome.rollout(), parts(outcome.rollout()), outcome.shown());
  }

  private static List<StagePart> parts(Rollout rollout) {
    return IntStream.range(0, rollout.stages().size())
        .mapToObj(i -> new StagePart(i + 1, rollout.stages().get(i), rollout.weights()))
        .toList();
  }

  private RolloutReport(Rollout rollout, List<StagePart> stages, int count) {
    this.rollout = rollout;
    this.stages = stages;
    study = rollout.before().assessment().placement().study();
    shown = stages.stream().limit(count).toList();
    examination =
        new Examination(last(shown).map(part -> part.stage).orElse(rollout.before()).assessment());
    rules = new RulesPart(examination.assessment());
  }

  private static Optional<StagePart> last(List<StagePart> parts) {
    return parts.stream().reduce((earlier, later) -> later);
  }

  @Override
  public String analysis() {
    return "rollout";
  }

  @Override
  public boolean isYes() {
    return hasStages() && rollout.status() != Status.INFEASIBLE;
  }

  /** A plan that has come with its stages is shown even if it falls short. */
  private boolean hasStages() {
    return !stages.isEmpty();
  }

  @Override
  public Assessment assessment() {
    return examination.assessment();
  }

  @Override
  public Diagram diagram() {
    return last(shown).map(part -> part.frame.diagram()).orElseGet(StudyReport.super::diagram);
  }

  @Override
  public List<Frame> frames() {
    return stages.stream().map(part -> part.frame).toList();
  }

  @Override
  public StudyReport upTo(int frame) {
    return frame + 1 == shown.size() ? this : new RolloutReport(rollout, stages, frame + 1);
  }

  @Override
  public String headline() {
    if (hasStages() && rollout.missing().isPresent()) {
      return "the budget buys nothing: it is short by at least "
          + Phrases.money(study, rollout.missing().get());
    }
    return last(stages)
        .map(
            part ->
                Phrases.count(part.frame.bought().count(), "PMU")
                    + (study.usesDevices() || study.hasCosts()
                        ? " for " + Phrases.money(study, part.frame.bought().cost())
                        : "")
                    + (stages.size() == 1 ? "" : " in " + stages.size() + " stages")
                    + ", "
                    + part.coverage()
                    + ", "
                    + (rollout.status() == Status.OPTIMAL
                        ? "optimal"
                        : isYes()
                            ? "feasible: not proven best"
                            : "but it does not hold to its study or its budgets"))
        .orElseGet(
            () ->
                rollout.status() == Status.UNKNOWN
                    ? "unknown: the search stopped without a plan within the budget"
                    : rollout
                        .missing()
                        .map(
                            money ->
                                "infeasible: the budget is short by at least "
                                    + Phrases.money(study, money))
                        .orElse(
                            study.rules().isEmpty()
                                    && rollout.notes().stream()
                                        .noneMatch(note -> note.startsWith("the plan "))
                                ? "infeasible: no budget is enough"
                                : "infeasible: no roll-out holds to the study"));
  }

  private BigDecimal seconds() {
    return BigDecimal.valueOf(rollout.time().toNanos() / 1000, 6);
  }

  private WorstPart worst() {
    return new WorstPart(
        examination,
        () ->
            (study.limitsDeviation() || AccuracySettings.ALL.stream().anyMatch(study::has))
                && hasStages()
                && study.allowsAccuracy()
                && !examination.accuracy().buses().isEmpty());
  }

  private List<Fact> verdict() {
    return hasStages()
        ? Facts.joined(rules.facts(), worst().facts(), particulars(), Facts.notes(notes()))
        : Facts.all("Why", notes());
  }

  @Override
  public List<Fact> particulars() {
    return !hasStages()
        ? List.of()
        : Facts.joined(
            List.of(
                new Fact(
                    "Score",
                    Phrases.number(rollout.score())
                        + ", the weight of the observed buses summed over the stages"),
                new Fact("Upper bound", Phrases.number(rollout.scoreBound())),
                new Fact(
                    "Weights",
                    rollout.weights().source().isEmpty()
                        ? "1 for each bus"
                        : rollout.weights().source()),
                Facts.solver(Solvers.DEFAULT, seconds())),
            Facts.proof(rollout.proof()));
  }

  @Override
  public List<Fact> figures() {
    return last(shown)
        .map(
            part ->
                Facts.joined(
                    List.of(
                        Figures.count(
                            shown.size(),
                            "stage",
                            shown.size() < stages.size() ? " shown, of " + stages.size() : "")),
                    part.figures(),
                    worst().figures(),
                    standing().stream().map(Standing::figure).toList()))
        .orElse(List.of());
  }

  @Override
  public Optional<Standing> standing() {
    return isYes()
        ? Optional.of(
            new Standing(
                rollout.status(), "score", Kind.NUMBER, rollout.score(), rollout.scoreBound()))
        : Optional.empty();
  }

  @Override
  public List<String> notes() {
    return hasStages()
        ? Facts.joined(WeakSpots.commonLosses(examination), rollout.notes(), worst().notes())
        : rollout.notes();
  }

  @Override
  public List<Section> keyTables() {
    return hasStages() ? Facts.joined(List.of(overview()), rules.sections()) : List.of();
  }

  /** The tables hold the orders. */
  @Override
  public List<Fact> answer() {
    return Stream.concat(stages.stream().map(part -> part.facts().get(0)), verdict().stream())
        .toList();
  }

  @Override
  public String text() {
    return Fact.layOut(
        headline(),
        Stream.concat(stages.stream().map(StagePart::facts), Stream.of(verdict(), assumptions()))
            .toList());
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("status", rollout.status().keyword());
    data.put("score", rollout.score());
    data.put("scoreBound", rollout.scoreBound());
    rollout.missing().ifPresent(money -> data.put("missing", money));
    data.put(
        "stages",
        stages.stream()
            .map(
                part -> {
                  Map<String, Object> own = new LinkedHashMap<>();
                  part.addTo(own);
                  return own;
                })
            .toList());
    Placement placement = assessment().placement();
    data.put("pmus", study.network().labels(placement.pmus()));
    data.put("count", placement.count());
    data.put("cost", placement.cost());
    new OrderPart(placement.plan()).addTo(data);
    if (hasStages()) {
      rules.addTo(data);
    }
    worst().addTo(data);
    data.put("model", study.model().keyword());
    data.put("seconds", seconds());
    data.put("proof", Facts.keyword(rollout.proof()));
    data.put(hasStages() ? "notes" : "reasons", notes());
    return data;
  }

  private static List<String> after(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  @Override
  public Stream<List<String>> rows() {
    return Stream.concat(
        Stream.of(after("stage", OrderPart.COLUMNS.names())),
        shown.stream()
            .flatMap(
                part ->
                    part.order.order().rows().stream()
                        .map(row -> after(Integer.toString(part.number), row.cells()))));
  }

  @Override
  public List<Section> sections() {
    return !hasStages()
        ? List.of()
        : Stream.of(
                keyTables().stream(),
                stages.stream().flatMap(part -> part.sections().stream()),
                Stream.of(bills(), coverage()))
            .flatMap(group -> group)
            .toList();
  }

  private Section overview() {
    List<Chart.Point> points =
        new ArrayList<>(
            List.of(
                new Chart.Point(
                    "", 0, rollout.weights().of(rollout.before().observed()).doubleValue())));
    stages.forEach(
        part ->
            points.add(
                new Chart.Point(
                    "", part.frame.bought().cost().doubleValue(), part.weight.doubleValue())));
    return new Section(
            "Stages",
            "What each stage spends, and the buses that then have all that the study asks for them.",
            Columns.of(Kind.COUNT, "stage")
                .and(Kind.MONEY, "budget", "spent")
                .and(Kind.COUNT, "PMUs", "observed", "newly", "dark")
                .and(Kind.NUMBER, "weight"),
            stages.stream()
                .map(
                    part ->
                        new Section.Row(
                            List.of(
                                Integer.toString(part.number),
                                Phrases.number(part.stage.budget()),
                                Phrases.number(part.stage.order().cost()),
                                Integer.toString(part.count()),
                                Integer.toString(part.stage.observed().cardinality()),
                                Integer.toString(part.stage.newlyObserved().cardinality()),
                                Integer.toString(part.stage.dark().cardinality()),
                                Phrases.number(part.weight)),
                            diagram -> part.frame.diagram()))
                .toList())
        .charted(
            new Chart(
                "Money spent",
                rollout.weights().source().isEmpty() ? "Buses observed" : "Weight observed",
                false,
                List.of(new Chart.Series("", points))));
  }

  private Section bills() {
    return new Section(
        "Bills",
        "What each stage costs.",
        Columns.of(Kind.COUNT, "stage")
            .and(Kind.TEXT, "item")
            .and(Kind.COUNT, "quantity")
            .and(Kind.MONEY, "cost"),
        stages.stream()
            .flatMap(
                part ->
                    part.order.bill().rows().stream()
                        .map(
                            row ->
                                new Section.Row(
                                    after(Integer.toString(part.number), row.cells()),
                                    diagram -> part.frame.diagram())))
            .toList());
  }

  private Section coverage() {
    Network network = study.network();
    String[] since = new String[network.busCount()];
    Arrays.fill(since, "stays dark");
    rollout.before().observed().stream().forEach(bus -> since[bus] = "today");
    stages.forEach(
        part ->
            part.stage.newlyObserved().stream()
                .forEach(bus -> since[bus] = "stage " + part.number));
    return new Section(
        "Coverage",
        "From when each bus has all that the study asks for it.",
        Columns.of(Kind.BUS, "bus")
            .and(Kind.TEXT, "name")
            .and(Kind.NUMBER, "weight")
            .and(Kind.TEXT, "from"),
        study.scored().stream()
            .mapToObj(
                bus ->
                    new Section.Row(
                        List.of(
                            network.label(bus),
                            network.bus(bus).name(),
                            Phrases.number(rollout.weights().values().get(bus)),
                            since[bus]),
                        diagram -> diagram.emphasising(Pictures.set(List.of(bus)))))
            .toList());
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new RolloutReport((RolledOut) outcome);
    }
  }
}
