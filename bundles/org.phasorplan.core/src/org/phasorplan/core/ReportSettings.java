package org.phasorplan.core;

import java.util.List;
import java.util.Map;

/**
 * The settings that change how an answer is shown, and never the answer. So nothing refuses them.
 *
 * @since 0.2
 */
public final class ReportSettings {
  /** The tables of costs, substations and site costs add to it where they have the columns. */
  public static final Setting<Map<Integer, Location>> COORDINATES =
      Setting.<Map<Integer, Location>>table(
              "coordinates",
              "For the map: a table with the columns bus or substation, latitude, longitude.",
              Map.of())
          .written("use coordinates")
          .example("bus,latitude,longitude\n1,47.1,8.2\n2,47.3,8.5")
          .copiedBy(Map::copyOf)
          .keepingBlindSpots()
          .needing(List.of())
          .assumed("Coordinates", study -> "");

  public static final Setting<String> CURRENCY =
      new Setting<>(
              "currency",
              Parameter.Form.WORD,
              "NAME",
              "What stands after each amount of money, such as EUR. Nothing is converted.",
              "",
              String::strip)
          .written("use currency")
          .example("EUR")
          .checkedBy(ReportSettings::checkCurrency)
          .keepingBlindSpots()
          .needing(List.of());

  public static final List<Setting<?>> ALL = List.of(COORDINATES, CURRENCY);

  private ReportSettings() {}

  private static void checkCurrency(String name) {
    if (!name.matches("[\\p{L}\\p{M}\\p{Sc}. ]{0,12}")) {
      throw new InputException(
          "a currency is up to 12 letters or signs of money, such as EUR, and not '" + name + "'");
    }
  }
}
