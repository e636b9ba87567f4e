package org.phasorplan.core.observability;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.Changes;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Network;
import org.phasorplan.core.OtherState;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;

/** A placement after the check against its study. */
public final class Assessment {
  /** How a bus is observed without any contingency. */
  public enum Observed {
    NEW_PMU("new PMU"),
    INSTALLED_PMU("installed PMU"),
    NEIGHBOUR("beside a PMU"),
    INFERRED("from measurements"),
    UNOBSERVED("unobserved"),
    /** A star point, which need not be observed. */
    STAR("star point"),
    /** Unobserved, in a study that does not ask for it. */
    NOT_NEEDED("unobserved, not needed");

    private final String description;

    Observed(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  private final Placement placement;
  private final BitSet pmus;
  private final BitSet installed;
  private final BitSet dark;
  private final BitSet unobserved;
  private final List<Failure> failures;
  private final List<Assessment> states = new ArrayList<>();
  private final List<Assessment> rules = new ArrayList<>();
  private final Optional<Deviations> deviations;
  private final BitSet uncertain;

  private Assessment(Placement placement, boolean contingencies) {
    Observability observability = new Observability(placement.study());
    this.placement = placement;
    pmus = placement.pmus();
    installed = placement.study().installed();
    dark = observability.unobserved(placement.plan());
    unobserved = placement.study().targets();
    unobserved.and(dark);
    failures = contingencies ? List.copyOf(observability.failures(placement.plan())) : List.of();
    deviations =
        placement.study().limitsDeviation()
            ? Optional.of(new Deviations(placement))
            : Optional.empty();
    uncertain = deviations.isPresent() ? deviations.get().beyondLimit() : new BitSet();
    uncertain.andNot(unobserved);
    for (OtherState state : placement.study().states()) {
      states.add(new Assessment(Placement.of(state.plan(placement.plan())), contingencies));
    }
    for (Study rule : placement.study().ruleStudies()) {
      rules.add(new Assessment(Placement.of(placement.plan().in(rule)), contingencies));
    }
  }

  public static Assessment of(Placement placement) {
    return new Assessment(placement, true);
  }

  /**
   * What stands for an answer without a placement: the installed devices alone. It has no {@link
   * #failures}, since contingencies take very long where most buses are unobserved.
   *
   * @since 0.2
   */
  public static Assessment ofNone(Study study) {
    return new Assessment(Placement.of(study, new BitSet()), false);
  }

  /**
   * Checks a placement that a search of ours has found.
   *
   * @throws IllegalStateException if it misses its study, which is a fault in that search
   */
  public static Assessment ofFound(Placement placement) {
    Assessment assessment = of(placement);
    if (!assessment.meetsStudy()) {
      throw new IllegalStateException("a placement that was found " + assessment.faults().get(0));
    }
    return assessment;
  }

  public Placement placement() {
    return placement;
  }

  /**
   * All buses that are unobserved without any contingency, also those that the study does not ask
   * for.
   */
  public BitSet dark() {
    return (BitSet) dark.clone();
  }

  /** The circuits whose current must be measured, and is not. */
  public BitSet unmeasured() {
    BitSet circuits = placement.study().get(DeviceSettings.MEASURE);
    circuits.andNot(circuits.isEmpty() ? circuits : placement.plan().measured());
    return circuits;
  }

  /** The buses with more new devices than there is room for. */
  public BitSet overfull() {
    BitSet buses = new BitSet();
    Map<Integer, Integer> counts = new HashMap<>();
    for (Device device :
        placement.plan().equipment().isIdeal() ? List.<Device>of() : placement.plan().devices()) {
      if (counts.merge(device.bus(), 1, Integer::sum)
          > placement.study().hardware().spaceAt(device.bus())) {
        buses.set(device.bus());
      }
    }
    return buses;
  }

  /** The buses that must be observed, and are not even without any contingency. */
  public BitSet unobserved() {
    return (BitSet) unobserved.clone();
  }

  /** See {@link Observability#failures}. */
  public List<Failure> failures() {
    return List.copyOf(failures);
  }

  /** The observed buses whose angle misses the study's {@code max-deviation}. */
  public BitSet tooUncertain() {
    return (BitSet) uncertain.clone();
  }

  /** Present if the study limits a deviation. */
  public Optional<Deviations> deviations() {
    return deviations;
  }

  /** The same check in each of the study's other states, whose networks have their names. */
  public List<Assessment> states() {
    return List.copyOf(states);
  }

  /**
   * The same check for each of the study's rules, whose studies have their names. One is met if it
   * has no {@link Lack}.
   *
   * @since 0.2
   */
  public List<Assessment> rules() {
    return List.copyOf(rules);
  }

  /**
   * The wanted buses that are unobserved, and that nothing demands.
   *
   * @since 0.2
   */
  public BitSet darkWishes() {
    BitSet buses = placement.study().wishes();
    buses.and(dark);
    return buses;
  }

  /**
   * The worth of the wanted buses that stay dark in the intact network.
   *
   * @since 0.2
   */
  public BigDecimal forgone() {
    BitSet buses = placement.study().get(ProgrammeSettings.WANTED);
    buses.and(dark);
    return placement
        .study()
        .get(ProgrammeSettings.WORTH)
        .multiply(BigDecimal.valueOf(buses.cardinality()));
  }

  /**
   * The cost, what is {@link #forgone}, and what the changes to the baseline cost.
   *
   * @since 0.2
   */
  public BigDecimal objective() {
    Study study = placement.study();
    return !study.hasObjective()
        ? placement.cost()
        : placement
            .cost()
            .add(forgone())
            .add(
                study
                    .get(ProgrammeSettings.CHANGE_COST)
                    .multiply(BigDecimal.valueOf(Changes.of(placement.plan()).count())));
  }

  /** Whether every bus is observed, in every contingency and state of the study. */
  public boolean isObservable() {
    return unobserved.isEmpty()
        && failures.isEmpty()
        && Stream.concat(states.stream(), rules.stream()).allMatch(Assessment::isObservable);
  }

  /** Whether the placement is observable, has every required PMU and no forbidden one. */
  public boolean meetsStudy() {
    return faults().isEmpty();
  }

  /**
   * Each way in which the placement misses its study, as a phrase such as {@code leaves bus 8
   * unobserved}.
   */
  public List<String> faults() {
    Network network = placement.study().network();
    List<String> faults = new ArrayList<>();
    if (!unobserved.isEmpty()) {
      faults.add("leaves " + Phrases.allBuses(network, unobserved) + " unobserved");
    }
    for (Failure failure : failures) {
      faults.add(
          "leaves "
              + Phrases.allBuses(network, failure.blinded())
              + " unobserved after "
              + failure.contingency().describe(network));
    }
    if (!uncertain.isEmpty()) {
      faults.add(deviations.orElseThrow().fault(uncertain));
    }
    for (Assessment state : states) {
      state
          .faults()
          .forEach(
              fault ->
                  faults.add(fault + " in the state " + state.placement.study().network().name()));
    }
    for (Assessment rule : rules) {
      List<Lack> lacks = Lack.of(rule);
      if (!lacks.isEmpty()) {
        faults.add(
            "misses the rule "
                + rule.placement.study().name()
                + ", which needs "
                + Lack.describe(lacks));
      }
    }
    Lack.ofQuotas(placement)
        .forEach(quota -> faults.add("misses the demand for " + Lack.describe(List.of(quota))));
    if (placement.study().has(DeviceSettings.UPGRADES)) {
      placement
          .study()
          .hardware()
          .unoffered(placement.plan().devices())
          .forEach(
              device ->
                  faults.add(
                      "has an upgrade at bus "
                          + network.label(device.bus())
                          + " that is not on offer"));
    }
    if (!placement.forbiddenPmus().isEmpty()) {
      faults.add("uses the forbidden " + Phrases.allBuses(network, placement.forbiddenPmus()));
    }
    if (!placement.missingPmus().isEmpty()) {
      faults.add(
          "has no PMU at the required " + Phrases.allBuses(network, placement.missingPmus()));
    }
    if (!unmeasured().isEmpty()) {
      faults.add(
          "does not measure the current of "
              + Phrases.all(unmeasured().stream().mapToObj(network::branchLabel).toList()));
    }
    if (!overfull().isEmpty()) {
      faults.add(
          "has more than "
              + Phrases.count(placement.study().hardware().perBus(), "device")
              + " at "
              + Phrases.allBuses(network, overfull()));
    }
    return faults;
  }

  public Observed observed(int bus) {
    if (placement.study().network().isStar(bus)) {
      return Observed.STAR;
    }
    if (pmus.get(bus) || installed.get(bus)) {
      return pmus.get(bus) ? Observed.NEW_PMU : Observed.INSTALLED_PMU;
    }
    if (dark.get(bus)) {
      return unobserved.get(bus) ? Observed.UNOBSERVED : Observed.NOT_NEEDED;
    }
    return placement.boi(bus) > 0 ? Observed.NEIGHBOUR : Observed.INFERRED;
  }
}
