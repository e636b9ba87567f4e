package org.phasorplan.core.solver;

import java.util.Locale;
import org.phasorplan.core.Need;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;

/**
 * The first of the things that a study may ask of a solver.
 *
 * @deprecated {@link org.phasorplan.core.Support} knows every setting.
 */
@Deprecated
public enum Capability {
  PROPAGATION,
  TOPOLOGICAL,
  DC,
  DC_UNIT,
  AC,
  INSTALLED,
  REQUIRE,
  FORBID,
  COSTS,
  PMU_LOSS,
  /** Includes {@link #LINE_OUTAGE_MESHED}. */
  LINE_OUTAGE,
  LINE_OUTAGE_MESHED,
  MAX_SORI;

  /** The word in an extension's {@code supports} attribute. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Need need() {
    return Settings.NEEDS.stream()
        .filter(need -> need.keyword().equals(keyword()))
        .findFirst()
        .orElseThrow();
  }

  public String description() {
    return need().description();
  }

  public boolean isNeededBy(Study study) {
    return need().test().test(study);
  }
}
