package org.wbsar.solver;

import java.util.Arrays;
import org.wbsar.phantoms.TissueLibrary;

/** The coarsest grid that keeps a body's whole-body SAR within about 10 % of the exact one. */
public final class Resolution {
  /** Few sizes, so that neighbouring frequencies share a body. */
  private static final double[] CELLS_MM = {0.25, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.6, 2, 3, 4, 6, 8};

  /** At a low frequency the body's shape sets the error, not the wave. */
  private static final double FEWEST_CELLS_IN_HEIGHT = 200;

  private Resolution() {}

  /** The cell for a body of this height, in metres. */
  public static double auto(double frequencyHz, Scheme scheme, double heightM) {
    // In cells of 1 m, the wavelength in metres.
    double wavelengthM =
        new GridTissue(TissueLibrary.get("muscle").at(frequencyHz), frequencyHz, 1)
            .cellsPerWavelength();
    double cellsPerWavelength = scheme == Scheme.REFINED ? 5.5 : 9.5;
    double coarsestM = Math.min(heightM / FEWEST_CELLS_IN_HEIGHT, wavelengthM / cellsPerWavelength);
    return Arrays.stream(CELLS_MM).filter(mm -> mm / 1e3 <= coarsestM).max().orElse(CELLS_MM[0])
        / 1e3;
  }
}
