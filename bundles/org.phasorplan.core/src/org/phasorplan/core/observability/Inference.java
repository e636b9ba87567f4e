package org.phasorplan.core.observability;

import java.util.List;
import org.phasorplan.core.Study;

/**
 * What a model infers from a study's flows and injections. PMUs do not appear here: under every
 * model a PMU does no more than make its bus and the neighbours known.
 */
interface Inference {
  /** In place of a branch that is out. */
  int INTACT = -1;

  /**
   * The buses of {@code unknown} that stay unobserved when every other bus is known, in their
   * order. The time depends on these buses and their surroundings, not on the network's size.
   */
  int[] unobserved(int[] unknown, int outage);

  /**
   * A small blind spot among {@code unknown} that holds its first bus, which comes first in it too;
   * empty if that bus is observed. The buses come nearest first.
   */
  default int[] spotAround(int[] unknown, int outage) {
    return Shrinking.spotAround(this, unknown, outage);
  }

  /** Leaves one of the study's measurements out, by its index, or takes it back in. */
  default void mute(int measurement, boolean muted) {}

  /**
   * Groups buses that are all unobserved, and tied to no other unobserved ones, into {@link
   * Islands}.
   */
  default List<int[]> islands(int[] unobserved) {
    return Islands.byKey(unobserved, bus -> bus);
  }

  static Inference of(Study study) {
    return ShiftedInjections.around(ofModel(study), study);
  }

  /** For the intact network and single branches, where each measurement holds. */
  static Inference ofModel(Study study) {
    return study.dependsOnModel() || !study.references().isEmpty()
        ? ofEquations(study)
        : (unknown, outage) -> unknown;
  }

  /** The same, even if the study has none. */
  static ModelInference ofEquations(Study study) {
    return study.model().usesRules() ? new RuleInference(study) : new RankInference(study);
  }
}
