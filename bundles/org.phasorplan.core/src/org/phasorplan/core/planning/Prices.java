package org.phasorplan.core.planning;

import java.math.BigDecimal;

/** A study's objective in whole numbers: the lightest plan is the best. */
interface Prices extends Goal {

  /** The least objective of a plan that has at least this weight. */
  BigDecimal costAtLeast(long weight);
}
