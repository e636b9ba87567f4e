package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Placed;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.Proof;
import org.phasorplan.report.diagram.Diagram;

/** The answer of {@code place}. */
public final class PlaceReport implements StudyReport {
  private final Result result;
  private final Study study;
  private final Examination examination;
  private final Assessment assessment;
  private final RulesPart rules;
  private final ObjectivePart objective;

  public PlaceReport(Result result) {
    this.result = result;
    study = result.study();
    examination = Examination.of(result);
    assessment = examination.assessment();
    rules = new RulesPart(assessment);
    objective = new ObjectivePart(assessment);
  }

  @Override
  public String analysis() {
    return "place";
  }

  public Result result() {
    return result;
  }

  @Override
  public Assessment assessment() {
    return assessment;
  }

  @Override
  public boolean isYes() {
    return result.best().isPresent();
  }

  @Override
  public String headline() {
    String pmus =
        Phrases.count(
            assessment.placement().count(), study.installed().isEmpty() ? "PMU" : "new PMU");
    return switch (result.status()) {
      case OPTIMAL ->
          pmus + price() + ", optimal" + (study.maxSori() ? ", with the greatest SORI" : "");
      case FEASIBLE -> pmus + price() + ", feasible: not proven best";
      case INFEASIBLE ->
          !result.conflict().isEmpty()
              ? "infeasible: no placement meets " + String.join(" together with ", conflict())
              : "infeasible: no placement "
                  + (unobservable().isEmpty()
                      ? study.states().isEmpty()
                          ? "measures every current that is asked for"
                          : "serves every state"
                      : "observes "
                          + Phrases.buses(study.network(), unobservable())
                          + DeviationLimit.within(study))
                  + (result.proof().orElseThrow() == Proof.SCIP ? " with all the rest" : "");
      case UNKNOWN -> "unknown: the solver " + result.solver() + " stopped without a placement";
    };
  }

  private List<String> conflict() {
    return result.conflict().stream()
        .map(
            name ->
                study.rules().stream().anyMatch(rule -> rule.name().equals(name))
                    ? "the rule " + name
                    : "'" + name + "'")
        .toList();
  }

  private List<Fact> bounds() {
    return List.of(
        study.hasObjective()
            ? Fact.money("Objective bound", study, result.objectiveBound())
            : Fact.money("Lower bound", study, result.lowerBound()));
  }

  private WorstPart worst() {
    return new WorstPart(examination, () -> isYes() && examination.worstAngle().isPresent());
  }

  private String price() {
    return study.usesDevices() ? " for " + Phrases.money(study, assessment.placement().cost()) : "";
  }

  private BitSet unobservable() {
    BitSet buses = new BitSet();
    result.obstacles().forEach(obstacle -> buses.or(obstacle.buses()));
    return buses;
  }

  private List<String> reasons() {
    return result.obstacles().stream().map(Obstacle::describe).toList();
  }

  private BigDecimal seconds() {
    return BigDecimal.valueOf(result.time().toNanos() / 1000, 6);
  }

  @Override
  public List<Fact> answer() {
    List<Fact> facts =
        Facts.joined(
            Facts.notes(commonLosses()),
            isYes() ? Facts.of(assessment.placement()) : Facts.all("Why", reasons()));
    if (isYes()) {
      facts.addAll(rules.facts());
      facts.addAll(objective.facts());
    }
    facts.addAll(worst().facts());
    if (result.status() != Status.INFEASIBLE) {
      facts.addAll(bounds());
      standing().ifPresent(reached -> facts.addAll(reached.facts()));
      facts.add(solverFact());
    }
    facts.addAll(Facts.proof(result.proof()));
    facts.addAll(
        Facts.all(
            "Also",
            result.placements().stream()
                .skip(1)
                .map(
                    other ->
                        Phrases.all(study.network().labels(other.placement().pmus()))
                            + "; SORI "
                            + other.placement().sori())
                .toList()));
    facts.addAll(Facts.notes(otherNotes()));
    return facts;
  }

  @Override
  public List<Fact> figures() {
    if (!isYes()) {
      return unobservable().isEmpty()
          ? List.of()
          : List.of(Figures.count(unobservable().cardinality(), "bus", " out of reach"));
    }
    return Facts.joined(
        Figures.of(assessment),
        rules.figures(),
        objective.figures(),
        worst().figures(),
        standing().stream().map(Standing::figure).toList());
  }

  @Override
  public Optional<Standing> standing() {
    return result
        .best()
        .map(
            best ->
                new Standing(
                    result.status(),
                    study.hasObjective() ? "objective" : "cost",
                    Kind.MONEY,
                    best.objective(),
                    result.objectiveBound()));
  }

  private List<String> commonLosses() {
    return isYes() ? WeakSpots.commonLosses(examination) : List.of();
  }

  private List<String> otherNotes() {
    return Facts.joined(notesOn(examination), worst().notes());
  }

  @Override
  public List<String> notes() {
    return Facts.joined(commonLosses(), otherNotes());
  }

  @Override
  public List<Section> keyTables() {
    return isYes() ? Facts.joined(rules.sections(), objective.sections()) : sections();
  }

  @Override
  public List<Fact> particulars() {
    return Facts.joined(
        isYes()
            ? Facts.joined(
                List.of(Facts.sori(assessment.placement())),
                study.hasObjective()
                    ? List.of(Fact.money("Objective", study, assessment.objective()))
                    : List.of(),
                bounds())
            : List.of(),
        List.of(solverFact()),
        Facts.proof(result.proof()));
  }

  /**
   * Without a placement, what the study requires and forbids says more than that nothing is
   * observed.
   */
  @Override
  public Diagram diagram() {
    return isYes() ? Diagram.of(assessment) : Diagram.of(study).emphasising(unobservable());
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = dataOf(examination);
    new OrderPart(assessment.placement().plan()).addTo(data);
    if (isYes()) {
      rules.addTo(data);
      objective.addTo(data);
    }
    if (ObjectivePart.isOf(study)) {
      data.put("objectiveBound", result.objectiveBound());
    }
    worst().addTo(data);
    data.put(
        "notes",
        study.limitsDeviation() ? notes() : Facts.joined(commonLosses(), notesOn(examination)));
    data.put(
        "placements",
        result.placements().stream()
            .map(each -> study.network().labels(each.placement().pmus()))
            .toList());
    return data;
  }

  /** The solver's notes, and those on the accuracy of a placement that was taken from its run. */
  List<String> notesOn(Examination taken) {
    return Stream.concat(
            result.notes().stream(), isYes() ? taken.accuracyNotes().stream() : Stream.empty())
        .toList();
  }

  Fact solverFact() {
    return Facts.solver(result.solver(), seconds());
  }

  /** The keys of this run, for a placement that a further analysis took from it. */
  Map<String, Object> dataOf(Examination taken) {
    return dataOf(taken.placement(), notesOn(taken));
  }

  Map<String, Object> dataOf(Placement placement, List<String> notes) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("status", result.status().keyword());
    data.put("pmus", study.network().labels(placement.pmus()));
    data.put("installed", study.network().labels(study.installed()));
    data.put("count", placement.count());
    data.put("cost", placement.cost());
    data.put("lowerBound", result.lowerBound());
    data.put("sori", placement.sori());
    data.put("model", study.model().keyword());
    data.put("solver", result.solver());
    data.put("seconds", seconds());
    data.put("proof", Facts.keyword(result.proof()));
    data.put("notes", notes);
    if (result.status() == Status.INFEASIBLE) {
      data.put("unobserved", study.network().labels(unobservable()));
      data.put("reasons", reasons());
    }
    if (!result.conflict().isEmpty()) {
      data.put("conflict", result.conflict());
    }
    return data;
  }

  @Override
  public List<Section> sections() {
    if (!isYes()) {
      return List.of(WeakSpots.obstacles(result.obstacles()));
    }
    Section all =
        new Section(
            "Placements",
            "All that the solver returned.",
            Columns.of(Kind.COUNT, "sori").and(Kind.BUS, "buses"),
            result.placements().stream()
                .map(
                    each ->
                        new Section.Row(
                            List.of(
                                Integer.toString(each.placement().sori()),
                                Facts.list(study.network(), each.placement().pmus())),
                            diagram -> Diagram.of(each)))
                .toList());
    return Facts.joined(
        keyTables(),
        all.rows().size() > 1 ? List.of(all) : List.of(),
        TrialReport.sections(examination));
  }

  @Override
  public Stream<List<String>> rows() {
    return (study.usesDevices()
            ? new OrderPart(assessment.placement().plan()).order().table()
            : table())
        .stream();
  }

  /** Without a placement there are no rows, so that nothing passes for one. */
  @Override
  public List<List<String>> table() {
    List<List<String>> table = StudyReport.super.table();
    return isYes() ? table : table.subList(0, 1);
  }

  @Override
  public Optional<Result> reusable() {
    return Optional.of(result).filter(found -> isYes());
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new PlaceReport(((Placed) outcome).result());
    }
  }
}
