package org.phasorplan.analysis.rollout;

import java.math.BigDecimal;
import java.util.BitSet;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.Assessment;

/** One stage of a roll-out, after the check. */
public final class Stage {
  private final BigDecimal budget;
  private final BigDecimal available;
  private final Plan order;
  private final Assessment assessment;
  private final BitSet counted;
  private final BitSet gained;

  Stage(
      BigDecimal budget,
      BigDecimal available,
      Plan order,
      Assessment assessment,
      BitSet counted,
      BitSet before) {
    this.budget = budget;
    this.available = available;
    this.order = order;
    this.assessment = assessment;
    this.counted = counted;
    gained = (BitSet) counted.clone();
    gained.andNot(before);
  }

  public BigDecimal budget() {
    return budget;
  }

  /** Its budget, and what the stages before it have left. */
  public BigDecimal available() {
    return available;
  }

  /**
   * Its new devices. In that plan's study the earlier ones are installed, so that its bill pays no
   * site again.
   */
  public Plan order() {
    return order;
  }

  /** Of all that is bought by its end. */
  public Assessment assessment() {
    return assessment;
  }

  /** The buses that then have all that the study asks for them. */
  public BitSet observed() {
    return (BitSet) counted.clone();
  }

  /** Those of them that did not before. */
  public BitSet newlyObserved() {
    return (BitSet) gained.clone();
  }

  /** The other buses that the study asks for. */
  public BitSet dark() {
    BitSet dark = assessment.placement().study().scored();
    dark.andNot(counted);
    return dark;
  }
}
