package org.phasorplan.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Some demands under a name. They hold beside the study's own, for the buses that the rule names. A
 * bus that it requires may hold an installed device in place of a new one.
 *
 * @since 0.2
 */
public final class Rule {
  /** The settings that name events to survive. */
  public static final List<Setting<?>> CONTINGENCIES =
      List.of(
          Settings.PMU_LOSS,
          Settings.LINE_OUTAGE,
          Settings.OUTAGES,
          DeviceSettings.SITE_LOSS,
          Settings.MEASUREMENT_LOSS);

  /** The settings that ask for buses to be observed. */
  public static final List<Setting<?>> OBSERVING =
      Stream.concat(Stream.of(Settings.OBSERVE, Settings.SECURE), CONTINGENCIES.stream()).toList();

  /** All that a rule can say. */
  public static final List<Setting<?>> SETTINGS =
      Stream.concat(
              OBSERVING.stream(),
              Stream.of(
                  Settings.REQUIRE,
                  DeviceSettings.MEASURE,
                  ProgrammeSettings.AT_LEAST,
                  ProgrammeSettings.AT_MOST))
          .toList();

  private final String name;
  private final OptionalInt stage;
  private final SettingValues settings = new SettingValues();

  private Rule(String name, OptionalInt stage, SettingValues demands) {
    this.name = name;
    this.stage = stage;
    settings.addAll(demands);
  }

  /**
   * @param demands has the rule's name and some of {@link #SETTINGS}
   * @param stage of a roll-out, counted from 1, by which it must hold
   * @throws InputException if they make no rule
   */
  public static Rule of(StudyBuilder demands, OptionalInt stage) {
    Rule rule = new Rule(demands.name, stage, demands.settings);
    check(rule.name, stage, rule::has);
    refuseIf(!demands.measurements.isEmpty(), rule.name, "cannot have measurements; a study can");
    return rule;
  }

  /**
   * What can be told of a rule without a network.
   *
   * @throws InputException if the settings that are given make no rule
   */
  public static void check(String name, OptionalInt stage, Predicate<Setting<?>> given) {
    if (name.isBlank()) {
      throw new InputException("a rule needs a name");
    }
    refuseIf(stage.orElse(1) < 1, name, "names a stage before the first, which is 1");
    Settings.ALL.forEach(
        setting ->
            refuseIf(
                !SETTINGS.contains(setting) && given.test(setting),
                name,
                "cannot say " + setting + "; a study can"));
    refuseIf(SETTINGS.stream().noneMatch(given), name, "demands nothing");
    boolean survives = CONTINGENCIES.stream().anyMatch(given);
    refuseIf(
        survives && !given.test(Settings.OBSERVE) && !given.test(Settings.SECURE),
        name,
        "says what to survive, but not which buses; name them after 'secure'");
    refuseIf(
        !survives && given.test(Settings.SECURE),
        name,
        "secures buses against nothing; say what to survive, or only observe them");
  }

  private static void refuseIf(boolean wrong, String name, String why) {
    if (wrong) {
      throw new InputException("the rule " + name + " " + why);
    }
  }

  static void checkDistinct(List<Rule> rules) {
    Set<String> names = new HashSet<>();
    rules.forEach(rule -> refuseIf(!names.add(rule.name), rule.name, "is given twice"));
  }

  public String name() {
    return name;
  }

  /** Counted from 1. */
  public OptionalInt stage() {
    return stage;
  }

  public boolean has(Setting<?> setting) {
    return settings.has(setting);
  }

  public <T> T get(Setting<T> setting) {
    return setting.copy(settings.get(setting));
  }

  public boolean hasContingencies() {
    return CONTINGENCIES.stream().anyMatch(this::has);
  }

  /** Its demands in the words of a report's assumptions. */
  public String describe(Network network) {
    StudyBuilder demands = Study.on(network);
    demands.settings.addAll(settings);
    Study own = demands.build();
    return SETTINGS.stream()
            .filter(this::has)
            .map(
                setting ->
                    setting.heading().toLowerCase(Locale.ROOT)
                        + " "
                        + (setting == Settings.REQUIRE && own.required().isEmpty()
                            ? "none"
                            : setting.assumption(own)))
            .collect(Collectors.joining("; "))
        + (stage.isPresent() ? "; by stage " + stage.getAsInt() : "");
  }

  /** The buses that it observes or secures. */
  BitSet targets() {
    BitSet targets = get(Settings.OBSERVE);
    targets.or(settings.get(Settings.SECURE));
    return targets;
  }

  /** What is left of it without {@link #OBSERVING}. */
  public Rule observingNothing() {
    Rule rest = new Rule(name, stage, settings);
    OBSERVING.forEach(rest.settings::remove);
    return rest;
  }

  /** The study's network, measurements and hardware, under this rule's name and demands alone. */
  Study alone(Study whole) {
    StudyBuilder study = whole.toBuilder().name(name);
    Stream.of(
            SETTINGS,
            ProgrammeSettings.ALL,
            List.of(
                Settings.FORBID,
                Settings.FORBID_ZERO_INJECTION,
                Settings.MAX_DEVIATION,
                AccuracySettings.MAX_MAGNITUDE_DEVIATION))
        .flatMap(List::stream)
        .forEach(study::reset);
    whole.constraints().forEach(study::lift);
    study.settings.addAll(settings);
    List<Quota> floors = new ArrayList<>(get(ProgrammeSettings.AT_LEAST));
    for (int bus : get(Settings.REQUIRE).stream().toArray()) {
      BitSet one = new BitSet();
      one.set(bus);
      floors.add(new Quota(1, one));
    }
    if (whole.usesDevices() && DeviceSettings.ALL.stream().noneMatch(study.settings::has)) {
      study.set(DeviceSettings.PER_BUS, whole.hardware().perBus());
    }
    return study
        .clearRequired()
        .set(ProgrammeSettings.AT_LEAST, floors)
        .begin(Settings.OBSERVE)
        .build();
  }

  private List<Object> values() {
    List<Object> values = new ArrayList<>(List.of(name, stage));
    SETTINGS.forEach(setting -> values.add(Objects.requireNonNull(settings.get(setting))));
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule rule && values().equals(rule.values());
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return "Rule" + values();
  }

  /** Whether {@link #alone} may have it though the user has not said it. */
  static boolean isImplied(Need need) {
    return Stream.of(Settings.OBSERVE, DeviceSettings.PER_BUS)
        .anyMatch(setting -> setting.id().equals(need.keyword()));
  }
}
