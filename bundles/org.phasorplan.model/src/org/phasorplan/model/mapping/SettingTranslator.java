package org.phasorplan.model.mapping;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.io.table.SettingTables;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.CircuitChoice;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.Quota;
import org.phasorplan.model.TableFile;

/**
 * Translates the settings of a study or of a rule, which keep them in features of the same names.
 */
record SettingTranslator(EObject owner, StudyBuilder builder, Findings findings, Tables tables) {
  void add(Setting<?> setting) {
    EStructuralFeature feature = SettingFeatures.in(owner.eClass(), setting);
    if (setting.parameter().form().isList() && owner.eIsSet(feature)) {
      builder.begin(setting);
    }
    switch (setting.parameter().form()) {
      case BUSES ->
          Ranges.forEachBus(
              SettingFeatures.values(owner, feature, BusRange.class),
              builder.selectors(),
              findings,
              (place, bus) -> builder.add(setting, bus));
      case CIRCUITS -> {
        for (CircuitChoice choice : SettingFeatures.values(owner, feature, CircuitChoice.class)) {
          Findings.Place place = findings.at(choice, GridPackage.Literals.CIRCUIT_CHOICE__END);
          place.attempt(
              () ->
                  Ranges.circuits(choice, builder.selectors(), place).stream()
                      .forEach(circuit -> builder.add(setting, circuit)));
        }
      }
      case QUOTAS ->
          SettingFeatures.values(owner, feature, Quota.class).forEach(quota -> add(setting, quota));
      case FILE, FILES -> {
        // The table of costs is a plain path, and is read with the costs.
        List<TableFile> files =
            setting == Settings.COSTS
                ? List.of()
                : SettingFeatures.values(owner, feature, TableFile.class);
        for (int i = 0; i < files.size(); i++) {
          TableFile file = files.get(i);
          Findings.Place place = findings.at(owner, feature, feature.isMany() ? i : -1);
          place.attempt(() -> read(setting, file, place));
        }
      }
      default ->
          SettingFeatures.texts(owner, feature)
              .forEach(
                  text -> findings.at(owner, feature).attempt(() -> builder.parse(setting, text)));
    }
  }

  private void read(Setting<?> setting, TableFile file, Findings.Place place) {
    if (file.getPath() != null) {
      tables.read(
          owner,
          file.getPath(),
          file.getEncoding(),
          file.getLayout(),
          place,
          source -> {
            SettingTables.read(setting, source, builder);
            return builder;
          });
    } else if (setting.isWord(Objects.toString(file.getWord(), ""))) {
      builder.parse(setting, file.getWord());
    } else {
      throw new InputException("this TableFile has no 'path'");
    }
  }

  private void add(Setting<?> setting, Quota quota) {
    BitSet buses = new BitSet();
    Ranges.forEachBus(
        quota.getBuses(), builder.selectors(), findings, (place, bus) -> buses.set(bus));
    findings
        .at(quota, GridPackage.Literals.QUOTA__COUNT)
        .attempt(
            () ->
                builder.addQuota(setting, new org.phasorplan.core.Quota(quota.getCount(), buses)));
  }
}
