package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Holdings;
import org.phasorplan.core.observability.Observability;

/** The rules that must hold by a stage of a roll-out. Not thread-safe. */
public final class Deadlines {
  /**
   * @param stage counted from 0
   */
  private record Deadline(int stage, Observability observing, Holdings holding) {}

  private final List<Deadline> all = new ArrayList<>();

  /**
   * @param stages how many there are; a rule of a later one has no deadline
   */
  Deadlines(Study study, int stages) {
    for (int i = 0; i < study.rules().size(); i++) {
      Study rule = study.ruleStudies().get(i);
      stageOf(study.rules().get(i), stages)
          .ifPresent(
              stage ->
                  all.add(new Deadline(stage, new Observability(rule), Holdings.ofRule(rule))));
    }
  }

  /** The stage, counted from 0, by which the rule must hold if there are so many. */
  public static OptionalInt stageOf(Rule rule, int stages) {
    return rule.stage().stream()
        .filter(stage -> stage <= stages)
        .map(stage -> stage - 1)
        .findFirst();
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** The rows that are known before any plan is tried. */
  List<BlindSpot> known() {
    return rows(
        each ->
            Stream.concat(
                    each.observing.knownSpots().ofSingleBuses().stream(),
                    each.holding.known().stream())
                .toList());
  }

  /**
   * @param bought gives what is there by the end of a stage
   */
  List<BlindSpot> violatedBy(IntFunction<Plan> bought) {
    return rows(each -> each.holding.then(each.observing).violatedBy(bought.apply(each.stage)));
  }

  private List<BlindSpot> rows(Function<Deadline, List<BlindSpot>> spots) {
    return all.stream()
        .flatMap(each -> spots.apply(each).stream().map(spot -> spot.dueBy(each.stage)))
        .toList();
  }
}
