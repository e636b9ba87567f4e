package org.phasorplan.core;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The settings that tie a plan to rules, to wishes and to an earlier plan.
 *
 * @since 0.2
 */
public final class ProgrammeSettings {
  public static final Setting<List<Quota>> AT_LEAST =
      Setting.quotas(
              "at-least",
              "At least K of these buses hold a device, new or installed. May be repeated.")
          .example("3:1..3");

  public static final Setting<List<Quota>> AT_MOST =
      Setting.quotas(
              "at-most",
              "At most K of these buses hold a device, new or installed. May be repeated.")
          .example("0:2,3");

  public static final Setting<BitSet> WANTED =
      Setting.buses(
              "wanted", "Buses that need not be observed, but forgo their worth if they stay dark.")
          .written("observe wanted")
          .example("1..3");

  public static final Setting<BigDecimal> WORTH =
      Setting.price("worth", "What each wanted bus forgoes if it stays dark.")
          .written("cost per dark bus");

  /** A report describes each rule by itself. */
  public static final Setting<List<Rule>> RULES =
      new Setting<List<Rule>>(
              "rules",
              Parameter.Form.FILES,
              "FILE",
              "Meet every rule of a .grid file. May be repeated.",
              List.of(),
              Setting::noText)
          .written("use rules")
          .example("rule Core { require kv 220 }")
          .copiedBy(List::copyOf)
          .checkedBy(Rule::checkDistinct)
          .assumed("Rules", study -> "");

  /** Of each device's type only the name matters. */
  public static final Setting<Optional<List<Device>>> BASELINE =
      Setting.<Optional<List<Device>>>table(
              "baseline",
              "An approved plan. Of the cheapest plans, one with the fewest changes to it is taken.",
              Optional.empty())
          .written("use baseline")
          .example("bus\n1\n4\n5")
          .copiedBy(plan -> plan.map(List::copyOf))
          .keepingBlindSpots()
          .assumed(
              "Baseline",
              study ->
                  study
                      .get(ProgrammeSettings.BASELINE)
                      .map(plan -> "a plan of " + Phrases.count(plan.size(), "device"))
                      .orElse(""));

  public static final Setting<BigDecimal> CHANGE_COST =
      Setting.price("change-cost", "What each change to the baseline costs. It is not in the bill.")
          .written("cost per change");

  public static final List<Setting<?>> ALL =
      List.of(AT_LEAST, AT_MOST, WANTED, WORTH, RULES, BASELINE, CHANGE_COST);

  private ProgrammeSettings() {}
}
