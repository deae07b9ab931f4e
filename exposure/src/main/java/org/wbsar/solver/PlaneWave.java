package org.wbsar.solver;

import org.wbsar.exposure.Exposure;
import org.wbsar.inputs.InputException;

/**
 * A single wave. The angles say where the wave comes from: azimuth 0° is the front and 90° the
 * body's left, and elevation +90° is from above. The power density is the time average.
 */
public record PlaneWave(
    double frequencyHz,
    Polarization polarization,
    double elevationDeg,
    double azimuthDeg,
    double powerDensityWM2)
    implements Exposure {
  /** Beyond these, a local field's square would leave single precision. */
  private static final double WEAKEST_W_M2 = 1e-20;

  private static final double STRONGEST_W_M2 = 1e20;

  public PlaneWave {
    if (!(frequencyHz > 0) || Double.isInfinite(frequencyHz)) {
      throw new InputException("The frequency must be positive, but is " + frequencyHz + " Hz.");
    }
    if (!(Math.abs(elevationDeg) <= 90)) {
      throw new InputException(
          "The elevation must be from -90 to 90 degrees, but is " + elevationDeg + ".");
    }
    if (!Double.isFinite(azimuthDeg)) {
      throw new InputException(
          "The azimuth must be a number of degrees, but is " + azimuthDeg + ".");
    }
    if (!(powerDensityWM2 > 0) || Double.isInfinite(powerDensityWM2)) {
      throw new InputException(
          "The power density must be positive, but is " + powerDensityWM2 + " W/m².");
    }
    if (powerDensityWM2 < WEAKEST_W_M2 || powerDensityWM2 > STRONGEST_W_M2) {
      throw new InputException(
          "The power density must be from 1e-20 to 1e20 W/m², but is " + powerDensityWM2 + ".");
    }
  }
}
