package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.analysis.Checked;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.ErrorModel;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Settings;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.core.observability.Lack;
import org.phasorplan.report.diagram.Diagram;

/** The answer of {@code check}: whether a placement meets its study, and where it is weak. */
public final class CheckReport implements StudyReport {
  private static final int WEAKEST = 5;
  private final List<Part> parts = new ArrayList<>();
  private final Optional<AccuracyPart> accuracy;

  private final WorstPart worst;
  private final Optional<SimulationPart> simulated;
  private final RulesPart rules;
  private final PhasorsPart phasors;
  private final ReferencePart reference;
  private final ObjectivePart objective;
  private final Examination examination;
  private final Assessment assessment;
  private final Placement placement;
  private final Network network;
  private final List<Failure> losses;

  public CheckReport(Placement placement) {
    this(placement, List.of(), false);
  }

  /**
   * @param explained the buses to say of why they are observed, or are not
   */
  public CheckReport(Placement placement, List<Integer> explained, boolean withAccuracy) {
    this(new Checked(Examination.of(placement), explained, withAccuracy));
  }

  public CheckReport(Checked checked) {
    examination = checked.examination();
    placement = examination.placement();
    assessment = examination.assessment();
    network = placement.study().network();
    losses = examination.losses();
    rules = new RulesPart(assessment);
    objective = new ObjectivePart(assessment);
    phasors = new PhasorsPart(examination);
    reference = new ReferencePart(assessment);
    parts.addAll(List.of(rules, objective, new RedundancyPart(examination), phasors, reference));
    accuracy =
        checked.withAccuracy() ? Optional.of(new AccuracyPart(examination)) : Optional.empty();
    accuracy.ifPresent(parts::add);
    simulated =
        checked
            .simulation()
            .map(simulation -> new SimulationPart(checked.examination(), simulation));
    simulated.ifPresent(parts::add);
    worst =
        new WorstPart(
            examination,
            () ->
                checked.withAccuracy()
                    ? checked.examination().accuracy().isComplete()
                        && !checked.examination().accuracy().buses().isEmpty()
                    : checked.examination().worstAngle().isPresent());
    if (!checked.explained().isEmpty()) {
      parts.add(new ExplanationPart(assessment, checked.explained()));
    }
  }

  public boolean hasAccuracy() {
    return accuracy.isPresent();
  }

  @Override
  public Assessment assessment() {
    return assessment;
  }

  @Override
  public Optional<Placement> subject() {
    return Optional.of(placement);
  }

  @Override
  public boolean isYes() {
    return assessment.meetsStudy();
  }

  @Override
  public String headline() {
    return verdict(assessment);
  }

  static String verdict(Assessment assessment) {
    String pmus = Phrases.count(assessment.placement().total(), "PMU");
    if (!assessment.unobserved().isEmpty()) {
      return "not observable: "
          + Phrases.count(assessment.unobserved().cardinality(), "bus")
          + " unobserved with "
          + pmus;
    }
    List<String> unmet =
        assessment.rules().stream()
            .filter(rule -> !rule.isObservable())
            .map(rule -> rule.placement().study().name())
            .toList();
    if (assessment.failures().isEmpty() && !unmet.isEmpty()) {
      return "not observable as the "
          + (unmet.size() == 1
              ? "rule " + unmet.get(0) + " demands"
              : "rules " + Phrases.some(unmet) + " demand")
          + ", with "
          + pmus;
    }
    if (assessment.failures().isEmpty() && !assessment.isObservable()) {
      return "not observable in the state "
          + Phrases.all(
              assessment.states().stream()
                  .filter(state -> !state.isObservable())
                  .map(CheckReport::name)
                  .toList())
          + ", with "
          + pmus;
    }
    if (!assessment.isObservable()) {
      return "not observable in "
          + assessment.failures().size()
          + " of the contingencies, with "
          + pmus;
    }
    return "observable with "
        + pmus
        + (assessment.meetsStudy()
            ? ""
            : ", but the placement " + Phrases.shortened(assessment.faults().get(0)));
  }

  @Override
  public List<Fact> answer() {
    List<Fact> facts = new ArrayList<>(Facts.notes(commonLosses()));
    if (!assessment.unobserved().isEmpty()) {
      facts.add(new Fact("Unobserved", Facts.buses(network, assessment.unobserved()), Kind.BUS));
    }
    facts.addAll(Facts.all("Fails", assessment.failures().stream().map(this::describe).toList()));
    if (!assessment.tooUncertain().isEmpty()) {
      facts.add(new Fact("Too uncertain", Facts.list(network, assessment.tooUncertain())));
    }
    facts.addAll(breaches());
    facts.addAll(Facts.of(placement));
    if (placement.study().pmuLoss() == 0) {
      facts.addAll(
          Facts.all(
              "Weakest",
              losses.stream()
                  .filter(loss -> loss.blindedCount() > 0)
                  .sorted(Comparator.comparingInt(Failure::blindedCount).reversed())
                  .limit(WEAKEST)
                  .map(this::describe)
                  .toList()));
    }
    parts.forEach(part -> facts.addAll(part.facts()));
    facts.addAll(Facts.notes(otherNotes()));
    return facts;
  }

  /** What the study asks for besides the intact network's observability, and does not get. */
  private List<Fact> breaches() {
    List<Fact> facts = new ArrayList<>();
    facts.addAll(
        Facts.all(
            "Other states",
            assessment.states().stream()
                .flatMap(
                    state ->
                        state.faults().stream().map(fault -> "in " + name(state) + " it " + fault))
                .toList()));
    if (!placement.forbiddenPmus().isEmpty()) {
      facts.add(new Fact("At forbidden", Facts.list(network, placement.forbiddenPmus())));
    }
    if (!placement.missingPmus().isEmpty()) {
      facts.add(new Fact("Lacks required", Facts.list(network, placement.missingPmus())));
    }
    if (!assessment.unmeasured().isEmpty()) {
      facts.add(new Fact("Not measured", String.join(", ", unmeasured())));
    }
    facts.addAll(Facts.all("Lacks quota", missedQuotas()));
    if (!assessment.overfull().isEmpty()) {
      facts.add(new Fact("Too many at", Facts.list(network, assessment.overfull())));
    }
    return facts;
  }

  private List<String> missedQuotas() {
    return Lack.ofQuotas(placement).stream().map(lack -> Lack.describe(List.of(lack))).toList();
  }

  private List<String> unmeasured() {
    return assessment.unmeasured().stream().mapToObj(network::branchLabel).toList();
  }

  @Override
  public List<Fact> figures() {
    return Facts.joined(
        Figures.of(assessment),
        rules.figures(),
        objective.figures(),
        assessment.failures().isEmpty()
            ? List.of()
            : List.of(Figures.count(assessment.failures().size(), "failure", " in contingencies")),
        losses.isEmpty()
            ? List.of()
            : List.of(
                Figures.count(
                    losses.stream().mapToInt(Failure::blindedCount).max().orElse(0),
                    "bus",
                    " lost with one PMU, at worst")),
        worst.figures());
  }

  /** The critical phasors are marked, and the buses that a contingency blinds. */
  @Override
  public Diagram diagram() {
    return phasors
        .marked(reference.marked(Diagram.of(assessment)))
        .emphasising(
            assessment.failures().stream()
                .map(Failure::blinded)
                .collect(BitSet::new, BitSet::or, BitSet::or));
  }

  @Override
  public List<Section> keyTables() {
    return List.of(
        new Section(
            "Shortcomings",
            "Where the placement falls short of its study.",
            List.of("shortcoming"),
            assessment.faults().stream()
                .map(fault -> new Section.Row(List.of("It " + fault + "."), diagram -> diagram))
                .toList()),
        Sites.buses(
            "Unobserved buses",
            "These must be observed, and are not, even with nothing lost.",
            placement.study(),
            assessment.unobserved()),
        Sites.buses(
            "Too uncertain",
            "A standard deviation of these buses is above the study's limit.",
            placement.study(),
            assessment.tooUncertain()));
  }

  @Override
  public List<Fact> particulars() {
    return Facts.joined(
        breaches(),
        List.of(Facts.sori(placement)),
        accuracy.map(AccuracyPart::facts).orElse(List.of()),
        simulated.map(SimulationPart::facts).orElse(List.of()));
  }

  @Override
  public List<String> notes() {
    return Facts.joined(commonLosses(), otherNotes());
  }

  private List<String> commonLosses() {
    return isYes() ? WeakSpots.commonLosses(examination) : List.of();
  }

  private List<String> otherNotes() {
    if (placement.allPmus().isEmpty() && placement.study().references().isEmpty()) {
      return List.of(
          "no PMU is named or installed, so none was checked; name some, as in 'check 2, 6' or '--pmus 2,6', or take those just placed with 'check as-placed' or '--as-placed'"
              + ReferencePart.offer(placement.study()));
    }
    boolean isIdeal =
        !placement.study().hasFieldErrors()
            && (hasAccuracy() || placement.study().limitsDeviation());
    return Facts.joined(
        Facts.joined(reference.notes(), placement.study().notes()),
        hasAccuracy() ? examination.notesOnFullAccuracy() : examination.accuracyNotes(),
        simulated.map(part -> part.simulation().notes()).orElse(List.of()),
        worst.ofStates(),
        isIdeal ? List.of(ErrorModel.IDEAL) : List.of());
  }

  @Override
  public List<Section> sections() {
    return Stream.concat(
            Stream.concat(
                WeakSpots.sections(examination).stream(),
                OrderPart.sectionsIfDevices(placement).stream()),
            parts.stream().flatMap(part -> part.sections().stream()))
        .toList();
  }

  @Override
  public List<List<String>> table() {
    List<List<String>> table = StudyReport.super.table();
    if (accuracy.isEmpty()) {
      return table;
    }
    List<List<String>> wider =
        new ArrayList<>(List.of(Facts.joined(table.get(0), deviationColumns().names())));
    for (List<String> row : table.subList(1, table.size())) {
      int bus = network.indexOf(row.get(0));
      wider.add(
          Facts.joined(
              row,
              accuracy.get().cells(bus),
              simulated.map(part -> part.cells(bus)).orElse(List.of())));
    }
    return wider;
  }

  private Columns deviationColumns() {
    Columns predicted = accuracy.orElseThrow().columns();
    return simulated.isPresent() ? predicted.and(SimulationPart.COLUMNS) : predicted;
  }

  @Override
  public String analysis() {
    return "check";
  }

  private String describe(Failure failure) {
    return failure.contingency().describe(network)
        + " blinds "
        + Phrases.allBuses(network, failure.blinded());
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("observable", assessment.isObservable());
    data.put("meetsStudy", isYes());
    data.put("unobserved", network.labels(assessment.unobserved()));
    data.put("pmus", network.labels(placement.pmus()));
    data.put("installed", network.labels(placement.study().installed()));
    data.put("count", placement.count());
    data.put("cost", placement.cost());
    data.put("sori", placement.sori());
    data.put("model", placement.study().model().keyword());
    data.put("forbiddenPmus", network.labels(placement.forbiddenPmus()));
    data.put("missingPmus", network.labels(placement.missingPmus()));
    if (!placement.study().constraints().isEmpty()
        || Stream.of(ProgrammeSettings.AT_LEAST, ProgrammeSettings.AT_MOST)
            .anyMatch(placement.study()::has)) {
      data.put("missedQuotas", missedQuotas());
    }
    if (placement.study().has(Settings.OBSERVE)
        || placement.study().has(ProgrammeSettings.WANTED)) {
      data.put("dark", network.labels(assessment.dark()));
    }
    if (placement.study().usesDevices()) {
      data.put("unmeasured", unmeasured());
      data.put("overfull", network.labels(assessment.overfull()));
      new OrderPart(placement.plan()).addTo(data);
    }
    Facts.addLosses(data, placement, losses);
    data.putAll(FailureData.of(assessment));
    if (placement.study().has(Settings.ALSO)) {
      data.put("states", assessment.states().stream().map(FailureData::ofState).toList());
    }
    parts.forEach(part -> part.addTo(data));
    data.put("notes", notes());
    return data;
  }

  private static String name(Assessment state) {
    return state.placement().study().network().name();
  }

  @Override
  public List<Kind> tableKinds() {
    return Facts.joined(
        StudyReport.super.tableKinds(),
        accuracy.map(part -> deviationColumns().kinds()).orElse(List.of()));
  }

  @Override
  public Optional<String> leadingSection() {
    return Optional.of(AccuracyPart.TITLE).filter(title -> hasAccuracy());
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new CheckReport((Checked) outcome);
    }
  }
}
