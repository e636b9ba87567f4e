package org.phasorplan.core.solver;

import java.util.Locale;
import java.util.function.Predicate;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Model;
import org.phasorplan.core.Study;

/**
 * Something that a study may ask of a solver. A study that asks for more than a solver declares is
 * refused.
 */
public enum Capability {
  PROPAGATION(
      "flows or injections under the model propagation",
      study -> measuredUnder(Model.PROPAGATION, study)),
  TOPOLOGICAL(
      "flows or injections under the model topological",
      study -> measuredUnder(Model.TOPOLOGICAL, study)),
  DC("flows or injections under the model dc", study -> measuredUnder(Model.DC, study)),
  DC_UNIT(
      "flows or injections under the model dc-unit", study -> measuredUnder(Model.DC_UNIT, study)),
  AC("flows or injections under the model ac", study -> measuredUnder(Model.AC, study)),
  INSTALLED("installed PMUs", study -> !study.installed().isEmpty()),
  REQUIRE("require", study -> !study.required().isEmpty()),
  FORBID("forbid", study -> !study.forbidden().isEmpty()),
  COSTS("costs", Study::hasCosts),
  PMU_LOSS("pmu-loss", study -> study.pmuLoss() > 0),
  /** Includes {@link #LINE_OUTAGE_MESHED}. */
  LINE_OUTAGE("line-outage all", study -> study.lineOutage() == LineOutage.ALL),
  LINE_OUTAGE_MESHED("line-outage meshed", study -> study.lineOutage() == LineOutage.MESHED),
  MAX_SORI("max-sori", Study::maxSori);

  private final String description;
  private final Predicate<Study> needed;

  Capability(String description, Predicate<Study> needed) {
    this.description = description;
    this.needed = needed;
  }

  private static boolean measuredUnder(Model model, Study study) {
    return study.model() == model && study.dependsOnModel();
  }

  /** The word in an extension's {@code supports} attribute. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }

  public boolean isNeededBy(Study study) {
    return needed.test(study);
  }
}
