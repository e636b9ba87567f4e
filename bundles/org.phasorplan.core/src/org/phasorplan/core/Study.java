package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.estimation.PowerFlow;

/**
 * A placement question: a network, what is measured already, what must be survived, and at what
 * cost.
 */
public final class Study {
  private final Network network;
  private final String name;
  private final SettingValues settings = new SettingValues();
  private final List<Measurement> declared;
  private final List<Measurement> measurements;
  private final int firstPseudo;
  private final List<String> leftOut;
  private final BitSet installed;
  private final BitSet references;
  private final BitSet candidates = new BitSet();
  private final boolean dependsOnModel;
  private final boolean usesDevices;
  private final List<OtherState> states = new ArrayList<>();

  /** Whether the zero injections were taken from the network, and so are in each other state. */
  final boolean takesPassiveBuses;

  private final List<Imposition> constraints;
  private volatile @Nullable List<BusRow> constraintRows;
  private final BitSet real = new BitSet();
  private final BitSet targets;
  private final BitSet secured;
  private volatile @Nullable Hardware hardware;
  private volatile @Nullable List<Study> ruleStudies;
  private volatile @Nullable List<Device> baseline;

  // Searches ask for these in their inner loops.
  private final Model model;
  private final Map<Integer, BigDecimal> costs;

  Study(StudyBuilder builder) {
    network = builder.network;
    name = builder.name;
    references = (BitSet) builder.references.clone();
    takesPassiveBuses = builder.takesPassiveBuses;
    settings.addAll(builder.settings);
    constraints = List.copyOf(builder.constraints.values());
    model = settings.get(Settings.MODEL);
    costs = settings.get(Settings.COSTS);
    declared = List.copyOf(builder.measurements);
    JoinedInjections joined = new JoinedInjections(network, declared);
    List<Measurement> counted = new ArrayList<>(joined.counted);
    firstPseudo = counted.size();
    for (int bus = 0; has(AccuracySettings.PSEUDO_LOADS) && bus < network.busCount(); bus++) {
      if (network.members(bus).stream()
          .anyMatch(member -> !member.load().isZero() || member.generation().isPresent())) {
        counted.add(Measurement.at(Measurement.Kind.INJECTION, bus));
      }
    }
    measurements = List.copyOf(counted);
    leftOut = joined.notes;
    installed = buses(Measurement.Kind.PMU);
    dependsOnModel =
        measurements.stream()
            .anyMatch(m -> m.kind() == Measurement.Kind.FLOW || m.kind().isInjection());
    for (int bus = 0; bus < network.busCount(); bus++) {
      real.set(bus, !network.isStar(bus));
    }
    candidates.or(real);
    candidates.andNot(forbidden());
    targets = ownTargets();
    secured = (BitSet) targets.clone();
    secured.and(has(Settings.SECURE) ? settings.get(Settings.SECURE) : secured);
    rules().forEach(rule -> targets.or(rule.targets()));
    targets.and(real);
    usesDevices = DeviceSettings.ALL.stream().anyMatch(this::asks);
    if (usesDevices) {
      settings.get(DeviceSettings.INSTALLED_DEVICES).forEach(device -> installed.set(device.bus()));
      candidates.and(hardware().candidates());
    } else {
      candidates.andNot(installed);
    }
    for (Network state : settings.get(Settings.ALSO)) {
      states.add(new OtherState(this, state));
    }
  }

  /** Starts a study with no measurements, under the topological model. */
  public static StudyBuilder on(Network network) {
    return new StudyBuilder(network);
  }

  /** A builder that holds this study. */
  public StudyBuilder toBuilder() {
    StudyBuilder builder = on(network).name(name).references(references);
    declared.forEach(builder::measure);
    builder.settings.addAll(settings);
    constraints.forEach(builder::impose);
    builder.takesPassiveBuses = takesPassiveBuses;
    return builder;
  }

  /** The setting's value, or else its default. */
  public <T> T get(Setting<T> setting) {
    return setting.copy(settings.get(setting));
  }

  /** Whether the setting has been given, with another value than its default. */
  public boolean has(Setting<?> setting) {
    return settings.has(setting);
  }

  /**
   * Whether the study or one of its rules has the setting.
   *
   * @since 0.2
   */
  public boolean asks(Setting<?> setting) {
    return has(setting) || rules().stream().anyMatch(rule -> rule.has(setting));
  }

  /**
   * @since 0.2
   */
  public List<Rule> rules() {
    return get(ProgrammeSettings.RULES);
  }

  /**
   * For each of the {@link #rules}, the study that has its name and its demands alone.
   *
   * @since 0.2
   */
  public List<Study> ruleStudies() {
    List<Study> known = ruleStudies;
    if (known == null) {
      known = rules().stream().map(rule -> rule.alone(this)).toList();
      ruleStudies = known;
    }
    return List.copyOf(known);
  }

  /**
   * Those of plug-ins.
   *
   * @since 0.2
   */
  public List<Imposition> constraints() {
    return List.copyOf(constraints);
  }

  /**
   * The rows that its constraints give at once.
   *
   * @since 0.2
   */
  public List<BusRow> constraintRows() {
    List<BusRow> known = constraintRows;
    if (known == null) {
      known = constraints.stream().flatMap(constraint -> constraint.rows(this).stream()).toList();
      constraintRows = known;
    }
    return List.copyOf(known);
  }

  /**
   * The further rows of its constraints, as far as devices at just these buses violate them.
   *
   * @since 0.2
   */
  public List<BusRow> separatedRows(BitSet equipped) {
    return constraints.stream()
        .flatMap(constraint -> constraint.violatedBy(this, equipped).stream())
        .toList();
  }

  /**
   * The devices of the approved plan, with today's types where the study has them.
   *
   * @since 0.2
   */
  public List<Device> baseline() {
    List<Device> known = baseline;
    if (known == null) {
      known = Baseline.resolved(this, get(ProgrammeSettings.BASELINE).orElse(List.of()));
      baseline = known;
    }
    return List.copyOf(known);
  }

  /**
   * Whether more than its cost counts against a plan: what it forgoes, or what its changes cost.
   *
   * @since 0.2
   */
  public boolean hasObjective() {
    return has(ProgrammeSettings.WORTH) || has(ProgrammeSettings.CHANGE_COST);
  }

  public Network network() {
    return network;
  }

  /** The study's name, or the empty string. */
  public String name() {
    return name;
  }

  public Model model() {
    return model;
  }

  /**
   * The measurements as they were given, also the injections that switches join or leave out.
   *
   * @since 0.2
   */
  public List<Measurement> declaredMeasurements() {
    return List.copyOf(declared);
  }

  /** All measurements that count, installed PMUs included, in the order of their declaration. */
  public List<Measurement> measurements() {
    return List.copyOf(measurements);
  }

  /**
   * Whether the one at this place among the {@link #measurements} is an estimate of a load or of
   * generation, and no meter.
   *
   * @since 0.2
   */
  public boolean isPseudo(int measurement) {
    return measurement >= firstPseudo;
  }

  /**
   * Whether it limits the deviation of the angles or of the magnitudes.
   *
   * @since 0.2
   */
  public boolean limitsDeviation() {
    return has(Settings.MAX_DEVIATION) || has(AccuracySettings.MAX_MAGNITUDE_DEVIATION);
  }

  /**
   * Whether its deviations are those of the field, at the solved power flow.
   *
   * @since 0.2
   */
  public boolean hasFieldErrors() {
    return has(AccuracySettings.TRANSFORMER_ERROR)
        || has(AccuracySettings.IMPEDANCE_ERROR)
        || has(AccuracySettings.PSEUDO_LOADS);
  }

  /** The buses at which a measurement of this kind is taken. */
  public BitSet buses(Measurement.Kind kind) {
    BitSet buses = new BitSet();
    for (Measurement measurement : measurements) {
      if (measurement.kind() == kind) {
        buses.set(measurement.bus());
      }
    }
    return buses;
  }

  /** Whether there is a flow or an injection, so that the model matters. */
  public boolean dependsOnModel() {
    return dependsOnModel;
  }

  /**
   * Whether the deviations of an estimate can be computed, which needs impedances under all models
   * but one.
   */
  public boolean allowsAccuracy() {
    return model == Model.DC_UNIT || !network.lacksImpedances();
  }

  /** The buses that have a PMU already. */
  public BitSet installed() {
    return (BitSet) installed.clone();
  }

  /**
   * See {@link References}.
   *
   * @since 0.2
   */
  public BitSet references() {
    return (BitSet) references.clone();
  }

  /** The buses that must get a new PMU. */
  public BitSet required() {
    return get(Settings.REQUIRE);
  }

  /** The buses at which the study bars a new PMU. */
  public BitSet forbidden() {
    BitSet all = forbidsZeroInjection() ? buses(Measurement.Kind.ZERO_INJECTION) : new BitSet();
    all.or(settings.get(Settings.FORBID));
    return all;
  }

  /** Whether the study's zero-injection buses are among the forbidden ones. */
  public boolean forbidsZeroInjection() {
    return get(Settings.FORBID_ZERO_INJECTION);
  }

  /** The buses that may get a new PMU, the required ones included. */
  public BitSet candidates() {
    return (BitSet) candidates.clone();
  }

  /** The cost of a new PMU at the bus. */
  public BigDecimal cost(int bus) {
    return costs.getOrDefault(bus, BigDecimal.ONE);
  }

  /** Whether any bus costs other than 1. */
  public boolean hasCosts() {
    return costs.values().stream().anyMatch(cost -> cost.compareTo(BigDecimal.ONE) != 0);
  }

  /** How many PMUs may be lost at once. */
  public int pmuLoss() {
    return get(Settings.PMU_LOSS);
  }

  /**
   * The greatest {@link #pmuLoss} of the study and its rules.
   *
   * @since 0.2
   */
  public int mostLostPmus() {
    return rules().stream()
        .mapToInt(rule -> rule.get(Settings.PMU_LOSS))
        .reduce(pmuLoss(), Math::max);
  }

  /**
   * The most devices or phasors that must see one bus.
   *
   * @since 0.2
   */
  public int mostDemanded() {
    boolean losesMeasurements =
        has(Settings.MEASUREMENT_LOSS)
            || rules().stream().anyMatch(rule -> rule.has(Settings.MEASUREMENT_LOSS));
    return 1 + Math.max(mostLostPmus(), losesMeasurements ? 1 : 0);
  }

  public LineOutage lineOutage() {
    return get(Settings.LINE_OUTAGE);
  }

  /** The branches whose outage must be survived. */
  public BitSet outages() {
    BitSet outages = new BitSet();
    outages.set(0, lineOutage() == LineOutage.NONE ? 0 : network.branchCount());
    if (lineOutage() == LineOutage.MESHED) {
      outages.andNot(network.graph().bridges());
    }
    return outages;
  }

  /** Whether, among the cheapest placements, one of greatest SORI is wanted. */
  public boolean maxSori() {
    return get(Settings.MAX_SORI);
  }

  /** Whether it says more of what is bought than that an ideal PMU stands at a bus. */
  public boolean usesDevices() {
    return usesDevices;
  }

  public Hardware hardware() {
    Hardware known = hardware;
    if (known == null) {
      known = new Hardware(this, candidates);
      hardware = known;
    }
    return known;
  }

  /** Its own, or those of a rule. */
  public boolean hasContingencies() {
    return hasOwnContingencies() || rules().stream().anyMatch(Rule::hasContingencies);
  }

  /**
   * Whether it has contingencies besides those of its rules.
   *
   * @since 0.2
   */
  public boolean hasOwnContingencies() {
    return pmuLoss() > 0
        || lineOutage() != LineOutage.NONE
        || has(Settings.OUTAGES)
        || has(DeviceSettings.SITE_LOSS)
        || has(Settings.MEASUREMENT_LOSS);
  }

  /** The other states of the grid that a plan must serve. */
  public List<OtherState> states() {
    return List.copyOf(states);
  }

  private List<String> ofNetwork() {
    List<String> notes = new ArrayList<>(leftOut);
    notes.addAll(hasFieldErrors() ? PowerFlow.of(network).notes() : List.of());
    return notes;
  }

  /** What every answer must say of what the study leaves unchecked. */
  public List<String> notes() {
    List<String> own = ofNetwork();
    List<String> notes = new ArrayList<>(own);
    states.forEach(
        state ->
            state.study().ofNetwork().stream()
                .filter(note -> !own.contains(note))
                .forEach(note -> notes.add("in the state " + state.name() + ", " + note)));
    BitSet idle = idleEvents();
    states.forEach(state -> idle.and(state.study().idleEvents()));
    if (!idle.isEmpty()) {
      notes.add(
          "no branch in service is switched, and no zero injection is taken away, by "
              + Phrases.count(idle.cardinality(), "listed event"));
    }
    states.forEach(state -> state.note().ifPresent(notes::add));
    for (Study rule : ruleStudies()) {
      rule.notes().stream()
          .filter(note -> !notes.contains(note))
          .toList()
          .forEach(note -> notes.add("in the rule " + rule.name + ", " + note));
    }
    if (has(ProgrammeSettings.RULES) && !has(Settings.OBSERVE) && !has(ProgrammeSettings.WANTED)) {
      notes.add(
          "beside its rules the study observes every bus; 'observe none' leaves the rules alone");
    }
    BitSet crowded = has(DeviceSettings.UPGRADES) ? hardware().crowded() : new BitSet();
    if (!crowded.isEmpty()) {
      notes.add(
          "more upgrades are on offer than fit at "
              + Phrases.allBuses(network(), crowded)
              + "; per-bus allows more devices at a bus");
    }
    Baseline.note(this).ifPresent(notes::add);
    constraints.forEach(
        constraint ->
            notes.add(
                "the answer rests on the rows of the constraint "
                    + constraint.id()
                    + ", which are its plug-in's word"));
    return notes;
  }

  /**
   * For each listed outage, the places among the {@link #measurements} of those that do not hold in
   * it, since it brings load or generation to their bus. A meter follows that, unless switches join
   * its bus to others.
   *
   * @since 0.2
   */
  public int[][] voidedMeasurements() {
    List<NamedOutage> outages = settings.get(Settings.OUTAGES);
    Map<Integer, List<Integer>> byBus = new HashMap<>();
    List<Measurement> all = outages.isEmpty() ? List.of() : measurements();
    for (int i = 0; i < all.size(); i++) {
      Measurement each = all.get(i);
      if (each.kind() == Measurement.Kind.ZERO_INJECTION
          || each.kind().isInjection() && network().members(each.bus()).size() > 1) {
        byBus.computeIfAbsent(each.bus(), bus -> new ArrayList<>()).add(i);
      }
    }
    int[][] voided = new int[outages.size()][];
    for (int i = 0; i < voided.length; i++) {
      voided[i] =
          outages.get(i).injecting().stream()
              .flatMap(bus -> byBus.getOrDefault(bus, List.of()).stream())
              .mapToInt(Integer::intValue)
              .toArray();
    }
    return voided;
  }

  private BitSet idleEvents() {
    List<NamedOutage> outages = settings.get(Settings.OUTAGES);
    BitSet idle = new BitSet();
    int[][] voided = voidedMeasurements();
    for (int i = 0; i < outages.size(); i++) {
      idle.set(i, outages.get(i).branches().isEmpty() && voided[i].length == 0);
    }
    return idle;
  }

  private BitSet ownTargets() {
    BitSet own = has(Settings.OBSERVE) ? get(Settings.OBSERVE) : (BitSet) real.clone();
    own.andNot(has(Settings.OBSERVE) ? new BitSet() : settings.get(ProgrammeSettings.WANTED));
    own.or(hasOwnContingencies() ? settings.get(Settings.SECURE) : own);
    own.and(real);
    return own;
  }

  /** The buses that must be observed in the intact network, those of the rules included. */
  public BitSet targets() {
    return (BitSet) targets.clone();
  }

  /** Those that must stay observed after each of the study's own contingencies. */
  public BitSet secured() {
    return (BitSet) secured.clone();
  }

  /**
   * The wanted buses that are no {@link #targets}.
   *
   * @since 0.2
   */
  public BitSet wishes() {
    BitSet wishes = get(ProgrammeSettings.WANTED);
    wishes.and(real);
    wishes.andNot(targets);
    return wishes;
  }

  /**
   * The targets and the wishes, which both count towards a roll-out's score.
   *
   * @since 0.2
   */
  public BitSet scored() {
    BitSet scored = wishes();
    scored.or(targets);
    return scored;
  }
}
