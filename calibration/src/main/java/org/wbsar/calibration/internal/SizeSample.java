package org.wbsar.calibration.internal;

import java.util.ArrayList;
import java.util.List;
import org.wbsar.exposure.Diffuse;
import org.wbsar.exposure.Exposure;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweptBody;
import org.wbsar.surrogate.internal.Sector;
import org.wbsar.surrogate.internal.SizeFormula.Case;

/** One solve that the size model describes, at 1 W/m². */
public record SizeSample(String anatomy, String body, Case exposed, double sarWKg) {
  public static final String DESCRIBED =
      "a body in free space, under one horizontal V wave or in a diffuse field";

  public static boolean describes(PlaneWave wave) {
    return wave.polarization() == Polarization.V && wave.elevationDeg() == 0;
  }

  /** Those of a sweep's rows that the model describes. */
  public static List<SizeSample> of(Sweep sweep, String anatomy, String name) {
    List<SizeSample> samples = new ArrayList<>();
    for (Sweep.Row row : sweep.rows()) {
      Exposure exposure = row.exposure();
      SweptBody body = sweep.bodyAt(exposure.frequencyHz());
      if (row.solution().setup().ground().isEmpty()
          && (exposure instanceof Diffuse || (exposure instanceof PlaneWave w && describes(w)))) {
        var exposed =
            new Case(
                body.measures().heightM(),
                body.massKg(),
                exposure.frequencyHz(),
                exposure instanceof PlaneWave wave ? wave.azimuthDeg() : null);
        samples.add(
            new SizeSample(
                anatomy, name, exposed, row.wholeBodySarWKg() / exposure.powerDensityWM2()));
      }
    }
    return samples;
  }

  public Sector sector() {
    return Sector.of(exposed.azimuthDeg());
  }

  /** The c that would make the formula exact here. */
  public double coefficient() {
    return sarWKg / exposed.areaPerMass();
  }
}
