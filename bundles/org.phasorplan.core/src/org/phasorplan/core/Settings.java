package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every setting of a study, besides its measurements. */
public final class Settings {
  private static final int MAX_PMU_LOSS = 1000;

  public static final Setting<Model> MODEL =
      new Setting<>(
              "model",
              Parameter.Form.WORD,
              "MODEL",
              "propagation, topological (the default), dc, dc-unit or ac.",
              Model.TOPOLOGICAL,
              Model::of)
          .example("propagation")
          .needing(measuredUnderEachModel())
          .assumed(
              "Model",
              study ->
                  study.model().keyword()
                      + " ("
                      + (study.dependsOnModel()
                          ? study.model().description()
                          : "all models agree without flows and injections")
                      + ")");

  public static final Setting<BitSet> REQUIRE =
      Setting.buses("require", "Buses that must get a new PMU.")
          .example("2")
          .eachBusCheckedBy(StudyBuilder::checkRequired)
          .keepingBlindSpots()
          .assumed("Required", study -> Phrases.all(study.network().labels(study.required())));

  public static final Setting<BitSet> FORBID =
      Setting.buses("forbid", "Buses that must not get a new PMU.")
          .example("2")
          .eachBusCheckedBy(StudyBuilder::checkForbidden)
          .keepingBlindSpots()
          .needing(List.of(new Need("forbid", "forbid", study -> !study.forbidden().isEmpty())))
          .assumed("Forbidden", study -> Phrases.all(study.network().labels(study.forbidden())));

  /** Its buses count among the forbidden ones, for solvers and reports alike. */
  public static final Setting<Boolean> FORBID_ZERO_INJECTION =
      Setting.flag("forbid-zero-injection", "Keep new PMUs off the study's zero-injection buses.")
          .written("forbid zero-injection")
          .keepingBlindSpots()
          .needing(List.of())
          .assumed("Forbidden", study -> "");

  public static final Setting<Map<Integer, BigDecimal>> COSTS =
      new Setting<Map<Integer, BigDecimal>>(
              "costs",
              Parameter.Form.FILE,
              "FILE.csv",
              "A table with the columns bus, cost. Other buses cost 1.",
              Map.of(),
              Setting::noText)
          .example("bus,cost\n2,5")
          .copiedBy(HashMap::new)
          .checkedBy(costs -> costs.values().forEach(StudyBuilder::checkCost))
          .keepingBlindSpots()
          .needing(List.of(new Need("costs", "costs", Study::hasCosts)))
          .assumed(
              "Costs",
              study ->
                  study.has(DeviceSettings.DEVICES)
                      ? study.hasCosts()
                          ? "the catalogue's, times the bus's own where that is given"
                          : ""
                      : study.hasCosts() ? "as given, and 1 at other buses" : "1 for each PMU");

  public static final Setting<Integer> PMU_LOSS =
      Setting.count("pmu-loss", "K", 0, "Survive the loss of any K PMUs.")
          .written("survive pmu-loss")
          .example("1")
          .checkedBy(
              count -> Parameter.checkRange("the number of lost PMUs", count, 0, MAX_PMU_LOSS))
          .assumed(
              "Survives",
              study ->
                  study.pmuLoss() == 0
                      ? ""
                      : "the loss of any " + Phrases.count(study.pmuLoss(), "PMU"));

  /**
   * @since 0.2
   */
  public static final Setting<Integer> MEASUREMENT_LOSS =
      Setting.count(
              "measurement-loss",
              "0|1",
              0,
              "Survive the loss of any one phasor or meter, so that none is critical.")
          .written("survive measurement loss")
          .example("1")
          .checkedBy(count -> Parameter.checkRange("the number of lost measurements", count, 0, 1))
          .assumed(
              "Survives",
              study ->
                  study.has(Settings.MEASUREMENT_LOSS)
                      ? "the loss of any one phasor or meter"
                      : "");

  public static final Setting<LineOutage> LINE_OUTAGE =
      new Setting<>(
              "line-outage",
              Parameter.Form.WORD,
              "meshed|all|none",
              "Survive the outage of any one such branch.",
              LineOutage.NONE,
              LineOutage::of)
          .written("survive line-outage")
          .example("all")
          .needing(
              List.of(
                  new Need(
                      "line-outage",
                      "line-outage all",
                      study -> study.lineOutage() == LineOutage.ALL),
                  new Need(
                      "line-outage-meshed",
                      "line-outage meshed",
                      study -> study.lineOutage() == LineOutage.MESHED)))
          .assumed(
              "Survives",
              study ->
                  switch (study.lineOutage()) {
                    case NONE -> "";
                    case MESHED -> "the outage of any one branch that does not split the network";
                    case ALL -> "the outage of any one branch";
                  });

  /** A result's headline states it, so the assumptions do not. */
  public static final Setting<Boolean> MAX_SORI =
      Setting.flag(
              "max-sori",
              "Among the cheapest placements, find one of greatest SORI, which counts how often the buses are seen.")
          .keepingBlindSpots()
          .assumed("SORI", study -> "");

  public static final Setting<BitSet> OBSERVE =
      Setting.buses("observe", "Only these buses need be observed.")
          .example("1..3")
          .headed("Must observe");

  public static final Setting<BitSet> SECURE =
      Setting.buses("secure", "Only these buses need stay observed after a contingency.")
          .example("1..3")
          .headed("Must secure");

  public static final Setting<List<NamedOutage>> OUTAGES =
      Setting.<List<NamedOutage>>table(
              "outages",
              "Survive each contingency of a .con file, a MATPOWER change table, or a table with the columns name, from, to, circuit.",
              List.of())
          .written("survive outages")
          .example("name,from,to\nstorm,1,2\nstorm,2,3")
          .copiedBy(List::copyOf)
          .assumed(
              "Survives",
              study ->
                  !study.has(Settings.OUTAGES)
                      ? ""
                      : "each of "
                          + Phrases.count(study.get(Settings.OUTAGES).size(), "listed event"));

  public static final Setting<List<Network>> ALSO =
      new Setting<List<Network>>(
              "also",
              Parameter.Form.FILES,
              "FILE",
              "Another state of the same grid, which the plan must serve too. May be repeated.",
              List.of(),
              Setting::noText)
          .example("from,to,x\n1,2,0.1\n2,3,0.1")
          .copiedBy(List::copyOf)
          .assumed(
              "Also serves",
              study ->
                  String.join(", ", study.get(Settings.ALSO).stream().map(Network::name).toList()));

  public static final Setting<BigDecimal> MAX_DEVIATION =
      new Setting<>(
              "max-deviation",
              Parameter.Form.NUMBER,
              "RAD",
              "The greatest standard deviation of an estimated angle in the intact network, such as 0.005 or 0.5deg.",
              BigDecimal.ZERO,
              DeviationLimit::radians)
          .example("0.001")
          .checkedBy(
              limit ->
                  AccuracySettings.checkRange(
                      "the greatest deviation", limit, "0.000000001", "1000", " rad"))
          .keepingBlindSpots()
          .assumed("Accuracy", study -> DeviationLimit.assumption(study, DeviationLimit.ANGLE));

  public static final List<Setting<?>> ALL =
      Stream.of(
              List.<Setting<?>>of(
                  MODEL,
                  REQUIRE,
                  FORBID,
                  FORBID_ZERO_INJECTION,
                  COSTS,
                  PMU_LOSS,
                  LINE_OUTAGE,
                  MEASUREMENT_LOSS,
                  MAX_SORI,
                  OBSERVE,
                  SECURE,
                  OUTAGES,
                  ALSO,
                  MAX_DEVIATION),
              AccuracySettings.ALL,
              DeviceSettings.ALL,
              ProgrammeSettings.ALL,
              ReportSettings.ALL)
          .flatMap(List::stream)
          .toList();

  /** All that the settings and the measurements can ask for. */
  public static final List<Need> NEEDS = needs();

  private Settings() {}

  private static List<Need> measuredUnderEachModel() {
    List<Need> needs = new ArrayList<>();
    for (Model model : Model.values()) {
      needs.add(
          new Need(
              model.keyword(),
              "flows or injections under the model " + model.keyword(),
              study -> study.model() == model && study.dependsOnModel()));
    }
    return needs;
  }

  private static List<Need> needs() {
    List<Need> needs = new ArrayList<>();
    for (Setting<?> setting : ALL) {
      needs.addAll(setting.needs());
    }
    needs.add(
        MODEL.needs().size(),
        new Need("installed", "installed PMUs", study -> !study.installed().isEmpty()));
    needs.add(Imposition.NEED);
    return List.copyOf(needs);
  }
}
