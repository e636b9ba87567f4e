package org.phasorplan.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How many PMUs an attack takes: a number of them, or a percentage. */
public record AttackBudget(BigDecimal value, boolean percent) {
  /** Those of Paudel 2015, section 4.3. */
  public static final List<AttackBudget> USUAL =
      IntStream.of(10, 20, 30, 40, 50)
          .mapToObj(share -> new AttackBudget(BigDecimal.valueOf(share), true))
          .toList();

  public AttackBudget {
    if (value.signum() < 0
        || (percent
            ? value.compareTo(BigDecimal.valueOf(100)) > 0
            : value.stripTrailingZeros().scale() > 0)) {
      throw new InputException(
          "a budget is a whole number of PMUs, or a percentage from 0% to 100%");
    }
  }

  /** Reads {@code 3} or {@code 20%}. */
  public static AttackBudget of(String text) {
    Matcher parts = Pattern.compile("\\s*(\\d{1,9}(?:\\.\\d{1,9})?)\\s*(%?)\\s*").matcher(text);
    if (!parts.matches()) {
      throw new InputException("'" + text + "' is no budget; write one as 3 or 20%");
    }
    return new AttackBudget(new BigDecimal(parts.group(1)), !parts.group(2).isEmpty());
  }

  /**
   * The number of PMUs that it takes of so many. A percentage is rounded to nearest, halves up.
   *
   * @throws InputException if that is more than there are
   */
  public int among(int pmus) {
    BigDecimal count =
        percent
            ? value
                .multiply(BigDecimal.valueOf(pmus))
                .movePointLeft(2)
                .setScale(0, RoundingMode.HALF_UP)
            : value;
    if (count.compareTo(BigDecimal.valueOf(pmus)) > 0) {
      throw new InputException(
          "the budget " + this + " is more than the placement's " + Phrases.count(pmus, "PMU"));
    }
    return count.intValue();
  }

  @Override
  public String toString() {
    return Phrases.number(value) + (percent ? "%" : "");
  }
}
