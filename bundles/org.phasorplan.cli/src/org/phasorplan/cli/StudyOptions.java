package org.phasorplan.cli;

import java.util.List;
import java.util.stream.Stream;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Problem;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.table.SettingTables;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The options that make up a study. Each replaces its counterpart in the file, but for the two that
 * add to a list.
 */
final class StudyOptions {
  private static final List<Setting<?>> EXTENDED = List.of(Settings.REQUIRE, Settings.FORBID);

  private final DeclaredOptions additions =
      new DeclaredOptions(EXTENDED.stream().map(StudyOptions::addition).toList());
  private final ConstraintOptions constraints = new ConstraintOptions();
  private final MeasurementOptions measurements = new MeasurementOptions();
  private final DeclaredOptions settings =
      new DeclaredOptions(Settings.ALL.stream().map(Setting::parameter).toList());

  private static Parameter addition(Setting<?> list) {
    return new Parameter(
        "also-" + list.id(),
        Parameter.Form.BUSES,
        "LIST",
        "As --" + list.id() + ", but beside the buses that the study names.");
  }

  void addTo(CommandSpec command) {
    command.addMixin("measurements", CommandSpec.forAnnotatedObject(measurements));
    settings.addTo(command);
    additions.addTo(command);
    constraints.addTo(command);
  }

  Study override(Study declared, Terminal terminal) {
    StudyBuilder study = declared.toBuilder();

    List<Setting<?>> given =
        Settings.ALL.stream()
            .filter(setting -> !settings.values(setting.parameter()).isEmpty())
            .toList();
    Stream.of(ProgrammeSettings.RULES, ProgrammeSettings.AT_LEAST, ProgrammeSettings.AT_MOST)
        .filter(demands -> given.contains(demands) && declared.has(demands))
        .forEach(
            demands ->
                terminal.warn(
                    Problem.warning(
                        demands.parameter().option(),
                        0,
                        0,
                        "this replaces the study's own "
                            + demands.id()
                            + ", and does not add to them")));
    // All that is replaced goes first, so that it cannot contradict what replaces it.
    given.forEach(study::reset);
    if (given.contains(DeviceSettings.CHANNELS) || given.contains(DeviceSettings.DEVICES)) {
      study.reset(DeviceSettings.CHANNELS).reset(DeviceSettings.DEVICES);
    }
    // Any list may choose buses by their substations.
    if (given.contains(DeviceSettings.SUBSTATIONS)) {
      set(DeviceSettings.SUBSTATIONS, study, terminal);
    }
    BusList lists = new BusList(study.selectors(), terminal);
    measurements.override(study, lists, terminal);
    given.stream()
        .filter(setting -> setting != DeviceSettings.SUBSTATIONS)
        .forEach(setting -> set(setting, study, terminal));
    for (Setting<?> list : EXTENDED) {
      Parameter addition = addition(list);
      lists.forEachBus(
          addition.option(), additions.values(addition), (bus, warn) -> study.add(list, bus));
    }
    constraints.override(study, terminal);
    return study.build();
  }

  private void set(Setting<?> setting, StudyBuilder study, Terminal terminal) {
    BusList lists = new BusList(study.selectors(), terminal);
    String option = setting.parameter().option();
    List<String> values = settings.values(setting.parameter());
    // An empty list clears what the file declares.
    if (setting.parameter().form().isList() && !String.join("", values).isBlank()) {
      study.begin(setting);
    }
    switch (setting.isWord(values.get(0)) ? Parameter.Form.WORD : setting.parameter().form()) {
      case BUSES -> lists.forEachBus(option, values, (bus, warn) -> study.add(setting, bus));
      case CIRCUITS -> lists.forEachCircuit(option, values, circuit -> study.add(setting, circuit));
      case QUOTAS ->
          values.stream()
              .filter(value -> !value.isBlank())
              .forEach(
                  value ->
                      Arguments.at(
                          option, () -> study.addQuota(setting, lists.quota(option, value))));
      case FILE, FILES ->
          values.stream()
              .filter(value -> !value.isBlank() || !setting.parameter().form().isList())
              .forEach(
                  value ->
                      Arguments.at(
                          option,
                          () ->
                              SettingTables.read(
                                  setting, terminal.source(Arguments.path(value)), study)));
      default -> Arguments.at(option, () -> study.parse(setting, values.get(0)));
    }
  }
}
