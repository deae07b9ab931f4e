package org.wbsar.solver;

import org.wbsar.exposure.Exposure;
import org.wbsar.phantoms.Phantom;

/** The steady electric field at the centres of a body's voxels, each from its twelve edges. */
public final class LocalField {
  private final Phantom phantom;
  private final Exposure exposure;
  private final Setup setup;
  private final float[] peakSquared;
  private final double[] sarPerPeakSquared;

  /** Takes |E|² of the amplitude, for the phantom's voxels with x fastest. */
  LocalField(Phantom phantom, Exposure exposure, Setup setup, float[] peakSquared) {
    this.phantom = phantom;
    this.exposure = exposure;
    this.setup = setup;
    this.peakSquared = peakSquared;
    sarPerPeakSquared =
        phantom.materials().stream()
            .mapToDouble(
                m ->
                    m.tissue().at(exposure.frequencyHz()).conductivitySPerM()
                        / (2 * m.densityKgM3()))
            .toArray();
  }

  public Phantom phantom() {
    return phantom;
  }

  /** What gave this field. For a diffuse one, |E|² is the mean over its directions. */
  public Exposure exposure() {
    return exposure;
  }

  /** The exposure, where it is a single wave. */
  public PlaneWave wave() {
    return Solution.singleWave(exposure);
  }

  public Setup setup() {
    return setup;
  }

  /** The RMS field strength in a voxel of the phantom's grid, air included. */
  public double rmsVPerM(int x, int y, int z) {
    return Math.sqrt(peakSquared[index(x, y, z)] / 2.0);
  }

  /** σ|E|²/2ρ in a voxel; zero in air. */
  public double sarWKg(int x, int y, int z) {
    int material = phantom.materialAt(x, y, z);
    return material == Phantom.AIR ? 0 : sarPerPeakSquared[material] * peakSquared[index(x, y, z)];
  }

  private int index(int x, int y, int z) {
    return (z * phantom.sizeY() + y) * phantom.sizeX() + x;
  }
}
