package org.phasorplan.report.diagram;

import java.util.Arrays;
import org.phasorplan.core.observability.Assessment;

/**
 * How a bus or a meter is drawn. The colours are Okabe and Ito's, which colour-blind people can
 * tell apart, and the shapes say the same without any colour.
 *
 * @param meaning its entry in the legend
 */
public record Symbol(Shape shape, int colour, String meaning) {
  public static final int BLACK = 0x1B1F24;

  /** Dark on any paper. */
  static final int EDGE = 0x24292F;

  private static final int UNNEEDED = 0xB4BCC5;

  public static final int GREY = 0x8A939D;
  public static final int BLUE = 0x0072B2;
  public static final int SKY = 0x56B4E9;
  public static final int GREEN = 0x009E73;
  public static final int ORANGE = 0xE69F00;
  public static final int VERMILLION = 0xD55E00;
  public static final int PURPLE = 0xCC79A7;

  public static final Symbol FLOW = new Symbol(Shape.DOT, GREEN, "flow meter");
  public static final Symbol INJECTION = new Symbol(Shape.RING, GREEN, "injection meter");
  public static final Symbol ZERO_INJECTION =
      new Symbol(Shape.DASHED_RING, BLACK, "zero injection");
  public static final Symbol VOLTAGE = new Symbol(Shape.WIDE_RING, PURPLE, "voltage meter");
  public static final Symbol CHANNEL = new Symbol(Shape.DOT, BLUE, "measured end");
  public static final Symbol BUS = new Symbol(Shape.CIRCLE, GREY, "bus");

  /**
   * @since 0.2
   */
  public static final Symbol FAINT = new Symbol(Shape.DOT, 0xD9DEE3, "outside the study");

  public static final Symbol GENERATOR = new Symbol(Shape.STAR, GREEN, "generator");
  public static final Symbol TRANSFORMER = new Symbol(Shape.HOURGLASS, BLACK, "transformer");
  public static final Symbol LOST_PMU = new Symbol(Shape.CROSS, BLACK, "lost PMU");
  public static final Symbol EMPHASIS = new Symbol(Shape.HALO, 0xF0E442, "bus in question");

  /** An outline around the origin, for a radius of 1. One without corners is a circle. */
  public enum Shape {
    CIRCLE(0.85),
    DOT(0.55),
    HALO(2.3),
    RING(1.55),
    DASHED_RING(1.55),
    WIDE_RING(1.95),
    SQUARE(1, -1, -1, 1, -1, 1, 1, -1, 1),
    PENTAGON(1.3, 0, -1, 0.95, -0.31, 0.59, 0.81, -0.59, 0.81, -0.95, -0.31),
    DIAMOND(1.2, 0, -1, 1, 0, 0, 1, -1, 0),
    TRIANGLE(1.3, 0, -1, 0.92, 0.65, -0.92, 0.65),
    CROSS(
        1.4, 0, -0.3, 0.7, -1, 1, -0.7, 0.3, 0, 1, 0.7, 0.7, 1, 0, 0.3, -0.7, 1, -1, 0.7, -0.3, 0,
        -1, -0.7, -0.7, -1),
    STAR(1.1, 0, -1, 0.28, -0.28, 1, 0, 0.28, 0.28, 0, 1, -0.28, 0.28, -1, 0, -0.28, -0.28),
    HOURGLASS(0.75, -1, -1, 1, -1, 0.15, 0, 1, 1, -1, 1, -0.15, 0);

    private final double size;
    private final double[] corners;

    Shape(double size, double... corners) {
      this.size = size;
      this.corners = corners;
    }

    public double size() {
      return size;
    }

    /** x and y of each corner in turn. */
    public double[] corners(double x, double y, double radius) {
      double[] placed = new double[corners.length];
      Arrays.setAll(placed, i -> (i % 2 == 0 ? x : y) + corners[i] * size * radius);
      return placed;
    }

    public boolean isHollow() {
      return this == RING || this == DASHED_RING || this == WIDE_RING;
    }
  }

  boolean holdsPmu() {
    return shape == Shape.SQUARE || shape == Shape.PENTAGON;
  }

  boolean isAlarming() {
    return shape == Shape.TRIANGLE || equals(LOST_PMU);
  }

  /** Of a substation's buses, the one of least rank stands for all. */
  int rank() {
    if (holdsPmu()) {
      return colour == BLUE ? 0 : shape == Shape.SQUARE ? 1 : 2;
    }
    return isAlarming()
        ? 3
        : equals(FAINT)
            ? 7
            : colour == UNNEEDED || colour == GREY ? 6 : shape == Shape.DIAMOND ? 4 : 5;
  }

  public static Symbol of(Assessment.Observed observed) {
    return switch (observed) {
      case NEW_PMU -> new Symbol(Shape.SQUARE, BLUE, observed.description());
      case INSTALLED_PMU -> new Symbol(Shape.PENTAGON, BLACK, observed.description());
      case NEIGHBOUR -> new Symbol(Shape.CIRCLE, SKY, observed.description());
      case INFERRED -> new Symbol(Shape.DIAMOND, ORANGE, observed.description());
      case UNOBSERVED -> new Symbol(Shape.TRIANGLE, VERMILLION, observed.description());
      case NOT_NEEDED -> new Symbol(Shape.CIRCLE, UNNEEDED, observed.description());
      case STAR -> new Symbol(Shape.DOT, GREY, observed.description());
    };
  }
}
