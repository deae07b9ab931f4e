package org.wbsar.solver.internal.validation;

import org.apache.commons.math3.complex.Complex;
import org.wbsar.kernels.internal.scheme.Grid;

/**
 * The exact absorption of a layered sphere in a plane wave.
 *
 * <p>In a layer of index m, the radial part of multipole n is f = ψₙ − c ξₙ at mkr, with the
 * Riccati–Bessel functions ψ and ξ. Across an interface f′/f over m is continuous for the electric
 * multipoles, and f′/f times m for the magnetic. Carried outward from c = 0 in the core, this gives
 * the scattering coefficient c outside, and the cross-section is (2π/k²) Σ (2n + 1)(Re c − |c|²).
 */
final class MieSeries {
  private MieSeries() {}

  static double absorptionCrossSectionM2(LayeredSphere sphere, double frequencyHz) {
    double k = 2 * Math.PI * frequencyHz / Grid.LIGHT_SPEED_M_S;
    double size = k * sphere.radiusM();
    double sum = 0;
    for (int n = 1; n <= size + 4 * Math.cbrt(size) + 4; n++) {
      for (int power : new int[] {-1, 1}) {
        Complex c = Complex.ZERO;
        Complex continuous = Complex.ZERO;
        double innerM = 0;
        for (LayeredSphere.Layer layer : sphere.layers()) {
          Complex m =
              new Complex(
                      layer.matter().relativePermittivity(),
                      layer.matter().imaginaryPermittivity(frequencyHz))
                  .sqrt();
          Complex weight = m.pow(power);
          if (innerM > 0) {
            c = Riccati.at(n, m.multiply(k * innerM)).coefficientFor(continuous.divide(weight));
          }
          continuous =
              Riccati.at(n, m.multiply(k * layer.radiusM())).logDerivative(c).multiply(weight);
          innerM = layer.radiusM();
        }
        c = Riccati.at(n, new Complex(size)).coefficientFor(continuous);
        sum += (2 * n + 1) * (c.getReal() - c.abs() * c.abs());
      }
    }
    return 2 * Math.PI / (k * k) * sum;
  }
}
