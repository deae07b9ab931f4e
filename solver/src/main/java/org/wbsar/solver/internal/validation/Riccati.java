package org.wbsar.solver.internal.validation;

import org.apache.commons.math3.complex.Complex;

/** The Riccati–Bessel functions ψₙ and ξₙ at one argument, with their derivatives. */
record Riccati(Complex psi, Complex psiSlope, Complex xi, Complex xiSlope) {
  static Riccati at(int n, Complex z) {
    // The recurrence is stable downward for ψ, and upward for ξ.
    Complex ratio = Complex.ZERO;
    Complex ratioAtN = Complex.ZERO;
    Complex psi = z.sin();
    for (int order = n + (int) z.abs() + 40; order >= 1; order--) {
      ratio = new Complex(2 * order + 1).divide(z).subtract(ratio).reciprocal();
      ratioAtN = order == n ? ratio : ratioAtN;
      psi = order <= n ? psi.multiply(ratio) : psi;
    }
    Complex xiBefore = Complex.I.multiply(z).exp();
    Complex xi = xiBefore.divide(Complex.I);
    for (int order = 0; order < n; order++) {
      Complex next = xi.multiply(2 * order + 1).divide(z).subtract(xiBefore);
      xiBefore = xi;
      xi = next;
    }
    Complex nOverZ = new Complex(n).divide(z);
    return new Riccati(
        psi,
        psi.divide(ratioAtN).subtract(psi.multiply(nOverZ)),
        xi,
        xiBefore.subtract(xi.multiply(nOverZ)));
  }

  Complex logDerivative(Complex c) {
    return psiSlope.subtract(c.multiply(xiSlope)).divide(psi.subtract(c.multiply(xi)));
  }

  Complex coefficientFor(Complex logDerivative) {
    return logDerivative
        .multiply(psi)
        .subtract(psiSlope)
        .divide(logDerivative.multiply(xi).subtract(xiSlope));
  }
}
