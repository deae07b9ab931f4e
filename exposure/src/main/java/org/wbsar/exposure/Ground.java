package org.wbsar.exposure;

import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Polarization;

/**
 * A perfectly conducting plane under the body.
 *
 * @param gapM the air between it and the lowest voxel, as under a shoe
 */
public record Ground(double gapM) {
  public Ground {
    if (!(gapM >= 0) || Double.isInfinite(gapM)) {
      throw new InputException("The gap to the ground must be 0 or more, but is " + gapM + " m.");
    }
  }

  /** Refuses an exposure that cannot exist above a perfect conductor. */
  public void requirePossible(Exposure exposure) {
    if (exposure instanceof Waves set) {
      set.waves().forEach(each -> requirePossible(each.wave()));
    } else if (exposure instanceof PlaneWave wave && wave.elevationDeg() < 0) {
      throw new InputException(
          Text.format(
              "A wave at elevation %.4g° would come from below the ground. Give only the waves that arrive from above: their reflections are added.",
              wave.elevationDeg()));
    } else if (exposure instanceof PlaneWave wave
        && wave.elevationDeg() == 0
        && wave.polarization() == Polarization.H) {
      throw new InputException(
          "An H wave at elevation 0° cannot exist on the ground, which shorts its electric field. Use V, or an elevation above 0°.");
    }
  }
}
