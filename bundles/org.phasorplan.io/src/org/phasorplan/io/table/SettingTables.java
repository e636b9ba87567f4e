package org.phasorplan.io.table;

import java.util.Optional;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.Source;

/** Reads the settings that are given as a file. */
public final class SettingTables {

  private SettingTables() {}

  /** Adds the file's content to the study. */
  public static void read(Setting<?> setting, Source source, StudyBuilder study) {
    if (setting == Settings.COSTS) {
      CostTable.read(source, study).forEach(study::cost);
      study.missingCostsDoubt().ifPresent(doubt -> source.warn(0, 0, doubt));
    } else if (setting == Settings.OUTAGES) {
      study.set(Settings.OUTAGES, OutageTable.read(source, study.network()));
    } else if (setting == Settings.ALSO) {
      study.append(Settings.ALSO, NestedFile.state(source, study.get(Settings.ALSO)));
    } else if (setting == DeviceSettings.DEVICES) {
      study.set(DeviceSettings.DEVICES, DeviceTable.read(source));
    } else if (setting == DeviceSettings.INSTALLED_DEVICES) {
      study.set(
          DeviceSettings.INSTALLED_DEVICES,
          PlanFile.installed(
              source,
              wiring(study),
              study.get(DeviceSettings.DEVICES),
              bus -> study.has(Measurement.at(Measurement.Kind.PMU, bus))));
    } else if (setting == DeviceSettings.UPGRADES) {
      study.set(
          DeviceSettings.UPGRADES,
          PlanFile.upgrades(source, wiring(study), study.get(DeviceSettings.DEVICES)));
    } else if (setting == ProgrammeSettings.BASELINE) {
      study.set(
          ProgrammeSettings.BASELINE,
          Optional.of(
              PlanFile.baseline(source, study.network(), study.get(DeviceSettings.DEVICES))));
    } else if (setting == ProgrammeSettings.RULES) {

      NestedFile.rules(source, study.selectors())
          .forEach(rule -> source.at(0, () -> study.append(ProgrammeSettings.RULES, rule)));
    } else if (setting == DeviceSettings.SUBSTATIONS) {
      study.set(DeviceSettings.SUBSTATIONS, SubstationTables.members(source, study));
    } else if (setting == DeviceSettings.SITE_COSTS) {
      study.set(DeviceSettings.SITE_COSTS, SubstationTables.costs(source, study));
    } else if (setting == ReportSettings.COORDINATES) {
      study.locate(
          CoordinateTable.read(
              source,
              Study.on(study.network())
                  .set(DeviceSettings.SUBSTATIONS, study.get(DeviceSettings.SUBSTATIONS))
                  .build()));
    } else {
      throw new IllegalArgumentException("there is no reader for the setting " + setting);
    }
  }

  /** Knows which currents can be measured, and no more. */
  private static Study wiring(StudyBuilder study) {
    return Study.on(study.network())
        .set(DeviceSettings.NO_CURRENT, study.get(DeviceSettings.NO_CURRENT))
        .build();
  }
}
