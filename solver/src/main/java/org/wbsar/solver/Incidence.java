package org.wbsar.solver;

import java.util.List;
import org.wbsar.exposure.Exposure;
import org.wbsar.exposure.Waves;
import org.wbsar.kernels.internal.scheme.Direction;
import org.wbsar.kernels.internal.scheme.Grid;
import org.wbsar.kernels.internal.scheme.GridWave;
import org.wbsar.kernels.internal.scheme.IncidentWave;

/** An exposure's angles and power densities, as vectors and amplitudes on a grid. */
final class Incidence {
  private Incidence() {}

  /** A coherent exposure as a set of waves. */
  static Waves waves(Exposure exposure) {
    return exposure instanceof PlaneWave wave
        ? new Waves(List.of(new Waves.Wave(wave, 0)))
        : (Waves) exposure;
  }

  /** The squares of the amplitudes add up to 1 (V/m)², whatever the power density. */
  static IncidentWave on(BodyGrid body, Waves waves) {
    double totalWM2 = waves.powerDensityWM2();
    List<GridWave> each = waves.waves().stream().map(wave -> on(body, wave, totalWM2)).toList();
    return new IncidentWave(body.grid(), each);
  }

  private static GridWave on(BodyGrid body, Waves.Wave phased, double totalWM2) {
    PlaneWave wave = phased.wave();
    double azimuth = Math.toRadians(wave.azimuthDeg() % 360);
    double elevation = Math.toRadians(wave.elevationDeg());
    double cos = Math.cos(azimuth);
    double sin = Math.sin(azimuth);
    // The angles say where the wave comes from.
    Direction travel =
        body.inGrid(-Math.cos(elevation) * cos, -Math.cos(elevation) * sin, -Math.sin(elevation));
    Direction electric =
        switch (wave.polarization()) {
          case V ->
              body.inGrid(
                  -Math.sin(elevation) * cos, -Math.sin(elevation) * sin, Math.cos(elevation));
          case H -> body.inGrid(-sin, cos, 0);
        };
    return new GridWave(
        body.grid(),
        travel,
        electric,
        Math.sqrt(wave.powerDensityWM2() / totalWM2),
        Math.toRadians(phased.phaseDeg() % 360),
        body.medium().centre(body.grid()));
  }

  /** What the engine's E² is to be multiplied by: S = E²/2η₀ for an amplitude E. */
  static double peakSquared(Exposure exposure) {
    return 2 * Grid.IMPEDANCE_OHM * exposure.powerDensityWM2();
  }
}
