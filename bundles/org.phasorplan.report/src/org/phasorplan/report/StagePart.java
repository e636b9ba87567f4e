package org.phasorplan.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.phasorplan.analysis.rollout.BusWeights;
import org.phasorplan.analysis.rollout.Stage;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.report.diagram.Symbol;

/** One stage of a roll-out: what it buys, and what that observes. */
final class StagePart implements Part {
  private static final Symbol EARLIER =
      new Symbol(Symbol.Shape.SQUARE, Symbol.BLACK, "PMU of an earlier stage");
  private static final Symbol GAINED =
      new Symbol(Symbol.Shape.CIRCLE, Symbol.GREEN, "observed from this stage");
  private static final Symbol KEPT = new Symbol(Symbol.Shape.CIRCLE, Symbol.SKY, "observed before");
  private static final Symbol UNSURE =
      new Symbol(
          Symbol.Shape.DIAMOND, Symbol.ORANGE, "observed, but not in every contingency or state");

  final int number;
  final Stage stage;
  final BigDecimal weight;
  final OrderPart order;
  final Frame frame;

  private final Study study;
  private final Network network;
  private final BusWeights weights;

  StagePart(int number, Stage stage, BusWeights weights) {
    this.number = number;
    this.stage = stage;
    this.weights = weights;
    Placement bought = stage.assessment().placement();
    study = bought.study();
    network = study.network();
    weight = weights.of(stage.observed());
    order = new OrderPart(stage.order(), bought.count() - count());
    frame = new Frame(name() + ": " + summary(), diagram(), bought);
  }

  String name() {
    return "Stage " + number;
  }

  int count() {
    return stage.order().chosen().cardinality();
  }

  private String summary() {
    return Phrases.count(count(), "PMU")
        + " for "
        + Phrases.money(study, stage.order().cost())
        + ", with "
        + Phrases.money(study, stage.available())
        + " to spend; "
        + coverage();
  }

  /** Whether all contingencies are the study's own, and none a rule's. */
  private boolean securesItself() {
    return study.rules().stream().noneMatch(Rule::hasContingencies);
  }

  private boolean securesAll() {
    return !study.hasContingencies() || securesItself() && study.secured().equals(study.scored());
  }

  private String when() {
    return !study.hasContingencies()
        ? ""
        : securesAll() ? " in every contingency" : " in the contingencies that apply to them";
  }

  /** What is bought by now, and what that observes. */
  List<Fact> figures() {
    return !securesAll()
            && study.rules().isEmpty()
            && study.states().isEmpty()
            && study.wishes().isEmpty()
        ? Figures.of(stage.assessment())
        : Facts.joined(
            Figures.bought(frame.bought()),
            List.of(
                Figures.observed(
                    stage.observed().cardinality(), study.scored().cardinality(), when())));
  }

  String coverage() {
    BigDecimal whole = weights.of(study.scored());
    BitSet secured = study.secured();
    secured.and(stage.observed());
    return stage.observed().cardinality()
        + " of "
        + Phrases.count(study.scored().cardinality(), "bus")
        + " observed"
        + (securesAll() ? when() : "")
        + (weights.source().isEmpty()
            ? ""
            : ", weight " + Phrases.number(weight) + " of " + Phrases.number(whole))
        + (whole.signum() == 0
            ? ""
            : " (" + weight.movePointRight(2).divide(whole, 0, RoundingMode.DOWN) + "%)")
        + (securesAll()
            ? ""
            : securesItself()
                ? ", " + secured.cardinality() + " of them in every contingency"
                : when());
  }

  private Diagram diagram() {
    BitSet ordered = stage.order().buses();
    BitSet gained = stage.newlyObserved();
    BitSet dark = stage.dark();
    Diagram plain = Diagram.of(stage.assessment());
    return plain.withSymbols(
        bus ->
            switch (stage.assessment().observed(bus)) {
              case NEW_PMU -> ordered.get(bus) ? plain.symbol(bus) : EARLIER;
              case NEIGHBOUR, INFERRED -> dark.get(bus) ? UNSURE : gained.get(bus) ? GAINED : KEPT;
              default -> plain.symbol(bus);
            });
  }

  private String some(BitSet buses) {
    return buses.isEmpty() ? "none" : Phrases.all(network.labels(buses));
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>(List.of(new Fact(name(), summary())));
    facts.addAll(
        study.usesDevices()
            ? order.facts()
            : List.of(new Fact("New PMUs", Facts.list(network, stage.order().buses()), Kind.BUS)));
    facts.add(new Fact("Newly observed", some(stage.newlyObserved())));
    facts.addAll(
        new RulesPart(stage.assessment())
            .figures().stream().map(met -> new Fact("Rules met", met.value())).toList());
    facts.add(new Fact("Still dark", some(stage.dark())));
    return facts;
  }

  @Override
  public void addTo(Map<String, Object> data) {
    data.put("budget", stage.budget());
    data.put("available", stage.available());
    data.put("spent", stage.order().cost());
    data.put("pmus", network.labels(stage.order().buses()));
    order.addTo(data);
    data.put("observed", stage.observed().cardinality());
    data.put("weight", weight);
    data.put("newlyObserved", network.labels(stage.newlyObserved()));
    data.put("dark", network.labels(stage.dark()));
    new RulesPart(stage.assessment()).addTo(data);
  }

  @Override
  public List<Section> sections() {
    Section rows = order.order();
    return List.of(
        rows.retitled(name(), "The order of this stage. " + rows.note()).drawnOn(frame.diagram()));
  }
}
