package org.phasorplan.core.estimation;

/** A voltage, current, power or admittance in per unit. */
record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);
  static final Complex J = new Complex(0, 1);

  static Complex polar(double size, double radians) {
    return new Complex(size * StrictMath.cos(radians), size * StrictMath.sin(radians));
  }

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex over(Complex other) {
    return times(other.conjugate()).times(1 / (other.re * other.re + other.im * other.im));
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }

  double abs() {
    return Math.sqrt(re * re + im * im);
  }

  Complex direction() {
    return times(1 / abs());
  }
}
