package org.wbsar.exposure;

import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;

/**
 * The mean over single waves from all directions and of both polarisations. On the ground they come
 * from the upper half, with their reflections.
 *
 * @param tolerance the standard error at which sampling stops, as a share of the SAR
 * @param seed fixes the random directions and phases
 */
public record Diffuse(double frequencyHz, double powerDensityWM2, double tolerance, long seed)
    implements Exposure {
  public static final double DEFAULT_TOLERANCE = 0.02;

  /** A single solve is good to about this, so more samples would gain nothing. */
  private static final double TIGHTEST = 0.002;

  private static final double LOOSEST = 0.5;

  public Diffuse {
    // A single wave has the same limits on frequency and strength.
    frequencyHz = new PlaneWave(frequencyHz, Polarization.V, 0, 0, powerDensityWM2).frequencyHz();
    if (!(tolerance >= TIGHTEST && tolerance <= LOOSEST)) {
      throw new InputException(
          Text.format(
              "The tolerance must be from 0.2 %% to 50 %%, but is %.3g %%.", 100 * tolerance));
    }
  }
}
