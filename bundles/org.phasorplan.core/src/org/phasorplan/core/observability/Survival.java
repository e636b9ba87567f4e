package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.phasorplan.core.Plan;

/** Demands that no contingency of one kind blinds a bus. */
abstract class Survival implements Requirement {
  /**
   * A contingency that blinds something.
   *
   * @param rows adds the rows that would prevent it for some of the secured buses
   */
  record Blinding(Failure failure, BiConsumer<BitSet, List<BlindSpot>> rows) {}

  final IntactNetwork intact;

  Survival(IntactNetwork intact) {
    this.intact = intact;
  }

  /**
   * @param everyBus whether each bus that can be blinded must turn up, and not just one of each
   *     contingency
   */
  abstract void scan(Coverage coverage, boolean everyBus, Consumer<Blinding> listener);

  @Override
  public List<BlindSpot> violatedBy(Plan plan) {
    List<BlindSpot> spots = new ArrayList<>();
    scan(
        intact.coverage(plan),
        false,
        blinding -> blinding.rows.accept(intact.finder.secured, spots));
    return spots;
  }

  /** Those that follow from some spots, before any plan is tried. */
  List<BlindSpot> rowsOf(List<BlindSpot> spots) {
    return List.of();
  }

  List<Failure> failures(Plan plan) {
    List<Failure> failures = new ArrayList<>();
    scan(intact.coverage(plan), false, blinding -> failures.add(blinding.failure));
    return failures;
  }
}
