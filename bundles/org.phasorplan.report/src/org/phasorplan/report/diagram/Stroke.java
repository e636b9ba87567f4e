package org.phasorplan.report.diagram;

/**
 * How a branch is drawn.
 *
 * @param meaning its entry in the legend
 */
public record Stroke(int colour, double width, boolean dashed, String meaning) {
  public static final Stroke BRANCH = new Stroke(0xA9B1BA, 1, false, "branch");
  public static final Stroke PMU_CURRENT =
      new Stroke(Symbol.BLUE, 1.6, false, "current from a PMU");
  public static final Stroke OUTAGE = new Stroke(Symbol.VERMILLION, 3, true, "branch out");
  public static final Stroke EMPHASIS = new Stroke(Symbol.BLACK, 3, false, "branch in question");

  static final Stroke FAINT = new Stroke(Symbol.FAINT.colour(), 1, false, "");
  static final Stroke SUBSTATION = new Stroke(0xE6DFF2, 12, false, "substation");

  Stroke scaled(double factor) {
    return new Stroke(colour, width * factor, dashed, meaning);
  }
}
