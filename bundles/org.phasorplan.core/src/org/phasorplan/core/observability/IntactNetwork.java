package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;

/** Demands that the intact network is observed. The contingencies share its working storage. */
final class IntactNetwork implements Requirement {
  final SpotFinder finder;
  private final Inference inference;
  private final Coupling coupling;
  private final boolean smallFirst;

  /** A search asks about one similar plan after another. */
  private @Nullable Coverage latest;

  IntactNetwork(Study study, boolean smallFirst) {
    this.smallFirst = smallFirst;
    inference = Inference.of(study);
    coupling = new Coupling(study);
    finder = new SpotFinder(study, inference, coupling);
  }

  Coverage coverage(Plan plan) {
    Coverage earlier = latest;
    Coverage coverage =
        earlier != null && earlier.equipment.isNumberedAs(plan.equipment())
            ? earlier.changedTo(plan)
            : new Coverage(plan, inference, coupling, finder.targets, finder.secured);
    latest = coverage;
    return coverage;
  }

  @Override
  public List<BlindSpot> violatedBy(Plan plan) {
    int[] unobserved = coverage(plan).unobserved();
    if (smallFirst) {
      return finder.smallest(unobserved);
    }
    List<BlindSpot> spots = new ArrayList<>();
    finder.split(unobserved, finder.targets, Inference.INTACT, spots);
    return spots;
  }
}
