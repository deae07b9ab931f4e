package org.wbsar.solver.internal.validation;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;

/**
 * The exact field inside a homogeneous sphere, under a frontal V wave of 1 V/m: the sum over n of
 * iⁿ(2n + 1)/n(n + 1) · (cₙ M − i dₙ N), in the vector harmonics M and N of Bohren and Huffman.
 */
final class MieField {
  private final Complex wavenumber;
  private final Complex[] magnetic;
  private final Complex[] electric;

  /** By radius and multipole, the factors of M, of N across the radius, and of N along it. */
  private final Map<Double, Complex[][]> radial = new HashMap<>();

  MieField(double radiusM, Medium.Matter matter, double frequencyHz) {
    double k = 2 * Math.PI * frequencyHz / Grid.LIGHT_SPEED_M_S;
    Complex m =
        new Complex(matter.relativePermittivity(), matter.imaginaryPermittivity(frequencyHz))
            .sqrt();
    wavenumber = m.multiply(k);
    int terms = (int) (k * radiusM + 4 * Math.cbrt(k * radiusM) + 4);
    magnetic = new Complex[terms + 1];
    electric = new Complex[terms + 1];
    for (int n = 1; n <= terms; n++) {
      Riccati in = Riccati.at(n, wavenumber.multiply(radiusM));
      Riccati out = Riccati.at(n, new Complex(k * radiusM));
      Complex first = in.psi().multiply(out.xiSlope());
      Complex second = out.xi().multiply(in.psiSlope());
      Complex weight = Complex.I.pow(n).multiply(m).multiply((2.0 * n + 1) / n / (n + 1));
      magnetic[n] = weight.multiply(Complex.I).divide(first.subtract(m.multiply(second)));
      electric[n] = weight.divide(m.multiply(first).subtract(second));
    }
  }

  /**
   * |E|² of the amplitude, at a point of the body frame that is neither the centre nor on the x
   * axis.
   */
  double peakSquared(double xM, double yM, double zM) {
    double r = Math.sqrt(xM * xM + yM * yM + zM * zM);
    Complex[][] factors = radial.computeIfAbsent(r, this::factorsAt);
    // The polar axis is the wave's travel, −x, and the azimuth starts at its E, +z.
    double cos = -xM / r;
    Complex outward = Complex.ZERO;
    Complex polar = Complex.ZERO;
    Complex around = Complex.ZERO;
    double piBefore = 0;
    double pi = 1;
    for (int n = 1; n < factors.length; n++) {
      double tau = n * cos * pi - (n + 1) * piBefore;
      polar = polar.add(factors[n][0].multiply(pi)).add(factors[n][1].multiply(tau));
      around = around.add(factors[n][0].multiply(tau)).add(factors[n][1].multiply(pi));
      outward = outward.add(factors[n][2].multiply(pi));
      double next = ((2 * n + 1) * cos * pi - (n + 1) * piBefore) / n;
      piBefore = pi;
      pi = next;
    }
    double alongE = zM * zM / (yM * yM + zM * zM);
    return alongE * (square(outward) * (1 - cos * cos) + square(polar))
        + (1 - alongE) * square(around);
  }

  private Complex[][] factorsAt(double radiusM) {
    Complex rho = wavenumber.multiply(radiusM);
    Complex[][] factors = new Complex[magnetic.length][];
    for (int n = 1; n < factors.length; n++) {
      Riccati here = Riccati.at(n, rho);
      Complex bessel = here.psi().divide(rho);
      factors[n] =
          new Complex[] {
            magnetic[n].multiply(bessel),
            electric[n].multiply(here.psiSlope()).divide(rho),
            electric[n].multiply(bessel).divide(rho).multiply(n * (n + 1))
          };
    }
    return factors;
  }

  private static double square(Complex value) {
    return value.abs() * value.abs();
  }
}
