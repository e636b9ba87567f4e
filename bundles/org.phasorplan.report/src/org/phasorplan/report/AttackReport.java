package org.phasorplan.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.analysis.Attack;
import org.phasorplan.analysis.Attacked;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.AttackBudget;
import org.phasorplan.core.Device;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.Proof;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.report.diagram.Diagram;

/**
 * The answer of {@code attack}: for each budget, the PMUs whose joint loss leaves most buses
 * unobserved.
 */
public final class AttackReport implements StudyReport {
  private final Assessment assessment;
  private final Examination before;
  private final Examination after;
  private final Network network;
  private final List<AttackBudget> budgets;
  private final List<Attack> attacks;

  /**
   * @param attacks one for each budget
   */
  public AttackReport(Placement placement, List<AttackBudget> budgets, List<Attack> attacks) {
    this(new Attacked(Examination.of(placement), budgets, attacks));
  }

  public AttackReport(Attacked outcome) {
    before = outcome.before();
    after = outcome.after();
    assessment = before.assessment();
    network = before.placement().study().network();
    budgets = outcome.budgets();
    attacks = outcome.attacks();
  }

  @Override
  public Assessment drawn() {
    return after.assessment();
  }

  private Optional<Proof> proof() {
    return attacks.stream().map(Attack::proof).reduce(Proof::and);
  }

  @Override
  public List<Fact> figures() {
    return Facts.joined(
        List.of(
            Figures.count(assessment.placement().total(), "PMU", " in the placement"),
            Figures.count(last().devices().size(), "PMU", " lost"),
            Figures.count(last().unobserved().cardinality(), "bus", " unobserved then")),
        last().isProven()
            ? List.of()
            : List.of(Figures.count(last().bound(), "bus", " at most, in any such attack")));
  }

  @Override
  public List<Section> keyTables() {
    Study study = assessment.placement().study();
    return List.of(
        charted(),
        Sites.buses(
            "Attacked",
            "The buses that lose a PMU in the attack that the diagram shows.",
            study,
            last().attacked()),
        Sites.buses(
            "Unobserved buses", "What that attack leaves unobserved.", study, last().unobserved()));
  }

  @Override
  public List<Fact> particulars() {
    return Facts.proof(proof());
  }

  @Override
  public List<String> notes() {
    return Facts.joined(
        after.placement().study().notes(),
        after.placement().study().wishes().isEmpty()
            ? List.of()
            : List.of(
                "the attack counts only the buses that must be observed, and not the wanted ones"),
        attacks.stream().flatMap(attack -> attack.troubles().stream()).distinct().toList(),
        after.accuracyNotes().stream().map("after the attack, "::concat).toList());
  }

  @Override
  public String analysis() {
    return "attack";
  }

  @Override
  public Assessment assessment() {
    return assessment;
  }

  @Override
  public boolean isYes() {
    return true;
  }

  private Attack last() {
    return attacks.get(attacks.size() - 1);
  }

  static String status(Attack attack) {
    return (attack.isProven() ? Status.OPTIMAL : Status.FEASIBLE).keyword();
  }

  static UnaryOperator<Diagram> picture(Attack attack) {
    return diagram -> diagram.after(attack.devices(), List.of(), attack.unobserved());
  }

  static Chart.Series series(String name, List<Attack> attacks) {
    return new Chart.Series(
        name,
        attacks.stream()
            .map(
                attack ->
                    new Chart.Point("", attack.devices().size(), attack.unobserved().cardinality()))
            .toList());
  }

  private static String effect(Attack attack) {
    return Phrases.count(attack.unobserved().cardinality(), "bus")
        + " unobserved, "
        + (attack.isProven()
            ? "proven to be the worst"
            : "and no attack leaves more than " + attack.bound());
  }

  @Override
  public String headline() {
    return "losing "
        + last().devices().size()
        + " of "
        + Phrases.count(assessment.placement().total(), "PMU")
        + " leaves "
        + effect(last());
  }

  @Override
  public List<Fact> answer() {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact(
                    "Attacked",
                    last().devices().isEmpty()
                        ? "none"
                        : String.join(", ", attacked(network, last()))),
                new Fact("Unobserved", Facts.buses(network, last().unobserved()), Kind.BUS)));
    for (int i = 0; i < attacks.size() && attacks.size() > 1; i++) {
      facts.add(
          new Fact(
              "Budget " + budgets.get(i),
              effect(attacks.get(i))
                  + "; attacked: "
                  + Phrases.all(network.labels(attacks.get(i).attacked()))));
    }
    facts.add(new Fact("Placement", Phrases.all(network.labels(assessment.placement().allPmus()))));
    facts.addAll(Facts.proof(proof()));
    facts.addAll(Facts.notes(notes()));
    return facts;
  }

  /** A bus is named once for each of its devices that is lost. */
  private static List<String> attacked(Network network, Attack attack) {
    return attack.devices().stream().map(Device::bus).sorted().map(network::label).toList();
  }

  static Map<String, Object> data(Network network, Attack attack) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("status", status(attack));
    data.put("budget", attack.devices().size());
    data.put("attacked", attacked(network, attack));
    data.put("unobserved", network.labels(attack.unobserved()));
    data.put("upperBound", attack.bound());
    return data;
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = data(network, last());
    data.put(
        "status",
        (attacks.stream().allMatch(Attack::isProven) ? Status.OPTIMAL : Status.FEASIBLE).keyword());
    data.put("pmus", network.labels(assessment.placement().pmus()));
    data.put("installed", network.labels(assessment.placement().study().installed()));
    data.put("model", assessment.placement().study().model().keyword());
    data.put("attacks", attacks.stream().map(attack -> data(network, attack)).toList());
    data.put("proof", Facts.keyword(proof()));
    data.put("notes", notes());
    if (assessment.placement().study().usesDevices()) {
      OrderPart.addPlan(data, assessment.placement());
    }
    return data;
  }

  @Override
  public Diagram diagram() {
    return picture(last()).apply(Diagram.of(assessment));
  }

  private Section section() {
    return new Section(
        "Attacks",
        "The worst attack found for each budget, which is the number of PMUs that are lost. No attack leaves more buses unobserved than the bound, and optimal means that this one is proven to be the worst.",
        Columns.of(Kind.TEXT, "budget")
            .and(Kind.COUNT, "PMUs", "unobserved", "bound")
            .and(Kind.TEXT, "status")
            .and(Kind.BUS, "attacked"),
        IntStream.range(0, attacks.size())
            .mapToObj(
                i -> {
                  Attack attack = attacks.get(i);
                  return new Section.Row(
                      Stream.of(
                              budgets.get(i),
                              attack.devices().size(),
                              attack.unobserved().cardinality(),
                              attack.bound(),
                              status(attack),
                              String.join(", ", network.labels(attack.attacked())))
                          .map(String::valueOf)
                          .toList(),
                      diagram -> picture(attack).apply(Diagram.of(assessment)));
                })
            .toList());
  }

  @Override
  public Stream<List<String>> rows() {
    return section().table().stream();
  }

  private Section charted() {
    return attacks.size() == 1
        ? section()
        : section()
            .charted(
                new Chart(
                    "PMUs attacked", "Buses unobserved", false, List.of(series("", attacks))));
  }

  @Override
  public List<Section> sections() {
    return List.of(charted(), WeakSpots.losses(before).drawnOn(Diagram.of(assessment)));
  }

  @Override
  public String drawnState() {
    return "After the attack that the diagram shows.";
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new AttackReport((Attacked) outcome);
    }
  }
}
