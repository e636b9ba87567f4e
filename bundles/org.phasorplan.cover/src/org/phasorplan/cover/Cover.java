package org.phasorplan.cover;

import java.util.BitSet;

/** Columns that meet every row of a problem, and a bound that no cover can beat. */
public final class Cover {
  private final BitSet columns;
  private final long weight;
  private final long lowerBound;

  public Cover(CoverProblem problem, BitSet columns, long lowerBound) {
    this.columns = (BitSet) columns.clone();
    this.weight = problem.weight(columns);
    this.lowerBound = lowerBound;
  }

  /** A cover that is proven to be the lightest. */
  public static Cover optimal(CoverProblem problem, BitSet columns) {
    return new Cover(problem, columns, problem.weight(columns));
  }

  /**
   * The lighter cover with the higher bound. An answer that contradicts this cover is not believed
   * at all.
   */
  Cover improvedBy(CoverProblem problem, Cover answer) {
    Cover lighter = answer.weight < weight ? answer : this;
    if (!problem.isCoveredBy(answer.columns) || answer.lowerBound > lighter.weight) {
      return this;
    }
    return new Cover(problem, lighter.columns, Math.max(lowerBound, answer.lowerBound));
  }

  public BitSet columns() {
    return (BitSet) columns.clone();
  }

  public long weight() {
    return weight;
  }

  public long lowerBound() {
    return lowerBound;
  }

  public boolean isOptimal() {
    return weight == lowerBound;
  }
}
