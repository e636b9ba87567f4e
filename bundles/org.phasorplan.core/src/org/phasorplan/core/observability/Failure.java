package org.phasorplan.core.observability;

import java.util.BitSet;

/** A contingency that blinds buses which are observed without it. */
public final class Failure {
  private final Contingency contingency;
  private final int[] blinded;

  Failure(Contingency contingency, int[] blinded) {
    this.contingency = contingency;
    this.blinded = blinded;
  }

  public Contingency contingency() {
    return contingency;
  }

  public int blindedCount() {
    return blinded.length;
  }

  public BitSet blinded() {
    return IntList.toBitSet(blinded);
  }
}
