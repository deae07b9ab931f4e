package org.wbsar.solver;

import org.apache.commons.math3.complex.Complex;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.phantoms.Dielectric;

/** A tissue at one frequency, as cells of one size carry it. */
record GridTissue(Dielectric values, double frequencyHz, double cellM) {
  /**
   * The correction grows without bound towards 2 cells per wavelength, so it stops growing here.
   */
  private static final double FEWEST_CORRECTED_CELLS = 4;

  /** With fewer, a scheme's error is tens of per cent. */
  static double fewestCellsPerWavelength(Scheme scheme) {
    return scheme == Scheme.REFINED ? FEWEST_CORRECTED_CELLS : 8;
  }

  double cellsPerWavelength() {
    return 2 * Math.PI / radiansPerCell().getReal();
  }

  /** The time 2ε/σ in which a field decays by 1/e. */
  double decayPeriods() {
    return permittivity().getReal() / permittivity().getImaginary() / Math.PI;
  }

  /**
   * With x = kΔ, a cell carries a wave along an axis with its true wavenumber and impedance if μr =
   * sin x / x and ε is multiplied by tan(x/2) / (x/2). The imaginary part of that μr would be a
   * gain, and unstable, so only its real part is kept.
   */
  Medium.Matter in(Scheme scheme) {
    if (scheme == Scheme.STANDARD) {
      return plain();
    }
    Complex x = correctedRadians();
    Complex half = x.divide(2);
    double permeability = x.sin().divide(x).getReal();
    Complex corrected = permittivity().multiply(half.tan().divide(half));
    return new Medium.Matter(
        Math.max(1, corrected.getReal()),
        Math.max(0, corrected.getImaginary())
            / new Medium.Matter(1, 1).imaginaryPermittivity(frequencyHz),
        permeability);
  }

  /**
   * What |E|² at a voxel's centre is multiplied by, so that σ|E|² is the loss on its edges. These
   * have the corrected σ, and their mean weakens a wave that crosses them, by cos(x/2) if it runs
   * along an axis. Over all directions, 4/5 of k² lies across the edges.
   */
  double centreGain(Scheme scheme) {
    if (scheme == Scheme.STANDARD || values.conductivitySPerM() == 0) {
      return 1;
    }
    double weakening = Math.pow(correctedRadians().divide(2).cos().abs(), 2 * 0.8);
    return in(scheme).conductivitySPerM() / values.conductivitySPerM() / weakening;
  }

  private Complex correctedRadians() {
    Complex x = radiansPerCell();
    return x.multiply(Math.min(1, 2 * Math.PI / FEWEST_CORRECTED_CELLS / x.abs()));
  }

  /** kΔ, with k the complex wavenumber. */
  private Complex radiansPerCell() {
    return permittivity().sqrt().multiply(2 * Math.PI * frequencyHz * cellM / Grid.LIGHT_SPEED_M_S);
  }

  private Complex permittivity() {
    return new Complex(values.relativePermittivity(), plain().imaginaryPermittivity(frequencyHz));
  }

  private Medium.Matter plain() {
    return new Medium.Matter(values.relativePermittivity(), values.conductivitySPerM());
  }
}
