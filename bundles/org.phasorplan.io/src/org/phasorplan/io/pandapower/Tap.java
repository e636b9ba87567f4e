package org.phasorplan.io.pandapower;

import org.phasorplan.io.common.Fields;

/**
 * What the tap changers of one winding do to its voltage.
 *
 * @param shift in degrees
 */
record Tap(double ratio, double shift) {
  static Tap at(Fields row, String side) {
    Tap first =
        row.has("tp_side")
            ? of(row, side, "tp_", "mid", "st_")
            : of(row, side, "tap_", "neutral", "step_");
    Tap second = of(row, side, "tap2_", "neutral", "step_");
    return new Tap(first.ratio * second.ratio, first.shift + second.shift);
  }

  /** Each step adds a voltage at some angle, or in an ideal phase shifter only turns it. */
  private static Tap of(Fields row, String side, String tap, String neutral, String step) {
    if (!row.text(tap + "side").equals(side) || !row.has(tap + "pos")) {
      return new Tap(1, 0);
    }
    double steps = row.number(tap + "pos") - row.number(tap + neutral, 0);
    double added = steps * row.number(tap + step + "percent", 0) / 100;
    double degrees = row.number(tap + step + "degree", 0);
    if (row.text(tap + "changer_type").equals("Ideal")
        || row.has(tap + "phase_shifter") && row.flag(tap + "phase_shifter", true)) {
      return new Tap(
          1, degrees != 0 ? steps * degrees : Math.toDegrees(2 * StrictMath.asin(added / 2)));
    }
    double along = 1 + added * StrictMath.cos(Math.toRadians(degrees));
    double across = added * StrictMath.sin(Math.toRadians(degrees));
    return across == 0
        ? new Tap(along, 0)
        : new Tap(StrictMath.hypot(along, across), Math.toDegrees(StrictMath.atan2(across, along)));
  }
}
