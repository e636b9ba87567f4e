package org.phasorplan.core;

/**
 * A branch as its file declares it: a pi section in per unit, behind an ideal transformer at the
 * {@code from} end.
 *
 * @param from the label of a bus
 * @param charging the total line charging susceptance
 * @param shift the phase shift in degrees
 * @param circuit tells parallel branches apart; if empty, they are numbered from 1 in order
 * @param inService for a switch, whether it is closed
 */
public record Branch(
    Kind kind,
    String from,
    String to,
    double resistance,
    double reactance,
    double charging,
    double ratio,
    double shift,
    String circuit,
    boolean inService) {

  /** A closed switch makes one bus of its two ends. */
  public enum Kind {
    LINE,
    TRANSFORMER,
    SWITCH
  }

  public Branch {
    if (!Double.isFinite(resistance + reactance + charging + ratio + shift)) {
      throw new InputException(
          "branch " + from + "-" + to + " has a value that is not a finite number");
    }
    if (ratio == 0) {
      throw new InputException(
          "branch " + from + "-" + to + " has the ratio 0; the nominal ratio is 1");
    }
  }

  /** A line in service with only a reactance. */
  public static Branch line(String from, String to, double reactance) {
    return new Branch(Kind.LINE, from, to, 0, reactance, 0, 1, 0, "", true);
  }

  public static Branch switchBetween(String from, String to, boolean closed) {
    return new Branch(Kind.SWITCH, from, to, 0, 0, 0, 1, 0, "", closed);
  }

  public Branch withInService(boolean value) {
    return new Branch(
        kind, from, to, resistance, reactance, charging, ratio, shift, circuit, value);
  }

  public boolean hasImpedance() {
    return resistance != 0 || reactance != 0;
  }

  /**
   * Whether two base voltages are known and of different levels. One level has several nominal
   * voltages, such as 380 and 400 kV, or 138 and 161.
   *
   * @since 0.2
   */
  public static boolean joinsLevels(double kv, double otherKv) {
    return Math.min(kv, otherKv) > 0 && Math.max(kv, otherKv) > 1.25 * Math.min(kv, otherKv);
  }
}
