package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.analysis.Attack;
import org.phasorplan.analysis.Examination;
import org.phasorplan.analysis.Hardened;
import org.phasorplan.analysis.Hardening;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.solver.Status;
import org.phasorplan.extensions.Proof;
import org.phasorplan.report.diagram.Chart;
import org.phasorplan.report.diagram.Diagram;

/** The answer of {@code harden}: the PMUs to add, and whether the defence worked. */
public final class HardenReport implements StudyReport {
  private final Network network;
  private final Placement original;
  private final Placement whole;
  private final List<Hardening> rounds;
  private final Hardening last;
  private final BitSet added;
  private final Examination examination;
  private final Assessment assessment;

  public HardenReport(Placement original, List<Hardening> rounds) {
    this(new Hardened(original, rounds));
  }

  public HardenReport(Hardened outcome) {
    original = outcome.original();
    whole = outcome.whole();
    rounds = outcome.rounds();
    network = original.study().network();
    last = rounds.get(rounds.size() - 1);
    examination = outcome.last();
    assessment = examination.assessment();
    added = assessment.placement().pmus();
  }

  private static BitSet added(Hardening round) {
    return round.result().best().map(best -> best.placement().pmus()).orElseGet(BitSet::new);
  }

  private BitSet inAnyRound(Function<Hardening, BitSet> buses) {
    return rounds.stream().map(buses).collect(BitSet::new, BitSet::or, BitSet::or);
  }

  private Status status() {
    return rounds.stream().map(Hardening::status).max(Comparator.naturalOrder()).orElseThrow();
  }

  @Override
  public String analysis() {
    return "harden";
  }

  @Override
  public Assessment assessment() {
    return assessment;
  }

  @Override
  public Optional<Placement> placed() {
    return isYes() || !proposed().isEmpty() ? Optional.of(whole) : Optional.empty();
  }

  @Override
  public BitSet proposed() {
    return whole.pmus();
  }

  @Override
  public boolean isYes() {
    return last.result().best().isPresent();
  }

  private List<String> reasons() {
    return Stream.concat(
            last.result().obstacles().stream().map(Obstacle::describe),
            Stream.of(last.hopeless())
                .filter(buses -> !buses.isEmpty())
                .map(
                    buses ->
                        "the critical "
                            + Phrases.buses(network, buses)
                            + " would hang on one PMU even with one at every allowed bus; allow more, or add a measurement there"))
        .toList();
  }

  @Override
  public String headline() {
    return !isYes()
        ? status().keyword()
            + ": "
            + (reasons().isEmpty()
                ? "the search stopped without a placement"
                : "no allowed PMUs harden the placement")
        : Phrases.count(assessment.placement().count(), "PMU")
            + " added, "
            + assessment.placement().total()
            + " in all, "
            + status().keyword();
  }

  private static String damage(Attack attack) {
    return attack.unobserved().cardinality()
        + (attack.isProven() ? "" : " (at most " + attack.bound() + ")");
  }

  @Override
  public List<Fact> answer() {
    List<Fact> facts = new ArrayList<>(Facts.all("Why", reasons()));
    facts.add(new Fact("Added", Facts.list(network, added)));
    if (original.study().usesDevices()) {
      facts.addAll(new OrderPart(assessment.placement().plan()).facts());
    }
    facts.add(Fact.money("Cost", assessment.placement().study(), assessment.placement().cost()));
    for (Hardening round : rounds) {
      facts.add(describe(round));
      IntStream.range(0, round.after().size())
          .mapToObj(
              i ->
                  "the worst attack on "
                      + Phrases.count(round.before().get(i).devices().size(), "PMU")
                      + " leaves unobserved: "
                      + damage(round.before().get(i))
                      + " before, "
                      + damage(round.after().get(i))
                      + " after")
          .distinct()
          .forEach(line -> facts.add(new Fact("", line)));
    }
    facts.addAll(Facts.proof(proof()));
    facts.addAll(Facts.notes(notes()));
    return facts;
  }

  private Optional<Proof> proof() {
    return rounds.stream().map(Hardening::proof).reduce(Proof::and);
  }

  private Fact describe(Hardening round) {
    return new Fact(
        "Round " + (rounds.indexOf(round) + 1),
        "adds "
            + Phrases.count(
                round.result().best().map(best -> best.placement().count()).orElse(0), "PMU")
            + " for "
            + (round.criticalBuses().isEmpty()
                ? "no critical bus"
                : "the critical " + Phrases.allBuses(network, round.criticalBuses()))
            + (round.criticalPmus().isEmpty()
                ? ""
                : ", around the PMUs at " + Phrases.all(network.labels(round.criticalPmus()))));
  }

  @Override
  public List<Fact> figures() {
    List<Attack> before = rounds.get(0).before();
    if (!isYes() || last.after().isEmpty()) {
      return isYes() ? added() : List.of();
    }
    return Facts.joined(
        added(),
        List.of(
            new Fact(
                "buses unobserved in the worst attack found on "
                    + Phrases.count(before.get(0).devices().size(), "PMU")
                    + ", before and after",
                before.get(0).unobserved().cardinality()
                    + " \u2192 "
                    + last.after().get(0).unobserved().cardinality())));
  }

  private List<Fact> added() {
    Placement more = assessment.placement();
    return Facts.joined(
        List.of(
            Figures.count(more.count(), "PMU", " added"),
            Figures.count(more.total(), "PMU", " in all")),
        Figures.cost(more, "for those added"));
  }

  @Override
  public List<Section> keyTables() {
    return List.of(
        attacks(),
        Sites.buses(
            "Critical buses",
            "What is added keeps these observed after the loss of any one PMU. They are marked in the diagram.",
            original.study(),
            inAnyRound(Hardening::criticalBuses)));
  }

  @Override
  public List<Fact> particulars() {
    return Facts.joined(rounds.stream().map(this::describe).toList(), Facts.proof(proof()));
  }

  @Override
  public List<String> notes() {
    return Facts.joined(
        original.count() == 0
            ? List.of()
            : List.of(
                "the placement that is hardened counts as installed here, so that the cost leaves out its "
                    + Phrases.count(original.count(), "new PMU")),
        original.study().notes(),
        rounds.stream().flatMap(round -> round.troubles().stream()).distinct().toList(),
        isYes() ? examination.accuracyNotes() : List.of());
  }

  private Map<String, Object> data(
      Status status, Function<Function<Hardening, BitSet>, BitSet> among) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("status", status.keyword());
    data.put("criticalPmus", network.labels(among.apply(Hardening::criticalPmus)));
    data.put("criticalBuses", network.labels(among.apply(Hardening::criticalBuses)));
    data.put("added", network.labels(among.apply(HardenReport::added)));
    return data;
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = data(status(), this::inAnyRound);
    data.put("count", assessment.placement().count());
    if (original.study().usesDevices()) {
      new OrderPart(assessment.placement().plan()).addTo(data);
    }
    data.put("cost", assessment.placement().cost());
    data.put("total", assessment.placement().total());
    data.put("model", original.study().model().keyword());
    data.put("reasons", reasons());
    data.put("proof", Facts.keyword(proof()));
    data.put("notes", notes());
    data.put(
        "rounds",
        rounds.stream()
            .map(
                round -> {
                  Map<String, Object> one = data(round.status(), buses -> buses.apply(round));
                  one.put("lowerBound", round.result().lowerBound());
                  one.put(
                      "before",
                      round.before().stream()
                          .map(attack -> AttackReport.data(network, attack))
                          .toList());
                  one.put(
                      "after",
                      round.after().stream()
                          .map(attack -> AttackReport.data(network, attack))
                          .toList());
                  return one;
                })
            .toList());
    OrderPart.addPlan(data, whole);
    return data;
  }

  @Override
  public Stream<List<String>> rows() {
    return (original.study().usesDevices() ? new OrderPart(whole.plan()).order().table() : table())
        .stream();
  }

  @Override
  public Diagram diagram() {
    return Diagram.of(assessment).emphasising(inAnyRound(Hardening::criticalBuses));
  }

  @Override
  public List<Section> sections() {
    return List.of(attacks(), WeakSpots.losses(examination));
  }

  private Section attacks() {
    List<Section.Row> rows = new ArrayList<>();
    for (Hardening round : rounds) {

      for (boolean after : new boolean[] {false, true}) {

        (after ? round.after() : round.before())
            .forEach(
                attack ->
                    rows.add(
                        new Section.Row(
                            List.of(
                                Integer.toString(rounds.indexOf(round) + 1),
                                after ? "after" : "before",
                                Integer.toString(attack.devices().size()),
                                damage(attack),
                                Phrases.all(network.labels(attack.attacked()))),
                            diagram ->
                                AttackReport.picture(attack)
                                    .apply(Diagram.of(round.state(after))))));
      }
    }
    return new Section(
            "Attacks",
            "The worst attacks before and after each round.",
            Columns.of(Kind.COUNT, "round")
                .and(Kind.TEXT, "when")
                .and(Kind.COUNT, "PMUs", "unobserved")
                .and(Kind.BUS, "attacked"),
            rows)
        .charted(
            new Chart(
                "PMUs attacked",
                "Buses unobserved",
                false,
                List.of(
                    AttackReport.series("at first", rounds.get(0).before()),
                    AttackReport.series("hardened", last.after()))));
  }

  /**
   * Its registration.
   *
   * @since 0.2
   */
  public static final class Presenting implements Presenter {
    @Override
    public StudyReport present(Question question, Outcome outcome) {
      return new HardenReport((Hardened) outcome);
    }
  }
}
