package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Probe;

/**
 * The goal of spares: with so many devices, first the least <i>exposure</i>, which is the sum over
 * the devices of the buses that the loss of that one blinds, and then the least weight.
 *
 * <p>Ideal PMUs must be exactly so many. Devices may be fewer, since one that protects nothing
 * would only cost money.
 */
final class Exposure implements Goal {
  final int quota;
  private final Formulation formulation;
  private final Observability observability;
  private final List<BlindSpot> known;
  private final List<Demand> fixed;

  /**
   * @param known rows that protect buses, which the goals of several quotas share
   */
  Exposure(Formulation formulation, Observability observability, List<BlindSpot> known, int quota) {
    this.formulation = formulation;
    this.observability = observability;
    this.known = known;
    this.quota = quota;
    fixed = Demand.fixed(formulation.offers);
  }

  /** The rows of single buses. Without flows and injections there are no others. */
  static List<BlindSpot> firstRows(Study study) {
    Probe probe = new Probe(study);
    return study.targets().stream()
        .filter(bus -> probe.unobserved(new int[] {bus}, Probe.INTACT).length > 0)
        .mapToObj(probe::alone)
        .filter(spot -> spot.demand() == 1)
        .map(spot -> spot.demanding(2).protecting(List.of(spot.buses()[0])))
        .toList();
  }

  /** A spot that one device alone sees exposes its buses. */
  static BlindSpot row(BlindSpot spot, BitSet targets) {
    return spot.demanding(2)
        .protecting(Arrays.stream(spot.buses()).filter(targets::get).boxed().toList());
  }

  @Override
  public Value of(Plan plan) {
    return value(
        plan,
        checked -> observability.losses(checked).stream().mapToInt(Failure::blindedCount).sum());
  }

  @Override
  public Value claimed(Plan plan) {
    return value(plan, checked -> exposed(checked).size());
  }

  private Value value(Plan plan, ToIntFunction<Plan> exposure) {
    int count = plan.chosen().cardinality();
    boolean allowed = count == quota || count < quota && plan.study().usesDevices();
    return allowed && Demand.areMet(fixed, plan)
        ? new Value(
            exposure.applyAsInt(StudyCheck.asChecked(plan)), formulation.weights.of(plan.devices()))
        : Value.NONE;
  }

  /** By the known rows, each device's number with a bus that its loss blinds. */
  private Set<List<Integer>> exposed(Plan plan) {
    BitSet all = plan.all();
    Set<List<Integer>> pairs = new HashSet<>();
    for (BlindSpot spot : known) {
      int count = 0;
      int only = 0;
      for (int device : spot.seenBy(plan.equipment())) {
        count += all.get(device) ? 1 : 0;
        only = all.get(device) ? device : only;
      }
      for (int bus : count == 1 ? spot.protects() : List.<Integer>of()) {
        pairs.add(List.of(only, bus));
      }
    }
    return pairs;
  }

  @Override
  public List<BlindSpot> violatedBy(Plan offered) {
    Plan plan = StudyCheck.asChecked(offered);
    Set<List<Integer>> exposed = exposed(plan);
    BitSet targets = plan.study().targets();
    List<BlindSpot> rows = new ArrayList<>();
    observability.forEachLostSpot(
        plan,
        (device, bus) -> !exposed.contains(List.of(device, bus)),
        spot -> rows.add(row(spot, targets)));
    known.addAll(rows);
    return rows;
  }
}
