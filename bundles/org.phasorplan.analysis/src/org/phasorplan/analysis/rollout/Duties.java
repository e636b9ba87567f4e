package org.phasorplan.analysis.rollout;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Rule;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Lack;
import org.phasorplan.core.planning.Deadlines;

/** What a roll-out must hold to in each of its stages. */
final class Duties {
  private static final Set<Lack.Kind> OF_PURCHASES =
      Set.of(Lack.Kind.PMU, Lack.Kind.CIRCUIT, Lack.Kind.QUOTA);

  private Duties() {}

  /** What the whole plan misses, as phrases such as those of {@link Assessment#faults}. */
  static List<String> ofPlan(Assessment plan, boolean complete) {
    if (complete) {
      return plan.faults();
    }
    Placement placement = plan.placement();
    Network network = placement.study().network();
    List<String> faults = new ArrayList<>();
    if (!placement.forbiddenPmus().isEmpty()) {
      faults.add("uses the forbidden " + Phrases.allBuses(network, placement.forbiddenPmus()));
    }
    if (!plan.overfull().isEmpty()) {
      faults.add("has too many devices at " + Phrases.allBuses(network, plan.overfull()));
    }
    if (!placement.study().hardware().unoffered(placement.plan().devices()).isEmpty()) {
      faults.add("has an upgrade that is not on offer");
    }
    List<Lack> lacks =
        Stream.concat(Stream.of(plan), plan.rules().stream())
            .flatMap(each -> Lack.of(each).stream())
            .filter(lack -> OF_PURCHASES.contains(lack.kind()))
            .toList();
    if (!lacks.isEmpty()) {
      faults.add("misses the demand for " + Lack.describe(lacks));
    }
    return faults;
  }

  /**
   * The same for the rules that name a stage.
   *
   * @param due takes that stage, counted from 0
   */
  static List<String> ofRules(Assessment bought, int stages, IntPredicate due) {
    List<Rule> rules = bought.placement().study().rules();
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      List<Lack> lacks = Lack.of(bought.rules().get(i));
      OptionalInt stage = Deadlines.stageOf(rules.get(i), stages);
      if (stage.stream().anyMatch(due) && !lacks.isEmpty()) {
        faults.add(
            "misses the rule "
                + rules.get(i).name()
                + " in stage "
                + (stage.getAsInt() + 1)
                + ", which needs "
                + Lack.describe(lacks));
      }
    }
    return faults;
  }

  /**
   * What a result must say of the study.
   *
   * @param stages 0 for a curve
   */
  static List<String> notes(Study study, int stages) {
    List<String> notes = new ArrayList<>(study.notes());
    study.rules().stream()
        .filter(rule -> rule.stage().isPresent() && Deadlines.stageOf(rule, stages).isEmpty())
        .forEach(
            rule ->
                notes.add(
                    "there is no stage "
                        + rule.stage().getAsInt()
                        + ", so the rule "
                        + rule.name()
                        + " counts as one without a stage"));
    if (study.has(ProgrammeSettings.WORTH)) {
      notes.add("a wanted bus counts by its weight here, and not by its worth");
    }
    return notes;
  }
}
