package org.phasorplan.core.estimation;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One value that an estimator is told, as a factor of each variable.
 *
 * @param isExact whether it has no error, and a tiny deviation stands for that
 */
public record Observation(Map<Integer, Double> factors, double sigma, boolean isExact) {
  public Observation {
    factors = Collections.unmodifiableMap(new TreeMap<>(factors));
  }

  /** Its value when the variables have these; those beyond are 0. */
  public double at(double[] values) {
    return at(factors, values);
  }

  public static double at(Map<Integer, Double> factors, double[] values) {
    double sum = 0;
    for (Map.Entry<Integer, Double> term : factors.entrySet()) {
      sum += term.getKey() < values.length ? term.getValue() * values[term.getKey()] : 0;
    }
    return sum;
  }
}
