package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Network;
import org.phasorplan.core.OtherState;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;

/**
 * Answers what plans observe in one study, and is the requirement that they observe all, in every
 * contingency and every state. A set of buses stands for an ideal PMU at each, beside the installed
 * ones. It keeps working storage, so each thread needs its own.
 */
public final class Observability implements Requirement {
  private final Study study;
  final IntactNetwork intact;
  final List<Survival> contingencies = new ArrayList<>();
  private final List<InOtherState> states = new ArrayList<>();
  private final Holdings holdings;

  /**
   * Those of the rules with contingencies. The buses of the others are among the study's targets.
   */
  private final List<Observability> rules = new ArrayList<>();

  public Observability(Study study) {
    this(study, false);
  }

  private Observability(Study study, boolean smallFirst) {
    this.study = study;
    intact = new IntactNetwork(study, smallFirst);
    if (study.pmuLoss() > 0) {
      contingencies.add(new PmuLosses(intact, study.pmuLoss()));
    }
    if (study.lineOutage() != LineOutage.NONE || study.has(Settings.OUTAGES)) {
      contingencies.add(new BranchOutages(intact, study));
    }
    if (study.has(DeviceSettings.SITE_LOSS)) {
      contingencies.add(new SiteLosses(intact, study));
    }
    if (study.has(Settings.MEASUREMENT_LOSS)) {
      contingencies.add(new MeasurementLosses(intact, study));
    }
    for (OtherState state : study.states()) {
      states.add(new InOtherState(study, state, new Observability(state.study())));
    }
    holdings = new Holdings(study);
    study.ruleStudies().stream()
        .filter(Study::hasContingencies)
        .forEach(rule -> rules.add(new Observability(rule)));
  }

  /**
   * For a search that asks again after each repair. It gives the small blind spots first, and so
   * may leave unobserved buses out of an answer, but never all.
   *
   * @since 0.2
   */
  public static Observability forRepairs(Study study) {
    return new Observability(study, true);
  }

  /** Contingencies are looked at only once the intact network is observed. */
  @Override
  public List<BlindSpot> violatedBy(Plan plan) {
    List<BlindSpot> spots = new ArrayList<>(holdings.violatedBy(plan));
    spots.addAll(unobservedSpots(plan));
    return spots;
  }

  private List<BlindSpot> unobservedSpots(Plan plan) {
    List<BlindSpot> spots = intact.violatedBy(plan);
    if (spots.isEmpty()) {
      contingencies.forEach(kind -> spots.addAll(kind.violatedBy(plan)));
      rules.forEach(rule -> spots.addAll(rule.unobservedSpots(plan)));
    }
    for (InOtherState state : states) {
      spots.addAll(state.violatedBy(plan));
    }
    return spots;
  }

  /** Small blind spots that have too few of these PMUs; see {@link #violatedBy}. */
  public List<BlindSpot> blindSpots(BitSet pmus) {
    return violatedBy(Plan.at(study, pmus));
  }

  /** The buses that are unobserved without any contingency. Star points are never among them. */
  public BitSet unobserved(Plan plan) {
    return IntList.toBitSet(
        IntList.filter(intact.coverage(plan).unobserved(), bus -> !study.network().isStar(bus)));
  }

  public BitSet unobserved(BitSet pmus) {
    return unobserved(Plan.at(study, pmus));
  }

  /**
   * The study's contingencies that blind a bus: losses, then outages. Of the losses of several
   * PMUs, those are left out that merely add a PMU to a listed loss, or that combine unrelated
   * ones.
   */
  public List<Failure> failures(Plan plan) {
    List<Failure> failures = new ArrayList<>();
    contingencies.forEach(kind -> failures.addAll(kind.failures(plan)));
    return failures;
  }

  public List<Failure> failures(BitSet pmus) {
    return failures(Plan.at(study, pmus));
  }

  /**
   * The voltages and currents of the plan's devices, installed ones included, whose loss alone
   * blinds a bus.
   *
   * @since 0.2
   */
  public List<Failure> criticalPhasors(Plan plan) {
    return new MeasurementLosses(intact, study).criticalPhasors(intact.coverage(plan));
  }

  /** For each device, installed ones included, the buses that its loss alone blinds. */
  public List<Failure> losses(Plan plan) {
    return losses(plan, IntList.of(plan.all()));
  }

  /** The same for the devices at these buses. */
  public List<Failure> losses(Plan plan, BitSet buses) {
    return losses(
        plan,
        IntList.filter(IntList.of(plan.all()), device -> buses.get(plan.equipment().bus(device))));
  }

  private List<Failure> losses(Plan plan, int[] devices) {
    Coverage coverage = intact.coverage(plan);
    List<Failure> losses = new ArrayList<>();
    for (int device : devices) {
      Leash.checkInterrupt();
      List<Integer> lost = List.of(device);
      losses.add(
          new Failure(
              coverage.lossOf(lost),
              coverage.blinded(coverage.unobservedWithout(lost)),
              plan.equipment(),
              lost));
    }
    return losses;
  }

  public List<Failure> losses(BitSet pmus) {
    return losses(Placement.of(study, pmus).plan());
  }

  /**
   * Finds blind spots that a single device watches.
   *
   * @param wanted takes a device's number and a bus that its loss blinds, and tells whether that
   *     bus should be in one of the spots
   */
  public void forEachLostSpot(
      Plan plan, BiPredicate<Integer, Integer> wanted, Consumer<BlindSpot> listener) {
    Coverage coverage = intact.coverage(plan);
    for (int device : IntList.of(plan.all())) {
      Leash.checkInterrupt();
      int[] left = coverage.unobservedWithout(List.of(device));
      Set<Integer> explained = new HashSet<>();
      for (int bus : coverage.blinded(left)) {
        if (!explained.contains(bus) && wanted.test(device, bus)) {
          BlindSpot spot = intact.finder.around(bus, left);
          Arrays.stream(spot.buses()).forEach(explained::add);
          listener.accept(spot);
        }
      }
    }
  }

  public void forEachLostSpot(
      BitSet pmus, BiPredicate<Integer, Integer> wanted, Consumer<BlindSpot> listener) {
    forEachLostSpot(Plan.at(study, pmus), wanted, listener);
  }

  public KnownSpots knownSpots() {
    return new KnownSpots(
        study,
        intact.finder,
        plain -> {
          List<BlindSpot> rows = furtherRows(plain);
          rules.forEach(rule -> rows.addAll(rule.ownSpots().ofSingleBuses()));
          rows.addAll(holdings.known());
          return rows;
        });
  }

  /** Without those of the rules and the quotas. */
  KnownSpots ownSpots() {
    return new KnownSpots(study, intact.finder, this::furtherRows);
  }

  private List<BlindSpot> furtherRows(List<BlindSpot> plain) {
    List<BlindSpot> rows = new ArrayList<>();
    contingencies.forEach(kind -> rows.addAll(kind.rowsOf(plain)));
    for (InOtherState state : states) {
      rows.addAll(state.rowsOfSingleBuses());
    }
    return rows;
  }

  /**
   * @deprecated Use {@link KnownSpots#ofSingleBuses}.
   */
  @Deprecated
  public List<BlindSpot> singleBusBlindSpots() {
    return knownSpots().ofSingleBuses();
  }

  /**
   * @deprecated Use {@link KnownSpots#after}.
   */
  @Deprecated
  public List<BlindSpot> blindSpotsAfter(Study earlier, List<BlindSpot> known) {
    return knownSpots().after(earlier, known);
  }

  /**
   * @deprecated Use {@link KnownSpots#after}.
   */
  @Deprecated
  public List<BlindSpot> recall(List<BlindSpot> earlier, Network earlierNetwork) {
    return knownSpots().recall(earlier, earlierNetwork);
  }
}
