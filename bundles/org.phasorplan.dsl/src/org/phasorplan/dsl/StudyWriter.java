package org.phasorplan.dsl;

import static org.phasorplan.dsl.Clauses.buses;
import static org.phasorplan.dsl.Clauses.clause;
import static org.phasorplan.dsl.Clauses.ends;
import static org.phasorplan.dsl.Clauses.label;
import static org.phasorplan.dsl.Clauses.list;
import static org.phasorplan.dsl.Clauses.value;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.ReportSettings;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.TableChoices;
import org.phasorplan.core.solver.RunOption;
import org.phasorplan.model.Analysis;
import org.phasorplan.model.Argument;
import org.phasorplan.model.AttackAnalysis;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.BusMeasurement;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.CheckAnalysis;
import org.phasorplan.model.CircuitChoice;
import org.phasorplan.model.CompareAnalysis;
import org.phasorplan.model.FlowMeasurement;
import org.phasorplan.model.HardenAnalysis;
import org.phasorplan.model.InstalledDevice;
import org.phasorplan.model.Layout;
import org.phasorplan.model.Measurement;
import org.phasorplan.model.NamedAnalysis;
import org.phasorplan.model.OptimaAnalysis;
import org.phasorplan.model.Quota;
import org.phasorplan.model.Rule;
import org.phasorplan.model.SpareAnalysis;
import org.phasorplan.model.Study;
import org.phasorplan.model.TableFile;
import org.phasorplan.model.ZeroInjection;
import org.phasorplan.model.mapping.Origin;
import org.phasorplan.model.mapping.SettingFeatures;

/** The statements of a study or of a measurement set. */
final class StudyWriter {
  private final Consumer<String> out;

  StudyWriter(Consumer<String> out) {
    this.out = out;
  }

  private void statement(boolean needed, String text) {
    if (needed) {
      out.accept(text);
    }
  }

  void measurement(Measurement measurement) {
    String sigma = value(measurement.isSetSigma(), "sigma", measurement.getSigma());
    if (measurement instanceof BusMeasurement atBuses) {
      statement(
          !atBuses.getBuses().isEmpty(),
          atBuses.getKind().getLiteral() + " " + buses(atBuses.getBuses()) + sigma);
    } else {
      List<BranchEnd> ends = ((FlowMeasurement) measurement).getEnds();
      statement(
          !ends.isEmpty(),
          "flow " + list(ends, end -> ends(end.getFrom(), end.getTo(), end.getCircuit())) + sigma);
    }
  }

  void study(Study study) {
    statement(
        !study.getSets().isEmpty(),
        "use " + list(study.getSets(), set -> GridWords.label(set.getName())));
    study.getMeasurements().forEach(this::measurement);
    statement(
        study.getZeroInjection() != ZeroInjection.DECLARED,
        "zero-injection " + study.getZeroInjection().getLiteral());
    Settings.ALL.forEach(setting -> setting(study, setting));
    statement(
        !study.getFollowedRules().isEmpty(),
        "use rule " + list(study.getFollowedRules(), rule -> GridWords.label(rule.getName())));
    study
        .getConstraints()
        .forEach(
            use ->
                out.accept(
                    "use constraint "
                        + GridWords.label(use.getName())
                        + arguments(use.getArguments())));
    rows(study);
    study
        .getCosts()
        .forEach(
            cost ->
                statement(
                    !cost.getBuses().isEmpty(),
                    "cost " + Phrases.number(cost.getValue()) + " at " + buses(cost.getBuses())));
    statement(
        study.getSolver() != null,
        "solver " + GridWords.label(Objects.toString(study.getSolver())));
    for (RunOption option : RunOption.values()) {
      EStructuralFeature feature = study.eClass().getEStructuralFeature(option.featureName());
      statement(
          study.eIsSet(feature),
          option.parameter().id()
              + " "
              + (study.eGet(feature) instanceof Double number
                  ? Phrases.number(number)
                  : study.eGet(feature)));
    }
    study
        .getSolverOptions()
        .forEach(
            option ->
                statement(
                    true,
                    "option " + GridWords.label(option.getKey()) + " = " + option.getValue()));
    study.getAnalyses().forEach(analysis -> statement(true, analysis(analysis)));
  }

  void rule(Rule rule) {
    org.phasorplan.core.Rule.SETTINGS.forEach(setting -> setting(rule, setting));
  }

  private void setting(EObject study, Setting<?> setting) {
    EStructuralFeature feature = SettingFeatures.in(study.eClass(), setting);
    if (setting.parameter().form() == Parameter.Form.QUOTAS) {
      SettingFeatures.values(study, feature, Quota.class)
          .forEach(
              quota ->
                  out.accept(
                      setting.statement()
                          + " "
                          + quota.getCount()
                          + " of "
                          + buses(quota.getBuses())));
      return;
    }
    statement(
        study.eIsSet(feature),
        setting.statement()
            + switch (setting.parameter().form()) {
              case FLAG -> "";
              case BUSES -> " " + buses(SettingFeatures.values(study, feature, BusRange.class));
              case CIRCUITS ->
                  " "
                      + list(
                          SettingFeatures.values(study, feature, CircuitChoice.class),
                          Clauses::circuits);
              case FILE, FILES ->
                  " "
                      + list(
                          SettingFeatures.values(study, feature, Object.class), StudyWriter::file);
              default ->
                  " "
                      + list(
                          SettingFeatures.texts(study, feature),
                          text ->
                              setting == ReportSettings.CURRENCY ? GridWords.quoted(text) : text);
            });
  }

  private static String analysis(Analysis analysis) {
    if (analysis instanceof CheckAnalysis check) {
      return "check"
          + subject(check.isAsPlaced(), check.getPlan())
          + layout(check.getLayout())
          + clause("", buses(check.getPmus()))
          + clause("explain", buses(check.getExplained()))
          + value(check.isAccuracy() || check.isSetSimulate(), "accuracy")
          + (check.isSetSimulate() ? " simulate " + check.getSimulate() : "")
          + value(check.isSlackReferences(), "reference auto")
          + clause("reference", list(check.getReferences(), Clauses::label));
    }
    if (analysis instanceof OptimaAnalysis optima) {
      return "optima"
          + value(optima.isAnySori(), "any-sori")
          + value(optima.getList() > 0, "list", optima.getList())
          + value(optima.getSample() > 0, "sample", optima.getSample())
          + clause("rank-by", Objects.toString(optima.getRanking(), ""));
    }
    if (analysis instanceof SpareAnalysis spare) {
      return "spare " + spare.getFirst() + (spare.isSetLast() ? ".." + spare.getLast() : "");
    }
    if (analysis instanceof AttackAnalysis attack) {
      return "attack"
          + subject(attack.isAsPlaced(), attack.getPlan())
          + layout(attack.getLayout())
          + clause("", buses(attack.getPmus()))
          + clause("budget", String.join(", ", attack.getBudgets()));
    }
    if (analysis instanceof HardenAnalysis harden) {
      return "harden"
          + subject(harden.isAsPlaced(), harden.getPlan())
          + layout(harden.getLayout())
          + clause("", buses(harden.getPmus()))
          + clause("budget", String.join(", ", harden.getBudgets()))
          + clause("critical", buses(harden.getCritical()))
          + value(harden.isSetRounds(), "rounds", harden.getRounds());
    }
    if (analysis instanceof NamedAnalysis named) {
      return "analysis "
          + GridWords.label(named.getName())
          + subject(named.isAsPlaced(), named.getPlan())
          + layout(named.getLayout())
          + clause("at", buses(named.getPmus()))
          + arguments(named.getArguments());
    }
    return analysis instanceof CompareAnalysis compare
        ? "compare" + value(compare.isSetSeeds(), "seeds", compare.getSeeds())
        : "place";
  }

  private static String arguments(List<Argument> arguments) {
    return arguments.stream()
        .map(
            argument ->
                " with "
                    + GridWords.label(argument.getKey())
                    + clause("=", list(argument.getValues(), GridWords::label))
                    + layout(argument.getLayout()))
        .collect(Collectors.joining());
  }

  private void rows(Study study) {
    study
        .getDeviceRows()
        .forEach(
            row ->
                out.accept(
                    "device "
                        + GridWords.label(row.getName())
                        + value(row.isSetChannels(), "channels", row.getChannels())
                        + " cost "
                        + Phrases.number(row.getCost())
                        + value(row.isSetSigma(), "sigma", row.getSigma())));
    study.getInstalledRows().forEach(this::installed);
    study
        .getSubstationRows()
        .forEach(
            row ->
                statement(
                    !row.getBuses().isEmpty(),
                    "substation "
                        + GridWords.label(row.getName())
                        + " at "
                        + buses(row.getBuses())));
    study
        .getLocationRows()
        .forEach(
            row ->
                statement(
                    !row.getBuses().isEmpty(),
                    "use"
                        + value(true, "latitude", row.getLatitude())
                        + value(true, "longitude", row.getLongitude())
                        + " at "
                        + buses(row.getBuses())));
    study
        .getSiteCostRows()
        .forEach(
            row ->
                out.accept(
                    "cost of substation "
                        + GridWords.label(row.getName())
                        + " "
                        + Phrases.number(row.getValue())));
  }

  private static String subject(boolean asPlaced, @Nullable String plan) {
    return value(asPlaced, "as-placed") + (plan == null ? "" : " plan \"" + plan + '"');
  }

  private static String file(Object value) {
    if (!(value instanceof TableFile file)) {
      return GridWords.quoted(value.toString());
    }
    return file.getPath() == null
        ? file.getWord()
        : GridWords.quoted(file.getPath())
            + (file.getEncoding() == null
                ? ""
                : " encoding " + GridWords.quoted(file.getEncoding()))
            + layout(file.getLayout());
  }

  private static String layout(@Nullable Layout layout) {
    TableChoices choices = Origin.choices(layout);
    return (choices.columns().isEmpty() ? "" : " columns " + GridWords.quoted(choices.columns()))
        + (choices.sheets().isEmpty() ? "" : " sheets " + GridWords.quoted(choices.sheets()));
  }

  void installed(InstalledDevice row) {
    out.accept(
        "installed at "
            + label(row.getBus())
            + clause("measures", list(row.getCurrents(), Clauses::end))
            + value(row.isSetSigma(), "sigma", row.getSigma()));
  }
}
