package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The settings that make a study one of devices, circuits and substations. */
public final class DeviceSettings {
  public static final int MAX_COUNT = 1_000_000;

  public static final Setting<Integer> CHANNELS =
      Setting.count(
              "channels",
              "N",
              -1,
              "One type of device, of price 1, that measures at most N currents.")
          .example("2")
          .checkedBy(count -> Parameter.checkRange("the number of channels", count, 0, MAX_COUNT));

  public static final Setting<List<DeviceType>> DEVICES =
      Setting.<List<DeviceType>>table(
              "devices",
              "A catalogue with the columns name, channels, cost, and optionally sigma.",
              List.of())
          .example("name,channels,cost\nsmall,1,5\nlarge,,12")
          .copiedBy(List::copyOf)
          .checkedBy(DeviceType::checkDistinct)
          .assumed(
              "Devices",
              study ->
                  Phrases.all(
                      study.get(DeviceSettings.DEVICES).stream()
                          .map(
                              type ->
                                  type.name()
                                      + " ("
                                      + (type.channels() == DeviceType.ANY
                                          ? "any number of channels"
                                          : Phrases.count(type.channels(), "channel"))
                                      + ") at "
                                      + Phrases.money(study, type.cost()))
                          .toList()));

  public static final Setting<BigDecimal> CURRENT_COST =
      Setting.price("current-cost", "The price of wiring one current.").written("cost per current");

  public static final Setting<Integer> PER_BUS =
      Setting.count(
              "per-bus",
              "N",
              0,
              "The most devices at a bus: no limit with --channels or --devices, else 1.")
          .written("devices per bus")
          .example("2")
          .headed("Most per bus")
          .checkedBy(
              count -> Parameter.checkRange("the number of devices at a bus", count, 1, MAX_COUNT));

  public static final Setting<BitSet> MEASURE =
      Setting.circuits(
              "measure", "1-2,...|ties", "Circuits whose current must be measured, at either end.")
          .example("1-2")
          .headed("Must measure");

  public static final Setting<BitSet> NO_CURRENT =
      Setting.circuits(
              "no-current", "1-2,...|transformers", "Circuits whose current cannot be used.")
          .written("forbid current")
          .example("1-2");

  public static final Setting<List<Device>> INSTALLED_DEVICES =
      Setting.<List<Device>>table(
              "installed-devices",
              "A plan's table of the devices that are there already, with the circuits that each measures.",
              List.of())
          .written("installed devices")
          .example("bus,to\n2,1")
          .copiedBy(List::copyOf)
          .assumed(
              "Installed",
              study ->
                  !study.has(DeviceSettings.INSTALLED_DEVICES)
                      ? ""
                      : Phrases.count(study.get(DeviceSettings.INSTALLED_DEVICES).size(), "device")
                          + " with named circuits");

  /**
   * Each has a type that {@link DeviceType#upgrade} has made.
   *
   * @since 0.2
   */
  public static final Setting<List<Device>> UPGRADES =
      Setting.<List<Device>>table(
              "upgrades",
              "Relays and recorders that could become PMUs as they are wired: an order's columns, and cost.",
              List.of())
          .written("use upgrades")
          .example("bus,to,cost\n5,6,0.1")
          .copiedBy(List::copyOf)
          .keepingBlindSpots()
          .assumed(
              "Upgrades",
              study ->
                  !study.has(DeviceSettings.UPGRADES)
                      ? ""
                      : Phrases.count(study.get(DeviceSettings.UPGRADES).size(), "device")
                          + " on offer");

  public static final Setting<Grouping> SUBSTATIONS =
      new Setting<>(
              "substations",
              Parameter.Form.FILE,
              "file|transformers|FILE",
              "As the case file has them, the buses that transformers join, or a table with the columns bus, substation.",
              Grouping.NONE,
              Grouping::of)
          .orWords("file", "transformers")
          .example("bus,substation\n1,North\n2,North")
          .assumed(
              "Substations",
              study ->
                  !study.has(DeviceSettings.SUBSTATIONS)
                      ? ""
                      : study.hardware().substations().all().size()
                          + ", "
                          + switch (study.get(DeviceSettings.SUBSTATIONS).rule()) {
                            case FILE -> "as the file has them";
                            case TRANSFORMERS -> "of the buses that transformers join";
                            case LISTED -> "counting each bus that is not listed as one";
                          });

  public static final Setting<BigDecimal> SITE_COST =
      Setting.price(
              "site-cost",
              "Paid once by each substation that gets a new device, unless it has an installed one.")
          .written("cost per substation");

  /** By the name of the substation, or the label of one of its buses. */
  public static final Setting<Map<String, BigDecimal>> SITE_COSTS =
      Setting.<Map<String, BigDecimal>>table(
              "site-costs",
              "A table with the columns substation, cost. The others cost --site-cost.",
              Map.of())
          .written("costs per substation")
          .example("substation,cost\n2,7")
          .copiedBy(TreeMap::new)
          .checkedBy(costs -> costs.values().forEach(Setting::checkPrice))
          .assumed(
              "Site costs",
              study ->
                  !study.has(DeviceSettings.SITE_COSTS)
                      ? ""
                      : "as given for "
                          + Phrases.count(study.get(DeviceSettings.SITE_COSTS).size(), "substation")
                          + ", and "
                          + Phrases.money(study, study.get(SITE_COST))
                          + " at the others");

  public static final Setting<Integer> SITE_LOSS =
      Setting.count("site-loss", "K", 0, "Survive the loss of all devices in any K substations.")
          .written("survive substation loss")
          .example("1")
          .checkedBy(
              count -> Parameter.checkRange("the number of lost substations", count, 0, MAX_COUNT))
          .assumed(
              "Survives",
              study ->
                  !study.has(DeviceSettings.SITE_LOSS)
                      ? ""
                      : "the loss of any "
                          + Phrases.count(study.get(DeviceSettings.SITE_LOSS), "substation"));

  public static final List<Setting<?>> ALL =
      List.of(
          CHANNELS,
          DEVICES,
          CURRENT_COST,
          PER_BUS,
          MEASURE,
          NO_CURRENT,
          INSTALLED_DEVICES,
          UPGRADES,
          SUBSTATIONS,
          SITE_COST,
          SITE_COSTS,
          SITE_LOSS);

  private DeviceSettings() {}
}
