package org.phasorplan.core.observability;

import java.math.BigDecimal;
import org.phasorplan.core.Phrases;

/**
 * Arithmetic modulo the prime 2^61 - 1, in which no rank decision needs a tolerance. A true
 * dependency always shows; a false one has a chance of about 2^-61 for each step.
 */
final class PrimeField implements Field<Long> {
  /** It is 3 modulo 4, so a sum of two squares is zero only if both are, as among the reals. */
  static final long PRIME = (1L << 61) - 1;

  private static final long TENTH = inverse(10);

  /**
   * Two decimals below this, with no finer digits than one over it, never round to the same double.
   */
  private static final long SHORT_DECIMAL = 10_000_000;

  static long sum(long a, long b) {
    long sum = a + b;
    return sum >= PRIME ? sum - PRIME : sum;
  }

  static long negative(long a) {
    return a == 0 ? 0 : PRIME - a;
  }

  static long product(long a, long b) {
    long low = a * b;
    return sum(low & PRIME, Math.multiplyHigh(a, b) << 3 | low >>> 61);
  }

  static long inverse(long a) {
    // Euclid's algorithm, which takes a third of the steps of a power.
    long factor = 0;
    long nextFactor = 1;
    for (long rest = PRIME, nextRest = a; nextRest != 0; ) {
      long quotient = rest / nextRest;
      long remainder = rest - quotient * nextRest;
      long combined = factor - quotient * nextFactor;
      rest = nextRest;
      nextRest = remainder;
      factor = nextFactor;
      nextFactor = combined;
    }
    return factor < 0 ? factor + PRIME : factor;
  }

  private static long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        result = product(result, square);
      }
      square = product(square, square);
    }
    return result;
  }

  /** Maps the decimal as it was written, so that 0.1 + 0.2 is 0.3 here too. */
  @Override
  public Long of(double decimal) {
    BigDecimal written = Phrases.decimal(decimal);
    long digits = Math.floorMod(written.unscaledValue().longValueExact(), PRIME);
    return product(digits, power(written.scale() < 0 ? 10 : TENTH, Math.abs(written.scale())));
  }

  /** Most decimals have few digits, and a small number is inverted in few steps. */
  @Override
  public Long reciprocal(double decimal) {
    long digits = Math.round(Math.abs(decimal) * SHORT_DECIMAL);
    if (Math.abs(decimal) >= SHORT_DECIMAL
        || Double.compare((double) digits / SHORT_DECIMAL, Math.abs(decimal)) != 0) {
      return invert(of(decimal));
    }
    long magnitude = product(inverse(digits), SHORT_DECIMAL);
    return decimal < 0 ? negative(magnitude) : magnitude;
  }

  @Override
  public Long add(Long a, Long b) {
    return sum(a, b);
  }

  @Override
  public Long negate(Long a) {
    return negative(a);
  }

  @Override
  public Long multiply(Long a, Long b) {
    return product(a, b);
  }

  @Override
  public Long invert(Long a) {
    return inverse(a);
  }
}
