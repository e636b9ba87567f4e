package org.phasorplan.report;

import org.phasorplan.analysis.Attacked;
import org.phasorplan.analysis.Checked;
import org.phasorplan.analysis.Comparison;
import org.phasorplan.analysis.Hardened;
import org.phasorplan.analysis.OptimaSelection;
import org.phasorplan.analysis.Spares;
import org.phasorplan.analysis.rollout.RolledOut;
import org.phasorplan.core.analysis.Findings;
import org.phasorplan.core.analysis.Outcome;
import org.phasorplan.core.analysis.Placed;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.extensions.PluginException;

/** Chooses how an outcome is presented. */
public final class Reports {
  private Reports() {}

  /**
   * @throws PluginException if the outcome is of a plug-in's own class
   */
  public static StudyReport of(Question question, Outcome outcome) {
    if (outcome instanceof Findings findings) {
      return new FindingsReport(question.analysis(), findings);
    }
    if (outcome instanceof Placed placed) {
      return new PlaceReport(placed.result());
    }
    if (outcome instanceof Checked checked) {
      return new CheckReport(checked);
    }
    if (outcome instanceof OptimaSelection selection) {
      return new OptimaReport(selection);
    }
    if (outcome instanceof Spares spares) {
      return new SpareReport(spares);
    }
    if (outcome instanceof RolledOut staged) {
      return new RolloutReport(staged);
    }
    if (outcome instanceof Attacked attacked) {
      return new AttackReport(attacked);
    }
    if (outcome instanceof Hardened hardened) {
      return new HardenReport(hardened);
    }
    if (outcome instanceof Comparison comparison) {
      return new CompareReport(comparison);
    }
    throw new PluginException(
        "the analysis "
            + question.analysis()
            + " returned a "
            + outcome.getClass().getName()
            + ", and not Findings");
  }
}
