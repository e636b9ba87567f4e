package org.phasorplan.core.observability;

import java.util.Arrays;
import java.util.Map;

/**
 * A homogeneous linear equation over the {@link PrimeField}: ascending variables, no zero
 * coefficient.
 */
final class Equation {
  final int[] variables;
  final long[] coefficients;

  /** Takes the first {@code size} terms. */
  Equation(int[] variables, long[] coefficients, int size) {
    this.variables = size == variables.length ? variables : Arrays.copyOf(variables, size);
    this.coefficients =
        size == coefficients.length ? coefficients : Arrays.copyOf(coefficients, size);
  }

  /** From a row that iterates its variables in ascending order. */
  static Equation of(Map<Integer, Long> row) {
    int[] variables = new int[row.size()];
    long[] coefficients = new long[row.size()];
    int size = 0;
    for (Map.Entry<Integer, Long> term : row.entrySet()) {
      if (term.getValue() != 0) {
        variables[size] = term.getKey();
        coefficients[size++] = term.getValue();
      }
    }
    return new Equation(variables, coefficients, size);
  }

  int size() {
    return variables.length;
  }

  long coefficient(int variable) {
    int at = Arrays.binarySearch(variables, variable);
    return at < 0 ? 0 : coefficients[at];
  }

  /** The combination of this equation and {@code pivot} in which {@code variable} vanishes. */
  Equation without(int variable, Equation pivot) {
    long ownFactor = pivot.coefficient(variable);
    long pivotFactor = PrimeField.negative(coefficient(variable));
    int[] merged = new int[size() + pivot.size()];
    long[] values = new long[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < size() || j < pivot.size(); ) {
      int next =
          j == pivot.size() || i < size() && variables[i] < pivot.variables[j]
              ? variables[i]
              : pivot.variables[j];
      long value =
          i < size() && variables[i] == next ? PrimeField.product(coefficients[i++], ownFactor) : 0;
      if (j < pivot.size() && pivot.variables[j] == next) {
        value = PrimeField.sum(value, PrimeField.product(pivot.coefficients[j++], pivotFactor));
      }
      if (value != 0) {
        merged[size] = next;
        values[size++] = value;
      }
    }
    return new Equation(merged, values, size);
  }
}
