package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Wishes;

/**
 * The goal of {@code place} by {@link Weights}: what a plan costs, changes and forgoes. Only the
 * thread that finds plans may use it.
 */
final class Outlay implements Prices {
  private final Weights weights;

  /** Present if there are wishes, and they have a worth. */
  private final Optional<Wishes> wishes;

  private final BitSet wanted;
  private final Demands known;

  /** The rows of the wishes that are known before any plan is tried. */
  final List<BlindSpot> first;

  Outlay(Formulation formulation) {
    Study study = formulation.offers.study;
    weights = formulation.weights;
    wanted = study.wishes();
    wishes =
        weights.worth > 0 && !wanted.isEmpty() ? Optional.of(new Wishes(study)) : Optional.empty();
    first = wishes.map(Wishes::known).orElse(List.of());
    known = new Demands(formulation.offers);
    known.add(first);
  }

  boolean hasWishes() {
    return wishes.isPresent();
  }

  @Override
  public Value of(Plan offered) {
    Plan plan = StudyCheck.asChecked(offered);
    return value(plan, wishes.map(own -> own.dark(plan).cardinality()).orElse(0));
  }

  @Override
  public Value claimed(Plan plan) {
    return value(
        StudyCheck.asChecked(plan),
        wishes.isEmpty() ? 0 : wanted.cardinality() - claims(plan).cardinality());
  }

  private Value value(Plan plan, int dark) {
    return new Value(weights.of(plan.devices()) + dark * weights.worth, 0);
  }

  /** The wishes that no known row denies the plan. */
  private BitSet claims(Plan plan) {
    Fitting fitting = new Fitting(plan.study(), StudyCheck.asChecked(plan).devices());
    BitSet claimed = (BitSet) wanted.clone();
    for (Demand row : known.all()) {
      if (!row.isMetBy(fitting)) {
        row.protects.forEach(claimed::clear);
      }
    }
    return claimed;
  }

  @Override
  public List<BlindSpot> violatedBy(Plan plan) {
    return wishes.isEmpty() ? List.of() : violatedBy(plan, claims(plan));
  }

  /** Rows for the claimed wishes that the plan leaves dark. */
  List<BlindSpot> violatedBy(Plan plan, BitSet claimed) {
    List<BlindSpot> rows = wishes.orElseThrow().violatedBy(StudyCheck.asChecked(plan), claimed);
    known.add(rows);
    return rows;
  }

  @Override
  public BigDecimal costAtLeast(long weight) {
    return weights.costAtLeast(weight);
  }
}
