package org.phasorplan.dsl.ide;

import java.util.function.Function;
import org.phasorplan.core.solver.Progress;

/**
 * One way to mend a diagnostic.
 *
 * @param edit applies to the text that the diagnostic was found in. Computing it may take a run of
 *     a solver, and may throw an {@link org.phasorplan.core.InputException}.
 */
public record Fix(String label, Function<Progress, Edit> edit) {
  static Fix of(String label, Edit edit) {
    return new Fix(label, progress -> edit);
  }
}
