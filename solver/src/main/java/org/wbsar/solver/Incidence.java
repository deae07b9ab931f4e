package org.wbsar.solver;

import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.IncidentWave;

/** An exposure's angles and power density, as vectors and an amplitude in the body frame. */
final class Incidence {
  private Incidence() {}

  static IncidentWave on(Grid grid, PlaneWave wave) {
    double azimuth = Math.toRadians(wave.azimuthDeg() % 360);
    double elevation = Math.toRadians(wave.elevationDeg());
    double cos = Math.cos(azimuth);
    double sin = Math.sin(azimuth);
    // The angles say where the wave comes from.
    Direction travel =
        new Direction(-Math.cos(elevation) * cos, -Math.cos(elevation) * sin, -Math.sin(elevation));
    Direction electric =
        switch (wave.polarization()) {
          case V ->
              new Direction(
                  -Math.sin(elevation) * cos, -Math.sin(elevation) * sin, Math.cos(elevation));
          case H -> new Direction(-sin, cos, 0);
        };
    return new IncidentWave(grid, travel, electric);
  }

  /** The square of E's amplitude: S = E²/2η₀. The engines solve for 1 V/m. */
  static double peakSquared(PlaneWave wave) {
    return 2 * Grid.IMPEDANCE_OHM * wave.powerDensityWM2();
  }
}
