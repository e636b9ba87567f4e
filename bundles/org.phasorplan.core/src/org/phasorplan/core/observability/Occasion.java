package org.phasorplan.core.observability;

import java.util.Optional;
import org.phasorplan.core.Network;
import org.phasorplan.core.OtherState;

/**
 * When a spot is blind.
 *
 * @param contingency in the numbers of the state's own network
 * @param words such as {@code " after the loss of the substation North"}; empty if it always is
 */
record Occasion(Optional<Contingency> contingency, boolean inOtherState, String words) {
  static final Occasion ALWAYS = new Occasion(Optional.empty(), false, "");

  static Occasion after(Contingency contingency, Network network) {
    return new Occasion(Optional.of(contingency), false, " after " + contingency.describe(network));
  }

  Occasion in(OtherState state) {
    return new Occasion(contingency, true, " in the state " + state.name() + words);
  }
}
