package org.phasorplan.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A rule of a study, or a demand that it makes outside one.
 *
 * @param name the rule's, or the setting's id
 * @param removal takes it out of a builder that holds the study
 * @since 0.2
 */
public record Clause(String name, boolean isRule, Consumer<StudyBuilder> removal) {
  public static List<Clause> of(Study study) {
    List<Clause> clauses = new ArrayList<>();
    for (Rule rule : study.rules()) {
      clauses.add(
          new Clause(rule.name(), true, rest -> remove(rest, ProgrammeSettings.RULES, rule)));
    }
    BitSet secured = study.secured();
    if (!study.has(Settings.OBSERVE) || !study.get(Settings.OBSERVE).isEmpty()) {
      // The buses that the contingencies are about stay theirs.
      clauses.add(
          new Clause(
              Settings.OBSERVE.id(),
              false,
              rest ->
                  rest.set(Settings.OBSERVE, new BitSet())
                      .set(Settings.SECURE, study.hasOwnContingencies() ? secured : new BitSet())));
    }
    Stream.of(
            Settings.PMU_LOSS,
            Settings.LINE_OUTAGE,
            Settings.OUTAGES,
            DeviceSettings.SITE_LOSS,
            Settings.MEASUREMENT_LOSS,
            Settings.ALSO,
            Settings.MAX_DEVIATION,
            AccuracySettings.MAX_MAGNITUDE_DEVIATION,
            Settings.REQUIRE,
            DeviceSettings.MEASURE)
        .filter(study::has)
        .forEach(
            setting -> clauses.add(new Clause(setting.id(), false, rest -> rest.reset(setting))));
    for (Setting<List<Quota>> setting :
        List.of(ProgrammeSettings.AT_LEAST, ProgrammeSettings.AT_MOST)) {
      for (Quota quota : study.get(setting)) {
        clauses.add(
            new Clause(
                setting + " " + quota.describe(study.network()),
                false,
                rest -> remove(rest, setting, quota)));
      }
    }
    study
        .constraints()
        .forEach(
            constraint ->
                clauses.add(
                    new Clause(
                        "constraint " + constraint.id(), false, rest -> rest.lift(constraint))));
    return clauses;
  }

  private static <T> void remove(StudyBuilder study, Setting<List<T>> setting, T item) {
    List<T> rest = new ArrayList<>(study.get(setting));
    rest.remove(item);
    study.set(setting, rest);
  }

  /** What is bought stays what it was, also if only these made it a study of devices. */
  public static Study without(Study study, Collection<Clause> clauses) {
    StudyBuilder rest = study.toBuilder();
    clauses.forEach(clause -> clause.removal.accept(rest));
    Study left = rest.build();
    return study.usesDevices() && !left.usesDevices()
        ? rest.set(DeviceSettings.PER_BUS, study.hardware().perBus()).build()
        : left;
  }
}
