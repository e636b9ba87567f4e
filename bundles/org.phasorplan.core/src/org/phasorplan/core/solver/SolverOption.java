package org.phasorplan.core.solver;

import java.math.BigDecimal;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.extensions.Extension;

/** A number that tunes one solver. It is declared once, in the solver's extension. */
public record SolverOption(
    String id, String label, double preset, double least, double most, boolean whole) {
  /**
   * @throws InputException if the value is out of range
   */
  public void check(double value) {
    if (!(value >= least && value <= most)
        || whole && Double.compare(value, Math.rint(value)) != 0) {
      throw new InputException(
          "the option "
              + id
              + " must be a "
              + (whole ? "whole " : "")
              + "number from "
              + Phrases.number(least)
              + " to "
              + Phrases.number(most));
    }
  }

  static SolverOption of(Extension element) {
    try {
      SolverOption option =
          new SolverOption(
              element.attribute("id"),
              element.attribute("label"),
              Double.parseDouble(element.attribute("default")),
              number(element.attribute("min"), 0),
              number(element.attribute("max"), Integer.MAX_VALUE),
              Boolean.parseBoolean(element.attribute("whole")));
      option.check(option.preset);
      return option;
    } catch (NumberFormatException e) {
      throw new InputException(
          "its option '" + element.attribute("id") + "' needs numbers as default, min and max");
    }
  }

  private static double number(String text, double absent) {
    return text.isEmpty() ? absent : new BigDecimal(text).doubleValue();
  }
}
