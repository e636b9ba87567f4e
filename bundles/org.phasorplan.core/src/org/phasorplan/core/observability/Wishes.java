package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;

/**
 * The wanted buses that need not be observed. A row of theirs protects those in its spot, and is
 * never due. Not thread-safe.
 *
 * @since 0.2
 */
public final class Wishes {
  private final IntactNetwork intact;
  private final BitSet wishes;

  public Wishes(Study study) {
    this(study, new IntactNetwork(study, false));
  }

  Wishes(Study study, IntactNetwork intact) {
    this.intact = intact;
    wishes = study.wishes();
  }

  /** Those that the plan leaves unobserved in the intact network. */
  public BitSet dark(Plan plan) {
    return IntList.toBitSet(IntList.filter(intact.coverage(plan).unobserved(), wishes::get));
  }

  /** For each of the claimed ones that is dark, a row that the plan violates. */
  public List<BlindSpot> violatedBy(Plan plan, BitSet claimed) {
    BitSet open = (BitSet) claimed.clone();
    open.and(wishes);
    List<BlindSpot> spots = new ArrayList<>();
    if (!open.isEmpty()) {
      intact.finder.split(intact.coverage(plan).unobserved(), open, Inference.INTACT, spots);
    }
    return spots.stream().map(this::row).toList();
  }

  /** The rows of single buses. Without flows and injections there are no others. */
  public List<BlindSpot> known() {
    return wishes.stream()
        .filter(intact.finder::isBlindAlone)
        .mapToObj(bus -> row(intact.finder.spot(new int[] {bus}, Inference.INTACT)))
        .toList();
  }

  private BlindSpot row(BlindSpot spot) {
    return spot.demandingOne()
        .protecting(Arrays.stream(spot.buses()).filter(wishes::get).boxed().toList())
        .dueBy(BlindSpot.NEVER);
  }
}
