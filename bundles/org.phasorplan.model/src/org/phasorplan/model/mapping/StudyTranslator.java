package org.phasorplan.model.mapping;

import static org.phasorplan.model.GridPackage.Literals.COST__VALUE;
import static org.phasorplan.model.GridPackage.Literals.NAMED__NAME;
import static org.phasorplan.model.GridPackage.Literals.STUDY__COST_TABLE;
import static org.phasorplan.model.GridPackage.Literals.STUDY__MODEL;
import static org.phasorplan.model.GridPackage.Literals.STUDY__SETS;
import static org.phasorplan.model.GridPackage.Literals.STUDY__ZERO_INJECTION;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.solver.RunOption;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.table.CostTable;
import org.phasorplan.io.table.SettingTables;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.CircuitChoice;
import org.phasorplan.model.Cost;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.MeasurementSet;
import org.phasorplan.model.Study;
import org.phasorplan.model.TableFile;
import org.phasorplan.model.ZeroInjection;

/** Translates one study. */
final class StudyTranslator {
  private final Study study;
  private final Network network;
  private final Findings findings;
  private final Tables tables;
  private final StudyBuilder builder;

  StudyTranslator(Study study, Network network, Findings findings, Tables tables) {
    this.study = study;
    this.network = network;
    this.findings = findings;
    this.tables = tables;
    builder = org.phasorplan.core.Study.on(network);
  }

  /** Empty if the study has errors. */
  Optional<DeclaredStudy> translate() {
    int failures = findings.failures();
    builder.name(study.getName());
    addMeasurements();
    Settings.ALL.forEach(this::add);
    addCosts();
    SolveOptions options = options();
    List<org.phasorplan.core.Study> built = new ArrayList<>();
    findings
        .at(study, study.eIsSet(STUDY__MODEL) ? STUDY__MODEL : NAMED__NAME)
        .attempt(() -> built.add(builder.build()));
    built.forEach(whole -> Translated.keep(study, whole));
    List<Question> questions =
        new AnalysisTranslator(study, network, findings).translate(built.stream().findFirst());
    return findings.failures() > failures
        ? Optional.empty()
        : Optional.of(DeclaredStudy.of(built.get(0), options, questions));
  }

  private void add(Setting<?> setting) {
    EStructuralFeature feature = SettingFeatures.of(setting);
    if (setting.parameter().form().isList() && study.eIsSet(feature)) {
      builder.begin(setting);
    }
    switch (setting.parameter().form()) {
      case BUSES ->
          Ranges.forEachBus(
              SettingFeatures.values(study, feature, BusRange.class),
              network,
              findings,
              (place, bus) -> builder.add(setting, bus));
      case CIRCUITS -> {
        for (CircuitChoice choice : SettingFeatures.values(study, feature, CircuitChoice.class)) {
          Findings.Place place = findings.at(choice, GridPackage.Literals.CIRCUIT_CHOICE__END);
          place.attempt(
              () ->
                  Ranges.circuits(choice, network, place).stream()
                      .forEach(circuit -> builder.add(setting, circuit)));
        }
      }
      case FILE, FILES -> {
        // The table of costs is a plain path, and is read with the costs.
        List<TableFile> files =
            setting == Settings.COSTS
                ? List.of()
                : SettingFeatures.values(study, feature, TableFile.class);
        for (int i = 0; i < files.size(); i++) {
          TableFile file = files.get(i);
          Findings.Place place = findings.at(study, feature, feature.isMany() ? i : -1);
          place.attempt(() -> read(setting, file, place));
        }
        new SettingRows(study, builder, findings).add(setting);
      }
      default ->
          SettingFeatures.texts(study, feature)
              .forEach(
                  text -> findings.at(study, feature).attempt(() -> builder.parse(setting, text)));
    }
  }

  private void read(Setting<?> setting, TableFile file, Findings.Place place) {
    if (file.getPath() != null) {
      tables.read(
          study,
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

  private void addMeasurements() {
    Measurements measurements = new Measurements(network, builder, findings, tables);
    for (int i = 0; i < study.getSets().size(); i++) {
      MeasurementSet set = study.getSets().get(i);
      Findings.Place place = findings.at(study, STUDY__SETS, i);
      place.attempt(() -> measurements.addChecked(measurementsOf(set), place));
    }
    measurements.addAll(study);
    if (study.getZeroInjection() == ZeroInjection.NONE) {
      builder.clear(org.phasorplan.core.Measurement.Kind.ZERO_INJECTION);
    } else if (study.getZeroInjection() == ZeroInjection.AUTO) {
      builder.autoZeroInjectionDoubt().ifPresent(findings.at(study, STUDY__ZERO_INJECTION)::warn);
      builder.autoZeroInjection();
    }
  }

  private List<org.phasorplan.core.Measurement> measurementsOf(MeasurementSet set) {
    if (Findings.resolved(Findings.resolved(set).getNetwork()) != study.getNetwork()) {
      throw new InputException(
          "the measurements "
              + set.getName()
              + " are on network "
              + set.getNetwork().getName()
              + ", not on "
              + study.getNetwork().getName());
    }
    return Translated.of(set, org.phasorplan.core.Study.class)
        .orElseThrow(Findings.Unresolved::new)
        .declaredMeasurements();
  }

  private void addCosts() {
    Findings.Place tablePlace = findings.at(study, STUDY__COST_TABLE);
    if (study.getCostTable() != null) {
      tablePlace.attempt(
          () ->
              tables
                  .read(
                      study,
                      study.getCostTable(),
                      study.getCostTableEncoding(),
                      study.getCostTableLayout(),
                      tablePlace,
                      source -> CostTable.read(source, network))
                  .forEach(builder::cost));
    }
    for (Cost cost : study.getCosts()) {
      findings
          .at(cost, COST__VALUE)
          .attempt(
              () -> {
                StudyBuilder.checkCost(cost.getValue());
                Ranges.forEachBus(
                    cost.getBuses(),
                    network,
                    findings,
                    (place, bus) -> builder.cost(bus, cost.getValue()));
              });
    }
    if (study.getCostTable() != null) {
      builder.missingCostsDoubt().ifPresent(tablePlace::warn);
    }
  }

  private SolveOptions options() {
    SolveOptions options =
        SolveOptions.DEFAULT.withSolver(Objects.toString(study.getSolver(), Solvers.DEFAULT));

    for (org.phasorplan.model.SolverOption option : study.getSolverOptions()) {
      if (options.values().containsKey(option.getKey())) {
        findings
            .at(option, GridPackage.Literals.SOLVER_OPTION__KEY)
            .error("this value is given twice");
      }
      try {
        options = options.withOption(option.getKey(), Double.parseDouble(option.getValue()));
      } catch (NumberFormatException e) {
        findings
            .at(option, GridPackage.Literals.SOLVER_OPTION__VALUE)
            .error("'" + option.getValue() + "' is not a number");
      }
    }
    for (RunOption option : RunOption.values()) {
      EStructuralFeature feature = study.eClass().getEStructuralFeature(option.featureName());
      try {
        options =
            study.eIsSet(feature)
                ? option.set(options, String.valueOf(study.eGet(feature)))
                : options;
      } catch (InputException e) {
        findings.at(study, feature).error(e.problem().message());
      }
    }
    return options;
  }
}
