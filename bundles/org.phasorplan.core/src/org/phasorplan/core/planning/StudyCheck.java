package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.Ceilings;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Requirement;

/**
 * What every plan on a {@link Board} must pass, and the rows that it has found. Only one thread may
 * check plans.
 */
public final class StudyCheck implements Requirement {
  final Study study;
  private final Optional<Requirement> requirement;
  private final Ceilings ceilings;
  private final List<BlindSpot> rows = new ArrayList<>();
  private Optional<Plan> passed = Optional.empty();
  private volatile long observingNanos;
  private volatile long assessingNanos;

  /**
   * @param requirement all that is demanded of a plan but room at its buses, its ceilings and
   *     {@code max-deviation}
   */
  StudyCheck(Study study, Requirement requirement) {
    this.study = study;
    ceilings = new Ceilings(study);
    this.requirement = Optional.of(requirement);
  }

  /** Passes anything, for a search that chooses no purchases. */
  public StudyCheck(Study study) {
    this.study = study;
    ceilings = new Ceilings(study);
    requirement = Optional.empty();
  }

  /** Ideal PMUs are checked by their buses, which lets a check look only at what has changed. */
  static Plan asChecked(Plan plan) {
    return plan.study().usesDevices() || plan.equipment().isIdeal()
        ? plan
        : Plan.at(plan.study(), plan.buses());
  }

  /** The rows are kept. */
  @Override
  public List<BlindSpot> violatedBy(Plan offered) {
    Plan plan = asChecked(offered);
    if (requirement.isEmpty()
        || passed
            .filter(
                same ->
                    same.equipment().isNumberedAs(plan.equipment())
                        && same.chosen().equals(plan.chosen()))
            .isPresent()) {
      return List.of();
    }
    long began = System.nanoTime();
    List<BlindSpot> violated = requirement.get().violatedBy(plan);
    if (violated.isEmpty()) {
      passed = Optional.of(plan);
      observingNanos = System.nanoTime() - began;
    }
    learn(violated);
    return violated;
  }

  boolean accepts(Plan plan) {
    return requirement.isEmpty()
        || hasRoom(plan) && isAllowed(plan) && violatedBy(plan).isEmpty() && isAccurate(plan);
  }

  private boolean hasRoom(Plan plan) {
    int[] counts = new int[plan.equipment().isIdeal() ? 0 : study.network().busCount()];
    return plan.equipment().isIdeal()
        || plan.devices().stream()
            .mapToInt(Device::bus)
            .allMatch(bus -> ++counts[bus] <= study.hardware().room(bus));
  }

  private boolean isAllowed(Plan plan) {
    return (ceilings.all().isEmpty() || ceilings.allow(plan.buses()))
        && (!study.has(DeviceSettings.UPGRADES)
            || study.hardware().unoffered(plan.devices()).isEmpty());
  }

  private boolean isAccurate(Plan plan) {
    if (!study.limitsDeviation()) {
      return true;
    }
    long began = System.nanoTime();
    boolean accurate = Assessment.of(Placement.of(asChecked(plan))).meetsStudy();
    assessingNanos = System.nanoTime() - began;
    return accurate;
  }

  /** How long the last plan that passed took to check. */
  long nanos() {
    return observingNanos + assessingNanos;
  }

  public synchronized void learn(List<BlindSpot> more) {
    rows.addAll(more);
  }

  synchronized List<BlindSpot> rowsFrom(int count) {
    return List.copyOf(rows.subList(count, rows.size()));
  }

  synchronized int rowCount() {
    return rows.size();
  }
}
