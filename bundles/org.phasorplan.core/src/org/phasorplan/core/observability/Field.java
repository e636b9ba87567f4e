package org.phasorplan.core.observability;

/** The numbers that a Jacobian is made of: exact residues for rank, or doubles for accuracy. */
interface Field<T> {
  T of(double decimal);

  T add(T a, T b);

  T negate(T a);

  T multiply(T a, T b);

  T invert(T a);

  /** One over a decimal that is not zero. */
  default T reciprocal(double decimal) {
    return invert(of(decimal));
  }

  default T subtract(T a, T b) {
    return add(a, negate(b));
  }
}
