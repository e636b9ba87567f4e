package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Sparse elimination, to draw vectors from the null space of some equations. */
final class NullSpace {
  private final List<Equation> rows;
  private final IntList[] rowsOf;
  private final boolean[] used;
  private final boolean[] pivoted;
  private final long[] inverses;

  /** The rows by their length; one that has changed is filed again. */
  private final List<IntList> byLength = new ArrayList<>();

  private int shortest;
  private final IntList pivotRows = new IntList();
  private final IntList pivotVariables = new IntList();

  /** Works in place on {@code rows}. */
  NullSpace(List<Equation> rows, int variableCount) {
    this.rows = rows;
    used = new boolean[rows.size()];
    pivoted = new boolean[variableCount];
    inverses = new long[variableCount];
    rowsOf = new IntList[variableCount];
    Arrays.setAll(rowsOf, variable -> new IntList());
    for (int row = 0; row < used.length; row++) {
      for (int variable : rows.get(row).variables) {
        rowsOf[variable].add(row);
      }
      enqueue(row);
    }
    while (shortest < byLength.size()) {
      if (byLength.get(shortest).isEmpty()) {
        shortest++;
        continue;
      }
      int row = byLength.get(shortest).pop();
      if (!used[row] && rows.get(row).size() == shortest) {
        pivotOn(row);
      }
    }
  }

  private void enqueue(int row) {
    int length = rows.get(row).size();
    while (byLength.size() <= length) {
      byLength.add(new IntList());
    }
    if (length > 0) {
      byLength.get(length).add(row);
      shortest = Math.min(shortest, length);
    }
  }

  // The shortest row's rarest variable keeps the fill-in low.
  private void pivotOn(int row) {
    Equation pivot = rows.get(row);
    int variable = pivot.variables[0];
    for (int other : pivot.variables) {
      if (rowsOf[other].size() < rowsOf[variable].size()) {
        variable = other;
      }
    }
    used[row] = true;
    pivoted[variable] = true;
    pivotRows.add(row);
    pivotVariables.add(variable);
    for (int i = 0; i < rowsOf[variable].size(); i++) {
      int target = rowsOf[variable].get(i);
      Equation before = rows.get(target);
      if (used[target] || before.coefficient(variable) == 0) {
        continue;
      }
      rows.set(target, before.without(variable, pivot));
      for (int other : pivot.variables) {
        if (before.coefficient(other) == 0) {
          rowsOf[other].add(target);
        }
      }
      enqueue(target);
    }
  }

  boolean isFree(int variable) {
    return !pivoted[variable];
  }

  /**
   * The variables that those from {@code first} up to {@code end} are computed from, and these
   * themselves.
   */
  BitSet sourcesOf(int first, int end) {
    BitSet sources = new BitSet();
    sources.set(first, end);
    for (int step = 0; step < pivotRows.size(); step++) {
      if (sources.get(pivotVariables.get(step))) {
        for (int variable : rows.get(pivotRows.get(step)).variables) {
          sources.set(variable);
        }
      }
    }
    return sources;
  }

  /** The null vector in which this free variable is 1, and the other free ones are 0. */
  long[] basicVector(int free) {
    long[] vector = new long[rowsOf.length];
    vector[free] = 1;
    return complete(vector);
  }

  /**
   * A null vector that is zero only where all are. The same equations and draw give the same
   * vector.
   */
  long[] genericVector(int draw) {
    SplittableRandom random = new SplittableRandom(rowsOf.length + ((long) draw << 32));
    long[] vector = new long[rowsOf.length];
    for (int variable = 0; variable < vector.length; variable++) {
      vector[variable] = random.nextLong(1, PrimeField.PRIME);
    }
    return complete(vector);
  }

  private long[] complete(long[] vector) {
    for (int step = pivotRows.size() - 1; step >= 0; step--) {
      Equation row = rows.get(pivotRows.get(step));
      int variable = pivotVariables.get(step);
      vector[variable] = 0;
      long sum = 0;
      for (int i = 0; i < row.size(); i++) {
        long value = vector[row.variables[i]];
        sum =
            value == 0 ? sum : PrimeField.sum(sum, PrimeField.product(row.coefficients[i], value));
      }
      if (sum != 0) {
        if (inverses[variable] == 0) {
          inverses[variable] = PrimeField.inverse(row.coefficient(variable));
        }
        vector[variable] = PrimeField.product(PrimeField.negative(sum), inverses[variable]);
      }
    }
    return vector;
  }
}
