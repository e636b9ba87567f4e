package org.phasorplan.model.mapping;

import static org.phasorplan.model.GridPackage.Literals.COST__VALUE;
import static org.phasorplan.model.GridPackage.Literals.NAMED__NAME;
import static org.phasorplan.model.GridPackage.Literals.STUDY__COST_TABLE;
import static org.phasorplan.model.GridPackage.Literals.STUDY__MODEL;
import static org.phasorplan.model.GridPackage.Literals.STUDY__SETS;
import static org.phasorplan.model.GridPackage.Literals.STUDY__ZERO_INJECTION;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Imposition;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Problem;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.constraint.ConstraintDescriptor;
import org.phasorplan.core.constraint.InstalledConstraints;
import org.phasorplan.core.solver.RunOption;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.io.Source;
import org.phasorplan.io.table.CostTable;
import org.phasorplan.io.table.ParameterTables;
import org.phasorplan.model.ConstraintUse;
import org.phasorplan.model.Cost;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.MeasurementSet;
import org.phasorplan.model.Rule;
import org.phasorplan.model.Study;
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
    // Any list may choose buses by their substations.
    add(DeviceSettings.SUBSTATIONS);
    addMeasurements();
    Settings.ALL.stream()
        .filter(setting -> setting != DeviceSettings.SUBSTATIONS)
        .forEach(this::add);
    study.getSets().stream()
        .filter(set -> set.getNetwork() == study.getNetwork())
        .flatMap(set -> Translated.of(set, org.phasorplan.core.Study.class).stream())
        .flatMap(set -> set.get(DeviceSettings.INSTALLED_DEVICES).stream())
        .forEach(device -> builder.append(DeviceSettings.INSTALLED_DEVICES, device));
    addRules();
    addCosts();
    List<Imposition> constraints = constraints();
    SolveOptions options = options();
    List<org.phasorplan.core.Study> built = new ArrayList<>();
    findings
        .at(study, study.eIsSet(STUDY__MODEL) ? STUDY__MODEL : NAMED__NAME)
        .attempt(() -> built.add(builder.build()));
    for (int i = 0; i < constraints.size() && !built.isEmpty(); i++) {
      Imposition constraint = constraints.get(i);
      at(i).attempt(() -> built.set(0, builder.impose(constraint).build()));
    }
    built.forEach(whole -> Translated.keep(study, whole));
    List<Question> questions =
        new AnalysisTranslator(study, builder.selectors(), findings)
            .translate(built.stream().findFirst());
    return findings.failures() > failures
        ? Optional.empty()
        : Optional.of(DeclaredStudy.of(built.get(0), options, questions));
  }

  private void add(Setting<?> setting) {
    new SettingTranslator(study, builder, findings, tables).add(setting);
    new SettingRows(study, builder, findings).add(setting);
  }

  /** What is wrong with a rule of another file is told where the study names it. */
  private void addRules() {
    for (int i = 0; i < study.getFollowedRules().size(); i++) {
      Rule rule = study.getFollowedRules().get(i);
      Findings.Place place = findings.at(study, GridPackage.Literals.STUDY__FOLLOWED_RULES, i);
      place.attempt(
          () -> {
            Findings own =
                Findings.resolved(rule).eResource() == study.eResource()
                    ? findings
                    : new Findings();
            Optional<org.phasorplan.core.Rule> translated =
                RuleTranslator.translate(rule, builder.selectors(), own, tables);
            for (Finding finding : own == findings ? List.<Finding>of() : own.all()) {
              Consumer<String> tell =
                  finding.severity() == Problem.Severity.ERROR ? place::error : place::warn;
              tell.accept("in the rule " + rule.getName() + ": " + finding.message());
            }
            builder.append(
                ProgrammeSettings.RULES, translated.orElseThrow(Findings.Unresolved::new));
          });
    }
  }

  private Findings.Place at(int constraint) {
    return findings.at(study, GridPackage.Literals.STUDY__CONSTRAINTS, constraint);
  }

  /** In their order, up to the first that has an error. */
  private List<Imposition> constraints() {
    List<Imposition> bound = new ArrayList<>();
    for (int i = 0; i < study.getConstraints().size() && i == bound.size(); i++) {
      ConstraintUse use = study.getConstraints().get(i);
      Findings.Place place = at(i);
      place.attempt(
          () -> {
            ConstraintDescriptor constraint = new InstalledConstraints().get(use.getName());
            if (bound.stream().anyMatch(other -> other.id().equals(constraint.id()))) {
              throw new InputException("the constraint " + constraint.id() + " is given twice");
            }
            Question arguments =
                new Arguments(builder.selectors(), findings)
                    .of(constraint.id(), constraint.declared(), use.getArguments());
            constraint.declared().check(network, arguments);
            Function<Path, Source> open =
                file ->
                    tables.read(
                        study,
                        file.toAbsolutePath().toString(),
                        null,
                        null,
                        place,
                        source -> source);
            constraint.declared().files(arguments).forEach(open::apply);
            bound.add(
                constraint.bind(
                    ParameterTables.readInto(arguments, constraint.declared(), network, open),
                    network));
          });
    }
    return bound;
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
                      source -> CostTable.read(source, builder))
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
                    builder.selectors(),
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
