package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.estimation.PowerFlow;

/**
 * Collects a study. Each method throws an {@link InputException} at once if its argument
 * contradicts the network or an earlier call, so that the caller can say where it came from.
 */
public final class StudyBuilder {

  private static final int MAX_COST_DIGITS = 18;

  final Network network;
  final List<Measurement> measurements = new ArrayList<>();
  final SettingValues settings = new SettingValues();
  final Map<String, Imposition> constraints = new LinkedHashMap<>();
  final BitSet references = new BitSet();
  String name = "";
  boolean takesPassiveBuses;
  private final Set<List<Object>> measured = new HashSet<>();

  StudyBuilder(Network network) {
    this.network = network;
  }

  public StudyBuilder name(String value) {
    name = value;
    return this;
  }

  public <T> StudyBuilder set(Setting<T> setting, T value) {
    setting.check(value);
    if (value instanceof BitSet buses) {
      buses.stream().forEach(bus -> checkBus(setting, bus));
    }
    settings.set(setting, value);
    return this;
  }

  /**
   * Adds an item to a setting that is a list, such as a quota or a rule.
   *
   * @since 0.2
   */
  public <T> StudyBuilder append(Setting<List<T>> setting, T item) {
    return set(setting, Stream.concat(get(setting).stream(), Stream.of(item)).toList());
  }

  /**
   * Adds a quota to {@code at-least} or {@code at-most}.
   *
   * @since 0.2
   */
  public StudyBuilder addQuota(Setting<?> setting, Quota quota) {
    quota.buses().stream().forEach(bus -> Objects.checkIndex(bus, network.busCount()));
    return append(
        setting == ProgrammeSettings.AT_LEAST
            ? ProgrammeSettings.AT_LEAST
            : ProgrammeSettings.AT_MOST,
        quota);
  }

  /**
   * Adds a plug-in's constraint, in place of any with its id.
   *
   * @since 0.2
   */
  public StudyBuilder impose(Imposition constraint) {
    constraints.put(constraint.id(), constraint);
    return this;
  }

  /**
   * The constraint with this id, if the study has it.
   *
   * @since 0.2
   */
  public Optional<Imposition> imposed(String id) {
    return Optional.ofNullable(constraints.get(id));
  }

  /**
   * Takes a constraint away again.
   *
   * @since 0.2
   */
  public StudyBuilder lift(Imposition constraint) {
    constraints.remove(constraint.id());
    return this;
  }

  /** Gives a flag, a number or a word as a user writes it. */
  public <T> StudyBuilder parse(Setting<T> setting, String text) {
    return set(setting, setting.parse(text));
  }

  /** Makes a list of buses or circuits count as given, even if nothing is added to it. */
  public StudyBuilder begin(Setting<?> setting) {
    if (setting.preset() instanceof BitSet) {
      settings.open(setting);
    }
    return this;
  }

  /** The setting's value so far. */
  public <T> T get(Setting<T> setting) {
    return setting.copy(settings.get(setting));
  }

  /** Adds a bus, or a circuit, to a setting that is a list of those. */
  public StudyBuilder add(Setting<?> setting, int bus) {
    checkBus(setting, bus);
    ((BitSet) settings.open(setting)).set(bus);
    return this;
  }

  private void checkBus(Setting<?> setting, int bus) {
    setting.checkBus(
        this,
        Objects.checkIndex(
            bus,
            setting.parameter().form() == Parameter.Form.CIRCUITS
                ? network.branchCount()
                : network.busCount()));
  }

  /** Puts the setting back to its default. */
  public StudyBuilder reset(Setting<?> setting) {
    settings.remove(setting);
    return this;
  }

  public Network network() {
    return network;
  }

  /**
   * For its network, and its substations so far.
   *
   * @since 0.2
   */
  public BusSelectors selectors() {
    return new BusSelectors(network, settings.get(DeviceSettings.SUBSTATIONS));
  }

  public StudyBuilder model(Model value) {
    return set(Settings.MODEL, value);
  }

  /** What is doubtful about adding this measurement now. It can be added all the same. */
  public Optional<String> doubt(Measurement measurement) {
    if (has(measurement)) {
      return Optional.of(measurement.describe(network) + " is repeated");
    }
    if (measurement.kind() == Measurement.Kind.ZERO_INJECTION
        && network.members(measurement.bus()).stream()
            .anyMatch(
                member ->
                    member.injects()
                        && (measurement.member().isEmpty()
                            || measurement.member().equals(member.label())))) {
      return Optional.of(
          "bus "
              + measurement.label(network)
              + " has load or generation, but is declared a zero injection");
    }
    return Optional.empty();
  }

  public StudyBuilder measure(Measurement measurement) {
    int bus = Objects.checkIndex(measurement.bus(), network.busCount());
    int branch = measurement.branch();
    if (branch >= 0 && network.graph().from(branch) != bus && network.graph().to(branch) != bus) {
      throw new InputException(
          "branch " + network.branchLabel(branch) + " does not end at bus " + network.label(bus));
    }
    if (!measurement.member().isEmpty()
        && (!measurement.kind().isInjection() || network.indexOf(measurement.member()) != bus)) {
      throw new IllegalArgumentException(
          "only an injection has a member, which must be one of its bus");
    }
    boolean pmu = measurement.kind() == Measurement.Kind.PMU;
    if (pmu) {
      network.checkHoldsPmu(bus);
      refuseIf(
          settings.get(Settings.REQUIRE).get(bus),
          bus,
          "is both installed and required; a bus holds one PMU");
    }
    // Two meters in one place are two measurements; two PMUs there are not.
    if (measured.add(place(measurement)) || !pmu) {
      measurements.add(measurement);
    }
    return this;
  }

  /** Adds a measurement of this kind at each of the buses. */
  public StudyBuilder measure(Measurement.Kind kind, BitSet buses) {
    buses.stream().forEach(bus -> measure(Measurement.at(kind, bus)));
    return this;
  }

  /** What is doubtful about {@link #autoZeroInjection} on this network. */
  public Optional<String> autoZeroInjectionDoubt() {
    if (network.declaredBuses().stream().allMatch(Bus::hasUnknownInjection)) {
      return Optional.of(
          "network "
              + network.name()
              + " does not say which buses are without load and generation, so 'auto' finds no zero injection; name them");
    }
    return network.zeroInjectionBuses().cardinality() < network.busCount()
        ? Optional.empty()
        : Optional.of(
            "network "
                + network.name()
                + " has no load or generation, so 'auto' makes every bus a zero injection");
  }

  /** Makes a zero injection of each bus that is known to be passive. */
  public StudyBuilder autoZeroInjection() {
    takesPassiveBuses = true;
    network.zeroInjectionBuses().stream()
        .mapToObj(bus -> Measurement.at(Measurement.Kind.ZERO_INJECTION, bus))
        .filter(measurement -> !has(measurement))
        .forEach(this::measure);
    return this;
  }

  public StudyBuilder clear(Measurement.Kind kind) {
    takesPassiveBuses &= kind != Measurement.Kind.ZERO_INJECTION;
    measurements.removeIf(measurement -> measurement.kind() == kind);
    measured.removeIf(place -> place.get(0) == kind);
    return this;
  }

  /**
   * Replaces the {@link References}. A study that has some can be checked, and not planned.
   *
   * @since 0.2
   */
  public StudyBuilder references(BitSet buses) {
    Objects.checkFromToIndex(0, buses.length(), network.busCount());
    references.clear();
    references.or(buses);
    return this;
  }

  /** Demands a new PMU at the bus. */
  public StudyBuilder require(int bus) {
    return add(Settings.REQUIRE, bus);
  }

  void checkRequired(int bus) {
    network.checkHoldsPmu(bus);
    refuseIf(settings.get(Settings.FORBID).get(bus), bus, "is both required and forbidden");
    refuseIf(
        has(Measurement.Kind.PMU, bus), bus, "is both installed and required; a bus holds one PMU");
  }

  public StudyBuilder clearRequired() {
    return reset(Settings.REQUIRE);
  }

  /** Bars a new PMU from the bus. */
  public StudyBuilder forbid(int bus) {
    return add(Settings.FORBID, bus);
  }

  void checkForbidden(int bus) {
    refuseIf(settings.get(Settings.REQUIRE).get(bus), bus, "is both required and forbidden");
  }

  public StudyBuilder clearForbidden() {
    return reset(Settings.FORBID);
  }

  /** Bars new PMUs from the study's zero-injection buses. */
  public StudyBuilder forbidZeroInjection(boolean value) {
    return set(Settings.FORBID_ZERO_INJECTION, value);
  }

  public StudyBuilder cost(int bus, BigDecimal cost) {
    checkCost(cost);
    Map<Integer, BigDecimal> costs = settings.open(Settings.COSTS);
    refuseIf(costs.getOrDefault(bus, cost).compareTo(cost) != 0, bus, "has two different costs");
    costs.put(Objects.checkIndex(bus, network.busCount()), cost);
    return this;
  }

  /** Refuses a cost that is not positive, or that has too many digits to be added exactly. */
  public static void checkCost(BigDecimal cost) {
    if (cost.signum() <= 0) {
      throw new InputException("a cost must be positive, not " + cost);
    }
    if (!isAddable(cost)) {
      throw new InputException(
          "a cost may have at most " + MAX_COST_DIGITS + " digits before and after the point");
    }
  }

  static boolean isAddable(BigDecimal amount) {
    BigDecimal digits = amount.stripTrailingZeros();
    return digits.scale() <= MAX_COST_DIGITS
        && (long) digits.precision() - digits.scale() <= MAX_COST_DIGITS;
  }

  /** What is doubtful if the costs look like money, and some bus that may get a PMU has none. */
  public Optional<String> missingCostsDoubt() {
    Map<Integer, BigDecimal> costs = settings.get(Settings.COSTS);
    BitSet missing = new BitSet();
    IntStream.range(0, network.busCount())
        .filter(bus -> !costs.containsKey(bus) && !network.isStar(bus))
        .forEach(missing::set);
    missing.andNot(settings.get(Settings.FORBID));
    measurements.stream()
        .filter(
            meter ->
                meter.kind() == Measurement.Kind.PMU
                    || settings.get(Settings.FORBID_ZERO_INJECTION)
                        && meter.kind() == Measurement.Kind.ZERO_INJECTION)
        .forEach(meter -> missing.clear(meter.bus()));
    return costs.values().stream()
        .min(Comparator.naturalOrder())
        .filter(least -> least.compareTo(BigDecimal.TEN) >= 0 && !missing.isEmpty())
        .map(
            least ->
                "no cost is given for "
                    + Phrases.buses(network, missing)
                    + ", so a PMU there costs 1, against "
                    + Phrases.number(least)
                    + " or more elsewhere, and is all but free; give a cost, or forbid it");
  }

  /**
   * Adds to the {@link ReportSettings#COORDINATES}, or replaces those of the same buses.
   *
   * @since 0.2
   */
  public StudyBuilder locate(Map<Integer, Location> buses) {
    Map<Integer, Location> all = new HashMap<>(get(ReportSettings.COORDINATES));
    all.putAll(buses);
    return set(ReportSettings.COORDINATES, all);
  }

  public StudyBuilder clearCosts() {
    return reset(Settings.COSTS);
  }

  public StudyBuilder pmuLoss(int count) {
    return set(Settings.PMU_LOSS, count);
  }

  public StudyBuilder lineOutage(LineOutage value) {
    return set(Settings.LINE_OUTAGE, value);
  }

  public StudyBuilder maxSori(boolean value) {
    return set(Settings.MAX_SORI, value);
  }

  public Study build() {
    if (network.busCount() == 0) {
      throw new InputException("network " + network.name() + " has no bus in service");
    }
    checkBeside(ProgrammeSettings.WORTH, ProgrammeSettings.WANTED);
    checkBeside(ProgrammeSettings.CHANGE_COST, ProgrammeSettings.BASELINE);
    Study study = new Study(this);
    if (study.forbidsZeroInjection()) {
      BitSet zeros = study.buses(Measurement.Kind.ZERO_INJECTION);
      study.required().stream()
          .forEach(
              bus ->
                  refuseIf(
                      zeros.get(bus), bus, "is required, but zero-injection buses are forbidden"));
    }
    Model model = study.model();
    study.required().stream()
        .forEach(
            bus ->
                refuseIf(
                    study.usesDevices() && study.hardware().room(bus) == 0,
                    bus,
                    "is required, but its installed devices leave no room"));
    if ((model == Model.DC || model == Model.AC)
        && study.dependsOnModel()
        && network.lacksImpedances()) {
      throw new InputException(
          "the model "
              + model.keyword()
              + " needs impedances, and "
              + network.describeLackOfImpedances()
              + "; use dc-unit or topological");
    }
    checkAccuracy(study);
    References.check(study, study.installed());
    // A constraint may refuse the study.
    study.constraintRows();
    return study;
  }

  private void checkAccuracy(Study study) {
    for (Setting<?> setting : AccuracySettings.PERCENTAGES) {
      if (study.has(setting)) {
        try {
          PowerFlow.of(network);
        } catch (InputException e) {
          throw new InputException(
              setting
                  + " needs the power flow of network "
                  + network.name()
                  + ", but "
                  + e.problem().message());
        }
      }
    }
    if (study.has(AccuracySettings.MAX_MAGNITUDE_DEVIATION)
        && !study.hasFieldErrors()
        && (study.model() == Model.DC || study.model() == Model.DC_UNIT)) {
      throw new InputException(
          "the model "
              + study.model().keyword()
              + " has no magnitudes for max-magnitude-deviation; use another, or give a transformer-error");
    }
    if (study.limitsDeviation() && !study.allowsAccuracy()) {
      boolean ofAngles = study.has(Settings.MAX_DEVIATION);
      throw new InputException(
          (ofAngles ? Settings.MAX_DEVIATION : AccuracySettings.MAX_MAGNITUDE_DEVIATION)
              + " needs impedances, and "
              + network.describeLackOfImpedances()
              + (ofAngles ? "; use the model dc-unit" : ""));
    }
  }

  private void checkBeside(Setting<?> price, Setting<?> priced) {
    if (settings.has(price) && !settings.has(priced)) {
      throw new InputException(price + " has no meaning without " + priced);
    }
  }

  /** Whether a measurement of the same kind was added at the same place. */
  public boolean has(Measurement measurement) {
    return measured.contains(place(measurement));
  }

  private boolean has(Measurement.Kind kind, int bus) {
    return has(Measurement.at(kind, bus));
  }

  private static List<Object> place(Measurement measurement) {
    return List.of(
        measurement.kind(), measurement.bus(), measurement.branch(), measurement.member());
  }

  private void refuseIf(boolean wrong, int bus, String why) {
    if (wrong) {
      throw new InputException("bus " + network.label(bus) + " " + why);
    }
  }
}
