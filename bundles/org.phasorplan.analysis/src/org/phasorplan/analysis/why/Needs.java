package org.phasorplan.analysis.why;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasorplan.core.Device;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Lack;

/**
 * What a plan gives only with each of its devices.
 *
 * @since 0.2
 */
public final class Needs {
  private final Assessment whole;
  private final Set<Lack> anyway;

  public Needs(Assessment whole) {
    this.whole = whole;
    anyway = new HashSet<>(Lack.of(whole));
  }

  /** Of a new device. The rules that it helps to meet come first. */
  public List<Lack> of(Device device) {
    Plan plan = whole.placement().plan();
    BitSet others = plan.chosen();
    others.clear(
        plan.chosen().stream()
            .filter(number -> plan.equipment().device(number).equals(device))
            .findFirst()
            .orElseThrow());
    Assessment without = Assessment.of(Placement.of(Plan.of(plan.equipment(), others)));
    Set<Lack> needs = new LinkedHashSet<>(Lack.of(without));
    needs.removeAll(anyway);
    for (int i = 0; i < whole.rules().size(); i++) {
      List<Lack> lacks = Lack.of(without.rules().get(i));
      lacks.removeAll(new HashSet<>(Lack.of(whole.rules().get(i))));
      if (!lacks.isEmpty()) {
        needs.add(new Lack(Lack.Kind.RULE, plan.study().rules().get(i).name(), List.of()));
        needs.addAll(lacks);
      }
    }
    return needs.stream().sorted(Comparator.comparing(Lack::kind)).toList();
  }
}
